#include "app/window/colors.h"

#include "app/widgets.h"

void ws_colors_choose(const char *scheme)
{
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(),
                                       g_str_equal(scheme, "dark")    ? ADW_COLOR_SCHEME_FORCE_DARK
                                       : g_str_equal(scheme, "light") ? ADW_COLOR_SCHEME_FORCE_LIGHT
                                                                      : ADW_COLOR_SCHEME_DEFAULT);
}

const char *ws_colors_chosen(void)
{
    const AdwColorScheme scheme =
        adw_style_manager_get_color_scheme(adw_style_manager_get_default());

    return scheme == ADW_COLOR_SCHEME_FORCE_DARK    ? "dark"
           : scheme == ADW_COLOR_SCHEME_FORCE_LIGHT ? "light"
                                                    : "system";
}

static void choose(GActionMap *map G_GNUC_UNUSED, const char *scheme)
{
    ws_colors_choose(scheme);
}

static void toggle_dark(GActionMap *map)
{
    choose(map, adw_style_manager_get_dark(adw_style_manager_get_default()) ? "light" : "dark");
}

static void show_choice(GActionMap *map)
{
    ws_action_show_choice(map, "color-scheme", ws_colors_chosen());
}

void ws_colors_install(GtkApplicationWindow *window)
{
    static const WsAction actions[] = {
        {"color-scheme", G_CALLBACK(choose), WS_ACTION_CHOICE},
        {"toggle-dark", G_CALLBACK(toggle_dark), WS_ACTION_PLAIN},
        {0},
    };

    ws_actions_add(G_ACTION_MAP(window), actions, window);
    ws_listen(window, adw_style_manager_get_default(), "notify::color-scheme",
              G_CALLBACK(show_choice), window);
    show_choice(G_ACTION_MAP(window));
}
