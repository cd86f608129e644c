#include "app/figures/probe-bar.h"

#include "app/controls/number-field.h"
#include "app/layouts.h"
#include "base/i18n.h"
#include "plot/parts/probe-marks.h"
#include "plot/view-lists.h"

/* The x or the y of one probe. */
typedef struct {
    WsSession *session;
    int index;
    WsSetting setting; /* of a WsProbe */
    GtkWidget *entry;
    double shown;
} Field;

typedef struct {
    WsSession *session;
    GtkWidget *root, *probes[WS_MOST_PROBES], *heights[WS_MOST_PROBES], *removers[WS_MOST_PROBES],
        *add, *ruler;
} ProbeBar;

/* A copy in which the middle probe is a placed one, if there was none. */
static WsDocument *with_placed_probes(WsSession *session)
{
    WsDocument *document = ws_document_copy(ws_session_document(session));
    const WsViewSettings view = document->view;

    document->view.n_probes = ws_view_probes(&view, document->view.probes);
    return document;
}

static void update_field(void *state)
{
    Field *field = state;
    WsProbe probes[WS_MOST_PROBES];
    const bool exists =
        field->index < ws_view_probes(&ws_session_document(field->session)->view, probes);
    const double value = exists ? ws_setting_get(&field->setting, &probes[field->index]) : NAN;

    if (exists && value != field->shown)
        ws_number_field_show(field->entry, value);
    field->shown = value;
}

static void commit(void *state)
{
    Field *field = state;
    const char *typed = ws_number_field_typed(field->entry);
    g_autoptr(WsDocument) changed = with_placed_probes(field->session);
    g_autoptr(GError) error = NULL;

    if (!typed || field->index >= changed->view.n_probes)
        return;
    if (ws_setting_parse_typed(&field->setting, &changed->view.probes[field->index], typed, &error))
        ws_session_edit(field->session, g_steal_pointer(&changed));
    else
        ws_session_notice(field->session, error->message);
    field->shown = NAN;
    update_field(field);
}

static GtkWidget *new_field(WsSession *session, int index, const char *axis, size_t offset)
{
    g_autofree char *name = g_strdup_printf(_("Probe %d, %s"), index + 1, axis);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4);
    Field *field = g_new(Field, 1);

    *field = (Field){.session = session,
                     .index = index,
                     .setting = {.name = axis, .label = axis, .offset = offset, .maximum = 1},
                     .entry = ws_number_field_new(name),
                     .shown = NAN};
    gtk_box_append(GTK_BOX(box), gtk_label_new(axis));
    gtk_box_append(GTK_BOX(box), field->entry);
    ws_entry_on_commit(field->entry, commit, field);
    ws_follow(box, session, update_field, field);
    return box;
}

static void draw_badge(GtkDrawingArea *area, cairo_t *cr, int width, int height, void *index)
{
    WsTheme theme = ws_widget_theme(GTK_WIDGET(area));

    theme.em = width / 1.5;
    theme.line = 0;
    ws_draw_probe_badge(
        &(WsCanvas){.cr = cr, .theme = &theme, .pixels = ws_widget_scale(GTK_WIDGET(area))},
        GPOINTER_TO_INT(index), (WsSpot){0.5 * width, 0.5 * height});
}

static void on_remove(GtkWidget *button, const ProbeBar *bar)
{
    WsDocument *changed = ws_document_copy(ws_session_document(bar->session));

    for (int i = 0; i < changed->view.n_probes; i++)
        if (bar->removers[i] == button)
            ws_remove_probe(&changed->view, i);
    ws_session_edit(bar->session, changed);
}

static bool is_taken(const WsViewSettings *view, double x)
{
    for (int i = 0; i < view->n_probes; i++)
        if (fabs(view->probes[i].x - x) < 0.07)
            return true;
    return false;
}

static void on_add(const ProbeBar *bar)
{
    static const double places[WS_MOST_PROBES] = {0.25, 0.75, 0.1, 0.9};
    WsDocument *changed = with_placed_probes(bar->session);
    WsViewSettings *view = &changed->view;
    int vacant = 0;

    while (vacant < WS_MOST_PROBES - 1 && is_taken(view, places[vacant]))
        vacant++;
    if (view->n_probes < WS_MOST_PROBES)
        view->probes[view->n_probes++] = (WsProbe){.x = places[vacant], .y = view->cut};
    ws_session_edit(bar->session, changed);
}

/* It starts along a ray of light. */
static void on_ruler(const ProbeBar *bar)
{
    WsDocument *changed = ws_document_copy(ws_session_document(bar->session));
    const double step = fmin(0.2, 0.4 * changed->parameters.t_dot * changed->parameters.tau_end);

    changed->view.has_ruler = !changed->view.has_ruler;
    for (int i = 0; i < 2; i++)
        changed->view.ruler[i] = (WsEvent){.x = 0.5 + (i + 1) * step, .t = (i + 1) * step};
    ws_session_edit(bar->session, changed);
}

static void update(void *state)
{
    const ProbeBar *bar = state;
    const WsDocument *document = ws_session_document(bar->session);
    const WsViewSettings *view = &document->view;

    gtk_widget_set_visible(bar->root, view->view == WS_VIEW_MEASURE ||
                                          view->view == WS_VIEW_PROBE ||
                                          view->view == WS_VIEW_PROBE_SPECTRUM);
    for (int i = 0; i < WS_MOST_PROBES; i++) {
        if (i >= MAX(view->n_probes, 1))
            ws_widget_release_focus(bar->probes[i]);
        gtk_widget_set_visible(bar->probes[i], i < MAX(view->n_probes, 1));
        gtk_widget_set_visible(bar->heights[i],
                               ws_parameters_have(&document->parameters, WS_TRAIT_PLANE));
        gtk_widget_set_sensitive(bar->removers[i], view->n_probes > 0);
    }
    gtk_widget_set_sensitive(bar->add, view->n_probes < WS_MOST_PROBES);
    gtk_widget_set_visible(bar->ruler, view->view == WS_VIEW_MEASURE);
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(bar->ruler), view->has_ruler);
}

static void add_probe(ProbeBar *bar, int index)
{
    g_autofree char *name = g_strdup_printf(_("Remove Probe %d"), index + 1);
    GtkWidget *box = bar->probes[index] = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4);
    GtkWidget *badge = g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", 22, "accessible-role",
                                    GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);

    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(badge), draw_badge, GINT_TO_POINTER(index),
                                   NULL);
    bar->heights[index] = new_field(bar->session, index, "y", offsetof(WsProbe, y));
    bar->removers[index] = ws_icon_button_new("window-close-symbolic", name);
    gtk_button_set_has_frame(GTK_BUTTON(bar->removers[index]), FALSE);
    g_signal_connect(bar->removers[index], "clicked", G_CALLBACK(on_remove), bar);
    gtk_widget_add_css_class(box, "setting");
    gtk_box_append(GTK_BOX(box), badge);
    gtk_box_append(GTK_BOX(box), new_field(bar->session, index, "x", offsetof(WsProbe, x)));
    gtk_box_append(GTK_BOX(box), bar->heights[index]);
    gtk_box_append(GTK_BOX(box), bar->removers[index]);
    gtk_box_append(GTK_BOX(bar->root), box);
}

GtkWidget *ws_probe_bar_new(WsSession *session)
{
    ProbeBar *bar = g_new(ProbeBar, 1);

    *bar = (ProbeBar){.session = session,
                      .root = ws_wrap_box_new(6),
                      .add = gtk_button_new_with_label(_("Add a Probe")),
                      .ruler = gtk_toggle_button_new_with_label(_("Ruler"))};
    for (int i = 0; i < WS_MOST_PROBES; i++)
        add_probe(bar, i);
    gtk_widget_set_tooltip_text(bar->add,
                                _("A click in a figure of the wave also places a probe."));
    gtk_widget_set_tooltip_text(bar->ruler, _("Drag in space-time to read Δt, Δx and the speed."));
    g_signal_connect_swapped(bar->add, "clicked", G_CALLBACK(on_add), bar);
    g_signal_connect_swapped(bar->ruler, "clicked", G_CALLBACK(on_ruler), bar);
    gtk_box_append(GTK_BOX(bar->root), bar->add);
    gtk_box_append(GTK_BOX(bar->root), bar->ruler);
    ws_follow(bar->root, session, update, bar);
    return bar->root;
}
