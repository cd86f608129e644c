#pragma once

#include "formula/tree.h"

/* ASCII, with `position` for x. What is far too long to read ends in an ellipsis. */
char *ws_node_print(const WsNode *root, const char *position);
