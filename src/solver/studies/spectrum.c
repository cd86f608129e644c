/* Eigenvalues of the one-dimensional SBP operators, plain and regularized. */
#include "base/i18n.h"
#include "solver/run.h"
#include "solver/studies/study-private.h"

#include <gsl/gsl_eigen.h>
#include <gsl/gsl_linalg.h>
#include <math.h>

/* Round-off splits a multiple zero by its square or cube root. This is in units of 1/spacing. */
#define ZERO 1e-3

/* In affine coordinates the regularized operator gains a row and a column. The column, which holds
 * the initial data, has no effect on the eigenvalues. */
static double *operator_matrix(const WsSbp *sbp, bool regularized)
{
    const size_t n = (size_t)sbp->count;
    const size_t size = n + regularized;
    double *matrix = g_new0(double, size *size);

    for (int i = 0; i < sbp->count; i++) {
        const WsSbpRow row = regularized ? ws_sbp_regularized_row(sbp, i) : ws_sbp_row(sbp, i);
        for (int k = 0; k < row.count; k++)
            matrix[i * size + row.first + k] = row.entry[k];
    }
    if (regularized)
        matrix[n * size + n] = 1;
    return matrix;
}

static bool find_eigenvalues(const WsSbp *sbp, bool regularized, WsEigenvalues *out)
{
    const size_t size = (size_t)sbp->count + regularized;
    g_autofree double *entries = operator_matrix(sbp, regularized);
    double parts[WS_SPECTRUM_POINTS + 1][2] = {{0}};
    gsl_matrix_view matrix = gsl_matrix_view_array(entries, size, size);
    gsl_vector_complex_view values = gsl_vector_complex_view_array(*parts, size);
    gsl_eigen_nonsymm_workspace *workspace = gsl_eigen_nonsymm_alloc(size);
    const bool found =
        workspace && gsl_eigen_nonsymm(&matrix.matrix, &values.vector, workspace) == GSL_SUCCESS;

    out->count = found ? (int)size : 0;
    for (int k = 0; k < out->count; k++) {
        out->real[k] = parts[k][0];
        out->imaginary[k] = parts[k][1];
        out->is_zero[k] = hypot(out->real[k], out->imaginary[k]) < ZERO * sbp->inverse_spacing &&
                          !(regularized && out->real[k] == 1);
        out->n_zeros += out->is_zero[k];
    }
    gsl_eigen_nonsymm_free(workspace);
    return found;
}

/* The null vector of dᵀ is its last right singular vector. */
static void find_pi_mode(const WsSbp *sbp, double *mode)
{
    const size_t n = (size_t)sbp->count;
    g_autofree double *entries = operator_matrix(sbp, false), *block = g_new0(double, n *(n + 2));
    gsl_matrix_view matrix = gsl_matrix_view_array(entries, n, n),
                    vectors = gsl_matrix_view_array(block, n, n);
    gsl_vector_view values = gsl_vector_view_array(block + n * n, n),
                    work = gsl_vector_view_array(block + n * (n + 1), n);

    gsl_matrix_transpose(&matrix.matrix);
    gsl_linalg_SV_decomp(&matrix.matrix, &vectors.matrix, &values.vector, &work.vector);
    for (size_t j = 0; j < n; j++)
        mode[j] = block[j * n + n - 1];
    ws_scale(1 / copysign(ws_largest(mode, n), mode[0]), mode, n, mode);
}

static void analyze(WsStudy *draft, int order, int points, double length, WsOperatorSpectrum *out)
{
    const WsSbp sbp = ws_sbp_make(order, MIN(points, WS_SPECTRUM_POINTS), length);

    out->points = sbp.count;
    if (points > sbp.count)
        ws_study_add_note(draft, _("Operators with more than %d points are shown on that many."),
                          WS_SPECTRUM_POINTS);
    if (!find_eigenvalues(&sbp, false, &out->plain) ||
        !find_eigenvalues(&sbp, true, &out->regularized)) {
        ws_study_add_note(draft, "%s",
                          _("Some eigenvalues could not be found. Try another number of points."));
        draft->trusted = false;
    }
    find_pi_mode(&sbp, out->pi_mode);
}

bool ws_study_spectrum(WsStudy *draft, const WsStudyObserver *observer, GError **error)
{
    WsParameters *parameters = &draft->parameters;

    if (parameters->n_tau == WS_AUTO) {
        g_autoptr(WsSolution) solution =
            ws_solve(parameters, WS_METHOD_DIRECT, observer->stop, error);
        if (!solution)
            return false;
        parameters->n_tau = solution->parameters.n_tau;
    }

    const int time_order = ws_parameters_time_order(parameters);
    if (time_order != parameters->order)
        ws_study_add_note(draft, _("The order is %d in σ and %d in τ."), parameters->order,
                          time_order);
    analyze(draft, time_order, parameters->n_tau, parameters->tau_end, &draft->spectrum.tau);
    analyze(draft, parameters->order, parameters->n_sigma, 1, &draft->spectrum.sigma);
    return true;
}
