#include "plot/moment.h"

#include "plot/parts/samples.h"

/* Rounding may put the end of a run this many rows beyond its last. */
#define SLACK 1e-6

static double mean_time(const WsSolution *solution, double row)
{
    const int before = (int)row, after = MIN(before + 1, solution->n_computed - 1);

    return solution->slices[before].t_mean +
           (row - before) * (solution->slices[after].t_mean - solution->slices[before].t_mean);
}

static double slice_time(const WsSolution *solution, int row, int column)
{
    return column < 0 ? solution->slices[row].t_mean
                      : ws_solution_value(solution, WS_FIELD_T, false, row, column);
}

/* With a `column` of −1, by the mean times of the slices. */
static double row_at_time(const WsSolution *solution, double t, int column)
{
    int before = 0, after = ws_shown_rows(solution) - 1;

    if (after == 0)
        return t <= 0 ? 0 : NAN;
    while (after - before > 1) {
        const int middle = (before + after) / 2;
        *(slice_time(solution, middle, column) < t ? &before : &after) = middle;
    }

    const double early = slice_time(solution, before, column);
    const double part = (t - early) / (slice_time(solution, after, column) - early);
    return part <= 1 + SLACK ? before + CLAMP(part, 0, 1) : NAN;
}

double ws_last_cursor(const WsSolution *solution)
{
    const int last =
        (ws_has_noise_to_show(solution) ? solution->n_computed : ws_shown_rows(solution)) - 1;
    double row = last;

    if (ws_has_curved_slices(solution)) {
        const int count = ws_solution_columns(solution);
        const WsRange times = ws_sample_range(solution, WS_FIELD_T, false, ws_comb_of(last),
                                              ws_comb_all(count, count));
        row = fmin(row_at_time(solution, times.from, -1), last);
    }
    return row / (ws_solution_rows(solution) - 1);
}

double ws_cursor_at_time(const WsSolution *solution, double t)
{
    return fmin(row_at_time(solution, t, -1), ws_shown_rows(solution) - 1) /
           (ws_solution_rows(solution) - 1);
}

WsMoment ws_scene_moment(const WsScene *scene)
{
    const WsSolution *solution = scene->solution;
    const bool level = ws_scene_has(scene, WS_TRAIT_CURVED_SLICES);
    const int steps = ws_solution_rows(solution) - 1;
    const double row = level ? fmin(steps * fmin(scene->view.cursor, ws_last_cursor(solution)),
                                    solution->n_computed - 1)
                             : ws_scene_cursor_row(scene);

    return (WsMoment){level, mean_time(solution, row), solution->parameters.tau_end * row / steps};
}

double ws_moment_row(WsMoment moment, const WsSolution *solution, int column)
{
    if (moment.level)
        return row_at_time(solution, moment.t, column);

    const double row = moment.tau * solution->problem->tau.inverse_spacing;
    const double whole = fabs(row - round(row)) < SLACK ? round(row) : row;
    return whole <= solution->n_computed - 1 ? whole : NAN;
}

char *ws_describe_moment(const WsScene *scene)
{
    const WsMoment moment = ws_scene_moment(scene);

    return g_strdup_printf("%s = %s", moment.level ? "t" : "τ",
                           ws_number_fixed(moment.level ? moment.t : moment.tau, 3).text);
}
