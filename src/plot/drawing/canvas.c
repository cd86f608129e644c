#include "plot/drawing/canvas.h"

/* Far outside any picture, yet within Cairo's fixed-point numbers. */
#define FAR 1e5

void ws_set_color(const WsCanvas *canvas, WsColor color)
{
    cairo_set_source_rgba(canvas->cr, color.red, color.green, color.blue, color.alpha);
}

double ws_snap(const WsCanvas *canvas, double position)
{
    return round(CLAMP(position, -FAR, FAR) * canvas->pixels) / canvas->pixels;
}

WsBox ws_snap_box(const WsCanvas *canvas, WsBox box)
{
    return (WsBox){ws_snap(canvas, box.x), ws_snap(canvas, box.y), ws_snap(canvas, box.width),
                   ws_snap(canvas, box.height)};
}

static void box_path(const WsCanvas *canvas, WsBox box)
{
    const double x = ws_snap(canvas, box.x), y = ws_snap(canvas, box.y);

    cairo_rectangle(canvas->cr, x, y, ws_snap(canvas, ws_box_right(box)) - x,
                    ws_snap(canvas, ws_box_bottom(box)) - y);
}

void ws_clip(const WsCanvas *canvas, WsBox box)
{
    cairo_save(canvas->cr);
    box_path(canvas, box);
    cairo_clip(canvas->cr);
}

void ws_fill_box(const WsCanvas *canvas, WsBox box, WsColor color)
{
    ws_set_color(canvas, color);
    box_path(canvas, box);
    cairo_fill(canvas->cr);
}

void ws_rule(const WsCanvas *canvas, WsSpot from, WsSpot to, WsColor color)
{
    const double width = fmax(ws_snap(canvas, 0.5 * canvas->theme->line), 1 / canvas->pixels);

    ws_fill_box(canvas,
                (WsBox){ws_snap(canvas, fmin(from.x, to.x) - 0.5 * width),
                        ws_snap(canvas, fmin(from.y, to.y) - 0.5 * width),
                        fabs(to.x - from.x) + width, fabs(to.y - from.y) + width},
                color);
}

void ws_outline(const WsCanvas *canvas, WsBox box, WsColor color)
{
    const WsSpot corners[] = {{box.x, box.y},
                              {ws_box_right(box), box.y},
                              {ws_box_right(box), ws_box_bottom(box)},
                              {box.x, ws_box_bottom(box)}};

    for (int i = 0; i < 4; i++)
        ws_rule(canvas, corners[i], corners[(i + 1) % 4], color);
}

void ws_stroke(const WsCanvas *canvas, WsColor color, double width)
{
    ws_set_color(canvas, color);
    cairo_set_line_width(canvas->cr, width);
    cairo_set_line_join(canvas->cr, CAIRO_LINE_JOIN_BEVEL);
    cairo_stroke(canvas->cr);
}

void ws_stroke_rimmed(const WsCanvas *canvas, WsColor color, double width)
{
    ws_set_color(canvas, ws_faded(canvas->theme->paper, 0.75));
    cairo_set_line_width(canvas->cr, width + canvas->theme->line);
    cairo_set_line_join(canvas->cr, CAIRO_LINE_JOIN_BEVEL);
    cairo_stroke_preserve(canvas->cr);
    ws_stroke(canvas, color, width);
}

void ws_stroke_cursor(const WsCanvas *canvas, double width)
{
    cairo_set_source_rgb(canvas->cr, 0.07, 0.07, 0.09);
    cairo_set_line_width(canvas->cr, width + 1.1 * canvas->theme->line);
    cairo_set_line_join(canvas->cr, CAIRO_LINE_JOIN_BEVEL);
    cairo_stroke_preserve(canvas->cr);
    ws_stroke(canvas, canvas->theme->cursor, width);
}

void ws_rounded_path(const WsCanvas *canvas, WsBox box, double radius)
{
    const double right = ws_box_right(box) - radius, bottom = ws_box_bottom(box) - radius;

    cairo_new_sub_path(canvas->cr);
    cairo_arc(canvas->cr, right, box.y + radius, radius, -G_PI_2, 0);
    cairo_arc(canvas->cr, right, bottom, radius, 0, G_PI_2);
    cairo_arc(canvas->cr, box.x + radius, bottom, radius, G_PI_2, G_PI);
    cairo_arc(canvas->cr, box.x + radius, box.y + radius, radius, G_PI, 3 * G_PI_2);
    cairo_close_path(canvas->cr);
}

static void polygon_path(cairo_t *cr, WsSpot center, double radius, int corners, double turn)
{
    for (int i = 0; i < corners; i++) {
        const double angle = 2 * G_PI * (i + turn) / corners;
        cairo_line_to(cr, center.x + radius * sin(angle), center.y - radius * cos(angle));
    }
    cairo_close_path(cr);
}

void ws_mark(const WsCanvas *canvas, WsMark mark, WsSpot spot, double radius, WsColor color)
{
    cairo_t *cr = canvas->cr;

    cairo_new_path(cr);
    if (!(fabs(spot.x) + fabs(spot.y) < FAR))
        return;
    if (mark == WS_MARK_BEAD)
        ws_mark(canvas, WS_MARK_DOT, spot, 1.3 * radius, canvas->theme->paper);
    if (mark == WS_MARK_DOT || mark == WS_MARK_RING || mark == WS_MARK_BEAD) {
        cairo_arc(cr, spot.x, spot.y, radius, 0, 2 * G_PI);
    } else if (mark == WS_MARK_CROSS) {
        for (int side = -1; side <= 1; side += 2) {
            cairo_move_to(cr, spot.x - radius, spot.y - side * radius);
            cairo_line_to(cr, spot.x + radius, spot.y + side * radius);
        }
    } else if (mark != WS_MARK_NONE) {
        polygon_path(cr, spot, 1.3 * radius, mark == WS_MARK_TRIANGLE ? 3 : 4,
                     mark == WS_MARK_SQUARE ? 0.5 : 0);
    }

    if (mark == WS_MARK_RING || mark == WS_MARK_CROSS) {
        ws_stroke_rimmed(canvas, color, fmax(canvas->theme->line * 0.9, 0.35 * radius));
    } else {
        ws_set_color(canvas, color);
        cairo_fill(cr);
    }
}

WsZoom ws_canvas_zoom(const WsCanvas *canvas, int index)
{
    return canvas->zooms ? canvas->zooms[index] : (WsZoom){0};
}

static WsAxis zoomed(WsAxis axis, double before, double after)
{
    axis.range = (WsRange){ws_axis_value(&axis, before), ws_axis_value(&axis, 1 - after)};
    axis.label = NULL;
    return axis;
}

WsPanel ws_canvas_add_panel(WsCanvas *canvas, WsPanel panel)
{
    const WsZoom zoom = ws_canvas_zoom(canvas, canvas->frame.n_panels);

    panel.zoom = canvas->frame.n_panels;
    panel.x = zoomed(panel.x, zoom.left, zoom.right);
    panel.y = zoomed(panel.y, zoom.bottom, zoom.top);
    canvas->frame.panels[canvas->frame.n_panels++] = panel;
    return panel;
}
