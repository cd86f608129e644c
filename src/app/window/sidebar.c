#include "app/controls/formula-field.h"
#include "app/controls/gauge.h"
#include "app/controls/setting-row.h"
#include "app/controls/shape-editor.h"
#include "app/window/bars.h"
#include "base/i18n.h"
#include "io/shapes/ready-shapes.h"

typedef struct {
    WsSession *session;
    GtkWidget *card, *title, *note, *shape_name, *center, *width;
} Sidebar;

static const char *shape_name(const WsShape *shape)
{
    for (const WsReadyShape *ready = ws_ready_shapes; ready->name; ready++)
        if (g_strcmp0(ready->formula, shape ? shape->text : NULL) == 0)
            return _(ready->label);
    return shape && shape->kind == WS_SHAPE_FORMULA ? _("Formula") : _("Drawing or table");
}

static void update(void *state)
{
    const Sidebar *sidebar = state;
    const WsDocument *document = ws_session_document(sidebar->session);
    const WsShape *shape = document->parameters.shape;

    if (!g_str_equal(gtk_label_get_label(GTK_LABEL(sidebar->note)), document->note))
        gtk_expander_set_expanded(GTK_EXPANDER(sidebar->card), TRUE);
    ws_label_update(GTK_LABEL(sidebar->title), *document->title ? document->title : _("Note"));
    ws_label_update(GTK_LABEL(sidebar->note), document->note);

    gtk_widget_set_visible(sidebar->note, *document->note != '\0');
    gtk_widget_set_visible(sidebar->card, *document->title || *document->note);
    ws_label_update(GTK_LABEL(sidebar->shape_name), shape_name(shape));
    gtk_widget_set_sensitive(sidebar->center, !shape || shape->uses_center);
    gtk_widget_set_sensitive(sidebar->width, !shape || shape->uses_width);
}

static GtkWidget *add(GtkBuilder *builder, const char *group, GtkWidget *child)
{
    gtk_box_append(GTK_BOX(ws_built(builder, group)), child);
    return child;
}

static void add_rows(GtkBuilder *builder, const char *group, WsSession *session,
                     GtkSizeGroup *labels, const char *const *names)
{
    for (; *names; names++)
        add(builder, group, ws_setting_row_new(session, *names, labels));
}

GtkWidget *ws_sidebar_new(WsWindow *window)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(WS_RESOURCE_PATH "/ui/sidebar.ui");
    g_autoptr(GtkSizeGroup) labels = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
    WsSession *session = window->session;
    Sidebar *sidebar = g_new(Sidebar, 1);

    *sidebar = (Sidebar){session, ws_built(builder, "card"), ws_built(builder, "title"),
                         ws_built(builder, "note"), .shape_name = ws_built(builder, "shape_name")};
    for (const WsReadyShape *ready = ws_ready_shapes; ready->name; ready++)
        ws_menu_append_choice(G_MENU(gtk_builder_get_object(builder, "ready_shapes")),
                              _(ready->label), "win.shape", ready->name);
    ws_widget_name(ws_built(builder, "shape_button"), _("Choose a Shape"), _("Choose a Shape"));

    add(builder, "shape",
        ws_shape_editor_new(session, GTK_TOGGLE_BUTTON(ws_built(builder, "pencil"))));
    window->formula = add(builder, "shape", ws_formula_field_new(session));
    add(builder, "shape", ws_setting_row_new(session, "amplitude", labels));
    sidebar->center = add(builder, "shape", ws_setting_row_new(session, "center", labels));
    sidebar->width = add(builder, "shape", ws_setting_row_new(session, "width", labels));
    add_rows(builder, "time_map", session, labels,
             (const char *[]){"tension", "t-dot", "tau-end", NULL});
    add(builder, "grid_heading",
        ws_auto_switch_new(
            session, "n-tau", _("Automatic Nτ"),
            _("Takes the fewest time slices that keep the Courant number at 0.9 or below.")));
    add_rows(builder, "grid", session, labels, (const char *[]){"n-tau", "n-sigma", "order", NULL});
    add(builder, "grid", ws_gauge_new(session, labels));
    add_rows(builder, "physics", session, labels,
             (const char *[]){"velocity", "mass", "quartic", "left", "right", NULL});
    add_rows(builder, "solver", session, labels, (const char *[]){"method", NULL});
    ws_widget_follow(ws_built(builder, "root"), session, update, sidebar);
    return ws_built_root(builder);
}
