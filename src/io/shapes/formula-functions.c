#include "io/shapes/formula-functions.h"

#include <glib.h>
#include <math.h>

static double sech(double x)
{
    return 1 / cosh(x);
}

static double cot(double x)
{
    return 1 / tan(x);
}

/* It has the sign of the divisor, as in Python and MATLAB. */
static double modulo(double a, double b)
{
    return a - b * floor(a / b);
}

static double sinc(double x)
{
    return x == 0 ? 1 : sin(x) / x;
}

/* These pass a NaN on, so that it is reported. fmin() and fmax() would hide it. */
static double sign(double x)
{
    return x > 0 ? 1 : x < 0 ? -1 : x;
}

static double step(double x)
{
    return isnan(x) ? x : x >= 0;
}

static double step_with_middle(double x, double middle)
{
    return x == 0 ? middle : step(x);
}

static double heaviside(double x)
{
    return step_with_middle(x, 0.5);
}

static double where(double condition, double a, double b)
{
    return isnan(condition) ? condition : condition != 0 ? a : b;
}

static double smaller(double a, double b)
{
    return isnan(a) || a < b ? a : b;
}

static double larger(double a, double b)
{
    return isnan(a) || a > b ? a : b;
}

static double clip(double x, double low, double high)
{
    return smaller(larger(x, low), high);
}

const WsFormulaFunction ws_formula_functions[] = {
    {"sin", .unary = sin},
    {"cos", .unary = cos},
    {"tan", .unary = tan},
    {"asin", .unary = asin},
    {"acos", .unary = acos},
    {"atan", .unary = atan},
    {"cot", .unary = cot},
    {"sinh", .unary = sinh},
    {"cosh", .unary = cosh},
    {"tanh", .unary = tanh},
    {"asinh", .unary = asinh},
    {"acosh", .unary = acosh},
    {"atanh", .unary = atanh},
    {"sech", .unary = sech},
    {"sinc", .unary = sinc},
    {"erf", .unary = erf},
    {"erfc", .unary = erfc},
    {"gamma", .unary = tgamma},
    {"exp", .unary = exp},
    {"ln", .unary = log},
    {"log2", .unary = log2},
    {"log10", .unary = log10},
    {"sqrt", .unary = sqrt},
    {"cbrt", .unary = cbrt},
    {"abs", .unary = fabs},
    {"sign", .unary = sign},
    {"step", .unary = step},
    {"heaviside", .unary = heaviside},
    {"floor", .unary = floor},
    {"ceil", .unary = ceil},
    {"round", .unary = round},
    {"min", .binary = smaller},
    {"max", .binary = larger},
    {"pow", .binary = pow},
    {"atan2", .binary = atan2},
    {"hypot", .binary = hypot},
    {"mod", .binary = modulo},
    {"heaviside2", .binary = step_with_middle},
    {"clip", .ternary = clip},
    {"where", .ternary = where},
    {0},
};

static const char *const aliases[][2] = {
    {"arcsin", "asin"},   {"arccos", "acos"},   {"arctan", "atan"},   {"arctan2", "atan2"},
    {"arcsinh", "asinh"}, {"arccosh", "acosh"}, {"arctanh", "atanh"}, {"log", "ln"},
    {"fabs", "abs"},      {"absolute", "abs"},  {"sgn", "sign"},      {"unitstep", "step"},
    {"minimum", "min"},   {"maximum", "max"},   {"power", "pow"},     {"ifelse", "where"},
    {"if", "where"},
};

const WsFormulaFunction *ws_formula_function_find(const char *name)
{
    for (size_t i = 0; i < G_N_ELEMENTS(aliases); i++)
        if (g_str_equal(aliases[i][0], name))
            name = aliases[i][1];
    for (const WsFormulaFunction *function = ws_formula_functions; function->name; function++)
        if (g_str_equal(function->name, name))
            return function;
    return NULL;
}
