/* A curve through given points: smooth where they are, with corners where they have corners. */
#pragma once

#include <glib.h>

/* Within these no slope or coefficient overflows. */
#define WS_CURVE_MAX_VALUE 1e30
#define WS_CURVE_MIN_STEP 1e-12

typedef struct {
    double sigma, phi;
} WsCurvePoint;

typedef struct WsCurve WsCurve;

/* Takes two or more points, whose σ rises from 0 to 1, within the limits above. */
WsCurve *ws_curve_new(const WsCurvePoint *points, int count, GError **error);
void ws_curve_free(WsCurve *curve);

/* Safe from any thread. Beyond the walls it keeps the value at the wall. */
double ws_curve_value(const WsCurve *curve, double sigma);
