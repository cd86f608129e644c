#include "solver/numerics/modes.h"

#include <cblas.h>
#include <math.h>

/* LAPACK's divide and conquer, which OpenBLAS carries. GSL's QR iteration is too slow for a step
 * that cannot be interrupted. */
void dsyevd_(const char *job, const char *triangle, const int *n, double *a, const int *lda,
             double *eigenvalues, double *work, const int *work_size, int *integer_work,
             const int *integer_work_size, int *info, size_t job_length, size_t triangle_length);

/* hσ^−½ dσᵀ hσ dσ hσ^−½ over the columns first, …, first + n − 1. */
static double *symmetric_operator(const WsProblem *problem, int first, int n)
{
    double *matrix = g_new0(double, (size_t)n *n);

    for (int i = 0; i < problem->sigma.count; i++) {
        const WsSbpRow row = ws_sbp_row(&problem->sigma, i);
        const int from = MAX(row.first, first), to = MIN(row.first + row.count, first + n);
        for (int a = from; a < to; a++)
            for (int b = from; b < to; b++)
                matrix[(size_t)(a - first) * n + b - first] +=
                    problem->weight[i] * row.entry[a - row.first] * row.entry[b - row.first] /
                    sqrt(problem->weight[a] * problem->weight[b]);
    }
    return matrix;
}

WsModes *ws_modes_new(const WsProblem *problem)
{
    const int columns = problem->sigma.count, first = problem->moves[0] == 0;
    const int n = columns - first - (problem->moves[columns - 1] == 0);
    const int work_size = 1 + 6 * n + 2 * n * n, integer_work_size = 3 + 5 * n;
    g_autofree double *matrix = symmetric_operator(problem, first, n);
    g_autofree double *work = g_new(double, work_size);
    g_autofree int *integer_work = g_new(int, integer_work_size);
    WsModes *modes = g_new(WsModes, 1);
    int info = 0;

    /* A failure would only spoil the preconditioner, and so show as a run that does not converge.
     */
    *modes = (WsModes){n, g_new0(double, n), g_new0(double, (size_t)n *columns)};
    dsyevd_("V", "U", &n, matrix, &n, modes->eigenvalue, work, &work_size, integer_work,
            &integer_work_size, &info, 1, 1);

    for (int k = 0; k < n; k++)
        for (int j = 0; j < n; j++)
            modes->vector[(size_t)k * columns + first + j] =
                matrix[(size_t)k * n + j] / sqrt(problem->weight[first + j]);
    return modes;
}

void ws_modes_free(WsModes *modes)
{
    g_free(modes->eigenvalue);
    g_free(modes->vector);
    g_free(modes);
}
