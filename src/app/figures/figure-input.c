/* What the pointer and the keys do in a figure. */
#include "app/figures/figure-view-private.h"
#include "plot/pick.h"

#define CLICK_SLACK 4.0
#define DEGREES_A_PIXEL 0.4
#define ZOOM_STEP 1.25
#define KEY_STEP 20.0

static void point_at(WsFigureView *figure, WsSpot spot, bool by_keys)
{
    if (figure->by_keys || by_keys)
        gtk_widget_queue_draw(GTK_WIDGET(figure));
    figure->pointing = true;
    figure->by_keys = by_keys;
    figure->pointer = spot;
    ws_figure_view_update_readout(figure);
}

static void stop_pointing(WsFigureView *figure)
{
    figure->pointing = figure->by_keys = false;
    if (figure->session)
        ws_figure_view_update_readout(figure);
    gtk_widget_queue_draw(GTK_WIDGET(figure));
}

static void open_run(WsSession *session, const WsStudy *sweep, int run)
{
    WsDocument *changed = ws_document_copy(ws_session_document(session));

    ws_setting_set(sweep->settings.vary.setting, &changed->parameters,
                   ws_sweep_range_value(&sweep->settings.vary, run));
    changed->view.view = WS_VIEW_OVERVIEW;
    ws_session_edit(session, changed);
}

/* A grid point gets the probe, or loses it; a slice gets the cursor; a run of a sweep is opened. */
static void click(WsFigureView *figure, WsSpot spot)
{
    const WsScene scene = ws_session_scene(figure->session);
    const WsPick pick = ws_pick(&figure->frame, &scene, spot);

    if (pick.run >= 0)
        open_run(figure->session, scene.study, pick.run);
    if (!pick.solution)
        return;

    const double tau =
        fmin(ws_solution_tau(pick.solution, pick.row) / scene.solution->parameters.tau_end, 1);
    const double sigma = ws_solution_sigma(pick.solution, pick.column);
    if (pick.column < 0)
        ws_session_set(figure->session, "cursor", tau);
    else
        ws_session_set_probe(
            figure->session,
            !(scene.has_probe && scene.probe_tau == tau && scene.probe_sigma == sigma), tau, sigma);
}

static void zoom(WsFigureView *figure, WsSpot around, double factor)
{
    const WsPanel *panel = ws_frame_panel_at(&figure->frame, around);

    if (panel) {
        figure->zooms[panel->zoom] =
            ws_zoom_scaled(figure->zooms[panel->zoom], panel, around, factor);
        ws_figure_view_redraw(figure);
    }
}

/* The surface orbits unless `sliding`. An unzoomed history has nowhere to pan, and scrubs. */
static void shift(WsFigureView *figure, WsSpot from, WsSpot by, bool sliding)
{
    const WsPanel *panel = ws_frame_panel_at(&figure->frame, from);
    if (!panel)
        return;

    if (panel->plane == WS_PLANE_SURFACE && !sliding) {
        WsDocument *changed = ws_document_copy(ws_session_document(figure->session));
        const WsSetting *elevation = ws_settings_find(ws_view_settings_table, "elevation");
        changed->view.azimuth = remainder(changed->view.azimuth - DEGREES_A_PIXEL * by.x, 360);
        changed->view.elevation = CLAMP(changed->view.elevation + DEGREES_A_PIXEL * by.y,
                                        elevation->minimum, elevation->maximum);
        ws_session_edit(figure->session, changed);
    } else if (panel->plane == WS_PLANE_HISTORY && ws_zoom_is_whole(figure->zooms[panel->zoom])) {
        ws_session_set(
            figure->session, "cursor",
            fmin(fmax(ws_session_get(figure->session, "cursor") + by.x / panel->box.width, 0), 1));
    } else {
        figure->zooms[panel->zoom] = ws_zoom_moved(figure->zooms[panel->zoom], panel, by);
        ws_figure_view_redraw(figure);
    }
}

static void on_motion(WsFigureView *figure, double x, double y)
{
    if (!figure->by_keys)
        point_at(figure, (WsSpot){x, y}, false);
}

static WsSpot drag_start(GtkGestureDrag *gesture)
{
    WsSpot start = {0, 0};

    gtk_gesture_drag_get_start_point(gesture, &start.x, &start.y);
    return start;
}

static void on_drag_begin(GtkGestureDrag *gesture, double x, double y, WsFigureView *figure)
{
    if (gtk_widget_pick(GTK_WIDGET(figure), x, y, GTK_PICK_DEFAULT) != GTK_WIDGET(figure)) {
        gtk_gesture_set_state(GTK_GESTURE(gesture), GTK_EVENT_SEQUENCE_DENIED);
        return;
    }
    gtk_widget_grab_focus(GTK_WIDGET(figure));
    figure->dragged = (WsSpot){0, 0};
    point_at(figure, (WsSpot){x, y}, false);
}

static void on_drag(GtkGestureDrag *gesture, double right, double down, WsFigureView *figure)
{
    const WsPanel *panel = ws_frame_panel_at(&figure->frame, drag_start(gesture));
    const bool sliding =
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture)) &
        GDK_SHIFT_MASK;

    if (!figure->panning && hypot(right, down) < CLICK_SLACK)
        return;
    if (!figure->panning && panel && panel->plane == WS_PLANE_HISTORY &&
        ws_zoom_is_whole(figure->zooms[panel->zoom]))
        click(figure, drag_start(gesture));
    figure->panning = true;
    shift(figure, drag_start(gesture),
          (WsSpot){right - figure->dragged.x, down - figure->dragged.y}, sliding);
    figure->dragged = (WsSpot){right, down};
}

static void on_drag_end(GtkGestureDrag *gesture, double right G_GNUC_UNUSED,
                        double down G_GNUC_UNUSED, WsFigureView *figure)
{
    GdkEvent *event = gtk_event_controller_get_current_event(GTK_EVENT_CONTROLLER(gesture));
    const bool released = event && (gdk_event_get_event_type(event) == GDK_BUTTON_RELEASE ||
                                    gdk_event_get_event_type(event) == GDK_TOUCH_END);

    if (!figure->panning && released)
        click(figure, drag_start(gesture));
    figure->panning = false;
}

static gboolean on_scroll(WsFigureView *figure, double across G_GNUC_UNUSED, double down,
                          GtkEventControllerScroll *controller)
{
    const double notches = gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL
                               ? down
                               : down / 25;

    zoom(figure, figure->pointer, pow(ZOOM_STEP, -notches));
    return GDK_EVENT_STOP;
}

static WsSpot key_spot(const WsFigureView *figure)
{
    const WsBox box = figure->frame.panels[0].box;

    return figure->by_keys ? figure->pointer
                           : (WsSpot){box.x + 0.5 * box.width, box.y + 0.5 * box.height};
}

static gboolean on_key(WsFigureView *figure, guint key, guint code G_GNUC_UNUSED,
                       GdkModifierType modifiers)
{
    const WsSpot spot = key_spot(figure);
    const WsSpot arrow = {(key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                          (key == GDK_KEY_Down) - (key == GDK_KEY_Up)};
    const bool is_arrow = arrow.x != 0 || arrow.y != 0;
    const WsPanel *panel = ws_frame_panel_at(&figure->frame, spot);
    const double sense =
        panel && panel->plane == WS_PLANE_HISTORY && ws_zoom_is_whole(figure->zooms[panel->zoom])
            ? 0.25
            : -1;

    if (!gtk_widget_is_focus(GTK_WIDGET(figure)) || modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return GDK_EVENT_PROPAGATE;
    if (is_arrow && modifiers & GDK_SHIFT_MASK)
        point_at(figure,
                 (WsSpot){fmin(fmax(spot.x + 0.3 * KEY_STEP * arrow.x, 0),
                               gtk_widget_get_width(GTK_WIDGET(figure))),
                          fmin(fmax(spot.y + 0.3 * KEY_STEP * arrow.y, 0),
                               gtk_widget_get_height(GTK_WIDGET(figure)))},
                 true);
    else if (is_arrow)
        shift(figure, spot, (WsSpot){sense * KEY_STEP * arrow.x, sense * KEY_STEP * arrow.y},
              false);
    else if (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add)
        zoom(figure, spot, ZOOM_STEP);
    else if (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract)
        zoom(figure, spot, 1 / ZOOM_STEP);
    else if (key == GDK_KEY_0)
        ws_figure_view_reset(figure);
    else if (key == GDK_KEY_Return && figure->by_keys)
        click(figure, spot);
    else if (key == GDK_KEY_Return)
        ws_figure_view_toggle_fill(figure);
    else if (key == GDK_KEY_Escape && figure->by_keys)
        stop_pointing(figure);
    else
        return GDK_EVENT_PROPAGATE;
    return GDK_EVENT_STOP;
}

void ws_figure_view_add_input(WsFigureView *figure)
{
    GtkEventController *motion = gtk_event_controller_motion_new(),
                       *keys = gtk_event_controller_key_new();
    GtkEventController *wheel =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
    GtkEventController *drag = GTK_EVENT_CONTROLLER(gtk_gesture_drag_new()),
                       *focus = gtk_event_controller_focus_new();
    GtkEventController *all[] = {motion, keys, wheel, drag, focus};

    g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_motion), figure);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), figure);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(stop_pointing), figure);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(stop_pointing), figure);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), figure);
    g_signal_connect_swapped(wheel, "scroll", G_CALLBACK(on_scroll), figure);
    g_signal_connect(drag, "drag-begin", G_CALLBACK(on_drag_begin), figure);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_drag), figure);
    g_signal_connect(drag, "drag-end", G_CALLBACK(on_drag_end), figure);
    for (size_t i = 0; i < G_N_ELEMENTS(all); i++)
        gtk_widget_add_controller(GTK_WIDGET(figure), all[i]);
}
