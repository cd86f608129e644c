#include "plot/view-lists.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/text.h"

#include <math.h>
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

int ws_view_probes(const WsViewSettings *view, WsProbe probes[WS_MOST_PROBES])
{
    probes[0] = WS_MIDDLE_PROBE;
    memcpy(probes, view->probes, view->n_probes * sizeof *probes);
    return MAX(view->n_probes, 1);
}

void ws_remove_probe(WsViewSettings *view, int index)
{
    memmove(&view->probes[index], &view->probes[index + 1],
            (--view->n_probes - index) * sizeof *view->probes);
}

typedef struct {
    double first, second; /* the second is NaN if it is left out */
} Pair;

/* Reads "1:2, 3:4". Returns how many there are, or −1 for a mistake or for more than `most`. */
static int read_pairs(const char *text, Pair *pairs, int most)
{
    g_auto(GStrv) words = g_strsplit_set(text, ", \t\n", -1);
    int count = 0;

    for (char **word = words; *word; word++) {
        g_auto(GStrv) parts = g_strsplit(*word, ":", 2);
        Pair pair = {.second = NAN};
        if (!**word)
            continue;
        if (count == most || !ws_number_parse(parts[0], &pair.first) ||
            (parts[1] && !ws_number_parse(parts[1], &pair.second)))
            return -1;
        pairs[count++] = pair;
    }
    return count;
}

static bool is_inside(double place)
{
    return place >= 0 && place <= 1;
}

static bool parse_probes(WsViewSettings *view, const char *text, GError **error)
{
    Pair pairs[WS_MOST_PROBES];
    WsViewSettings changed = *view;

    changed.n_probes = read_pairs(text, pairs, WS_MOST_PROBES);
    bool valid = changed.n_probes >= 0;
    for (int i = 0; valid && i < changed.n_probes; i++) {
        changed.probes[i] = (WsProbe){
            .x = pairs[i].first, .y = isnan(pairs[i].second) ? WS_MIDDLE_PROBE.y : pairs[i].second};
        valid = is_inside(changed.probes[i].x) && is_inside(changed.probes[i].y);
    }
    if (valid) {
        *view = changed;
        return true;
    }

    g_autofree char *excerpt = ws_text_excerpt(text, strlen(text));
    g_set_error(
        error, WS_ERROR, WS_ERROR_INPUT,
        _("probes must be up to %d places from 0 to 1, as in 0.25,0.75 or, on a membrane, 0.25:0.5, not “%s”."),
        WS_MOST_PROBES, excerpt);
    return false;
}

static char *format_probes(const WsViewSettings *view)
{
    GString *text = g_string_new(NULL);

    for (int i = 0; i < view->n_probes; i++) {
        g_string_append_printf(text, "%s%s", i ? "," : "", ws_number_exact(view->probes[i].x).text);
        if (view->probes[i].y != WS_MIDDLE_PROBE.y)
            g_string_append_printf(text, ":%s", ws_number_exact(view->probes[i].y).text);
    }
    return g_string_free(text, FALSE);
}

static bool parse_ruler(WsViewSettings *view, const char *text, GError **error)
{
    Pair ends[2];
    const int count = read_pairs(text, ends, 2);
    bool valid = count == 0 || count == 2;

    for (int i = 0; valid && i < count; i++)
        valid = is_inside(ends[i].first) && ends[i].second >= 0;
    if (!valid) {
        g_autofree char *excerpt = ws_text_excerpt(text, strlen(text));
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("ruler must be two ends X:T, with x from 0 to 1 and t from 0 on, as in 0.5:0,1:0.5, not “%s”."),
            excerpt);
        return false;
    }
    view->has_ruler = count == 2;
    for (int i = 0; i < count; i++)
        view->ruler[i] = (WsEvent){.x = ends[i].first, .t = ends[i].second};
    return true;
}

static char *format_ruler(const WsViewSettings *view)
{
    GString *text = g_string_new(NULL);

    for (int i = 0; view->has_ruler && i < 2; i++)
        g_string_append_printf(text, "%s%s:%s", i ? "," : "",
                               ws_number_exact(view->ruler[i].x).text,
                               ws_number_exact(view->ruler[i].t).text);
    return g_string_free(text, FALSE);
}

const WsViewList ws_view_lists[] = {
    {.name = "figures",
     .help =
         N_("Shows from one to four figures, as in wave,mesh,charge. The first is the largest."),
     .parse = parse_figures,
     .format = format_figures},
    {.name = "probes",
     .help = N_(
         "Up to four places at which the wave is read, as in 0.25,0.75. On a membrane each is X:Y."),
     .parse = parse_probes,
     .format = format_probes},
    {.name = "ruler",
     .help = N_("The two ends X:T of a ruler in space-time, as in 0.5:0,1:0.5."),
     .parse = parse_ruler,
     .format = format_ruler},
    {0},
};

const WsViewList *ws_view_list_find(const char *name)
{
    for (const WsViewList *list = ws_view_lists; list->name; list++)
        if (g_str_equal(list->name, name))
            return list;
    return NULL;
}
