#include "plot/view-settings.h"

#include "base/i18n.h"

const WsChoice ws_view_choices[] = {
    {"overview", WS_VIEW_OVERVIEW, N_("Overview")},
    {"field-page", WS_VIEW_FIELD_PAGE, N_("Field")},
    {"mesh-page", WS_VIEW_MESH_PAGE, N_("Mesh")},
    {"charge-page", WS_VIEW_CHARGE_PAGE, N_("Charge")},
    {"watch", WS_VIEW_WATCH, N_("Watch")},
    {"measure", WS_VIEW_MEASURE, N_("Measure")},
    {"chosen", WS_VIEW_CHOSEN, N_("Chosen")},
#define WS_FIGURE(id, name, label, traits, painter) {name, WS_VIEW_##id, label},
#include "plot/figures/table.h"
    {0},
};

const WsChoice ws_field_choices[] = {
    {"phi", WS_FIELD_PHI, N_("Wave φ")},
    {"t", WS_FIELD_T, N_("Time map t")},
    {"deformation", WS_FIELD_DEFORMATION, N_("Deformation t − ṫ₀τ")},
    {"t-dot", WS_FIELD_T_DOT, N_("Clock rate ṫ")},
    {"t-prime", WS_FIELD_T_PRIME, N_("Tilt t′")},
    {"phi-dot", WS_FIELD_PHI_DOT, N_("Wave rate ∂φ/∂τ")},
    {"phi-prime", WS_FIELD_PHI_PRIME, N_("Wave slope φ′")},
    {0},
};

static const WsChoice base_choices[] = {{"auto", WS_BASE_AUTO, N_("Automatic")},
                                        {"grid", WS_BASE_GRID, N_("Grid (τ, σ)")},
                                        {"spacetime", WS_BASE_SPACETIME, N_("Space-time (t, x)")},
                                        {0}};

static const WsChoice mesh_color_choices[] = {
    {"auto", WS_MESH_COLOR_AUTO, N_("Automatic")},
    {"wave", WS_MESH_COLOR_WAVE, N_("Wave φ")},
    {"cell-size", WS_MESH_COLOR_CELL_SIZE, N_("Cell size")},
    {0}};

static const WsChoice drum_color_choices[] = {{"phi", WS_FIELD_PHI, N_("Wave φ")},
                                              {"time-step", WS_FIELD_STEP, N_("Time step")},
                                              {"cell-size", WS_FIELD_CELL, N_("Cell size")},
                                              {0}};

#define MEMBER(member) .offset = offsetof(WsViewSettings, member)
#define SWITCH .kind = WS_SETTING_CHOICE, .choices = ws_switch_choices

const WsSetting ws_view_settings_table[] = {
    {"view", MEMBER(view), .kind = WS_SETTING_CHOICE, .choices = ws_view_choices,
     .fallback = WS_VIEW_OVERVIEW, .label = N_("View"), .help = N_("The figure or page to draw.")},
    {"surface-field", MEMBER(surface_field), .kind = WS_SETTING_CHOICE, .choices = ws_field_choices,
     .fallback = WS_FIELD_PHI, .label = N_("Surface shows"),
     .help = N_("The quantity that the surface shows.")},
    {"surface-base", MEMBER(surface_base), .kind = WS_SETTING_CHOICE, .choices = base_choices,
     .label = N_("Surface stands on"),
     .help = N_("What lies under the surface. Over space-time it carries the mesh at true scale.")},
    {"magnification", MEMBER(magnification), .allows_auto = true, .fallback = WS_AUTO, .minimum = 1,
     .maximum = 1e15, .slider_minimum = 1, .slider_maximum = 1000, .logarithmic = true,
     .scope = WS_TRAIT_EVEN_X, .label = N_("Magnification"),
     .help = N_("How many times the mesh view enlarges the deformation. 1 is the true mesh.")},
    {"mesh-color", MEMBER(mesh_color), .kind = WS_SETTING_CHOICE, .choices = mesh_color_choices,
     .label = N_("Mesh color"), .help = N_("What the colors under the mesh show.")},
    {"overlay", MEMBER(overlay), SWITCH, .label = N_("Wave overlay"),
     .help = N_("Draws contours of the wave over the mesh.")},
    {"ghost", MEMBER(ghost), SWITCH, .scope = WS_TRAIT_EVEN_X, .label = N_("Uniform mesh"),
     .help = N_("Draws the uniform mesh as a ghost behind the moving one.")},
    {"raw-slopes", MEMBER(raw_slopes), SWITCH, .label = N_("Raw last slice"),
     .help =
         N_("Shows the τ slopes of the last slice without their correction, so with the jump.")},
    {"drum-color", MEMBER(drum_color), .kind = WS_SETTING_CHOICE, .choices = drum_color_choices,
     .scope = WS_TRAIT_PLANE, .label = N_("Membrane color"),
     .help = N_("What the colors on a membrane show.")},
    {"cut", "y", MEMBER(cut), .fallback = 0.5, .maximum = 1, .slider_maximum = 1,
     .scope = WS_TRAIT_PLANE, .label = N_("Cut"),
     .help = N_("The y at which a membrane is cut along x, for the figures that show a string.")},
    {"lock-scales", MEMBER(lock_scales), SWITCH, .label = N_("Lock scales"),
     .help = N_(
         "Holds the axes, the color ranges and the magnification, so that runs can be compared.")},
    {"cursor", MEMBER(cursor), .maximum = 1, .slider_maximum = 1, .label = N_("Time cursor"),
     .help = N_("The highlighted slice, from 0 for the first to 1 for the last.")},
    {"azimuth", MEMBER(azimuth), .fallback = 32, .minimum = -180, .maximum = 180,
     .label = N_("Azimuth"), .help = N_("How far the surface is turned, in degrees.")},
    {"elevation", MEMBER(elevation), .fallback = 34, .minimum = 5, .maximum = 85,
     .label = N_("Elevation"), .help = N_("From how high the surface is seen, in degrees.")},
    {0},
};

bool ws_view_settings_equal(const WsViewSettings *a, const WsViewSettings *b)
{
    bool equal = ws_settings_equal(ws_view_settings_table, a, b) && a->n_figures == b->n_figures &&
                 a->n_probes == b->n_probes && a->has_ruler == b->has_ruler;

    for (int i = 0; equal && i < a->n_figures; i++)
        equal = a->figures[i] == b->figures[i];
    for (int i = 0; equal && i < a->n_probes; i++)
        equal = a->probes[i].x == b->probes[i].x && a->probes[i].y == b->probes[i].y;
    for (int i = 0; equal && a->has_ruler && i < 2; i++)
        equal = a->ruler[i].x == b->ruler[i].x && a->ruler[i].t == b->ruler[i].t;
    return equal;
}
