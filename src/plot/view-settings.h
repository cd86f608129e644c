/* How a result is looked at. Documents store these; the figures obey them. */
#pragma once

#include "solver/studies/study.h"

typedef enum {
    /* Pages of several figures. */
    WS_VIEW_OVERVIEW,
    WS_VIEW_FIELD_PAGE,
    WS_VIEW_MESH_PAGE,
    WS_VIEW_CHARGE_PAGE,
    /* Single figures of one run. */
    WS_VIEW_FIELD,
    WS_VIEW_SURFACE,
    WS_VIEW_SPACETIME,
    WS_VIEW_MESH,
    WS_VIEW_TIME_MAP,
    WS_VIEW_T_DOT,
    WS_VIEW_TILT,
    WS_VIEW_CHARGE,
    WS_VIEW_DRIFT,
    WS_VIEW_ENERGY,
    WS_VIEW_INITIAL,
    WS_VIEW_SOLVER,
    WS_VIEW_SLICE,
    WS_VIEW_PROBE,
    /* Figures of studies, which have computations of their own. */
    WS_VIEW_SPECTRUM,
    WS_VIEW_CONVERGENCE,
    WS_VIEW_SWEEP,
    WS_VIEW_FIXED_MESH,
    WS_N_VIEWS
} WsView;

typedef struct {
    WsView view;
    WsField surface_field;
    double magnification; /* of the mesh's deformation, or WS_AUTO */
    gboolean overlay;     /* φ over the mesh */
    gboolean ghost;       /* the uniform mesh under it */
    gboolean raw_slopes;  /* the last slice without its correction */
    double cursor;        /* τ / τ_end of the highlighted slice */
    double azimuth;       /* of the surface's camera, in degrees */
    double elevation;
} WsViewSettings;

extern const WsSetting ws_view_settings_table[];
extern const WsChoice ws_view_choices[];
extern const WsChoice ws_field_choices[];

static inline bool ws_view_is_page(WsView view)
{
    return view <= WS_VIEW_CHARGE_PAGE;
}

static inline bool ws_view_is_study(WsView view)
{
    return view >= WS_VIEW_SPECTRUM;
}

/* The study whose figure this is. */
static inline WsStudyKind ws_view_study(WsView view)
{
    return (WsStudyKind)(view - WS_VIEW_SPECTRUM);
}

/* The settings, with the view, the time cursor and the camera of `viewpoint`. */
static inline WsViewSettings ws_view_seen_from(WsViewSettings settings,
                                               const WsViewSettings *viewpoint)
{
    settings.view = viewpoint->view;
    settings.cursor = viewpoint->cursor;
    settings.azimuth = viewpoint->azimuth;
    settings.elevation = viewpoint->elevation;
    return settings;
}
