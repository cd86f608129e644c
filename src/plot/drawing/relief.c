#include "plot/drawing/relief.h"

#define HIT_STEP 0.005

WsRelief *ws_relief_new(const double *heights, int stride, int rows, int columns, WsSpot extent)
{
    const size_t bytes = sizeof(WsRelief) + sizeof(WsReliefPoint) * rows * columns;
    WsRelief *relief = g_malloc0(bytes);
    const WsSpot per_step = {WS_RELIEF_HEIGHT * (columns - 1) / extent.x,
                             WS_RELIEF_HEIGHT * (rows - 1) / extent.y};

    relief->bytes = bytes;
    relief->rows = rows;
    relief->columns = columns;
    relief->extent = extent;
    for (int i = 0; i < rows; i++)
        for (int j = 0; j < columns; j++) {
            const double *here = heights + (size_t)i * stride + j;
            const int left = j > 0, right = j<columns - 1, back = i> 0, on = i < rows - 1;
            const double across = per_step.x * (here[right] - here[-left]) / (left + right);
            const double along =
                per_step.y * (here[on * stride] - here[-back * stride]) / (back + on);
            const double unit = 1 / sqrt(1 + across * across + along * along);
            relief->points[i * columns + j] = (WsReliefPoint){
                (float)*here, {(float)(-across * unit), (float)(-along * unit), (float)unit}};
        }
    return relief;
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

static WsRange cut(WsRange depths, double start, double direction, double extent)
{
    if (fabs(direction) < 1e-9)
        return start >= 0 && start <= extent ? depths : WS_NO_RANGE;

    const double a = -start / direction, b = (extent - start) / direction;
    return (WsRange){fmax(depths.from, fmin(a, b)), fmin(depths.to, fmax(a, b))};
}

WsTrack ws_relief_track(const WsRelief *relief, const WsCamera *camera, double x)
{
    const double right = (x - camera->center.x) / camera->scale.x;
    const double c = cos(camera->azimuth), s = sin(camera->azimuth);
    WsTrack track = {{0.5 + right * c, 0.5 + right * s}, {-s, c}, {-1, 1}};

    track.depths = cut(track.depths, track.start.x, track.direction.x, relief->extent.x);
    track.depths = cut(track.depths, track.start.y, track.direction.y, relief->extent.y);
    return track;
}

double ws_relief_height(const WsRelief *relief, WsSpot ground)
{
    const double x = CLAMP(ground.x / relief->extent.x, 0, 1) * (relief->columns - 1);
    const double y = CLAMP(ground.y / relief->extent.y, 0, 1) * (relief->rows - 1);
    const int j = MIN((int)x, relief->columns - 2), i = MIN((int)y, relief->rows - 2);
    const WsReliefPoint *near = &relief->points[i * relief->columns + j],
                        *far = near + relief->columns;

    return (i + 1 - y) * ((j + 1 - x) * near[0].height + (x - j) * near[1].height) +
           (y - i) * ((j + 1 - x) * far[0].height + (x - j) * far[1].height);
}

bool ws_relief_hit(const WsRelief *relief, const WsCamera *camera, WsSpot spot, WsSpot *ground)
{
    const WsTrack track = ws_relief_track(relief, camera, spot.x);
    if (track.depths.from > track.depths.to)
        return false;

    const double up = (camera->center.y - spot.y) / camera->scale.y;
    const double rise = WS_RELIEF_HEIGHT * cos(camera->elevation), slant = sin(camera->elevation);
    const int steps = 1 + (int)((track.depths.to - track.depths.from) / HIT_STEP);
    bool was_above = false;

    for (int i = 0; i <= steps; i++) {
        const double depth = track.depths.from + (track.depths.to - track.depths.from) * i / steps;
        *ground = (WsSpot){track.start.x + depth * track.direction.x,
                           track.start.y + depth * track.direction.y};
        const bool above = rise * (ws_relief_height(relief, *ground) - 0.5) + slant * depth > up;
        if (i > 0 && above != was_above)
            return true;
        was_above = above;
    }
    return false;
}
