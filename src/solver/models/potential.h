/* The potential U(φ), for a slice at a time. Immutable and reference-counted. */
#pragma once

#include "solver/models/point.h"
#include "solver/parameters.h"

/* These functions take NULL for U = 0. */
typedef struct WsPotential WsPotential;

WsPotential *ws_potential_new(const WsParameters *parameters);
WsPotential *ws_potential_ref(WsPotential *potential);
void ws_potential_unref(WsPotential *potential);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsPotential, ws_potential_unref)

/* Writes V(ψ) = U(scale · ψ)/scale² and its two derivatives. For U = 0 it writes nothing. */
void ws_potential_evaluate(const WsPotential *potential, double scale, const double *psi, int count,
                           double *const out[3]);
/* The same at one point. A scale of 1 gives U itself. */
WsPotentialValues ws_potential_at(const WsPotential *potential, double scale, double psi);

/* Whether it is known to be ½m²φ², so that the wave's equation is linear. */
bool ws_potential_is_harmonic(const WsPotential *potential);
/* U″(0), which small waves feel as a squared mass; or 0 if that is not a positive number. */
double ws_potential_mass_squared(const WsPotential *potential);
/* A frequency below which nothing is known to oscillate, wherever the wave is. */
double ws_lowest_frequency(const WsParameters *parameters);
/* Whether U falls without bound, and ever more steeply, downhill from φ. */
bool ws_potential_is_bottomless(const WsPotential *potential, double phi);
