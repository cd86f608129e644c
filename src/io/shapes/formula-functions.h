/* The functions that a formula may call. */
#pragma once

/* Exactly one of the three pointers is set. No function takes a varying number of arguments, so a
 * decimal comma between its brackets cannot pass for a separator. */
typedef struct {
    const char *name;
    double (*unary)(double);
    double (*binary)(double, double);
    double (*ternary)(double, double, double);
} WsFormulaFunction;

/* Ends with an entry whose name is NULL. */
extern const WsFormulaFunction ws_formula_functions[];

/* The entry with this lowercase name, or with another that means the same; or NULL. */
const WsFormulaFunction *ws_formula_function_find(const char *name);
