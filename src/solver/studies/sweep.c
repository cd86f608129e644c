/* One parameter through a range of values, with a run on every core. */
#include "base/error.h"
#include "base/i18n.h"
#include "base/progress.h"
#include "base/system.h"
#include "solver/estimate/tolerance.h"
#include "solver/studies/study-private.h"

#include <math.h>
#include <pthread.h>

enum {
    MOST_THREADS = 64,
    STEPS_A_RUN = 10000,
    LOOK_NANOSECONDS = 100000000,
};

#define THREAD_BYTES ((size_t)200 << 20)

typedef struct {
    WsStudy *draft;
    const WsStop *stop;
    pthread_mutex_t lock; /* guards the draft's results and what follows */
    pthread_cond_t changed;
    int next, done;
    GError *refusal;   /* the first */
    atomic_long steps; /* of progress, by all runs */
} Work;

typedef struct {
    Work *work;
    long steps; /* that it has added to the work's */
} Gauge;

static void count_steps(double done, void *data)
{
    Gauge *gauge = data;
    const long steps = lround(done * STEPS_A_RUN);

    atomic_fetch_add(&gauge->work->steps, steps - gauge->steps);
    gauge->steps = steps;
}

static WsSolution *solve(const WsParameters *parameters, bool *falls_short, const WsStop *stop,
                         GError **error)
{
    WS_PROGRESS_PART(0.3);

    return ws_solve_as_asked(parameters, falls_short, stop, error);
}

static void run_one(Work *work, int index)
{
    const WsSweepRange *range = &work->draft->settings.vary;
    WsSweep *result = &work->draft->sweep;
    WsParameters parameters = work->draft->parameters; /* borrows the shape */
    g_autoptr(GError) error = NULL;
    Gauge gauge = {.work = work};
    WS_WATCH_PROGRESS(count_steps, &gauge);

    ws_setting_set(range->setting, &parameters, ws_sweep_range_value(range, index));
    bool falls_short = false;
    g_autoptr(WsSolution) solution = solve(&parameters, &falls_short, work->stop, &error);
    WsStudyRun run = solution ? ws_study_run_of(solution) : ws_study_run_pending();
    run.state = solution ? WS_RUN_SOLVED : WS_RUN_REFUSED;
    run.falls_short = falls_short;

    const bool trusted = solution && ws_study_run_is_trusted(&run);
    g_autoptr(WsReference) wave =
        trusted ? ws_reference_new_wave(solution, run.n_sigma, work->stop, NULL) : NULL;
    if (wave)
        ws_study_run_compare(&run, solution, wave, NULL, work->stop);
    ws_progress_reach(1);

    pthread_mutex_lock(&work->lock);
    result->runs[index] = run;
    for (int k = 0; trusted && k < WS_SWEEP_CURVES; k++)
        if (result->curve_run[k] == index)
            ws_curve_fill(&result->energy[k], solution, NULL);
    if (!work->refusal)
        work->refusal = g_steal_pointer(&error);
    work->done++;
    pthread_cond_signal(&work->changed);
    pthread_mutex_unlock(&work->lock);
}

static void *take_runs(void *data)
{
    Work *work = data;

    for (;;) {
        pthread_mutex_lock(&work->lock);
        const int index = work->next++;
        pthread_mutex_unlock(&work->lock);
        if (index >= work->draft->settings.vary.count)
            return NULL;
        run_one(work, index);
    }
}

static void fit_deformation(WsStudy *draft)
{
    const WsSweepRange *range = &draft->settings.vary;
    double values[WS_SWEEP_MOST_RUNS], deformations[WS_SWEEP_MOST_RUNS];

    for (int i = 0; i < range->count; i++) {
        values[i] = ws_sweep_range_value(range, i);
        deformations[i] = draft->sweep.runs[i].deformation;
    }
    draft->sweep.deformation_power =
        range->logarithmic ? ws_fit_power(values, deformations, range->count) : NAN;
}

/* Returns false if there was nothing but refusals. */
static bool sum_up(WsStudy *draft, const GError *refusal)
{
    const int count = draft->settings.vary.count;
    int solved = 0, trusted = 0, unstable = 0, judged = 0, short_of_it = 0;

    for (int i = 0; i < count; i++) {
        const WsStudyRun *run = &draft->sweep.runs[i];
        solved += run->state == WS_RUN_SOLVED;
        trusted += ws_study_run_is_trusted(run);
        unstable += run->status == WS_STATUS_UNSTABLE;
        short_of_it += run->falls_short && ws_study_run_is_trusted(run);
        judged += run->error[WS_ERROR_IN_WAVE].judged;
    }
    draft->trusted = trusted > 0;
    if (trusted < count)
        ws_study_add_note(draft,
                          ngettext("%d of %d runs has no trustworthy result.",
                                   "%d of %d runs have no trustworthy result.", count - trusted),
                          count - trusted, count);
    if (short_of_it > 0)
        ws_study_add_note(draft,
                          ngettext("The limits keep %d run from meeting the tolerance.",
                                   "The limits keep %d runs from meeting the tolerance.",
                                   short_of_it),
                          short_of_it);
    if (unstable > 0 && draft->parameters.n_tau != WS_AUTO)
        ws_study_add_note(draft, "%s", _("Automatic Nτ cures the unstable ones."));
    if (refusal)
        ws_study_add_note(draft, "%s", refusal->message);
    if (judged < trusted)
        ws_study_add_note(
            draft, "%s",
            _("The reference is not accurate enough to judge every distance from the ordinary wave; those it cannot judge are marked."));
    return solved > 0;
}

/* Reports each result as it arrives, and the progress in between. */
static void wait_for_runs(Work *work, const WsStudyObserver *observer)
{
    const int count = work->draft->settings.vary.count;

    pthread_mutex_lock(&work->lock);
    for (int reported = -1; work->done < count;) {
        const gint64 until = 1000 * g_get_real_time() + LOOK_NANOSECONDS;
        ws_progress_reach((double)atomic_load(&work->steps) / STEPS_A_RUN / count);
        if (work->done > reported) {
            reported = work->done;
            fit_deformation(work->draft);
            ws_study_report(work->draft, observer);
        }
        pthread_cond_timedwait(
            &work->changed, &work->lock,
            &(struct timespec){.tv_sec = until / 1000000000, .tv_nsec = until % 1000000000});
    }
    pthread_mutex_unlock(&work->lock);
}

bool ws_study_sweep(WsStudy *draft, const WsStudyObserver *observer, GError **error)
{
    const int count = draft->settings.vary.count, curves = MIN(count, WS_SWEEP_CURVES);
    Work work = {.draft = draft,
                 .stop = observer->stop,
                 .lock = PTHREAD_MUTEX_INITIALIZER,
                 .changed = PTHREAD_COND_INITIALIZER};
    pthread_t threads[MOST_THREADS];
    int wanted = MIN(MIN((int)g_get_num_processors(), MOST_THREADS), count);
    int started = 0;

    for (int i = 0; i < count; i++)
        draft->sweep.runs[i] = ws_study_run_pending();
    for (int k = 0; k < WS_SWEEP_CURVES; k++)
        draft->sweep.curve_run[k] = k < curves ? (int)lround((count - 1.0) * k / (curves - 1)) : -1;

    /* Each thread also takes a stack and a heap of its own. */
    while (wanted > 0 && !ws_system_has_memory(wanted * THREAD_BYTES))
        wanted--;
    while (started < wanted && pthread_create(&threads[started], NULL, take_runs, &work) == 0)
        started++;
    if (started == 0)
        take_runs(&work);

    wait_for_runs(&work, observer);
    for (int i = 0; i < started; i++)
        pthread_join(threads[i], NULL);
    pthread_cond_destroy(&work.changed);
    pthread_mutex_destroy(&work.lock);

    g_autoptr(GError) refusal = work.refusal;
    fit_deformation(draft);
    if (sum_up(draft, refusal))
        return true;
    g_propagate_error(error, g_steal_pointer(&refusal));
    return false;
}
