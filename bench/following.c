#include "following.h"

#include "drawing.h"
#include "leapfrog.h"
#include "measure.h"
#include "report.h"
#include "solver/methods/march.h"
#include "solver/waves.h"

#define MOVING "velocity=0.5 center=0.25 tau-end=0.4 tension=1e12"
#define RING                                                                                       \
    "dimensions=2 n-sigma=48 tau-end=0.24 tension=1e12 potential=sine-gordon mass=40 left=free "   \
    "right=free top=free bottom=free formula=4*atan(exp(m*(0.3-sqrt((x-0.5)^2+(y-0.5)^2))))"

typedef struct {
    WsProblem *problem;
    double *state;
} March;

static March march_of(const char *base, const char *changes)
{
    g_autofree char *words = g_strconcat(base, " ", changes, NULL);
    g_auto(WsParameters) parameters = parameters_of(words);
    WsProblem *problem = ws_problem_new(&parameters, NULL);

    return (March){.problem = problem, .state = ws_state_new(problem)};
}

static void march_clear(March *march)
{
    ws_problem_unref(march->problem);
    g_free(march->state);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(March, march_clear)

static void run_march(const void *data)
{
    const March *m = data;
    g_autoptr(WsMarch) march = ws_march_new(m->problem, m->state);

    for (int row = 1; row < m->problem->tau.count; row++)
        ws_march_iterate(march);
}

static void run_leapfrog(const void *data)
{
    const March *m = data;
    const double step = m->problem->t_dot0 * m->problem->tau.spacing;

    bench_leapfrog_sine(m->state, m->problem->tau.count, m->problem->points,
                        step * m->problem->sigma.inverse_spacing, 2500 * step * step);
}

static void report_slider(const char *what, const char *base, const char *changes, double most)
{
    g_autofree char *words = g_strconcat(base, " n-tau=auto ", changes, NULL);

    for (int i = 0; i < 2; i++) {
        g_autofree char *name =
            g_strdup_printf("slider to figures, %s, %s", what, i ? "overview" : "watch");
        report(name, NULL,
               1e3 * bench_page(words, i ? WS_VIEW_OVERVIEW : WS_VIEW_WATCH, 960, 640, true), "ms",
               AT_MOST(most));
    }
}

void bench_solitons(void)
{
    g_auto(March) march = march_of(kink.changes, MOVING " mass=50 n-sigma=400 n-tau=640");

    report("sine-Gordon march over leapfrog", "640 x 400",
           bench_ratio(run_march, &march, run_leapfrog, &march), "×", AT_MOST(4));
    report_slider("kink on 400 points", kink.changes, MOVING " mass=50 n-sigma=400", 16);
}

static void run_solver(const void *parameters)
{
    g_autoptr(WsSolution) solution = ws_solve(parameters, WS_METHOD_DIRECT, NULL, NULL);

    g_assert_true(solution && ws_status_is_trusted(solution->verdict.status));
}

/* The first of grids 5 % apart on which the kink is within 1 %. Its Nτ is left automatic. */
static WsParameters accurate_grid(const char *maps, int n_sigma)
{
    for (;; n_sigma += n_sigma / 20) {
        g_autoptr(WsSolution) solution = solved(
            "%s " MOVING " mass=100 n-tau=auto maps=%s n-sigma=%d", kink.changes, maps, n_sigma);
        const double error = error_against(solution, kink.wave);
        if (error <= 0.01) {
            g_autofree char *grid = g_strdup_printf("maps=%s n-tau=%d n-sigma=%d", maps,
                                                    solution->parameters.n_tau, n_sigma);
            WsParameters parameters = ws_parameters_copy(&solution->parameters);
            report("error of the kink of m = 100", grid, 100 * error, "%", NO_TARGET);
            parameters.n_tau = WS_AUTO;
            return parameters;
        }
    }
}

static void report_point(const char *what, const char *base, const char *grid)
{
    g_autofree char *changes = g_strconcat(grid, " maps=follow", NULL);
    g_autofree char *name = g_strconcat("a point of the march over the time map's, ", what, NULL);
    g_auto(March) following = march_of(base, changes);
    g_auto(March) even = march_of(base, grid);

    report(name, NULL, bench_ratio(run_march, &following, run_march, &even), "×", AT_MOST(3));
}

void bench_following(void)
{
    g_auto(WsParameters) even = accurate_grid("time", 700);
    g_auto(WsParameters) following = accurate_grid("follow", 60);
    g_autoptr(WsSolution) solution = ws_solve(&following, WS_METHOD_DIRECT, NULL, NULL);

    report("fixed mesh over following, to 1 %", NULL,
           bench_ratio(run_solver, &even, run_solver, &following), "×", AT_LEAST(3));
    report("automatic Nτ over the same given", NULL,
           bench_ratio(run_solver, &following, run_solver, &solution->parameters), "×", AT_MOST(2));
    report_point("kink on 96", kink.changes, MOVING " mass=50 n-sigma=96 n-tau=2000");
    report_point("kink on 384", kink.changes,
                 MOVING " mass=50 n-sigma=384 n-tau=2000 tau-end=0.08");
    report_point("ring on 48 x 48", RING, "n-tau=600");
    report_point("U = 0, on 96", "width=0.03 n-sigma=96 tension=1e12", "n-tau=1000");
    report_slider("kink on 96 points", kink.changes, MOVING " mass=50 n-sigma=96 maps=follow", 16);
    report_slider("ring on 48 x 48", RING, "maps=follow", 150);
}
