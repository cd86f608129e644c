/* Restarted, flexible GMRES for an operator that is only a function. GSL's needs an assembled
 * matrix.
 */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct WsGmres WsGmres;

/* Writes a guess at A⁻¹v to `guess`, and A times that to `image`; or returns false to end the
 * solve. */
typedef bool (*WsOperator)(void *context, const double *v, double *guess, double *image);

WsGmres *ws_gmres_new(size_t size);
void ws_gmres_free(WsGmres *gmres);

/* Solves from zero. Returns whether the residual fell by `tolerance`. x may be b. */
bool ws_gmres_solve(WsGmres *gmres, WsOperator apply, void *context, const double *b,
                    double tolerance, double *x);
