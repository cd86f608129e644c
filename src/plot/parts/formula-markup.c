#include "plot/parts/formula-markup.h"

#include "base/number.h"
#include "formula/tree.h"
#include "formula/vocabulary.h"

#include <string.h>

#define LONGEST_READING 140
/* Typesetting reads each group twice, so its cost doubles with each level. */
#define DEEPEST 8

/* How firmly a node holds together. */
typedef enum {
    CONDITION,
    COMPARISON,
    SUM,
    NEGATION,
    PRODUCT,
    POWER,
    WHOLE,
} Form;

static void put(GString *out, const WsNode *node, Form least, bool small);

static Form form_of(const WsNode *node)
{
    if (node->op == WS_OP_CONDITION || node->op == WS_OP_AND || node->op == WS_OP_OR)
        return CONDITION;
    if (node->op >= WS_OP_LESS && node->op <= WS_OP_UNEQUAL)
        return COMPARISON;
    if (node->op == WS_OP_ADD || node->op == WS_OP_SUBTRACT)
        return SUM;
    if (node->op == WS_OP_NEGATE || signbit(node->number))
        return NEGATION;
    if (node->op == WS_OP_MULTIPLY || node->op == WS_OP_DIVIDE)
        return form_of(node->args[0]) == NEGATION ? NEGATION : PRODUCT;
    if (node->op == WS_OP_NUMBER && strstr(ws_number_label(node->number, 6).text, "10") &&
        (node->number >= 1e4 || node->number < 1e-2))
        return PRODUCT;
    return node->op == WS_OP_POWER ? POWER : WHOLE;
}

static const char *spell_name(int name)
{
    return name == WS_VARIABLE_PHI     ? "φ"
           : name == WS_VARIABLE_OMEGA ? "ω"
           : name == WS_NAME_PI        ? "π"
                                       : ws_name_text(name);
}

static const char *spell_operator(WsOp op)
{
    static const char *const signs[] = {
        [WS_OP_ADD] = "+",     [WS_OP_SUBTRACT] = "−", [WS_OP_LESS] = "<",
        [WS_OP_AT_MOST] = "≤", [WS_OP_GREATER] = ">",  [WS_OP_AT_LEAST] = "≥",
        [WS_OP_EQUAL] = "=",   [WS_OP_UNEQUAL] = "≠",  [WS_OP_AND] = "∧",
        [WS_OP_OR] = "∨",      [WS_OP_CONDITION] = "?"};

    return signs[op];
}

static bool starts_with_digit(const WsNode *node)
{
    while (node->op == WS_OP_MULTIPLY || node->op == WS_OP_DIVIDE || node->op == WS_OP_POWER)
        node = node->args[0];
    return node->op == WS_OP_NUMBER;
}

static void put_group(GString *out, const char *command, const WsNode *node, bool small)
{
    g_string_append_printf(out, "%s{", command);
    put(out, node, CONDITION, small);
    g_string_append_c(out, '}');
}

static void put_call(GString *out, const WsNode *node, bool small)
{
    const char *name = ws_operations[node->op].name;

    if (g_str_equal(name, "sqrt")) {
        put_group(out, "\\r", node->args[0], small);
        return;
    }
    g_string_append_printf(out, "\\u{%s}\\p{", name);
    for (int i = 0; i < WS_MOST_ARGUMENTS && node->args[i]; i++)
        put(g_string_append(out, i ? ", " : ""), node->args[i], CONDITION, small);
    g_string_append_c(out, '}');
}

/* In an exponent, which is `small`, a fraction stays on its line. */
static void put_bare(GString *out, const WsNode *node, bool small)
{
    const WsNode *const *args = node->args;

    if (node->op == WS_OP_NUMBER) {
        g_string_append(out, ws_number_label(node->number, 6).text);
    } else if (node->op == WS_OP_NAME) {
        g_string_append(out, spell_name(node->name));
    } else if (node->op == WS_OP_NEGATE) {
        put(g_string_append(out, "−"), args[0], PRODUCT, small);
    } else if (node->op == WS_OP_DIVIDE && !small) {
        put_group(out, "\\f", args[0], false);
        put_group(out, "", args[1], false);
    } else if (node->op == WS_OP_MULTIPLY || node->op == WS_OP_DIVIDE) {
        const bool divides = node->op == WS_OP_DIVIDE;
        put(out, args[0], small && args[0]->op == WS_OP_DIVIDE ? POWER : NEGATION, small);
        g_string_append(out, divides ? "/" : starts_with_digit(args[1]) ? " · " : " ");
        put(out, args[1], divides ? POWER : PRODUCT, small);
    } else if (node->op == WS_OP_POWER) {
        put(out, args[0], WHOLE, small);
        put_group(out, "^", args[1], true);
    } else if (node->op <= WS_OP_CONDITION) {
        const Form form = form_of(node);
        for (int i = 0; i < WS_MOST_ARGUMENTS && args[i]; i++) {
            if (i > 0)
                g_string_append_printf(out, " %s ", i == 1 ? spell_operator(node->op) : ":");
            put(out, args[i], form != SUM ? form + 1 : i ? PRODUCT : SUM, small);
        }
    } else {
        put_call(out, node, small);
    }
}

static void put(GString *out, const WsNode *node, Form least, bool small)
{
    const bool fenced = form_of(node) < least;

    put_bare(g_string_append(out, fenced ? "\\p{" : ""), node, small);
    g_string_append(out, fenced ? "}" : "");
}

static int depth_of(const char *markup)
{
    int depth = 0, deepest = 0;

    for (const char *c = markup; *c; c++) {
        depth += (*c == '{') - (*c == '}');
        deepest = MAX(deepest, depth);
    }
    return deepest;
}

char *ws_formula_markup(const WsFormula *formula)
{
    g_autoptr(GString) out = g_string_new(NULL);

    /* Its tree has the form that keeps the digits of a small wave. */
    if (g_str_equal(ws_formula_text(formula), "sine-gordon"))
        return g_strdup("m^{2} \\p{1 − \\u{cos} φ}");
    if (strlen(ws_formula_reading(formula)) > LONGEST_READING)
        return NULL;
    put(out, ws_formula_root(formula), CONDITION, false);
    return depth_of(out->str) <= DEEPEST ? g_strdup(out->str) : NULL;
}
