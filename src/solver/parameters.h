/* Everything that defines a run. The defaults are the published case. */
#pragma once

#include "base/setting.h"
#include "solver/shape.h"

typedef enum {
    WS_WALL_FIXED,
    WS_WALL_FREE,
    WS_WALL_ABSORBING,
    WS_WALL_DRIVEN, /* only on the left */
} WsWall;

typedef enum {
    WS_MAPS_TIME,
    WS_MAPS_BOTH,
    WS_MAPS_FOLLOW,
} WsMaps;

typedef enum {
    WS_CLOCK_UNIFORM,
    WS_CLOCK_BALANCED,
} WsClock;

/* Direction i of σ has the sides 2i and 2i + 1. */
typedef enum {
    WS_SIDE_LEFT,
    WS_SIDE_RIGHT,
    WS_SIDE_BOTTOM,
    WS_SIDE_TOP,
    WS_N_SIDES
} WsSide;

/* The Noether charges. A model has the first few. */
typedef enum {
    WS_CHARGE_ENERGY, /* Q */
    WS_CHARGE_MOMENTUM,
    WS_CHARGE_BOOST,
    WS_N_CHARGES
} WsCharge;

typedef enum {
    WS_METHOD_MINIMIZE,
    WS_METHOD_DIRECT,
} WsMethod;

/* The actions that can be solved. */
typedef enum {
    WS_MODEL_TIME_MAP,
    WS_MODEL_BOTH_MAPS,
    WS_MODEL_MEMBRANE,
    WS_MODEL_FOLLOWING_STRING,
    WS_MODEL_FOLLOWING_MEMBRANE,
    WS_N_MODELS
} WsModelKind;

typedef struct {
    int n_tau;   /* or WS_AUTO */
    int n_sigma; /* in each direction */
    /* If not 0, estimate/tolerance.h chooses the grid by it. ws_solve() takes the grid as it is. */
    double tolerance;
    int dimensions;
    int order;
    int time_order; /* or WS_AUTO; read it through ws_parameters_time_order() */
    double damping; /* or WS_IMPLIED; read it through ws_parameters_damping() */
    WsMaps maps;
    double refinement;
    WsClock clock;
    double tension;
    double t_dot;
    double tau_end;
    double amplitude; /* scales every shape */
    double center, center_y;
    double width;
    double velocity;
    double mass;
    double quartic;
    WsWall left, right, bottom, top;
    double impedance;
    double frequency;                    /* ω of the drive */
    WsShape *shape;                      /* owned; NULL is the paper's bump */
    WsFormula *potential, *rate, *drive; /* owned; NULL is the default. See formulas.h. */
} WsParameters;

typedef enum {
    WS_GROUP_SHAPE,
    WS_GROUP_MAPS,
    WS_GROUP_GRID,
    WS_GROUP_PHYSICS,
    WS_GROUP_SOLVER,
    WS_N_GROUPS
} WsParameterGroup;

extern const WsSettingGroup ws_parameter_groups[WS_N_GROUPS];
/* Describes every member but the shape and the formulas. Within a group, the entries are in the
 * order to show. */
extern const WsSetting ws_parameter_table[];
extern const WsChoice ws_method_choices[];

void ws_parameters_init(WsParameters *parameters);
void ws_parameters_clear(WsParameters *parameters);
/* A copy with its own references to the shape and the formulas. */
WsParameters ws_parameters_copy(const WsParameters *parameters);
/* Replaces the shape, taking a new reference. */
void ws_parameters_set_shape(WsParameters *parameters, WsShape *shape);
bool ws_parameters_equal(const WsParameters *a, const WsParameters *b);

WsModelKind ws_parameters_model(const WsParameters *parameters);
/* Whether a setting has any effect beside these parameters. */
bool ws_parameters_use(const WsParameters *parameters, const WsSetting *setting);

/* Checks each range, that the model is built for the rest, and that the grid has room for the
 * order. */
bool ws_parameters_check(const WsParameters *parameters, GError **error);

/* Without it, odd and even slices of a mesh that follows drift apart under a lump that oscillates.
 */
#define WS_USUAL_DAMPING 0.1

int ws_parameters_time_order(const WsParameters *parameters);
double ws_parameters_damping(const WsParameters *parameters);

/* The error goes as this power of the spacing. The edges of an operator have half its order, and
 * cost the whole less than that. */
static inline int ws_parameters_rate(const WsParameters *parameters)
{
    return ws_parameters_time_order(parameters) / 2 + 1;
}

WsWall ws_parameters_wall(const WsParameters *parameters, WsSide side);
/* Whether any wall trades energy with the wave, as an absorbing or a driven one does. */
bool ws_parameters_absorb(const WsParameters *parameters);

/* The initial wave at any σ in [0, 1], before the fixed walls are set to zero. On a membrane it is
 * the line y = center_y. */
bool ws_parameters_sample_shape(const WsParameters *parameters, const double *sigma, int count,
                                double *phi, GError **error);
/* The same at any points of a membrane. A string ignores y. */
bool ws_parameters_sample_plane(const WsParameters *parameters, const double *x, const double *y,
                                int count, double *phi, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsParameters, ws_parameters_clear)
