#include "solver/solution.h"

#include "base/i18n.h"
#include "base/ref-count.h"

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

/* How a quantity follows from the unknown field with a role. */
typedef struct {
    WsRole role;
    enum {
        VALUE,
        DEVIATION,
        RATE,
        SLOPE
    } kind;
} Recipe;

static const Recipe recipes[WS_N_FIELDS] = {
    [WS_FIELD_PHI] = {WS_ROLE_WAVE, VALUE},
    [WS_FIELD_T] = {WS_ROLE_TIME, VALUE},
    [WS_FIELD_DEFORMATION] = {WS_ROLE_TIME, DEVIATION},
    [WS_FIELD_T_DOT] = {WS_ROLE_TIME, RATE},
    [WS_FIELD_T_PRIME] = {WS_ROLE_TIME, SLOPE},
    [WS_FIELD_PHI_DOT] = {WS_ROLE_WAVE, RATE},
    [WS_FIELD_PHI_PRIME] = {WS_ROLE_WAVE, SLOPE},
    [WS_FIELD_X] = {WS_ROLE_SPACE, VALUE},
};

static double on_flat_sheet(const WsSolution *solution, Recipe recipe, int row, int point)
{
    if (recipe.role == WS_ROLE_TIME && recipe.kind == VALUE)
        return solution->parameters.t_dot * ws_solution_tau(solution, row);
    if (recipe.role == WS_ROLE_SPACE && recipe.kind == VALUE)
        return ws_solution_sigma(solution, point);
    if (recipe.role == WS_ROLE_TIME && recipe.kind == RATE)
        return solution->parameters.t_dot;
    return recipe.role == WS_ROLE_SPACE && recipe.kind == SLOPE;
}

static double off_flat_sheet(const WsSolution *solution, Recipe recipe, bool raw, int row,
                             int point)
{
    const WsProblem *problem = solution->problem;
    const int field = ws_model_find(problem->model, recipe.role);

    if (field < 0)
        return 0;

    const WsLines grid = ws_state_field(problem, solution->state, field);
    if (recipe.kind == SLOPE)
        return ws_problem_slope_at(problem, 0, ws_line(grid, row), point);
    if (recipe.kind != RATE)
        return ws_line(grid, row)[point];
    if (!raw && row == problem->tau.count - 1)
        return solution->end_slopes[(size_t)field * problem->points + point];
    return ws_sbp_at(&problem->tau, grid.data + point, (size_t)problem->points, row);
}

double ws_solution_value(const WsSolution *solution, WsField field, bool raw, int row, int column)
{
    const Recipe recipe = recipes[field];
    const double off = off_flat_sheet(solution, recipe, raw, row, column);

    return recipe.role == WS_ROLE_WAVE ? solution->problem->wave_scale * off
                                       : on_flat_sheet(solution, recipe, row, column) + off;
}
