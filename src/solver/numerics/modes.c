#include "solver/numerics/modes.h"

#include "solver/numerics/gsl-errors.h"

#include <gsl/gsl_eigen.h>
#include <math.h>

/* h^−½ dᵀ h d h^−½ over the columns first, …, first + n − 1. */
static double *symmetric_operator(const WsSbp *sbp, int first, int n)
{
    double *matrix = g_new0(double, (size_t)n *n);

    for (int i = 0; i < sbp->count; i++) {
        const WsSbpRow row = ws_sbp_row(sbp, i);
        const int from = MAX(row.first, first), to = MIN(row.first + row.count, first + n);
        for (int a = from; a < to; a++)
            for (int b = from; b < to; b++)
                matrix[(size_t)(a - first) * n + b - first] +=
                    ws_sbp_weight(sbp, i) * row.entry[a - row.first] * row.entry[b - row.first] /
                    sqrt(ws_sbp_weight(sbp, a) * ws_sbp_weight(sbp, b));
    }
    return matrix;
}

static void find_modes(WsModes *modes, const WsSbp *sbp, bool first_held, bool last_held)
{
    const int columns = sbp->count, first = first_held, n = columns - first_held - last_held;
    g_autofree double *entries = symmetric_operator(sbp, first, n);

    *modes = (WsModes){n, g_new0(double, n), .by_point = g_new0(double, (size_t)n *columns)};
    gsl_matrix_view matrix = gsl_matrix_view_array(entries, n, n);
    gsl_matrix_view vectors = gsl_matrix_view_array(modes->by_point + (size_t)first * n, n, n);
    gsl_vector_view values = gsl_vector_view_array(modes->eigenvalue, n);

    /* A failure would only spoil the preconditioner, and so show as a run that does not converge.
     */
    ws_gsl_return_errors();
    gsl_eigen_symmv_workspace *workspace = gsl_eigen_symmv_alloc(n);
    if (workspace)
        gsl_eigen_symmv(&matrix.matrix, &values.vector, &vectors.matrix, workspace);
    gsl_eigen_symmv_free(workspace);

    for (int j = 0; j < columns; j++) {
        double *line = modes->by_point + (size_t)j * n;
        ws_scale(1 / sqrt(ws_sbp_weight(sbp, j)), line, n, line);
    }
    modes->vector = ws_transpose(modes->by_point, columns, n);
}

const WsModes *ws_modes_get(WsModeCache *cache, const WsSbp *sbp, bool first_held, bool last_held)
{
    WsModes *modes = &cache->by_ends[first_held][last_held];

    if (!modes->vector)
        find_modes(modes, sbp, first_held, last_held);
    return modes;
}

void ws_mode_cache_clear(WsModeCache *cache)
{
    for (int first = 0; first < 2; first++)
        for (int last = 0; last < 2; last++) {
            g_clear_pointer(&cache->by_ends[first][last].eigenvalue, g_free);
            g_clear_pointer(&cache->by_ends[first][last].vector, g_free);
            g_clear_pointer(&cache->by_ends[first][last].by_point, g_free);
        }
}
