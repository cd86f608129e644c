#include "plot/drawing/relief.h"

/* A ragged edge lets a line enter the ground more than once. */
#define MOST_ENTRIES 8

WsRelief *ws_relief_new(int rows, int columns)
{
    const size_t bytes = sizeof(WsRelief) + sizeof(WsReliefPoint) * rows * columns;
    WsRelief *relief = g_malloc0(bytes);

    relief->bytes = bytes;
    relief->rows = rows;
    relief->columns = columns;
    return relief;
}

static void find_edge(const WsReliefPoint *from, const WsReliefPoint *to, double edge[3])
{
    edge[0] = to->ground[0] - from->ground[0];
    edge[1] = to->ground[1] - from->ground[1];
    edge[2] = WS_RELIEF_HEIGHT * (to->height - from->height);
}

void ws_relief_find_normals(WsRelief *relief)
{
    WsReliefPoint *points = relief->points;

    for (int i = 0, k = 0; i < relief->rows; i++)
        for (int j = 0; j < relief->columns; j++, k++) {
            const WsNeighbors near = ws_relief_neighbors(relief, i, j);
            double a[3], b[3];
            find_edge(&points[near.left], &points[near.right], a);
            find_edge(&points[near.back], &points[near.on], b);
            const double n[] = {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2],
                                a[0] * b[1] - a[1] * b[0]};
            const double length = sqrt(n[0] * n[0] + n[1] * n[1] + n[2] * n[2]);
            for (int axis = 0; axis < 3; axis++)
                points[k].normal[axis] =
                    length > 0 ? (float)(n[axis] / length) : (float)(axis == 2);
        }
}

/* Of where they lie; not of their normals or shades. */
static WsReliefPoint between(const WsReliefPoint *a, const WsReliefPoint *b, float part)
{
    WsReliefPoint point = {.height = a->height + part * (b->height - a->height)};

    for (int axis = 0; axis < 2; axis++) {
        point.ground[axis] = a->ground[axis] + part * (b->ground[axis] - a->ground[axis]);
        point.cell[axis] = a->cell[axis] + part * (b->cell[axis] - a->cell[axis]);
    }
    return point;
}

/* The points are evenly spaced in the data, but for the last. Returns the one before the place. */
static int locate(const WsRelief *relief, int axis, double cell, float *part)
{
    const size_t stride = axis ? relief->columns : 1;
    const int index = (int)fmin(fmax(cell / relief->points[stride].cell[axis], 0),
                                (axis ? relief->rows : relief->columns) - 2);
    const float from = relief->points[index * stride].cell[axis],
                to = relief->points[(index + 1) * stride].cell[axis];

    *part = (float)fmin((cell - from) / (to - from), 1);
    return index;
}

WsReliefPoint ws_relief_at(const WsRelief *relief, double column, double row)
{
    float across = 0, along = 0;
    const int j = locate(relief, 0, column / relief->line_step.x, &across);
    const int i = locate(relief, 1, row / relief->line_step.y, &along);
    const WsReliefPoint *corner = &relief->points[i * relief->columns + j],
                        *next = corner + relief->columns;
    const WsReliefPoint near = between(corner, corner + 1, across),
                        far = between(next, next + 1, across);

    return between(&near, &far, along);
}

double ws_camera_depth(const WsCamera *camera, double x, double y)
{
    return (y - 0.5) * cos(camera->azimuth) - (x - 0.5) * sin(camera->azimuth);
}

WsSpot ws_camera_project(const WsCamera *camera, double x, double y, double z)
{
    const double right = (x - 0.5) * cos(camera->azimuth) + (y - 0.5) * sin(camera->azimuth);
    const double up = WS_RELIEF_HEIGHT * (z - 0.5) * cos(camera->elevation) +
                      ws_camera_depth(camera, x, y) * sin(camera->elevation);

    return (WsSpot){camera->center.x + camera->scale.x * right,
                    camera->center.y - camera->scale.y * up};
}

void ws_camera_light(const WsCamera *camera, float direction[3])
{
    const double turn = camera->azimuth - 0.9, rise = 0.95;

    direction[0] = (float)(cos(rise) * sin(turn));
    direction[1] = (float)(-cos(rise) * cos(turn));
    direction[2] = (float)sin(rise);
}

/* The upright plane under a line of the canvas. */
typedef struct {
    const WsRelief *relief;
    float cosine, sine, offset;
} Plane;

/* A side of a cell. They are counted counterclockwise, from that on the cell's first row. */
typedef struct {
    int row, column, side;
    double depth;
} Gate;

static inline float right_of(const Plane *plane, int point)
{
    const float *ground = plane->relief->points[point].ground;

    return ground[0] * plane->cosine + ground[1] * plane->sine - plane->offset;
}

/* The point at which a side begins; the next side begins where it ends. */
static inline int corner_of(const Plane *plane, Gate gate, int side)
{
    return (gate.row + (side >> 1 & 1)) * plane->relief->columns + gate.column +
           ((side + 1) >> 1 & 1);
}

/* A line that runs away from the viewer enters a cell through a side that goes from left to right.
 */
static int find_entries(const Plane *plane, const WsCamera *camera, Gate entries[MOST_ENTRIES])
{
    const int rows = plane->relief->rows - 1, columns = plane->relief->columns - 1;
    bool was_right = right_of(plane, 0) > 0;
    int count = 0;

    for (int side = 0; side < 4; side++)
        for (int k = 0; k < (side % 2 ? rows : columns); k++) {
            const Gate gates[] = {{0, k, 0, 0},
                                  {k, columns - 1, 1, 0},
                                  {rows - 1, columns - 1 - k, 2, 0},
                                  {rows - 1 - k, 0, 3, 0}};
            Gate gate = gates[side];
            const int end = corner_of(plane, gate, side + 1);
            const bool is_right = right_of(plane, end) > 0;
            if (is_right && !was_right && count < MOST_ENTRIES) {
                const float *ground = plane->relief->points[end].ground;
                int place = count++;
                gate.depth = ws_camera_depth(camera, ground[0], ground[1]);
                for (; place > 0 && entries[place - 1].depth > gate.depth; place--)
                    entries[place] = entries[place - 1];
                entries[place] = gate;
            }
            was_right = is_right;
        }
    return count;
}

static inline WsCrossing cross(const Plane *plane, Gate gate, bool entering)
{
    const int from = corner_of(plane, gate, gate.side), to = corner_of(plane, gate, gate.side + 1);
    const float before = right_of(plane, from);

    return (WsCrossing){from, to, before / (before - right_of(plane, to)), entering};
}

int ws_relief_section(const WsRelief *relief, const WsCamera *camera, double x,
                      WsCrossing *crossings)
{
    const double cosine = cos(camera->azimuth), sine = sin(camera->azimuth);
    const Plane plane = {relief, (float)cosine, (float)sine,
                         (float)((x - camera->center.x) / camera->scale.x + 0.5 * (cosine + sine))};
    Gate entries[MOST_ENTRIES];
    const int n_entries = find_entries(&plane, camera, entries),
              most = ws_relief_most_crossings(relief);
    int count = 0;

    for (int k = 0; k < n_entries && count < most; k++) {
        Gate gate = entries[k];
        crossings[count++] = cross(&plane, gate, true);
        while (count < most && gate.row >= 0 && gate.row < relief->rows - 1 && gate.column >= 0 &&
               gate.column < relief->columns - 1) {
            do
                gate.side = (gate.side + 1) % 4;
            while (right_of(&plane, corner_of(&plane, gate, gate.side + 1)) > 0);
            crossings[count++] = cross(&plane, gate, false);
            gate.row += (gate.side == 2) - (gate.side == 0);
            gate.column += (gate.side == 1) - (gate.side == 3);
            gate.side = (gate.side + 2) % 4;
        }
    }
    return count;
}

bool ws_relief_hit(const WsRelief *relief, const WsCamera *camera, WsSpot spot, WsReliefPoint *hit)
{
    g_autofree WsCrossing *crossings = g_new0(WsCrossing, ws_relief_most_crossings(relief));
    const int count = ws_relief_section(relief, camera, spot.x, crossings);
    const WsSpot origin = ws_camera_project(camera, 0, 0, 0);
    const double slopes[] = {ws_camera_project(camera, 1, 0, 0).y - origin.y,
                             ws_camera_project(camera, 0, 1, 0).y - origin.y,
                             ws_camera_project(camera, 0, 0, 1).y - origin.y};
    WsReliefPoint last = {0};
    double was_below = 0;

    for (const WsCrossing *crossing = crossings; crossing < crossings + count; crossing++) {
        const WsReliefPoint point =
            between(&relief->points[crossing->from], &relief->points[crossing->to], crossing->part);
        const double below = origin.y + slopes[0] * point.ground[0] + slopes[1] * point.ground[1] +
                             slopes[2] * point.height - spot.y;
        if (!crossing->entering && (below > 0) != (was_below > 0)) {
            *hit = between(&last, &point, (float)(was_below / (was_below - below)));
            return true;
        }
        last = point;
        was_below = below;
    }
    return false;
}
