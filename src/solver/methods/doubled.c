#include "solver/methods/doubled.h"

#include <math.h>
#include <string.h>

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
    return value;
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
