/* Results in words, for captions, the status line and screen readers. All are translated. */
#pragma once

#include "plot/scene.h"

/* As in "60 × 48 · SBP121 · T = 10⁴ · …". It holds a user's formula, so it is no markup. Without
 * `varied`, which may be NULL. */
char *ws_describe_parameters(const WsParameters *parameters, const WsSetting *varied);
/* As in "minimizer, 7 iterations". */
char *ws_describe_solver(const WsSolution *solution);
/* As in "Converged · minimizer, 7 iterations, 10 ms · charge drift 10⁻¹⁸". */
char *ws_describe_run(const WsSolution *solution, bool timed);
/* Its main result, without its note. */
char *ws_describe_study(const WsStudy *study);
