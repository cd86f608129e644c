#include "io/shapes/formula-functions.h"

#include <glib.h>
#include <math.h>

static double sech(double x)
{
    return 1 / cosh(x);
}

static double sinc(double x)
{
    return x == 0 ? 1 : sin(x) / x;
}

/* These four pass a NaN on, so that it is reported. fmin() and fmax() would hide it. */
static double sign(double x)
{
    return x > 0 ? 1 : x < 0 ? -1 : x;
}

static double step(double x)
{
    return isnan(x) ? x : x >= 0;
}

static double smaller(double a, double b)
{
    return isnan(a) || a < b ? a : b;
}

static double larger(double a, double b)
{
    return isnan(a) || a > b ? a : b;
}

const WsFormulaFunction ws_formula_functions[] = {
    {"sin", .unary = sin},
    {"cos", .unary = cos},
    {"tan", .unary = tan},
    {"asin", .unary = asin},
    {"acos", .unary = acos},
    {"atan", .unary = atan},
    {"arcsin", .unary = asin},
    {"arccos", .unary = acos},
    {"arctan", .unary = atan},
    {"sinh", .unary = sinh},
    {"cosh", .unary = cosh},
    {"tanh", .unary = tanh},
    {"asinh", .unary = asinh},
    {"acosh", .unary = acosh},
    {"atanh", .unary = atanh},
    {"sech", .unary = sech},
    {"sinc", .unary = sinc},
    {"erf", .unary = erf},
    {"exp", .unary = exp},
    {"ln", .unary = log},
    {"log", .unary = log},
    {"log2", .unary = log2},
    {"log10", .unary = log10},
    {"sqrt", .unary = sqrt},
    {"abs", .unary = fabs},
    {"sign", .unary = sign},
    {"step", .unary = step},
    {"floor", .unary = floor},
    {"ceil", .unary = ceil},
    {"round", .unary = round},
    {"min", .binary = smaller},
    {"max", .binary = larger},
    {"pow", .binary = pow},
    {"atan2", .binary = atan2},
    {0},
};

const WsFormulaFunction *ws_formula_function_find(const char *name)
{
    for (const WsFormulaFunction *function = ws_formula_functions; function->name; function++)
        if (g_str_equal(function->name, name))
            return function;
    return NULL;
}
