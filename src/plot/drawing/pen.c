#include "plot/drawing/pen.h"

WsPen ws_pen(const WsCanvas *canvas)
{
    const double margin = 8 * canvas->theme->line;
    WsSpot from, to;

    cairo_clip_extents(canvas->cr, &from.x, &from.y, &to.x, &to.y);
    return (WsPen){
        canvas->cr, {from.x - margin, to.x + margin}, {from.y - margin, to.y + margin}, WS_NO_SPOT};
}

static void add_point(const WsPen *pen, WsSpot spot)
{
    cairo_line_to(pen->cr, CLAMP(spot.x, pen->across.from, pen->across.to),
                  CLAMP(spot.y, pen->down.from, pen->down.to));
}

/* Clamping bends a segment only where it crosses the line of an edge. */
static void add_crossings(const WsPen *pen, WsSpot to)
{
    const WsSpot from = pen->last, step = {to.x - from.x, to.y - from.y};
    const double parts[] = {(pen->across.from - from.x) / step.x,
                            (pen->across.to - from.x) / step.x, (pen->down.from - from.y) / step.y,
                            (pen->down.to - from.y) / step.y};

    for (double done = 0;;) {
        double next = 1;
        for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
            if (parts[i] > done && parts[i] < next)
                next = parts[i];
        if (next == 1)
            return;
        add_point(pen, (WsSpot){from.x + next * step.x, from.y + next * step.y});
        done = next;
    }
}

void ws_pen_to(WsPen *pen, WsSpot spot)
{
    if (!isfinite(spot.x + spot.y)) {
        pen->last = WS_NO_SPOT;
        return;
    }
    if (isnan(pen->last.x))
        cairo_new_sub_path(pen->cr);
    else
        add_crossings(pen, spot);
    add_point(pen, spot);
    pen->last = spot;
}
