#include "app/state/courier.h"

#include <gio/gio.h>

struct WsCourier {
    GSource source;
    WsWorker *worker;
    void (*deliver)(const GPtrArray *news, void *data); /* NULL once it is freed */
    void *data;
};

static gboolean dispatch(GSource *source, GSourceFunc callback G_GNUC_UNUSED,
                         void *data G_GNUC_UNUSED)
{
    const WsCourier *courier = (WsCourier *)source;

    g_source_set_ready_time(source, -1);
    g_autoptr(GPtrArray) news = courier->deliver ? ws_worker_take_news(courier->worker) : NULL;
    if (news && news->len > 0)
        courier->deliver(news, courier->data);
    return G_SOURCE_CONTINUE;
}

static void wake(void *source)
{
    g_source_set_ready_time(source, 0);
}

WsCourier *ws_courier_new(void (*deliver)(const GPtrArray *news, void *data), void *data)
{
    static GSourceFuncs functions = {.dispatch = dispatch};
    WsCourier *courier = (WsCourier *)g_source_new(&functions, sizeof(WsCourier));

    courier->worker = ws_worker_new(wake, courier);
    courier->deliver = deliver;
    courier->data = data;
    g_source_attach(&courier->source, NULL);
    return courier;
}

static void join_worker(GTask *task, void *owner G_GNUC_UNUSED, void *worker,
                        GCancellable *cancellable G_GNUC_UNUSED)
{
    ws_worker_free(worker);
    g_task_return_boolean(task, TRUE);
}

static void on_joined(GObject *application, GAsyncResult *result G_GNUC_UNUSED, void *source)
{
    g_source_destroy(source);
    g_source_unref(source);
    if (application)
        g_application_release(G_APPLICATION(application));
}

void ws_courier_free(WsCourier *courier)
{
    GApplication *application = g_application_get_default();
    g_autoptr(GTask) task = g_task_new(application, NULL, on_joined, courier);

    ws_worker_submit(courier->worker, NULL);
    courier->deliver = NULL;
    if (application)
        g_application_hold(application);
    g_task_set_task_data(task, courier->worker, NULL);
    g_task_run_in_thread(task, join_worker);
}

void ws_courier_submit(WsCourier *courier, WsJob *job)
{
    ws_worker_submit(courier->worker, job);
}
