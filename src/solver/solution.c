#include "solver/solution.h"

#include "base/i18n.h"
#include "base/ref-count.h"
#include "solver/methods/slopes.h"

WsSolution *ws_solution_ref(const WsSolution *solution)
{
    return g_atomic_rc_box_acquire((WsSolution *)solution);
}

static void clear_solution(void *box)
{
    WsSolution *solution = box;

    ws_parameters_clear(&solution->parameters);
    ws_problem_unref(solution->problem);
    g_free(solution->verdict.message);
    g_strfreev(solution->warnings);
    g_free(solution->slices);
    g_free(solution->state);
    g_free(solution->end_slopes);
    g_free(solution->history);
}

void ws_solution_unref(WsSolution *solution)
{
    ws_release(solution, clear_solution);
}

static const WsChoice statuses[] = {
    {"ok", WS_STATUS_OK, N_("Converged")},
    {"marginal", WS_STATUS_MARGINAL, N_("Marginal")},
    {"unstable", WS_STATUS_UNSTABLE, N_("Unstable")},
    {"breakdown", WS_STATUS_BREAKDOWN, N_("Breakdown")},
    {"not_converged", WS_STATUS_NOT_CONVERGED, N_("Not converged")},
    {"iterate", WS_STATUS_ITERATE, N_("Not yet converged")},
    {0},
};

const char *ws_status_name(WsStatus status)
{
    return ws_choice_find(statuses, (int)status)->name;
}

const char *ws_status_label(WsStatus status)
{
    return _(ws_choice_find(statuses, (int)status)->label);
}

const char *ws_solver_label(WsSolver solver)
{
    static const char *const labels[] = {
        [WS_SOLVER_MINIMIZER] = N_("minimizer"),
        [WS_SOLVER_MARCH] = N_("direct march"),
        [WS_SOLVER_NEWTON] = N_("direct Newton"),
        [WS_SOLVER_PILOT] = N_("order-2 pilot march"),
    };
    return _(labels[solver]);
}

static double tau_slope(const WsSolution *solution, int unknown, bool raw, int row, int column)
{
    const WsProblem *problem = solution->problem;

    if (!raw && row == problem->tau.count - 1)
        return ws_line_pair(problem, solution->end_slopes, 0).of[unknown][column];
    return ws_sbp_at(&problem->tau, ws_state_field(problem, solution->state, unknown).data + column,
                     (size_t)problem->sigma.count, row);
}

double ws_solution_value(const WsSolution *solution, WsField field, bool raw, int row, int column)
{
    const WsProblem *problem = solution->problem;
    const WsLinePair slice = ws_state_slice(problem, solution->state, row);

    switch (field) {
    case WS_FIELD_PHI:
        return problem->wave_scale * slice.of[WS_PSI][column];
    case WS_FIELD_T:
        return problem->couplings.t_dot0 * ws_solution_tau(solution, row) + slice.of[WS_S][column];
    case WS_FIELD_X:
        return ws_solution_sigma(solution, column);
    case WS_FIELD_DEFORMATION:
        return slice.of[WS_S][column];
    case WS_FIELD_T_DOT:
        return problem->couplings.t_dot0 + tau_slope(solution, WS_S, raw, row, column);
    case WS_FIELD_T_PRIME:
        return ws_sbp_at(&problem->sigma, slice.of[WS_S], 1, column);
    case WS_FIELD_PHI_DOT:
        return problem->wave_scale * tau_slope(solution, WS_PSI, raw, row, column);
    default:
        return problem->wave_scale * ws_sbp_at(&problem->sigma, slice.of[WS_PSI], 1, column);
    }
}
