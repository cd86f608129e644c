#include "solver/studies/reference.h"

#include "base/error.h"

#include <math.h>

enum {
    CHECK_POINTS = 97 /* a side of the grid on which two resolutions are compared */
};

/* An error in φ, over the amplitude, that no study can notice. */
#define GOOD_ENOUGH 1e-8

static WsDistance compare(const WsContinuum *a, const WsContinuum *b, double tau_end)
{
    g_auto(WsContinuumGrid) first = ws_continuum_grid(a, CHECK_POINTS);
    g_auto(WsContinuumGrid) second = ws_continuum_grid(b, CHECK_POINTS);
    double sum[WS_N_UNKNOWNS] = {0};

    for (int u = 0; u < WS_N_UNKNOWNS; u++)
        for (int row = 0; row < CHECK_POINTS; row++)
            for (int j = 0; j < CHECK_POINTS; j++) {
                const double tau = tau_end * row / (CHECK_POINTS - 1);
                const double apart = ws_continuum_grid_value(&first, u, tau, j) -
                                     ws_continuum_grid_value(&second, u, tau, j);
                sum[u] += apart * apart * tau_end / (CHECK_POINTS * CHECK_POINTS);
            }
    return (WsDistance){sqrt(sum[WS_S]), sqrt(sum[WS_PSI])};
}

static WsReference *solve_twice(WsContinuumRequest request, const WsStop *stop, GError **error)
{
    g_autoptr(WsContinuum) coarse = ws_continuum_new(&request, stop, error);
    request.modes += request.modes / 4;
    request.part_before += request.part;
    WsContinuum *fine = coarse ? ws_continuum_new(&request, stop, error) : NULL;

    if (!fine)
        return NULL;
    WsReference *reference = g_new(WsReference, 1);
    *reference = (WsReference){fine, request.rigid, compare(coarse, fine, request.tau_end)};
    return reference;
}

/* More standing waves resolve a sharper shape, but with the moving mesh they also amplify
 * round-off. So try several numbers, and keep the best. */
static WsReference *best_reference(WsContinuumRequest request, const WsStop *stop, GError **error)
{
    static const int modes[] = {96, 128, 224, 48};
    const double goal = GOOD_ENOUGH * fabs(request.parameters->amplitude);
    g_autoptr(WsReference) best = NULL;
    g_autoptr(GError) failure = NULL;

    for (size_t i = 0; i < G_N_ELEMENTS(modes) && !(best && best->error.phi <= goal); i++) {
        if (best && modes[i] < modes[0])
            break; /* the last resort */
        request.modes = modes[i];
        request.part = 0.5 / G_N_ELEMENTS(modes);
        request.part_before = 2 * request.part * (double)i;
        g_autoptr(WsReference) next = solve_twice(request, stop, failure ? NULL : &failure);
        if (next && (!best || next->error.phi < best->error.phi)) {
            g_clear_pointer(&best, ws_reference_free);
            best = g_steal_pointer(&next);
        }
        if (ws_stop_requested(stop)) {
            ws_set_stopped_error(error);
            return NULL;
        }
    }
    if (!best)
        g_propagate_error(error, g_steal_pointer(&failure));
    return g_steal_pointer(&best);
}

WsReference *ws_reference_new(const WsParameters *parameters, WsListener listener,
                              const WsStop *stop, GError **error)
{
    return best_reference(
        (WsContinuumRequest){parameters, .tau_end = parameters->tau_end, .listener = listener},
        stop, error);
}

WsReference *ws_reference_new_wave(const WsSolution *like, const WsStop *stop, GError **error)
{
    const WsParameters *parameters = &like->parameters;
    const double overshoot = fmax(like->t_end_max / parameters->t_dot - parameters->tau_end, 0);
    const double tau_end = 1.01 * parameters->tau_end + 2 * overshoot;

    return best_reference((WsContinuumRequest){parameters, .rigid = true, .tau_end = tau_end}, stop,
                          error);
}

void ws_reference_free(WsReference *reference)
{
    ws_continuum_free(reference->continuum);
    g_free(reference);
}

WsDistance ws_reference_distance(const WsReference *reference, const WsSolution *solution,
                                 double *by_slice, const WsStop *stop)
{
    const WsProblem *problem = solution->problem;
    g_auto(WsContinuumGrid) grid = ws_continuum_grid(reference->continuum, problem->sigma.count);
    WsDistance total = {0};

    for (int row = 0; row < problem->tau.count && !ws_stop_requested(stop); row++) {
        const double tau = ws_solution_tau(solution, row);
        WsDistance slice = {0};

        for (int j = 0; j < problem->sigma.count; j++) {
            const double s = ws_solution_value(solution, WS_FIELD_DEFORMATION, false, row, j);
            const double when = reference->rigid ? tau + s / problem->couplings.t_dot0 : tau;
            const double in_t =
                reference->rigid ? 0 : s - ws_continuum_grid_value(&grid, WS_S, tau, j);
            const double in_phi = ws_solution_value(solution, WS_FIELD_PHI, false, row, j) -
                                  ws_continuum_grid_value(&grid, WS_PSI, when, j);
            slice.t += problem->weight[j] * in_t * in_t;
            slice.phi += problem->weight[j] * in_phi * in_phi;
        }
        total.t += ws_sbp_weight(&problem->tau, row) * slice.t;
        total.phi += ws_sbp_weight(&problem->tau, row) * slice.phi;
        if (by_slice)
            by_slice[row] = sqrt(slice.phi);
    }
    return (WsDistance){sqrt(total.t), sqrt(total.phi)};
}
