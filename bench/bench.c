/* Speed and memory, as ratios measured in one run. docs/performance.md explains each row. */
#include "base/system.h"
#include "csv.h"
#include "drawing.h"
#include "following.h"
#include "formulas.h"
#include "report.h"
#include "solving.h"
#include "stopping.h"
#include "tolerance.h"

static void drawing(void)
{
    static const char *const grids[] = {"n-tau=160 n-sigma=96", "maps=both n-tau=188 n-sigma=96",
                                        "dimensions=2 n-tau=auto clock=balanced"};

    for (size_t i = 0; i < G_N_ELEMENTS(grids); i++)
        for (WsView view = WS_VIEW_OVERVIEW; view < WS_VIEW_CHOSEN; view++) {
            g_autofree char *name =
                g_strconcat("slider to figures, 960 x 640, ",
                            ws_choice_find(ws_view_choices, (int)view)->name, NULL);
            report(name, grids[i], 1e3 * bench_page(grids[i], view, 960, 640, true), "ms",
                   AT_MOST(16));
        }
    report("slider to figures, 1240 x 850, overview", grids[0],
           1e3 * bench_page(grids[0], WS_VIEW_OVERVIEW, 1240, 850, true), "ms", AT_MOST(16));
    report("drawing 5120 x 3125 points over 640 x 384", NULL,
           bench_page("n-tau=5120 n-sigma=3125", WS_VIEW_OVERVIEW, 960, 640, false) /
               bench_page("n-tau=640 n-sigma=384", WS_VIEW_OVERVIEW, 960, 640, false),
           "×", NO_TARGET);
}

static void files(void)
{
    const char *grid = "n-sigma=300 n-tau=auto";

    report("fields CSV, faster than numpy.savetxt", grid, bench_csv_against_numpy(grid), "×",
           AT_LEAST(4));
    report("NetCDF, faster than the CSV", grid, bench_format_against_csv(grid, "fields.nc"), "×",
           AT_LEAST(1));
    report("VTK, faster than the CSV", grid, bench_format_against_csv(grid, "fields.vts"), "×",
           AT_LEAST(1));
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
        {"n-tau=250 n-sigma=2000 order=4 tau-end=0.02", WS_METHOD_DIRECT, 0.5},
        {"n-tau=430 n-sigma=192 dimensions=2", WS_METHOD_DIRECT, 0.2},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        report("longest stop", cases[i].parameters,
               1e3 * bench_stopping(cases[i].parameters, cases[i].method, cases[i].span), "ms",
               AT_MOST(100));
        report("  longest from a change to its result", NULL,
               1e3 * bench_takeover(cases[i].parameters, cases[i].method, cases[i].span), "ms",
               AT_MOST(100));
    }
}

/* Memory comes first, while this process is still small. */
static const struct {
    const char *name;
    void (*run)(void);
} parts[] = {{"memory", bench_memory_growth},
             {"march", bench_march},
             {"growth", bench_growth},
             {"maps", bench_both_maps},
             {"walls", bench_walls},
             {"formulas", bench_formulas},
             {"solitons", bench_solitons},
             {"following", bench_following},
             {"tolerance", bench_tolerance},
             {"drawing", drawing},
             {"files", files},
             {"stopping", stopping}};

int main(int argc, char **argv)
{
    g_autofree char *baseline = NULL, *only = NULL;
    const GOptionEntry entries[] = {
        {"baseline", 0, 0, G_OPTION_ARG_FILENAME, &baseline,
         "A command that solves the published case, and takes --order", "COMMAND"},
        {"only", 0, 0, G_OPTION_ARG_STRING, &only,
         "memory, solvers, march, growth, maps, walls, formulas, solitons, following, tolerance, drawing, files or stopping",
         "PART"},
        {0}};
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_autoptr(GError) error = NULL;

    ws_system_tune_allocator();
    g_option_context_add_main_entries(context, entries, NULL);
    if (!g_option_context_parse(context, &argc, &argv, &error)) {
        g_printerr("%s\n", error->message);
        return 2;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
        if (!only || g_str_equal(only, parts[i].name))
            parts[i].run();
    if (!only || g_str_equal(only, "solvers"))
        bench_published(baseline);
    return 0;
}
