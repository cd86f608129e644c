#include "plot/parts/walls.h"

#include "solver/traits.h"

/* On a free side of a membrane. */
#define RINGS 5

static bool is_free(WsWallTraits wall)
{
    return !wall.holds && !wall.trades;
}

/* These draw along y from 0 to `length`, and outward along x. */

static void draw_hatching(const WsCanvas *canvas, double length, double depth)
{
    const int count = (int)fmin(length / (0.65 * depth), 1000);

    for (int i = 0; i < count; i++) {
        cairo_move_to(canvas->cr, 0, (length - depth) * i / fmax(count - 1, 1));
        cairo_rel_line_to(canvas->cr, 0.8 * depth, 0.8 * depth);
    }
    ws_stroke(canvas, ws_faded(canvas->theme->ink, 0.6), 0.6 * canvas->theme->line);
}

static void draw_wedges(const WsCanvas *canvas, double length, double depth)
{
    const int count = (int)CLAMP(length / (0.85 * depth), 1, 1000);

    cairo_move_to(canvas->cr, depth, 0);
    for (int i = 0; i <= 2 * count; i++)
        cairo_line_to(canvas->cr, i % 2 ? 0 : 0.85 * depth, 0.5 * length * i / count);
    cairo_line_to(canvas->cr, depth, length);
    ws_set_color(canvas, canvas->theme->hue[1]);
    cairo_fill(canvas->cr);
}

static void draw_side(const WsCanvas *canvas, WsWallTraits wall, WsSide side, WsSpot start,
                      double length)
{
    const WsTheme *theme = canvas->theme;
    const double depth = WS_WALL_EMS * theme->em;
    const double outward = side == WS_SIDE_LEFT || side == WS_SIDE_TOP ? -1 : 1;
    const cairo_matrix_t upright = {outward, 0, 0, 1, start.x, start.y},
                         level = {0, outward, 1, 0, start.x, start.y};

    cairo_save(canvas->cr);
    cairo_transform(canvas->cr, side <= WS_SIDE_RIGHT ? &upright : &level);
    if (wall.holds)
        draw_hatching(canvas, length, depth);
    if (wall.drives) {
        cairo_move_to(canvas->cr, 0, 0);
        cairo_line_to(canvas->cr, 0, length);
        ws_stroke(canvas, theme->hue[2], 1.6 * theme->line);
    } else if (!wall.trades) {
        cairo_move_to(canvas->cr, 0, 0);
        cairo_line_to(canvas->cr, 0, length);
        ws_stroke(canvas, wall.holds ? theme->ink : ws_faded(theme->ink, 0.7),
                  (wall.holds ? 1.3 : 0.7) * theme->line);
    } else {
        draw_wedges(canvas, length, depth);
    }
    cairo_restore(canvas->cr);
}

/* With an arrowhead up and one down. */
static void draw_carriage(const WsCanvas *canvas, WsSpot end)
{
    const double half = 0.9 * WS_WALL_EMS * canvas->theme->em;

    ws_rounded_path(canvas, (WsBox){end.x - half, end.y - 2 * half, 2 * half, 4 * half},
                    0.5 * half);
    ws_set_color(canvas, canvas->theme->hue[2]);
    cairo_fill(canvas->cr);
    for (int sign = -1; sign <= 1; sign += 2) {
        cairo_move_to(canvas->cr, end.x, end.y + 1.7 * sign * half);
        cairo_rel_line_to(canvas->cr, 0.65 * half, -0.9 * sign * half);
        cairo_rel_line_to(canvas->cr, -1.3 * half, 0);
    }
    ws_set_color(canvas, canvas->theme->paper);
    cairo_fill(canvas->cr);
    ws_mark(canvas, WS_MARK_DOT, end, 0.4 * half, canvas->theme->paper);
}

void ws_draw_motor(const WsCanvas *canvas, WsSpot spot, double width, double lift)
{
    const double length = WS_WALL_EMS * canvas->theme->em * (0.6 + 0.4 * CLAMP(lift, -1, 1));

    cairo_rectangle(canvas->cr, spot.x - length, spot.y - 0.5 * width, length, width);
    ws_set_color(canvas, canvas->theme->hue[2]);
    cairo_fill(canvas->cr);
}

void ws_draw_wall(const WsCanvas *canvas, WsWall kind, WsSide side, WsSpot end, WsRange heights)
{
    const WsTheme *theme = canvas->theme;
    const WsWallTraits wall = ws_wall_traits(kind);

    draw_side(canvas, wall, side, (WsSpot){end.x, heights.from}, heights.to - heights.from);
    if (!(end.y >= heights.from && end.y <= heights.to))
        return;
    if (wall.holds)
        ws_mark(canvas, WS_MARK_SQUARE, end, 2.2 * theme->line, theme->ink);
    else if (wall.drives)
        draw_carriage(canvas, end);
    else if (is_free(wall))
        ws_mark(canvas, WS_MARK_RING, end, 3 * theme->line, theme->ink);
}

void ws_draw_rim(const WsCanvas *canvas, const WsParameters *parameters, WsBox plan)
{
    for (WsSide side = 0; side < WS_N_SIDES; side++) {
        const WsSpot start = {side == WS_SIDE_RIGHT ? ws_box_right(plan) : plan.x,
                              side == WS_SIDE_BOTTOM ? ws_box_bottom(plan) : plan.y};
        const WsWallTraits wall = ws_side_traits(parameters, side);
        const double length = side <= WS_SIDE_RIGHT ? plan.height : plan.width;
        draw_side(canvas, wall, side, start, length);
        for (int i = 1; is_free(wall) && i < 2 * RINGS; i += 2) {
            const double along = length * i / (2 * RINGS);
            ws_mark(canvas, WS_MARK_RING,
                    side <= WS_SIDE_RIGHT ? (WsSpot){start.x, start.y + along}
                                          : (WsSpot){start.x + along, start.y},
                    2 * canvas->theme->line, canvas->theme->ink);
        }
    }
}
