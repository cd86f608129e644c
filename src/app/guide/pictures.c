#include "app/guide/pictures.h"

#include "app/guide/thumbnail.h"
#include "app/widgets.h"

typedef struct {
    char *key;
    WsDocument *document;
    bool dark;
    int scale;
    WsStop stop;
} Job;

static GHashTable *textures; /* by key; NULL stands for one that could not be drawn */
static GQueue waiting;       /* mapped GtkPictures */
static Job *running;

static bool is_dark(void)
{
    return adw_style_manager_get_dark(adw_style_manager_get_default());
}

static const WsExample *example_of(GtkWidget *picture)
{
    return g_object_get_data(G_OBJECT(picture), "ws-example");
}

static char *key_of(GtkWidget *picture)
{
    return g_strdup_printf("%s %d %d", example_of(picture)->name, is_dark(),
                           gtk_widget_get_scale_factor(picture));
}

static void job_free(void *data)
{
    Job *job = data;

    g_free(job->key);
    ws_document_free(job->document);
    g_free(job);
}

static void draw_on_thread(GTask *task, void *source G_GNUC_UNUSED, void *data,
                           GCancellable *cancellable G_GNUC_UNUSED)
{
    const Job *job = data;

    g_task_return_pointer(task, ws_thumbnail_new(job->document, job->dark, job->scale, &job->stop),
                          (GDestroyNotify)cairo_surface_destroy);
}

static void serve(void);

static void on_drawn(GObject *source G_GNUC_UNUSED, GAsyncResult *result, void *data G_GNUC_UNUSED)
{
    cairo_surface_t *image = g_task_propagate_pointer(G_TASK(result), NULL);

    if (image || !ws_stop_requested(&running->stop))
        g_hash_table_insert(textures, g_strdup(running->key), image ? ws_texture_new(image) : NULL);
    g_clear_pointer(&image, cairo_surface_destroy);
    running = NULL;
    serve();
}

static void start(GtkWidget *picture)
{
    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_drawn, NULL);

    running = g_new(Job, 1);
    *running = (Job){.key = key_of(picture),
                     .document = ws_example_load(example_of(picture)->name, NULL),
                     .dark = is_dark(),
                     .scale = gtk_widget_get_scale_factor(picture)};
    g_task_set_task_data(task, running, job_free);
    g_task_run_in_thread(task, draw_on_thread);
}

/* Hands out what is drawn, and starts on the first picture that is not. */
static void serve(void)
{
    for (GList *link = waiting.head, *next = NULL; link; link = next) {
        g_autofree char *key = key_of(link->data);
        void *texture = NULL;
        next = link->next;
        if (g_hash_table_lookup_extended(textures, key, NULL, &texture)) {
            if (texture)
                gtk_picture_set_paintable(link->data, texture);
            g_queue_delete_link(&waiting, link);
        }
    }
    if (waiting.head && !running)
        start(waiting.head->data);
}

/* A study takes many solves, and so waits behind the single runs. */
static int compare_cost(const void *a, const void *b, void *data G_GNUC_UNUSED)
{
    const bool a_is_study = g_object_get_data(G_OBJECT(a), "ws-study"),
               b_is_study = g_object_get_data(G_OBJECT(b), "ws-study");

    return a_is_study && !b_is_study ? 1 : -1;
}

static void ask(GtkWidget *picture)
{
    if (!gtk_widget_get_mapped(picture) || g_queue_find(&waiting, picture))
        return;
    g_queue_insert_sorted(&waiting, picture, compare_cost, NULL);
    serve();
}

static void withdraw(GtkWidget *picture)
{
    g_queue_remove(&waiting, picture);
    if (running && !waiting.head)
        ws_stop_set(&running->stop, true);
}

GtkWidget *ws_example_picture_new(const WsExample *example)
{
    g_autoptr(WsDocument) document = ws_example_load(example->name, NULL);
    g_autoptr(GdkPaintable) blank =
        gdk_paintable_new_empty(WS_THUMBNAIL_WIDTH, WS_THUMBNAIL_HEIGHT);
    GtkWidget *picture = g_object_new(GTK_TYPE_PICTURE, "paintable", blank, "content-fit",
                                      GTK_CONTENT_FIT_COVER, "overflow", GTK_OVERFLOW_HIDDEN,
                                      "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);

    if (!textures)
        textures = g_hash_table_new(g_str_hash, g_str_equal);
    g_object_set_data(G_OBJECT(picture), "ws-example", (void *)example);
    g_object_set_data(G_OBJECT(picture), "ws-study",
                      ws_view_is_study(document->view.view) ? picture : NULL);
    g_signal_connect_after(picture, "map", G_CALLBACK(ask), NULL);
    g_signal_connect(picture, "notify::scale-factor", G_CALLBACK(ask), NULL);
    g_signal_connect(picture, "unmap", G_CALLBACK(withdraw), NULL);
    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark", G_CALLBACK(ask),
                            picture, G_CONNECT_SWAPPED);
    return picture;
}
