#include "formula/print.h"

#include "base/number.h"
#include "formula/vocabulary.h"

/* A derivative shares its parts, so its text can be vastly larger than its tree. */
#define LONGEST_TEXT 100000

/* How firmly a printed node holds together. */
typedef enum {
    CONDITION,
    JUNCTION,
    COMPARISON,
    SUM,
    NEGATION, /* or a product that starts with one */
    PRODUCT,
    POWER,
    WHOLE,
} Form;

static bool is_product(const WsNode *node)
{
    return node->op == WS_OP_MULTIPLY || node->op == WS_OP_CHAIN || node->op == WS_OP_DIVIDE;
}

static bool is_negative(const WsNode *node)
{
    while (is_product(node) && node->args[0]->op != WS_OP_DIVIDE)
        node = node->args[0];
    return node->op == WS_OP_NEGATE || signbit(node->number);
}

static Form form_of(const WsNode *node)
{
    if (is_negative(node))
        return NEGATION;
    if (is_product(node))
        return PRODUCT;
    if (node->op == WS_OP_ADD || node->op == WS_OP_SUBTRACT)
        return SUM;
    if (node->op >= WS_OP_LESS && node->op <= WS_OP_UNEQUAL)
        return COMPARISON;
    if (node->op == WS_OP_AND || node->op == WS_OP_OR)
        return JUNCTION;
    return node->op == WS_OP_POWER ? POWER : node->op == WS_OP_CONDITION ? CONDITION : WHOLE;
}

/* The loosest form that argument `i` may have without brackets. They also go where only a reader
 * would doubt, as in (1/2)*x and -(x^2). */
static Form least_form(const WsNode *node, Form form, int i)
{
    if (is_product(node))
        return i == 0 && node->args[0]->op != WS_OP_DIVIDE ? NEGATION : POWER;
    switch (form) {
    case CONDITION:
        return i == 0 ? JUNCTION : SUM;
    case JUNCTION:
        return i == 0 && node->args[0]->op == node->op ? JUNCTION : SUM;
    case COMPARISON:
        return SUM;
    case SUM:
        return i == 0 ? SUM : PRODUCT;
    case WHOLE:
        return CONDITION;
    default:
        return WHOLE;
    }
}

static void print(GString *out, const WsNode *node, Form least, const char *position)
{
    const char *name = ws_operations[node->op].name;
    const Form form = form_of(node);
    const bool is_call = form == WHOLE && node->args[0];

    if (form < least)
        g_string_append_c(out, '(');
    if (node->op == WS_OP_NUMBER)
        g_string_append(out, ws_number_exact(node->number).text);
    else if (node->op == WS_OP_NAME)
        g_string_append(out, node->name == WS_VARIABLE_X ? position : ws_name_text(node->name));
    else if (is_call || node->op == WS_OP_NEGATE)
        g_string_append_printf(out, is_call ? "%s(" : "%s", name);

    for (int i = 0; i < WS_MOST_ARGUMENTS && node->args[i] && out->len <= LONGEST_TEXT; i++) {
        if (i > 0 && is_call)
            g_string_append(out, ", ");
        else if (i > 0)
            g_string_append_printf(out, form <= SUM ? " %s " : "%s", i == 1 ? name : ":");
        print(out, node->args[i], least_form(node, form, i), position);
    }
    if (is_call || form < least)
        g_string_append_c(out, ')');
}

char *ws_node_print(const WsNode *root, const char *position)
{
    GString *out = g_string_new(NULL);

    print(out, root, CONDITION, position);
    if (out->len > LONGEST_TEXT)
        g_string_append(g_string_truncate(out, LONGEST_TEXT), "…");
    return g_string_free(out, FALSE);
}
