#include "app/layouts.h"
#include "app/window/bars.h"
#include "base/i18n.h"
#include "solver/estimate/tolerance.h"

/* What the banner says. Its button, if the cure has a label, makes the changes or else solves. */
typedef struct {
    const char *heading;
    bool grave;
    WsCure cure;
    bool goes_direct; /* the method is no parameter, and so is not in a cure */
} Advice;

typedef struct {
    WsSession *session;
    GtkWidget *root, *label, *button;
    Advice advice;
} Banner;

static Advice use_direct(Advice advice)
{
    advice.cure = (WsCure){.label = N_("Use Direct Method")};
    advice.goes_direct = true;
    return advice;
}

static WsCure cure_by_slices(const WsDocument *document, const WsSolution *solution)
{
    /* The automatic choice goes by the Courant number, which does not cure every run. */
    const bool automatic = document->parameters.n_tau != WS_AUTO && solution->local_courant > 1;

    return (WsCure){N_("Fix the Grid"),
                    {{"n-tau", automatic ? WS_AUTO : solution->verdict.stable_n_tau}}};
}

static void append(GString *text, const char *sentences)
{
    g_string_append_printf(text, "%s%s", text->len ? " " : "", sentences);
}

static Advice advise_on_run(const WsDocument *document, const WsSolution *solution,
                            const WsEstimate *estimate, GString *text)
{
    const WsVerdict *verdict = &solution->verdict;
    Advice advice = {.grave = ws_status_is_failure(verdict->status), .cure = verdict->cure};

    if (advice.grave || verdict->status == WS_STATUS_MARGINAL) {
        advice.heading = ws_status_label(verdict->status);
        append(text, verdict->message);
    }
    if (verdict->stable_n_tau > 0 && !advice.cure.label)
        advice.cure = cure_by_slices(document, solution);
    if (!advice.grave && estimate && estimate->warning) {
        if (!advice.heading && ws_estimate_falls_short(estimate))
            advice.heading = _("Not accurate enough");
        if (!advice.heading && estimate->error > WS_LARGE_ERROR)
            advice.heading = _("Large error");
        if (estimate->cure.label)
            advice.cure = estimate->cure;
        append(text, estimate->warning);
    }
    for (char *const *warning = solution->warnings; *warning; warning++)
        append(text, *warning);
    return verdict->status == WS_STATUS_NOT_CONVERGED && solution->solver == WS_SOLVER_MINIMIZER
               ? use_direct(advice)
               : advice;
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
    if (error && (of_study || !current)) {
        append(text, error->message);
        return (Advice){of_study ? _("No study") : _("Not solved"), .grave = !current};
    }
    if (error) {
        /* The direct solution is shown, and what is wrong with it comes first. */
        Advice advice = advise_on_run(document, scene.solution, scene.estimate, text);
        append(text, error->message);
        advice.heading = advice.heading ? advice.heading : _("Not minimized");
        return document->method == WS_METHOD_MINIMIZE ? use_direct(advice) : advice;
    }
    if (results->stopped && (!current || (of_study && scene.study->progress < 1))) {
        g_string_append(text, current ? _("The study is incomplete.")
                                      : _("The figures do not show the current settings."));
        return (Advice){_("Stopped"), .cure = {.label = N_("Solve")}};
    }
    if (of_study || !scene.solution || (!current && results->lagging))
        return (Advice){0};
    return advise_on_run(document, scene.goal ? scene.goal : scene.solution, scene.estimate, text);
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

    const char *label = banner->advice.cure.label;
    gtk_widget_set_visible(banner->button, label != NULL);
    if (label && g_strcmp0(gtk_button_get_label(GTK_BUTTON(banner->button)), _(label)) != 0)
        gtk_button_set_label(GTK_BUTTON(banner->button), _(label));
}

static void on_clicked(const Banner *banner)
{
    const WsCure *cure = &banner->advice.cure;

    if (banner->advice.goes_direct) {
        ws_session_set(banner->session, "method", WS_METHOD_DIRECT);
    } else if (cure->changes[0].name) {
        WsDocument *changed = ws_document_copy(ws_session_document(banner->session));
        ws_cure_apply(cure, &changed->parameters);
        ws_session_choose(banner->session, changed);
    } else {
        ws_session_solve(banner->session);
    }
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
