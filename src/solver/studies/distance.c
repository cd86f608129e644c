/* How far a run, or the continuum limit, is from a reference. */
#include "base/progress.h"
#include "solver/models/sites.h"
#include "solver/models/walls.h"
#include "solver/studies/reference.h"

#include <math.h>

enum {
    FLOOR_POINTS = 97, /* a side of the grid on which the floor is measured */
};

/* Of the progress that is left. */
#define SHARE_OF_A_DISTANCE 0.4

static double wave_at(const WsContinuum *rigid, double t, double x, double y)
{
    return ws_lattice_value(ws_continuum_wave(rigid), t / (rigid->tau_end * rigid->t_dot0), x, y);
}

double ws_reference_floor(const WsReference *limit, const WsReference *wave)
{
    const WsContinuum *continuum = limit->continuum;
    const int space = ws_model_find(continuum->model, WS_ROLE_SPACE);
    const int side = continuum->model->directions > 1 ? FLOOR_POINTS / 3 : FLOOR_POINTS;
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

typedef struct {
    const WsReference *reference;
    const WsSolution *solution;
    WsResampler resampler;
    double *expected, *weight; /* on a slice */
} Comparison;

/* The ordinary wave at the events of a slice, or a field of the limit at its points. */
static void expect(const Comparison *comparison, const WsLattice *field, int row)
{
    const WsSolution *solution = comparison->solution;
    const WsContinuum *continuum = comparison->reference->continuum;
    const bool rigid = comparison->reference->rigid;
    const double time = (double)row / (ws_solution_rows(solution) - 1);

    if (!rigid && !ws_problem_follows(solution->problem)) {
        ws_resample(&comparison->resampler, field, time, comparison->expected);
        return;
    }
    for (int j = 0; j < solution->problem->points; j++) {
        const double x = ws_solution_value(solution, WS_FIELD_X, false, row, j),
                     y = ws_solution_value(solution, WS_FIELD_Y, false, row, j);
        comparison->expected[j] =
            rigid ? wave_at(continuum, ws_solution_value(solution, WS_FIELD_T, false, row, j), x, y)
                  : ws_lattice_value(field, time, x, y);
    }
}

static double squared_distance(const Comparison *comparison, WsField field,
                               const WsLattice *expected, int row)
{
    const WsSolution *solution = comparison->solution;
    double sum = 0;

    expect(comparison, expected, row);
    for (int j = 0; j < solution->problem->points; j++) {
        const double apart =
            ws_solution_value(solution, field, false, row, j) - comparison->expected[j];
        sum += comparison->weight[j] * apart * apart;
    }
    return sum;
}

static WsDistance squared_distances(const Comparison *comparison, int row)
{
    const WsProblem *problem = comparison->solution->problem;
    const WsContinuum *continuum = comparison->reference->continuum;

    for (int j = 0; j < problem->points; j++)
        comparison->weight[j] =
            problem->weight[j] * (problem->mesh ? ws_mesh_frame_at(problem, row, j).area : 1);
    return (WsDistance){
        .t = comparison->reference->rigid
                 ? 0
                 : squared_distance(comparison, WS_FIELD_DEFORMATION, &continuum->field[0], row),
        .phi = squared_distance(comparison, WS_FIELD_PHI, ws_continuum_wave(continuum), row)};
}

/* A mesh that follows has many more slices than its wave needs, and each is dear to compare. An odd
 * stride sees both odd and even ones. */
static int stride_of(const WsProblem *problem)
{
    return ws_problem_follows(problem) ? (problem->tau.count / (3 * problem->sigma.count)) | 1 : 1;
}

WsDistance ws_reference_distance(const WsReference *reference, const WsSolution *solution,
                                 double *by_slice, const WsStop *stop)
{
    const WsProblem *problem = solution->problem;
    const int last = problem->tau.count - 1, stride = stride_of(problem);
    g_auto(WsResampler) resampler =
        ws_resampler_new(ws_continuum_wave(reference->continuum), problem->sigma.count);
    g_autofree double *block = g_new(double, 2 * (size_t)problem->points);
    const Comparison comparison = {.reference = reference,
                                   .solution = solution,
                                   .resampler = resampler,
                                   .expected = block,
                                   .weight = block + problem->points};
    WsDistance total = {0}, behind = {0}, ahead = squared_distances(&comparison, 0);
    WS_PROGRESS_PART(SHARE_OF_A_DISTANCE);

    for (int row = 0, from = -1, to = 0; row <= last && !ws_stop_requested(stop); row++) {
        if (row > to) {
            from = to;
            to = MIN(to + stride, last);
            behind = ahead;
            ahead = squared_distances(&comparison, to);
            ws_progress_reach((double)row / last);
        }

        const double part = (double)(row - from) / (to - from),
                     weight = ws_sbp_weight(&problem->tau, row);
        const double in_phi = (1 - part) * behind.phi + part * ahead.phi;
        total.t += weight * ((1 - part) * behind.t + part * ahead.t);
        total.phi += weight * in_phi;
        if (by_slice)
            by_slice[row] = sqrt(in_phi);
    }
    return (WsDistance){.t = sqrt(total.t), .phi = sqrt(total.phi)};
}
