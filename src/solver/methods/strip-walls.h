/* Absorbing walls in the moving strip. Their stiff part, f = −ṫ₀ δP_ψ, adds a multiple of M to dτ
 * in the equation for δP_ψ at that point; or, in the transpose, in that for δψ. The strip inverts
 * that exactly. What is here relaxes the rest of the drag, with the latest values of the slices
 * nearby. */
#pragma once

#include "solver/methods/slopes.h"

typedef struct {
    const WsProblem *problem;
    bool transposed;
    WsValues *trail; /* at each absorbing point of each slice: the rest of f, or else δu */
} WsStripWalls;

WsStripWalls ws_strip_walls_new(const WsProblem *problem, bool transposed);
void ws_strip_walls_clear(WsStripWalls *walls);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsStripWalls, ws_strip_walls_clear)

/* That multiple of M. */
double ws_absorber_damping(const WsProblem *problem, const WsAbsorber *absorber);

/* On slice n from the start: first takes the walls' part out of δP, so that it gives δu̇. */
void ws_strip_walls_before(const WsStripWalls *walls, int n, const WsSlopes *at, WsFieldLines value,
                           WsFieldLines momentum);
/* Then adds their parts to δu̇, which is in `change`, and to δR. */
void ws_strip_walls_after(const WsStripWalls *walls, int n, const WsSlopes *at,
                          const WsSlopes *change, WsFieldLines momentum, WsFieldLines force);
