/* Results in words, for captions, the status line and screen readers. All are translated. */
#pragma once

#include "plot/scene.h"

/* As in "60 × 48 · order 2 · T = 10⁴ · …". It holds a user's formula, so it is no markup. Without
 * `varied`, which may be NULL. */
char *ws_describe_parameters(const WsParameters *parameters, const WsSetting *varied);
/* What `these` have that `others` have not, as in "T = 2000, m = 10"; it may be empty. Nτ, which
 * often just follows the rest, comes last. */
char *ws_describe_difference(const WsParameters *these, const WsParameters *others);
/* As in "Pinned (T = 2000)", for the pinned or the current run of a scene that has both. */
char *ws_describe_pin(const WsScene *scene, const char *name, bool pinned);
/* As in "minimizer, 7 iterations". */
char *ws_describe_solver(const WsSolution *solution);
/* As in "Solved · minimizer, 7 iterations, 10 ms · charge drift 10⁻¹⁸". */
char *ws_describe_run(const WsSolution *solution, bool timed);
/* The same, and then as in "grid error ≈ 2.5 %". The estimate may be NULL. */
char *ws_describe_result(const WsSolution *solution, const WsEstimate *estimate, bool timed);
/* As in "≈ 2.5 %; pinned: ≈ 45 %". NULL if the scene's run has no estimate. */
char *ws_describe_errors(const WsScene *scene);
/* Its main result, without its note. */
char *ws_describe_study(const WsStudy *study);
