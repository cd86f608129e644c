#include "formula/rewrite.h"

static bool is_number(const WsNode *node)
{
    return node->op == WS_OP_NUMBER;
}

const WsNode *ws_rewrite_fold(WsTree *tree, WsOp op, const WsNode *const *args)
{
    double numbers[WS_MOST_ARGUMENTS] = {0};

    for (int i = 0; i < WS_MOST_ARGUMENTS && args[i]; i++) {
        if (!is_number(args[i]))
            return ws_tree_apply(tree, op, args[0], args[1], args[2]);
        numbers[i] = args[i]->number;
    }
    return ws_tree_number(tree, ws_operation_value(op, numbers[0], numbers[1], numbers[2]));
}

/* A number times the rest, which is NULL if there is none. */
typedef struct {
    double factor;
    const WsNode *rest;
} Term;

static Term split(const WsNode *node)
{
    if (is_number(node))
        return (Term){.factor = node->number};
    if (node->op == WS_OP_NEGATE)
        return (Term){.factor = -1, .rest = node->args[0]};
    if (node->op == WS_OP_MULTIPLY && is_number(node->args[0]))
        return (Term){.factor = node->args[0]->number, .rest = node->args[1]};
    return (Term){.factor = 1, .rest = node};
}

static const WsNode *scale(WsTree *tree, double factor, const WsNode *rest)
{
    if (!rest || factor == 0)
        return ws_tree_number(tree, factor + 0.0);
    if (fabs(factor) == 1)
        return factor > 0 ? rest : ws_tree_apply(tree, WS_OP_NEGATE, rest, NULL, NULL);
    return ws_tree_apply(tree, WS_OP_MULTIPLY, ws_tree_number(tree, factor), rest, NULL);
}

static const WsNode *simplify_sum(WsTree *tree, const WsNode *left, double sign, Term b)
{
    const Term a = split(left);
    const double factor = sign * b.factor;

    if (a.rest == b.rest)
        return scale(tree, a.factor + factor, a.rest);
    if (a.factor == 0 || factor == 0)
        return factor == 0 ? left : scale(tree, factor, b.rest);

    const double common = a.rest && b.rest && fabs(a.factor) == fabs(factor) ? a.factor : 1;
    const WsNode *first = scale(tree, a.factor / common, a.rest);
    const WsNode *second = scale(tree, fabs(factor / common), b.rest);
    const WsOp op = factor / common < 0 ? WS_OP_SUBTRACT : WS_OP_ADD;
    return scale(tree, common, ws_tree_apply(tree, op, first, second, NULL));
}

static const WsNode *simplify_product(WsTree *tree, WsOp op, Term a, Term b)
{
    if (a.factor == 0 || b.factor == 0)
        return ws_tree_number(tree, 0);
    return scale(tree, a.factor * b.factor,
                 a.rest && b.rest ? ws_tree_apply(tree, op, a.rest, b.rest, NULL)
                 : a.rest         ? a.rest
                                  : b.rest);
}

static const WsNode *simplify_quotient(WsTree *tree, Term a, Term b)
{
    const double factor = a.factor / b.factor;

    if (!b.rest || factor == 0)
        return scale(tree, factor, a.rest);
    if (!a.rest)
        return ws_tree_apply(tree, WS_OP_DIVIDE, ws_tree_number(tree, factor), b.rest, NULL);
    return scale(tree, factor, ws_tree_apply(tree, WS_OP_DIVIDE, a.rest, b.rest, NULL));
}

const WsNode *ws_rewrite_simplify(WsTree *tree, WsOp op, const WsNode *const *args)
{
    const WsNode *a = args[0], *b = args[1];

    switch (op) {
    case WS_OP_NEGATE:
        return scale(tree, -split(a).factor, split(a).rest);
    case WS_OP_ADD:
    case WS_OP_SUBTRACT:
        return simplify_sum(tree, a, op == WS_OP_ADD ? 1 : -1, split(b));
    case WS_OP_MULTIPLY:
    case WS_OP_CHAIN:
        return simplify_product(tree, op, split(a), split(b));
    case WS_OP_DIVIDE:
        return simplify_quotient(tree, split(a), split(b));
    case WS_OP_POWER:
        if (ws_node_is(b, 0) || ws_node_is(b, 1))
            return b->number == 0 ? ws_tree_number(tree, 1) : a;
        /* |x|² has no corner. */
        if (a->op == WS_OP_ABS && ws_node_is(b, 2))
            return ws_tree_apply(tree, op, a->args[0], b, NULL);
        break;
    case WS_OP_CONDITION:
        if (is_number(a) || b == args[2])
            return ws_node_is(a, 0) ? args[2] : b;
        break;
    default:
        break;
    }
    return ws_rewrite_fold(tree, op, args);
}

/* slope · variable + offset. A number has no variable. */
typedef struct {
    bool exists;
    const WsNode *variable;
    double slope, offset;
} Line;

static Line as_line(const WsNode *node)
{
    if (node && node->op == WS_OP_LINEAR)
        return (Line){.exists = true,
                      .variable = node->args[0],
                      .slope = node->args[1]->number,
                      .offset = node->args[2]->number};
    if (node && node->op == WS_OP_NAME)
        return (Line){.exists = true, .variable = node, .slope = 1};
    return node && is_number(node) ? (Line){.exists = true, .offset = node->number} : (Line){0};
}

const WsNode *ws_rewrite_gather(WsTree *tree, WsOp op, const WsNode *const *args)
{
    const Line a = as_line(args[0]), b = as_line(args[1]);
    const WsNode *variable = a.variable ? a.variable : b.variable;
    double slope = 0, offset = 0;

    if (!a.exists || !b.exists || !variable)
        return ws_rewrite_fold(tree, op, args);
    if (op == WS_OP_POWER && args[0] == variable &&
        (ws_node_is(args[1], 2) || ws_node_is(args[1], 3) || ws_node_is(args[1], 4))) {
        const WsNode *power = variable;
        for (int i = 1; i < b.offset; i++)
            power = ws_tree_apply(tree, WS_OP_MULTIPLY, power, variable, NULL);
        return power;
    }
    if (op == WS_OP_POWER && args[0] == variable &&
        (ws_node_is(args[1], 0) || ws_node_is(args[1], 1)))
        return ws_rewrite_simplify(tree, op, args);

    if ((op == WS_OP_ADD || op == WS_OP_SUBTRACT) && (!b.variable || b.variable == variable)) {
        slope = ws_operation_value(op, a.slope, b.slope, 0);
        offset = ws_operation_value(op, a.offset, b.offset, 0);
    } else if (op == WS_OP_MULTIPLY && !(a.variable && b.variable)) {
        slope = a.variable ? a.slope * b.offset : b.slope * a.offset;
        offset = args[0] == variable || args[1] == variable ? 0 : a.offset * b.offset;
    } else if (op == WS_OP_DIVIDE && args[0] != variable && !b.variable && b.offset != 0) {
        slope = a.slope / b.offset;
        offset = a.offset / b.offset;
    } else {
        return ws_rewrite_fold(tree, op, args);
    }
    return ws_tree_apply(tree, WS_OP_LINEAR, variable, ws_tree_number(tree, slope),
                         ws_tree_number(tree, offset));
}

typedef struct {
    WsRewriter rewriter;
    const WsNode *const *images;
} Rewrite;

static const WsNode *rewrite_node(WsTree *to, const WsNode *node, const WsNode *const *args,
                                  const void *data)
{
    const Rewrite *rewrite = data;

    if (is_number(node))
        return ws_tree_number(to, node->number);
    if (node->op != WS_OP_NAME)
        return rewrite->rewriter(to, node->op, args);
    if (node->name == WS_NAME_PI || node->name == WS_NAME_E)
        return ws_tree_number(to, node->name == WS_NAME_PI ? G_PI : G_E);
    return rewrite->images && rewrite->images[node->name] ? rewrite->images[node->name]
                                                          : ws_tree_name(to, node->name);
}

const WsNode *ws_rewrite(const WsTree *from, const WsNode *root, WsTree *to, WsRewriter rewriter,
                         const WsNode *const *images)
{
    return ws_tree_map(from, root, to, rewrite_node,
                       &(Rewrite){.rewriter = rewriter, .images = images});
}
