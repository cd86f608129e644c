#include "solver/estimate/tolerance.h"

#include "base/error.h"
#include "solver/estimate/refinement.h"
#include "solver/estimate/shortfall.h"
#include "solver/run.h"

WsEstimate *ws_solve_to_tolerance(const WsParameters *parameters, WsMethod method,
                                  const WsStop *stop, GError **error)
{
    g_auto(WsRefinement) found = {0};

    if (!ws_refine(&found, parameters, (WsAllowance){.method = method, .share = 1}, stop, error))
        return NULL;
    if (ws_estimate_falls_short(found.best) &&
        ws_status_is_trusted(found.best->solution->verdict.status))
        ws_advise_on_shortfall(found.best, method, stop);
    if (ws_stop_requested(stop)) {
        ws_set_stopped_error(error);
        return NULL;
    }
    return g_steal_pointer(&found.best);
}

WsSolution *ws_solve_as_asked(const WsParameters *parameters, bool *falls_short, const WsStop *stop,
                              GError **error)
{
    g_auto(WsRefinement) found = {0};

    if (parameters->tolerance == 0)
        return ws_solve(parameters, WS_METHOD_DIRECT, stop, error);
    if (!ws_refine(&found, parameters, (WsAllowance){.method = WS_METHOD_DIRECT, .share = 1}, stop,
                   error))
        return NULL;
    if (falls_short)
        *falls_short = ws_estimate_falls_short(found.best);
    return ws_solution_ref(found.best->solution);
}
