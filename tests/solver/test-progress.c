/* Long work tells its progress in many small steps. */
#include "base/progress.h"
#include "solver/estimate/estimate.h"
#include "solver/studies/study.h"
#include "support.h"

#include <math.h>

typedef struct {
    double done;
    bool seen[101]; /* whole percents */
} Bar;

static void show(double done, void *data)
{
    Bar *bar = data;

    g_assert_true(done >= bar->done && done <= 1);
    bar->done = done;
    bar->seen[(int)(100 * done)] = true;
}

static int count_percents(const Bar *bar)
{
    int count = 0;

    for (size_t i = 0; i < G_N_ELEMENTS(bar->seen); i++)
        count += bar->seen[i];
    return count;
}

static void test_parts(void)
{
    Bar bar = {0}, inner = {0};

    ws_progress_reach(0.5);
    g_assert_cmpfloat(ws_progress_now(), ==, 0);

    WS_WATCH_PROGRESS(show, &bar);
    ws_progress_reach(0.5);
    {
        WS_PROGRESS_PART(0.5);
        ws_progress_reach(0.5);
        g_assert_cmpfloat(bar.done, ==, 0.625);
        ws_progress_advance(0.5);
        ws_progress_reach(0.1);
        ws_progress_reach(NAN);
        g_assert_cmpfloat(bar.done, ==, 0.6875);
    }
    g_assert_cmpfloat(bar.done, ==, 0.75);

    WsProgressWatch watch = ws_progress_watch(show, &inner);
    ws_progress_advance(INFINITY);
    ws_progress_watch_clear(&watch);
    g_assert_true(inner.done == 1 && ws_progress_now() == 0.75);
}

static void test_one_solve(void)
{
    Bar solving = {0}, estimating = {0};
    WsProgressWatch watch = ws_progress_watch(show, &solving);
    g_autoptr(WsSolution) solution = solve("order=4 n-sigma=20 n-tau=auto", WS_METHOD_DIRECT);

    ws_progress_watch_clear(&watch);
    g_assert_cmpint(count_percents(&solving), >, 2 * solution->iterations);

    WS_WATCH_PROGRESS(show, &estimating);
    g_autoptr(WsEstimate) estimate = ws_estimate_new(solution, NULL, NULL);
    g_assert_true(isfinite(estimate->error) && estimating.done > 0.99);
    g_assert_cmpint(count_percents(&estimating), >, 25);
}

static void test_studies(void)
{
    static const WsStudyKind kinds[] = {WS_STUDY_CONVERGENCE, WS_STUDY_FIXED_MESH};
    g_auto(WsParameters) parameters = parameters_of("n-sigma=17 n-tau=auto tau-end=0.05 width=0.3");
    WsStudySettings settings;

    ws_study_settings_init(&settings);
    for (size_t i = 0; i < G_N_ELEMENTS(kinds); i++) {
        Bar bar = {0};
        WS_WATCH_PROGRESS(show, &bar);
        g_autoptr(WsStudy) study = ws_study_run(kinds[i], &parameters, &settings, NULL, NULL);
        g_assert_true(study && bar.done > 0.99);
        g_assert_cmpint(count_percents(&bar), >, 20);
    }
}

typedef struct {
    WsStop stop;
    int results;
    bool moved_first;
} Sweep;

static void count_results(const WsStudy *part, void *data)
{
    Sweep *sweep = data;

    sweep->results = (part->sweep.runs[0].state != WS_RUN_PENDING) +
                     (part->sweep.runs[1].state != WS_RUN_PENDING);
}

static void stop_at_first_move(double done, void *data)
{
    Sweep *sweep = data;

    sweep->moved_first |= sweep->results == 0 && done < 0.5;
    ws_stop_set(&sweep->stop, true);
}

/* Each run would take seconds. */
static void test_sweep_moves_before_its_first_result(void)
{
    g_auto(WsParameters) parameters = parameters_of("order=4 n-sigma=250 n-tau=auto");
    WsStudySettings settings;
    Sweep sweep = {0};
    WS_WATCH_PROGRESS(stop_at_first_move, &sweep);

    ws_study_settings_init(&settings);
    g_assert_true(ws_sweep_range_parse(&settings.vary, "tension=5e3:6e3:2", NULL));
    g_assert_null(ws_study_run(
        WS_STUDY_SWEEP, &parameters, &settings,
        &(WsStudyObserver){.stop = &sweep.stop, .report = count_results, .data = &sweep}, NULL));
    g_assert_true(sweep.moved_first);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/progress/parts", test_parts);
    g_test_add_func("/progress/one-solve", test_one_solve);
    g_test_add_func("/progress/studies", test_studies);
    g_test_add_func("/progress/sweep-moves-before-its-first-result",
                    test_sweep_moves_before_its_first_result);
    return g_test_run();
}
