/* A ruler between two events in space-time. */
#pragma once

#include "plot/drawing/canvas.h"
#include "plot/view-settings.h"

/* Only a true picture of space-time can be measured. */
static inline bool ws_panel_takes_ruler(const WsPanel *panel)
{
    return panel->plane == WS_PLANE_SPACETIME && panel->magnification == 1;
}

/* Δt, Δx and the speed, with `joint` between them. */
char *ws_describe_ruler(const WsEvent ends[2], const char *joint);
void ws_draw_ruler(const WsCanvas *canvas, const WsPanel *panel, const WsEvent ends[2]);
