/* Shapes, potentials and drives to choose from. */
#pragma once

#include "solver/formulas.h"

/* One name may have several forms, for a string or a membrane, and for different potentials. */
typedef struct {
    const char *name;
    const char *label;     /* untranslated */
    const char *formula;   /* NULL is the default, such as the paper's bump */
    const char *rate;      /* of a shape that needs one */
    const char *potential; /* that it is a soliton of, or NULL */
    const char *setup;     /* the settings that it needs, as in "mass=30 left=free", or NULL */
    const char *as_typed;  /* the formula, where `formula` is NULL or a name */
    int dimensions;        /* 0 is any */
} WsReady;

/* Those of one of ws_formula_table, or the shapes for NULL. The default comes first, and an entry
 * whose name is NULL last. */
const WsReady *ws_ready_list(const WsFormulaSetting *setting);

/* The form of this name that suits the parameters best, or NULL if their dimensions have none. */
const WsReady *ws_ready_find(const WsFormulaSetting *setting, const char *name,
                             const WsParameters *parameters);
/* The one that the parameters have, or NULL. */
const WsReady *ws_ready_in_use(const WsFormulaSetting *setting, const WsParameters *parameters);
/* Whether their formula of this setting is the rate that came with their ready shape. */
bool ws_ready_shape_gave(const WsFormulaSetting *setting, const WsParameters *parameters);
