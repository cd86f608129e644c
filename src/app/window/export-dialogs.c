#include "app/window/export-dialogs.h"

#include "app/window/chooser.h"
#include "app/window/dialogs.h"
#include "base/i18n.h"
#include "io/video.h"

typedef struct {
    GtkWindow *window;
    WsSession *session;
    WsExporter *exporter;
} Asker;

static void on_chosen(void *asker, const char *path, int kind)
{
    ws_exporter_start(((const Asker *)asker)->exporter, (WsExportKind)kind, path);
}

/* Without a `name`, the file is called after the view. */
static void choose(Asker *asker, WsExportKind kind, const char *title, const char *files,
                   const char *const *suffixes, const char *name)
{
    const WsDraft *draft = ws_session_draft(asker->session);
    const WsChoice *view = ws_choice_find(ws_view_choices, (int)draft->document->view.view);

    ws_chooser_show(asker->window, &(WsChooser){.title = title,
                                                .kind = files,
                                                .suffixes = suffixes,
                                                .mode = WS_CHOOSE_TO_SAVE,
                                                .document = draft->path,
                                                .name = name ? name : view->name,
                                                .chosen = on_chosen,
                                                .owner = asker,
                                                .purpose = kind});
}

/* Another of the endings in the name overrides the format. */
static void export_image(Asker *asker, const char *format)
{
    static const char *const suffixes[][4] = {
        {"png", "svg", "pdf"}, {"svg", "png", "pdf"}, {"pdf", "png", "svg"}};
    const int first = g_str_equal(format, "svg") ? 1 : g_str_equal(format, "pdf") ? 2 : 0;

    choose(asker, WS_EXPORT_IMAGE, _("Export Image"), _("Images"), suffixes[first], NULL);
}

static void export_video(Asker *asker, const char *format)
{
    static const char *const suffixes[][4] = {
        {"mp4", "webm", "gif"}, {"webm", "mp4", "gif"}, {"gif", "mp4", "webm"}};
    const int first = g_str_equal(format, "webm") ? 1 : g_str_equal(format, "gif") ? 2 : 0;
    g_autoptr(GError) error = NULL;

    if (ws_video_check(&error))
        choose(asker, WS_EXPORT_VIDEO, _("Export Video"), _("Videos"), suffixes[first],
               ws_session_replay(asker->session) >= 0 ? "replay" : NULL);
    else
        ws_dialog_tell(asker->window, _("Export Video"), error->message);
}

static void on_folder_chosen(void *owner, const char *folder, int kind)
{
    Asker *asker = owner;
    g_autofree char *name = ws_suggest_name(ws_session_draft(asker->session)->path, "frame");
    g_autofree char *stem = g_build_filename(folder, name, NULL);

    ws_exporter_start(asker->exporter, (WsExportKind)kind, stem);
}

/* A portal grants only what was chosen, so it must be the folder. */
static void export_frames(Asker *asker)
{
    ws_chooser_show(asker->window, &(WsChooser){.title = _("Export Frames"),
                                                .mode = WS_CHOOSE_FOLDER,
                                                .document = ws_session_draft(asker->session)->path,
                                                .chosen = on_folder_chosen,
                                                .owner = asker,
                                                .purpose = WS_EXPORT_FRAMES});
}

static const char *const table_suffixes[] = {"csv", NULL};

static void export_fields(Asker *asker)
{
    static const char *const suffixes[] = {"csv", "nc", "vts", NULL};

    choose(asker, WS_EXPORT_FIELDS, _("Export Fields"), _("Fields"), suffixes, "fields");
}

static void export_fields_as(Asker *asker, const char *format)
{
    static const char *const suffixes[][4] = {{"nc", "vts", "csv"}, {"vts", "nc", "csv"}};

    choose(asker, WS_EXPORT_FIELDS, _("Export Fields"), _("Fields"),
           suffixes[g_str_equal(format, "vts")], "fields");
}

static void export_moment(Asker *asker)
{
    choose(asker, WS_EXPORT_MOMENT, _("Export Moment"), _("Tables"), table_suffixes, "moment");
}

static void export_charge(Asker *asker)
{
    choose(asker, WS_EXPORT_CHARGE, _("Export Charge"), _("Tables"), table_suffixes, "charge");
}

static void export_probes(Asker *asker)
{
    choose(asker, WS_EXPORT_PROBES, _("Export Probes"), _("Tables"), table_suffixes, "probes");
}

static void export_study(Asker *asker)
{
    choose(asker, WS_EXPORT_STUDY, _("Export Study"), _("Tables"), table_suffixes, NULL);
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
    {0},
};

void ws_export_dialogs_install(GtkWindow *window, WsSession *session, WsExporter *exporter)
{
    Asker *asker = g_new(Asker, 1);

    *asker = (Asker){.window = window, .session = session, .exporter = exporter};
    ws_actions_add(G_ACTION_MAP(window), actions, asker);
    g_object_set_data_full(G_OBJECT(window), "ws-export-dialogs", asker, g_free);
}
