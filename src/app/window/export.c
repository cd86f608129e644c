#include "app/window/export.h"

#include "app/window/chooser.h"
#include "app/window/dialogs.h"
#include "base/error.h"
#include "base/i18n.h"
#include "io/command-line.h"
#include "io/examples.h"
#include "io/video.h"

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

static void on_chosen(void *exporter, const char *path, int kind)
{
    ws_exporter_start(exporter, (WsExportKind)kind, path);
}

/* Without a `name`, the file is called after the view. */
static void choose(WsExporter *exporter, WsExportKind kind, const char *title, const char *files,
                   const char *const *suffixes, const char *name)
{
    const WsDraft *draft = ws_session_draft(exporter->session);
    const WsChoice *view = ws_choice_find(ws_view_choices, (int)draft->document->view.view);

    ws_chooser_show(exporter->window, &(WsChooser){.title = title,
                                                   .kind = files,
                                                   .suffixes = suffixes,
                                                   .mode = WS_CHOOSE_TO_SAVE,
                                                   .document = draft->path,
                                                   .name = name ? name : view->name,
                                                   .chosen = on_chosen,
                                                   .owner = exporter,
                                                   .purpose = kind});
}

/* Another of the endings in the name overrides the format. */
static void export_image(WsExporter *exporter, const char *format)
{
    static const char *const suffixes[][4] = {
        {"png", "svg", "pdf"}, {"svg", "png", "pdf"}, {"pdf", "png", "svg"}};
    const int first = g_str_equal(format, "svg") ? 1 : g_str_equal(format, "pdf") ? 2 : 0;

    choose(exporter, WS_EXPORT_IMAGE, _("Export Image"), _("Images"), suffixes[first], NULL);
}

static void export_video(WsExporter *exporter, const char *format)
{
    static const char *const suffixes[][4] = {
        {"mp4", "webm", "gif"}, {"webm", "mp4", "gif"}, {"gif", "mp4", "webm"}};
    const int first = g_str_equal(format, "webm") ? 1 : g_str_equal(format, "gif") ? 2 : 0;
    g_autoptr(GError) error = NULL;

    if (ws_video_check(&error))
        choose(exporter, WS_EXPORT_VIDEO, _("Export Video"), _("Videos"), suffixes[first],
               ws_session_replay(exporter->session) >= 0 ? "replay" : NULL);
    else
        ws_dialog_tell(exporter->window, _("Export Video"), error->message);
}

static void on_folder_chosen(void *owner, const char *folder, int kind)
{
    WsExporter *exporter = owner;
    g_autofree char *name = ws_suggest_name(ws_session_draft(exporter->session)->path, "frame");
    g_autofree char *stem = g_build_filename(folder, name, NULL);

    ws_exporter_start(exporter, (WsExportKind)kind, stem);
}

/* A portal grants only what was chosen, so it must be the folder. */
static void export_frames(WsExporter *exporter)
{
    ws_chooser_show(exporter->window,
                    &(WsChooser){.title = _("Export Frames"),
                                 .mode = WS_CHOOSE_FOLDER,
                                 .document = ws_session_draft(exporter->session)->path,
                                 .chosen = on_folder_chosen,
                                 .owner = exporter,
                                 .purpose = WS_EXPORT_FRAMES});
}

static const char *const table_suffixes[] = {"csv", NULL};

static void export_fields(WsExporter *exporter)
{
    static const char *const suffixes[] = {"csv", "nc", "vts", NULL};

    choose(exporter, WS_EXPORT_FIELDS, _("Export Fields"), _("Fields"), suffixes, "fields");
}

static void export_fields_as(WsExporter *exporter, const char *format)
{
    static const char *const suffixes[][4] = {{"nc", "vts", "csv"}, {"vts", "nc", "csv"}};

    choose(exporter, WS_EXPORT_FIELDS, _("Export Fields"), _("Fields"),
           suffixes[g_str_equal(format, "vts")], "fields");
}

static void export_moment(WsExporter *exporter)
{
    choose(exporter, WS_EXPORT_MOMENT, _("Export Moment"), _("Tables"), table_suffixes, "moment");
}

static void export_charge(WsExporter *exporter)
{
    choose(exporter, WS_EXPORT_CHARGE, _("Export Charge"), _("Tables"), table_suffixes, "charge");
}

static void export_probes(WsExporter *exporter)
{
    choose(exporter, WS_EXPORT_PROBES, _("Export Probes"), _("Tables"), table_suffixes, "probes");
}

static void export_study(WsExporter *exporter)
{
    choose(exporter, WS_EXPORT_STUDY, _("Export Study"), _("Tables"), table_suffixes, NULL);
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
    {"export-image", G_CALLBACK(export_image), WS_ACTION_TEXT},
    {"export-video", G_CALLBACK(export_video), WS_ACTION_TEXT},
    {"export-frames", G_CALLBACK(export_frames), WS_ACTION_PLAIN},
    {"export-fields", G_CALLBACK(export_fields), WS_ACTION_PLAIN},
    {"export-fields-as", G_CALLBACK(export_fields_as), WS_ACTION_TEXT},
    {"export-moment", G_CALLBACK(export_moment), WS_ACTION_PLAIN},
    {"export-charge", G_CALLBACK(export_charge), WS_ACTION_PLAIN},
    {"export-probes", G_CALLBACK(export_probes), WS_ACTION_PLAIN},
    {"export-study", G_CALLBACK(export_study), WS_ACTION_PLAIN},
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
