#include "plot/view-lists.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/text.h"

#include <string.h>

int ws_chosen_place(const WsViewSettings *view, WsView figure)
{
    for (int i = 0; i < view->n_figures; i++)
        if (view->figures[i] == figure)
            return i;
    return -1;
}

static void turn_to_chosen(WsViewSettings *view)
{
    if (view->n_figures > 0)
        view->view = WS_VIEW_CHOSEN;
    else if (view->view == WS_VIEW_CHOSEN)
        view->view = WS_VIEW_OVERVIEW;
}

void ws_choose_figure(WsViewSettings *view, WsView figure, bool chosen)
{
    const int place = ws_chosen_place(view, figure);

    if (chosen && place < 0 && view->n_figures < WS_MOST_CHOSEN)
        view->figures[view->n_figures++] = figure;
    if (!chosen && place >= 0)
        memmove(&view->figures[place], &view->figures[place + 1],
                (--view->n_figures - place) * sizeof *view->figures);
    turn_to_chosen(view);
}

static bool refuse_figure(const char *name, GError **error)
{
    g_autofree char *excerpt = ws_text_excerpt(name, strlen(name));
    g_autoptr(GString) names = g_string_new(NULL);

    for (const WsChoice *view = ws_view_choices; view->name; view++)
        if (ws_view_is_of_run(view->value))
            g_string_append_printf(names, "%s%s", names->len ? ", " : "", view->name);
    g_set_error(error, WS_ERROR, WS_ERROR_INPUT,
                _("figures: “%s” is no figure of a run. Choose from %s."), excerpt, names->str);
    return false;
}

static bool parse_figures(WsViewSettings *view, const char *text, GError **error)
{
    const WsSetting *views = ws_settings_find(ws_view_settings_table, "view");
    g_auto(GStrv) names = g_strsplit_set(text, ", \t\n", -1);
    WsViewSettings changed = *view, named = {0};

    changed.n_figures = 0;
    for (char **name = names; *name; name++) {
        if (!**name)
            continue;
        if (!ws_setting_parse(views, &named, *name, NULL) || !ws_view_is_of_run(named.view))
            return refuse_figure(*name, error);
        ws_choose_figure(&changed, named.view, true);
        if (ws_chosen_place(&changed, named.view) < 0) {
            g_set_error(error, WS_ERROR, WS_ERROR_INPUT,
                        _("figures: a page has room for %d. Leave some out."), WS_MOST_CHOSEN);
            return false;
        }
    }
    turn_to_chosen(&changed);
    *view = changed;
    return true;
}

static char *format_figures(const WsViewSettings *view)
{
    GString *text = g_string_new(NULL);

    for (int i = 0; i < view->n_figures; i++)
        g_string_append_printf(text, "%s%s", i ? "," : "",
                               ws_choice_find(ws_view_choices, (int)view->figures[i])->name);
    return g_string_free(text, FALSE);
}

const WsViewList ws_view_lists[] = {
    {.name = "figures",
     .help =
         N_("Shows from one to four figures, as in wave,mesh,charge. The first is the largest."),
     .parse = parse_figures,
     .format = format_figures},
    {0},
};

const WsViewList *ws_view_list_find(const char *name)
{
    for (const WsViewList *list = ws_view_lists; list->name; list++)
        if (g_str_equal(list->name, name))
            return list;
    return NULL;
}
