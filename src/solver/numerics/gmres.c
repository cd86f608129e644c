#include "solver/numerics/gmres.h"

#include "base/progress.h"
#include "solver/numerics/matrix.h"

#include <glib.h>
#include <gsl/gsl_cblas.h>
#include <math.h>
#include <string.h>

enum {
    LONGEST_CYCLE = 400
};

#define BASIS_BYTES ((size_t)1000 << 20)
/* A cycle that leaves more of the residual than this has stalled. */
#define STALLED 0.7
/* Of the progress that is left: the minimizer takes dozens of solves. */
#define SHARE_OF_A_SOLVE 0.04

struct WsGmres {
    size_t size;
    int cycle;                        /* steps between restarts */
    double *basis[LONGEST_CYCLE + 1]; /* allocated as needed */
    double *guess[LONGEST_CYCLE];     /* for each of them */
    double *triangle;                 /* the rotated Hessenberg matrix, packed by columns */
    double cosine[LONGEST_CYCLE], sine[LONGEST_CYCLE];
    double residual[LONGEST_CYCLE + 1]; /* in the rotated basis */
};

WsGmres *ws_gmres_new(size_t size)
{
    WsGmres *gmres = g_new0(WsGmres, 1);

    gmres->size = size;
    gmres->cycle = (int)MIN(LONGEST_CYCLE, BASIS_BYTES / (2 * size * sizeof(double)));
    gmres->triangle = g_new(double, LONGEST_CYCLE *(LONGEST_CYCLE + 1) / 2);
    gmres->basis[0] = g_new(double, size);
    return gmres;
}

void ws_gmres_free(WsGmres *gmres)
{
    for (int k = 0; k < LONGEST_CYCLE; k++) {
        g_free(gmres->basis[k + 1]);
        g_free(gmres->guess[k]);
    }
    g_free(gmres->basis[0]);
    g_free(gmres->triangle);
    g_free(gmres);
}

/* Makes basis[k + 1] orthonormal to the others, and brings column k into the triangle. */
static void extend(WsGmres *gmres, int k)
{
    double *column = gmres->triangle + k * (k + 1) / 2, *next = gmres->basis[k + 1];

    for (int i = 0; i <= k; i++) {
        column[i] = ws_dot(gmres->basis[i], next, gmres->size);
        ws_add_scaled(-column[i], gmres->basis[i], gmres->size, next);
    }
    const double length = sqrt(ws_dot(next, next, gmres->size));
    if (length > 0)
        ws_scale(1 / length, next, gmres->size, next);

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

static bool make_room(WsGmres *gmres, int k)
{
    if (!gmres->guess[k])
        gmres->guess[k] = g_try_new(double, gmres->size);
    if (!gmres->basis[k + 1])
        gmres->basis[k + 1] = g_try_new(double, gmres->size);
    return gmres->guess[k] && gmres->basis[k + 1];
}

/* Runs one cycle from the residual in basis[0], and adds its correction to x. Returns its steps:
 * none if the operator gave up or overflowed, which spoils the residual. Short of memory, it ends
 * early. */
static int run_cycle(WsGmres *gmres, WsOperator apply, void *context, double goal, double *x)
{
    int steps = 0;

    for (; steps < gmres->cycle && fabs(gmres->residual[steps]) > goal && make_room(gmres, steps);
         steps++) {
        const double before = fabs(gmres->residual[steps]);
        if (!apply(context, gmres->basis[steps], gmres->guess[steps], gmres->basis[steps + 1]))
            return 0;
        extend(gmres, steps);
        ws_progress_advance(log(fabs(gmres->residual[steps + 1]) / before) / log(goal / before));
        if (!isfinite(gmres->triangle[(steps + 1) * (steps + 2) / 2 - 1]))
            return 0;
    }

    cblas_dtpsv(CblasColMajor, CblasUpper, CblasNoTrans, CblasNonUnit, steps, gmres->triangle,
                gmres->residual, 1);
    for (int k = 0; k < steps; k++)
        ws_add_scaled(gmres->residual[k], gmres->guess[k], gmres->size, x);
    return steps;
}

/* Brings the residual that a cycle has left to basis[0], by undoing its rotations. */
static void restart(WsGmres *gmres, int steps)
{
    for (int k = 0; k < steps; k++) {
        ws_scale(-gmres->sine[k], gmres->basis[0], gmres->size, gmres->basis[0]);
        ws_add_scaled(gmres->cosine[k], gmres->basis[k + 1], gmres->size, gmres->basis[0]);
    }
    gmres->residual[0] = gmres->residual[steps];
}

bool ws_gmres_solve(WsGmres *gmres, WsOperator apply, void *context, const double *b,
                    double tolerance, double *x)
{
    double length = sqrt(ws_dot(b, b, gmres->size));
    const double goal = tolerance * length;
    WS_PROGRESS_PART(SHARE_OF_A_SOLVE);

    ws_scale(1 / length, b, gmres->size, gmres->basis[0]);
    gmres->residual[0] = length;
    memset(x, 0, gmres->size * sizeof *x);
    while (length > goal) {
        const int steps = run_cycle(gmres, apply, context, goal, x);
        if (steps == 0)
            return false;
        const double left = fabs(gmres->residual[steps]);
        if (left <= goal || !(left < STALLED * length))
            return left <= goal;
        restart(gmres, steps);
        length = left;
    }
    return isfinite(length);
}
