#include "app/controls/choices.h"

#include "app/state/shapes.h"
#include "base/i18n.h"

/* The window has an action for every choice. */
GtkWidget *ws_choice_buttons_new(const WsSetting *setting)
{
    GtkWidget *buttons = g_object_new(GTK_TYPE_BOX, "hexpand", TRUE, NULL);

    gtk_widget_add_css_class(buttons, "linked");
    for (const WsChoice *choice = setting->choices; choice->name; choice++) {
        const char *text = g_str_equal(setting->name, "order") ? choice->name : _(choice->label);
        g_autofree char *action = g_strdup_printf("win.%s::%s", setting->name, choice->name);
        g_autofree char *name = g_strdup_printf("%s: %s", _(setting->label), text);
        GtkWidget *button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "child", gtk_label_new(text),
                                         "hexpand", TRUE, NULL);
        gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(button), action);
        ws_widget_name(button, name, NULL);
        gtk_box_append(GTK_BOX(buttons), button);
    }
    return buttons;
}

void ws_choice_buttons_offer(GtkWidget *buttons, const WsSetting *setting,
                             const WsParameters *parameters)
{
    GtkWidget *button = gtk_widget_get_first_child(buttons);

    for (const WsChoice *choice = setting->choices; choice->name; choice++) {
        gtk_widget_set_visible(button, ws_choice_is_offered(parameters, setting, choice->value));
        button = gtk_widget_get_next_sibling(button);
    }
}

GtkWidget *ws_choice_menu_new(GMenuModel *menu, const char *name, bool fills)
{
    GtkWidget *button =
        g_object_new(GTK_TYPE_MENU_BUTTON, "menu-model", menu, "label", "", "hexpand", fills, NULL);

    ws_widget_name(button, name, NULL);
    return button;
}

void ws_choice_menu_show(GtkWidget *button, const char *label)
{
    if (!g_str_equal(gtk_menu_button_get_label(GTK_MENU_BUTTON(button)), label))
        gtk_menu_button_set_label(GTK_MENU_BUTTON(button), label);
}
