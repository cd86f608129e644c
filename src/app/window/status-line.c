#include "app/window/bars.h"
#include "base/i18n.h"
#include "plot/describe.h"

typedef struct {
    WsSession *session;
    GtkWidget *label, *activity, *progress;
} StatusLine;

static char *describe_shown(WsSession *session)
{
    const WsScene scene = ws_session_scene(session);
    const bool of_study = ws_view_is_study(scene.view.view);
    g_autofree char *result = NULL;

    if (of_study && scene.study)
        result =
            scene.study->progress < 1 ? g_strdup(_("Incomplete")) : ws_describe_study(scene.study);
    else if (!of_study && scene.solution)
        result = ws_describe_result(
            scene.solution,
            scene.solution->verdict.status == WS_STATUS_ITERATE ? NULL : scene.estimate, true);
    else
        return g_strdup(_("No result"));
    return ws_session_is_outdated(session) ? g_strdup_printf(_("Out of date: %s"), result)
                                           : g_steal_pointer(&result);
}

static char *describe_activity(const WsResults *results, const WsEstimation *estimation)
{
    if (!results->running)
        return g_strdup(results->stopped      ? _("Stopped")
                        : estimation->stopped ? _("Stopped before the error was estimated")
                        : estimation->lagging ? _("Estimating the error")
                                              : "");
    if (results->stage == WS_NEWS_ITERATE)
        return g_strdup_printf(_("Minimizing, iteration %u"), results->iterates->len - 1);
    return g_strdup(results->stage == WS_NEWS_STUDY ? _("Running the study") : _("Solving"));
}

static void update(void *state)
{
    const StatusLine *line = state;
    const WsResults *results = ws_session_results(line->session);
    g_autofree char *shown = describe_shown(line->session),
                    *activity = describe_activity(results, ws_session_estimation(line->session));

    ws_label_update(GTK_LABEL(line->label), shown);
    /* What a study found can be longer than the line. */
    gtk_widget_set_tooltip_text(
        line->label,
        ws_view_is_study(ws_session_document(line->session)->view.view)
            ? shown
            : _("“Solved” means that the equations hold on this grid. The grid error is how far that solution is from the true wave, over the wave’s height: more points make it smaller. The charge drift is round-off on any grid."));
    ws_label_update(GTK_LABEL(line->activity), activity);
    gtk_widget_set_visible(line->progress, results->running && results->lagging);
    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(line->progress), results->progress);
}

GtkWidget *ws_status_line_new(WsSession *session)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(WS_RESOURCE_PATH "/ui/status-line.ui");
    StatusLine *line = g_new(StatusLine, 1);

    *line = (StatusLine){session, ws_built(builder, "label"), ws_built(builder, "activity"),
                         ws_built(builder, "progress")};
    ws_follow(ws_built(builder, "root"), session, update, line);
    return ws_built_root(builder);
}
