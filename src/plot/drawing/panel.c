#include "plot/drawing/panel.h"

/* So far away that moving a point here turns no segment visibly. */
#define FAR 1e15
#define SMALLEST_PART 0.002

void ws_frame_clear(WsFrame *frame)
{
    g_clear_pointer(&frame->relief, g_free);
    frame->n_panels = 0;
}

const WsPanel *ws_frame_panel_at(const WsFrame *frame, WsSpot spot)
{
    for (int i = 0; i < frame->n_panels; i++)
        if (ws_box_contains(frame->panels[i].box, spot))
            return &frame->panels[i];
    return NULL;
}

WsSpot ws_panel_spot(const WsPanel *panel, double x, double y)
{
    const double across = panel->box.x + panel->box.width * ws_axis_fraction(&panel->x, x);
    const double down = panel->box.y + panel->box.height * (1 - ws_axis_fraction(&panel->y, y));

    return (WsSpot){CLAMP(across, -FAR, FAR), CLAMP(down, -FAR, FAR)};
}

static WsSpot fraction_of(WsBox box, WsSpot spot)
{
    return (WsSpot){(spot.x - box.x) / box.width, 1 - (spot.y - box.y) / box.height};
}

WsSpot ws_panel_data(const WsPanel *panel, WsSpot spot)
{
    const WsSpot part = fraction_of(panel->box, spot);

    return (WsSpot){ws_axis_value(&panel->x, part.x), ws_axis_value(&panel->y, part.y)};
}

/* Shows `size` of the whole, with what was at `from` of the panel now at `to`. */
static void place(double *before, double *after, double factor, double from, double to)
{
    const double old_size = 1 - *before - *after;
    const double size = CLAMP(old_size / factor, SMALLEST_PART, 1);
    const double start = *before + from * old_size - to * size;

    *before = CLAMP(start, 0, 1 - size);
    *after = 1 - size - *before;
}

WsZoom ws_zoom_scaled(WsZoom zoom, const WsPanel *panel, WsSpot around, double factor)
{
    const WsSpot part = fraction_of(panel->box, around);

    place(&zoom.left, &zoom.right, factor, part.x, part.x);
    place(&zoom.bottom, &zoom.top, factor, part.y, part.y);
    return zoom;
}

WsZoom ws_zoom_moved(WsZoom zoom, const WsPanel *panel, WsSpot shift)
{
    place(&zoom.left, &zoom.right, 1, 0, shift.x / panel->box.width);
    place(&zoom.bottom, &zoom.top, 1, 0, -shift.y / panel->box.height);
    return zoom;
}
