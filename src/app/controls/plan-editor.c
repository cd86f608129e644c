#include "app/controls/plan-editor.h"

#include "base/i18n.h"
#include "plot/drawing/raster.h"
#include "plot/parts/walls.h"

#define MARGIN 5.0
#define REACH 10.0

typedef enum {
    NOTHING,
    CENTER,
    WIDTH,
} Grip;

typedef struct {
    WsSession *session;
    GtkWidget *area;
    int points;         /* a side, at which the shape is sampled */
    WsParameters drawn; /* what the picture is of */
    WsBox plan;         /* stands still during a drag, when a banner may come and go */
    Grip grip;
    WsSpot offset; /* from the pointer to the center that it holds */
} Editor;

static WsPanel panel_of(const Editor *editor)
{
    return (WsPanel){editor->plan, {.range = {0, 1}}, .y = {.range = {0, 1}}};
}

static bool has_grip(const WsParameters *parameters, Grip grip)
{
    const WsShape *shape = parameters->shape;

    return !shape ||
           (grip == WIDTH ? ws_formula_uses(ws_shape_formula(shape), WS_VARIABLE_WIDTH)
                          : ws_formula_uses(ws_shape_formula(shape), WS_VARIABLE_CENTER) ||
                                ws_formula_uses(ws_shape_formula(shape), WS_VARIABLE_CENTER_Y));
}

/* The width's handle stands toward the middle, and never on top of the center's. */
static WsSpot handle_of(const Editor *editor, Grip grip)
{
    const WsParameters *parameters = &editor->drawn;
    const WsPanel panel = panel_of(editor);
    const double aside =
        grip == WIDTH ? fmax(parameters->width, 1.2 * REACH / editor->plan.width) : 0;

    return ws_panel_spot(
        &panel, CLAMP(parameters->center + (parameters->center <= 0.5 ? aside : -aside), 0, 1),
        parameters->center_y);
}

static double distance(WsSpot a, WsSpot b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

static Grip grip_at(const Editor *editor, WsSpot spot)
{
    const double to_width = distance(spot, handle_of(editor, WIDTH));

    if (has_grip(&editor->drawn, WIDTH) &&
        to_width < fmin(REACH, distance(spot, handle_of(editor, CENTER))))
        return WIDTH;
    return has_grip(&editor->drawn, CENTER) && ws_box_contains(editor->plan, spot) ? CENTER
                                                                                   : NOTHING;
}

static void draw_wave(const Editor *editor, const WsCanvas *canvas)
{
    const int side = editor->points, count = side * side;
    const WsPanel panel = panel_of(editor);
    g_autofree double *x = g_new(double, 3 * count);
    g_autofree float *block = g_new(float, 3 * count);
    double *y = x + count, *phi = y + count, height = 1;
    const WsSheet sheet = {side, side, block, block + count, block + 2 * count, .upright = true};

    for (int i = 0; i < count; i++) {
        const div_t place = div(i, side);
        x[i] = place.rem / (side - 1.0);
        y[i] = place.quot / (side - 1.0);
    }
    if (!ws_parameters_sample_plane(&editor->drawn, x, y, count, phi, NULL))
        return;
    for (int i = 0; i < count; i++)
        height = fmax(height, fabs(phi[i]));
    for (int i = 0; i < count; i++) {
        const WsSpot spot = ws_panel_spot(&panel, x[i], y[i]);
        sheet.x[i] = (float)spot.x;
        sheet.y[i] = (float)spot.y;
        sheet.shade[i] = (float)(0.5 + 0.5 * phi[i] / height);
    }

    WsRaster raster = ws_raster_new(canvas, editor->plan);
    ws_raster_fill_sheet(&raster, &sheet, ws_theme_map(canvas->theme, WS_MAP_WAVE));
    ws_raster_finish(&raster, canvas);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, void *state)
{
    Editor *editor = state;
    const WsTheme theme = ws_widget_theme(GTK_WIDGET(area));
    const WsCanvas canvas = {cr, &theme, .pixels = ws_widget_scale(GTK_WIDGET(area))};
    const double side = floor(MAX(MIN(width, height) - 2 * (MARGIN + WS_WALL_EMS * theme.em), 1));

    if (editor->grip == NOTHING)
        editor->plan =
            (WsBox){round(0.5 * (width - side)), round(0.5 * (height - side)), side, side};
    draw_wave(editor, &canvas);
    ws_draw_rim(&canvas, &editor->drawn, editor->plan);
    for (Grip grip = CENTER; grip <= WIDTH; grip++)
        if (has_grip(&editor->drawn, grip)) {
            ws_mark(&canvas, WS_MARK_DOT, handle_of(editor, grip), 5, theme.hue[0]);
            ws_mark(&canvas, WS_MARK_DOT, handle_of(editor, grip), editor->grip == grip ? 1.5 : 3,
                    theme.paper);
        }
}

static void update(void *state)
{
    Editor *editor = state;
    const WsParameters *parameters = &ws_session_document(editor->session)->parameters;

    gtk_widget_set_visible(editor->area, parameters->dimensions == 2);
    if (ws_parameters_equal(parameters, &editor->drawn))
        return;
    ws_parameters_clear(&editor->drawn);
    editor->drawn = ws_parameters_copy(parameters);
    gtk_widget_queue_draw(editor->area);
}

static double rounded(double value, double least)
{
    return CLAMP(round(200 * value) / 200, least, 1);
}

static void on_drag(GtkGestureDrag *gesture, double right, double down, const Editor *editor)
{
    const WsPanel panel = panel_of(editor);
    WsSpot start;

    if (editor->grip == NOTHING)
        return;
    gtk_gesture_drag_get_start_point(gesture, &start.x, &start.y);

    const WsSpot place = ws_panel_data(
        &panel, (WsSpot){start.x + right + editor->offset.x, start.y + down + editor->offset.y});
    WsDocument *changed = ws_document_copy(ws_session_document(editor->session));
    WsParameters *parameters = &changed->parameters;
    if (editor->grip == WIDTH) {
        parameters->width =
            rounded(distance(place, (WsSpot){parameters->center, parameters->center_y}),
                    ws_settings_find(ws_parameter_table, "width")->slider_minimum);
    } else {
        parameters->center = rounded(place.x, 0);
        parameters->center_y = rounded(place.y, 0);
    }
    ws_session_edit(editor->session, changed);
}

/* A press beside the center's handle brings the bump there. */
static void on_drag_begin(GtkGestureDrag *gesture, double x, double y, Editor *editor)
{
    const WsSpot center = handle_of(editor, CENTER);

    editor->grip = grip_at(editor, (WsSpot){x, y});
    const bool held = editor->grip == CENTER && distance(center, (WsSpot){x, y}) < REACH;
    editor->offset = held ? (WsSpot){center.x - x, center.y - y} : (WsSpot){0, 0};
    ws_session_set_dragging(editor->session, editor->grip != NOTHING);
    if (editor->grip == CENTER && !held)
        on_drag(gesture, 0, 0, editor);
    gtk_widget_queue_draw(editor->area);
}

static void on_drag_end(Editor *editor)
{
    editor->grip = NOTHING;
    ws_session_set_dragging(editor->session, false);
    gtk_widget_queue_draw(editor->area);
}

static void on_motion(const Editor *editor, double x, double y)
{
    static const char *const cursors[] = {NULL, "move", "ew-resize"};

    gtk_widget_set_cursor_from_name(
        editor->area,
        cursors[editor->grip != NOTHING ? editor->grip : grip_at(editor, (WsSpot){x, y})]);
}

GtkWidget *ws_plan_editor_new(WsSession *session, bool large)
{
    GtkWidget *area =
        g_object_new(GTK_TYPE_DRAWING_AREA, "accessible-role", GTK_ACCESSIBLE_ROLE_IMG,
                     "content-height", 150, "vexpand", large, NULL);
    GtkGesture *drag = gtk_gesture_drag_new();
    GtkEventController *motion = gtk_event_controller_motion_new();
    Editor *editor = g_new(Editor, 1);

    *editor = (Editor){session, area, .points = large ? 161 : 61};
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw, editor, NULL);
    gtk_widget_add_css_class(area, "shape-editor");
    ws_widget_name(area, large ? _("Plan of the drum, large") : _("Plan of the drum"), NULL);
    gtk_accessible_update_property(
        GTK_ACCESSIBLE(area), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
        _("The wave at the start. Its handles do the same as the sliders below."), -1);
    g_signal_connect(drag, "drag-begin", G_CALLBACK(on_drag_begin), editor);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_drag), editor);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), editor);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), editor);
    g_signal_connect_swapped(area, "destroy", G_CALLBACK(ws_parameters_clear), &editor->drawn);
    gtk_widget_add_controller(area, GTK_EVENT_CONTROLLER(drag));
    gtk_widget_add_controller(area, motion);
    ws_follow(area, session, update, editor);
    return area;
}
