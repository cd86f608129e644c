/* Three ways to apply an operation, which leave less to compute than ws_tree_apply(). */
#pragma once

#include "formula/tree.h"

/* `args` has WS_MOST_ARGUMENTS entries. */
typedef const WsNode *(*WsRewriter)(WsTree *tree, WsOp op, const WsNode *const *args);

/* Works out an operation on numbers. It changes no value. */
const WsNode *ws_rewrite_fold(WsTree *tree, WsOp op, const WsNode *const *args);
/* Also drops zeros and ones, and collects factors. That may change the rounding, and takes 0·x for
 * zero even where x is not finite. */
const WsNode *ws_rewrite_simplify(WsTree *tree, WsOp op, const WsNode *const *args);
/* Folds, and gathers what is linear in one variable into a·x + b. This is how shapes have always
 * been rounded, and it decides on which side of a jump a point of the grid falls. */
const WsNode *ws_rewrite_gather(WsTree *tree, WsOp op, const WsNode *const *args);

/* Copies `root` into `to` by way of the rewriter. A name with an entry in `images`, which has
 * WS_N_NAMES, is replaced by it. */
const WsNode *ws_rewrite(const WsTree *from, const WsNode *root, WsTree *to, WsRewriter rewriter,
                         const WsNode *const *images);
