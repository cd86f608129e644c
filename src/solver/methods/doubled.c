#include "solver/methods/doubled.h"

#include "solver/methods/forces.h"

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

/* Two states in a row: the fields of the mean of the branches, and of u₁ − u₂. */
static double *mean_and_gap(const WsProblem *problem, const double *doubled)
{
    const double *second = ws_second_branch(problem, doubled);
    double *mean = ws_states_new(problem, 2), *gap = ws_second_branch(problem, mean);

    for (size_t i = 0; i < ws_state_field_size(problem); i++) {
        gap[i] = doubled[i] - second[i];
        mean[i] = second[i] + 0.5 * gap[i];
    }
    return mean;
}

static double forces_value(const WsProblem *problem, const double *doubled)
{
    g_autofree double *mean = mean_and_gap(problem, doubled);
    g_autofree double *rows = g_new0(double, ws_state_field_size(problem));

    ws_forces_add(problem, 1, mean, NULL, false, rows);
    return ws_dot(ws_second_branch(problem, mean), rows, ws_state_field_size(problem));
}

/* The branches gain ±W + ½W′ᵀ(u₁ − u₂). How W′ changes, as only a wall's does, is taken by a
 * central difference: that term has the factor u₁ − u₂, and so vanishes at the solution. */
static void add_forces(const WsProblem *problem, const double *doubled, const double *change,
                       double *out)
{
    const size_t size = ws_state_field_size(problem);
    g_autofree double *mean = mean_and_gap(problem, doubled);
    g_autofree double *by = change ? mean_and_gap(problem, change) : NULL;
    g_autofree double *rows = g_new0(double, 2 * size);
    double *shared = rows + size, *second_out = ws_second_branch(problem, out);
    const double largest = by && problem->n_absorbing > 0
                               ? ws_largest(by, size) * (1 + problem->tau.inverse_spacing)
                               : 0;

    ws_forces_add(problem, 1, mean, by, false, rows);
    ws_forces_add(problem, 0.5, mean, ws_second_branch(problem, by ? by : mean), true, shared);
    for (int sign = -1; largest > DBL_MIN && sign <= 1; sign += 2) {
        const double step = DIFFERENCE_STEP / largest;
        ws_add_scaled(sign < 0 ? -step : 2 * step, by, size, mean);
        ws_absorption_add(problem, 0.25 * sign / step, mean, ws_second_branch(problem, mean), true,
                          shared);
    }
    for (size_t i = 0; i < size; i++) {
        out[i] += shared[i] + rows[i];
        second_out[i] += shared[i] - rows[i];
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
    return value + forces_value(problem, doubled);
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
    if (ws_has_forces(problem))
        add_forces(problem, doubled, change, out);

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
