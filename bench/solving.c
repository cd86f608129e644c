#include "solving.h"

#include "leapfrog.h"
#include "measure.h"
#include "report.h"
#include "solver/methods/march.h"
#include "support.h"

#include <math.h>

typedef struct {
    WsParameters parameters;
    WsMethod method;
    WsProblem *problem;
    double *memory; /* for the kernels, touched beforehand */
} Case;

static const char *name_of(WsMethod method)
{
    return ws_choice_find(ws_method_choices, (int)method)->name;
}

static void run_solver(const void *data)
{
    const Case *c = data;
    g_autoptr(WsSolution) solution = ws_solve(&c->parameters, c->method, NULL, NULL);

    g_assert_true(solution && ws_status_is_trusted(solution->verdict.status));
}

static double solver_seconds(const char *parameters, WsMethod method)
{
    return bench_time(run_solver, &(Case){parameters_of(parameters), .method = method});
}

/* The time with `changes` made to `base`, over that without. */
static void report_change(const char *what, const char *base, const char *changes, WsMethod method,
                          Target target)
{
    g_autofree char *changed = g_strconcat(base, " ", changes, NULL);
    g_autofree char *name = g_strdup_printf("%s, %s", what, name_of(method));

    report(name, base,
           bench_ratio(run_solver, &(Case){parameters_of(changed), .method = method}, run_solver,
                       &(Case){parameters_of(base), .method = method}),
           "×", target);
}

void bench_published(const char *baseline)
{
    static const double targets[2][2] = {{20, 3000}, {10, 300}};

    for (int i = 0; i < 2; i++) {
        const char *parameters = i ? "order=4" : "order=2";
        g_autofree char *command =
            baseline ? g_strdup_printf("%s --order %d", baseline, 2 + 2 * i) : NULL;
        const double slow = command ? bench_time_command(command) : NAN;
        if (command)
            report("baseline", parameters, 1e3 * slow, "ms", NO_TARGET);
        for (WsMethod method = WS_METHOD_MINIMIZE; method <= WS_METHOD_DIRECT; method++) {
            const double seconds = solver_seconds(parameters, method);
            report(name_of(method), parameters, 1e3 * seconds, "ms", NO_TARGET);
            if (command)
                report("  faster than the baseline", NULL, slow / seconds, "×",
                       AT_LEAST(targets[i][method]));
        }
    }
    /* A third of the 70 that the flat operator takes. */
    report_change("T = 1000 over the published case", "order=4", "tension=1000 n-tau=auto",
                  WS_METHOD_MINIMIZE, AT_MOST(23));
}

static void run_march(const void *data)
{
    const Case *c = data;
    g_autoptr(WsMarch) march = ws_march_new(c->problem, c->memory);

    for (int row = 1; row < c->parameters.n_tau; row++)
        ws_march_iterate(march);
}

static void run_leapfrog(const void *data)
{
    const Case *c = data;
    g_autofree double *fresh = c->memory ? NULL : g_new(double, ws_problem_points(c->problem));

    (c->parameters.dimensions == 1 ? bench_leapfrog : bench_leapfrog_membrane)(
        c->memory ? c->memory : fresh, c->parameters.n_tau, c->parameters.n_sigma, 0.6);
}

void bench_march(void)
{
    static const char *const grids[] = {"n-tau=640 n-sigma=384", "n-tau=2000 n-sigma=1200",
                                        "dimensions=2 n-tau=104 n-sigma=48",
                                        "dimensions=2 n-tau=224 n-sigma=103"};

    for (size_t i = 0; i < G_N_ELEMENTS(grids); i++) {
        Case c = {parameters_of(grids[i]), .method = WS_METHOD_DIRECT};
        g_autoptr(WsProblem) problem = ws_problem_new(&c.parameters, NULL);

        c.problem = problem;
        const double whole = bench_ratio(run_solver, &c, run_leapfrog, &c);
        g_autofree double *memory = ws_state_new(problem);
        c.memory = memory;
        report("march over leapfrog", grids[i], bench_ratio(run_march, &c, run_leapfrog, &c), "×",
               AT_MOST(6));
        report("  a whole solve over leapfrog", NULL, whole, "×",
               c.parameters.dimensions == 1 ? AT_MOST(15) : NO_TARGET);
        report("  which takes", NULL, 1e3 * bench_time(run_solver, &c), "ms", NO_TARGET);
    }
}

static const struct {
    const char *small, *large;
    WsMethod method;
    double most;
} tenfold[] = {
    {"n-tau=640 n-sigma=384", "n-tau=2024 n-sigma=1214", WS_METHOD_DIRECT, 13},
    {"n-tau=80 n-sigma=48", "n-tau=253 n-sigma=152", WS_METHOD_MINIMIZE, 13},
    {"n-tau=160 n-sigma=96", "n-tau=506 n-sigma=304", WS_METHOD_MINIMIZE, 13},
    {"n-tau=160 n-sigma=96 order=4", "n-tau=506 n-sigma=304 order=4", WS_METHOD_DIRECT, 25},
    {"n-tau=160 n-sigma=96 order=4", "n-tau=506 n-sigma=304 order=4", WS_METHOD_MINIMIZE, 25},
    {"n-tau=104 n-sigma=48 dimensions=2", "n-tau=226 n-sigma=103 dimensions=2", WS_METHOD_DIRECT,
     13},
};

void bench_growth(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(tenfold); i++)
        report_change("time, 10x points", tenfold[i].small, tenfold[i].large, tenfold[i].method,
                      AT_MOST(tenfold[i].most));
}

static double solver_bytes(const char *parameters, WsMethod method)
{
    return bench_memory(run_solver, &(Case){parameters_of(parameters), .method = method});
}

void bench_memory_growth(void)
{
    static const struct {
        const char *parameters;
        WsMethod method;
        double most;
    } limits[] = {
        {"n-tau=5120 n-sigma=3125", WS_METHOD_DIRECT, 1500},
        {"n-tau=5120 n-sigma=3125 maps=both tau-end=0.4", WS_METHOD_DIRECT, 1500},
        {"n-tau=430 n-sigma=192 dimensions=2", WS_METHOD_DIRECT, 1500},
        {"n-tau=16 n-sigma=1000 dimensions=2 tau-end=0.003", WS_METHOD_DIRECT, 1500},
        {"n-tau=1000 n-sigma=500 order=4", WS_METHOD_MINIMIZE, 2000},
        {"n-tau=1000 n-sigma=500 order=4 maps=both", WS_METHOD_MINIMIZE, 2000},
        {"n-tau=134 n-sigma=61 order=4 dimensions=2", WS_METHOD_MINIMIZE, 2000},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(tenfold); i++) {
        g_autofree char *name =
            g_strconcat("memory, 10x points, ", name_of(tenfold[i].method), NULL);
        report(name, tenfold[i].small,
               solver_bytes(tenfold[i].large, tenfold[i].method) /
                   solver_bytes(tenfold[i].small, tenfold[i].method),
               "×", AT_MOST(11));
    }
    for (size_t i = 0; i < G_N_ELEMENTS(limits); i++) {
        g_autofree char *name =
            g_strconcat("memory at the limit, ", name_of(limits[i].method), NULL);
        report(name, limits[i].parameters,
               solver_bytes(limits[i].parameters, limits[i].method) / 1e6, "MB",
               AT_MOST(limits[i].most));
    }
}

/* The first of grids 5 % apart whose error from d'Alembert's solution is at most 1 %. */
static WsParameters accurate_grid(const char *maps, int n_sigma)
{
    for (;; n_sigma += n_sigma / 20) {
        g_autofree char *changes =
            g_strdup_printf("width=0.02 tension=1e12 n-tau=auto maps=%s n-sigma=%d", maps, n_sigma);
        g_autoptr(WsSolution) solution = solve(changes, WS_METHOD_DIRECT);
        if (dalembert_error(solution) <= 0.01) {
            g_autofree char *grid = g_strdup_printf("maps=%s n-tau=%d n-sigma=%d", maps,
                                                    solution->parameters.n_tau, n_sigma);
            report("error at width 0.02", grid, 100 * dalembert_error(solution), "%", NO_TARGET);
            return solution->parameters;
        }
    }
}

void bench_both_maps(void)
{
    static const char *const grids[] = {"n-tau=94 n-sigma=48", "n-tau=188 n-sigma=96",
                                        "n-tau=760 n-sigma=384", "n-tau=2400 n-sigma=1200"};

    for (size_t i = 0; i < G_N_ELEMENTS(grids); i++)
        report_change("both maps over the time map", grids[i], "maps=both", WS_METHOD_DIRECT,
                      AT_MOST(2));

    const Case fixed = {accurate_grid("time", 800), .method = WS_METHOD_DIRECT};
    const Case both = {accurate_grid("both", 100), .method = WS_METHOD_DIRECT};
    report("fixed mesh over both maps, to 1 %", NULL,
           bench_ratio(run_solver, &fixed, run_solver, &both), "×", AT_LEAST(10));
}

void bench_walls(void)
{
    static const char *const grids[] = {"n-tau=100 n-sigma=48",
                                        "n-tau=320 n-sigma=192 tau-end=0.38"};

    for (int order = 2; order <= 4; order += 2)
        for (size_t i = 0; i < G_N_ELEMENTS(grids); i++)
            for (WsMethod method = WS_METHOD_MINIMIZE; method <= WS_METHOD_DIRECT; method++) {
                g_autofree char *free_walls =
                    g_strdup_printf("%s order=%d left=free right=free", grids[i], order);
                report_change("absorbing over free walls", free_walls,
                              "left=absorbing right=absorbing", method,
                              AT_MOST(order == 2 ? 1.5 : 3));
            }
}
