/* The Watch page's sentence, with the button that starts the tour. */
#include "app/guide/guide.h"
#include "app/guide/parts.h"
#include "base/i18n.h"
#include "solver/traits.h"

typedef struct {
    WsSession *session;
    GtkWidget *root, *sentence;
} Welcome;

static const char *sentence_for(const WsParameters *parameters)
{
    if (ws_parameters_have(parameters, WS_TRAIT_FOLLOWS))
        return _(
            "A wave on a mesh that follows it: a rule moves the grid points, and the action moves their times, so that the charge Q stays exact.");
    if (ws_parameters_have(parameters, WS_TRAIT_MOVING_X))
        return _(
            "A wave, solved together with the time and place of each grid point: the mesh moves with it, and its energy, the charge Q, stays exact.");
    return _(
        "A wave, solved together with the time of each grid point: it bends its own mesh, and its energy, the charge Q, stays exact.");
}

static void update(void *state)
{
    const Welcome *welcome = state;
    const WsDocument *document = ws_session_document(welcome->session);

    gtk_widget_set_visible(welcome->root, document->view.view == WS_VIEW_WATCH && !*document->note);
    ws_label_update(GTK_LABEL(welcome->sentence), sentence_for(&document->parameters));
}

GtkWidget *ws_welcome_new(WsSession *session)
{
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "label", _("Take the Tour"), "action-name",
                                     "win.tour", "valign", GTK_ALIGN_CENTER, NULL);
    Welcome *welcome = g_new(Welcome, 1);

    *welcome = (Welcome){.session = session,
                         .root = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12),
                         .sentence = ws_guide_text_new("", NULL)};
    gtk_widget_set_hexpand(welcome->sentence, TRUE);
    gtk_widget_add_css_class(button, "suggested-action");
    gtk_widget_add_css_class(welcome->root, "welcome");
    gtk_box_append(GTK_BOX(welcome->root), welcome->sentence);
    gtk_box_append(GTK_BOX(welcome->root), button);
    ws_follow(welcome->root, session, update, welcome);
    return welcome->root;
}
