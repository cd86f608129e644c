#include "app/controls/gauge.h"

#include "base/i18n.h"
#include "plot/drawing/canvas.h"
#include "solver/verdict/forecast.h"

#define FULL_SCALE 1.4

typedef struct {
    WsSession *session;
    GtkWidget *bar, *number;
    double courant;
    WsStatus status;
} Gauge;

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, void *state)
{
    const Gauge *gauge = state;
    const WsTheme theme = ws_widget_theme(GTK_WIDGET(area));
    const WsCanvas canvas = {cr, &theme, .pixels = ws_widget_scale(GTK_WIDGET(area))};
    const WsBox track = {8, 0.5 * height - 4, width - 16, 8};
    const double limit = track.x + track.width / FULL_SCALE;
    const double end = track.x + track.width * fmin(gauge->courant / FULL_SCALE, 1);

    cairo_save(cr);
    ws_rounded_path(&canvas, track, 4);
    cairo_clip(cr);
    ws_fill_box(&canvas, track, ws_faded(theme.ink, 0.13));
    ws_fill_box(&canvas, (WsBox){limit, track.y, track.width, track.height},
                ws_faded(theme.danger, 0.22));
    ws_fill_box(&canvas, (WsBox){track.x, track.y, end - track.x, track.height},
                gauge->courant <= 1                   ? theme.hue[2]
                : gauge->status == WS_STATUS_MARGINAL ? theme.hue[1]
                                                      : theme.danger);
    cairo_restore(cr);
    ws_fill_box(&canvas, (WsBox){limit - 1, track.y - 3, 2, track.height + 6}, theme.ink);
}

/* Past its valid part, a run's Courant number is that of noise. */
static double courant_of(const WsSolution *solution)
{
    const WsVerdict *verdict = &solution->verdict;
    double courant = 0;

    if (!ws_status_is_failure(verdict->status) || solution->local_courant <= 1)
        return solution->local_courant;
    if (verdict->courant > 0)
        return verdict->courant;
    for (int row = 0; row < MAX(verdict->n_valid, 1); row += 1 + solution->n_computed / 5000)
        courant = fmax(courant, solution->slices[row].courant);
    return courant > 1 ? courant : solution->local_courant;
}

static void update(void *state)
{
    Gauge *gauge = state;
    const WsScene scene = ws_session_scene(gauge->session);
    const WsSolution *solution = scene.goal ? scene.goal : scene.solution;
    const WsResults *results = ws_session_results(gauge->session);
    const bool known = solution && solution != results->left_over;
    const double courant = known ? courant_of(solution) : 0;
    const WsStatus status = known ? solution->verdict.status : WS_STATUS_OK;

    if (courant == gauge->courant && status == gauge->status)
        return;

    const WsNumberText text = !known        ? ws_number_label(NAN, 1)
                              : courant > 9 ? (WsNumberText){"> 9"}
                                            : ws_number_fixed(courant, 2);
    gauge->courant = courant;
    gauge->status = status;
    gtk_label_set_text(GTK_LABEL(gauge->number), text.text);
    gtk_accessible_update_property(GTK_ACCESSIBLE(gauge->bar), GTK_ACCESSIBLE_PROPERTY_VALUE_MIN,
                                   0.0, GTK_ACCESSIBLE_PROPERTY_VALUE_MAX, FULL_SCALE,
                                   GTK_ACCESSIBLE_PROPERTY_VALUE_NOW, fmin(courant, FULL_SCALE),
                                   GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text.text, -1);
    gtk_widget_queue_draw(gauge->bar);
}

GtkWidget *ws_gauge_new(WsSession *session, GtkSizeGroup *labels)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4);
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", _("Courant"), "xalign", 0.0, NULL);
    Gauge *gauge = g_new(Gauge, 1);

    *gauge =
        (Gauge){session,
                g_object_new(GTK_TYPE_DRAWING_AREA, "accessible-role", GTK_ACCESSIBLE_ROLE_METER,
                             "hexpand", TRUE, NULL),
                g_object_new(GTK_TYPE_LABEL, "width-chars", 6, "xalign", 1.0, NULL), .courant = -1};
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(gauge->bar), draw, gauge, NULL);
    ws_widget_name(gauge->bar, _("Courant number"), NULL);
    gtk_widget_set_tooltip_text(
        box,
        _("How far the fastest signal travels in one time step, over the most that the grid can follow. Past the mark at 1, noise grows."));
    gtk_widget_add_css_class(box, "setting");
    gtk_widget_add_css_class(gauge->number, "reading");
    gtk_size_group_add_widget(labels, label);
    gtk_box_append(GTK_BOX(box), label);
    gtk_box_append(GTK_BOX(box), gauge->bar);
    gtk_box_append(GTK_BOX(box), gauge->number);
    ws_follow(box, session, update, gauge);
    return box;
}
