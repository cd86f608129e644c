#include "formula/formula-private.h"
#include "formula/program-private.h"
#include "formula/rewrite.h"

#define LARGEST_MULTIPLIED_POWER 16
#define NO_SLOT (-1)

static const WsNode *multiply_out(WsTree *tree, const WsNode *base, int exponent)
{
    if (exponent == 1)
        return base;

    const int part = exponent % 2 ? 1 : exponent / 2;
    const WsNode *args[WS_MOST_ARGUMENTS] = {multiply_out(tree, base, exponent - part),
                                             multiply_out(tree, base, part)};
    return ws_tree_apply(tree, WS_OP_MULTIPLY, args[0], args[1], NULL);
}

/* Simplifies, and turns small whole powers into products. */
static const WsNode *lower(WsTree *tree, WsOp op, const WsNode *const *args)
{
    const WsNode *node = ws_rewrite_simplify(tree, op, args);
    const double exponent = node->op == WS_OP_POWER ? node->args[1]->number : 0;

    /* A square cannot be 0 · ∞. */
    if (node->op == WS_OP_CHAIN && node->args[0] == node->args[1])
        return multiply_out(tree, node->args[0], 2);
    if (exponent == 0 || exponent != round(exponent) || fabs(exponent) > LARGEST_MULTIPLIED_POWER)
        return node;
    node = multiply_out(tree, node->args[0], (int)fabs(exponent));
    return exponent > 0 ? node
                        : ws_tree_apply(tree, WS_OP_DIVIDE, ws_tree_number(tree, 1), node, NULL);
}

/* A shape is sampled once, and keeps its rounding. The others are made fast. */
static const WsNode *add_formula(WsTree *tree, const WsFormula *formula, const WsSliders *sliders)
{
    const WsNode *images[WS_N_NAMES] = {
        [WS_VARIABLE_CENTER] = ws_tree_number(tree, sliders->center),
        [WS_VARIABLE_CENTER_Y] = ws_tree_number(tree, sliders->center_y),
        [WS_VARIABLE_WIDTH] = ws_tree_number(tree, sliders->width),
        [WS_VARIABLE_MASS] = ws_tree_number(tree, sliders->mass),
        [WS_VARIABLE_QUARTIC] = ws_tree_number(tree, sliders->quartic),
        [WS_VARIABLE_VELOCITY] = ws_tree_number(tree, sliders->velocity),
        [WS_VARIABLE_OMEGA] = ws_tree_number(tree, sliders->omega),
    };

    if (formula->use != WS_USE_SHAPE)
        return ws_rewrite(formula->tree, formula->root, tree, lower, images);
    const WsNode *gathered =
        ws_rewrite(formula->tree, formula->root, tree, ws_rewrite_gather, NULL);
    return ws_rewrite(tree, gathered, tree, ws_rewrite_fold, images);
}

typedef struct {
    const WsTree *tree;
    const WsNode *const *roots;
    const int *last_uses;
    int *slots;          /* of each node */
    const WsNode **twin; /* of a sine, the cosine of its argument, and the reverse */
    GArray *instructions, *free_slots;
    WsProgram *program;
} Compiler;

/* An output's slot if the node, which may be NULL, is one. */
static int assign_slot(const Compiler *compiler, const WsNode *node)
{
    GArray *free_slots = compiler->free_slots;
    int slot = NO_SLOT;

    for (int i = 0; i < compiler->program->n_outputs; i++)
        if (compiler->roots[i] == node)
            slot = WS_SLOT_OUTPUT + i;
    if (slot == NO_SLOT && free_slots->len > 0) {
        slot = g_array_index(free_slots, int, free_slots->len - 1);
        g_array_set_size(free_slots, free_slots->len - 1);
    } else if (slot == NO_SLOT) {
        slot = WS_SLOT_SCRATCH + compiler->program->n_scratch++;
    }
    if (node)
        compiler->slots[node->index] = slot;
    return slot;
}

static void release_slot(const Compiler *compiler, int slot)
{
    if (slot >= WS_SLOT_SCRATCH)
        g_array_append_val(compiler->free_slots, slot);
}

/* A number gets a slot only once an instruction needs it in one. */
static int slot_of(const Compiler *compiler, const WsNode *node)
{
    if (node->op == WS_OP_NAME)
        return node->name == WS_VARIABLE_Y ? WS_SLOT_Y : WS_SLOT_AT;
    if (compiler->slots[node->index] == NO_SLOT) {
        const WsInstruction fill = {
            .op = WS_OP_NUMBER, .to = assign_slot(compiler, node), .offset = node->number};
        g_array_append_val(compiler->instructions, fill);
    }
    return compiler->slots[node->index];
}

/* Adding −0 changes nothing, not even the sign of a zero. */
static WsInstruction scaled(int slot, double factor, double offset)
{
    return (WsInstruction){
        .op = WS_OP_LINEAR, .from = {slot}, .count = 1, .factor = factor, .offset = offset};
}

/* Without its `to`. */
static WsInstruction translate(const Compiler *compiler, const WsNode *node)
{
    const WsNode *a = node->args[0], *b = node->args[1];
    WsInstruction instruction = {.op = node->op, .count = ws_operation_arity(node->op)};

    if (node->op == WS_OP_NEGATE)
        return scaled(slot_of(compiler, a), -1, -0.0);
    if (node->op >= WS_OP_ADD && node->op <= WS_OP_MULTIPLY &&
        (a->op == WS_OP_NUMBER || b->op == WS_OP_NUMBER)) {
        const bool leads = a->op == WS_OP_NUMBER;
        const int slot = slot_of(compiler, leads ? b : a);
        const double number = leads ? a->number : b->number;
        const double sign = node->op == WS_OP_SUBTRACT ? -1 : 1;
        return node->op == WS_OP_MULTIPLY ? scaled(slot, number, -0.0)
               : leads                    ? scaled(slot, sign, number)
                                          : scaled(slot, 1, sign * number);
    }
    for (int i = 0; i < instruction.count; i++)
        instruction.from[i] = slot_of(compiler, node->args[i]);
    return instruction;
}

static bool is_circular(const WsNode *node)
{
    return node->op == WS_OP_SIN || node->op == WS_OP_COS;
}

static void compile_node(const Compiler *compiler, const WsNode *node)
{
    WsInstruction instruction = translate(compiler, node);

    instruction.to = assign_slot(compiler, node);
    if (compiler->twin && is_circular(node)) {
        const WsNode *twin = compiler->twin[node->index];
        const int own = instruction.to, other = assign_slot(compiler, twin);
        instruction =
            (WsInstruction){.op = WS_OP_SIN,
                            .to = node->op == WS_OP_SIN ? own : other,
                            .from = {instruction.from[0], node->op == WS_OP_SIN ? other : own},
                            .count = 2};
        if (!twin)
            release_slot(compiler, other);
    }
    g_array_append_val(compiler->instructions, instruction);
}

static const WsNode **find_twins(const WsTree *tree, const int *needed)
{
    const int size = ws_tree_size(tree);
    const WsNode **twin = g_new0(const WsNode *, size);
    g_autofree const WsNode **first_of = g_new0(const WsNode *, size);

    for (int index = 0; index < size; index++) {
        const WsNode *node = ws_tree_node(tree, index);
        if (!needed[index] || !is_circular(node))
            continue;
        const WsNode **first = &first_of[node->args[0]->index];
        if (*first)
            twin[(*first)->index] = node;
        *first = node;
    }
    return twin;
}

static void compile(const Compiler *compiler)
{
    const int size = ws_tree_size(compiler->tree);

    for (int index = 0; index < size; index++)
        compiler->slots[index] = NO_SLOT;
    for (int index = 0; index < size; index++) {
        const WsNode *node = ws_tree_node(compiler->tree, index);
        if (!compiler->last_uses[index] || !node->args[0])
            continue;
        if (compiler->slots[index] == NO_SLOT)
            compile_node(compiler, node);
        for (int i = 0; i < WS_MOST_ARGUMENTS && node->args[i]; i++)
            if (compiler->last_uses[node->args[i]->index] == index) {
                release_slot(compiler, compiler->slots[node->args[i]->index]);
                compiler->slots[node->args[i]->index] = NO_SLOT;
            }
    }
    for (int i = 0; i < compiler->program->n_outputs; i++) {
        WsInstruction copy = scaled(slot_of(compiler, compiler->roots[i]), 1, -0.0);
        copy.to = WS_SLOT_OUTPUT + i;
        if (copy.to != copy.from[0])
            g_array_append_val(compiler->instructions, copy);
    }
}

WsProgram *ws_program_new(const WsFormula *const *formulas, int count, const WsSliders *sliders)
{
    g_return_val_if_fail(count > 0 && count <= WS_MOST_OUTPUTS, NULL);

    g_autoptr(WsTree) tree = ws_tree_new();
    const WsNode *roots[WS_MOST_OUTPUTS];
    for (int i = 0; i < count; i++)
        roots[i] = add_formula(tree, formulas[i], sliders);

    WsProgram *program = g_new0(WsProgram, 1);
    g_autofree int *last_uses = ws_tree_last_uses(tree, roots, count);
    g_autofree int *slots = g_new(int, ws_tree_size(tree));
    g_autofree const WsNode **twin =
        formulas[0]->use == WS_USE_SHAPE ? NULL : find_twins(tree, last_uses);
    g_autoptr(GArray) free_slots = g_array_new(FALSE, FALSE, sizeof(int));
    GArray *instructions = g_array_new(FALSE, FALSE, sizeof(WsInstruction));

    program->n_outputs = count;
    compile(&(Compiler){.tree = tree,
                        .roots = roots,
                        .last_uses = last_uses,
                        .slots = slots,
                        .twin = twin,
                        .instructions = instructions,
                        .free_slots = free_slots,
                        .program = program});
    program->length = (int)instructions->len;
    program->instructions = (void *)g_array_free(instructions, FALSE);
    return program;
}

WsProgram *ws_program_new_derivatives(const WsFormula *formula, int count, const WsSliders *sliders)
{
    g_return_val_if_fail(count > 0 && count <= WS_MOST_OUTPUTS, NULL);

    static const WsVariable variables[] = {[WS_USE_SHAPE] = WS_VARIABLE_X,
                                           [WS_USE_POTENTIAL] = WS_VARIABLE_PHI,
                                           [WS_USE_DRIVE] = WS_VARIABLE_T};
    const WsFormula *formulas[WS_MOST_OUTPUTS] = {formula};
    for (int i = 1; i < count; i++)
        formulas[i] = ws_formula_derivative(formulas[i - 1], variables[formula->use]);

    WsProgram *program = ws_program_new(formulas, count, sliders);
    for (int i = 1; i < count; i++)
        ws_formula_unref((WsFormula *)formulas[i]);
    return program;
}

void ws_program_free(WsProgram *program)
{
    if (program)
        g_free(program->instructions);
    g_free(program);
}
