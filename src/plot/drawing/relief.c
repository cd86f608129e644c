#include "plot/drawing/relief.h"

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
    const WsReliefPoint near = ws_relief_between(corner, corner + 1, across),
                        far = ws_relief_between(next, next + 1, across);

    return ws_relief_between(&near, &far, along);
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

WsProjection ws_camera_projection(const WsCamera *camera)
{
    WsProjection projection = {.origin = ws_camera_project(camera, 0, 0, 0)};

    for (int axis = 0; axis < 3; axis++) {
        const WsSpot end = ws_camera_project(camera, axis == 0, axis == 1, axis == 2);
        projection.axes[axis] = (WsSpot){end.x - projection.origin.x, end.y - projection.origin.y};
    }
    return projection;
}
