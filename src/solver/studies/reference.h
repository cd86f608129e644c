/* A continuum solution that knows its own error, and the distance of a run from it. */
#pragma once

#include "solver/solution.h"
#include "solver/studies/continuum.h"

/* H-norms of a difference in t and in φ. */
typedef struct {
    double t, phi;
} WsDistance;

typedef struct {
    WsContinuum *continuum;
    bool rigid;
    WsDistance error; /* from a second resolution */

    /* For ws_reference_sharpen(). */
    WsParameters parameters;
    int next_points; /* of a march; 0 if none is worth trying */
} WsReference;

/* The continuum limit of the method itself, to judge runs up to these parameters' grid. For a mesh
 * that follows it is the time map's with the balanced clock, of which that mesh is another gauge.
 */
WsReference *ws_reference_new(const WsParameters *parameters, const WsStop *stop, GError **error);
/* The ordinary wave equation, far enough in t to cover a run like this one, and to judge it on
 * n_sigma points. */
WsReference *ws_reference_new_wave(const WsSolution *like, int n_sigma, const WsStop *stop,
                                   GError **error);
/* Takes the next finer resolution, if there is one and it is better. Returns whether it did. */
bool ws_reference_sharpen(WsReference *reference, const WsStop *stop);
void ws_reference_free(WsReference *reference);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsReference, ws_reference_free)

/* The continuum limit is compared at equal (τ, σ), or (τ, x) if the mesh follows, and the ordinary
 * wave at equal (t, x). `by_slice`, if given, receives the hσ-norm of the difference in φ on each
 * slice. A mesh that follows weighs each point by its cell. */
WsDistance ws_reference_distance(const WsReference *reference, const WsSolution *solution,
                                 double *by_slice, const WsStop *stop);

/* The distance in φ of the continuum limit from the ordinary wave, which is of order 1/T. */
double ws_reference_floor(const WsReference *limit, const WsReference *wave);

/* Whether a reference with this error can judge a distance, which is so to a tenth. */
static inline bool ws_reference_can_judge(double error, double distance)
{
    return error <= 0.1 * distance;
}
