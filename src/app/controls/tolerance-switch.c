#include "app/controls/tolerance-switch.h"

#include "app/controls/setting-row.h"
#include "base/i18n.h"
#include "solver/estimate/tolerance.h"

typedef struct {
    WsSession *session;
    GtkSwitch *control;
    double tolerance; /* the last in use */
} Switch;

static void update(void *state)
{
    Switch *automatic = state;
    const double tolerance = ws_session_document(automatic->session)->parameters.tolerance;

    if (tolerance > 0)
        automatic->tolerance = tolerance;
    gtk_switch_set_active(automatic->control, tolerance > 0);
}

static void on_switch(const Switch *automatic)
{
    const WsDocument *document = ws_session_document(automatic->session);
    const bool on = gtk_switch_get_active(automatic->control);
    if (on == (document->parameters.tolerance > 0))
        return;

    WsDocument *changed = ws_document_copy(document);
    changed->parameters.n_sigma = (int)ws_session_get_in_use(automatic->session, "n-sigma");
    changed->parameters.n_tau = WS_AUTO;
    changed->parameters.tolerance = on ? automatic->tolerance : 0;
    ws_session_choose(automatic->session, changed);
}

GtkWidget *ws_tolerance_switch_new(WsSession *session)
{
    const char *label = _("Automatic Nσ");
    GtkWidget *box = ws_row_start(
        label, NULL, _("Chooses the grid so that its error is just under a tolerance."), NULL);
    Switch *automatic = g_new(Switch, 1);

    *automatic =
        (Switch){.session = session,
                 .control = g_object_new(GTK_TYPE_SWITCH, "valign", GTK_ALIGN_CENTER, NULL),
                 .tolerance = WS_USUAL_TOLERANCE};
    ws_widget_name(GTK_WIDGET(automatic->control), label, NULL);
    gtk_box_set_spacing(GTK_BOX(box), 8);
    gtk_widget_add_css_class(box, "auto");
    gtk_box_append(GTK_BOX(box), GTK_WIDGET(automatic->control));
    ws_follow(box, session, update, automatic);
    g_signal_connect_swapped(automatic->control, "notify::active", G_CALLBACK(on_switch),
                             automatic);
    return box;
}
