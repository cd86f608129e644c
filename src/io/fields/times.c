#include "io/fields/times.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/text.h"
#include "solver/at-time.h"
#include "solver/verdict/size-limits.h"

#include <math.h>
#include <string.h>

#define MOST_TIMES 100000
#define SHOWN_DIGITS 6

/* The digits that are dropped turn 0:1:11 into 0.3, and not 0.30000000000000004. */
static bool add_item(GArray *times, const char *item)
{
    g_auto(GStrv) parts = g_strsplit(item, ":", 4);
    double from = 0, to = 0, count = 1;
    const bool is_range = g_strv_length(parts) == 3 && ws_number_parse(parts[0], &from) &&
                          ws_number_parse(parts[1], &to) && ws_number_parse(parts[2], &count) &&
                          count >= 2 && count == floor(count);

    if ((!is_range && !ws_number_parse(item, &to)) || times->len + count > MOST_TIMES)
        return false;
    for (int i = 0; i < count; i++) {
        const double t = i == count - 1 ? to
                         : i == 0       ? from
                                        : ws_number_round(from + (to - from) * i / (count - 1), 15);
        if (times->len > 0 ? !(t > g_array_index(times, double, times->len - 1)) : t < 0)
            return false;
        g_array_append_val(times, t);
    }
    return true;
}

GArray *ws_times_parse(const char *text, GError **error)
{
    g_autoptr(GArray) times = g_array_new(FALSE, FALSE, sizeof(double));
    g_auto(GStrv) items = g_strsplit(*text ? text : " ", ",", -1);

    for (char **item = items; *item; item++)
        if (!add_item(times, *item)) {
            g_autofree char *excerpt = ws_text_excerpt(*item, strlen(*item));
            g_set_error(
                error, WS_ERROR, WS_ERROR_INPUT,
                _("times cannot take “%s” there. Give up to %d rising times from 0 on, as in 0.5,1 or as FROM:TO:COUNT."),
                excerpt, MOST_TIMES);
            return NULL;
        }
    return g_steal_pointer(&times);
}

/* So that the time in the message is one that can be asked for. */
static double rounded_last_time(const WsSolution *solution)
{
    const double last = ws_solution_last_time(solution), near = ws_number_round(last, SHOWN_DIGITS);

    return ws_solution_reaches(solution, near)
               ? near
               : ws_number_round(near - pow(10, floor(log10(last)) + 1 - SHOWN_DIGITS),
                                 SHOWN_DIGITS);
}

bool ws_times_check(const GArray *times, const WsSolution *solution, GError **error)
{
    const double latest = g_array_index(times, double, times->len - 1);
    const int most = WS_MARCH_POINT_LIMIT / solution->problem->points;
    const bool trusted = ws_status_is_trusted(solution->verdict.status);

    if (!ws_solution_reaches(solution, latest))
        g_set_error(
            error, WS_ERROR, trusted ? WS_ERROR_INPUT : WS_ERROR_UNTRUSTED,
            trusted
                ? _("The run does not reach t = %s everywhere. The last time that it does is %s. Ask for no later one, or raise Duration.")
                : _("The run fails before t = %s. The last time that it reaches everywhere is %s. Ask for no later one, or cure the run."),
            ws_number_exact(latest).text, ws_number_exact(rounded_last_time(solution)).text);
    else if ((int)times->len > most)
        g_set_error(error, WS_ERROR, WS_ERROR_LIMIT,
                    _("On this grid a file can hold at most %d times. Ask for fewer."), most);
    else
        return true;
    return false;
}
