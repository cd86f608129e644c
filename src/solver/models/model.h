/* An action, as the methods see it. A model's file gives its physics point by point, and kernels.h
 * compiles that into the loops listed here. */
#pragma once

#include "solver/models/point.h"
#include "solver/traits.h"

typedef struct WsProblem WsProblem;

typedef enum {
    WS_ROLE_TIME,  /* t − ṫ₀τ, which no wall holds */
    WS_ROLE_SPACE, /* x − σ, which every wall holds */
    WS_ROLE_WAVE,  /* ψ, which a fixed wall holds */
} WsRole;

/* On the flat sheet a field's density is ½ inertia (u̇² − ṫ₀²u′²), without the second term unless it
 * travels, and with the mass if it is the wave. */
typedef struct {
    WsRole role;
    double inertia;
    bool travels;
} WsFieldTraits;

/* δu = shift + mix · u, where u includes the flat sheet. */
typedef struct {
    WsValues shift;
    WsValues mix[WS_MOST_FIELDS];
} WsSymmetry;

/* A point starts with ψ_t = rate − velocity · ψ_x. */
typedef struct {
    double rate, velocity;
    WsClock clock;
} WsStart;

/* One step of the march, from slice n: next = from + leap u̇, next_momentum += leap R. */
typedef struct {
    WsFieldLines from, now, next;
    WsFieldLines momentum, next_momentum;
    WsFieldLines flow[WS_MOST_DIRECTIONS], across; /* scratch */
    double *source;                                /* the same */
    WsFieldLines rates;                            /* written if the mesh follows */
    WsSites sites;
    double leap;
} WsStep;

typedef struct {
    double (*density)(const WsSite *site, const WsPoint *p);
    /* The change in the τ slopes that changes the momenta by `push`. */
    WsValues (*slope_change)(const WsSite *site, const WsPoint *p, WsValues push, WsValues moves);

    WsDrag (*drag)(const WsSite *site, const WsWallSite *wall, const WsValues *rate);
    /* Like slope_change, for P − weight · f, or for the transpose of its derivative. */
    WsValues (*dragged_slope_change)(const WsSite *site, const WsPoint *p, const WsDrag *f,
                                     double weight, bool transposed, WsValues push, WsValues moves);
    /* The drag f at the τ slopes for which P − weight · f = momenta. */
    WsValues (*settle)(const WsSite *site, const WsWallSite *wall, const WsPoint *still,
                       double weight, const WsValues *momenta, const WsValues *moves);

    /* The fluxes of a slice; or, given a `change`, how they change with it. */
    void (*fluxes)(const WsProblem *problem, const WsSlopes *at, const WsSlopes *change,
                   const WsSlopes *out);
    /* Sets the τ slopes of `at` so that it has these momenta; or, given a `change`, those of the
     * change so that the momenta change by as much. */
    void (*find_slopes)(const WsProblem *problem, const WsSlopes *at, const WsSlopes *change,
                        WsFieldLines momentum);
    /* Sets the τ slopes of the first slice to its rates. `rate` is ψ_t, or NULL for −vψ_x. */
    void (*start_slopes)(const WsProblem *problem, const WsParameters *parameters,
                         const double *rate, const WsSlopes *at);
    WsMeasures (*read)(const WsProblem *problem, const WsSlopes *at, int first, int count);
    void (*step)(const WsProblem *problem, const WsStep *step);
} WsKernels;

typedef struct {
    int fields, directions;
    WsFieldTraits field[WS_MOST_FIELDS];
    unsigned traits;
    int charges;
    WsSymmetry symmetry[WS_N_CHARGES];
    /* x on the first slice, for a model with a map of space. */
    bool (*place_points)(const WsParameters *parameters, const double *sigma, int count, double *x,
                         GError **error);
    const WsKernels *kernels;
} WsModel;

extern const WsModel ws_time_map_model, ws_both_maps_model, ws_membrane_model,
    ws_following_string_model, ws_following_membrane_model;

const WsModel *ws_model_of(const WsParameters *parameters);

static inline bool ws_model_has(const WsModel *model, unsigned traits)
{
    return (model->traits & traits) == traits;
}

static inline int ws_model_wave(const WsModel *model)
{
    return model->fields - 1;
}

/* The field with this role, or −1. */
static inline int ws_model_find(const WsModel *model, WsRole role)
{
    for (int u = 0; u < model->fields; u++)
        if (model->field[u].role == role)
            return u;
    return -1;
}
