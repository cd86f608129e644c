#include "app/window/export.h"

#include "app/window/chooser.h"
#include "app/window/dialogs.h"
#include "app/window/notice.h"
#include "base/error.h"
#include "base/i18n.h"
#include "io/command-line.h"

#define PROGRESS_MS 400

typedef struct {
    WsExportJob *job;
    WsWindow *window;
    bool current; /* the snapshot answered the settings */
    guint timer;
} Export;

static gboolean show_progress(void *data)
{
    const Export *export = data;
    g_autofree char *text =
        g_strdup_printf(_("Exporting, %d %%"), atomic_load(&export->job->percent));

    if (ws_window_is_open(export->window))
        ws_notice_show(export->window->notice, text, "win.cancel-export");
    return G_SOURCE_CONTINUE;
}

static void tell_outcome(const Export *export)
{
    const WsExportJob *job = export->job;

    if (g_error_matches(job->error, WS_ERROR, WS_ERROR_STOPPED)) {
        ws_window_notice(export->window, _("The export was canceled."));
        return;
    }
    if (job->error) {
        ws_dialog_tell(export->window, _("The Export Failed"), job->error->message);
        return;
    }
    if (job->image && ws_window_is_open(export->window)) {
        g_autoptr(GdkTexture) texture = ws_texture_new(job->image);
        gdk_clipboard_set_texture(gtk_widget_get_clipboard(GTK_WIDGET(export->window)), texture);
    }

    g_autofree char *name = g_filename_display_basename(job->path ? job->path : "");
    g_autofree char *done = job->image ? g_strdup(_("Copied the image."))
                                       : g_strdup_printf(job->kind == WS_EXPORT_FRAMES
                                                             ? _("Saved the frames, up to “%s”.")
                                                             : _("Saved “%s”."),
                                                         name);
    g_autofree char *text =
        g_strconcat(done, export->current ? NULL : " ",
                    _("It holds the earlier result that was on the screen."), NULL);
    ws_window_notice(export->window, text);
}

static void on_finished(GObject *window G_GNUC_UNUSED, GAsyncResult *result G_GNUC_UNUSED,
                        void *data)
{
    Export *export = data;

    g_source_remove(export->timer);
    g_ptr_array_remove(export->window->exports, export->job);
    tell_outcome(export);
    ws_export_job_free(export->job);
    g_free(export);
    g_application_release(g_application_get_default());
}

static void run(GTask *task, void *window G_GNUC_UNUSED, void *job,
                GCancellable *cancellable G_GNUC_UNUSED)
{
    ws_export_job_run(job);
    g_task_return_boolean(task, TRUE);
}

void ws_export_start(WsWindow *window, WsExportKind kind, const char *path)
{
    const bool current = ws_session_is_current(window->session);
    WsPicture picture = {ws_session_scene(window->session),
                         current ? ws_session_document(window->session)->title : NULL,
                         WS_DEFAULT_WIDTH, WS_DEFAULT_HEIGHT,
                         .dark = window->preferences.image_dark};
    const bool drawn = kind == WS_EXPORT_IMAGE || kind == WS_EXPORT_PIXELS;

    if (kind == WS_EXPORT_STUDY || (drawn && ws_view_is_study(picture.scene.view.view))
            ? !picture.scene.study
            : !picture.scene.solution) {
        ws_window_notice(window, _("There is no result to export. Solve first."));
        return;
    }
    ws_picture_parse_size(&picture, window->preferences.image_size, NULL);
    ws_page_view_copy_zooms(window->page, &picture);

    Export *export = g_new(Export, 1);
    g_autoptr(GTask) task = g_task_new(window, NULL, on_finished, export);
    *export = (Export){ws_export_job_new(kind, &picture, path), window, current,
                       .timer = g_timeout_add(PROGRESS_MS, show_progress, export)};
    g_ptr_array_add(window->exports, export->job);
    /* Closing the window does not cut a file short. */
    g_application_hold(g_application_get_default());
    g_task_set_task_data(task, export->job, NULL);
    g_task_run_in_thread(task, run);
}

void ws_export_cancel(WsWindow *window)
{
    for (guint i = 0; i < window->exports->len; i++)
        ws_stop_set(&((WsExportJob *)window->exports->pdata[i])->stop, true);
}

static void on_chosen(WsWindow *window, const char *path, int kind)
{
    ws_export_start(window, (WsExportKind)kind, path);
}

static const char *view_name(WsWindow *window)
{
    return ws_choice_find(ws_view_choices, (int)ws_session_document(window->session)->view.view)
        ->name;
}

void ws_export_image(WsWindow *window, const char *format)
{
    static const char *const suffixes[][4] = {
        {"png", "svg", "pdf"}, {"svg", "png", "pdf"}, {"pdf", "png", "svg"}};
    const int first = g_str_equal(format, "svg") ? 1 : g_str_equal(format, "pdf") ? 2 : 0;

    ws_chooser_show(window, &(WsChooser){_("Export Image"), _("Images"), suffixes[first], true,
                                         view_name(window), on_chosen, WS_EXPORT_IMAGE});
}

void ws_export_frames(WsWindow *window)
{
    static const char *const suffixes[] = {"png", NULL};

    ws_chooser_show(window, &(WsChooser){_("Export Frames"), _("Images"), suffixes, true, "frame",
                                         on_chosen, WS_EXPORT_FRAMES});
}

static void export_table(WsWindow *window, const char *title, const char *name, WsExportKind kind)
{
    static const char *const suffixes[] = {"csv", NULL};

    ws_chooser_show(window,
                    &(WsChooser){title, _("Tables"), suffixes, true, name, on_chosen, kind});
}

void ws_export_fields(WsWindow *window)
{
    export_table(window, _("Export Fields"), "fields", WS_EXPORT_FIELDS);
}

void ws_export_charge(WsWindow *window)
{
    export_table(window, _("Export Charge"), "charge", WS_EXPORT_CHARGE);
}

void ws_export_study(WsWindow *window)
{
    export_table(window, _("Export Study"), view_name(window), WS_EXPORT_STUDY);
}

void ws_export_copy_image(WsWindow *window)
{
    ws_export_start(window, WS_EXPORT_PIXELS, NULL);
}

void ws_export_copy_command(WsWindow *window)
{
    g_autofree char *line = ws_command_line(ws_session_document(window->session));

    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)), line);
    ws_window_notice(window, _("Copied the command."));
}

void ws_export_set_size(WsWindow *window, const char *size)
{
    WsPicture picture = {0};
    g_autoptr(GError) error = NULL;

    if (ws_picture_parse_size(&picture, size, &error))
        g_snprintf(window->preferences.image_size, sizeof window->preferences.image_size, "%dx%d",
                   picture.width, picture.height);
    else
        ws_window_notice(window, error->message);
    ws_window_update(window);
}
