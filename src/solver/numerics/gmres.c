#include "solver/numerics/gmres.h"

#include <cblas.h>
#include <glib.h>
#include <math.h>
#include <string.h>

enum {
    LONGEST_CYCLE = 400
};

#define BASIS_BYTES ((size_t)1000 << 20)
/* A cycle that leaves more of the residual than this has stalled. */
#define STALLED 0.7

struct WsGmres {
    int size;
    int cycle;                        /* steps between restarts */
    double *basis[LONGEST_CYCLE + 1]; /* allocated as needed */
    double *triangle;                 /* the rotated Hessenberg matrix, packed by columns */
    double cosine[LONGEST_CYCLE], sine[LONGEST_CYCLE];
    double residual[LONGEST_CYCLE + 1]; /* in the rotated basis */
};

WsGmres *ws_gmres_new(size_t size)
{
    WsGmres *gmres = g_new0(WsGmres, 1);

    gmres->size = (int)size;
    gmres->cycle = (int)MIN(LONGEST_CYCLE, BASIS_BYTES / (size * sizeof(double)));
    gmres->triangle = g_new(double, LONGEST_CYCLE *(LONGEST_CYCLE + 1) / 2);
    gmres->basis[0] = g_new(double, size);
    return gmres;
}

void ws_gmres_free(WsGmres *gmres)
{
    for (int k = 0; k <= LONGEST_CYCLE; k++)
        g_free(gmres->basis[k]);
    g_free(gmres->triangle);
    g_free(gmres);
}

/* Makes basis[k + 1] orthonormal to the others, and brings column k into the triangle. */
static void extend(WsGmres *gmres, int k)
{
    double *column = gmres->triangle + k * (k + 1) / 2, *next = gmres->basis[k + 1];

    for (int i = 0; i <= k; i++) {
        column[i] = cblas_ddot(gmres->size, gmres->basis[i], 1, next, 1);
        cblas_daxpy(gmres->size, -column[i], gmres->basis[i], 1, next, 1);
    }
    const double length = sqrt(cblas_ddot(gmres->size, next, 1, next, 1));
    if (length > 0)
        cblas_dscal(gmres->size, 1 / length, next, 1);

    for (int i = 0; i < k; i++) {
        const double upper = gmres->cosine[i] * column[i] + gmres->sine[i] * column[i + 1];
        column[i + 1] = gmres->cosine[i] * column[i + 1] - gmres->sine[i] * column[i];
        column[i] = upper;
    }
    const double diagonal = hypot(column[k], length);
    gmres->cosine[k] = column[k] / diagonal;
    gmres->sine[k] = length / diagonal;
    column[k] = diagonal;
    gmres->residual[k + 1] = -gmres->sine[k] * gmres->residual[k];
    gmres->residual[k] *= gmres->cosine[k];
}

/* Runs one cycle from the residual in basis[0], adds its correction to x, and returns the length of
 * the residual that is left: NaN if the operator gave up. */
static double run_cycle(WsGmres *gmres, WsOperator apply, void *context, double length, double goal,
                        double *x)
{
    int steps = 0;

    cblas_dscal(gmres->size, 1 / length, gmres->basis[0], 1);
    gmres->residual[0] = length;
    for (; steps < gmres->cycle && fabs(gmres->residual[steps]) > goal; steps++) {
        if (!gmres->basis[steps + 1])
            gmres->basis[steps + 1] = g_try_new(double, gmres->size);
        if (!gmres->basis[steps + 1])
            break; /* short of memory: restart early */
        if (!apply(context, gmres->basis[steps], gmres->basis[steps + 1]))
            return NAN;
        extend(gmres, steps);
    }

    cblas_dtpsv(CblasColMajor, CblasUpper, CblasNoTrans, CblasNonUnit, steps, gmres->triangle,
                gmres->residual, 1);
    for (int k = 0; k < steps; k++)
        cblas_daxpy(gmres->size, gmres->residual[k], gmres->basis[k], 1, x, 1);
    return fabs(gmres->residual[steps]);
}

bool ws_gmres_solve(WsGmres *gmres, WsOperator apply, void *context, const double *b,
                    double tolerance, double *x)
{
    double *residual = gmres->basis[0];
    double length = sqrt(cblas_ddot(gmres->size, b, 1, b, 1));
    const double goal = tolerance * length;

    memset(x, 0, gmres->size * sizeof *x);
    memcpy(residual, b, gmres->size * sizeof *b);
    while (length > goal) {
        const double left = run_cycle(gmres, apply, context, length, goal, x);
        if (left <= goal)
            return true;
        if (!(left < STALLED * length) || !apply(context, x, residual))
            return false;
        for (int i = 0; i < gmres->size; i++)
            residual[i] = b[i] - residual[i];
        length = sqrt(cblas_ddot(gmres->size, residual, 1, residual, 1));
    }
    return isfinite(length);
}
