#include "solver/numerics/strip-inverse.h"

#include <gsl/gsl_linalg.h>

WsSbpRow ws_strip_row(const WsSbp *sbp, double damping, int row)
{
    WsSbpRow sum = ws_sbp_row(sbp, row);
    const WsSbpRow average = ws_sbp_average_row(sbp, row);

    for (int k = 0; k < sum.count; k++)
        sum.entry[k] += damping * average.entry[k];
    return sum;
}

void ws_strip_invert(WsStripInverse *out, const WsSbp *sbp, double damping, int first, int end)
{
    const size_t size = end - first;
    double entries[WS_LONGEST_STRIP][WS_LONGEST_STRIP] = {{0}};
    size_t order[WS_LONGEST_STRIP];
    gsl_permutation permutation = {size, order};
    gsl_matrix_view matrix = gsl_matrix_view_array_with_tda(*entries, size, size, WS_LONGEST_STRIP);
    gsl_matrix_view inverse =
        gsl_matrix_view_array_with_tda(*out->inverse, size, size, WS_LONGEST_STRIP);
    int sign = 0;

    for (int n = first; n < end; n++) {
        WsSbpRow row = ws_strip_row(sbp, damping, n);
        for (int k = row.count - 1; k >= 0 && row.first + k > first; k--) {
            if (row.first + k <= end) {
                entries[n - first][row.first + k - first - 1] = row.entry[k];
            } else {
                /* y[m] = 2 y[m−2] − y[m−4] */
                row.entry[k - 2] += 2 * row.entry[k];
                row.entry[k - 4] -= row.entry[k];
            }
        }
    }
    gsl_linalg_LU_decomp(&matrix.matrix, &permutation, &sign);
    gsl_linalg_LU_invert(&matrix.matrix, &permutation, &inverse.matrix);
}
