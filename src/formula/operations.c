#include "formula/operations.h"

#include <glib.h>

static double negate(double a)
{
    return -a;
}

static double add(double a, double b)
{
    return a + b;
}

static double subtract(double a, double b)
{
    return a - b;
}

static double multiply(double a, double b)
{
    return a * b;
}

static double divide(double a, double b)
{
    return a / b;
}

static double less(double a, double b)
{
    return a < b;
}

static double at_most(double a, double b)
{
    return a <= b;
}

static double greater(double a, double b)
{
    return a > b;
}

static double at_least(double a, double b)
{
    return a >= b;
}

static double equal(double a, double b)
{
    return a == b;
}

static double unequal(double a, double b)
{
    return a != b;
}

static double choose(double condition, double a, double b)
{
    return condition != 0 ? a : b;
}

static double linear(double a, double b, double c)
{
    return a * b + c;
}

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

/* The nth derivative of sinc: its series near zero, and else from x sinc(x) = sin(x). */
static double sinc_derivative(double n, double x)
{
    const int order = (int)n;
    double sum = 0, term = 1;

    if (fabs(x) < 2) {
        for (int k = 0; k < 28; term *= x / ++k)
            if ((order + k) % 2 == 0)
                sum += ((order + k) % 4 ? -term : term) / (order + k + 1);
        return sum;
    }
    for (int k = 0; k <= order; k++)
        sum = ((k % 4 < 2 ? 1 : -1) * (k % 2 ? cos(x) : sin(x)) - k * sum) / x;
    return sum;
}

/* The derivative n + 1 of ln Γ: by its recurrence up to 20, and its asymptotic series there. */
static double polygamma(double n, double x)
{
    static const double bernoulli[] = {1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66};
    double sum = 0;

    if (!(x > -200)) /* Γ has vanished by then */
        return NAN;
    while (x < 20)
        sum += tgamma(n + 1) / pow(x++, n + 1);
    sum += (n == 0 ? -log(x) : tgamma(n) / pow(x, n)) + tgamma(n + 1) / (2 * pow(x, n + 1));
    for (int k = 1; k <= (int)G_N_ELEMENTS(bernoulli); k++)
        sum += bernoulli[k - 1] * tgamma(2 * k + n) / (tgamma(2 * k + 1) * pow(x, 2 * k + n));
    return (int)n % 2 ? sum : -sum;
}

#define POWER_SLOPE "b*a^(b - 1)*da + a^b*ln(a)*db"

const WsOperation ws_operations[] = {
    [WS_OP_NUMBER] = {.name = ""},
    [WS_OP_NAME] = {.name = ""},
    [WS_OP_NEGATE] = {"-", "-da", .unary = negate},
    [WS_OP_ADD] = {"+", "da + db", .binary = add},
    [WS_OP_SUBTRACT] = {"-", "da - db", .binary = subtract},
    [WS_OP_MULTIPLY] = {"*", "da*b + a*db", .binary = multiply},
    [WS_OP_CHAIN] = {"*", "da*b + a*db", .binary = ws_chain},
    [WS_OP_DIVIDE] = {"/", "(da - a/b*db)/b", .binary = divide},
    [WS_OP_POWER] = {"^", POWER_SLOPE, .binary = pow},
    [WS_OP_LESS] = {"<", .binary = less},
    [WS_OP_AT_MOST] = {"<=", .binary = at_most},
    [WS_OP_GREATER] = {">", .binary = greater},
    [WS_OP_AT_LEAST] = {">=", .binary = at_least},
    [WS_OP_EQUAL] = {"==", .binary = equal},
    [WS_OP_UNEQUAL] = {"!=", .binary = unequal},
    /* The grammar gives these two only 0 and 1. */
    [WS_OP_AND] = {"&&", .binary = smaller},
    [WS_OP_OR] = {"||", .binary = larger},
    [WS_OP_CONDITION] = {"?", "a ? db : dc", .ternary = choose},
    [WS_OP_LINEAR] = {"linear", .ternary = linear},
    [WS_OP_SIN] = {"sin", "cos(a)*da", .unary = sin, .format = 1},
    [WS_OP_COS] = {"cos", "-sin(a)*da", .unary = cos, .format = 1},
    [WS_OP_ABS] = {"abs", "sign(a)*da", .unary = fabs, .format = 1},
    {"tan", "(1 + tan(a)^2)*da", .unary = tan, .format = 1},
    {"asin", "da/sqrt(1 - a^2)", .unary = asin, .format = 1},
    {"acos", "-da/sqrt(1 - a^2)", .unary = acos, .format = 1},
    {"atan", "1/(1 + a^2)*da", .unary = atan, .format = 1},
    {"cot", "-(1 + cot(a)^2)*da", .unary = cot, .format = 2},
    {"sinh", "cosh(a)*da", .unary = sinh, .format = 1},
    {"cosh", "sinh(a)*da", .unary = cosh, .format = 1},
    {"tanh", "sech(a)^2*da", .unary = tanh, .format = 1},
    {"asinh", "da/hypot(a, 1)", .unary = asinh, .format = 1},
    {"acosh", "da/sqrt(a^2 - 1)", .unary = acosh, .format = 1},
    {"atanh", "da/(1 - a^2)", .unary = atanh, .format = 1},
    {"sech", "-sech(a)*tanh(a)*da", .unary = sech, .format = 1},
    {"sinc", "sinc_derivative(1, a)*da", .unary = sinc, .format = 1},
    {"erf", "2/sqrt(pi)*exp(-a^2)*da", .unary = erf, .format = 1},
    {"erfc", "-2/sqrt(pi)*exp(-a^2)*da", .unary = erfc, .format = 2},
    {"gamma", "gamma(a)*polygamma(0, a)*da", .unary = tgamma, .format = 2},
    {"exp", "exp(a)*da", .unary = exp, .format = 1},
    {"ln", "da/a", .unary = log, .format = 1},
    {"log2", "da/a/ln(2)", .unary = log2, .format = 1},
    {"log10", "da/a/ln(10)", .unary = log10, .format = 1},
    {"sqrt", "0.5/sqrt(a)*da", .unary = sqrt, .format = 1},
    {"cbrt", "1/(3*cbrt(a)^2)*da", .unary = cbrt, .format = 2},
    {"sign", .unary = sign, .format = 1},
    {"step", .unary = step, .format = 1},
    {"heaviside", .unary = heaviside, .format = 2},
    {"floor", .unary = floor, .format = 1},
    {"ceil", .unary = ceil, .format = 1},
    {"round", .unary = round, .format = 1},
    {"min", "a < b ? da : db", .binary = smaller, .format = 1},
    {"max", "a > b ? da : db", .binary = larger, .format = 1},
    {"pow", POWER_SLOPE, .binary = pow, .format = 1},
    {"atan2", "1/(a^2 + b^2)*(b*da - a*db)", .binary = atan2, .format = 1},
    {"hypot", "1/hypot(a, b)*(a*da + b*db)", .binary = hypot, .format = 2},
    {"mod", "da - floor(a/b)*db", .binary = modulo, .format = 2},
    {"heaviside2", .binary = step_with_middle, .format = 2},
    {"sinc_derivative", "sinc_derivative(a + 1, b)*db", .binary = sinc_derivative},
    {"polygamma", "polygamma(a + 1, b)*db", .binary = polygamma},
    {"clip", "max(a, b) < c ? (a > b ? da : db) : dc", .ternary = clip, .format = 2},
    {"where", "where(a, db, dc)", .ternary = where, .format = 2},
    {0},
};

WsOp ws_operation_find(const char *name)
{
    for (WsOp op = WS_OP_ADD; ws_operations[op].name; op++)
        if (g_str_equal(ws_operations[op].name, name))
            return op;
    return WS_OP_NUMBER;
}

int ws_operation_arity(WsOp op)
{
    const WsOperation *operation = &ws_operations[op];

    return operation->unary ? 1 : operation->binary ? 2 : operation->ternary ? 3 : 0;
}

double ws_operation_value(WsOp op, double a, double b, double c)
{
    const WsOperation *operation = &ws_operations[op];

    return operation->unary    ? operation->unary(a)
           : operation->binary ? operation->binary(a, b)
                               : operation->ternary(a, b, c);
}
