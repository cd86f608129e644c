#include "solver/studies/reference.h"

#include "base/error.h"
#include "base/progress.h"
#include "solver/models/walls.h"

#include <math.h>

enum {
    CHECK_POINTS = 97 /* a side of the grid on which two resolutions are compared */
};

/* An error in φ, over the amplitude, that no study can notice. */
#define GOOD_ENOUGH 1e-8
/* Of the progress that is left. */
#define SHARE_OF_A_REFERENCE 0.6
#define SHARE_OF_A_DISTANCE 0.4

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
    return (WsDistance){lattices_apart(&a->field[0], &b->field[0], a->tau_end),
                        lattices_apart(ws_continuum_wave(a), ws_continuum_wave(b), a->tau_end)};
}

static bool has_standing_waves(const WsParameters *parameters)
{
    return ws_model_of(parameters)->directions == 1 && !ws_parameters_absorb(parameters);
}

/* It takes this share of the progress that is left. */
static WsContinuum *solve_once(const WsContinuumRequest *request, double share, const WsStop *stop,
                               GError **error)
{
    WS_PROGRESS_PART(share);

    return has_standing_waves(&request->parameters) ? ws_continuum_by_waves(request, stop, error)
                                                    : ws_continuum_by_march(request, stop, error);
}

static WsReference *solve_twice(WsContinuumRequest request, const WsStop *stop, GError **error)
{
    g_autoptr(WsContinuum) coarse = solve_once(&request, 0.35, stop, error);
    request.parameters.n_sigma += request.parameters.n_sigma / 4;
    WsContinuum *fine = coarse ? solve_once(&request, 1, stop, error) : NULL;

    if (!fine)
        return NULL;
    WsReference *reference = g_new(WsReference, 1);
    *reference = (WsReference){fine, request.rigid, compare(coarse, fine)};
    return reference;
}

/* The resolutions to try, in turn. The last is for when all others fail. */
typedef struct {
    int count;
    int points[4];
} Resolutions;

static Resolutions resolutions_for(const WsParameters *finest)
{
    /* More standing waves resolve a sharper shape, but with the moving mesh they also amplify
     * round-off. So try several numbers, and keep the best. */
    if (has_standing_waves(finest))
        return (Resolutions){4, {96, 128, 224, 48}};

    const int wanted = finest->n_sigma * (finest->order == 2 ? 1 : 2);
    const int points =
        ws_model_of(finest)->directions > 1 ? CLAMP(wanted, 56, 144) : CLAMP(2 * wanted, 160, 1200);
    return (Resolutions){2, {points, points / 2}};
}

static WsReference *best_reference(WsContinuumRequest request, const WsStop *stop, GError **error)
{
    WS_PROGRESS_PART(SHARE_OF_A_REFERENCE);
    const Resolutions tries = resolutions_for(&request.parameters);
    const double goal = GOOD_ENOUGH * fabs(request.parameters.amplitude);
    g_autoptr(WsReference) best = NULL;
    g_autoptr(GError) failure = NULL;

    for (int i = 0; i < tries.count && !(best && (best->error.phi <= goal || i == tries.count - 1));
         i++) {
        request.parameters.n_sigma = tries.points[i];
        WS_PROGRESS_PART(i + 2 < tries.count ? 0.25 : 0.9);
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

WsReference *ws_reference_new(const WsParameters *parameters, const WsStop *stop, GError **error)
{
    return best_reference((WsContinuumRequest){.parameters = *parameters}, stop, error);
}

WsReference *ws_reference_new_wave(const WsSolution *like, int n_sigma, const WsStop *stop,
                                   GError **error)
{
    const WsParameters *parameters = &like->parameters;
    const double overshoot = fmax(like->t_end_max / parameters->t_dot - parameters->tau_end, 0);
    WsContinuumRequest request = {*parameters, .rigid = true};

    /* Here no mesh gathers the points. */
    request.parameters.n_sigma = n_sigma * (parameters->maps == WS_MAPS_BOTH ? 3 : 1);
    request.parameters.maps = WS_MAPS_TIME;
    request.parameters.clock = WS_CLOCK_UNIFORM;
    request.parameters.tau_end = 1.01 * parameters->tau_end + 2 * overshoot;
    return best_reference(request, stop, error);
}

void ws_reference_free(WsReference *reference)
{
    ws_continuum_free(reference->continuum);
    g_free(reference);
}

static double wave_at(const WsContinuum *rigid, double t, double x, double y)
{
    return ws_lattice_value(ws_continuum_wave(rigid), t / (rigid->tau_end * rigid->t_dot0), x, y);
}

double ws_reference_floor(const WsReference *limit, const WsReference *wave)
{
    const WsContinuum *continuum = limit->continuum;
    const int space = ws_model_find(continuum->model, WS_ROLE_SPACE);
    const int side = continuum->model->directions > 1 ? CHECK_POINTS / 3 : CHECK_POINTS;
    const int lines = ws_side_length(continuum->model->directions, side);
    double sum = 0;

    for (int row = 0; row < side; row++)
        for (int line = 0; line < lines; line++)
            for (int j = 0; j < side; j++) {
                const double time = (row + 0.5) / side, sigma = (j + 0.5) / side,
                             y = (line + 0.5) / lines;
                const double t = continuum->t_dot0 * continuum->tau_end * time +
                                 ws_lattice_value(&continuum->field[0], time, sigma, y);
                const double x =
                    sigma +
                    (space < 0 ? 0 : ws_lattice_value(&continuum->field[space], time, sigma, y));
                sum += pow(ws_lattice_value(ws_continuum_wave(continuum), time, sigma, y) -
                               wave_at(wave->continuum, t, x, y),
                           2);
            }
    return sqrt(sum * continuum->tau_end / (side * side * lines));
}

/* The ordinary wave at the events of a slice. */
static void sample_events(const WsContinuum *wave, const WsSolution *solution, int row, double *phi)
{
    for (int j = 0; j < solution->problem->points; j++)
        phi[j] = wave_at(wave, ws_solution_value(solution, WS_FIELD_T, false, row, j),
                         ws_solution_value(solution, WS_FIELD_X, false, row, j),
                         ws_solution_value(solution, WS_FIELD_Y, false, row, j));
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
    g_auto(WsResampler) resampler =
        ws_resampler_new(ws_continuum_wave(continuum), problem->sigma.count);
    g_autofree double *expected = g_new(double, problem->points);
    WsDistance total = {0};
    WS_PROGRESS_PART(SHARE_OF_A_DISTANCE);

    for (int row = 0; row < problem->tau.count && !ws_stop_requested(stop); row++) {
        const double time = (double)row / (problem->tau.count - 1);
        const double weight = ws_sbp_weight(&problem->tau, row);

        ws_progress_reach(time);
        if (reference->rigid) {
            sample_events(continuum, solution, row, expected);
        } else {
            ws_resample(&resampler, &continuum->field[0], time, expected);
            total.t += weight * squared_distance(solution, WS_FIELD_DEFORMATION, row, expected);
            ws_resample(&resampler, ws_continuum_wave(continuum), time, expected);
        }

        const double in_phi = squared_distance(solution, WS_FIELD_PHI, row, expected);
        total.phi += weight * in_phi;
        if (by_slice)
            by_slice[row] = sqrt(in_phi);
    }
    return (WsDistance){sqrt(total.t), sqrt(total.phi)};
}
