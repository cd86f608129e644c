#include "base/error.h"
#include "base/progress.h"
#include "base/ref-count.h"
#include "solver/estimate/tolerance.h"
#include "solver/numerics/gsl-errors.h"
#include "solver/studies/study-private.h"

#include <gsl/gsl_fit.h>
#include <math.h>
#include <string.h>

WsStudy *ws_study_ref(const WsStudy *study)
{
    return g_atomic_rc_box_acquire((WsStudy *)study);
}

static void clear_study(void *box)
{
    ws_parameters_clear(&((WsStudy *)box)->parameters);
}

void ws_study_unref(WsStudy *study)
{
    ws_release(study, clear_study);
}

/* Each run of a sweep finds its own grid, unless the grid is what it varies. The other studies
 * start from the grid that the tolerance chooses. */
static bool settle_grid(WsStudy *draft, const WsStop *stop, GError **error)
{
    WsParameters *parameters = &draft->parameters;
    const bool sweeps = draft->kind == WS_STUDY_SWEEP;

    if (parameters->tolerance == 0)
        return true;
    parameters->n_tau = WS_AUTO;
    if (sweeps) {
        if (ws_tolerance_chooses(parameters, draft->settings.vary.setting))
            parameters->tolerance = 0;
        return true;
    }

    g_autoptr(WsSolution) solution = ws_study_solve(parameters, 0.1, stop, error);
    if (solution)
        parameters->n_sigma = solution->parameters.n_sigma;
    parameters->tolerance = 0;
    return solution != NULL;
}

WsStudy *ws_study_run(WsStudyKind kind, const WsParameters *parameters,
                      const WsStudySettings *settings, const WsStudyObserver *observer,
                      GError **error)
{
    const WsStudyObserver *watching = observer ? observer : &(WsStudyObserver){0};
    bool (*const run)(WsStudy *, const WsStudyObserver *, GError **) =
        kind == WS_STUDY_CONVERGENCE  ? ws_study_convergence
        : kind == WS_STUDY_SWEEP      ? ws_study_sweep
        : kind == WS_STUDY_FIXED_MESH ? ws_study_fixed_mesh
                                      : ws_study_spectrum;
    g_autoptr(WsStudy) draft = g_atomic_rc_box_new0(WsStudy);

    draft->kind = kind;
    draft->parameters = ws_parameters_copy(parameters);
    draft->settings = *settings;
    draft->trusted = true;
    ws_gsl_return_errors();
    if (!ws_parameters_check(parameters, error) || !settle_grid(draft, watching->stop, error) ||
        !run(draft, watching, error))
        return NULL;
    if (ws_stop_requested(watching->stop)) {
        ws_set_stopped_error(error);
        return NULL;
    }
    draft->progress = 1;
    return g_steal_pointer(&draft);
}

WsSolution *ws_study_solve(const WsParameters *parameters, double share, const WsStop *stop,
                           GError **error)
{
    WS_PROGRESS_PART(share);

    return ws_solve_as_asked(parameters, NULL, stop, error);
}

void ws_study_report(WsStudy *draft, const WsStudyObserver *observer)
{
    if (!observer->report || ws_stop_requested(observer->stop))
        return;

    g_autoptr(WsStudy) part = g_atomic_rc_box_dup(sizeof *draft, draft);
    part->parameters = ws_parameters_copy(&draft->parameters);
    part->progress = MIN(ws_progress_now(), 0.99);
    observer->report(part, observer->data);
}

void ws_study_add_note(WsStudy *draft, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *sentence = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    if (strstr(draft->note, sentence) ||
        strlen(draft->note) + strlen(sentence) + 2 > sizeof draft->note)
        return;
    if (*draft->note)
        g_strlcat(draft->note, " ", sizeof draft->note);
    g_strlcat(draft->note, sentence, sizeof draft->note);
}

const char *ws_study_run_status_name(const WsStudyRun *run)
{
    if (run->state == WS_RUN_SOLVED)
        return ws_status_name(run->status);
    return run->state == WS_RUN_REFUSED ? "refused" : "pending";
}

WsStudyRun ws_study_run_pending(void)
{
    return (WsStudyRun){WS_RUN_PENDING,
                        WS_STATUS_ITERATE,
                        .spacing = NAN,
                        .charge = NAN,
                        .drift = NAN,
                        .courant = NAN,
                        .tilt = NAN,
                        .deformation = NAN,
                        .charge_left = NAN,
                        .last_peak = NAN,
                        .response = NAN,
                        .work = NAN,
                        .error = {{.value = NAN}, {.value = NAN}, {.value = NAN}}};
}

static double response_of(const WsSolution *solution)
{
    const WsProblem *problem = solution->problem;
    const WsLines wave = ws_state_field(problem, solution->state, ws_model_wave(problem->model));
    const int first = 2 * problem->tau.count / 3;

    return problem->wave_scale *
           ws_largest(ws_line(wave, first), (size_t)(problem->tau.count - first) * problem->points);
}

WsStudyRun ws_study_run_of(const WsSolution *solution)
{
    const WsParameters *parameters = &solution->parameters;
    const WsProblem *problem = solution->problem;
    WsStudyRun run = ws_study_run_pending();

    run.state = WS_RUN_SOLVED;
    run.status = solution->verdict.status;
    run.order = parameters->order;
    run.n_tau = parameters->n_tau;
    run.n_sigma = parameters->n_sigma;
    run.spacing = hypot(parameters->tau_end / (run.n_tau - 1), problem->sigma.spacing);
    run.courant = solution->local_courant;
    if (!ws_study_run_is_trusted(&run))
        return run;

    run.charge = solution->charge;
    run.drift = solution->charge_drift;
    run.tilt = solution->max_tilt;
    run.deformation =
        ws_largest(ws_state_field(problem, solution->state, 0).data, ws_problem_points(problem));

    const int last = problem->tau.count - 1;
    run.charge_left = ws_slice_charge_excess(&solution->slices[last]) /
                      ws_slice_charge_excess(&solution->slices[0]);
    run.response = response_of(solution);
    run.work = ws_solution_work(solution, last);
    run.last_peak = 0;
    for (int j = 0; j < problem->points; j++) {
        const double phi = ws_solution_value(solution, WS_FIELD_PHI, false, last, j);
        run.last_peak = fabs(phi) > fabs(run.last_peak) ? phi : run.last_peak;
    }
    return run;
}

void ws_study_run_compare(WsStudyRun *run, const WsSolution *solution, WsReference *reference,
                          double *by_slice, const WsStop *stop)
{
    WsDistance distance = ws_reference_distance(reference, solution, by_slice, stop);

    while (!ws_reference_can_judge(reference->error.phi, distance.phi) &&
           ws_reference_sharpen(reference, stop))
        distance = ws_reference_distance(reference, solution, by_slice, stop);
    run->error[reference->rigid ? WS_ERROR_IN_WAVE : WS_ERROR_IN_PHI] = (WsMeasuredError){
        distance.phi, .judged = ws_reference_can_judge(reference->error.phi, distance.phi)};
    if (!reference->rigid)
        run->error[WS_ERROR_IN_T] = (WsMeasuredError){
            distance.t, .judged = ws_reference_can_judge(reference->error.t, distance.t)};
}

void ws_curve_fill(WsCurve *curve, const WsSolution *solution, const double *values)
{
    /* An odd stride keeps a zigzag between odd and even slices. */
    const int stride = ((solution->n_computed + WS_CURVE_POINTS - 1) / WS_CURVE_POINTS) | 1;

    curve->count = 0;
    for (int row = 0; row < solution->n_computed; row += stride) {
        curve->t[curve->count] = solution->slices[row].t_mean;
        curve->value[curve->count++] = values ? values[row] : solution->slices[row].energy;
    }
}

double ws_fit_power(const double *x, const double *y, int count)
{
    g_autofree double *logs = g_new(double, 2 * (size_t)count);
    size_t used = 0;

    for (int i = 0; i < count; i++)
        if (x[i] > 0 && y[i] > 0) {
            logs[2 * used] = log(x[i]);
            logs[2 * used++ + 1] = log(y[i]);
        }

    double offset = 0, slope = NAN, unused[4];
    if (used >= 2)
        gsl_fit_linear(logs, 2, logs + 1, 2, used, &offset, &slope, unused, unused + 1, unused + 2,
                       unused + 3);
    return slope;
}
