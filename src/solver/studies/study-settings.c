#include "solver/studies/study-settings.h"

#include "base/error.h"
#include "base/i18n.h"

#include <math.h>

const WsSetting ws_study_settings_table[] = {
    {"levels", NULL, N_("Levels"),
     N_("How many grids the convergence study solves. Each halves the spacing of the last."),
     offsetof(WsStudySettings, levels), .kind = WS_SETTING_INTEGER, .fallback = 3, .minimum = 2,
     .maximum = WS_MOST_LEVELS, .slider_minimum = 2, .slider_maximum = 6},
    {"all-orders", NULL, N_("All orders"), N_("Overlays the convergence of orders 2, 4 and 6."),
     offsetof(WsStudySettings, all_orders), .kind = WS_SETTING_CHOICE,
     .choices = ws_switch_choices},
    {0},
};

void ws_study_settings_init(WsStudySettings *settings)
{
    ws_settings_reset(ws_study_settings_table, settings);
    settings->vary =
        (WsSweepRange){ws_settings_find(ws_parameter_table, "tension"), 1e3, 1e7, 17, true};
}

bool ws_study_settings_equal(const WsStudySettings *a, const WsStudySettings *b)
{
    return ws_settings_equal(ws_study_settings_table, a, b) && a->vary.setting == b->vary.setting &&
           a->vary.from == b->vary.from && a->vary.to == b->vary.to &&
           a->vary.count == b->vary.count && a->vary.logarithmic == b->vary.logarithmic;
}

static const WsSetting *find_numeric_parameter(const char *name, GError **error)
{
    const WsSetting *found = ws_settings_find(ws_parameter_table, name);
    if (found && found->kind != WS_SETTING_CHOICE)
        return found;

    g_autoptr(GString) names = g_string_new(NULL);
    for (const WsSetting *setting = ws_parameter_table; setting->name; setting++)
        if (setting->kind != WS_SETTING_CHOICE)
            g_string_append_printf(names, "%s%s", names->len ? ", " : "", setting->name);
    g_set_error(error, WS_ERROR, WS_ERROR_INPUT, _("vary must name one of %s."), names->str);
    return NULL;
}

static bool parse_end(const WsSetting *setting, const char *text, double *value, GError **error)
{
    WsSetting number = *setting;
    WsParameters scratch = {0};

    number.allows_auto = false;
    number.implied = NULL;
    if (!ws_setting_parse(&number, &scratch, text, error))
        return false;
    *value = ws_setting_get(&number, &scratch);
    return true;
}

bool ws_sweep_range_parse(WsSweepRange *range, const char *text, GError **error)
{
    static const WsSetting count = {"count", .offset = offsetof(WsSweepRange, count),
                                    .kind = WS_SETTING_INTEGER, .minimum = 2,
                                    .maximum = WS_SWEEP_MOST_RUNS};
    g_auto(GStrv) sides = g_strsplit(text, "=", 2);
    g_auto(GStrv) parts = g_strsplit(g_strv_length(sides) == 2 ? sides[1] : "", ":", 5);
    const guint n_parts = g_strv_length(parts);
    WsSweepRange read = {.logarithmic =
                             n_parts == 4 && g_ascii_strcasecmp(g_strstrip(parts[3]), "log") == 0};

    if (n_parts != 3 && !read.logarithmic) {
        g_set_error_literal(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("vary must have the form NAME=FROM:TO:COUNT[:log], as in tension=1e3:1e6:10:log."));
        return false;
    }
    read.setting = find_numeric_parameter(sides[0], error);
    if (!read.setting)
        return false;
    if (!parse_end(read.setting, parts[0], &read.from, error) ||
        !parse_end(read.setting, parts[1], &read.to, error) ||
        !ws_setting_parse(&count, &read, parts[2], error)) {
        g_prefix_error(error, "vary: ");
        return false;
    }
    if (read.logarithmic && (read.from <= 0 || read.to <= 0)) {
        g_set_error_literal(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("vary needs both ends above zero for logarithmic steps. Raise them, or take even steps."));
        return false;
    }
    *range = read;
    return true;
}

char *ws_sweep_range_format(const WsSweepRange *range)
{
    return g_strdup_printf("%s=%s:%s:%d%s", range->setting->name, ws_number_exact(range->from).text,
                           ws_number_exact(range->to).text, range->count,
                           range->logarithmic ? ":log" : "");
}

double ws_sweep_range_value(const WsSweepRange *range, int index)
{
    const double part = (double)index / (range->count - 1);
    const double between = range->logarithmic
                               ? exp((1 - part) * log(range->from) + part * log(range->to))
                               : (1 - part) * range->from + part * range->to;
    /* Twelve digits turn 9999.999999999998 into the 10000 that was meant. */
    const double value =
        range->setting->kind == WS_SETTING_INTEGER ? round(between) : ws_number_round(between, 12);

    return CLAMP(value, MIN(range->from, range->to), MAX(range->from, range->to));
}
