/* Errors against the continuum, on grids whose spacing is halved from level to level. */
#include "base/error.h"
#include "base/i18n.h"
#include "base/progress.h"
#include "solver/studies/study-private.h"
#include "solver/verdict/forecast.h"
#include "solver/verdict/grid-search.h"
#include "solver/verdict/size-limits.h"

#include <math.h>

/* A finer σ grid finds a steeper tilt; by this level it has nearly all of it. */
#define FORECAST_LEVEL 2
/* An error this many times the floor is within a few percent of what it would be without one. */
#define ABOVE_FLOOR 3

typedef struct {
    WsStudy *draft;
    const WsStop *stop;
    int n_tau; /* of level 0 */
    WsReference *limit, *wave;
} Work;

static void work_clear(Work *work)
{
    g_clear_pointer(&work->limit, ws_reference_free);
    g_clear_pointer(&work->wave, ws_reference_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Work, work_clear)

/* Borrows the draft's shape. */
static WsParameters level_parameters(const Work *work, int order, int level)
{
    WsParameters parameters = work->draft->parameters;

    if (ws_parameters_time_order(&parameters) > 2)
        parameters.time_order = order;
    parameters.order = order;
    parameters.n_tau = (work->n_tau - 1) * (1 << level) + 1;
    parameters.n_sigma = ((parameters.n_sigma - 1) << level) + 1;
    return parameters;
}

static WsParameters finest_parameters(const Work *work)
{
    const WsStudy *draft = work->draft;

    return level_parameters(work, draft->settings.all_orders ? 6 : draft->parameters.order,
                            draft->settings.levels - 1);
}

/* Raises `n_tau`, which is that of level 0, to what this level needs. */
static bool make_room(const Work *work, int order, int level, double *n_tau, GError **error)
{
    const WsParameters fine = level_parameters(work, order, level);
    g_autoptr(WsProblem) problem =
        ws_parameters_check(&fine, error) ? ws_problem_new(&fine, error) : NULL;
    if (!problem)
        return false;

    /* A mesh that follows and breaks down would ask for steps that no sound level needs. */
    const WsForecast forecast = ws_forecast(problem, work->stop);
    const double frequency = ws_problem_follows(problem) && ws_forecast_breaks_down(&forecast)
                                 ? ws_flat_top_frequency(&fine)
                                 : forecast.top_frequency * ws_grid_margin(&fine);
    *n_tau = fmax(*n_tau, fmax(1 + ceil((ws_safe_n_tau(&fine, frequency) - 1) / (1 << level)),
                               ws_sbp_fewest_points(ws_parameters_time_order(&fine))));
    return true;
}

/* One base grid serves all orders, so that their errors can be compared. A mesh that follows is
 * another on each level, so each is asked, until one is past the limits. */
static bool choose_base_grid(Work *work, GError **error)
{
    const WsParameters *asked = &work->draft->parameters;
    const WsConvergence *result = &work->draft->convergence;
    const bool follows = ws_parameters_have(asked, WS_TRAIT_FOLLOWS);
    const int last =
        MIN(follows ? WS_MOST_LEVELS : FORECAST_LEVEL, work->draft->settings.levels - 1);
    const int first = follows ? 0 : last;
    double n_tau = 0;

    if (!ws_limit_check(asked, WS_METHOD_DIRECT, error))
        return false;
    if (asked->n_tau != WS_AUTO) {
        work->n_tau = asked->n_tau;
        return true;
    }

    work->n_tau = ws_sbp_fewest_points(6);
    for (int level = first; level <= last; level++) {
        const WsParameters fine = level_parameters(work, asked->order, level);
        if (level > first &&
            !ws_limit_check_grid(&fine, WS_METHOD_DIRECT, (n_tau - 1) * (1 << level) + 1, NULL))
            break;
        for (int i = 0; i < result->n_series; i++)
            if (!make_room(work, result->series[i].order, level, &n_tau, error))
                return false;
    }
    work->n_tau = (int)MIN(n_tau, WS_MARCH_POINT_LIMIT / 4.0);
    return true;
}

static bool check_levels(const Work *work, GError **error)
{
    const WsConvergence *result = &work->draft->convergence;

    for (int level = 0; level < work->draft->settings.levels; level++)
        for (int i = 0; i < result->n_series; i++) {
            const WsParameters grid = level_parameters(work, result->series[i].order, level);
            if (ws_limit_check(&grid, WS_METHOD_DIRECT, error))
                continue;
            if (level >= 2)
                g_prefix_error(error, _("levels can be at most %d on this grid. "), level);
            return false;
        }
    return true;
}

static double fit_rate(const WsConvergenceSeries *series, int levels, WsErrorKind kind,
                       bool with_floor)
{
    double spacing[WS_MOST_LEVELS], errors[WS_MOST_LEVELS];

    for (int level = 0; level < levels; level++) {
        const WsMeasuredError error = series->levels[level].error[kind];
        spacing[level] = series->levels[level].spacing;
        errors[level] = error.judged && (with_floor || !error.at_floor) ? error.value : NAN;
    }
    return ws_fit_power(spacing, errors, levels);
}

static void fit_rates(WsConvergenceSeries *series, int levels)
{
    for (int kind = 0; kind < WS_N_ERRORS; kind++)
        series->rate[kind] = fit_rate(series, levels, kind, true);
    series->rate_above_floor = fit_rate(series, levels, WS_ERROR_IN_WAVE, false);
}

/* Any level may have sharpened them. */
static void note_references(const Work *work)
{
    WsConvergence *result = &work->draft->convergence;

    result->reference_error[WS_ERROR_IN_T] = work->limit->error.t;
    result->reference_error[WS_ERROR_IN_PHI] = work->limit->error.phi;
    if (work->wave) {
        result->reference_error[WS_ERROR_IN_WAVE] = work->wave->error.phi;
        result->wave_floor = ws_reference_floor(work->limit, work->wave);
    }
}

static bool run_level(Work *work, WsConvergenceSeries *series, int level, GError **error)
{
    WsStudy *draft = work->draft;
    const WsParameters parameters = level_parameters(work, series->order, level);
    g_autoptr(WsSolution) solution = ws_study_solve(&parameters, 0.6, work->stop, error);
    WsStudyRun *run = &series->levels[level];

    if (!solution)
        return false;
    *run = ws_study_run_of(solution);
    if (!ws_study_run_is_trusted(run)) {
        if (draft->trusted)
            ws_study_add_note(draft,
                              _("Order %d fails on %d × %d, and failed levels are left out."),
                              run->order, run->n_tau, run->n_sigma);
        if (run->status == WS_STATUS_UNSTABLE && draft->parameters.n_tau != WS_AUTO)
            ws_study_add_note(draft, "%s", _("Raise Slices (Nτ), or take Automatic Nτ."));
        else if (draft->trusted)
            ws_study_add_note(draft, "%s", solution->verdict.message);
        draft->trusted = false;
        return true;
    }

    if (!work->wave)
        work->wave =
            ws_reference_new_wave(solution, finest_parameters(work).n_sigma, work->stop, error);
    if (!work->wave)
        return false;
    ws_study_run_compare(run, solution, work->limit, NULL, work->stop);
    ws_study_run_compare(run, solution, work->wave, NULL, work->stop);
    note_references(work);
    run->error[WS_ERROR_IN_WAVE].at_floor =
        run->error[WS_ERROR_IN_WAVE].value < ABOVE_FLOOR * draft->convergence.wave_floor;
    for (int kind = 0; kind < WS_N_ERRORS; kind++)
        if (!run->error[kind].judged)
            ws_study_add_note(
                draft, "%s",
                _("The reference is not accurate enough to judge every error; those it cannot judge are marked, and left out of the rates."));
    fit_rates(series, draft->settings.levels);
    return true;
}

static void start_series(const Work *work)
{
    WsStudy *draft = work->draft;
    WsConvergence *result = &draft->convergence;

    result->series[result->n_series++].order = draft->parameters.order;
    for (int order = 2; draft->settings.all_orders && order <= 2 * WS_N_ORDERS; order += 2)
        if (order != draft->parameters.order)
            result->series[result->n_series++].order = order;

    for (int i = 0; i < result->n_series; i++) {
        const WsParameters parameters = level_parameters(work, result->series[i].order, 0);
        result->series[i].time_order = ws_parameters_time_order(&parameters);
        result->series[i].expected_rate = ws_parameters_rate(&parameters);
        if (result->series[i].time_order < parameters.order)
            ws_study_add_note(
                draft, "%s",
                _("The order in τ is 2, so on fine grids the rate is 2, whatever the order in σ."));
        for (int level = 0; level < WS_MOST_LEVELS; level++)
            result->series[i].levels[level] = ws_study_run_pending();
        fit_rates(&result->series[i], draft->settings.levels);
    }
    for (int kind = 0; kind < WS_N_ERRORS; kind++)
        result->reference_error[kind] = NAN;
    result->wave_floor = NAN;
}

/* A forecast is no proof, and where it fell short a solve finds the slices that are enough. The
 * reference would take many seconds to find a breakdown. */
static bool try_base_grid(Work *work, GError **error)
{
    const WsParameters *asked = &work->draft->parameters;
    const WsParameters base = level_parameters(work, asked->order, 0);
    g_autoptr(WsSolution) solution = ws_study_solve(&base, 0.03, work->stop, error);

    if (solution && solution->verdict.stable_n_tau > 0 && asked->n_tau == WS_AUTO) {
        g_autoptr(WsSolution) stable = ws_study_solve(asked, 0.03, work->stop, error);
        work->n_tau = MAX(work->n_tau, stable ? stable->parameters.n_tau : 0);
        return stable && check_levels(work, error);
    }

    /* A finer level may cure a fold. */
    const bool ends = solution && solution->verdict.status == WS_STATUS_BREAKDOWN &&
                      ws_model_has(solution->problem->model, WS_TRAIT_EVEN_X);
    if (ends)
        g_set_error_literal(error, WS_ERROR, WS_ERROR_UNTRUSTED, solution->verdict.message);
    return solution && !ends;
}

bool ws_study_convergence(WsStudy *draft, const WsStudyObserver *observer, GError **error)
{
    WsConvergence *result = &draft->convergence;
    const int levels = draft->settings.levels;
    g_auto(Work) work = {.draft = draft, .stop = observer->stop};

    start_series(&work);
    if (!choose_base_grid(&work, error) || !check_levels(&work, error) ||
        !try_base_grid(&work, error))
        return false;
    ws_study_report(draft, observer);

    const WsParameters finest = finest_parameters(&work);
    work.limit = ws_reference_new(&finest, observer->stop, error);
    if (!work.limit)
        return false;
    note_references(&work);

    for (int level = 0; level < levels; level++)
        for (int i = 0; i < result->n_series; i++) {
            /* Each level counts twice as much as the one before. */
            WS_PROGRESS_PART(1.0 / (result->n_series * ((1 << (levels - level)) - 1) - i));
            if (!run_level(&work, &result->series[i], level, error))
                return false;
            ws_study_report(draft, observer);
        }
    return true;
}
