#include "app/figures/figure-input.h"

#include "app/figures/instruments.h"
#include "plot/figure.h"
#include "plot/moment.h"
#include "plot/parts/ruler.h"

#define CLICK_SLACK 4.0
#define DEGREES_A_PIXEL 0.4
#define ZOOM_STEP 1.25
#define KEY_STEP 20.0

typedef struct {
    WsFigureView *figure;
    WsSession *session;
    const WsFrame *frame; /* the figure's, as are the zooms */
    const WsZoom *zooms;
    WsSpot pointer;
    bool by_keys;
    WsSpot dragged; /* so far */
    bool panning;   /* or dragging in any other way */
    bool measuring;
    WsEvent anchor; /* of the ruler */
} Input;

static void point_at(Input *input, WsSpot spot, bool by_keys)
{
    input->by_keys = by_keys;
    input->pointer = spot;
    ws_figure_view_point(input->figure,
                         input->panning ? WS_POINTING_NOT
                         : by_keys      ? WS_POINTING_BY_KEYS
                                        : WS_POINTING_BY_POINTER,
                         spot);
}

static void stop_pointing(Input *input)
{
    input->by_keys = false;
    ws_figure_view_point(input->figure, WS_POINTING_NOT, input->pointer);
}

static void open_run(WsSession *session, const WsStudy *sweep, int run)
{
    WsDocument *changed = ws_document_copy(ws_session_document(session));

    ws_setting_set(sweep->settings.vary.setting, &changed->parameters,
                   ws_sweep_range_value(&sweep->settings.vary, run));
    changed->view.view = WS_VIEW_OVERVIEW;
    ws_session_edit(session, changed);
}

/* A grid point gets a probe, or loses it; a slice gets the cursor; a run of a sweep is opened. */
static void click(Input *input, WsSpot spot)
{
    const WsScene scene = ws_session_scene(input->session);
    const WsPanel *panel = ws_frame_panel_at(input->frame, spot);
    const WsPick pick = ws_pick(input->frame, &scene, spot);

    if (pick.run >= 0)
        open_run(input->session, scene.study, pick.run);
    else if (pick.solution && pick.column >= 0)
        ws_toggle_probe(input->session, panel, &pick, spot);
    else if (pick.solution)
        ws_session_set(input->session, "cursor",
                       panel->plane == WS_PLANE_TIMELINE
                           ? ws_cursor_at_time(pick.solution, ws_panel_data(panel, spot).x)
                           : fmin(ws_solution_tau(pick.solution, pick.row) /
                                      scene.solution->parameters.tau_end,
                                  1));
}

static bool scrubs(const Input *input, const WsPanel *panel)
{
    return panel && ws_panel_has_time_across(panel) && ws_zoom_is_whole(input->zooms[panel->zoom]);
}

/* Space-time that is not zoomed has nowhere to pan. */
static bool measures(const Input *input, const WsPanel *panel, bool forced)
{
    return panel && ws_view_takes_ruler((WsView)input->frame->figure) &&
           ws_panel_takes_ruler(panel) && (forced || ws_zoom_is_whole(input->zooms[panel->zoom]));
}

static void zoom(Input *input, WsSpot around, double factor)
{
    const WsPanel *panel = ws_frame_panel_at(input->frame, around);

    if (panel)
        ws_figure_view_set_zoom(input->figure, panel->zoom,
                                ws_zoom_scaled(input->zooms[panel->zoom], panel, around, factor));
}

/* The surface orbits unless `sliding`. An unzoomed history has nowhere to pan, and scrubs. */
static void shift(Input *input, WsSpot from, WsSpot by, bool sliding)
{
    const WsPanel *panel = ws_frame_panel_at(input->frame, from);
    if (!panel)
        return;

    if (panel->plane == WS_PLANE_SURFACE && !sliding) {
        WsDocument *changed = ws_document_copy(ws_session_document(input->session));
        const WsSetting *elevation = ws_settings_find(ws_view_settings_table, "elevation");
        changed->view.azimuth = remainder(changed->view.azimuth - DEGREES_A_PIXEL * by.x, 360);
        changed->view.elevation = CLAMP(changed->view.elevation + DEGREES_A_PIXEL * by.y,
                                        elevation->minimum, elevation->maximum);
        ws_session_edit(input->session, changed);
    } else if (scrubs(input, panel)) {
        ws_session_set(
            input->session, "cursor",
            fmin(fmax(ws_session_get(input->session, "cursor") + by.x / panel->box.width, 0), 1));
    } else {
        ws_figure_view_set_zoom(input->figure, panel->zoom,
                                ws_zoom_moved(input->zooms[panel->zoom], panel, by));
    }
}

static void on_motion(Input *input, double x, double y)
{
    if (!input->by_keys)
        point_at(input, (WsSpot){x, y}, false);
}

static WsSpot drag_start(GtkGestureDrag *gesture)
{
    WsSpot start = {0, 0};

    gtk_gesture_drag_get_start_point(gesture, &start.x, &start.y);
    return start;
}

static void on_drag_begin(GtkGestureDrag *gesture, double x, double y, Input *input)
{
    if (gtk_widget_pick(GTK_WIDGET(input->figure), x, y, GTK_PICK_DEFAULT) !=
        GTK_WIDGET(input->figure)) {
        gtk_gesture_set_state(GTK_GESTURE(gesture), GTK_EVENT_SEQUENCE_DENIED);
        return;
    }
    gtk_widget_grab_focus(GTK_WIDGET(input->figure));
    input->dragged = (WsSpot){0, 0};
    point_at(input, (WsSpot){x, y}, false);
}

static void on_drag(GtkGestureDrag *gesture, double right, double down, Input *input)
{
    const WsPanel *panel = ws_frame_panel_at(input->frame, drag_start(gesture));
    const bool sliding =
        gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture)) &
        GDK_SHIFT_MASK;

    if (!input->panning && hypot(right, down) < CLICK_SLACK)
        return;
    if (!input->panning && scrubs(input, panel))
        click(input, drag_start(gesture));
    if (!input->panning && measures(input, panel, sliding)) {
        input->measuring = true;
        input->anchor = ws_ruler_anchor(input->session, panel, drag_start(gesture));
        ws_session_set_dragging(input->session, true);
    }
    input->panning = true;
    if (input->measuring && panel)
        ws_stretch_ruler(input->session, panel, input->anchor,
                         (WsSpot){drag_start(gesture).x + right, drag_start(gesture).y + down});
    else
        shift(input, drag_start(gesture),
              (WsSpot){right - input->dragged.x, down - input->dragged.y}, sliding);
    input->dragged = (WsSpot){right, down};
}

static void on_drag_end(GtkGestureDrag *gesture, double right G_GNUC_UNUSED,
                        double down G_GNUC_UNUSED, Input *input)
{
    GdkEvent *event = gtk_event_controller_get_current_event(GTK_EVENT_CONTROLLER(gesture));
    const bool released = event && (gdk_event_get_event_type(event) == GDK_BUTTON_RELEASE ||
                                    gdk_event_get_event_type(event) == GDK_TOUCH_END);

    if (!input->panning && released)
        click(input, drag_start(gesture));
    if (input->measuring)
        ws_session_set_dragging(input->session, false);
    input->panning = input->measuring = false;
}

static gboolean on_scroll(Input *input, double across G_GNUC_UNUSED, double down,
                          GtkEventControllerScroll *controller)
{
    const double notches = gtk_event_controller_scroll_get_unit(controller) == GDK_SCROLL_UNIT_WHEEL
                               ? down
                               : down / 25;

    zoom(input, input->pointer, pow(ZOOM_STEP, -notches));
    return GDK_EVENT_STOP;
}

static WsSpot key_spot(const Input *input)
{
    const WsBox box = input->frame->panels[0].box;

    return input->by_keys ? input->pointer
                          : (WsSpot){box.x + 0.5 * box.width, box.y + 0.5 * box.height};
}

/* From where it was last taken. */
static void take_ruler_to(const Input *input, const WsPanel *panel, WsSpot spot)
{
    const WsViewSettings *view = &ws_session_document(input->session)->view;

    ws_stretch_ruler(
        input->session, panel,
        view->has_ruler ? view->ruler[1] : ws_ruler_anchor(input->session, panel, spot), spot);
}

static gboolean on_key(Input *input, guint key, guint code G_GNUC_UNUSED, GdkModifierType modifiers)
{
    const WsSpot spot = key_spot(input);
    const WsSpot arrow = {(key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                          (key == GDK_KEY_Down) - (key == GDK_KEY_Up)};
    const bool is_arrow = arrow.x != 0 || arrow.y != 0;
    const WsPanel *panel = ws_frame_panel_at(input->frame, spot);
    const double sense = scrubs(input, panel) ? 0.25 : -1;

    if (!gtk_widget_is_focus(GTK_WIDGET(input->figure)) ||
        modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return GDK_EVENT_PROPAGATE;
    if (is_arrow && modifiers & GDK_SHIFT_MASK)
        point_at(input,
                 (WsSpot){fmin(fmax(spot.x + 0.3 * KEY_STEP * arrow.x, 0),
                               gtk_widget_get_width(GTK_WIDGET(input->figure))),
                          fmin(fmax(spot.y + 0.3 * KEY_STEP * arrow.y, 0),
                               gtk_widget_get_height(GTK_WIDGET(input->figure)))},
                 true);
    else if (is_arrow)
        shift(input, spot, (WsSpot){sense * KEY_STEP * arrow.x, sense * KEY_STEP * arrow.y}, false);
    else if (key == GDK_KEY_plus || key == GDK_KEY_equal || key == GDK_KEY_KP_Add)
        zoom(input, spot, ZOOM_STEP);
    else if (key == GDK_KEY_minus || key == GDK_KEY_KP_Subtract)
        zoom(input, spot, 1 / ZOOM_STEP);
    else if (key == GDK_KEY_r && measures(input, panel, true))
        take_ruler_to(input, panel, spot);
    else if (key == GDK_KEY_0)
        ws_figure_view_reset(input->figure);
    else if (key == GDK_KEY_Return && input->by_keys)
        click(input, spot);
    else if (key == GDK_KEY_Return)
        ws_figure_view_toggle_fill(input->figure);
    else if (key == GDK_KEY_Escape && input->by_keys)
        stop_pointing(input);
    else
        return GDK_EVENT_PROPAGATE;
    return GDK_EVENT_STOP;
}

void ws_figure_input_attach(WsFigureView *figure, WsSession *session)
{
    Input *input = g_new(Input, 1);
    GtkEventController *motion = gtk_event_controller_motion_new(),
                       *keys = gtk_event_controller_key_new();
    GtkEventController *wheel =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_VERTICAL);
    GtkEventController *drag = GTK_EVENT_CONTROLLER(gtk_gesture_drag_new()),
                       *focus = gtk_event_controller_focus_new();
    GtkEventController *all[] = {motion, keys, wheel, drag, focus};

    *input = (Input){figure, session, ws_figure_view_frame(figure),
                     .zooms = ws_figure_view_zooms(figure)};
    g_object_set_data_full(G_OBJECT(figure), "ws-input", input, g_free);
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_motion), input);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), input);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(stop_pointing), input);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(stop_pointing), input);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), input);
    g_signal_connect_swapped(wheel, "scroll", G_CALLBACK(on_scroll), input);
    g_signal_connect(drag, "drag-begin", G_CALLBACK(on_drag_begin), input);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_drag), input);
    g_signal_connect(drag, "drag-end", G_CALLBACK(on_drag_end), input);
    for (size_t i = 0; i < G_N_ELEMENTS(all); i++)
        gtk_widget_add_controller(GTK_WIDGET(input->figure), all[i]);
}
