#include "solver/shared.h"

#include "solver/verdict/verdict.h"

const WsForecast *ws_shared_forecast(WsShared *shared, const WsProblem *problem)
{
    if (!shared->forecast) {
        shared->forecast = g_new(WsForecast, 1);
        *shared->forecast = ws_forecast(problem, shared->stop);
    }
    return shared->forecast;
}

void ws_shared_judge(WsShared *shared, const WsProblem *problem, WsSolution *solution)
{
    ws_judge(solution,
             ws_verdict_needs_forecast(solution) ? ws_shared_forecast(shared, problem) : NULL,
             shared->stop);
}

void ws_shared_clear(WsShared *shared)
{
    ws_mode_cache_clear(&shared->modes);
    g_clear_pointer(&shared->forecast, g_free);
}
