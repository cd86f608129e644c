#include "io/fields/fields.h"

#include "base/error.h"
#include "solver/at-time.h"
#include "solver/traits.h"

#define BLOCK_POINTS 32768

/* Programs rely on their order, so new ones come last. */
static const WsFieldColumn all_columns[] = {
    {.name = "tau", .long_name = "slice parameter τ", .source = WS_SOURCE_TAU},
    {.name = "sigma", .long_name = "point label σ", .source = WS_SOURCE_SIGMA},
    {.name = "t", .long_name = "physical time t", .field = WS_FIELD_T},
    {.name = "x", .long_name = "position x", .field = WS_FIELD_X},
    {.name = "phi", .long_name = "wave φ", .field = WS_FIELD_PHI},
    {.name = "t_dot", .long_name = "clock rate ∂t/∂τ", .field = WS_FIELD_T_DOT},
    {.name = "t_prime", .long_name = "tilt ∂t/∂σ", .field = WS_FIELD_T_PRIME},
    {.name = "phi_dot", .long_name = "wave rate ∂φ/∂τ", .field = WS_FIELD_PHI_DOT},
    {.name = "phi_prime", .long_name = "wave slope ∂φ/∂σ", .field = WS_FIELD_PHI_PRIME},
    {.name = "x_dot",
     .long_name = "mesh rate ∂x/∂τ",
     .field = WS_FIELD_X_DOT,
     .traits = WS_TRAIT_STRING | WS_TRAIT_MOVING_X},
    {.name = "x_prime",
     .long_name = "mesh stretch ∂x/∂σ",
     .field = WS_FIELD_X_PRIME,
     .traits = WS_TRAIT_STRING | WS_TRAIT_MOVING_X},
    {.name = "y", .long_name = "position y", .field = WS_FIELD_Y, .traits = WS_TRAIT_PLANE},
    {.name = "t_y", .long_name = "tilt ∂t/∂σ_y", .field = WS_FIELD_T_Y, .traits = WS_TRAIT_PLANE},
    {.name = "phi_y",
     .long_name = "wave slope ∂φ/∂σ_y",
     .field = WS_FIELD_PHI_Y,
     .traits = WS_TRAIT_PLANE},
};

G_STATIC_ASSERT(G_N_ELEMENTS(all_columns) <= WS_MOST_FIELD_COLUMNS);

int ws_field_columns(const WsSolution *solution,
                     const WsFieldColumn *columns[WS_MOST_FIELD_COLUMNS])
{
    int count = 0;

    for (size_t i = 0; i < G_N_ELEMENTS(all_columns); i++)
        if (ws_parameters_have(&solution->parameters, all_columns[i].traits))
            columns[count++] = &all_columns[i];
    return count;
}

int ws_fields_levels(const WsFields *fields)
{
    if (fields->times)
        return (int)fields->times->len;
    return fields->has_one_row ? 1 : fields->solution->n_computed;
}

static int row_of(const WsFields *fields, int level)
{
    return fields->has_one_row ? fields->row : level;
}

/* A time that was checked lies on valid slices, if the run has any. */
bool ws_fields_are_valid(const WsFields *fields, int level)
{
    const WsVerdict *verdict = &fields->solution->verdict;

    return verdict->status != WS_STATUS_ITERATE &&
           (fields->times ? 0 : row_of(fields, level)) < verdict->n_valid;
}

const char *ws_fields_status(const WsFields *fields, int level)
{
    if (!ws_fields_are_valid(fields, level))
        return ws_status_name(fields->solution->verdict.status);
    return fields->solution->solver == WS_SOLVER_PILOT ? "pilot" : "valid";
}

bool ws_fields_go_on(const WsFields *fields, double part, GError **error)
{
    if (ws_stop_requested(fields->stop)) {
        ws_set_stopped_error(error);
        return false;
    }
    if (fields->progress)
        fields->progress(part, fields->data);
    return true;
}

WsFieldBlock ws_field_block_new(const WsFields *fields)
{
    const int points = ws_solution_lines(fields->solution) * ws_solution_columns(fields->solution);
    const int capacity = MAX(BLOCK_POINTS / points, 1);

    return (WsFieldBlock){.fields = fields,
                          .points = points,
                          .capacity = capacity,
                          .rows = fields->times ? g_new(double, (size_t)capacity *points) : NULL};
}

void ws_field_block_clear(WsFieldBlock *block)
{
    g_clear_pointer(&block->rows, g_free);
}

static double time_of(const WsFieldBlock *block, int level)
{
    return g_array_index(block->fields->times, double, block->first + level);
}

bool ws_field_block_next(WsFieldBlock *block)
{
    block->first += block->count;
    block->count = MIN(block->capacity, ws_fields_levels(block->fields) - block->first);
    for (int i = 0; block->rows && i < block->count * block->points; i++)
        block->rows[i] = ws_solution_row_at(block->fields->solution,
                                            time_of(block, i / block->points), i % block->points);
    return block->count > 0;
}

double ws_field_block_part(const WsFieldBlock *block)
{
    return (double)block->first / ws_fields_levels(block->fields);
}

double ws_field_block_value(const WsFieldBlock *block, const WsFieldColumn *column, int level,
                            int point)
{
    const WsFields *fields = block->fields;
    const WsSolution *solution = fields->solution;

    if (column->source == WS_SOURCE_SIGMA)
        return ws_solution_sigma(solution, point % ws_solution_columns(solution));
    if (!block->rows) {
        const int row = row_of(fields, block->first + level);
        return column->source == WS_SOURCE_TAU
                   ? ws_solution_tau(solution, row)
                   : ws_solution_value(solution, column->field, fields->raw_slopes, row, point);
    }

    const double row = block->rows[level * block->points + point];
    if (column->source == WS_SOURCE_TAU)
        return row * ws_solution_tau(solution, 1);
    return column->field == WS_FIELD_T
               ? time_of(block, level)
               : ws_solution_value_between(solution, column->field, fields->raw_slopes, row, point);
}

void ws_field_block_read(const WsFieldBlock *block, const WsFieldColumn *column, double *values)
{
    for (int level = 0; level < block->count; level++)
        for (int point = 0; point < block->points; point++)
            *values++ = ws_field_block_value(block, column, level, point);
}
