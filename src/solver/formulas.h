/* The parameters that are formulas: the potential, the initial rate and the drive. */
#pragma once

#include "solver/parameters.h"

/* The defaults. The sine starts as t³, and has 92% of its height after a period. */
#define WS_POLYNOMIAL "m^2 phi^2/2 + g phi^4/4"
#define WS_SMOOTH_SINE "0.3 sin(omega t) (1 - exp(-(omega t/4)^2))"

/* Flags, document keys and fields follow from these. */
typedef struct {
    const char *name;     /* the flag, and the key in documents */
    const char *symbol;   /* as in the equations */
    const char *label;    /* untranslated */
    const char *help;     /* untranslated */
    const char *fallback; /* the word for the default, which is NULL in the parameters */
    size_t offset;
    WsFormulaUse use;
} WsFormulaSetting;

enum {
    WS_FORMULA_POTENTIAL,
    WS_FORMULA_RATE,
    WS_FORMULA_DRIVE,
    WS_N_FORMULAS
};

/* Ends with an entry whose name is NULL. */
extern const WsFormulaSetting ws_formula_table[WS_N_FORMULAS + 1];

/* The entry with this name, or NULL. */
const WsFormulaSetting *ws_formula_setting_find(const char *name);
/* NULL is the default. */
WsFormula *ws_parameters_formula(const WsParameters *parameters, const WsFormulaSetting *setting);
/* The same, but NULL also where it has no effect, as a drive without a driven wall. */
const WsFormula *ws_parameters_used_formula(const WsParameters *parameters,
                                            const WsFormulaSetting *setting);
/* Takes a new reference. */
void ws_parameters_set_formula(WsParameters *parameters, const WsFormulaSetting *setting,
                               WsFormula *formula);
/* A blank text, or the default's word, sets the default. The parameters are untouched on failure.
 * `mistake` may be NULL. */
bool ws_parameters_parse_formula(WsParameters *parameters, const WsFormulaSetting *setting,
                                 const char *text, WsTextSpan *mistake, GError **error);

WsSliders ws_parameters_sliders(const WsParameters *parameters);
/* U(φ) and g(t), the defaults included. They last as long as the parameters keep them. */
const WsFormula *ws_parameters_potential(const WsParameters *parameters);
const WsFormula *ws_parameters_drive(const WsParameters *parameters);
/* Whether a wall is driven. */
bool ws_parameters_are_driven(const WsParameters *parameters);
/* The given φ_t of the first slice, times the amplitude. There must be one. A string ignores y. */
bool ws_parameters_sample_rate(const WsParameters *parameters, const double *x, const double *y,
                               int count, double *rate, GError **error);

/* Whether a slider is idle, because the formulas that stand in for its default lack it. */
bool ws_parameters_ignore(const WsParameters *parameters, const WsSetting *setting);
/* Translated warnings that the shape or another formula in use may be meant otherwise. */
GStrv ws_parameters_doubts(const WsParameters *parameters);
