#pragma once

#include "formula/tree.h"

struct WsFormula {
    WsFormulaUse use;
    char *text;
    WsTree *tree;
    const WsNode *root;
    const char *position; /* how x is printed */
    char *reading;        /* printed when it is first asked for */
    GStrv doubts;
    int format;
};

/* Refuses a shape that is not finite, and doubts a formula that comes out as zero everywhere. */
bool ws_formula_probe(WsFormula *formula, GError **error);
