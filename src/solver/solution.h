/* A result: immutable and reference-counted, so any thread may hold and read it. */
#pragma once

#include "solver/cure.h"
#include "solver/numerics/progress.h"
#include "solver/problem.h"

/* A quantity that has a value at every grid point. */
typedef enum {
    WS_FIELD_PHI,
    WS_FIELD_T,
    WS_FIELD_DEFORMATION, /* t − ṫ₀τ */
    WS_FIELD_T_DOT,
    WS_FIELD_T_PRIME,
    WS_FIELD_PHI_DOT,
    WS_FIELD_PHI_PRIME,
    WS_FIELD_X,
    WS_FIELD_X_DOT,
    WS_FIELD_X_PRIME,
    WS_FIELD_STEP, /* ṫ/ṫ₀ − 1, with all its digits */
    WS_FIELD_CELL, /* (ṫx′ − ẋt′)/ṫ₀, the area of a cell over that on the flat sheet */
    WS_FIELD_Y,    /* on a string, this and the two slopes in y are 0 */
    WS_FIELD_T_Y,
    WS_FIELD_PHI_Y,
    WS_N_FIELDS
} WsField;

typedef enum {
    WS_STATUS_OK,
    WS_STATUS_MARGINAL,
    WS_STATUS_UNSTABLE,
    WS_STATUS_BREAKDOWN,
    WS_STATUS_NOT_CONVERGED,
    WS_STATUS_ITERATE, /* a step on the way, which has no verdict */
} WsStatus;

/* What made the fields. A hopeless run never reaches the minimizer or Newton's method. */
typedef enum {
    WS_SOLVER_MINIMIZER,
    WS_SOLVER_MARCH,
    WS_SOLVER_NEWTON,
    WS_SOLVER_PILOT, /* a march of order 2 in τ, standing in for a failed run of higher order */
} WsSolver;

/* Sums and maxima over one slice. The charge is ṫ₀ + coordinate_excess + field_charge. */
typedef struct {
    double t_mean;
    double coordinate_excess;
    double field_charge;
    double energy; /* conventional */
    double courant;
    double tilt;
    double smallest_cell;    /* its area, over that of a cell of the flat sheet */
    double lowest_potential; /* U */
} WsSlice;

/* The books of one charge at a slice. Their total is the same on every slice. */
typedef struct {
    double excess;            /* over ws_solution_flat_charge(), which would cost it digits */
    double taken[WS_N_SIDES]; /* by each wall, so far */
} WsBalance;

typedef struct {
    WsStatus status;
    char *message;      /* translated: what happened and, unless all is well, the cure */
    int n_valid;        /* the leading slices that can be trusted */
    int failure_column; /* where in σ slice n_valid went wrong, or −1 */
    int failure_line;   /* and on a membrane, where in y */
    int stable_n_tau;   /* a number of τ points that cures the run, or 0 */
    double courant;     /* of an unstable run: what it would be without the noise; or 0 */
    WsCure cure;        /* for a breakdown */
    bool blames_damping;
} WsVerdict;

typedef struct WsSolution {
    WsParameters parameters; /* as asked for, with n_tau resolved */
    WsProblem *problem;      /* the grid of the fields, which for the pilot has more τ points */
    WsMethod method;         /* as asked for */
    WsSolver solver;
    WsVerdict verdict;
    GStrv warnings; /* translated, about the shape, the drive and the mesh; never NULL */

    int n_computed;                   /* the leading slices that hold finite numbers; at least 1 */
    WsSlice *slices;                  /* n_computed of them */
    WsBalance *balance[WS_N_CHARGES]; /* read it through ws_solution_balance() */
    double *state;                    /* read it through ws_solution_value() */
    double *end_slopes;               /* the corrected τ slopes of the last slice */

    WsIteration *history; /* iterations + 1 entries */
    int iterations;
    int krylov_steps;

    /* NaN where a failed run has no such value. */
    double charge;       /* on the first slice */
    double charge_drift; /* ws_solution_drift() of it */
    double gradient_norm;
    double branch_gap;
    double local_courant;
    double max_tilt;
    double t_end_min, t_end_max;
    double seconds; /* set-up, solve and verdict */

    struct WsSolution *whole; /* NULL unless this is a cut */
    int first_point;          /* of the cut, in a slice of the whole */
    bool crosses_lines;       /* the cut keeps to `cut_y`, while the mesh's lines move */
    double cut_y;
} WsSolution;

WsSolution *ws_solution_ref(const WsSolution *solution);
void ws_solution_unref(WsSolution *solution);

/* One line of a membrane, to be read like a string. All but ws_solution_value() is still the
 * whole's. It copies no data. */
WsSolution *ws_solution_cut(const WsSolution *solution, int line);

/* The same at a y from 0 to 1: the nearest line or, where the lines move, a cut that is
 * interpolated linearly between the two around that y. */
WsSolution *ws_solution_cut_at(const WsSolution *solution, double y);
/* Among the whole's lines, whole or not, where a point of a cut lies. */
double ws_solution_cut_line(const WsSolution *cut, int row, int column);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsSolution, ws_solution_unref)

/* The name in JSON and CSV, such as "not_converged". */
const char *ws_status_name(WsStatus status);
/* Translated, such as "Not converged". */
const char *ws_status_label(WsStatus status);
/* Translated, such as "minimizer". */
const char *ws_solver_label(WsSolver solver);

static inline bool ws_status_is_trusted(WsStatus status)
{
    return status == WS_STATUS_OK || status == WS_STATUS_MARGINAL;
}

static inline bool ws_status_is_failure(WsStatus status)
{
    return !ws_status_is_trusted(status) && status != WS_STATUS_ITERATE;
}

static inline int ws_solution_rows(const WsSolution *solution)
{
    return solution->problem->tau.count;
}

static inline int ws_solution_columns(const WsSolution *solution)
{
    return solution->problem->sigma.count;
}

/* A slice is so many lines along x: 1 on a string and in a cut, and Nσ on a membrane. */
static inline int ws_solution_lines(const WsSolution *solution)
{
    return solution->whole ? 1 : solution->problem->points / ws_solution_columns(solution);
}

static inline double ws_solution_tau(const WsSolution *solution, int row)
{
    return solution->parameters.tau_end * row / (ws_solution_rows(solution) - 1);
}

static inline double ws_solution_sigma(const WsSolution *solution, int column)
{
    return (double)column / (ws_solution_columns(solution) - 1);
}

/* Q − ṫ₀ on a slice, which has more digits than Q. */
static inline double ws_slice_charge_excess(const WsSlice *slice)
{
    return slice->coordinate_excess + slice->field_charge;
}

/* How many of the charges the model has. */
static inline int ws_solution_charges(const WsSolution *solution)
{
    return solution->problem->model->charges;
}

/* The charge of the flat sheet: ṫ₀, 0 or ½ṫ₀. */
double ws_solution_flat_charge(const WsSolution *solution, WsCharge charge);
WsBalance ws_solution_balance(const WsSolution *solution, WsCharge charge, int row);
/* The charge that a driven wall has added up to a slice, less what has left through it. */
double ws_solution_work(const WsSolution *solution, int row);
/* The charge left on a slice, and the range of the total over the computed slices, divided by Q. */
double ws_solution_charge(const WsSolution *solution, WsCharge charge, int row);
double ws_solution_drift(const WsSolution *solution, WsCharge charge);
/* Whether momentum and boost hold much that is not the wave's. Across a slice whose ends lie at
 * different times, the tension of the bare string carries the momentum ṫ₀ (t_right − t_left). */
bool ws_solution_pulls_unevenly(const WsSolution *solution);

static inline double ws_balance_total(const WsBalance *balance)
{
    double total = balance->excess;

    for (int side = 0; side < WS_N_SIDES; side++)
        total += balance->taken[side];
    return total;
}

/* A field at a grid point, for row < n_computed. With `raw`, the τ slopes of the last slice are
 * left uncorrected. On a membrane, `column` runs on through the lines: line · Nσ + column. */
double ws_solution_value(const WsSolution *solution, WsField field, bool raw, int row, int column);
