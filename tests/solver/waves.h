/* Waves whose true course is known, to measure a solution against. They solve the ordinary wave
 * equation, so give them a high tension. */
#pragma once

#include "support.h"

typedef double (*TrueWave)(const WsParameters *parameters, double t, double x);

typedef struct {
    const char *changes; /* for parameters_of(), without the mass, the velocity and the center */
    TrueWave wave;
} Soliton;

/* Of sine-Gordon. The two kinks meet at t = 0.6, and the breather has the frequency m/2. */
extern const Soliton kink, collision, breather;
/* Of the double well. */
extern const Soliton well_kink;

/* What a driven wall sends into a flat string that returns nothing: g(t − x), for the drive PULSE
 * with omega = 1/width. */
#define PULSE "amplitude=0 left=driven right=absorbing drive=exp(-((t-0.5)*omega)^2)"
double sent_pulse(const WsParameters *parameters, double t, double x);

/* The largest error in φ at the points (t, x), over the largest |φ|. */
double error_against(const WsSolution *solution, TrueWave wave);
/* The largest distance of t from that of another run at the same τ and σ. */
double time_apart(const WsSolution *coarse, const WsSolution *fine);

/* A mesh that moves by a formula, in the place of the rule. It has no values unless maps is follow.
 */
typedef struct {
    double *values;
    WsLattice lattice[WS_MOST_DIRECTIONS];
} SwayingMesh;

SwayingMesh swaying_mesh(const WsParameters *parameters);
void swaying_mesh_clear(SwayingMesh *mesh);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SwayingMesh, swaying_mesh_clear)

/* ws_solve() by the direct method, with changes in the manner of printf(). */
WsSolution *solved(const char *format, ...) G_GNUC_PRINTF(1, 2);
