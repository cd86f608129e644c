#include "solver/methods/action.h"

#include "solver/methods/forces.h"
#include "solver/methods/scan.h"

double ws_action_value(const WsProblem *problem, const double *state)
{
    g_auto(WsSlopes) slopes = ws_slopes_new(problem);
    double sum = 0;

    for (int row = 0; row < problem->tau.count; row++) {
        ws_slopes_take(&slopes, problem, state, row, false);
        for (int j = 0; j < problem->points; j++) {
            const WsPoint point = ws_slopes_point(&slopes, problem, j);
            const WsSite site = ws_site_at(&slopes.sites, problem, j);
            sum += ws_sbp_weight(&problem->tau, row) * problem->weight[j] *
                   problem->model->kernels->density(&site, &point);
        }
    }
    return sum;
}

void ws_action_derivative(const WsProblem *problem, const double *state, const double *change,
                          double *out)
{
    g_auto(WsScan) scan = ws_scan_new(problem, state, change, 0);

    for (int row = 0; row < problem->tau.count; row++) {
        const WsFieldLines slice = ws_state_slice(problem, out, row);
        ws_scan_row(&scan, row, slice);
        ws_slice_hold(problem, slice);
    }
}

void ws_action_residual(const WsProblem *problem, const double *state, double *out)
{
    ws_action_derivative(problem, state, NULL, out);
    ws_forces_add(problem, 1, state, NULL, false, out);
    ws_conditions_spread(problem, WS_LAST_SLICE, 1, ws_state_multipliers(problem, state), out);
    ws_conditions_mismatch(problem, state, ws_state_multipliers(problem, out));
}

void ws_action_connect(const WsProblem *problem, double *state)
{
    const int first_row = problem->tau.count - 2;
    g_auto(WsScan) scan = ws_scan_new_with_forces(problem, state, first_row);
    g_autofree double *block = ws_slices_new(problem, 2);
    const WsFieldLines rows[] = {ws_slice_in(problem, block, 0), ws_slice_in(problem, block, 1)};

    for (int i = 0; i < 2; i++) {
        ws_scan_row(&scan, first_row + i, rows[i]);
        ws_slice_hold(problem, rows[i]);
    }
    ws_conditions_close(problem, WS_LAST_SLICE, (WsFieldLines[]){rows[1], rows[0]}, NULL,
                        ws_state_multipliers(problem, state));
}
