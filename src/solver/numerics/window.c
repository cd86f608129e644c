#include "solver/numerics/window.h"

#include <gsl/gsl_linalg.h>

WsSbpRow ws_window_row(const WsSbp *sbp, double damping, int row)
{
    WsSbpRow sum = ws_sbp_row(sbp, row);
    const WsSbpRow average = ws_sbp_average_row(sbp, row);

    for (int k = 0; k < sum.count; k++)
        sum.entry[k] += damping * average.entry[k];
    return sum;
}

void ws_window_invert(WsWindow *window, const WsSbp *sbp, double damping, int first, int end)
{
    const size_t size = end - first;
    double entries[WS_LONGEST_WINDOW][WS_LONGEST_WINDOW] = {{0}};
    size_t order[WS_LONGEST_WINDOW];
    gsl_permutation permutation = {size, order};
    gsl_matrix_view matrix =
        gsl_matrix_view_array_with_tda(*entries, size, size, WS_LONGEST_WINDOW);
    gsl_matrix_view inverse =
        gsl_matrix_view_array_with_tda(*window->inverse, size, size, WS_LONGEST_WINDOW);
    int sign = 0;

    for (int n = first; n < end; n++) {
        WsSbpRow row = ws_window_row(sbp, damping, n);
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
