/* The discrete problem: operators, couplings, walls and initial data. Immutable once made.
 *
 * A *state* is one array: the grids of s and ψ (see lagrangian.h), σ running fastest, then four
 * lines of multipliers, for the value and the τ slope of s and the same of ψ. Entries of ψ and of
 * its multipliers at a fixed wall are no unknowns; they are kept, and are always zero. */
#pragma once

#include "solver/models/lagrangian.h"
#include "solver/numerics/sbp.h"
#include "solver/parameters.h"

/* The two unknown fields. */
enum {
    WS_S,
    WS_PSI,
    WS_N_UNKNOWNS
};

/* The two conditions on each field at either end of τ. */
enum {
    WS_VALUE,
    WS_SLOPE,
    WS_N_CONDITIONS
};

typedef struct {
    WsSbp tau, sigma;
    WsCouplings couplings;
    double wave_scale; /* √T = φ/ψ */
    double top_wave_number;
    double *weight; /* hσ */
    double *moves;  /* 1, or 0 at a fixed wall */
    double *initial[WS_N_UNKNOWNS][WS_N_CONDITIONS];
} WsProblem;

/* Needs checked parameters with a number for n_tau. Fails only if the shape does. */
WsProblem *ws_problem_new(const WsParameters *parameters, GError **error);
/* The same problem with another operator in τ. */
WsProblem *ws_problem_with_tau(const WsProblem *problem, int order, int n_tau);
WsProblem *ws_problem_ref(const WsProblem *problem);
void ws_problem_unref(WsProblem *problem);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsProblem, ws_problem_unref)

static inline size_t ws_problem_points(const WsProblem *problem)
{
    return (size_t)problem->tau.count * (size_t)problem->sigma.count;
}

/* The entries of a state that come before its multipliers. */
static inline size_t ws_state_field_size(const WsProblem *problem)
{
    return WS_N_UNKNOWNS * ws_problem_points(problem);
}

static inline size_t ws_state_size(const WsProblem *problem)
{
    return WS_N_UNKNOWNS *
           (ws_problem_points(problem) + WS_N_CONDITIONS * (size_t)problem->sigma.count);
}

/* States in a row, with no values yet, for g_free(). */
double *ws_states_new(const WsProblem *problem, int count);

static inline double *ws_state_new(const WsProblem *problem)
{
    return ws_states_new(problem, 1);
}

/* Like strchr(), the next two leave it to the caller to respect a constant state. */
static inline WsLines ws_state_field(const WsProblem *problem, const double *state, int unknown)
{
    return (WsLines){(double *)state + (size_t)unknown * ws_problem_points(problem),
                     problem->sigma.count, -1};
}

static inline double *ws_state_multiplier(const WsProblem *problem, const double *state,
                                          int unknown, int condition)
{
    return (double *)state + ws_state_field_size(problem) +
           (size_t)(unknown * WS_N_CONDITIONS + condition) * (size_t)problem->sigma.count;
}
