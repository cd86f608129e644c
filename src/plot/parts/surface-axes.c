#include "plot/parts/surface-axes.h"

#include "plot/drawing/text.h"

enum {
    UP = 2,
    NAME_STEPS = 12
};

typedef struct {
    double at[3];
} Point;

/* The labels so far, which later ones must keep clear of. */
typedef struct {
    int count;
    WsBox boxes[3 * (WS_MOST_TICKS + 1)];
} Labels;

static WsSpot project(const WsCamera *camera, Point point)
{
    return ws_camera_project(camera, point.at[0], point.at[1], point.at[2]);
}

static Point with(Point point, int axis, double value)
{
    point.at[axis] = value;
    return point;
}

/* Adds the line through a point that crosses the box along an axis. */
static void cross_path(const WsCanvas *canvas, const WsCamera *camera, Point point, int axis)
{
    const WsSpot from = project(camera, with(point, axis, 0)),
                 to = project(camera, with(point, axis, 1));

    cairo_move_to(canvas->cr, from.x, from.y);
    cairo_line_to(canvas->cr, to.x, to.y);
}

static void draw_pane(const WsCanvas *canvas, const WsCamera *camera, Point corner, int a, int b)
{
    for (int i = 0; i < 4; i++) {
        const WsSpot spot = project(camera, with(with(corner, a, i == 1 || i == 2), b, i >= 2));
        cairo_line_to(canvas->cr, spot.x, spot.y);
    }
    ws_set_color(canvas, ws_faded(canvas->theme->ink, 0.03));
    cairo_fill(canvas->cr);
}

static bool is_taken(const WsCanvas *canvas, const Labels *labels, WsBox box)
{
    const double gap = 0.35 * canvas->theme->em;

    for (int i = 0; i < labels->count; i++)
        if (ws_box_overlaps(ws_box_inset(box, 0.5 * gap, -gap, 0.5 * gap, -gap), labels->boxes[i]))
            return true;
    return false;
}

/* Returns its size, which is zero if it found no room. */
static WsSpot place_label(const WsCanvas *canvas, Labels *labels, const char *text, WsSpot spot,
                          WsTextStyle style)
{
    const WsSpot level = ws_text_size(canvas, text, style),
                 size = style.upward ? (WsSpot){level.y, level.x} : level;
    const WsBox box = {spot.x - style.anchor.x * size.x, spot.y - style.anchor.y * size.y, size.x,
                       size.y};

    if (is_taken(canvas, labels, box))
        return (WsSpot){0, 0};
    labels->boxes[labels->count++] = box;
    return ws_text(canvas, text, spot, style);
}

/* Labels the edge through a point along an axis, on the side that faces away from the box. */
static void label_edge(const WsCanvas *canvas, const WsCamera *camera, const WsAxis *axis,
                       const WsTicks *ticks, Point point, int along, Labels *labels)
{
    const WsTheme *theme = canvas->theme;
    const WsSpot from = project(camera, with(point, along, 0)),
                 to = project(camera, with(point, along, 1));
    const WsSpot middle = {0.5 * (from.x + to.x), 0.5 * (from.y + to.y)};
    const double length = hypot(to.x - from.x, to.y - from.y), em = theme->em;
    if (length < 2.5 * em)
        return;

    WsSpot out = {(from.y - to.y) / length, (to.x - from.x) / length};
    if (along == UP ? out.x > 0 : out.y < 0)
        out = (WsSpot){-out.x, -out.y};
    const WsSpot anchor = {0.5 - 0.5 * CLAMP(1.6 * out.x, -1, 1),
                           0.5 - 0.5 * CLAMP(1.3 * out.y, -1, 1)};
    double reach = 0;

    cross_path(canvas, camera, point, along);
    ws_stroke(canvas, theme->rule, 0.6 * theme->line);
    for (int i = 0; i < ticks->count; i++) {
        const double part = ws_axis_fraction(axis, ticks->value[i]);
        const WsSpot spot = project(camera, with(point, along, part));
        cairo_move_to(canvas->cr, spot.x, spot.y);
        cairo_rel_line_to(canvas->cr, 0.3 * em * out.x, 0.3 * em * out.y);
        ws_stroke(canvas, theme->rule, 0.6 * theme->line);
        /* The near corner belongs to the σ axis. */
        if (along == 1 && fabs(part - point.at[1]) * length < 1.2 * em)
            continue;
        const WsSpot size =
            place_label(canvas, labels, ticks->text[i].text,
                        (WsSpot){spot.x + 0.45 * em * out.x, spot.y + 0.45 * em * out.y},
                        (WsTextStyle){theme->muted, 0.88, .anchor = anchor});
        reach = fmax(reach, fabs(out.x) * size.x + fabs(out.y) * size.y);
    }

    /* The name moves outward until it is clear of the numbers. */
    const WsTextStyle style = {
        theme->ink, 0.95, {0.5, 0.5}, .upward = along == UP && g_utf8_strlen(ticks->label, -1) > 2};
    for (int step = 0; step < NAME_STEPS; step++) {
        const double distance = reach + (1.25 + 0.4 * step) * em;
        if (place_label(canvas, labels, ticks->label,
                        (WsSpot){middle.x + distance * out.x, middle.y + distance * out.y}, style)
                .x > 0)
            break;
    }
}

void ws_surface_axes_draw(const WsCanvas *canvas, const WsCamera *camera, const WsAxis axes[3])
{
    const Point far = {{sin(camera->azimuth) < 0, cos(camera->azimuth) > 0, 0}};
    const Point near = {{1 - far.at[0], 1 - far.at[1], 0}};
    const Point sides[] = {with(far, 0, near.at[0]), with(far, 1, near.at[1])};
    const Point edges[] = {near, near,
                           sides[project(camera, sides[1]).x < project(camera, sides[0]).x]};
    WsTicks ticks[3];
    Labels labels = {0};

    for (int a = 0; a < 3; a++) {
        const WsSpot from = project(camera, with(far, a, 0)), to = project(camera, with(far, a, 1));
        ticks[a] = ws_axis_ticks(
            &axes[a], fmax(fabs(to.x - from.x) / 3, fabs(to.y - from.y) / 1.7) / canvas->theme->em);
        draw_pane(canvas, camera, far, a, (a + 1) % 3);
    }
    for (int a = 0; a < 3; a++)
        for (int i = 0; i < ticks[a].count; i++)
            for (int other = 1; other <= 2; other++) {
                cross_path(canvas, camera,
                           with(far, a, ws_axis_fraction(&axes[a], ticks[a].value[i])),
                           (a + other) % 3);
                ws_stroke(canvas, canvas->theme->grid, 0.6 * canvas->theme->line);
            }
    for (int a = 0; a < 3; a++)
        label_edge(canvas, camera, &axes[a], &ticks[a], edges[a], a, &labels);
}
