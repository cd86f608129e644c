/* Restarted GMRES for an operator that is only a function. GSL's needs an assembled matrix. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct WsGmres WsGmres;

/* Writes the operator times `x` to `out`; or returns false to end the solve. */
typedef bool (*WsOperator)(void *context, const double *x, double *out);

WsGmres *ws_gmres_new(size_t size);
void ws_gmres_free(WsGmres *gmres);

/* Solves from zero. Returns whether the residual fell by `tolerance`; if not, x is the best found.
 */
bool ws_gmres_solve(WsGmres *gmres, WsOperator apply, void *context, const double *b,
                    double tolerance, double *x);
