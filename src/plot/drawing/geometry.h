/* Rectangles and ranges. */
#pragma once

#include <math.h>
#include <stdbool.h>

typedef struct {
    double x, y;
} WsSpot;

typedef struct {
    double x, y, width, height;
} WsBox;

typedef struct {
    double from, to;
} WsRange;

#define WS_NO_SPOT ((WsSpot){NAN, NAN})
#define WS_NO_RANGE ((WsRange){INFINITY, -INFINITY})

static inline WsRange ws_range_with(WsRange range, double value)
{
    if (!isfinite(value))
        return range;
    return (WsRange){value < range.from ? value : range.from, value > range.to ? value : range.to};
}

static inline WsRange ws_range_union(WsRange a, WsRange b)
{
    return ws_range_with(ws_range_with(a, b.from), b.to);
}

static inline double ws_box_right(WsBox box)
{
    return box.x + box.width;
}

static inline double ws_box_bottom(WsBox box)
{
    return box.y + box.height;
}

static inline bool ws_box_contains(WsBox box, WsSpot spot)
{
    return spot.x >= box.x && spot.x <= ws_box_right(box) && spot.y >= box.y &&
           spot.y <= ws_box_bottom(box);
}

static inline bool ws_box_overlaps(WsBox a, WsBox b)
{
    return a.x <= ws_box_right(b) && b.x <= ws_box_right(a) && a.y <= ws_box_bottom(b) &&
           b.y <= ws_box_bottom(a);
}

/* Never smaller than one unit a side. */
static inline WsBox ws_box_inset(WsBox box, double top, double right, double bottom, double left)
{
    return (WsBox){box.x + left, box.y + top, fmax(box.width - left - right, 1),
                   fmax(box.height - top - bottom, 1)};
}

/* The part of a box that `part` gives in fractions, with a gap toward its neighbors. */
static inline WsBox ws_box_part(WsBox box, WsBox part, double gap)
{
    const double width = box.width + gap, height = box.height + gap;

    return ws_box_inset((WsBox){box.x + part.x * width, box.y + part.y * height, part.width * width,
                                part.height * height},
                        0, gap, gap, 0);
}

/* Cell `index` of an even grid, in reading order. */
static inline WsBox ws_box_cell(WsBox box, int columns, int rows, int index, double gap)
{
    const int row = index / columns, column = index % columns;

    return ws_box_part(
        box, (WsBox){(double)column / columns, (double)row / rows, 1.0 / columns, 1.0 / rows}, gap);
}
