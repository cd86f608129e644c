/* The continuum solution, on a lattice fine enough to interpolate. */
#pragma once

#include "base/stop.h"
#include "solver/numerics/lattice.h"
#include "solver/problem.h"

typedef struct {
    WsParameters parameters; /* borrows its shape; n_sigma is the resolution */
    /* The limit T → ∞, which is the ordinary wave equation at t = ṫ₀τ. */
    bool rigid;
} WsContinuumRequest;

typedef struct {
    const WsModel *model;
    double t_dot0, tau_end;
    WsLattice field[WS_MOST_FIELDS]; /* the model's, with φ for ψ */
} WsContinuum;

static inline const WsLattice *ws_continuum_wave(const WsContinuum *continuum)
{
    return &continuum->field[ws_model_wave(continuum->model)];
}

/* By the method of lines: standing waves in σ, and GSL's eighth-order Runge–Kutta in τ. It shares
 * only the model with the SBP solvers. Fails with WS_ERROR_UNTRUSTED if the solution does not reach
 * the end. */
WsContinuum *ws_continuum_by_waves(const WsContinuumRequest *request, const WsStop *stop,
                                   GError **error);

/* By marches on a fine grid, extrapolated. It takes any walls, and any mesh but one that follows.
 */
WsContinuum *ws_continuum_by_march(const WsContinuumRequest *request, const WsStop *stop,
                                   GError **error);

/* For those methods: a continuum of zeros, unless it would be too large; a way to fill it;
 * and their error if they end early. */
WsContinuum *ws_continuum_new(const WsParameters *parameters, double rows, int columns,
                              GError **error);

static inline double *ws_continuum_values(const WsLattice *lattice)
{
    return (double *)lattice->values;
}

void ws_continuum_set_ended(const WsParameters *parameters, double tau, const WsStop *stop,
                            GError **error);

void ws_continuum_free(WsContinuum *continuum);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsContinuum, ws_continuum_free)
