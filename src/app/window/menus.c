#include "app/window/menus.h"

#include "base/i18n.h"
#include "io/examples.h"

static GMenu *examples_menu(void)
{
    GMenu *menu = g_menu_new();
    g_autoptr(GMenu) section = NULL;

    for (const WsExample *example = ws_examples; example->name; example++) {
        g_autoptr(WsDocument) document = ws_example_load(example->name, NULL);
        if (example->heading) {
            g_clear_object(&section);
            section = g_menu_new();
            g_menu_append_section(menu, _(example->heading), G_MENU_MODEL(section));
        }
        ws_menu_append_choice(section, document->title, "win.example", example->name);
    }
    return menu;
}

void ws_menus_attach(WsWindow *window)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(WS_RESOURCE_PATH "/ui/menus.ui");
    g_autoptr(GMenu) examples = examples_menu();

    g_object_set(window->examples_button, "menu-model", examples, NULL);
    g_object_set(window->export_button, "menu-model", gtk_builder_get_object(builder, "export"),
                 NULL);
    g_object_set(window->menu_button, "menu-model", gtk_builder_get_object(builder, "main"), NULL);
    ws_widget_name(window->examples_button, _("Examples"), NULL);
    ws_widget_name(window->export_button, _("Export"), NULL);
    ws_widget_name(window->menu_button, _("Main Menu"), _("Main Menu"));
}
