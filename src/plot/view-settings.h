/* How a result is looked at. Documents store these; the figures obey them. */
#pragma once

#include "solver/studies/study.h"
#include "solver/traits.h"

/* The traits that every model has. */
#define WS_ANY_MODEL 0U

/* The pages of several figures, then the single figures. */
typedef enum {
    WS_VIEW_OVERVIEW,
    WS_VIEW_FIELD_PAGE,
    WS_VIEW_MESH_PAGE,
    WS_VIEW_CHARGE_PAGE,
    WS_VIEW_WATCH,
    WS_VIEW_MEASURE,
    WS_VIEW_CHOSEN, /* the figures that a document lists */
#define WS_FIGURE(id, name, label, traits, painter) WS_VIEW_##id,
#include "plot/figures/table.h"
    WS_N_VIEWS
} WsView;

/* What the surface stands on. */
typedef enum {
    WS_BASE_AUTO, /* space-time if x moves */
    WS_BASE_GRID,
    WS_BASE_SPACETIME,
} WsBase;

typedef enum {
    WS_MESH_COLOR_AUTO, /* the wave if x moves */
    WS_MESH_COLOR_WAVE,
    WS_MESH_COLOR_CELL_SIZE,
} WsMeshColor;

enum {
    WS_MOST_CHOSEN = 4,
    WS_MOST_PROBES = 4
};

/* A fixed place, whatever the mesh does. A string ignores y. */
typedef struct {
    double x, y;
} WsProbe;

typedef struct {
    double x, t;
} WsEvent;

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
    WsBase surface_base;
    WsMeshColor mesh_color;
    gboolean lock_scales;
    WsField drum_color;
    double cut; /* the y at which a membrane is cut along x */

    /* These are in view-lists.h, and not in the table. Zeros are empty lists. */
    int n_figures;
    WsView figures[WS_MOST_CHOSEN]; /* of a run, each once */
    int n_probes;
    WsProbe probes[WS_MOST_PROBES];
    bool has_ruler;
    WsEvent ruler[2];
} WsViewSettings;

extern const WsSetting ws_view_settings_table[];
extern const WsChoice ws_view_choices[];
extern const WsChoice ws_field_choices[];

bool ws_view_settings_equal(const WsViewSettings *a, const WsViewSettings *b);

static inline bool ws_view_is_page(WsView view)
{
    return view <= WS_VIEW_CHOSEN;
}

static inline bool ws_view_is_study(WsView view)
{
    return view >= WS_VIEW_SPECTRUM;
}

static inline bool ws_view_is_of_run(WsView view)
{
    return !ws_view_is_page(view) && !ws_view_is_study(view);
}

/* The study whose figure this is. */
static inline WsStudyKind ws_view_study(WsView view)
{
    return (WsStudyKind)(view - WS_VIEW_SPECTRUM);
}

/* The settings, with the view, the time cursor, the cut and the camera of `viewpoint`. */
static inline WsViewSettings ws_view_seen_from(WsViewSettings settings,
                                               const WsViewSettings *viewpoint)
{
    settings.view = viewpoint->view;
    settings.cursor = viewpoint->cursor;
    settings.cut = viewpoint->cut;
    settings.azimuth = viewpoint->azimuth;
    settings.elevation = viewpoint->elevation;
    return settings;
}
