/* The result of a study, or of its first part: immutable and reference-counted. Studies use the
 * direct solvers. A value that is not known is NaN. */
#pragma once

#include "base/stop.h"
#include "solver/solution.h"
#include "solver/studies/study-settings.h"

enum {
    WS_N_ORDERS = 3,
    WS_CURVE_POINTS = 1024,
    WS_SWEEP_CURVES = 4,
    WS_SPECTRUM_POINTS = 96,
    WS_COST_LEVELS = 14,
    WS_NOTE_BYTES = 1024,
};

typedef enum {
    WS_STUDY_SPECTRUM,
    WS_STUDY_CONVERGENCE,
    WS_STUDY_SWEEP,
    WS_STUDY_FIXED_MESH,
} WsStudyKind;

/* What a run is compared with. */
typedef enum {
    WS_ERROR_IN_T,    /* t against the continuum limit */
    WS_ERROR_IN_PHI,  /* φ against it */
    WS_ERROR_IN_WAVE, /* φ against the ordinary wave equation */
    WS_N_ERRORS
} WsErrorKind;

typedef struct {
    double value;
    bool judged;   /* the reference is accurate enough for it */
    bool at_floor; /* against the ordinary wave, and too near `wave_floor` to show a rate */
} WsMeasuredError;

typedef enum {
    WS_RUN_PENDING,
    WS_RUN_SOLVED,
    WS_RUN_REFUSED, /* bad input, or past a limit */
} WsRunState;

/* One run of a study. */
typedef struct {
    WsRunState state;
    WsStatus status;
    int order, n_tau, n_sigma;
    double spacing; /* √(Δτ² + Δσ²) */
    double charge, drift, courant, tilt;
    double deformation; /* max |t − ṫ₀τ| */
    double charge_left; /* Q − ṫ₀ on the last slice, over that on the first */
    double last_peak;   /* the φ of largest magnitude on the last slice, with its sign */
    double response;    /* the largest |φ| in the last third of the run */
    double work;        /* what a driven wall has added to Q */
    bool falls_short;   /* of a tolerance */
    WsMeasuredError error[WS_N_ERRORS];
} WsStudyRun;

/* A value for each slice, thinned if there are too many, against the slice's mean time. */
typedef struct {
    int count;
    double t[WS_CURVE_POINTS], value[WS_CURVE_POINTS];
} WsCurve;

typedef struct {
    int order, time_order;
    int expected_rate; /* on fine grids */
    WsStudyRun levels[WS_MOST_LEVELS];
    double rate[WS_N_ERRORS]; /* least-squares slopes over the judged levels */
    double rate_above_floor;  /* against the ordinary wave, over the levels not at the floor */
} WsConvergenceSeries;

typedef struct {
    int n_series; /* the first has the order of the parameters */
    WsConvergenceSeries series[WS_N_ORDERS];
    double reference_error[WS_N_ERRORS];
    double wave_floor; /* how far the continuum limit itself is from the ordinary wave */
} WsConvergence;

typedef struct {
    WsStudyRun runs[WS_SWEEP_MOST_RUNS];
    double deformation_power;       /* the slope of log deformation against log value */
    int curve_run[WS_SWEEP_CURVES]; /* whose conventional energy is kept; −1 for none */
    WsCurve energy[WS_SWEEP_CURVES];
} WsSweep;

typedef struct {
    WsStudyRun run;
    WsCurve energy, charge; /* the second is Q − ṫ₀ */
    WsCurve error;          /* against the ordinary wave */
} WsMeshResult;

typedef enum {
    WS_MESH_FIXED,
    WS_MESH_TIME_MAP,
    WS_MESH_BOTH_MAPS,
    WS_MESH_FOLLOWING,
    WS_N_MESHES
} WsMeshKind;

typedef struct {
    int n_tau, n_sigma;
    double points;
    double seconds; /* of one direct solve */
    double error;   /* as WsEstimate has it */
} WsCost;

/* The error at which costs are compared. */
#define WS_MARKED_ERROR 0.01

/* What that error costs, by the power law between two grids. NaN if no grid comes near it. */
typedef struct {
    double points, seconds;
    bool extrapolated; /* all grids lie on one side of it */
} WsCostMark;

/* The grids that gave a trustworthy result, from coarse to fine. */
typedef struct {
    bool is_built; /* for this number of dimensions */
    int count;
    WsCost level[WS_COST_LEVELS];
    WsCostMark mark;
} WsCostCurve;

typedef struct {
    WsMeshResult fixed, moving;
    WsMeshKind moving_kind;
    WsCostCurve cost[WS_N_MESHES];
} WsFixedMesh;

typedef struct {
    int count;
    double real[WS_SPECTRUM_POINTS + 1], imaginary[WS_SPECTRUM_POINTS + 1];
    bool is_zero[WS_SPECTRUM_POINTS + 1];
    int n_zeros;
} WsEigenvalues;

typedef struct {
    int points;
    WsEigenvalues plain;
    WsEigenvalues regularized;          /* in affine coordinates, which add the eigenvalue 1 */
    double pi_mode[WS_SPECTRUM_POINTS]; /* the left null vector, with a largest entry of 1 */
} WsOperatorSpectrum;

typedef struct {
    WsOperatorSpectrum tau, sigma;
} WsSpectrum;

typedef struct {
    WsStudyKind kind;
    WsParameters parameters;
    WsStudySettings settings;
    double progress;          /* 1 when it is complete */
    bool trusted;             /* false if failed runs leave it without its result */
    char note[WS_NOTE_BYTES]; /* translated: what the reader must know about it; may be empty */
    union {
        WsConvergence convergence;
        WsSweep sweep;
        WsFixedMesh fixed_mesh;
        WsSpectrum spectrum;
    };
} WsStudy;

typedef struct {
    const WsStop *stop;
    /* If given, it is called on the caller's thread whenever results have arrived. */
    void (*report)(const WsStudy *part, void *data);
    void *data;
} WsStudyObserver;

WsStudy *ws_study_run(WsStudyKind kind, const WsParameters *parameters,
                      const WsStudySettings *settings, const WsStudyObserver *observer,
                      GError **error);

WsStudy *ws_study_ref(const WsStudy *study);
void ws_study_unref(WsStudy *study);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsStudy, ws_study_unref)

static inline bool ws_study_run_is_trusted(const WsStudyRun *run)
{
    return run->state == WS_RUN_SOLVED && ws_status_is_trusted(run->status);
}

/* The name in JSON, and the untranslated label. */
typedef struct {
    const char *name, *label;
} WsMeshName;

extern const WsMeshName ws_mesh_names[WS_N_MESHES];

/* The status's name, or "refused" or "pending". */
const char *ws_study_run_status_name(const WsStudyRun *run);
