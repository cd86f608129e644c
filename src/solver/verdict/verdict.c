#include "solver/verdict/verdict.h"

#include "base/i18n.h"
#include "solver/verdict/fate.h"
#include "solver/verdict/fold.h"
#include "solver/verdict/measure.h"
#include "solver/verdict/noise.h"
#include "solver/verdict/size-limits.h"

#include <math.h>

/* Beyond this tilt, a Courant number above 1 may hide a breakdown. */
#define STEEP_TILT 0.5
/* A run that is stable to this tilt dates its breakdown better than the forecast does. */
#define CLOSE_TILT 0.75
/* Noise that has tilted the slices so far before it shows in the wave began in t. */
#define ZIGZAG_TILT 0.2

static bool is_spoiled(const WsSolution *solution)
{
    return solution->solver == WS_SOLVER_PILOT ||
           ws_first_spoiled_row(solution) < ws_solution_rows(solution);
}

bool ws_verdict_needs_forecast(const WsSolution *solution)
{
    return is_spoiled(solution) ||
           (solution->local_courant > 1 && solution->max_tilt > STEEP_TILT &&
            ws_model_has(solution->problem->model, WS_TRAIT_LEVEL_SLICES));
}

static void set_verdict(WsSolution *solution, WsStatus status, char *message)
{
    if (solution->solver == WS_SOLVER_PILOT) {
        g_autofree char *first = message;
        message =
            g_strconcat(first, " ", _("What is shown is a pilot march, of order 2 in τ."), NULL);
    }
    g_free(solution->verdict.message);
    solution->verdict.status = status;
    solution->verdict.message = message;
}

static void set_failure_point(WsSolution *solution, int point)
{
    solution->verdict.failure_column = point % ws_solution_columns(solution);
    solution->verdict.failure_line = point / ws_solution_columns(solution);
}

/* Where the wave is steepest, which is where noise has gathered. */
static int roughest_point(const WsSolution *solution, int row)
{
    int roughest = 0;
    double steepest = 0;

    for (int j = 0; j < solution->problem->points; j++) {
        const double slope = hypot(ws_solution_value(solution, WS_FIELD_PHI_PRIME, false, row, j),
                                   ws_solution_value(solution, WS_FIELD_PHI_Y, false, row, j));
        roughest = slope > steepest ? j : roughest;
        steepest = MAX(steepest, slope);
    }
    return roughest;
}

static int first_row_past_limit(const WsSolution *solution)
{
    int row = 0;

    while (row < solution->n_computed - 1 && solution->slices[row].courant <= 1)
        row++;
    return row;
}

/* Whether the run itself followed the tilt most of the way to the light cone. */
static bool was_stable_until(const WsSolution *solution, double tilt)
{
    return ws_model_has(solution->problem->model, WS_TRAIT_LEVEL_SLICES) &&
           solution->slices[first_row_past_limit(solution)].tilt >= tilt;
}

static void judge_breakdown(WsSolution *solution, const WsForecast *forecast)
{
    const int spoiled = MIN(ws_first_spoiled_row(solution), ws_solution_rows(solution) - 1);
    const bool seen = was_stable_until(solution, CLOSE_TILT) && is_spoiled(solution);
    const double tau = seen ? ws_solution_tau(solution, spoiled) : forecast->tau;
    const int row = (int)lround(tau * solution->problem->tau.inverse_spacing);

    solution->verdict.n_valid = CLAMP(row, 1, spoiled);
    set_failure_point(solution, ws_most_strained_point(solution, solution->verdict.n_valid - 1));
    const double t_dot = solution->parameters.t_dot,
                 spoiled_tau = ws_solution_tau(solution, spoiled);
    GString *message = g_string_new(NULL);
    g_string_printf(
        message,
        _("Near t = %s the wave tilts a time slice onto the light cone, where the method ends however short the time steps. Raise Tension, or lower Height or Duration."),
        ws_number_label(tau * t_dot, 2).text);
    if (spoiled_tau < 0.9 * tau) {
        g_string_append_c(message, ' ');
        g_string_append_printf(message, _("This grid turns unstable sooner, at t = %s."),
                               ws_number_label(spoiled_tau * t_dot, 2).text);
    }
    solution->verdict.cure = ws_cure_by_both_maps(&solution->parameters);
    if (solution->verdict.cure.label)
        g_string_append_printf(message, " %s", _("With both maps there is no such end."));
    set_verdict(solution, WS_STATUS_BREAKDOWN, g_string_free(message, FALSE));
}

/* Of the potential, or of a mesh that follows. */
static void judge_fate(WsSolution *solution, const WsForecast *forecast)
{
    const int spoiled = MIN(ws_first_spoiled_row(solution), ws_solution_rows(solution) - 1);

    solution->verdict.n_valid =
        CLAMP((int)(forecast->tau * solution->problem->tau.inverse_spacing), 1, MAX(spoiled, 1));
    set_failure_point(solution, forecast->point);
    set_verdict(solution, WS_STATUS_BREAKDOWN,
                ws_explain_fate(&solution->parameters, forecast, &solution->verdict.cure));
}

/* Sets the number of τ points that cures the run, and says it. */
static char *prescribe(WsSolution *solution, double n_tau)
{
    const WsParameters *parameters = &solution->parameters;

    if (n_tau > ws_limit_n_tau(parameters, solution->method))
        return g_strdup(_("A stable grid would be too large: lower Points (Nσ) or Duration."));
    solution->verdict.stable_n_tau = (int)n_tau;
    return g_strdup_printf(_("Raise Slices (Nτ) to %d, or lower Points (Nσ)."),
                           solution->verdict.stable_n_tau);
}

static void judge_unstable(WsSolution *solution, const WsForecast *forecast)
{
    const int spoiled = ws_first_spoiled_row(solution);
    /* A pilot may survive where the real solve did not. */
    const int n_valid =
        MAX(spoiled < ws_solution_rows(solution) ? spoiled : first_row_past_limit(solution), 1);
    const double needed = ws_safe_n_tau(&solution->parameters, forecast->top_frequency);
    const bool too_few = needed > solution->parameters.n_tau;
    g_autofree char *slices =
        prescribe(solution, too_few ? needed : 2.0 * solution->parameters.n_tau);
    solution->verdict.cure = too_few ? (WsCure){0} : ws_cure_by_damping(&solution->parameters);
    const char *cure = solution->verdict.cure.label ? _("Damping holds them together.") : slices;
    const WsNumberText t =
        ws_number_label(solution->parameters.t_dot * ws_solution_tau(solution, n_valid), 2);
    g_autofree char *cause =
        too_few
            ? g_strdup_printf(
                  _("The time steps are too long for the wave, so noise grows and swamps it by t = %s, although the charge stays conserved."),
                  t.text)
            : g_strdup_printf(
                  _("Neighboring time slices drift apart, and their noise swamps the wave by t = %s, although the charge stays conserved."),
                  t.text);

    solution->verdict.n_valid = n_valid;
    solution->verdict.courant =
        forecast->top_frequency * solution->parameters.tau_end / (solution->parameters.n_tau - 1) /
        ws_sbp_damped_frequency(ws_parameters_time_order(&solution->parameters),
                                solution->problem->damping);
    set_failure_point(solution, roughest_point(solution, MIN(n_valid, solution->n_computed - 1)));
    set_verdict(solution, WS_STATUS_UNSTABLE, g_strconcat(cause, " ", cure, NULL));
}

/* Damping holds the part of φ that alternates between slices. The same part of t then obeys an
 * elliptic equation, and grows at about |φ_t| / (√T Δx). A pilot without damping tells. */
static bool damping_is_to_blame(const WsSolution *solution, const WsForecast *forecast,
                                const WsStop *stop)
{
    const WsProblem *problem = solution->problem;
    const int last_valid = MAX(ws_first_spoiled_row(solution) - 1, 0);

    if (problem->damping == 0 || !ws_model_has(problem->model, WS_TRAIT_LEVEL_SLICES) ||
        !(ws_forecast_breaks_down(forecast) || solution->slices[last_valid].tilt > ZIGZAG_TILT))
        return false;

    const WsForecast undamped = ws_forecast_undamped(problem, stop);
    if (ws_forecast_breaks_down(&undamped))
        return false;
    if (ws_forecast_breaks_down(forecast))
        return undamped.tau > forecast->tau;
    return undamped.tau > ws_solution_tau(solution, last_valid) &&
           ws_safe_n_tau(&solution->parameters, undamped.top_frequency) <=
               solution->parameters.n_tau;
}

static void judge_zigzag(WsSolution *solution)
{
    const int n_valid = CLAMP(ws_first_spoiled_row(solution), 1, ws_solution_rows(solution) - 1);

    solution->verdict.n_valid = n_valid;
    solution->verdict.blames_damping = true;
    solution->verdict.cure = ws_cure_by_no_damping();
    set_failure_point(solution, roughest_point(solution, MIN(n_valid, solution->n_computed - 1)));
    set_verdict(
        solution, WS_STATUS_UNSTABLE,
        g_strdup(_(
            "On cells this fine, damping lets a zigzag grow in t under so strong a wave, although the charge stays conserved. Set Damping to 0, or raise Tension.")));
}

static void judge_marginal(WsSolution *solution)
{
    const double frequency = solution->local_courant * ws_problem_top_frequency(solution->problem);
    g_autofree char *cure = prescribe(solution, ws_safe_n_tau(&solution->parameters, frequency));
    g_autofree char *cause = g_strdup_printf(
        _("The Courant number reaches %s, past the stable limit of 1, but the noise has stayed small."),
        ws_number_fixed(solution->local_courant, 3).text);

    set_verdict(solution, WS_STATUS_MARGINAL, g_strconcat(cause, " ", cure, NULL));
}

static void judge_fold(WsSolution *solution, const WsStop *stop)
{
    char *message = ws_explain_fold(solution, stop);

    set_verdict(solution, solution->verdict.status, message);
}

void ws_judge(WsSolution *solution, const WsForecast *forecast, const WsStop *stop)
{
    const int folded = ws_first_folded_row(solution);
    const bool doubtful = ws_verdict_needs_forecast(solution);

    if (doubtful && forecast->fate > WS_FATE_LIGHT_CONE)
        judge_fate(solution, forecast);
    else if (folded < ws_solution_rows(solution) && solution->local_courant <= 1 &&
             !ws_problem_follows(solution->problem))
        judge_fold(solution, stop);
    else if (doubtful && is_spoiled(solution) && damping_is_to_blame(solution, forecast, stop))
        judge_zigzag(solution);
    else if (doubtful &&
             (ws_forecast_breaks_down(forecast) || was_stable_until(solution, WS_LIGHT_CONE_TILT)))
        judge_breakdown(solution, forecast);
    else if (doubtful && is_spoiled(solution))
        judge_unstable(solution, forecast);
    else if (solution->local_courant > 1)
        judge_marginal(solution);
    else
        set_verdict(solution, WS_STATUS_OK,
                    g_strdup(_("The equations are solved to round-off, and the grid is stable.")));
}

void ws_judge_not_converged(WsSolution *solution)
{
    const char *message =
        solution->solver == WS_SOLVER_MINIMIZER
            ? _("The minimizer did not reach the solution, because the wave is too strongly coupled. Use the direct method, raise Tension or lower Height.")
            : _("The solver did not reach the solution, because the wave is too strongly coupled. Use order 2 in τ, raise Tension or lower Height.");

    solution->verdict.n_valid = 0;
    set_verdict(solution, WS_STATUS_NOT_CONVERGED, g_strdup(message));
}
