#include "formula/vocabulary.h"

enum {
    SHAPE = 1 << WS_USE_SHAPE,
    POTENTIAL = 1 << WS_USE_POTENTIAL,
    DRIVE = 1 << WS_USE_DRIVE,
    SLOPE = 1 << WS_USE_SLOPE,
    ALL = SHAPE | POTENTIAL | DRIVE | SLOPE,
};

/* The first entry for a name is how it is printed. */
static const struct {
    const char *typed;
    int name, uses, format;
} values[] = {
    {"x", WS_VARIABLE_X, SHAPE, 1},
    {"s", WS_VARIABLE_X, SHAPE, 1},
    {"σ", WS_VARIABLE_X, SHAPE, 1},
    {"sigma", WS_VARIABLE_X, SHAPE, 1},
    {"y", WS_VARIABLE_Y, SHAPE | DRIVE, 2},
    {"center", WS_VARIABLE_CENTER, SHAPE, 1},
    {"centre", WS_VARIABLE_CENTER, SHAPE, 1},
    {"center_x", WS_VARIABLE_CENTER, SHAPE, 2},
    {"center_y", WS_VARIABLE_CENTER_Y, SHAPE, 2},
    {"centre_y", WS_VARIABLE_CENTER_Y, SHAPE, 2},
    {"width", WS_VARIABLE_WIDTH, SHAPE, 1},
    {"phi", WS_VARIABLE_PHI, POTENTIAL, 3},
    {"φ", WS_VARIABLE_PHI, POTENTIAL, 3},
    {"varphi", WS_VARIABLE_PHI, POTENTIAL, 3},
    {"t", WS_VARIABLE_T, DRIVE, 3},
    {"omega", WS_VARIABLE_OMEGA, DRIVE, 3},
    {"ω", WS_VARIABLE_OMEGA, DRIVE, 3},
    {"m", WS_VARIABLE_MASS, ALL, 3},
    {"g", WS_VARIABLE_QUARTIC, ALL, 3},
    {"v", WS_VARIABLE_VELOCITY, ALL, 3},
    {"pi", WS_NAME_PI, ALL, 1},
    {"π", WS_NAME_PI, ALL, 1},
    {"e", WS_NAME_E, ALL, 1},
    {"a", WS_NAME_A, SLOPE, 0},
    {"b", WS_NAME_A + 1, SLOPE, 0},
    {"c", WS_NAME_A + 2, SLOPE, 0},
    {"da", WS_NAME_DA, SLOPE, 0},
    {"db", WS_NAME_DA + 1, SLOPE, 0},
    {"dc", WS_NAME_DA + 2, SLOPE, 0},
};

/* Two bars stay two tokens, since they may close and open. */
const WsAlias ws_symbols[] = {
    {".**", "^", 2}, {"**", "^", 1},  {".^", "^", 2},
    {".*", "*", 2},  {"./", "/", 2},  {"<=", "<=", 1},
    {">=", ">=", 1}, {"==", "==", 1}, {"!=", "!=", 1},
    {"~=", "!=", 2}, {":=", "=", 2},  {"&&", "&&", 1},
    {"&", "&&", 2},  {"\\{", "{", 2}, {"\\}", "}", 2},
    {"≤", "<=", 1},  {"≥", ">=", 1},  {"≠", "!=", 1},
    {"<", "<", 1},   {">", ">", 1},   {"=", "=", 1},
    {"+", "+", 1},   {"-", "-", 1},   {"−", "-", 1},
    {"–", "-", 1},   {"—", "-", 1},   {"‐", "-", 1},
    {"*", "*", 1},   {"×", "*", 1},   {"·", "*", 1},
    {"⋅", "*", 1},   {"∙", "*", 1},   {"∗", "*", 1},
    {"/", "/", 1},   {"÷", "/", 1},   {"∕", "/", 1},
    {"⁄", "/", 1},   {"^", "^", 1},   {"ˆ", "^", 1},
    {"(", "(", 1},   {")", ")", 1},   {"[", "[", 1},
    {"]", "]", 1},   {"{", "{", 1},   {"}", "}", 1},
    {"|", "|", 1},   {"∣", "|", 2},   {",", ",", 1},
    {"?", "?", 1},   {":", ":", 1},   {0},
};

/* Other names of functions, and names that stand for symbols, most of them LaTeX's. */
static const WsAlias words[] = {
    {"arcsin", "asin", 1},
    {"arccos", "acos", 1},
    {"arctan", "atan", 1},
    {"log", "ln", 1},
    {"arctan2", "atan2", 2},
    {"arcsinh", "asinh", 2},
    {"arccosh", "acosh", 2},
    {"arctanh", "atanh", 2},
    {"fabs", "abs", 2},
    {"absolute", "abs", 2},
    {"sgn", "sign", 2},
    {"unitstep", "step", 2},
    {"minimum", "min", 2},
    {"maximum", "max", 2},
    {"power", "pow", 2},
    {"ifelse", "where", 2},
    {"if", "where", 2},
    {"and", "&&", 2},
    {"or", "||", 2},
    {"cdot", "*", 2},
    {"times", "*", 2},
    {"div", "/", 2},
    {"le", "<=", 2},
    {"leq", "<=", 2},
    {"ge", ">=", 2},
    {"geq", ">=", 2},
    {"ne", "!=", 2},
    {"neq", "!=", 2},
    {"lt", "<", 2},
    {"gt", ">", 2},
    {"vert", "|", 2},
    {"lvert", "|", 2},
    {"rvert", "|", 2},
    {"frac", "frac", 2},
    {"dfrac", "frac", 2},
    {"tfrac", "frac", 2},
    {0},
};

void ws_vocabulary_look_up(const char *name, WsFormulaUse use, WsToken *token)
{
    token->kind = WS_TOKEN_UNKNOWN_NAME;
    for (const WsAlias *word = words; word->typed; word++)
        if (g_str_equal(word->typed, name)) {
            token->kind = WS_TOKEN_SYMBOL;
            token->spelling = name = word->spelling;
            ws_token_needs(token, word->format);
        }

    const WsOperation *function = &ws_operations[ws_operation_find(name)];
    if (function->format || (use == WS_USE_SLOPE && *function->name)) {
        token->kind = WS_TOKEN_FUNCTION;
        token->spelling = function->name;
        ws_token_needs(token, function->format);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(values); i++)
        if ((values[i].uses & (1 << use)) && g_str_equal(values[i].typed, name)) {
            token->kind = WS_TOKEN_VALUE;
            token->name = values[i].name;
            token->spelling = values[i].name != WS_VARIABLE_X ? ws_name_text(values[i].name)
                              : g_str_equal(name, "sigma")    ? "σ"
                                                              : values[i].typed;
            ws_token_needs(token, values[i].format);
        }
}

const char *ws_name_text(int name)
{
    size_t i = 0;

    while (values[i].name != name)
        i++;
    return values[i].typed;
}
