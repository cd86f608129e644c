/* The nodes of formulas. Equal subexpressions are one node, and a node comes after its arguments,
 * so a pass over a tree is a loop, whatever its depth. */
#pragma once

#include "formula/formula.h"
#include "formula/operations.h"

/* The names beyond WsVariable: constants, and the arguments and their slopes in a derivative's
 * rule. */
enum {
    WS_NAME_PI = WS_N_VARIABLES,
    WS_NAME_E,
    WS_NAME_A,
    WS_NAME_DA = WS_NAME_A + WS_MOST_ARGUMENTS,
    WS_N_NAMES = WS_NAME_DA + WS_MOST_ARGUMENTS
};

typedef struct WsNode WsNode;

struct WsNode {
    WsOp op;
    int name;      /* of WS_OP_NAME */
    double number; /* of WS_OP_NUMBER */
    const WsNode *args[WS_MOST_ARGUMENTS];
    unsigned names; /* a bit for each name at or below it */
    int index;      /* in its tree */
};

typedef struct WsTree WsTree;

WsTree *ws_tree_new(void);
void ws_tree_free(WsTree *tree);
int ws_tree_size(const WsTree *tree);
const WsNode *ws_tree_node(const WsTree *tree, int index);

const WsNode *ws_tree_number(WsTree *tree, double number);
const WsNode *ws_tree_name(WsTree *tree, int name);
/* The operation as it stands. Arguments that it does not take are NULL. */
const WsNode *ws_tree_apply(WsTree *tree, WsOp op, const WsNode *a, const WsNode *b,
                            const WsNode *c);

/* For each node, the index of the last one that the roots need it for. That is the tree's size for
 * a root, and 0 for a node that they do not need. Free with g_free(). */
int *ws_tree_last_uses(const WsTree *tree, const WsNode *const *roots, int count);

/* Gives the image of a node, from the images of its arguments. */
typedef const WsNode *(*WsNodeMapper)(WsTree *to, const WsNode *node, const WsNode *const *args,
                                      const void *data);
/* The image of `root`. The two trees may be the same. */
const WsNode *ws_tree_map(const WsTree *from, const WsNode *root, WsTree *to, WsNodeMapper mapper,
                          const void *data);

/* It lasts as long as the formula. */
const WsNode *ws_formula_root(const WsFormula *formula);

static inline bool ws_node_is(const WsNode *node, double number)
{
    return node->op == WS_OP_NUMBER && node->number == number;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsTree, ws_tree_free)
