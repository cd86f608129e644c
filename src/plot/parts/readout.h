/* The ways to pick, read and describe that several figures share. */
#pragma once

#include "plot/figures/painter.h"
#include "plot/parts/samples.h"

/* With a `column` of −1, the whole slice. */
WsPick ws_pick_of(const WsSolution *solution, int row, int column);

/* The nearest grid point, in a panel of the grid or of space-time. */
WsPick ws_nearest_point(const WsPanel *panel, const WsSolution *solution, WsSpot spot);
WsPick ws_pick_point(const WsFrame *frame, const WsPanel *panel, const WsScene *scene, WsSpot spot);
void ws_read_point(GString *text, const WsPick *pick, const WsScene *scene);

/* The nearest slice, in a panel of history. */
WsPick ws_pick_slice(const WsFrame *frame, const WsPanel *panel, const WsScene *scene, WsSpot spot);
void ws_read_time(GString *text, const WsPick *pick);
void ws_read_slice(GString *text, const WsPick *pick, const WsScene *scene);

/* Adds the line "symbol = value". */
void ws_read_value(GString *text, const char *symbol, double value, int digits);

void ws_tell_range(GString *text, const char *symbol, WsRange range);
void ws_tell_field(GString *text, const WsScene *scene, WsField field);
void ws_tell_wave(GString *text, const WsScene *scene);
void ws_tell_charge(GString *text, const WsScene *scene);
