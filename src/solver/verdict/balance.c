#include "solver/verdict/balance.h"

#include "solver/models/walls.h"

static bool moves_field(const WsSymmetry *symmetry, int field)
{
    bool moves = symmetry->shift.of[field] != 0;

    for (int v = 0; v < WS_MOST_FIELDS; v++)
        moves |= symmetry->mix[field].of[v] != 0;
    return moves;
}

bool ws_walls_take(const WsProblem *problem, WsCharge charge)
{
    bool takes = problem->n_absorbing > 0;

    for (int u = 0; u < problem->fields; u++)
        takes |=
            moves_field(&problem->model->symmetry[charge], u) && problem->held[u][WS_SIDE_LEFT];
    return takes;
}

/* The value of a map on the flat sheet. */
static double flat_value(const WsSolution *solution, int field, int row, int point)
{
    return solution->problem->model->field[field].role == WS_ROLE_TIME
               ? solution->parameters.t_dot * ws_solution_tau(solution, row)
               : ws_solution_sigma(solution, point);
}

/* δu of one field at a point; without the flat sheet's part unless it is `whole`. */
static double variation(const WsSolution *solution, const WsSymmetry *symmetry, int field, int row,
                        int point, bool whole)
{
    const WsProblem *problem = solution->problem;
    double sum = whole ? symmetry->shift.of[field] : 0;

    for (int v = 0; v < problem->fields; v++)
        if (symmetry->mix[field].of[v] != 0)
            sum += symmetry->mix[field].of[v] *
                   (ws_line(ws_state_field(problem, solution->state, v), row)[point] +
                    (whole ? flat_value(solution, v, row, point) : 0));
    return sum;
}

/* Σ hσ (P + flat_momentum) (u + level + slope · j) */
WS_VECTORIZED static double moment(const WsProblem *problem, const double *momentum,
                                   double flat_momentum, const double *u, double level,
                                   double slope)
{
    const double *weight = problem->weight;
    const int points = problem->points;
    double sum = 0;

#pragma omp simd reduction(+ : sum)
    for (int j = 0; j < points; j++)
        sum += weight[j] * (momentum[j] + flat_momentum) * (u[j] + level + slope * j);
    return sum;
}

/* Σ hσ P·(mix u)[row] */
static double mixed_charge(const WsSolution *solution, const WsSymmetry *symmetry,
                           WsFieldLines momentum, int row)
{
    const WsProblem *problem = solution->problem;
    double sum = 0;

    for (int u = 0; u < problem->fields; u++)
        for (int v = 0; v < problem->fields; v++) {
            if (symmetry->mix[u].of[v] == 0)
                continue;
            const double level = flat_value(solution, v, row, 0);
            sum += symmetry->mix[u].of[v] *
                   moment(problem, momentum.of[u], u == 0 ? solution->parameters.t_dot : 0,
                          ws_line(ws_state_field(problem, solution->state, v), row), level,
                          flat_value(solution, v, row, 1) - level);
        }
    return sum;
}

void ws_balance_add_momenta(WsSolution *solution, int row, WsFieldLines momentum)
{
    const WsProblem *problem = solution->problem;
    const WsSbpRow slope = ws_sbp_row(&problem->tau, row);
    const double step = ws_sbp_weight(&problem->tau, row);

    for (int charge = 0; charge < problem->model->charges; charge++) {
        const WsSymmetry *symmetry = &problem->model->symmetry[charge];
        WsBalance *cuts = solution->balance[charge];
        if (!cuts)
            continue;

        double same = symmetry->shift.of[0] * solution->parameters.t_dot -
                      ws_solution_flat_charge(solution, charge);
        for (int u = 0; u < problem->fields; u++)
            if (symmetry->shift.of[u] != 0)
                same += symmetry->shift.of[u] *
                        ws_dot(problem->weight, momentum.of[u], problem->points);
        for (int k = slope.first; k < slope.first + slope.count; k++) {
            if (k == row || slope.entry[k - slope.first] == 0)
                continue;
            const double part = (k > row ? step : -step) * slope.entry[k - slope.first] *
                                (same + mixed_charge(solution, symmetry, momentum, k));
            for (int cut = MIN(row, k); cut < MAX(row, k); cut++)
                cuts[cut].excess += part;
        }
    }
}

/* The flat string pulls both its walls by ṫ₀², which the model leaves out of F. That adds up to
 * nothing but where the two walls' δx differ. */
static double taken_by_holding(const WsSolution *solution, const WsSymmetry *symmetry, WsSide side,
                               int row, WsFieldLines rows)
{
    const WsProblem *problem = solution->problem;
    const int point = ws_side_point(side, problem->sigma.count, 0);
    const int x = ws_model_find(problem->model, WS_ROLE_SPACE);

    if (x < 0 || !moves_field(symmetry, x))
        return 0;

    const double pull = (side == WS_SIDE_LEFT ? -1 : 1) * ws_sbp_weight(&problem->tau, row) *
                        solution->parameters.t_dot * solution->parameters.t_dot;
    return rows.of[x][point] * variation(solution, symmetry, x, row, point, true) +
           pull * variation(solution, symmetry, x, row, point, false);
}

void ws_balance_add_rows(WsSolution *solution, int row, WsFieldLines rows, const WsValues *absorbed)
{
    const WsProblem *problem = solution->problem;

    for (int charge = 0; charge < problem->model->charges; charge++) {
        const WsSymmetry *symmetry = &problem->model->symmetry[charge];
        if (!solution->balance[charge])
            continue;

        double *taken = solution->balance[charge][row].taken;
        for (WsSide side = WS_SIDE_LEFT; side <= WS_SIDE_RIGHT; side++)
            taken[side] = taken_by_holding(solution, symmetry, side, row, rows);
        for (int i = 0; i < problem->n_absorbing; i++) {
            const WsAbsorber *absorber = &problem->absorbing[i];
            /* Only the time map feels both the drag and a symmetry. */
            const double lost =
                -absorbed[i].of[0] * variation(solution, symmetry, 0, row, absorber->point, true);
            taken[absorber->sides[0]] += 0.5 * lost;
            taken[absorber->sides[1]] += 0.5 * lost;
        }
    }
}

static WsBalance mean(WsBalance a, const WsBalance *b)
{
    a.excess = 0.5 * (a.excess + b->excess);
    for (int side = 0; side < WS_N_SIDES; side++)
        a.taken[side] = 0.5 * (a.taken[side] + b->taken[side]);
    return a;
}

/* A cut is whole once every slice that reaches across it has been read. */
static int whole_cuts(const WsSolution *solution)
{
    const WsSbp *tau = &solution->problem->tau;
    int count = 0;

    while (count < tau->count - 1 && ws_sbp_last_column(tau, count) < solution->n_computed)
        count++;
    return count;
}

void ws_balance_close(WsSolution *solution)
{
    for (int charge = 0; charge < WS_N_CHARGES; charge++) {
        WsBalance *books = solution->balance[charge];
        if (!books)
            continue;

        const int cuts = MAX(whole_cuts(solution), 1);
        const WsBalance start = {.excess = ws_balance_total(&books[0])};
        for (int cut = 1; cut < cuts; cut++)
            for (int side = 0; side < WS_N_SIDES; side++)
                books[cut].taken[side] += books[cut - 1].taken[side];
        for (int row = solution->n_computed - 1; row > 0; row--)
            books[row] = row >= cuts ? books[cuts - 1] : mean(books[row], &books[row - 1]);
        books[0] = start;
    }
}
