#include "tolerance.h"

#include "measure.h"
#include "report.h"
#include "solver/estimate/tolerance.h"
#include "support.h"

static void search(const void *parameters)
{
    ws_estimate_unref(ws_solve_to_tolerance(parameters, WS_METHOD_DIRECT, NULL, NULL));
}

static void solve_and_estimate(const void *parameters)
{
    g_autoptr(WsSolution) solution = ws_solve(parameters, WS_METHOD_DIRECT, NULL, NULL);

    ws_estimate_unref(ws_estimate_new(solution, NULL, NULL));
}

void bench_tolerance(void)
{
    static const char *const cases[] = {
        "tolerance=0.01",
        "tolerance=0.001",
        "tolerance=0.001 order=4",
        "tolerance=0.01 maps=both width=0.03",
        "tolerance=0.01 amplitude=0 left=driven right=absorbing",
        "tolerance=0.01 maps=follow potential=double-well mass=50 velocity=0.5 center=0.25 left=free right=free tension=1e12 formula=tanh(m*(x-center)/sqrt(1-v^2))",
        "tolerance=0.03 dimensions=2 t-dot=1",
        "tolerance=0.03 dimensions=2 t-dot=1 maps=follow order=4",
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(WsParameters) parameters = parameters_of(cases[i]);
        g_autoptr(WsSolution) chosen = ws_solve_as_asked(&parameters, NULL, NULL, NULL);
        WsParameters last = chosen->parameters; /* borrows the shape */

        last.n_tau = WS_AUTO;
        report("search / last solve with its estimate", cases[i],
               bench_ratio(search, &parameters, solve_and_estimate, &last), "×", AT_MOST(3));
    }
}
