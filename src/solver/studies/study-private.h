/* What the studies share. Each fills in a draft, which only it can see. */
#pragma once

#include "solver/studies/reference.h"
#include "solver/studies/study.h"

bool ws_study_convergence(WsStudy *draft, const WsStudyObserver *observer, GError **error);
bool ws_study_sweep(WsStudy *draft, const WsStudyObserver *observer, GError **error);
bool ws_study_fixed_mesh(WsStudy *draft, const WsStudyObserver *observer, GError **error);
bool ws_study_spectrum(WsStudy *draft, const WsStudyObserver *observer, GError **error);

/* The parameters, with their shape borrowed, for one of the meshes that are compared. */
WsParameters ws_parameters_on_mesh(WsParameters parameters, WsMeshKind mesh);
WsMeshKind ws_mesh_of(const WsParameters *parameters);
/* The last part of the fixed-mesh study. */
void ws_study_costs(WsStudy *draft, const WsStudyObserver *observer);

/* A direct solve, to the tolerance if there is one, that takes this share of the progress that is
 * left. */
WsSolution *ws_study_solve(const WsParameters *parameters, double share, const WsStop *stop,
                           GError **error);

/* Shows the observer a copy of the draft. */
void ws_study_report(WsStudy *draft, const WsStudyObserver *observer);
void ws_study_add_note(WsStudy *draft, const char *format, ...) G_GNUC_PRINTF(2, 3);

WsStudyRun ws_study_run_pending(void);
/* All but the errors. */
WsStudyRun ws_study_run_of(const WsSolution *solution);
/* Sets the errors that this reference measures, and sharpens it until it can judge that of φ. */
void ws_study_run_compare(WsStudyRun *run, const WsSolution *solution, WsReference *reference,
                          double *by_slice, const WsStop *stop);

/* `values` holds one for each computed slice; NULL means the conventional energy. */
void ws_curve_fill(WsCurve *curve, const WsSolution *solution, const double *values);

/* The least-squares slope of log y against log x, leaving out pairs that are not both positive. */
double ws_fit_power(const double *x, const double *y, int count);
