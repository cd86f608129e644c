#include "io/shapes/ready-shapes.h"

#include "base/i18n.h"

/* mγ. The floor keeps it finite at the ends of the slider, where no soliton is. */
#define K "m/sqrt(max(1 - v^2, 0.01))"
#define ACROSS(distance) "(" distance ")*" K
#define FROM_CENTER ACROSS("x - center")
#define INSIDE_RING ACROSS("width - hypot(x - center, y - center_y)")

/* Its kinks stand `width` to each side. The exact solution is
 * 4 atan(sinh(mγv (t₀ − t))/(|v| cosh(mγ (x − x₀)))), with t₀ such that it starts as this. */
#define APART "sinh(width " K ")"
#define PAIR "4 atan(" APART "/cosh(" FROM_CENTER "))"
#define PAIR_RATE                                                                                  \
    "(v < 0 ? 4 : -4)*" K "*hypot(1, v " APART ")/(cosh(" FROM_CENTER ") + " APART                 \
    "^2/cosh(" FROM_CENTER "))"

/* Its frequency at rest is 0.6 m, and it is at its highest. */
#define PHASE "0.6 v " FROM_CENTER
#define ENVELOPE "0.8 " FROM_CENTER
#define BREATHER "4 atan(4 cos(" PHASE ")/(3 cosh(" ENVELOPE ")))"
#define BREATHER_RATE                                                                              \
    "48 " K "*(0.6 sin(" PHASE ") + 0.8 v cos(" PHASE ") tanh(" ENVELOPE "))/(9 cosh(" ENVELOPE    \
    ") + 16 cos(" PHASE ")^2/cosh(" ENVELOPE "))"

#define LEFT_KINK ACROSS("x - center + width")
#define RIGHT_KINK ACROSS("x - center - width")

/* A soliton tilts the slices by about m³/T. On a mesh that follows, it can be made much narrower.
 */
#define SOLITON                                                                                    \
    "amplitude=1 tension=1e10 left=free right=free maps=follow order=4 time-order=auto n-tau=auto "
#define KINK_SETUP SOLITON "mass=30 velocity=0.4 center=0.25 n-sigma=96"
#define PAIR_SETUP SOLITON "mass=30 velocity=0.4 center=0.5 width=0.25 n-sigma=96"
#define BREATHER_SETUP SOLITON "mass=30 velocity=0 center=0.5 n-sigma=96"
#define RING_SETUP                                                                                 \
    SOLITON                                                                                        \
    "bottom=free top=free mass=20 velocity=0 center=0.5 center-y=0.5 width=0.3 n-sigma=40 tau-end=0.25"

#define SINE_GORDON .potential = "sine-gordon"
#define DOUBLE_WELL .potential = "double-well"

static const WsReady shapes[] = {
    {"bump", N_("The paper’s bump"), .as_typed = "sin(πs) exp(-((s - center)/width)^2)",
     .dimensions = 1},
    {"bump", N_("The paper’s bump"),
     .as_typed = "sin(πx) sin(πy) exp(-((x - center)^2 + (y - center_y)^2)/width^2)",
     .dimensions = 2},
    {"two-bumps", N_("Two bumps"),
     "1.2 sin(πs) (exp(-((s - center + 0.2)/width)^2) + exp(-((s - center - 0.2)/width)^2))",
     .dimensions = 1},
    {"two-bumps", N_("Two bumps"),
     "1.2 sin(πx) sin(πy) exp(-((y - center_y)/width)^2) (exp(-((x - center + 0.2)/width)^2) + exp(-((x - center - 0.2)/width)^2))",
     .dimensions = 2},
    {"wave-packet", N_("Wave packet"),
     "sin(πs) exp(-((s - center)/(1.5 width))^2) cos(8π (s - center))", .dimensions = 1},
    {"wave-packet", N_("Wave packet"),
     "sin(πx) sin(πy) exp(-((x - center)^2 + (y - center_y)^2)/(1.5 width)^2) cos(8π (x - center))",
     .dimensions = 2},
    {"standing-mode", N_("Standing mode"), "sin(2πs)", .dimensions = 1},
    {"standing-mode", N_("Standing mode"), "sin(πx) sin(2πy)", .dimensions = 2},
    /* The floors keep it finite when it is plucked at a wall. */
    {"plucked-string", N_("Plucked string"),
     "min(s/max(center, 0.01), (1 - s)/max(1 - center, 0.01))", .dimensions = 1},
    {"plucked-string", N_("Tent"),
     "min(x/max(center, 0.01), (1 - x)/max(1 - center, 0.01)) min(y/max(center_y, 0.01), (1 - y)/max(1 - center_y, 0.01))",
     .dimensions = 2},
    {"flat", N_("Flat"), .formula = "0"},

    /* A single kink has the rate −vφ′, which is the default. */
    {"kink", N_("Kink"), "4 atan(exp(" FROM_CENTER "))", SINE_GORDON, KINK_SETUP, .dimensions = 1},
    {"kink", N_("Kink"), "tanh(" FROM_CENTER ")", DOUBLE_WELL, KINK_SETUP, .dimensions = 1},
    {"kink-antikink", N_("Kink and antikink"), PAIR, PAIR_RATE, SINE_GORDON, PAIR_SETUP,
     .dimensions = 1},
    {"kink-antikink", N_("Kink and antikink"), "tanh(" LEFT_KINK ") - tanh(" RIGHT_KINK ") - 1",
     "-v " K "*(sech(" LEFT_KINK ")^2 + sech(" RIGHT_KINK ")^2)", DOUBLE_WELL, PAIR_SETUP,
     .dimensions = 1},
    {"breather", N_("Breather"), BREATHER, BREATHER_RATE, SINE_GORDON, BREATHER_SETUP,
     .dimensions = 1},
    {"ring", N_("Ring of kink"), "4 atan(exp(" INSIDE_RING "))", "2 v " K "*sech(" INSIDE_RING ")",
     SINE_GORDON, RING_SETUP, .dimensions = 2},
    {"ring", N_("Ring of kink"), "tanh(" INSIDE_RING ")", "v " K "*sech(" INSIDE_RING ")^2",
     DOUBLE_WELL, RING_SETUP, .dimensions = 2},
    {0},
};

static const WsReady potentials[] = {
    {"polynomial", N_("Polynomial"), .as_typed = WS_POLYNOMIAL},
    {"sine-gordon", N_("Sine-Gordon"), "sine-gordon", .as_typed = "m^2 (1 - cos(phi))"},
    {"double-well", N_("Double well"), "double-well", .as_typed = "m^2 (phi^2 - 1)^2/2"},
    {0},
};

static const WsReady rates[] = {{"auto", N_("From the velocity"), .as_typed = "3 sin(πx)"}, {0}};

static const WsReady drives[] = {
    {"oscillate", N_("Oscillate"), .as_typed = WS_SMOOTH_SINE},
    {"pulse", N_("Pulse"), .formula = "0.5 exp(-((t - 0.45)/0.12)^2)"},
    {"two-slits", N_("Two slits"),
     WS_SMOOTH_SINE " (exp(-((y - 0.33)/0.05)^2) + exp(-((y - 0.67)/0.05)^2))",
     .setup = "frequency=35 right=absorbing bottom=absorbing top=absorbing", .dimensions = 2},
    {0},
};

const WsReady *ws_ready_list(const WsFormulaSetting *setting)
{
    static const WsReady *const lists[WS_N_FORMULAS] = {[WS_FORMULA_POTENTIAL] = potentials,
                                                        [WS_FORMULA_RATE] = rates,
                                                        [WS_FORMULA_DRIVE] = drives};

    return setting ? lists[setting - ws_formula_table] : shapes;
}

static bool fits(const WsReady *ready, const WsParameters *parameters)
{
    return ready->dimensions == 0 || ready->dimensions == parameters->dimensions;
}

static const char *text_of(const WsFormula *formula)
{
    return formula ? ws_formula_text(formula) : NULL;
}

const WsReady *ws_ready_find(const WsFormulaSetting *setting, const char *name,
                             const WsParameters *parameters)
{
    const WsReady *found = NULL;

    for (const WsReady *ready = ws_ready_list(setting); ready->name; ready++)
        if (g_str_equal(ready->name, name) && fits(ready, parameters) &&
            (!found || g_strcmp0(ready->potential, text_of(parameters->potential)) == 0))
            found = ready;
    return found;
}

const WsReady *ws_ready_in_use(const WsFormulaSetting *setting, const WsParameters *parameters)
{
    const char *text = setting             ? text_of(ws_parameters_formula(parameters, setting))
                       : parameters->shape ? parameters->shape->text
                                           : NULL;

    for (const WsReady *ready = ws_ready_list(setting); ready->name; ready++)
        if (fits(ready, parameters) && g_strcmp0(ready->formula, text) == 0)
            return ready;
    return NULL;
}

bool ws_ready_shape_gave(const WsFormulaSetting *setting, const WsParameters *parameters)
{
    const WsReady *shape = ws_ready_in_use(NULL, parameters);

    return setting == &ws_formula_table[WS_FORMULA_RATE] && shape && shape->rate &&
           g_strcmp0(shape->rate, text_of(parameters->rate)) == 0;
}
