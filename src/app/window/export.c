#include "app/window/export.h"

#include "app/window/dialogs.h"
#include "app/window/export-dialogs.h"
#include "base/error.h"
#include "base/i18n.h"
#include "io/command-line.h"
#include "io/examples.h"

#define PROGRESS_MS 400

struct WsExporter {
    GtkWindow *window;
    WsSession *session;
    WsPageView *page;
    WsImagePreferences preferences;
    GPtrArray *jobs; /* those under way; borrowed */
};

typedef struct {
    WsExportJob *job;
    WsExporter *exporter; /* which lives while the task holds its window */
    bool current;         /* the snapshot answered the settings */
    guint timer;
} Export;

static gboolean show_progress(void *data)
{
    const Export *export = data;
    g_autofree char *text =
        g_strdup_printf(_("Exporting, %d %%"), atomic_load(&export->job->percent));

    ws_session_notice_work(export->exporter->session, text, "win.cancel-export");
    return G_SOURCE_CONTINUE;
}

static void tell_outcome(const Export *export)
{
    const WsExportJob *job = export->job;
    const WsExporter *exporter = export->exporter;

    if (g_error_matches(job->error, WS_ERROR, WS_ERROR_STOPPED)) {
        ws_session_notice(exporter->session, _("The export was canceled."));
        return;
    }
    if (job->error) {
        ws_dialog_tell(exporter->window, _("The Export Failed"), job->error->message);
        return;
    }
    if (job->image && !ws_session_is_closed(exporter->session)) {
        g_autoptr(GdkTexture) texture = ws_texture_new(job->image);
        gdk_clipboard_set_texture(gtk_widget_get_clipboard(GTK_WIDGET(exporter->window)), texture);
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
    ws_session_notice(exporter->session, text);
}

static void on_finished(GObject *window G_GNUC_UNUSED, GAsyncResult *result G_GNUC_UNUSED,
                        void *data)
{
    Export *export = data;

    g_source_remove(export->timer);
    g_ptr_array_remove(export->exporter->jobs, export->job);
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

static void *ref_solution(const void *solution, void *data G_GNUC_UNUSED)
{
    return ws_solution_ref(solution);
}

/* The video is of what Play would show, at its speed. */
static void prepare_video(const WsExporter *exporter, WsExportJob *job)
{
    g_autoptr(GVariant) speed =
        g_action_group_get_action_state(G_ACTION_GROUP(exporter->window), "speed");
    WsScene *scene = &job->picture.scene;

    ws_number_parse(g_variant_get_string(speed, NULL), &job->speed);
    if (!scene->goal)
        return;
    job->iterates =
        g_ptr_array_copy(ws_session_results(exporter->session)->iterates, ref_solution, NULL);
    ws_solution_unref((WsSolution *)scene->solution);
    scene->solution = g_steal_pointer(&scene->goal);
}

/* The result on the screen may be an earlier one than the settings ask for. */
static WsDocument *document_of(const WsSolution *solution, const WsDocument *asked, bool current)
{
    WsDocument *document = ws_document_copy(asked);

    if (!current) {
        ws_parameters_clear(&document->parameters);
        document->parameters = ws_parameters_copy(&solution->parameters);
        document->method = solution->method;
    }
    return document;
}

void ws_exporter_start(WsExporter *exporter, WsExportKind kind, const char *path)
{
    const bool current = ws_session_is_current(exporter->session);
    const WsDraft *draft = ws_session_draft(exporter->session);
    const bool titled_then =
        draft->saved && g_str_equal(draft->saved->title, draft->document->title);
    g_autofree char *title =
        ws_document_caption(draft->document, titled_then ? &draft->saved->parameters : NULL);
    WsPicture picture = {ws_session_scene(exporter->session), current ? title : NULL,
                         WS_DEFAULT_WIDTH, WS_DEFAULT_HEIGHT, .dark = exporter->preferences.dark};
    const bool drawn = kind == WS_EXPORT_IMAGE || kind == WS_EXPORT_PIXELS;

    if (kind == WS_EXPORT_STUDY || (drawn && ws_view_is_study(picture.scene.view.view))
            ? !picture.scene.study
            : !picture.scene.solution) {
        ws_session_notice(exporter->session, _("There is no result to export. Solve first."));
        return;
    }
    ws_picture_parse_size(&picture, exporter->preferences.size, NULL);
    ws_page_view_copy_zooms(exporter->page, &picture);

    Export *export = g_new(Export, 1);
    g_autoptr(GTask) task = g_task_new(exporter->window, NULL, on_finished, export);
    *export = (Export){ws_export_job_new(kind, &picture, path), exporter, current,
                       .timer = g_timeout_add(PROGRESS_MS, show_progress, export)};
    if (kind == WS_EXPORT_VIDEO)
        prepare_video(exporter, export->job);
    if (kind == WS_EXPORT_FIELDS)
        export->job->document = document_of(picture.scene.solution, draft->document,
                                            current && !ws_view_is_study(picture.scene.view.view));
    g_ptr_array_add(exporter->jobs, export->job);
    /* Closing the window does not cut a file short. */
    g_application_hold(g_application_get_default());
    g_task_set_task_data(task, export->job, NULL);
    g_task_run_in_thread(task, run);
}

static void cancel(const WsExporter *exporter)
{
    for (guint i = 0; i < exporter->jobs->len; i++)
        ws_stop_set(&((WsExportJob *)exporter->jobs->pdata[i])->stop, true);
}

static void copy_image(WsExporter *exporter)
{
    ws_exporter_start(exporter, WS_EXPORT_PIXELS, NULL);
}

static void copy_command(const WsExporter *exporter)
{
    ws_commit_typing(exporter->window);

    g_autofree char *line = ws_command_line(ws_session_document(exporter->session));
    gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(exporter->window)), line);
    ws_session_notice(exporter->session, _("Copied the command."));
}

static void update(const WsExporter *exporter)
{
    GActionMap *map = G_ACTION_MAP(exporter->window);
    const WsScene scene = ws_session_scene(exporter->session);
    const bool of_run = scene.solution && !ws_view_is_study(scene.view.view);

    ws_action_enable(map, "export-image", of_run || scene.study);
    ws_action_enable(map, "copy-image", of_run || scene.study);
    ws_action_enable(map, "export-video", of_run);
    ws_action_enable(map, "export-frames", of_run);
    ws_action_enable(map, "export-fields", scene.solution != NULL);
    ws_action_enable(map, "export-fields-as", scene.solution != NULL);
    ws_action_enable(map, "export-moment", of_run);
    ws_action_enable(map, "export-charge", scene.solution != NULL);
    ws_action_enable(map, "export-probes", scene.solution != NULL);
    ws_action_enable(map, "export-study", scene.study != NULL);
    ws_action_show_choice(map, "image-size", exporter->preferences.size);
    ws_action_show_on(map, "image-dark", exporter->preferences.dark);
}

static void set_size(WsExporter *exporter, const char *size)
{
    WsPicture picture = {0};
    g_autoptr(GError) error = NULL;

    if (ws_picture_parse_size(&picture, size, &error))
        g_snprintf(exporter->preferences.size, sizeof exporter->preferences.size, "%dx%d",
                   picture.width, picture.height);
    else
        ws_session_notice(exporter->session, error->message);
    update(exporter);
}

static void ask_size(const WsExporter *exporter)
{
    ws_dialog_image_size(exporter->window, exporter->preferences.size);
}

static void toggle_dark(WsExporter *exporter)
{
    exporter->preferences.dark = !exporter->preferences.dark;
    update(exporter);
}

static const WsAction actions[] = {
    {"cancel-export", G_CALLBACK(cancel), WS_ACTION_PLAIN},
    {"copy-image", G_CALLBACK(copy_image), WS_ACTION_PLAIN},
    {"copy-command", G_CALLBACK(copy_command), WS_ACTION_PLAIN},
    {"image-size", G_CALLBACK(set_size), WS_ACTION_CHOICE},
    {"custom-size", G_CALLBACK(ask_size), WS_ACTION_PLAIN},
    {"image-dark", G_CALLBACK(toggle_dark), WS_ACTION_TOGGLE},
    {0},
};

WsExporter *ws_exporter_new(GtkWindow *window, WsSession *session, WsPageView *page,
                            WsImagePreferences preferences)
{
    WsExporter *exporter = g_new(WsExporter, 1);

    *exporter = (WsExporter){window, session, page, preferences, g_ptr_array_new()};
    ws_actions_add(G_ACTION_MAP(window), actions, exporter);
    ws_export_dialogs_install(window, session, exporter);
    ws_listen(window, session, "changed", G_CALLBACK(update), exporter);
    update(exporter);
    return exporter;
}

void ws_exporter_free(WsExporter *exporter)
{
    g_ptr_array_unref(exporter->jobs);
    g_free(exporter);
}

WsImagePreferences ws_exporter_preferences(const WsExporter *exporter)
{
    return exporter->preferences;
}

bool ws_exporter_is_busy(const WsExporter *exporter)
{
    return exporter->jobs->len > 0;
}
