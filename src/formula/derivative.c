#include "formula/formula-private.h"
#include "formula/grammar.h"
#include "formula/rewrite.h"
#include "formula/vocabulary.h"

/* The chain rule's products must survive an overflow. */
static const WsNode *simplify_slope(WsTree *tree, WsOp op, const WsNode *const *args)
{
    return ws_rewrite_simplify(tree, op == WS_OP_MULTIPLY ? WS_OP_CHAIN : op, args);
}

static const WsNode *differentiate(WsTree *tree, const WsNode *node, const WsNode *const *slopes,
                                   const void *data)
{
    const WsVariable *variable = data;
    const bool varies = node->names & (1U << *variable);
    const char *rule = ws_operations[node->op].slope;

    if (!varies || !rule)
        return ws_tree_number(tree, varies && node->op == WS_OP_NAME);

    g_autoptr(WsTree) pattern = ws_tree_new();
    g_autofree WsToken *tokens = ws_formula_tokenize(rule, WS_USE_SLOPE);
    const WsToken *culprit = NULL;
    const WsNode *root = ws_formula_build(pattern, tokens, &(WsFormulaMistake){0}, &culprit);
    const WsNode *images[WS_N_NAMES] = {NULL};
    for (int i = 0; i < WS_MOST_ARGUMENTS; i++) {
        images[WS_NAME_A + i] = node->args[i];
        images[WS_NAME_DA + i] = slopes[i];
    }
    return ws_rewrite(pattern, root, tree, simplify_slope, images);
}

WsFormula *ws_formula_derivative(const WsFormula *formula, WsVariable variable)
{
    WsFormula *derivative = g_atomic_rc_box_new(WsFormula);
    WsTree *tree = ws_tree_new();
    const WsNode *value = ws_rewrite(formula->tree, formula->root, tree, ws_rewrite_simplify, NULL);

    *derivative = (WsFormula){
        .use = formula->use,
        .text = g_strdup_printf("d/d%s (%s)", ws_name_text((int)variable), formula->text),
        .tree = tree,
        .root = ws_tree_map(tree, value, tree, differentiate, &variable),
        .position = formula->position,
        .format = formula->format,
    };
    return derivative;
}
