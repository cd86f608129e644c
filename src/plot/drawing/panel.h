/* Where a figure put its data, so that a pointer can be read back; and how far it is zoomed. */
#pragma once

#include "plot/drawing/axis.h"
#include "plot/drawing/relief.h"

enum {
    WS_MOST_PANELS = 6
};

/* The parts of a panel's full ranges that are out of sight on each side. Zeros show it all. */
typedef struct {
    double left, right, bottom, top;
} WsZoom;

/* What a panel's axes mean. */
typedef enum {
    WS_PLANE_OTHER,
    WS_PLANE_GRID,      /* σ across, τ up */
    WS_PLANE_SPACETIME, /* x across, ṫ₀τ + magnification · (t − ṫ₀τ) up */
    WS_PLANE_HISTORY,   /* τ across */
    WS_PLANE_TIMELINE,  /* t across */
    WS_PLANE_SLICE,     /* x across, on the cursor's slice */
    WS_PLANE_SURFACE,   /* see the frame's relief */
    WS_PLANE_SWEEP,     /* the varied parameter across */
} WsPlane;

typedef struct {
    WsBox box;
    WsAxis x, y; /* as zoomed, without their labels */
    WsPlane plane;
    double magnification;
    int zoom;    /* which of the figure's zooms it obeys; side-by-side maps share one */
    bool pinned; /* it shows the pinned run */
} WsPanel;

static inline bool ws_panel_has_time_across(const WsPanel *panel)
{
    return panel->plane == WS_PLANE_HISTORY || panel->plane == WS_PLANE_TIMELINE;
}

/* All that one drawing of a figure leaves behind. */
typedef struct {
    int figure; /* the caller's name for what was drawn */
    int n_panels;
    WsPanel panels[WS_MOST_PANELS];
    WsRelief *relief; /* owned; only of a surface */
    WsCamera camera;
} WsFrame;

void ws_frame_clear(WsFrame *frame);
const WsPanel *ws_frame_panel_at(const WsFrame *frame, WsSpot spot);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsFrame, ws_frame_clear)

/* From data to the canvas, and back. A curve through such spots needs a WsPen. */
WsSpot ws_panel_spot(const WsPanel *panel, double x, double y);
WsSpot ws_panel_data(const WsPanel *panel, WsSpot spot);

/* Enlarges by `factor` around a spot of the panel, and shifts by a distance on the canvas. Neither
 * leaves the full ranges. */
WsZoom ws_zoom_scaled(WsZoom zoom, const WsPanel *panel, WsSpot around, double factor);
WsZoom ws_zoom_moved(WsZoom zoom, const WsPanel *panel, WsSpot shift);

static inline bool ws_zoom_is_whole(WsZoom zoom)
{
    return zoom.left + zoom.right + zoom.bottom + zoom.top < 1e-9;
}
