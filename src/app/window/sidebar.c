#include "app/window/sidebar.h"

#include "app/controls/formula-field.h"
#include "app/controls/gauge.h"
#include "app/controls/setting-row.h"
#include "app/controls/shape-editor.h"
#include "base/i18n.h"
#include "io/document-keys.h"
#include "io/shapes/ready-shapes.h"

typedef struct {
    GtkWidget *heading; /* NULL if the group folds */
    GtkWidget *rows;
} Group;

typedef struct {
    WsSession *session;
    GtkWidget *card, *title, *note, *shape_name, *formula;
    Group groups[WS_N_GROUPS];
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

    if (!g_str_equal(gtk_label_get_label(GTK_LABEL(sidebar->note)), document->note))
        gtk_expander_set_expanded(GTK_EXPANDER(sidebar->card), TRUE);
    ws_label_update(GTK_LABEL(sidebar->title), *document->title ? document->title : _("Note"));
    ws_label_update(GTK_LABEL(sidebar->note), document->note);

    gtk_widget_set_visible(sidebar->note, *document->note != '\0');
    gtk_widget_set_visible(sidebar->card, *document->title || *document->note);
    ws_label_update(GTK_LABEL(sidebar->shape_name), shape_name(document->parameters.shape));
}

static Group add_group(GtkBox *column, const WsSettingGroup *entry)
{
    Group group = {.rows = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0)};

    if (entry->folded) {
        GtkWidget *expander =
            g_object_new(GTK_TYPE_EXPANDER, "label", _(entry->label), "child", group.rows, NULL);
        ws_widget_name(expander, _(entry->label), NULL);
        gtk_box_append(column, expander);
        return group;
    }

    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", _(entry->label), "xalign", 0.0,
                                    "hexpand", TRUE, NULL);
    group.heading = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 2);
    gtk_widget_add_css_class(label, "heading");
    gtk_widget_add_css_class(group.heading, "group-heading");
    gtk_box_append(GTK_BOX(group.heading), label);
    gtk_box_append(column, group.heading);
    gtk_box_append(column, group.rows);
    return group;
}

static void add_rows(const Sidebar *sidebar, GtkSizeGroup *labels)
{
    for (int i = 0; i < WS_N_SECTIONS; i++)
        for (const WsSetting *setting = ws_sections[i].table; setting->name; setting++)
            if (setting->group)
                gtk_box_append(GTK_BOX(sidebar->groups[setting->group - ws_parameter_groups].rows),
                               ws_setting_row_new(sidebar->session, setting->name, labels));
}

static void add_shape_tools(Sidebar *sidebar, GtkBuilder *builder)
{
    const Group *group = &sidebar->groups[WS_GROUP_SHAPE];
    GtkWidget *pencil = ws_built(builder, "pencil"), *menu = ws_built(builder, "shape_button");

    for (const WsReadyShape *ready = ws_ready_shapes; ready->name; ready++)
        ws_menu_append_choice(G_MENU(gtk_builder_get_object(builder, "ready_shapes")),
                              _(ready->label), "win.shape", ready->name);
    ws_widget_name(menu, _("Choose a Shape"), _("Choose a Shape"));
    gtk_box_append(GTK_BOX(group->heading), menu);
    gtk_box_append(GTK_BOX(group->heading), pencil);
    gtk_box_append(GTK_BOX(group->rows),
                   ws_shape_editor_new(sidebar->session, GTK_TOGGLE_BUTTON(pencil)));
    sidebar->formula = ws_formula_field_new(sidebar->session);
    gtk_box_append(GTK_BOX(group->rows), sidebar->formula);
}

static void add_grid_tools(const Sidebar *sidebar, GtkSizeGroup *labels)
{
    const Group *group = &sidebar->groups[WS_GROUP_GRID];

    gtk_box_append(
        GTK_BOX(group->heading),
        ws_auto_switch_new(
            sidebar->session, "n-tau", _("Automatic Nτ"),
            _("Takes the fewest time slices that keep the Courant number at 0.9 or below.")));
    gtk_box_append(GTK_BOX(group->rows), ws_gauge_new(sidebar->session, labels));
}

GtkWidget *ws_sidebar_new(WsSession *session)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(WS_RESOURCE_PATH "/ui/sidebar.ui");
    g_autoptr(GtkSizeGroup) labels = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
    Sidebar *sidebar = g_new(Sidebar, 1);

    *sidebar = (Sidebar){session, ws_built(builder, "card"), ws_built(builder, "title"),
                         ws_built(builder, "note"), .shape_name = ws_built(builder, "shape_name")};
    for (int i = 0; i < WS_N_GROUPS; i++)
        sidebar->groups[i] =
            add_group(GTK_BOX(ws_built(builder, "column")), &ws_parameter_groups[i]);
    add_shape_tools(sidebar, builder);
    add_rows(sidebar, labels);
    add_grid_tools(sidebar, labels);
    ws_follow(ws_built(builder, "root"), session, update, sidebar);
    return ws_built_root(builder);
}

void ws_sidebar_open_formula(GtkWidget *sidebar)
{
    ws_formula_field_open(((const Sidebar *)ws_state_of(sidebar))->formula);
}
