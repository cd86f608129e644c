#include "solver/methods/doubled.h"

#include "solver/methods/absorption.h"

#include <math.h>
#include <string.h>

#define DIFFERENCE_STEP 1e-5

/* The derivatives by the multipliers, less the data: C_N(u₁ − u₂) and C₀u₁. */
static void write_conditions(const WsProblem *problem, const double *doubled, double *by_gamma,
                             double *by_lambda)
{
    memset(by_gamma, 0, ws_multiplier_count(problem) * sizeof *by_gamma);
    ws_conditions_add(problem, WS_LAST_SLICE, 1, doubled, by_gamma);
    /* Summed apart, so that equal branches give exactly zero. */
    memset(by_lambda, 0, ws_multiplier_count(problem) * sizeof *by_lambda);
    ws_conditions_add(problem, WS_LAST_SLICE, 1, ws_second_branch(problem, doubled), by_lambda);
    for (size_t i = 0; i < ws_multiplier_count(problem); i++) {
        by_gamma[i] -= by_lambda[i];
        by_lambda[i] = 0;
    }
    ws_conditions_add(problem, WS_FIRST_SLICE, 1, doubled, by_lambda);
}

/* The mean of the two branches along the absorbing walls, and u₁ − u₂. */
typedef struct {
    WsWallEntry *mean, *gap;
} Traces;

static Traces traces_take(const WsProblem *problem, const double *doubled, bool is_change)
{
    g_autofree WsWallEntry *first = ws_trace_take(problem, doubled, is_change);
    g_autofree WsWallEntry *second =
        ws_trace_take(problem, ws_second_branch(problem, doubled), is_change);
    WsWallEntry *gap = ws_trace_sum(problem, first, -1, second);

    return (Traces){ws_trace_sum(problem, second, 0.5, gap), gap};
}

static void traces_clear(Traces *traces)
{
    g_free(traces->mean);
    g_free(traces->gap);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Traces, traces_clear)

static double absorption_value(const WsProblem *problem, const double *doubled)
{
    g_auto(Traces) at = traces_take(problem, doubled, false);
    g_autofree WsValues *rows = ws_absorption_rows(problem, at.mean, NULL);
    double sum = 0;

    for (size_t i = 0; i < (size_t)problem->tau.count * problem->n_absorbing; i++)
        for (int u = 0; u < problem->fields; u++)
            sum += at.gap[i].value.of[u] * rows[i].of[u];
    return sum;
}

static double largest_slope(const WsProblem *problem, const WsWallEntry *trace)
{
    double largest = 0;

    for (size_t i = 0; i < (size_t)problem->tau.count * problem->n_absorbing; i++)
        largest = fmax(largest, fabs(trace[i].wave) + ws_largest(trace[i].dot.of, problem->fields));
    return largest;
}

/* The branches gain ±W + ½W′ᵀ(u₁ − u₂). How W′ changes is taken by a central difference: that term
 * has the factor u₁ − u₂, and so vanishes at the solution. */
static void add_absorption(const WsProblem *problem, const double *doubled, const double *change,
                           double *out)
{
    g_auto(Traces) at = traces_take(problem, doubled, false);
    g_auto(Traces) by = change ? traces_take(problem, change, true) : (Traces){NULL, NULL};
    g_autofree WsValues *rows = ws_absorption_rows(problem, at.mean, by.mean);
    g_autofree WsValues *shared =
        g_new0(WsValues, (size_t)problem->tau.count * problem->n_absorbing);
    const double size = change ? largest_slope(problem, by.mean) : 0;

    ws_absorption_add_transposed(problem, 0.5, at.mean, change ? by.gap : at.gap, shared);
    for (int sign = -1; size > DBL_MIN && sign <= 1; sign += 2) {
        const double step = sign * DIFFERENCE_STEP / size;
        g_autofree WsWallEntry *moved = ws_trace_sum(problem, at.mean, step, by.mean);
        ws_absorption_add_transposed(problem, 0.25 / step, moved, at.gap, shared);
    }
    for (int branch = 0; branch < 2; branch++) {
        ws_absorption_spread(problem, branch ? -1 : 1, rows, out + branch * ws_state_size(problem));
        ws_absorption_spread(problem, 1, shared, out + branch * ws_state_size(problem));
    }
}

double ws_doubled_value(const WsProblem *problem, const double *doubled)
{
    const size_t count = ws_multiplier_count(problem);
    const double *second = ws_second_branch(problem, doubled);
    const double *gamma = ws_state_multipliers(problem, doubled);
    const double *lambda = ws_state_multipliers(problem, second);
    g_autofree double *conditions = g_new(double, 2 * count);
    double value = ws_action_value(problem, doubled) - ws_action_value(problem, second);

    write_conditions(problem, doubled, conditions, conditions + count);
    ws_conditions_add_data(problem, -1, conditions + count);
    for (size_t i = 0; i < count; i++)
        value += gamma[i] * conditions[i] + lambda[i] * conditions[count + i];
    return value + absorption_value(problem, doubled);
}

void ws_doubled_derivative(const WsProblem *problem, const double *doubled, const double *change,
                           double *out)
{
    /* The multiplier terms are linear, so they act on the change as they do on the state. */
    const double *linear = change ? change : doubled;
    const double *gamma = ws_state_multipliers(problem, linear);
    const double *lambda = ws_state_multipliers(problem, ws_second_branch(problem, linear));
    double *second_out = ws_second_branch(problem, out);

    ws_action_derivative(problem, doubled, change, out);
    ws_conditions_spread(problem, WS_LAST_SLICE, 1, gamma, out);
    ws_conditions_spread(problem, WS_FIRST_SLICE, 1, lambda, out);

    ws_action_derivative(problem, ws_second_branch(problem, doubled),
                         change ? ws_second_branch(problem, change) : NULL, second_out);
    ws_conditions_spread(problem, WS_LAST_SLICE, 1, gamma, second_out);
    for (size_t i = 0; i < ws_state_field_size(problem); i++)
        second_out[i] = -second_out[i];
    if (problem->n_absorbing > 0)
        add_absorption(problem, doubled, change, out);

    write_conditions(problem, linear, ws_state_multipliers(problem, out),
                     ws_state_multipliers(problem, second_out));
    if (!change)
        ws_conditions_add_data(problem, -1, ws_state_multipliers(problem, second_out));
}

void ws_doubled_take_physical_limit(const WsProblem *problem, double *doubled)
{
    double *second = ws_second_branch(problem, doubled);

    memcpy(second, doubled, ws_state_field_size(problem) * sizeof *second);
    memset(ws_state_multipliers(problem, second), 0, ws_multiplier_count(problem) * sizeof *second);
}

double ws_doubled_branch_gap(const WsProblem *problem, const double *doubled)
{
    const double *second = ws_second_branch(problem, doubled);
    const size_t maps = ws_model_wave(problem->model) * ws_problem_points(problem);
    double gap = 0;

    for (size_t i = 0; i < ws_state_field_size(problem); i++) {
        const double apart = fabs(doubled[i] - second[i]) * (i < maps ? 1 : problem->wave_scale);
        gap = apart > gap || isnan(apart) ? apart : gap;
    }
    return gap;
}
