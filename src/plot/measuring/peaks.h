/* The spectrum of a trace, and the names of its peaks. */
#pragma once

#include "plot/drawing/geometry.h"
#include "solver/parameters.h"

enum {
    WS_MOST_PEAKS = 6
};

typedef struct {
    GArray *points;    /* of WsSpot: ω, and the amplitude that a sine of that ω would have */
    double resolution; /* 2π over the duration */
    int n_peaks;
    WsSpot peaks[WS_MOST_PEAKS]; /* the highest first */
} WsTraceSpectrum;

/* Of a trace (t, value) under a Hann window, without its mean. One that is too short has no points.
 */
WsTraceSpectrum ws_trace_spectrum(const GArray *trace);
void ws_trace_spectrum_clear(WsTraceSpectrum *spectrum);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsTraceSpectrum, ws_trace_spectrum_clear)

/* Translated, as in "mode 3", if a standing wave of small height is expected at this ω and no other
 * near it; "drive" or "2 × drive" for what a wall sends; or NULL. */
char *ws_name_peak(const WsParameters *parameters, double omega, double resolution);
