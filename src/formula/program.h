/* Formulas compiled together, to be evaluated a slice at a time. A program is immutable, and any
 * number of threads may run it at once. */
#pragma once

#include "formula/formula.h"

#define WS_MOST_OUTPUTS 8

/* The values that a formula takes from the settings. */
typedef struct {
    double center, center_y, width;
    double mass, quartic, velocity;
    double omega;
} WsSliders;

typedef struct WsProgram WsProgram;

/* For up to WS_MOST_OUTPUTS formulas of one use, which it does not keep. What they have in common
 * is computed once. */
WsProgram *ws_program_new(const WsFormula *const *formulas, int count, const WsSliders *sliders);
/* For a formula and its first `count` − 1 derivatives by x, phi or t, whichever its use has. */
WsProgram *ws_program_new_derivatives(const WsFormula *formula, int count,
                                      const WsSliders *sliders);
/* Accepts NULL. */
void ws_program_free(WsProgram *program);

/* Writes `count` values of each formula to its entry of `outputs`, which overlap neither each other
 * nor the inputs. `at` is x, phi or t. `y` may be NULL unless a formula uses it. Values that are
 * not finite are passed on. */
void ws_program_run(const WsProgram *program, const double *at, const double *y, int count,
                    double *const *outputs);

/* Compiles and runs one formula. Fails with a message that says where it is not finite, or that it
 * uses a `y` which is NULL. */
bool ws_formula_sample(const WsFormula *formula, const WsSliders *sliders, const double *at,
                       const double *y, int count, double *values, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsProgram, ws_program_free)
