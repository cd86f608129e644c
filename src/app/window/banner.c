#include "app/layouts.h"
#include "app/window/bars.h"
#include "base/i18n.h"
#include "solver/verdict/size-limits.h"

/* What the banner says. Its button, if it has a label, gives a setting a value or else solves. */
typedef struct {
    const char *heading;
    bool grave;
    const char *button, *setting;
    double value;
} Advice;

typedef struct {
    WsSession *session;
    GtkWidget *root, *label, *button;
    Advice advice;
} Banner;

static Advice use_direct(Advice advice)
{
    advice.button = _("Use Direct Method");
    advice.setting = "method";
    advice.value = WS_METHOD_DIRECT;
    return advice;
}

static Advice advise_on_run(const WsDocument *document, const WsSolution *solution, GString *text)
{
    const WsVerdict *verdict = &solution->verdict;
    Advice advice = {.grave = ws_status_is_failure(verdict->status)};

    if (advice.grave || verdict->status == WS_STATUS_MARGINAL) {
        advice.heading = ws_status_label(verdict->status);
        g_string_append(text, verdict->message);
    }
    for (char *const *warning = solution->warnings; *warning; warning++)
        g_string_append_printf(text, "%s%s", text->len ? " " : "", *warning);
    if (verdict->status == WS_STATUS_NOT_CONVERGED && solution->solver == WS_SOLVER_MINIMIZER)
        return use_direct(advice);
    if (verdict->stable_n_tau > 0) {
        advice.button = _("Fix the Grid");
        advice.setting = "n-tau";
        /* The automatic choice goes by the Courant number, which does not cure every run. */
        advice.value = document->parameters.n_tau == WS_AUTO || solution->local_courant <= 1
                           ? verdict->stable_n_tau
                           : WS_AUTO;
    }
    return advice;
}

static Advice advise(WsSession *session, GString *text)
{
    const WsDocument *document = ws_session_document(session);
    const WsResults *results = ws_session_results(session);
    const WsScene scene = ws_session_scene(session);
    const GError *error = ws_session_error(session);
    const bool current = ws_session_is_current(session),
               of_study = ws_view_is_study(scene.view.view);

    if (ws_session_holds_verdicts(session))
        return (Advice){0};
    if (error) {
        const Advice advice = {of_study  ? _("No study")
                               : current ? _("Not minimized")
                                         : _("Not solved"),
                               .grave = !current};
        g_string_append(text, error->message);
        return current && document->method == WS_METHOD_MINIMIZE ? use_direct(advice) : advice;
    }
    if (results->stopped && (!current || (of_study && scene.study->progress < 1))) {
        g_string_append(text, current ? _("The study is incomplete.")
                                      : _("The figures do not show the current settings."));
        return (Advice){_("Stopped"), .button = _("Solve")};
    }
    if (of_study || !scene.solution || (!current && results->lagging))
        return (Advice){0};
    return advise_on_run(document, scene.goal ? scene.goal : scene.solution, text);
}

static void update(void *state)
{
    Banner *banner = state;
    g_autoptr(GString) text = g_string_new(NULL);

    banner->advice = advise(banner->session, text);
    g_autofree char *markup =
        banner->advice.heading
            ? g_markup_printf_escaped("<b>%s.</b> %s", banner->advice.heading, text->str)
            : g_markup_escape_text(text->str, -1);
    ws_label_update(GTK_LABEL(banner->label), markup);
    ws_widget_set_class(banner->root, "grave", banner->advice.grave);
    gtk_widget_set_visible(banner->root, text->len > 0);
    gtk_widget_set_visible(banner->button, banner->advice.button != NULL);
    if (banner->advice.button &&
        g_strcmp0(gtk_button_get_label(GTK_BUTTON(banner->button)), banner->advice.button) != 0)
        gtk_button_set_label(GTK_BUTTON(banner->button), banner->advice.button);
}

static void on_clicked(const Banner *banner)
{
    if (banner->advice.setting)
        ws_session_set(banner->session, banner->advice.setting, banner->advice.value);
    else
        ws_session_solve(banner->session);
}

GtkWidget *ws_banner_new(WsSession *session)
{
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(WS_RESOURCE_PATH "/ui/banner.ui");
    Banner *banner = g_new(Banner, 1);

    *banner = (Banner){session, ws_built(builder, "root"), ws_paragraph_new(NULL),
                       .button = ws_built(builder, "button")};
    gtk_label_set_use_markup(GTK_LABEL(banner->label), TRUE);
    adw_bin_set_child(ADW_BIN(ws_built(builder, "text")), ws_text_holder_new(banner->label));
    g_signal_connect_swapped(banner->button, "clicked", G_CALLBACK(on_clicked), banner);
    ws_follow(banner->root, session, update, banner);
    return ws_built_root(builder);
}
