#include "solver/solution.h"

#include "base/i18n.h"
#include "base/ref-count.h"
#include "solver/models/sites.h"
#include "solver/traits.h"

#include <math.h>

/* A part of the wave's energy, and a floor for a string without a wave. */
#define NOTABLE_PULL 0.2
#define ROUND_OFF_PULL 1e-10

WsSolution *ws_solution_ref(const WsSolution *solution)
{
    return g_atomic_rc_box_acquire((WsSolution *)solution);
}

static void clear_solution(void *box)
{
    WsSolution *solution = box;

    if (solution->whole) {
        ws_solution_unref(solution->whole);
        return;
    }
    ws_parameters_clear(&solution->parameters);
    ws_problem_unref(solution->problem);
    g_free(solution->verdict.message);
    g_strfreev(solution->warnings);
    g_free(solution->slices);
    for (int charge = 0; charge < WS_N_CHARGES; charge++)
        g_free(solution->balance[charge]);
    g_free(solution->state);
    g_free(solution->end_slopes);
    g_free(solution->history);
}

void ws_solution_unref(WsSolution *solution)
{
    ws_release(solution, clear_solution);
}

static const WsChoice statuses[] = {
    {"ok", WS_STATUS_OK, N_("Solved")},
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

double ws_solution_flat_charge(const WsSolution *solution, WsCharge charge)
{
    const WsModel *model = solution->problem->model;
    const WsSymmetry *symmetry = &model->symmetry[charge];
    const int x = ws_model_find(model, WS_ROLE_SPACE);

    /* Only P_t = ṫ₀ is left, and x has the mean ½. */
    return solution->parameters.t_dot *
           (symmetry->shift.of[0] + (x < 0 ? 0 : 0.5 * symmetry->mix[0].of[x]));
}

WsBalance ws_solution_balance(const WsSolution *solution, WsCharge charge, int row)
{
    return solution->balance[charge]
               ? solution->balance[charge][row]
               : (WsBalance){.excess = ws_slice_charge_excess(&solution->slices[row])};
}

double ws_solution_charge(const WsSolution *solution, WsCharge charge, int row)
{
    return ws_solution_flat_charge(solution, charge) +
           ws_solution_balance(solution, charge, row).excess;
}

double ws_solution_drift(const WsSolution *solution, WsCharge charge)
{
    double lowest = INFINITY, highest = -INFINITY;

    for (int row = 0; row < solution->n_computed; row++) {
        const WsBalance balance = ws_solution_balance(solution, charge, row);
        lowest = MIN(lowest, ws_balance_total(&balance));
        highest = MAX(highest, ws_balance_total(&balance));
    }
    return (highest - lowest) / fabs(solution->charge);
}

bool ws_solution_pulls_unevenly(const WsSolution *solution)
{
    const int last = ws_solution_columns(solution) - 1;
    double skew = 0;

    for (int row = 0; ws_solution_charges(solution) > 1 && row < solution->verdict.n_valid; row++)
        skew = fmax(skew, fabs(ws_solution_value(solution, WS_FIELD_DEFORMATION, false, row, last) -
                               ws_solution_value(solution, WS_FIELD_DEFORMATION, false, row, 0)));
    return solution->parameters.t_dot * skew >
           NOTABLE_PULL * fabs(ws_slice_charge_excess(solution->slices)) + ROUND_OFF_PULL;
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
    int direction; /* of a slope */
} Recipe;

static const Recipe recipes[WS_N_FIELDS] = {
    [WS_FIELD_PHI] = {WS_ROLE_WAVE, VALUE, 0},
    [WS_FIELD_T] = {WS_ROLE_TIME, VALUE, 0},
    [WS_FIELD_DEFORMATION] = {WS_ROLE_TIME, DEVIATION, 0},
    [WS_FIELD_T_DOT] = {WS_ROLE_TIME, RATE, 0},
    [WS_FIELD_T_PRIME] = {WS_ROLE_TIME, SLOPE, 0},
    [WS_FIELD_PHI_DOT] = {WS_ROLE_WAVE, RATE, 0},
    [WS_FIELD_PHI_PRIME] = {WS_ROLE_WAVE, SLOPE, 0},
    [WS_FIELD_X] = {WS_ROLE_SPACE, VALUE, 0},
    [WS_FIELD_X_DOT] = {WS_ROLE_SPACE, RATE, 0},
    [WS_FIELD_X_PRIME] = {WS_ROLE_SPACE, SLOPE, 0},
    [WS_FIELD_T_Y] = {WS_ROLE_TIME, SLOPE, 1},
    [WS_FIELD_PHI_Y] = {WS_ROLE_WAVE, SLOPE, 1},
};

static double on_flat_sheet(const WsSolution *solution, Recipe recipe, int row, int point)
{
    if (recipe.role == WS_ROLE_TIME && recipe.kind == VALUE)
        return solution->parameters.t_dot * ws_solution_tau(solution, row);
    if (recipe.role == WS_ROLE_SPACE && recipe.kind == VALUE)
        return ws_solution_sigma(solution, point % ws_solution_columns(solution));
    if (recipe.role == WS_ROLE_TIME && recipe.kind == RATE)
        return solution->parameters.t_dot;
    return recipe.role == WS_ROLE_SPACE && recipe.kind == SLOPE;
}

/* Of a mesh that follows. */
static double place_value(const WsProblem *problem, Recipe recipe, int axis, int row, int point)
{
    const double *line = ws_mesh_slice(problem, row).along[axis];

    if (recipe.kind == SLOPE)
        return ws_problem_slope_at(problem, recipe.direction, line, point);
    return recipe.kind == RATE
               ? ws_sbp_at(&problem->tau, ws_mesh_slice(problem, 0).along[axis] + point,
                           (size_t)problem->points, row)
               : line[point];
}

static double off_flat_sheet(const WsSolution *solution, Recipe recipe, bool raw, int row,
                             int point)
{
    const WsProblem *problem = solution->problem;
    const int field = ws_model_find(problem->model, recipe.role);

    if (field < 0 || recipe.direction >= problem->model->directions)
        return 0;

    const WsLines grid = ws_state_field(problem, solution->state, field);
    if (recipe.kind == SLOPE)
        return ws_problem_slope_at(problem, recipe.direction, ws_line(grid, row), point);
    if (recipe.kind != RATE)
        return ws_line(grid, row)[point];
    if (!raw && row == problem->tau.count - 1)
        return solution->end_slopes[(size_t)field * problem->points + point];
    return ws_sbp_at(&problem->tau, grid.data + point, (size_t)problem->points, row);
}

static double follow(const WsSolution *solution, WsField field, bool raw, int row, int point)
{
    const Recipe recipe = recipes[field];

    if (recipe.role == WS_ROLE_SPACE && solution->problem->mesh)
        return place_value(solution->problem, recipe, 0, row, point);

    const double off = off_flat_sheet(solution, recipe, raw, row, point);
    return recipe.role == WS_ROLE_WAVE ? solution->problem->wave_scale * off
                                       : on_flat_sheet(solution, recipe, row, point) + off;
}

/* J A / ṫ₀ */
static double following_cell(const WsSolution *solution, bool raw, int row, int point)
{
    const WsMeshFrame frame = ws_mesh_frame_at(solution->problem, row, point);

    return frame.area *
           (follow(solution, WS_FIELD_T_DOT, raw, row, point) -
            frame.flow[0] * follow(solution, WS_FIELD_T_PRIME, raw, row, point) -
            frame.flow[1] * follow(solution, WS_FIELD_T_Y, raw, row, point)) /
           solution->parameters.t_dot;
}

static double value_between_lines(const WsSolution *cut, WsField field, bool raw, int row,
                                  int column)
{
    const int count = ws_solution_columns(cut);
    const double line = ws_solution_cut_line(cut, row, column);
    const int below = MIN((int)line, count - 2), point = below * count + column;
    const double value = ws_solution_value(cut->whole, field, raw, row, point);

    return value +
           (line - below) * (ws_solution_value(cut->whole, field, raw, row, point + count) - value);
}

double ws_solution_value(const WsSolution *solution, WsField field, bool raw, int row, int column)
{
    const int point = solution->first_point + column;

    if (solution->crosses_lines)
        return value_between_lines(solution, field, raw, row, column);
    if (field == WS_FIELD_Y && solution->problem->mesh && solution->problem->model->directions > 1)
        return place_value(solution->problem, recipes[WS_FIELD_X], 1, row, point);
    if (field == WS_FIELD_CELL && solution->problem->mesh)
        return following_cell(solution, raw, row, point);
    if (field == WS_FIELD_Y)
        return ws_solution_sigma(solution, point / ws_solution_columns(solution));
    if (field == WS_FIELD_STEP)
        return off_flat_sheet(solution, recipes[WS_FIELD_T_DOT], raw, row, point) /
               solution->parameters.t_dot;
    if (field == WS_FIELD_CELL)
        return (follow(solution, WS_FIELD_T_DOT, raw, row, point) *
                    follow(solution, WS_FIELD_X_PRIME, raw, row, point) -
                follow(solution, WS_FIELD_X_DOT, raw, row, point) *
                    follow(solution, WS_FIELD_T_PRIME, raw, row, point)) /
               solution->parameters.t_dot;
    return follow(solution, field, raw, row, point);
}

double ws_solution_work(const WsSolution *solution, int row)
{
    const WsBalance balance = ws_solution_balance(solution, WS_CHARGE_ENERGY, row);
    double sum = 0;

    for (int side = 0; side < WS_N_SIDES; side++)
        if (ws_side_traits(&solution->parameters, side).drives)
            sum -= balance.taken[side];
    return sum;
}
