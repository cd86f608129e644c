/* A section goes from cell to cell, always through an edge that has one end on each side of it. */
#include "plot/drawing/section.h"

/* A ragged edge lets a line enter the ground more than once. */
#define MOST_ENTRIES 8

/* A point of the relief, or a step between two: among its points, and among those of `right`. */
typedef struct {
    int point, framed;
} Index;

/* An edge to go through, and the step into the cell beyond it. */
typedef struct {
    Index left, right, ahead;
} Gate;

struct WsSections {
    const WsRelief *relief;
    WsCamera camera;
    float *right; /* how far each point lies to the right, in a frame of NaN */
    int n_rim;
    Gate *rim; /* counterclockwise */
    int most_crossings;
    WsCrossing *crossings;
};

static inline Index plus(Index a, Index b)
{
    return (Index){a.point + b.point, a.framed + b.framed};
}

static inline Index minus(Index a, Index b)
{
    return (Index){a.point - b.point, a.framed - b.framed};
}

static void walk_rim(WsSections *sections)
{
    const int rows = sections->relief->rows, columns = sections->relief->columns;
    const Index steps[] = {{1, 1}, {columns, columns + 2}, {-1, -1}, {-columns, -columns - 2}};
    Index at = {0, columns + 3};

    for (int side = 0; side < 4; side++)
        for (int k = 1; k < (side % 2 ? rows : columns); k++) {
            sections->rim[sections->n_rim++] =
                (Gate){at, plus(at, steps[side]), steps[(side + 1) % 4]};
            at = plus(at, steps[side]);
        }
}

WsSections *ws_sections_new(const WsRelief *relief, const WsCamera *camera)
{
    const int rows = relief->rows, columns = relief->columns, around = 2 * (rows + columns);
    const float cosine = (float)cos(camera->azimuth), sine = (float)sin(camera->azimuth);
    WsSections *sections = g_new(WsSections, 1);

    *sections = (WsSections){relief,
                             *camera,
                             g_new(float, (size_t)(rows + 2) * (columns + 2)),
                             0,
                             g_new(Gate, around),
                             2 * around,
                             g_new(WsCrossing, 2 * around)};
    for (int i = -1, k = 0; i <= rows; i++)
        for (int j = -1; j <= columns; j++, k++) {
            const bool inside = i >= 0 && i < rows && j >= 0 && j < columns;
            const float *ground = relief->points[inside ? i * columns + j : 0].ground;
            sections->right[k] =
                inside ? (ground[0] - 0.5F) * cosine + (ground[1] - 0.5F) * sine : NAN;
        }
    walk_rim(sections);
    return sections;
}

void ws_sections_free(WsSections *sections)
{
    g_free(sections->right);
    g_free(sections->rim);
    g_free(sections->crossings);
    g_free(sections);
}

static double depth_of(const WsSections *sections, Gate gate)
{
    const float *ground = sections->relief->points[gate.right.point].ground;

    return ws_camera_depth(&sections->camera, ground[0], ground[1]);
}

/* A line that runs away from the viewer enters where the rim goes from its left to its right. */
static int find_entries(const WsSections *sections, float line, Gate entries[MOST_ENTRIES])
{
    bool was_right = sections->right[sections->rim->left.framed] > line;
    int count = 0;

    for (const Gate *gate = sections->rim; gate < sections->rim + sections->n_rim; gate++) {
        const bool is_right = sections->right[gate->right.framed] > line;
        if (is_right > was_right && count < MOST_ENTRIES) {
            int place = count++;
            for (; place > 0 && depth_of(sections, entries[place - 1]) > depth_of(sections, *gate);
                 place--)
                entries[place] = entries[place - 1];
            entries[place] = *gate;
        }
        was_right = is_right;
    }
    return count;
}

const WsCrossing *ws_sections_cut(WsSections *sections, double x, int *count)
{
    const float line = (float)((x - sections->camera.center.x) / sections->camera.scale.x);
    const float *right = sections->right;
    WsCrossing *next = sections->crossings, *const end = next + sections->most_crossings;
    Gate entries[MOST_ENTRIES];
    const int n_entries = find_entries(sections, line, entries);

    for (int k = 0; k < n_entries; k++) {
        Gate gate = entries[k];
        for (bool entering = true; next < end; entering = false) {
            const float from = right[gate.left.framed], to = right[gate.right.framed];
            const Index far_left = plus(gate.left, gate.ahead),
                        far_right = plus(gate.right, gate.ahead);
            *next++ = (WsCrossing){gate.left.point, gate.right.point, (line - from) / (to - from),
                                   entering};
            if (right[far_left.framed] > line)
                gate = (Gate){gate.left, far_left, minus(gate.left, gate.right)};
            else if (right[far_right.framed] > line)
                gate = (Gate){far_left, far_right, gate.ahead};
            else if (!isnan(right[far_right.framed]))
                gate = (Gate){far_right, gate.right, minus(gate.right, gate.left)};
            else
                break;
        }
    }
    *count = (int)(next - sections->crossings);
    return sections->crossings;
}

bool ws_sections_hit(WsSections *sections, WsSpot spot, WsReliefPoint *hit)
{
    const WsReliefPoint *points = sections->relief->points;
    const WsProjection projection = ws_camera_projection(&sections->camera);
    int count = 0;
    const WsCrossing *crossings = ws_sections_cut(sections, spot.x, &count);
    WsReliefPoint last = {0};
    double was_below = 0;

    for (const WsCrossing *crossing = crossings; crossing < crossings + count; crossing++) {
        const WsReliefPoint point =
            ws_relief_between(&points[crossing->from], &points[crossing->to], crossing->part);
        const double below = ws_project(&projection, &point).y - spot.y;
        if (!crossing->entering && (below > 0) != (was_below > 0)) {
            *hit = ws_relief_between(&last, &point, (float)(was_below / (was_below - below)));
            return true;
        }
        last = point;
        was_below = below;
    }
    return false;
}
