/* Placing probes and the ruler in a figure. Each function edits the session's document. */
#pragma once

#include "app/state/session.h"
#include "plot/pick.h"

/* Puts a probe at the picked spot, or takes away the one that is there. With none to spare, the
 * nearest moves. A membrane's cut goes through it. */
void ws_toggle_probe(WsSession *session, const WsPanel *panel, const WsPick *pick, WsSpot spot);

/* The place that stays while a drag from this spot moves the ruler: the ruler's far end if the spot
 * is on one, and otherwise the spot itself. */
WsEvent ws_ruler_anchor(WsSession *session, const WsPanel *panel, WsSpot spot);
void ws_stretch_ruler(WsSession *session, const WsPanel *panel, WsEvent anchor, WsSpot spot);

void ws_remove_probes(WsSession *session);
void ws_remove_ruler(WsSession *session);
