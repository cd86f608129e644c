#include "app/state/reading.h"

#include "io/document-file.h"
#include "io/fields/netcdf-read.h"

typedef struct {
    WsReading reading;
    void (*done)(WsReading *reading, void *data);
    void *data;
} Request;

static void read_file(GTask *task, void *owner G_GNUC_UNUSED, void *data,
                      GCancellable *cancellable G_GNUC_UNUSED)
{
    WsReading *reading = data;

    if (reading->is_table)
        reading->table = ws_table_open(reading->path, &reading->error);
    else
        reading->document = ws_document_load(reading->path, reading->notices, &reading->error);
    reading->holds_fields = reading->document && ws_file_is_netcdf(reading->path);
    if (reading->table)
        reading->shape = ws_table_shape(reading->table, NULL, &reading->report, NULL);
    g_task_return_boolean(task, TRUE);
}

static void on_read(GObject *owner G_GNUC_UNUSED, GAsyncResult *result, void *data)
{
    g_autofree Request *request = data;
    WsReading *reading = &request->reading;

    if (g_task_propagate_boolean(G_TASK(result), NULL))
        request->done(reading, request->data);
    g_free(reading->path);
    g_ptr_array_unref(reading->notices);
    g_clear_pointer(&reading->document, ws_document_free);
    g_clear_pointer(&reading->table, ws_table_free);
    ws_table_report_clear(&reading->report);
    ws_shape_unref(reading->shape);
    g_clear_error(&reading->error);
}

void ws_read_later(const char *path, bool is_table, void *owner, GCancellable *cancellable,
                   void (*done)(WsReading *reading, void *data), void *data)
{
    Request *request = g_new(Request, 1);
    g_autoptr(GTask) task = g_task_new(owner, cancellable, on_read, request);

    *request = (Request){
        {g_strdup(path), is_table, .notices = g_ptr_array_new_with_free_func(g_free)}, done, data};
    g_task_set_task_data(task, &request->reading, NULL);
    g_task_run_in_thread(task, read_file);
}
