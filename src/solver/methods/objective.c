#include "solver/methods/objective.h"

#include "solver/methods/doubled.h"
#include "solver/methods/forces.h"
#include "solver/numerics/progress.h"

#include <gsl/gsl_cblas.h>
#include <math.h>
#include <string.h>

#define VALUE_TOLERANCE 1e-5
/* The gradient needs K₀⁻¹ only in a small correction; see ws_objective_gradient(). */
#define CORRECTION_TOLERANCE 1e-3
#define LOOSEST_CORRECTION 0.3

struct WsObjective {
    WsJacobian *jacobian;
    const WsProblem *problem;
    size_t half; /* the size of one state */

    /* Doubled states. */
    double *anchor;
    double *y, *state, *step; /* the last point, and w K₀⁻¹ ∇𝓔 there */
    double *rows, *product, *direction;

    double anchor_norm; /* the balanced norm at the anchor; 0 until it is known */
    double scale, value, plain_norm, balanced_norm;
    bool evaluated, failed;
};

WsObjective *ws_objective_new(WsJacobian *jacobian)
{
    const WsProblem *problem = ws_jacobian_problem(jacobian);
    const size_t size = ws_doubled_size(problem);
    double *block = ws_states_new(problem, 2 * 7);
    WsObjective *objective = g_new(WsObjective, 1);

    *objective = (WsObjective){jacobian,
                               problem,
                               size / 2,
                               .anchor = block,
                               .y = block + size,
                               .state = block + 2 * size,
                               .step = block + 3 * size,
                               .rows = block + 4 * size,
                               .product = block + 5 * size,
                               .direction = block + 6 * size};
    return objective;
}

void ws_objective_free(WsObjective *objective)
{
    g_free(objective->anchor);
    g_free(objective);
}

void ws_objective_set_anchor(WsObjective *objective, const double *doubled)
{
    objective->scale = ws_jacobian_norm(objective->jacobian, doubled);

    objective->anchor_norm = 0;
    memcpy(objective->anchor, doubled, 2 * objective->half * sizeof *doubled);
    objective->evaluated = false;
}

/* out = base + x/w, for doubled states. */
WS_VECTORIZED static void add_unweighted(const WsObjective *objective, const double *base,
                                         const double *x, double *out)
{
    const double *w = ws_jacobian_metric(objective->jacobian);

    for (size_t start = 0; start <= objective->half; start += objective->half)
#pragma omp simd
        for (size_t i = 0; i < objective->half; i++)
            out[start + i] = base[start + i] + x[start + i] / w[i];
}

WS_VECTORIZED static void weigh(const WsObjective *objective, const double *x, double *out)
{
    const double *w = ws_jacobian_metric(objective->jacobian);

    for (size_t start = 0; start <= objective->half; start += objective->half)
#pragma omp simd
        for (size_t i = 0; i < objective->half; i++)
            out[start + i] = x[start + i] * w[i];
}

void ws_objective_state(const WsObjective *objective, const double *y, double *doubled)
{
    add_unweighted(objective, objective->anchor, y, doubled);
}

/* x = K₀⁻¹ (r₁, r_γ, r₂, r_λ), spoiling r. With δ₋ = δ₁ − δ₂, K₀ splits into
 *
 *     Aᵀ (δ₋, δλ) = (r₁ + r₂, r_γ),    A (δ₁, δγ) = (r₁ − C₀ᵀδλ + ½(W′ − W′ᵀ)δ₋, r_λ). */
static void solve_with_hessian(WsObjective *objective, double *r, double tolerance, double *x)
{
    const WsProblem *problem = objective->problem;
    const size_t fields = ws_state_field_size(problem);
    double *r2 = ws_second_branch(problem, r), *x2 = ws_second_branch(problem, x);

    cblas_dswap((int)ws_multiplier_count(problem), r + fields, 1, r2 + fields, 1);
    ws_add_scaled(1, r, fields, r2);
    objective->failed =
        objective->failed || !ws_jacobian_solve(objective->jacobian, objective->anchor,
                                                WS_LAST_SLICE, r2, tolerance, x2);
    if (objective->failed)
        return;

    ws_conditions_spread(problem, WS_FIRST_SLICE, -1, x2 + fields, r);
    ws_forces_add(problem, 0.5, objective->anchor, x2, false, r);
    ws_forces_add(problem, -0.5, objective->anchor, x2, true, r);
    objective->failed =
        !ws_jacobian_solve(objective->jacobian, objective->anchor, WS_FIRST_SLICE, r, tolerance, x);
    for (size_t i = 0; !objective->failed && i < fields; i++)
        x2[i] = x[i] - x2[i];
}

static double squared_length(const WsObjective *objective, const double *x)
{
    return ws_dot(x, x, 2 * objective->half);
}

double ws_objective_value(WsObjective *objective, const double *y)
{
    const size_t bytes = 2 * objective->half * sizeof *y;

    objective->failed |= ws_jacobian_is_stopped(objective->jacobian);

    if (objective->failed)
        return 0;
    if (objective->evaluated && memcmp(y, objective->y, bytes) == 0)
        return objective->value;

    memcpy(objective->y, y, bytes);
    ws_objective_state(objective, y, objective->state);
    ws_doubled_derivative(objective->problem, objective->state, NULL, objective->rows);
    objective->plain_norm = sqrt(squared_length(objective, objective->rows));
    objective->balanced_norm =
        hypot(ws_jacobian_row_norm(objective->jacobian, objective->rows, 1),
              ws_jacobian_row_norm(objective->jacobian, objective->rows + objective->half, 1));
    if (objective->anchor_norm == 0)
        objective->anchor_norm = objective->balanced_norm;
    /* Every value is as accurate as the anchor's, which for a much smaller one is easy. */
    const double goal = fmax(VALUE_TOLERANCE * objective->anchor_norm,
                             ws_jacobian_noise(objective->jacobian, objective->scale));
    solve_with_hessian(objective, objective->rows,
                       ws_krylov_tolerance(VALUE_TOLERANCE, goal, objective->balanced_norm),
                       objective->step);
    if (objective->failed)
        return 0;

    weigh(objective, objective->step, objective->step);
    objective->value = 0.5 * squared_length(objective, objective->step);
    objective->evaluated = true;
    objective->failed = !isfinite(objective->value);
    return objective->failed ? 0 : objective->value;
}

/* With z = K₀⁻¹ ∇𝓔 and q = K₀⁻¹ w² z, the gradient is K(d) q / w = w z + (K(d) − K₀) q / w. In the
 * second form q need not be accurate, and at the anchor it is not needed at all. */
void ws_objective_gradient(WsObjective *objective, const double *y, double *gradient)
{
    const size_t size = 2 * objective->half;

    ws_objective_value(objective, y);
    if (!objective->failed && squared_length(objective, y) == 0) {
        memcpy(gradient, objective->step, size * sizeof *gradient);
        return;
    }
    if (!objective->failed) {
        weigh(objective, objective->step, objective->rows);
        /* The correction shrinks with the distance from the anchor. */
        const double tolerance =
            CORRECTION_TOLERANCE * objective->scale / sqrt(squared_length(objective, y));
        solve_with_hessian(objective, objective->rows,
                           CLAMP(tolerance, CORRECTION_TOLERANCE, LOOSEST_CORRECTION),
                           objective->direction);
    }
    if (objective->failed) {
        memset(gradient, 0, size * sizeof *gradient);
        return;
    }

    ws_doubled_derivative(objective->problem, objective->state, objective->direction,
                          objective->product);
    ws_doubled_derivative(objective->problem, objective->anchor, objective->direction,
                          objective->rows);
    ws_add_scaled(-1, objective->rows, size, objective->product);
    add_unweighted(objective, objective->step, objective->product, gradient);
}

bool ws_objective_failed(const WsObjective *objective)
{
    return objective->failed;
}

double ws_objective_plain_norm(const WsObjective *objective)
{
    return objective->plain_norm;
}

double ws_objective_balanced_norm(const WsObjective *objective)
{
    return objective->balanced_norm;
}
