#include "solver/studies/reference.h"

#include "base/error.h"
#include "solver/models/walls.h"

#include <math.h>

enum {
    CHECK_POINTS = 97 /* a side of the grid on which two resolutions are compared */
};

/* An error in φ, over the amplitude, that no study can notice. */
#define GOOD_ENOUGH 1e-8

static double lattices_apart(const WsLattice *a, const WsLattice *b, double tau_end)
{
    const int points = CHECK_POINTS * ws_side_length(a->directions, CHECK_POINTS);
    g_auto(WsResampler) from_a = ws_resampler_new(a, CHECK_POINTS);
    g_auto(WsResampler) from_b = ws_resampler_new(b, CHECK_POINTS);
    g_autofree double *first = g_new(double, points), *second = g_new(double, points);
    double sum = 0;

    for (int row = 0; row < CHECK_POINTS; row++) {
        ws_resample(&from_a, a, (double)row / (CHECK_POINTS - 1), first);
        ws_resample(&from_b, b, (double)row / (CHECK_POINTS - 1), second);
        for (int j = 0; j < points; j++)
            sum += (first[j] - second[j]) * (first[j] - second[j]);
    }
    return sqrt(sum * tau_end / (CHECK_POINTS * points));
}

static WsDistance compare(const WsContinuum *a, const WsContinuum *b)
{
    return (WsDistance){lattices_apart(&a->deformation, &b->deformation, a->tau_end),
                        lattices_apart(&a->wave, &b->wave, a->tau_end)};
}

static WsReference *solve_twice(WsContinuumRequest request, const WsStop *stop, GError **error)
{
    g_autoptr(WsContinuum) coarse = ws_continuum_by_waves(&request, stop, error);
    request.parameters.n_sigma += request.parameters.n_sigma / 4;
    request.part_before += request.part;
    WsContinuum *fine = coarse ? ws_continuum_by_waves(&request, stop, error) : NULL;

    if (!fine)
        return NULL;
    WsReference *reference = g_new(WsReference, 1);
    *reference = (WsReference){fine, request.rigid, compare(coarse, fine)};
    return reference;
}

/* More standing waves resolve a sharper shape, but with the moving mesh they also amplify
 * round-off. So try several numbers, and keep the best. */
static WsReference *best_reference(WsContinuumRequest request, const WsStop *stop, GError **error)
{
    static const int modes[] = {96, 128, 224, 48};
    const double goal = GOOD_ENOUGH * fabs(request.parameters.amplitude);
    g_autoptr(WsReference) best = NULL;
    g_autoptr(GError) failure = NULL;

    for (size_t i = 0; i < G_N_ELEMENTS(modes) && !(best && best->error.phi <= goal); i++) {
        if (best && modes[i] < modes[0])
            break; /* the last resort */
        request.parameters.n_sigma = modes[i];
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
    return best_reference((WsContinuumRequest){*parameters, .listener = listener}, stop, error);
}

WsReference *ws_reference_new_wave(const WsSolution *like, const WsStop *stop, GError **error)
{
    const WsParameters *parameters = &like->parameters;
    const double overshoot = fmax(like->t_end_max / parameters->t_dot - parameters->tau_end, 0);
    WsContinuumRequest request = {*parameters, .rigid = true};

    request.parameters.tau_end = 1.01 * parameters->tau_end + 2 * overshoot;
    return best_reference(request, stop, error);
}

void ws_reference_free(WsReference *reference)
{
    ws_continuum_free(reference->continuum);
    g_free(reference);
}

/* The ordinary wave at the events of a slice. */
static void sample_events(const WsContinuum *wave, const WsSolution *solution, int row, double *phi)
{
    const double t_end = wave->tau_end * solution->parameters.t_dot;

    for (int j = 0; j < solution->problem->points; j++)
        phi[j] = ws_lattice_value(&wave->wave,
                                  ws_solution_value(solution, WS_FIELD_T, false, row, j) / t_end,
                                  ws_solution_value(solution, WS_FIELD_X, false, row, j), 0);
}

static double squared_distance(const WsSolution *solution, WsField field, int row,
                               const double *expected)
{
    double sum = 0;

    for (int j = 0; j < solution->problem->points; j++) {
        const double apart = ws_solution_value(solution, field, false, row, j) - expected[j];
        sum += solution->problem->weight[j] * apart * apart;
    }
    return sum;
}

WsDistance ws_reference_distance(const WsReference *reference, const WsSolution *solution,
                                 double *by_slice, const WsStop *stop)
{
    const WsProblem *problem = solution->problem;
    const WsContinuum *continuum = reference->continuum;
    g_auto(WsResampler) resampler = ws_resampler_new(&continuum->wave, problem->sigma.count);
    g_autofree double *expected = g_new(double, problem->points);
    WsDistance total = {0};

    for (int row = 0; row < problem->tau.count && !ws_stop_requested(stop); row++) {
        const double time = (double)row / (problem->tau.count - 1);
        const double weight = ws_sbp_weight(&problem->tau, row);

        if (reference->rigid) {
            sample_events(continuum, solution, row, expected);
        } else {
            ws_resample(&resampler, &continuum->deformation, time, expected);
            total.t += weight * squared_distance(solution, WS_FIELD_DEFORMATION, row, expected);
            ws_resample(&resampler, &continuum->wave, time, expected);
        }

        const double in_phi = squared_distance(solution, WS_FIELD_PHI, row, expected);
        total.phi += weight * in_phi;
        if (by_slice)
            by_slice[row] = sqrt(in_phi);
    }
    return (WsDistance){sqrt(total.t), sqrt(total.phi)};
}
