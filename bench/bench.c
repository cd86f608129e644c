/* Speed and memory, as ratios measured in one run. docs/performance.md explains each row. */
#include "drawing.h"
#include "leapfrog.h"
#include "measure.h"
#include "solver/methods/march.h"
#include "stopping.h"
#include "support.h"

#include <math.h>
#include <stdio.h>

typedef struct {
    WsParameters parameters;
    WsMethod method;
    WsProblem *problem;
    double *memory; /* for the kernels, touched beforehand */
} Case;

static void report(const char *name, double value, const char *unit, const char *relation,
                   double target)
{
    const bool met = g_str_equal(relation, "≥") ? value >= target : value <= target;

    printf("%-68s %10.2f %-3s", name, value, unit);
    if (*relation && isfinite(value))
        printf("  target %s %g  %s", relation, target, met ? "met" : "MISSED");
    putchar('\n');
    fflush(stdout);
}

static void report_case(const char *what, const char *parameters, double value, const char *unit,
                        const char *relation, double target)
{
    g_autofree char *name = g_strdup_printf("%s [%s]", what, parameters);

    report(name, value, unit, relation, target);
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

static double solver_bytes(const char *parameters, WsMethod method)
{
    return bench_memory(run_solver, &(Case){parameters_of(parameters), .method = method});
}

static void against_baseline(const char *baseline)
{
    static const double targets[2][2] = {{20, 3000}, {10, 300}};

    for (int i = 0; i < 2; i++) {
        const char *parameters = i ? "order=4" : "order=2";
        g_autofree char *command =
            baseline ? g_strdup_printf("%s --order %d", baseline, 2 + 2 * i) : NULL;
        const double slow = command ? bench_time_command(command) : NAN;
        if (command)
            report_case("baseline", parameters, 1e3 * slow, "ms", "", 0);
        for (WsMethod method = WS_METHOD_MINIMIZE; method <= WS_METHOD_DIRECT; method++) {
            const double seconds = solver_seconds(parameters, method);
            report_case(ws_choice_find(ws_method_choices, (int)method)->name, parameters,
                        1e3 * seconds, "ms", "", 0);
            if (command)
                report("  faster than the baseline", slow / seconds, "×", "≥", targets[i][method]);
        }
    }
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

    bench_leapfrog(c->memory ? c->memory : fresh, c->parameters.n_tau, c->parameters.n_sigma, 0.75);
}

static void against_leapfrog(const char *parameters)
{
    Case c = {parameters_of(parameters), .method = WS_METHOD_DIRECT};
    g_autoptr(WsProblem) problem = ws_problem_new(&c.parameters, NULL);

    c.problem = problem;
    const double whole = bench_time(run_solver, &c), fresh_leapfrog = bench_time(run_leapfrog, &c);
    g_autofree double *memory = ws_state_new(problem);
    c.memory = memory;
    report_case("march over leapfrog", parameters,
                bench_time(run_march, &c) / bench_time(run_leapfrog, &c), "×", "≤", 6);
    report("  with allocation, measures and verdict", whole / fresh_leapfrog, "×", "", 0);
    report("  which take", 1e3 * whole, "ms", "", 0);
}

static const struct {
    const char *small, *large;
    WsMethod method;
    double most;
} tenfold[] = {
    {"n-tau=640 n-sigma=384", "n-tau=2024 n-sigma=1214", WS_METHOD_DIRECT, 13},
    {"n-tau=80 n-sigma=48", "n-tau=253 n-sigma=152", WS_METHOD_MINIMIZE, 13},
    {"n-tau=160 n-sigma=96", "n-tau=506 n-sigma=304", WS_METHOD_MINIMIZE, 13},
    {"n-tau=80 n-sigma=48 order=4", "n-tau=253 n-sigma=152 order=4", WS_METHOD_DIRECT, 25},
    {"n-tau=80 n-sigma=48 order=4", "n-tau=253 n-sigma=152 order=4", WS_METHOD_MINIMIZE, 25},
    {"n-tau=160 n-sigma=96 order=4", "n-tau=506 n-sigma=304 order=4", WS_METHOD_DIRECT, 25},
    {"n-tau=160 n-sigma=96 order=4", "n-tau=506 n-sigma=304 order=4", WS_METHOD_MINIMIZE, 25},
};

static void report_tenfold(const char *what, size_t i, double ratio, double most)
{
    g_autofree char *name =
        g_strdup_printf("%s, 10x points, %s", what,
                        ws_choice_find(ws_method_choices, (int)tenfold[i].method)->name);

    report_case(name, tenfold[i].small, ratio, "×", "≤", most);
}

static void memory(void)
{
    for (size_t i = 0; i < G_N_ELEMENTS(tenfold); i++)
        report_tenfold("memory", i,
                       solver_bytes(tenfold[i].large, tenfold[i].method) /
                           solver_bytes(tenfold[i].small, tenfold[i].method),
                       11);
    report("memory of the march, 16 million points",
           solver_bytes("n-tau=5120 n-sigma=3125", WS_METHOD_DIRECT) / 1e6, "MB", "≤", 1500);
    report("memory of the minimizer, order 4, 500,000 points",
           solver_bytes("n-tau=1000 n-sigma=500 order=4", WS_METHOD_MINIMIZE) / 1e6, "MB", "≤",
           2000);
}

static void drawing(void)
{
    for (WsView view = WS_VIEW_OVERVIEW; ws_view_is_page(view); view++)
        report_case("slider to figures, 160 x 96 points, 960 x 640 pixels",
                    ws_choice_find(ws_view_choices, (int)view)->name,
                    1e3 * bench_page("n-tau=160 n-sigma=96", view, 960, 640, true), "ms", "≤", 16);
    report("the same for the overview, 1240 x 850 pixels",
           1e3 * bench_page("n-tau=160 n-sigma=96", WS_VIEW_OVERVIEW, 1240, 850, true), "ms", "≤",
           16);
    report("drawing 5120 x 3125 points over drawing 640 x 384",
           bench_page("n-tau=5120 n-sigma=3125", WS_VIEW_OVERVIEW, 960, 640, false) /
               bench_page("n-tau=640 n-sigma=384", WS_VIEW_OVERVIEW, 960, 640, false),
           "×", "", 0);
}

static void stopping(void)
{
    static const struct {
        const char *parameters;
        WsMethod method;
        double span;
    } cases[] = {
        {"n-tau=5120 n-sigma=3125", WS_METHOD_DIRECT, 0.4},
        {"n-tau=506 n-sigma=304", WS_METHOD_MINIMIZE, 0.3},
        {"n-tau=1000 n-sigma=500", WS_METHOD_MINIMIZE, 1},
        {"n-tau=320 n-sigma=192 order=4", WS_METHOD_MINIMIZE, 1.5},
        {"n-tau=1000 n-sigma=500 order=4", WS_METHOD_DIRECT, 1.5},
        {"n-tau=250 n-sigma=2000 order=4 tau-end=0.02", WS_METHOD_DIRECT, 1},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        report_case("longest stop", cases[i].parameters,
                    1e3 * bench_stopping(cases[i].parameters, cases[i].method, cases[i].span), "ms",
                    "≤", 100);
}

int main(int argc, char **argv)
{
    g_autofree char *baseline = NULL, *only = NULL;
    const GOptionEntry entries[] = {{"baseline", 0, 0, G_OPTION_ARG_FILENAME, &baseline,
                                     "A command that solves the published case, and takes --order",
                                     "COMMAND"},
                                    {"only", 0, 0, G_OPTION_ARG_STRING, &only,
                                     "memory, solvers, march, growth, drawing or stopping", "PART"},
                                    {0}};
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_autoptr(GError) error = NULL;

    g_option_context_add_main_entries(context, entries, NULL);
    if (!g_option_context_parse(context, &argc, &argv, &error)) {
        g_printerr("%s\n", error->message);
        return 2;
    }
    /* Memory comes first, while this process is still small. */
    if (!only || g_str_equal(only, "memory"))
        memory();
    if (!only || g_str_equal(only, "solvers"))
        against_baseline(baseline);
    for (int i = 0; i < 2 && (!only || g_str_equal(only, "march")); i++)
        against_leapfrog(i ? "n-tau=2000 n-sigma=1200" : "n-tau=640 n-sigma=384");
    for (size_t i = 0; i < G_N_ELEMENTS(tenfold) && (!only || g_str_equal(only, "growth")); i++)
        report_tenfold("time", i,
                       solver_seconds(tenfold[i].large, tenfold[i].method) /
                           solver_seconds(tenfold[i].small, tenfold[i].method),
                       tenfold[i].most);
    if (!only || g_str_equal(only, "drawing"))
        drawing();
    if (!only || g_str_equal(only, "stopping"))
        stopping();
    return 0;
}
