/* What the time cursor points at. With a time map alone that is a slice of τ, which is nearly
 * level. With both maps the slices are strongly curved, so it is one physical time: that of the
 * cursor's slice, on average. */
#pragma once

#include "plot/scene.h"

typedef struct {
    bool level; /* it is the time t everywhere, and not the slice τ */
    double t, tau;
} WsMoment;

WsMoment ws_scene_moment(const WsScene *scene);
/* The row, whole or not, at which a column of any run meets the moment; NaN if it ends before. */
double ws_moment_row(WsMoment moment, const WsSolution *solution, int column);

/* Where playback ends: at a failure, unless that has noise to show, or where the first column runs
 * out of time. */
double ws_last_cursor(const WsSolution *solution);
/* The cursor of the slice that has this time, on average. */
double ws_cursor_at_time(const WsSolution *solution, double t);
/* As in "τ = 0.127" or "t = 0.800". */
char *ws_describe_moment(const WsScene *scene);
