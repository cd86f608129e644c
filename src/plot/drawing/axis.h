/* An axis, and round ticks for it. */
#pragma once

#include "base/number.h"
#include "plot/drawing/geometry.h"

typedef struct {
    WsRange range;
    const char *label; /* translated */
    bool logarithmic;
    bool whole;   /* ticks only at whole numbers */
    bool angular; /* ticks at multiples of π, where there are enough */
} WsAxis;

enum {
    WS_MOST_TICKS = 24
};

typedef struct {
    int count;
    double value[WS_MOST_TICKS];
    WsNumberText text[WS_MOST_TICKS];
    char label[256]; /* the axis's, with any offset and power of ten taken out of the ticks */
} WsTicks;

/* Where a value lies, from 0 at the start of the axis to 1 at its end; and the inverse. */
double ws_axis_fraction(const WsAxis *axis, double value);
double ws_axis_value(const WsAxis *axis, double fraction);

/* Widens the range by this part at each end. An empty range, or a single value, gets some room. */
void ws_axis_pad(WsAxis *axis, double part);

/* At most about `most` ticks. */
WsTicks ws_axis_ticks(const WsAxis *axis, double most);

/* The largest of 1, 1.5, 2, 3, 4, 5, 6 and 8 times a power of ten that is not above `value`. */
double ws_round_down(double value);
