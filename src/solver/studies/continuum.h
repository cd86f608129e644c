/* The continuum solution, by the method of lines: standing waves in σ, and GSL's eighth-order
 * Runge–Kutta in τ. It shares only the Lagrangian with the SBP solvers. */
#pragma once

#include "base/stop.h"
#include "solver/problem.h"

/* Is told the part of some work that is done. Without a function, nobody is. */
typedef struct {
    void (*tell)(double part, void *data);
    void *data;
} WsListener;

typedef struct {
    const WsParameters *parameters;
    int modes;
    /* The limit T → ∞, which is the ordinary wave equation at t = ṫ₀τ. */
    bool rigid;
    double tau_end;
    WsListener listener;
    double part_before, part; /* of the listener's work */
} WsContinuumRequest;

typedef struct WsContinuum WsContinuum;

/* Fails with WS_ERROR_UNTRUSTED if the solution does not reach the end. */
WsContinuum *ws_continuum_new(const WsContinuumRequest *request, const WsStop *stop,
                              GError **error);
void ws_continuum_free(WsContinuum *continuum);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsContinuum, ws_continuum_free)

/* The continuum solution on the columns of one σ grid, for any τ. */
typedef struct {
    int rows, columns;
    double step;
    double *values[WS_N_UNKNOWNS]; /* t − ṫ₀τ and φ */
} WsContinuumGrid;

WsContinuumGrid ws_continuum_grid(const WsContinuum *continuum, int columns);
void ws_continuum_grid_clear(WsContinuumGrid *grid);
/* NaN past the end. */
double ws_continuum_grid_value(const WsContinuumGrid *grid, int unknown, double tau, int column);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsContinuumGrid, ws_continuum_grid_clear)
