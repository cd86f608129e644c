#include "solver/parameters.h"

#include "base/error.h"
#include "base/i18n.h"
#include "solver/formulas.h"
#include "solver/numerics/sbp.h"
#include "solver/traits.h"

#include <math.h>

/* Far beyond any wave that a grid can carry, yet its fourth power is finite. */
#define LARGEST_WAVE 1e30

static const WsChoice order_choices[] = {
    {"2", 2, N_("order 2")}, {"4", 4, N_("order 4")}, {"6", 6, N_("order 6")}, {0}};

static const WsChoice wall_choices[] = {{"fixed", WS_WALL_FIXED, N_("Fixed")},
                                        {"free", WS_WALL_FREE, N_("Free")},
                                        {"absorbing", WS_WALL_ABSORBING, N_("Absorbing")},
                                        {0}};

static const WsChoice left_wall_choices[] = {{"fixed", WS_WALL_FIXED, N_("Fixed")},
                                             {"free", WS_WALL_FREE, N_("Free")},
                                             {"absorbing", WS_WALL_ABSORBING, N_("Absorbing")},
                                             {"driven", WS_WALL_DRIVEN, N_("Driven")},
                                             {0}};

static const WsChoice time_order_choices[] = {
    {"auto", WS_AUTO, N_("Automatic")}, {"2", 2, "2"}, {"4", 4, "4"}, {"6", 6, "6"}, {0}};

static const WsChoice dimension_choices[] = {{"1", 1, N_("String")}, {"2", 2, N_("Membrane")}, {0}};

static const WsChoice maps_choices[] = {{"time", WS_MAPS_TIME, N_("Time")},
                                        {"both", WS_MAPS_BOTH, N_("Time and space")},
                                        {"follow", WS_MAPS_FOLLOW, N_("Follow")},
                                        {0}};

static const WsChoice clock_choices[] = {{"uniform", WS_CLOCK_UNIFORM, N_("Uniform")},
                                         {"balanced", WS_CLOCK_BALANCED, N_("Balanced")},
                                         {0}};

const WsChoice ws_method_choices[] = {{"minimize", WS_METHOD_MINIMIZE, N_("Minimizer")},
                                      {"direct", WS_METHOD_DIRECT, N_("Direct")},
                                      {0}};

const WsSettingGroup ws_parameter_groups[WS_N_GROUPS] = {
    [WS_GROUP_SHAPE] = {N_("Initial wave"), false}, [WS_GROUP_MAPS] = {N_("Mesh"), false},
    [WS_GROUP_GRID] = {N_("Grid"), false},          [WS_GROUP_PHYSICS] = {N_("Physics"), true},
    [WS_GROUP_SOLVER] = {N_("Solver"), true},
};

static double implied_damping(const void *parameters)
{
    return ws_parameters_damping(parameters);
}

#define MEMBER(member) .offset = offsetof(WsParameters, member)
#define GROUP(name) .group = (&ws_parameter_groups[WS_GROUP_##name])
#define WALL_HELP                                                                                  \
    N_("A fixed wall turns a wave over, a free wall reflects it upright, and an absorbing wall lets it leave.")
#define RANGE(from, to) .minimum = (from), .maximum = (to)
#define SLIDER(from, to) .slider_minimum = (from), .slider_maximum = (to)

const WsSetting ws_parameter_table[] = {
    {"n-tau", "Nτ", N_("Slices"), N_("The number of time slices. Too few make the run unstable."),
     MEMBER(n_tau), GROUP(GRID), .kind = WS_SETTING_INTEGER, .fallback = 60, RANGE(4, 4000000),
     SLIDER(13, 1000), .logarithmic = true, .allows_auto = true},
    {"n-sigma", "Nσ", N_("Points"),
     N_("The number of points across space. More resolve finer waves and need more time slices."),
     MEMBER(n_sigma), GROUP(GRID), .kind = WS_SETTING_INTEGER, .fallback = 48, RANGE(4, 100000),
     SLIDER(13, 256), .logarithmic = true},
    {"tolerance", NULL, N_("Tolerance"),
     N_("The error wanted, as a fraction of the wave’s height. Nσ and Nτ are chosen to be just under it. 0 leaves the grid to you."),
     MEMBER(tolerance), GROUP(GRID), RANGE(0, 0.2), SLIDER(1e-4, 0.1), .logarithmic = true},
    {"order", NULL, N_("SBP order"),
     N_("The order of accuracy of the summation-by-parts derivative, away from the edges."),
     MEMBER(order), GROUP(GRID), .kind = WS_SETTING_CHOICE, .choices = order_choices,
     .fallback = 2},
    {"time-order", NULL, N_("Order in τ"),
     N_("2, or the SBP order. With 2 every order in σ is a fast march. Automatic is 2 for a mesh that follows, and else the SBP order."),
     MEMBER(time_order), GROUP(GRID), .kind = WS_SETTING_CHOICE, .choices = time_order_choices,
     .fallback = WS_AUTO},
    {"dimensions", NULL, N_("Dimensions"),
     N_("The dimensions of space: 1 is a string, and 2 a square membrane."), MEMBER(dimensions),
     .kind = WS_SETTING_CHOICE, .choices = dimension_choices, .fallback = 1},
    {"maps", NULL, N_("Maps"),
     N_("Which coordinates move. Time alone is the paper’s. With time and space, the points ride on a light wave. Follow gathers them wherever the wave is."),
     MEMBER(maps), GROUP(MAPS), .kind = WS_SETTING_CHOICE, .choices = maps_choices},
    {"refinement", "R", N_("Refinement"),
     N_("The share of the points that gather where the wave is steep."), MEMBER(refinement),
     GROUP(MAPS), .scope = WS_TRAIT_MOVING_X, .fallback = 0.6, RANGE(0, 0.9), SLIDER(0, 0.9)},
    {"tension", "T", N_("Tension"),
     N_("How stiff the mesh is. The lower the tension, the more the wave bends it."),
     MEMBER(tension), GROUP(MAPS), .fallback = 1e4, RANGE(0.01, 1e16), SLIDER(100, 1e7),
     .logarithmic = true},
    {"t-dot", "ṫ₀", N_("Clock rate"),
     N_("How fast physical time t runs against τ at the start. The run ends near t = ṫ₀ τ_end."),
     MEMBER(t_dot), GROUP(MAPS), .fallback = 2.5, RANGE(0.001, 1000), SLIDER(0.1, 8)},
    {"tau-end", "τ_end", N_("Duration"), N_("The value of τ on the last slice."), MEMBER(tau_end),
     GROUP(MAPS), .fallback = 0.5, RANGE(0.0001, 1000), SLIDER(0.05, 2)},
    {"amplitude", "A", N_("Height"), N_("The height of the initial bump. It scales every shape."),
     MEMBER(amplitude), GROUP(SHAPE), .fallback = 1, RANGE(-1000, 1000), SLIDER(-2, 2)},
    {"center", NULL, N_("Center"), N_("Where the initial bump stands between the walls."),
     MEMBER(center), GROUP(SHAPE), .fallback = 0.5, RANGE(0, 1), SLIDER(0, 1)},
    {"center-y", NULL, N_("Center y"),
     N_("Where the initial bump stands between the bottom wall and the top one."), MEMBER(center_y),
     GROUP(SHAPE), .scope = WS_TRAIT_PLANE, .fallback = 0.5, RANGE(0, 1), SLIDER(0, 1)},
    {"width", NULL, N_("Width"),
     N_("The distance over which the initial bump falls to 1/e of its height."), MEMBER(width),
     GROUP(SHAPE), .fallback = 0.1, RANGE(0.001, 100), SLIDER(0.02, 0.5), .logarithmic = true},
    {"velocity", "v", N_("Velocity"),
     N_("1 sends the initial shape to the right, −1 to the left, and 0 splits it in two."),
     MEMBER(velocity), GROUP(PHYSICS), RANGE(-1, 1), SLIDER(-1, 1)},
    {"mass", "m", N_("Mass"),
     N_("The m of the potential, as in ½m²φ². It makes short waves outrun long ones, and a soliton narrow."),
     MEMBER(mass), GROUP(PHYSICS), RANGE(0, 10000), SLIDER(0, 50)},
    {"quartic", "g", N_("Quartic"),
     N_("The coupling in the potential ¼gφ⁴. It makes waves act on each other."), MEMBER(quartic),
     GROUP(PHYSICS), RANGE(0, 1e8), SLIDER(0, 1000)},
    {"left", NULL, N_("Left wall"),
     N_("A fixed wall turns a wave over, a free wall reflects it upright, an absorbing wall lets it leave, and a driven wall sends one in."),
     MEMBER(left), GROUP(PHYSICS), .kind = WS_SETTING_CHOICE, .choices = left_wall_choices},
    {"right", NULL, N_("Right wall"), WALL_HELP, MEMBER(right), GROUP(PHYSICS),
     .kind = WS_SETTING_CHOICE, .choices = wall_choices},
    {"bottom", NULL, N_("Bottom wall"), WALL_HELP, MEMBER(bottom), GROUP(PHYSICS),
     .scope = WS_TRAIT_PLANE, .kind = WS_SETTING_CHOICE, .choices = wall_choices},
    {"top", NULL, N_("Top wall"), WALL_HELP, MEMBER(top), GROUP(PHYSICS), .scope = WS_TRAIT_PLANE,
     .kind = WS_SETTING_CHOICE, .choices = wall_choices},
    {"impedance", "Z", N_("Impedance"),
     N_("How hard an absorbing wall resists. A pulse returns times (1 − Z)/(1 + Z), so 1 takes it all."),
     MEMBER(impedance), GROUP(PHYSICS), .fallback = 1, RANGE(0.01, 100), SLIDER(0.01, 100),
     .logarithmic = true},
    {"frequency", "ω", N_("Frequency"),
     N_("The angular frequency of a driven wall, which is omega in its formula."),
     MEMBER(frequency), GROUP(PHYSICS), .fallback = 20, RANGE(0, 10000), SLIDER(1, 60)},
    {"clock", NULL, N_("Starting clock"),
     N_("A uniform clock starts at the same rate everywhere, as in the paper. A balanced one starts slower where the wave is stretched, and leaves no ridge."),
     MEMBER(clock), GROUP(PHYSICS), .scope = WS_TRAIT_EVEN_X, .kind = WS_SETTING_CHOICE,
     .choices = clock_choices},
    {"damping", "ν", N_("Damping"),
     N_("Damps what alternates from slice to slice. The charges stay exact. Automatic is 0.1 for a mesh that follows, and else 0."),
     MEMBER(damping), GROUP(SOLVER), .implied = implied_damping, .fallback = WS_IMPLIED,
     RANGE(0, 0.15), SLIDER(0, 0.15)},
    {0},
};

void ws_parameters_init(WsParameters *parameters)
{
    *parameters = (WsParameters){0};
    ws_settings_reset(ws_parameter_table, parameters);
}

void ws_parameters_clear(WsParameters *parameters)
{
    g_clear_pointer(&parameters->shape, ws_shape_unref);
    for (const WsFormulaSetting *setting = ws_formula_table; setting->name; setting++)
        ws_parameters_set_formula(parameters, setting, NULL);
}

WsParameters ws_parameters_copy(const WsParameters *parameters)
{
    ws_shape_ref(parameters->shape);
    for (const WsFormulaSetting *setting = ws_formula_table; setting->name; setting++)
        ws_formula_ref(ws_parameters_formula(parameters, setting));
    return *parameters;
}

void ws_parameters_set_shape(WsParameters *parameters, WsShape *shape)
{
    ws_shape_ref(shape);
    ws_shape_unref(parameters->shape);
    parameters->shape = shape;
}

bool ws_parameters_equal(const WsParameters *a, const WsParameters *b)
{
    for (const WsFormulaSetting *setting = ws_formula_table; setting->name; setting++)
        if (!ws_formula_equal(ws_parameters_formula(a, setting), ws_parameters_formula(b, setting)))
            return false;
    return ws_settings_equal(ws_parameter_table, a, b) && ws_shape_equal(a->shape, b->shape);
}

WsModelKind ws_parameters_model(const WsParameters *parameters)
{
    if (parameters->maps == WS_MAPS_FOLLOW)
        return parameters->dimensions == 2 ? WS_MODEL_FOLLOWING_MEMBRANE
                                           : WS_MODEL_FOLLOWING_STRING;
    if (parameters->dimensions == 2)
        return WS_MODEL_MEMBRANE;
    return parameters->maps == WS_MAPS_BOTH ? WS_MODEL_BOTH_MAPS : WS_MODEL_TIME_MAP;
}

bool ws_parameters_use(const WsParameters *parameters, const WsSetting *setting)
{
    if (g_str_equal(setting->name, "frequency"))
        return ws_parameters_are_driven(parameters);
    if (g_str_equal(setting->name, "tolerance"))
        return parameters->tolerance > 0;
    if (g_str_equal(setting->name, "impedance"))
        return ws_parameters_absorb(parameters);
    return ws_parameters_have(parameters, setting->scope);
}

/* Why a membrane cannot have these parameters, or NULL. */
static const char *not_built(const WsParameters *parameters)
{
    if (parameters->maps == WS_MAPS_BOTH)
        return _(
            "maps both is not built for a membrane (dimensions 2). Take maps time or follow, or dimensions 1.");
    if (parameters->shape && parameters->shape->kind == WS_SHAPE_TABLE)
        return _(
            "A table or a drawing gives the shape of a string, not of a membrane (dimensions 2). Take the bump or a formula in x and y, or dimensions 1.");
    return NULL;
}

bool ws_parameters_check(const WsParameters *parameters, GError **error)
{
    for (const WsSetting *setting = ws_parameter_table; setting->name; setting++)
        if (!ws_setting_check(setting, ws_setting_get(setting, parameters), error))
            return false;

    const char *refusal = parameters->dimensions == 2 ? not_built(parameters) : NULL;
    if (refusal) {
        g_set_error_literal(error, WS_ERROR, WS_ERROR_INPUT, refusal);
        return false;
    }

    const WsFormula *drive =
        ws_parameters_used_formula(parameters, &ws_formula_table[WS_FORMULA_DRIVE]);
    if (parameters->dimensions == 1 && ws_formula_uses(drive, WS_VARIABLE_Y)) {
        g_set_error_literal(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("The drive uses y, which only a membrane has. Write it in t alone, or take two dimensions."));
        return false;
    }

    const int time_order = ws_parameters_time_order(parameters);
    if (time_order != 2 && time_order != parameters->order) {
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("time-order %d is not built for order %d. Take time-order 2 or auto, or the same order for both."),
            time_order, parameters->order);
        return false;
    }

    const bool short_in_tau =
        parameters->n_tau != WS_AUTO && parameters->n_tau < ws_sbp_fewest_points(time_order);
    const int order = short_in_tau ? time_order : parameters->order,
              fewest = ws_sbp_fewest_points(order);
    if (short_in_tau || parameters->n_sigma < fewest) {
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("Order %d needs at least %d points a side, but %s is %d. Add points or lower the order."),
            order, fewest, short_in_tau ? "n-tau" : "n-sigma",
            short_in_tau ? parameters->n_tau : parameters->n_sigma);
        return false;
    }
    return true;
}

int ws_parameters_time_order(const WsParameters *parameters)
{
    if (parameters->time_order != WS_AUTO)
        return parameters->time_order;
    /* Its finest cell makes the steps so short that order 2 is enough. */
    return ws_parameters_have(parameters, WS_TRAIT_FOLLOWS) ? 2 : parameters->order;
}

double ws_parameters_damping(const WsParameters *parameters)
{
    if (parameters->damping != WS_IMPLIED)
        return parameters->damping;
    return ws_parameters_have(parameters, WS_TRAIT_FOLLOWS) ? WS_USUAL_DAMPING : 0;
}

WsWall ws_parameters_wall(const WsParameters *parameters, WsSide side)
{
    return (WsWall[]){parameters->left, parameters->right, parameters->bottom,
                      parameters->top}[side];
}

bool ws_parameters_absorb(const WsParameters *parameters)
{
    for (int side = 0; side < 2 * parameters->dimensions; side++)
        if (ws_side_traits(parameters, side).trades)
            return true;
    return false;
}

static double bump(double x, double center, double width)
{
    const double distance = (x - center) / width;

    return sin(G_PI * x) * exp(-distance * distance);
}

static void sample_bump(const WsShapeQuery *query, double *phi)
{
    double across = 1;

    for (int j = 0; j < query->count; j++) {
        if (query->y && (j == 0 || query->y[j] != query->y[j - 1]))
            across = bump(query->y[j], query->sliders.center_y, query->sliders.width);
        phi[j] = bump(query->sigma[j], query->sliders.center, query->sliders.width) * across;
    }
}

bool ws_parameters_sample_plane(const WsParameters *parameters, const double *x, const double *y,
                                int count, double *phi, GError **error)
{
    const WsShape *shape = parameters->shape;
    const WsShapeQuery query = {.sigma = x,
                                .count = count,
                                .y = parameters->dimensions == 2 ? y : NULL,
                                .sliders = ws_parameters_sliders(parameters)};

    if (!shape)
        sample_bump(&query, phi);
    else if (!shape->sample(shape, &query, phi, error))
        return false;

    for (int j = 0; j < count; j++) {
        phi[j] *= parameters->amplitude;
        if (!(fabs(phi[j]) < LARGEST_WAVE)) {
            g_set_error(error, WS_ERROR, WS_ERROR_INPUT,
                        _("The initial shape reaches %s at σ = %s. Scale it to a height near 1."),
                        ws_number_label(phi[j], 3).text, ws_number_label(x[j], 4).text);
            return false;
        }
    }
    return true;
}

bool ws_parameters_sample_shape(const WsParameters *parameters, const double *sigma, int count,
                                double *phi, GError **error)
{
    g_autofree double *y = parameters->dimensions == 2 ? g_new(double, count) : NULL;

    for (int j = 0; y && j < count; j++)
        y[j] = parameters->center_y;
    return ws_parameters_sample_plane(parameters, sigma, y, count, phi, error);
}
