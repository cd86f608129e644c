#include "stopping.h"

#include "support.h"

#define MOMENTS 12

typedef struct {
    WsParameters parameters;
    WsMethod method;
    WsStop stop;
} Attempt;

static void *run(void *data)
{
    const Attempt *attempt = data;
    g_autoptr(WsSolution) solution =
        ws_solve(&attempt->parameters, attempt->method, &attempt->stop, NULL);

    return GINT_TO_POINTER(solution != NULL);
}

double bench_stopping(const char *parameters, WsMethod method, double span)
{
    gint64 longest = 0;

    for (int i = 0; i < MOMENTS; i++) {
        Attempt attempt = {parameters_of(parameters), .method = method};
        GThread *thread = g_thread_new("solve", run, &attempt);
        g_usleep((gulong)(G_USEC_PER_SEC * span * (i + 0.1) / MOMENTS));
        const gint64 asked = g_get_monotonic_time();
        ws_stop_set(&attempt.stop, true);
        g_thread_join(thread);
        longest = MAX(longest, g_get_monotonic_time() - asked);
    }
    return (double)longest / G_USEC_PER_SEC;
}
