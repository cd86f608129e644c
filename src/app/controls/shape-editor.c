#include "app/controls/shape-editor.h"

#include "base/i18n.h"
#include "io/shapes/table.h"
#include "plot/drawing/chart.h"
#include "plot/parts/walls.h"
#include "solver/traits.h"

#include <string.h>

#define MARGIN 10.0
#define REACH 14.0

enum {
    POINTS = 201
};

typedef enum {
    HEIGHT,
    WIDTH,
    CENTER,
    PENCIL,
    NOTHING
} Grip;

static const char *const grip_settings[] = {"amplitude", "width", "center"};

typedef struct {
    WsSession *session;
    GtkWidget *area;
    GtkToggleButton *pencil;
    bool large;
    WsBox whole; /* stands still during a drag, when a banner may come and go */
    WsBox box;   /* the part of it between the walls */
    double phi[POINTS];
    WsWall left, right;
    WsRange heights; /* stands still during a drag */

    Grip grip;
    double start_value, lever; /* of the setting; and the handle's height over the amplitude */
    WsSpot start, last;        /* of the pointer, in σ and φ */
    double drawing[POINTS];
} Editor;

static const WsParameters *parameters_of(const Editor *editor)
{
    return &ws_session_document(editor->session)->parameters;
}

static WsPanel panel_of(const Editor *editor)
{
    return (WsPanel){editor->box, {.range = {0, 1}}, .y = {.range = editor->heights}};
}

static double height_at(const Editor *editor, double sigma)
{
    return editor->phi[lround(CLAMP(sigma, 0, 1) * (POINTS - 1))];
}

/* In σ and φ; not finite if the shape has no such handle. */
static WsSpot handle_of(const Editor *editor, Grip grip)
{
    const WsParameters *parameters = parameters_of(editor);
    const WsShape *shape = parameters->shape;
    const double side =
        parameters->center + (parameters->center <= 0.5 ? 1 : -1) * parameters->width;
    int peak = (int)lround(parameters->center * (POINTS - 1));

    if (gtk_toggle_button_get_active(editor->pencil) ||
        (shape && grip == WIDTH && !ws_formula_uses(ws_shape_formula(shape), WS_VARIABLE_WIDTH)) ||
        (shape && grip == CENTER && !ws_formula_uses(ws_shape_formula(shape), WS_VARIABLE_CENTER)))
        return (WsSpot){NAN, NAN};
    if (grip != HEIGHT)
        return grip == CENTER ? (WsSpot){parameters->center, 0}
                              : (WsSpot){CLAMP(side, 0, 1), height_at(editor, side)};
    for (int i = 0; i < POINTS; i++)
        peak = fabs(editor->phi[i]) > fabs(editor->phi[peak]) ? i : peak;
    return (WsSpot){peak / (POINTS - 1.0), editor->phi[peak]};
}

static Grip grip_at(const Editor *editor, double x, double y)
{
    const WsPanel panel = panel_of(editor);
    Grip nearest = gtk_toggle_button_get_active(editor->pencil) ? PENCIL : NOTHING;
    double least = REACH;

    for (Grip grip = HEIGHT; grip <= CENTER; grip++) {
        const WsSpot handle = handle_of(editor, grip),
                     spot = ws_panel_spot(&panel, handle.x, handle.y);
        if (hypot(spot.x - x, spot.y - y) < least) {
            least = hypot(spot.x - x, spot.y - y);
            nearest = grip;
        }
    }
    return nearest;
}

static void curve_path(const Editor *editor, cairo_t *cr, const WsPanel *panel)
{
    for (int i = 0; i < POINTS; i++) {
        const WsSpot spot = ws_panel_spot(panel, i / (POINTS - 1.0), editor->phi[i]);
        cairo_line_to(cr, spot.x, spot.y);
    }
}

/* Returns the box between the walls, which take this width each. */
static WsBox draw_axes(const Editor *editor, WsCanvas *canvas, double wall)
{
    const double beyond = 1.2 * wall / editor->whole.width;
    g_auto(WsChart) chart = {.heading = {.title = _("Initial wave")},
                             .x = {{-beyond, 1 + beyond}, .label = "x"},
                             .y = {editor->heights, .label = "φ"}};

    ws_chart_draw(canvas, &chart, editor->whole);
    const double inset = chart.panels[0].box.width * beyond / (1 + 2 * beyond);
    return ws_box_inset(chart.panels[0].box, 0, inset, 0, inset);
}

static void draw_walls(const Editor *editor, const WsCanvas *canvas, const WsPanel *panel)
{
    const WsRange heights = {panel->box.y, ws_box_bottom(panel->box)};

    ws_draw_wall(canvas, editor->left, WS_SIDE_LEFT,
                 ws_panel_spot(panel, 0, ws_wall_traits(editor->left).holds ? 0 : editor->phi[0]),
                 heights);
    ws_draw_wall(
        canvas, editor->right, WS_SIDE_RIGHT,
        ws_panel_spot(panel, 1, ws_wall_traits(editor->right).holds ? 0 : editor->phi[POINTS - 1]),
        heights);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, void *state)
{
    Editor *editor = state;
    const WsTheme theme = ws_widget_theme(GTK_WIDGET(area));
    WsCanvas canvas = {cr, &theme, .pixels = ws_widget_scale(GTK_WIDGET(area))};
    const double wall = WS_WALL_EMS * theme.em;

    if (editor->grip == NOTHING)
        editor->whole = ws_box_inset((WsBox){0, 0, width, height}, MARGIN, MARGIN, MARGIN, MARGIN);
    editor->box = editor->large ? draw_axes(editor, &canvas, wall)
                                : ws_box_inset(editor->whole, 0, wall - 4, 0, wall - 4);
    const WsPanel panel = panel_of(editor);
    const WsSpot left = ws_panel_spot(&panel, 0, 0), right = ws_panel_spot(&panel, 1, 0);

    ws_rule(&canvas, left, right, theme.rule);
    cairo_move_to(cr, left.x, left.y);
    curve_path(editor, cr, &panel);
    cairo_line_to(cr, right.x, right.y);
    ws_set_color(&canvas, ws_faded(theme.hue[0], 0.16));
    cairo_fill(cr);
    curve_path(editor, cr, &panel);
    ws_stroke(&canvas, theme.hue[0], 1.2 * theme.line);
    draw_walls(editor, &canvas, &panel);

    for (Grip grip = HEIGHT; grip <= CENTER; grip++) {
        const WsSpot handle = handle_of(editor, grip),
                     spot = ws_panel_spot(&panel, handle.x, handle.y);
        if (!isfinite(handle.x))
            continue;
        ws_mark(&canvas, WS_MARK_DOT, spot, 6, theme.hue[0]);
        ws_mark(&canvas, WS_MARK_DOT, spot, editor->grip == grip ? 2 : 4, theme.paper);
    }
}

static void update(void *state)
{
    Editor *editor = state;
    const WsParameters *parameters = parameters_of(editor);
    const WsRange before = editor->heights;
    double sigma[POINTS], phi[POINTS];
    WsRange heights = {gtk_toggle_button_get_active(editor->pencil) ? -1 : 0, 1};

    gtk_widget_set_visible(editor->area, parameters->dimensions == 1);
    for (int i = 0; i < POINTS; i++)
        sigma[i] = i / (POINTS - 1.0);
    if (!ws_parameters_sample_shape(parameters, sigma, POINTS, phi, NULL))
        memset(phi, 0, sizeof phi);

    bool changed = parameters->left != editor->left || parameters->right != editor->right;
    editor->left = parameters->left;
    editor->right = parameters->right;
    for (int i = 0; i < POINTS; i++) {
        changed |= editor->phi[i] != phi[i];
        editor->phi[i] = phi[i];
        heights = ws_range_with(heights, phi[i]);
    }
    if (editor->grip == NOTHING)
        editor->heights = (WsRange){heights.from - 0.08 * heights.to, 1.2 * heights.to};
    if (changed || before.from != editor->heights.from || before.to != editor->heights.to)
        gtk_widget_queue_draw(editor->area);
}

static void refresh(Editor *editor)
{
    update(editor);
    gtk_widget_queue_draw(editor->area);
}

static void use_drawing(WsSession *session, const double *drawing)
{
    g_autoptr(WsShape) shape = ws_table_from_drawing(drawing, POINTS);

    ws_session_set_shape(session, shape);
}

void ws_shape_clear(WsSession *session)
{
    use_drawing(session, (double[POINTS]){0});
}

static void draw_to(Editor *editor, WsSpot place)
{
    const int from = (int)lround(CLAMP(editor->last.x, 0, 1) * (POINTS - 1)),
              to = (int)lround(CLAMP(place.x, 0, 1) * (POINTS - 1));
    const WsParameters *parameters = parameters_of(editor);

    place.y = CLAMP(place.y, editor->heights.from, editor->heights.to);
    for (int i = MIN(from, to); i <= MAX(from, to); i++)
        editor->drawing[i] =
            from == to ? place.y
                       : editor->last.y + (place.y - editor->last.y) * (i - from) / (to - from);
    if (ws_wall_traits(parameters->left).holds)
        editor->drawing[0] = 0;
    if (ws_wall_traits(parameters->right).holds)
        editor->drawing[POINTS - 1] = 0;
    editor->last = place;
    use_drawing(editor->session, editor->drawing);
}

static void on_drag_begin(GtkGestureDrag *gesture G_GNUC_UNUSED, double x, double y, Editor *editor)
{
    const WsPanel panel = panel_of(editor);
    const double amplitude = parameters_of(editor)->amplitude, peak = handle_of(editor, HEIGHT).y;

    editor->grip = grip_at(editor, x, y);
    editor->start = editor->last = ws_panel_data(&panel, (WsSpot){x, y});
    editor->lever = fabs(peak) > 1e-6 ? peak / amplitude : 1;
    if (editor->grip <= CENTER)
        editor->start_value = ws_session_get(editor->session, grip_settings[editor->grip]);
    memcpy(editor->drawing, editor->phi, sizeof editor->drawing);
    ws_session_set_dragging(editor->session, editor->grip != NOTHING);
    gtk_widget_queue_draw(editor->area);
}

static void on_drag(GtkGestureDrag *gesture, double right, double down, Editor *editor)
{
    const WsPanel panel = panel_of(editor);
    WsSpot start;

    gtk_gesture_drag_get_start_point(gesture, &start.x, &start.y);
    const WsSpot place = ws_panel_data(&panel, (WsSpot){start.x + right, start.y + down});
    const double across = place.x - editor->start.x;
    if (editor->grip == PENCIL)
        draw_to(editor, place);
    if (editor->grip > CENTER)
        return;

    const WsSetting *setting = ws_settings_find(ws_parameter_table, grip_settings[editor->grip]);
    const double change = editor->grip == HEIGHT ? (place.y - editor->start.y) / editor->lever
                          : editor->grip == WIDTH && parameters_of(editor)->center > 0.5 ? -across
                                                                                         : across;
    const double value = round(200 * (editor->start_value + change)) / 200;
    ws_session_set(editor->session, setting->name,
                   CLAMP(value, editor->grip == WIDTH ? setting->slider_minimum : setting->minimum,
                         setting->maximum));
}

static void on_drag_end(Editor *editor)
{
    editor->grip = NOTHING;
    ws_session_set_dragging(editor->session, false);
    refresh(editor);
}

static void on_motion(GtkEventControllerMotion *controller G_GNUC_UNUSED, double x, double y,
                      const Editor *editor)
{
    static const char *const cursors[] = {"ns-resize", "ew-resize", "ew-resize", "crosshair", NULL};

    gtk_widget_set_cursor_from_name(
        editor->area, cursors[editor->grip != NOTHING ? editor->grip : grip_at(editor, x, y)]);
}

GtkWidget *ws_shape_editor_new(WsSession *session, GtkToggleButton *pencil, bool large)
{
    GtkWidget *area =
        g_object_new(GTK_TYPE_DRAWING_AREA, "accessible-role", GTK_ACCESSIBLE_ROLE_IMG,
                     "content-height", 100, "vexpand", large, NULL);
    GtkGesture *drag = gtk_gesture_drag_new();
    GtkEventController *motion = gtk_event_controller_motion_new();
    Editor *editor = g_new(Editor, 1);

    *editor = (Editor){session, area, pencil, large, .grip = NOTHING};
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw, editor, NULL);
    gtk_widget_add_css_class(area, "shape-editor");
    ws_widget_name(area, large ? _("Initial shape, large") : _("Initial shape"), NULL);
    gtk_accessible_update_property(
        GTK_ACCESSIBLE(area), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
        _("The wave at the start. Its handles do the same as the sliders below."), -1);
    g_signal_connect(drag, "drag-begin", G_CALLBACK(on_drag_begin), editor);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_drag), editor);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_drag_end), editor);
    g_signal_connect(motion, "motion", G_CALLBACK(on_motion), editor);
    g_signal_connect_swapped(pencil, "toggled", G_CALLBACK(refresh), editor);
    gtk_widget_add_controller(area, GTK_EVENT_CONTROLLER(drag));
    gtk_widget_add_controller(area, motion);
    ws_follow(area, session, update, editor);
    return area;
}
