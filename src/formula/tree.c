#include "formula/tree.h"

#include <math.h>

struct WsTree {
    GPtrArray *nodes;
    GHashTable *known;
};

static guint hash_node(const void *key)
{
    const WsNode *node = key;
    guint hash = g_str_hash(ws_operations[node->op].name) + (guint)node->name;
    int exponent = 0;

    if (isfinite(node->number))
        hash += (guint)(int)(frexp(node->number, &exponent) * G_MAXINT) + (guint)exponent;
    for (int i = 0; i < WS_MOST_ARGUMENTS && node->args[i]; i++)
        hash = hash * 8191 + (guint)node->args[i]->index;
    return hash;
}

static gboolean equal_nodes(const void *first, const void *second)
{
    const WsNode *a = first, *b = second;

    return a->op == b->op && a->name == b->name && a->number == b->number &&
           !signbit(a->number) == !signbit(b->number) && a->args[0] == b->args[0] &&
           a->args[1] == b->args[1] && a->args[2] == b->args[2];
}

WsTree *ws_tree_new(void)
{
    WsTree *tree = g_new(WsTree, 1);

    tree->nodes = g_ptr_array_new_with_free_func(g_free);
    tree->known = g_hash_table_new(hash_node, equal_nodes);
    return tree;
}

void ws_tree_free(WsTree *tree)
{
    g_hash_table_unref(tree->known);
    g_ptr_array_unref(tree->nodes);
    g_free(tree);
}

int ws_tree_size(const WsTree *tree)
{
    return (int)tree->nodes->len;
}

const WsNode *ws_tree_node(const WsTree *tree, int index)
{
    return tree->nodes->pdata[index];
}

static const WsNode *intern(WsTree *tree, const WsNode *wanted)
{
    WsNode *node = g_hash_table_lookup(tree->known, wanted);

    if (node)
        return node;
    node = g_memdup2(wanted, sizeof *wanted);
    node->index = ws_tree_size(tree);
    for (int i = 0; i < WS_MOST_ARGUMENTS && node->args[i]; i++)
        node->names |= node->args[i]->names;
    g_ptr_array_add(tree->nodes, node);
    g_hash_table_add(tree->known, node);
    return node;
}

const WsNode *ws_tree_number(WsTree *tree, double number)
{
    return intern(tree, &(WsNode){.op = WS_OP_NUMBER, .number = number});
}

const WsNode *ws_tree_name(WsTree *tree, int name)
{
    return intern(tree, &(WsNode){.op = WS_OP_NAME, .name = name, .names = 1U << name});
}

const WsNode *ws_tree_apply(WsTree *tree, WsOp op, const WsNode *a, const WsNode *b,
                            const WsNode *c)
{
    return intern(tree, &(WsNode){.op = op, .args = {a, b, c}});
}

int *ws_tree_last_uses(const WsTree *tree, const WsNode *const *roots, int count)
{
    const int size = ws_tree_size(tree);
    int *last = g_new0(int, size);

    for (int i = 0; i < count; i++)
        last[roots[i]->index] = size;
    for (int index = size - 1; index > 0; index--) {
        const WsNode *const *args = ws_tree_node(tree, index)->args;
        for (int i = 0; last[index] && i < WS_MOST_ARGUMENTS && args[i]; i++)
            last[args[i]->index] = MAX(last[args[i]->index], index);
    }
    return last;
}

const WsNode *ws_tree_map(const WsTree *from, const WsNode *root, WsTree *to, WsNodeMapper mapper,
                          const void *data)
{
    g_autofree int *needed = ws_tree_last_uses(from, &root, 1);
    g_autofree const WsNode **images = g_new0(const WsNode *, root->index + 1);

    for (int index = 0; index <= root->index; index++) {
        if (!needed[index])
            continue;
        const WsNode *node = ws_tree_node(from, index), *args[WS_MOST_ARGUMENTS] = {NULL};
        for (int i = 0; i < WS_MOST_ARGUMENTS && node->args[i]; i++)
            args[i] = images[node->args[i]->index];
        images[index] = mapper(to, node, args, data);
    }
    return images[root->index];
}
