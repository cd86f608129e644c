#include "solver/numerics/modes.h"

#include <cblas.h>
#include <math.h>

/* LAPACK's divide and conquer, which OpenBLAS carries. GSL's QR iteration is too slow for a step
 * that cannot be interrupted. */
void dsyevd_(const char *job, const char *triangle, const int *n, double *a, const int *lda,
             double *eigenvalues, double *work, const int *work_size, int *integer_work,
             const int *integer_work_size, int *info, size_t job_length, size_t triangle_length);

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
    const int work_size = 1 + 6 * n + 2 * n * n, integer_work_size = 3 + 5 * n;
    g_autofree double *matrix = symmetric_operator(sbp, first, n);
    g_autofree double *work = g_new(double, work_size);
    g_autofree int *integer_work = g_new(int, integer_work_size);
    int info = 0;

    /* A failure would only spoil the preconditioner, and so show as a run that does not converge.
     */
    *modes = (WsModes){n, g_new0(double, n), g_new0(double, (size_t)n *columns)};
    dsyevd_("V", "U", &n, matrix, &n, modes->eigenvalue, work, &work_size, integer_work,
            &integer_work_size, &info, 1, 1);

    for (int k = 0; k < n; k++)
        for (int j = 0; j < n; j++)
            modes->vector[(size_t)k * columns + first + j] =
                matrix[(size_t)k * n + j] / sqrt(ws_sbp_weight(sbp, first + j));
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
        }
}
