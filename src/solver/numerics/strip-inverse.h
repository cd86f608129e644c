/* The equations (d + damping · M) y = f on a few slices, given all earlier ones. Row n of them
 * finds y[n+1]. Later slices are extrapolated, the odd and the even ones apart. */
#pragma once

#include "solver/numerics/sbp.h"

#define WS_LONGEST_STRIP 24

typedef struct {
    /* y[first + 1 + i] = Σ inverse[i][k] f[first + k], once f has lost its terms in earlier slices.
     */
    double inverse[WS_LONGEST_STRIP][WS_LONGEST_STRIP];
} WsStripInverse;

/* A row of d + damping · M. */
WsSbpRow ws_strip_row(const WsSbp *sbp, double damping, int row);

/* For the rows from `first` to before `end`. */
void ws_strip_invert(WsStripInverse *out, const WsSbp *sbp, double damping, int first, int end);
