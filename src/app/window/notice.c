#include "app/window/notice.h"

#include <string.h>

typedef struct {
    GtkWidget *root, *label, *cancel;
    guint timer;
} Notice;

static void hide(void *state)
{
    Notice *notice = state;

    g_clear_handle_id(&notice->timer, g_source_remove);
    gtk_widget_set_visible(notice->root, FALSE);
}

static void show(Notice *state, const char *message, const char *action)
{
    /* GTK 4.8 measures a row wrongly if its wrapping label has several paragraphs. */
    g_autofree char *paragraph = g_strdelimit(g_strdup(message), "\n\r", ' ');

    g_clear_handle_id(&state->timer, g_source_remove);
    state->timer = g_timeout_add_once(3000 + 50 * strlen(message), hide, state);
    ws_label_update(GTK_LABEL(state->label), paragraph);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(state->cancel), action);
    gtk_widget_set_visible(state->cancel, action != NULL);
    gtk_widget_set_visible(state->root, TRUE);
}

GtkWidget *ws_notice_new(WsSession *session)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(WS_RESOURCE_PATH "/ui/notice.ui");
    Notice *notice = g_new(Notice, 1);

    *notice = (Notice){ws_built(builder, "root"), ws_built(builder, "label"),
                       .cancel = ws_built(builder, "cancel")};
    g_object_set_data_full(G_OBJECT(notice->root), "ws-state", notice, g_free);
    g_signal_connect_swapped(ws_built(builder, "close"), "clicked", G_CALLBACK(hide), notice);
    g_signal_connect_swapped(notice->root, "destroy", G_CALLBACK(hide), notice);
    ws_listen(notice->root, session, "afresh", G_CALLBACK(hide), notice);
    ws_listen(notice->root, session, "notice", G_CALLBACK(show), notice);
    return ws_built_root(builder);
}
