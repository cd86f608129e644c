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
static gsl_matrix *operator_matrix(const WsSbp *sbp, bool regularized)
{
    const size_t n = (size_t)sbp->count;
    gsl_matrix *matrix = gsl_matrix_calloc(n + regularized, n + regularized);

    for (int i = 0; i < sbp->count; i++) {
        const WsSbpRow row = ws_sbp_row(sbp, i);
        for (int k = 0; k < row.count; k++)
            gsl_matrix_set(matrix, i, row.first + k, row.entry[k]);
    }
    if (regularized) {
        *gsl_matrix_ptr(matrix, 0, 0) += 1 / ws_sbp_weight(sbp, 0);
        gsl_matrix_set(matrix, n, n, 1);
    }
    return matrix;
}

static bool find_eigenvalues(const WsSbp *sbp, bool regularized, WsEigenvalues *out)
{
    gsl_matrix *matrix = operator_matrix(sbp, regularized);
    gsl_vector_complex *values = gsl_vector_complex_alloc(matrix->size1);
    gsl_eigen_nonsymm_workspace *workspace = gsl_eigen_nonsymm_alloc(matrix->size1);
    const bool found = gsl_eigen_nonsymm(matrix, values, workspace) == GSL_SUCCESS;

    out->count = found ? (int)matrix->size1 : 0;
    for (int k = 0; k < out->count; k++) {
        out->real[k] = GSL_REAL(gsl_vector_complex_get(values, k));
        out->imaginary[k] = GSL_IMAG(gsl_vector_complex_get(values, k));
        out->is_zero[k] = hypot(out->real[k], out->imaginary[k]) < ZERO * sbp->inverse_spacing &&
                          !(regularized && out->real[k] == 1);
        out->n_zeros += out->is_zero[k];
    }
    gsl_eigen_nonsymm_free(workspace);
    gsl_vector_complex_free(values);
    gsl_matrix_free(matrix);
    return found;
}

/* The null vector of dᵀ is its last right singular vector. */
static void find_pi_mode(const WsSbp *sbp, double *mode)
{
    const size_t n = (size_t)sbp->count;
    gsl_matrix *matrix = operator_matrix(sbp, false), *vectors = gsl_matrix_alloc(n, n);
    gsl_vector *values = gsl_vector_alloc(n), *work = gsl_vector_alloc(n);
    double largest = 0;

    gsl_matrix_transpose(matrix);
    gsl_linalg_SV_decomp(matrix, vectors, values, work);
    for (size_t j = 0; j < n; j++)
        largest = fmax(largest, fabs(gsl_matrix_get(vectors, j, n - 1)));
    for (size_t j = 0; j < n; j++)
        mode[j] = gsl_matrix_get(vectors, j, n - 1) /
                  copysign(largest, gsl_matrix_get(vectors, 0, n - 1));

    gsl_vector_free(work);
    gsl_vector_free(values);
    gsl_matrix_free(vectors);
    gsl_matrix_free(matrix);
}

static void analyze(WsStudy *draft, int points, double length, WsOperatorSpectrum *out)
{
    const WsSbp sbp = ws_sbp_make(draft->parameters.order, MIN(points, WS_SPECTRUM_POINTS), length);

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
    analyze(draft, parameters->n_tau, parameters->tau_end, &draft->spectrum.tau);
    analyze(draft, parameters->n_sigma, 1, &draft->spectrum.sigma);
    return true;
}
