#include "app/controls/formula-row.h"

#include "app/controls/choices.h"
#include "app/controls/formula-field.h"
#include "app/controls/setting-row.h"
#include "base/i18n.h"
#include "io/shapes/ready-shapes.h"

typedef struct {
    WsSession *session;
    const WsFormulaSetting *setting;
    GMenu *menu;
    int dimensions; /* that it was filled for */
} ReadyMenu;

static void fill_menu(void *state)
{
    ReadyMenu *ready_menu = state;
    const WsFormulaSetting *setting = ready_menu->setting;
    const WsParameters *parameters = &ws_session_document(ready_menu->session)->parameters;
    if (parameters->dimensions == ready_menu->dimensions)
        return;

    g_autofree char *action = g_strconcat("win.", setting ? setting->name : "shape", NULL);
    g_autoptr(GMenu) plain = g_menu_new(), solitons = g_menu_new();
    for (const WsReady *ready = ws_ready_list(setting); ready->name; ready++)
        if (ws_ready_find(setting, ready->name, parameters) == ready)
            ws_menu_append_choice(ready->potential ? solitons : plain, _(ready->label), action,
                                  ready->name);
    ready_menu->dimensions = parameters->dimensions;
    g_menu_remove_all(ready_menu->menu);
    g_menu_append_section(ready_menu->menu, NULL, G_MENU_MODEL(plain));
    if (!setting)
        g_menu_append_section(ready_menu->menu, _("Solitons"), G_MENU_MODEL(solitons));
}

GMenuModel *ws_ready_menu(GtkWidget *owner, WsSession *session, const WsFormulaSetting *setting)
{
    ReadyMenu *ready_menu = g_new(ReadyMenu, 1);

    *ready_menu = (ReadyMenu){.session = session, .setting = setting, .menu = g_menu_new()};
    g_object_set_data_full(G_OBJECT(owner), "ws-menu", ready_menu->menu, g_object_unref);
    ws_follow(owner, session, fill_menu, ready_menu);
    return G_MENU_MODEL(ready_menu->menu);
}

typedef struct {
    WsSession *session;
    const WsFormulaSetting *setting;
    GtkWidget *box, *button;
} Row;

static void update(void *state)
{
    const Row *row = state;
    const WsParameters *parameters = &ws_session_document(row->session)->parameters;
    const WsReady *ready = ws_ready_in_use(row->setting, parameters);
    const bool applies = row->setting->use != WS_USE_DRIVE || ws_parameters_are_driven(parameters);

    if (!applies)
        ws_widget_release_focus(row->box);
    gtk_widget_set_visible(row->box, applies);
    ws_choice_menu_show(row->button, ready ? _(ready->label)
                                     : ws_ready_shape_gave(row->setting, parameters)
                                         ? _("The soliton’s")
                                         : _("Formula"));
}

GtkWidget *ws_formula_row_new(WsSession *session, const WsFormulaSetting *setting,
                              GtkSizeGroup *labels)
{
    static const WsAction actions[] = {{"type", G_CALLBACK(ws_formula_field_open), WS_ACTION_PLAIN},
                                       {0}};
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
    g_autoptr(GMenu) menu = g_menu_new(), typed = g_menu_new();
    GtkWidget *line = ws_row_start(_(setting->label), NULL, _(setting->help), labels);
    GtkWidget *field = ws_formula_field_new(session, setting);
    Row *row = g_new(Row, 1);

    g_menu_append(typed, _("Type a Formula"), "row.type");
    g_menu_append_section(menu, NULL, ws_ready_menu(line, session, setting));
    g_menu_append_section(menu, NULL, G_MENU_MODEL(typed));
    *row = (Row){.session = session,
                 .setting = setting,
                 .box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0),
                 .button = ws_choice_menu_new(G_MENU_MODEL(menu), _(setting->label), TRUE)};
    ws_actions_add(G_ACTION_MAP(group), actions, field);
    gtk_widget_insert_action_group(row->box, "row", G_ACTION_GROUP(group));
    gtk_box_append(GTK_BOX(line), row->button);
    gtk_box_append(GTK_BOX(row->box), line);
    gtk_box_append(GTK_BOX(row->box), field);
    ws_follow(row->box, session, update, row);
    return row->box;
}
