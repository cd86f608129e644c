#include "plot/drawing/series.h"

#include "plot/drawing/pen.h"

void ws_series_add(WsSeries *series, double x, double y)
{
    const WsSpot point = {x, y};

    g_array_append_val(series->points, point);
}

double ws_series_value_at(const WsSeries *series, double x)
{
    const WsSpot *points = &g_array_index(series->points, WsSpot, 0);

    for (guint i = 1; i < series->points->len; i++)
        if (points[i - 1].x <= x && x <= points[i].x)
            return points[i - 1].y + (points[i].y - points[i - 1].y) * (x - points[i - 1].x) /
                                         (points[i].x - points[i - 1].x);
    return NAN;
}

static WsSpot find_spot(const WsCanvas *canvas, const WsPanel *panel, const WsSeries *series,
                        guint index)
{
    const WsSpot point = g_array_index(series->points, WsSpot, index);
    const WsSpot spot = ws_panel_spot(panel, point.x, point.y);

    if (series->at_top)
        return (WsSpot){spot.x, panel->box.y + 0.6 * canvas->theme->em};
    return panel->y.logarithmic && point.y <= 0 ? WS_NO_SPOT : spot;
}

static void trace(const WsCanvas *canvas, WsPen *pen, const WsPanel *panel, const WsSeries *series)
{
    for (guint i = 0; i < series->points->len; i++)
        ws_pen_to(pen, find_spot(canvas, panel, series, i));
}

static void stroke(const WsCanvas *canvas, const WsSeries *series)
{
    const double line = canvas->theme->line;

    cairo_set_dash(canvas->cr, (double[]){3 * line, 2 * line}, series->dashed ? 2 : 0, 0);
    (series->raised ? ws_stroke_rimmed : ws_stroke)(canvas, series->color, series->weight * line);
    cairo_set_dash(canvas->cr, NULL, 0, 0);
}

static double mark_radius(const WsCanvas *canvas, const WsSeries *series)
{
    return canvas->theme->line * (series->weight > 0 ? 1.5 : 2.1);
}

static WsColor band_color(const WsCanvas *canvas, const WsSeries *series)
{
    const WsColor paper = canvas->theme->paper, color = series->color;
    const double part = 0.4;

    return (WsColor){paper.red + part * (color.red - paper.red),
                     paper.green + part * (color.green - paper.green),
                     paper.blue + part * (color.blue - paper.blue), 1};
}

static void trace_stripes(const WsCanvas *canvas, WsBox box, double spacing, double lean)
{
    for (int i = 0; i * spacing < box.width + fabs(lean) * box.height; i++) {
        cairo_move_to(canvas->cr, box.x + i * spacing + fmin(lean, 0) * box.height, box.y);
        cairo_rel_line_to(canvas->cr, -lean * box.height, box.height);
    }
}

/* Fills the current path, which lies within the box. */
static void fill_band(const WsCanvas *canvas, const WsSeries *series, WsBox box)
{
    const double line = canvas->theme->line, spacing = 0.5 * canvas->theme->em;
    const WsTexture texture = series->texture;

    cairo_save(canvas->cr);
    ws_set_color(canvas, band_color(canvas, series));
    cairo_fill_preserve(canvas->cr);
    cairo_clip(canvas->cr);
    if (texture == WS_TEXTURE_DOTS)
        cairo_set_dash(canvas->cr, (double[]){1.1 * line, spacing - 1.1 * line}, 2, 0);
    if (texture == WS_TEXTURE_DOTS || texture == WS_TEXTURE_UPRIGHT)
        trace_stripes(canvas, box, spacing, 0);
    if (texture == WS_TEXTURE_RISING || texture == WS_TEXTURE_CROSSED)
        trace_stripes(canvas, box, 1.3 * spacing, 1);
    if (texture == WS_TEXTURE_CROSSED)
        trace_stripes(canvas, box, 1.3 * spacing, -1);
    ws_stroke(canvas, series->color, (texture == WS_TEXTURE_DOTS ? 1.1 : 0.55) * line);
    cairo_restore(canvas->cr);
}

static void fill_under(const WsCanvas *canvas, const WsPanel *panel, const WsSeries *series)
{
    const WsSpot *points = &g_array_index(series->points, WsSpot, 0);
    WsPen pen = ws_pen(canvas);

    ws_pen_to(&pen, ws_panel_spot(panel, points[0].x, 0));
    trace(canvas, &pen, panel, series);
    ws_pen_to(&pen, ws_panel_spot(panel, points[series->points->len - 1].x, 0));
    if (series->banded) {
        fill_band(canvas, series, panel->box);
        return;
    }
    ws_set_color(canvas, ws_faded(series->color, 0.13));
    cairo_fill(canvas->cr);
}

/* An arrowhead at the top or, with a `sign` of 1, at the foot, where the curve is farthest outside.
 */
static void mark_escape(const WsCanvas *canvas, const WsPanel *panel, const WsSeries *series,
                        int sign)
{
    const WsBox box = panel->box;
    const double size = 0.5 * canvas->theme->em, edge = sign < 0 ? box.y : ws_box_bottom(box);
    WsSpot farthest = {NAN, edge + sign * canvas->theme->line};

    for (guint i = 0; i < series->points->len; i++) {
        const WsSpot spot = find_spot(canvas, panel, series, i);
        if (sign * (spot.y - farthest.y) > 0 && spot.x >= box.x && spot.x <= ws_box_right(box))
            farthest = spot;
    }
    if (isnan(farthest.x))
        return;
    cairo_move_to(canvas->cr, fmin(fmax(farthest.x, box.x + 2 * size), ws_box_right(box) - size),
                  edge);
    cairo_rel_line_to(canvas->cr, size, -1.5 * sign * size);
    cairo_rel_line_to(canvas->cr, -2 * size, 0);
    ws_set_color(canvas, series->color);
    cairo_fill(canvas->cr);
}

void ws_series_draw(const WsCanvas *canvas, const WsPanel *panel, const WsSeries *series)
{
    const guint count = series->points->len;
    const double usual = mark_radius(canvas, series);
    const double radius = series->mark == WS_MARK_BEAD
                              ? CLAMP(0.42 * panel->box.width / count, 0.6 * usual,
                                      1.2 * usual * fmax(series->mark_size, 1))
                              : usual;

    if ((series->filled || series->banded) && count > 1)
        fill_under(canvas, panel, series);
    if (series->weight > 0) {
        WsPen pen = ws_pen(canvas);
        trace(canvas, &pen, panel, series);
        stroke(canvas, series);
    }
    for (int sign = -1; sign <= 1 && ws_zoom_is_whole(ws_canvas_zoom(canvas, panel->zoom));
         sign += 2)
        mark_escape(canvas, panel, series, sign);
    /* Marks that would touch only thicken a curve. */
    if (series->mark == WS_MARK_NONE || (series->weight > 0 && series->mark != WS_MARK_BEAD &&
                                         count * 2.6 * radius > panel->box.width))
        return;
    for (guint i = 0; i < count; i++)
        ws_mark(canvas, series->mark, find_spot(canvas, panel, series, i), radius, series->color);
}

void ws_series_draw_key(const WsCanvas *canvas, const WsSeries *series, WsSpot left, double width)
{
    if (series->banded) {
        const WsBox swatch = {left.x, left.y - 0.45 * width, width, 0.9 * width};
        cairo_rectangle(canvas->cr, swatch.x, swatch.y, swatch.width, swatch.height);
        fill_band(canvas, series, swatch);
        ws_outline(canvas, swatch, series->color);
    } else if (series->weight > 0) {
        cairo_move_to(canvas->cr, left.x, left.y);
        cairo_rel_line_to(canvas->cr, width, 0);
        stroke(canvas, series);
    }
    ws_mark(canvas, series->mark, (WsSpot){left.x + 0.5 * width, left.y},
            mark_radius(canvas, series), series->color);
}
