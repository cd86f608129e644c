/* A formula as people type it, read into a tree. It is immutable and reference-counted, and any
 * thread may use it. docs/shapes.md gives the language, and program.h evaluates it. */
#pragma once

#include <glib.h>
#include <stdbool.h>

#define WS_FORMULA_MAX_CHARACTERS 4096

/* What a formula stands for, which decides the names that it may use. All may use m, g and v. */
typedef enum {
    WS_USE_SHAPE,     /* or a rate: x, y, center, center_y, width */
    WS_USE_POTENTIAL, /* phi */
    WS_USE_DRIVE,     /* t, y, omega */
} WsFormulaUse;

typedef enum {
    WS_VARIABLE_X,
    WS_VARIABLE_PHI,
    WS_VARIABLE_T,
    WS_VARIABLE_Y,
    WS_VARIABLE_CENTER,
    WS_VARIABLE_CENTER_Y,
    WS_VARIABLE_WIDTH,
    WS_VARIABLE_MASS,
    WS_VARIABLE_QUARTIC,
    WS_VARIABLE_VELOCITY,
    WS_VARIABLE_OMEGA,
    WS_N_VARIABLES
} WsVariable;

/* Byte offsets into the text as typed, on character boundaries: 0 ≤ start ≤ end ≤ its length. */
typedef struct {
    int start, end;
} WsTextSpan;

typedef struct WsFormula WsFormula;

/* On failure `mistake`, which may be NULL, is the part to mark. It is empty only if the text is
 * blank, too long or not UTF-8. A potential may also be sine-gordon or double-well. A shape without
 * m, g and v must be finite at center 0.5 and width 0.1. */
WsFormula *ws_formula_parse(const char *text, WsFormulaUse use, WsTextSpan *mistake,
                            GError **error);
/* Exact, and simplified. At a corner it takes one side, or the mean; a jump counts for nothing. */
WsFormula *ws_formula_derivative(const WsFormula *formula, WsVariable variable);

/* These six accept NULL, which uses nothing and has no reading and no doubts. */
WsFormula *ws_formula_ref(WsFormula *formula);
void ws_formula_unref(WsFormula *formula);
bool ws_formula_equal(const WsFormula *a, const WsFormula *b);
bool ws_formula_uses(const WsFormula *formula, WsVariable variable);
/* How it was read, with every product explicit, and brackets wherever there could be doubt. */
const char *ws_formula_reading(const WsFormula *formula);
/* Translated warnings that it may be meant otherwise, ended by NULL. */
const char *const *ws_formula_doubts(const WsFormula *formula);

/* As typed, on one line. */
const char *ws_formula_text(const WsFormula *formula);
/* The first format of documents whose program reads this spelling rightly. */
int ws_formula_format(const WsFormula *formula);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsFormula, ws_formula_unref)
