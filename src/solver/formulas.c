#include "solver/formulas.h"

#include "base/i18n.h"
#include "solver/traits.h"

#include <string.h>

const WsFormulaSetting ws_formula_table[] = {
    [WS_FORMULA_POTENTIAL] =
        {.name = "potential",
         .symbol = "U",
         .label = N_("Potential"),
         .help = N_(
             "The potential: polynomial (the default), sine-gordon, double-well, or a formula in phi, m and g."),
         .fallback = "polynomial",
         .offset = offsetof(WsParameters, potential),
         .use = WS_USE_POTENTIAL},
    [WS_FORMULA_RATE] =
        {.name = "rate",
         .symbol = "∂φ₀/∂t",
         .label = N_("Initial rate"),
         .help = N_(
             "How fast the wave rises at the start, as a formula in x, or in x and y. The height scales it. By default it follows from the velocity."),
         .fallback = "auto",
         .offset = offsetof(WsParameters, rate),
         .use = WS_USE_SHAPE},
    [WS_FORMULA_DRIVE] =
        {.name = "drive",
         .symbol = "g(t)",
         .label = N_("Drive"),
         .help = N_(
             "The wave that a driven wall sends, as a formula in t and omega, and on a membrane y. The default is a sine that starts smoothly."),
         .fallback = "auto",
         .offset = offsetof(WsParameters, drive),
         .use = WS_USE_DRIVE},
    {0},
};

const WsFormulaSetting *ws_formula_setting_find(const char *name)
{
    for (const WsFormulaSetting *setting = ws_formula_table; setting->name; setting++)
        if (g_str_equal(setting->name, name))
            return setting;
    return NULL;
}

WsFormula *ws_parameters_formula(const WsParameters *parameters, const WsFormulaSetting *setting)
{
    return G_STRUCT_MEMBER(WsFormula *, parameters, setting->offset);
}

const WsFormula *ws_parameters_used_formula(const WsParameters *parameters,
                                            const WsFormulaSetting *setting)
{
    return setting->use != WS_USE_DRIVE || ws_parameters_are_driven(parameters)
               ? ws_parameters_formula(parameters, setting)
               : NULL;
}

void ws_parameters_set_formula(WsParameters *parameters, const WsFormulaSetting *setting,
                               WsFormula *formula)
{
    WsFormula *old = ws_parameters_formula(parameters, setting);

    G_STRUCT_MEMBER(WsFormula *, parameters, setting->offset) = ws_formula_ref(formula);
    ws_formula_unref(old);
}

bool ws_parameters_parse_formula(WsParameters *parameters, const WsFormulaSetting *setting,
                                 const char *text, WsTextSpan *mistake, GError **error)
{
    g_autofree char *word = g_strstrip(g_ascii_strdown(text, -1));
    const bool is_default = *word == '\0' || g_str_equal(word, setting->fallback);
    g_autoptr(WsFormula) formula =
        is_default ? NULL : ws_formula_parse(text, setting->use, mistake, error);

    if (is_default || formula)
        ws_parameters_set_formula(parameters, setting, formula);
    return is_default || formula;
}

WsSliders ws_parameters_sliders(const WsParameters *parameters)
{
    return (WsSliders){.center = parameters->center,
                       .center_y = parameters->center_y,
                       .width = parameters->width,
                       .mass = parameters->mass,
                       .quartic = parameters->quartic,
                       .velocity = parameters->velocity,
                       .omega = parameters->frequency};
}

/* Atomics rather than g_once, whose hand-over ThreadSanitizer cannot see. */
static const WsFormula *parse_once(WsFormula **kept, const char *text, WsFormulaUse use)
{
    if (!g_atomic_pointer_get(kept)) {
        WsFormula *formula = ws_formula_parse(text, use, NULL, NULL);
        if (!g_atomic_pointer_compare_and_exchange(kept, NULL, formula))
            ws_formula_unref(formula);
    }
    return g_atomic_pointer_get(kept);
}

const WsFormula *ws_parameters_potential(const WsParameters *parameters)
{
    static WsFormula *polynomial;

    return parameters->potential ? parameters->potential
                                 : parse_once(&polynomial, WS_POLYNOMIAL, WS_USE_POTENTIAL);
}

const WsFormula *ws_parameters_drive(const WsParameters *parameters)
{
    static WsFormula *sine;

    return parameters->drive ? parameters->drive : parse_once(&sine, WS_SMOOTH_SINE, WS_USE_DRIVE);
}

bool ws_parameters_are_driven(const WsParameters *parameters)
{
    for (int side = 0; side < 2 * parameters->dimensions; side++)
        if (ws_side_traits(parameters, side).drives)
            return true;
    return false;
}

bool ws_parameters_sample_rate(const WsParameters *parameters, const double *x, const double *y,
                               int count, double *rate, GError **error)
{
    const WsSliders sliders = ws_parameters_sliders(parameters);

    if (!ws_formula_sample(parameters->rate, &sliders, x, parameters->dimensions == 2 ? y : NULL,
                           count, rate, error)) {
        g_prefix_error(error, "%s: ", ws_formula_table[WS_FORMULA_RATE].name);
        return false;
    }
    for (int j = 0; j < count; j++)
        rate[j] *= parameters->amplitude;
    return true;
}

bool ws_parameters_ignore(const WsParameters *parameters, const WsSetting *setting)
{
    const struct {
        const char *name;
        WsVariable variable;
        bool is_replaced; /* what it would otherwise set */
    } sliders[] = {
        {"center", WS_VARIABLE_CENTER, parameters->shape != NULL},
        {"center-y", WS_VARIABLE_CENTER_Y, parameters->shape != NULL},
        {"width", WS_VARIABLE_WIDTH, parameters->shape != NULL},
        {"mass", WS_VARIABLE_MASS, parameters->potential != NULL},
        {"quartic", WS_VARIABLE_QUARTIC, parameters->potential != NULL},
        {"velocity", WS_VARIABLE_VELOCITY, parameters->rate != NULL},
        {"frequency", WS_VARIABLE_OMEGA, parameters->drive != NULL},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(sliders); i++) {
        if (!sliders[i].is_replaced || !g_str_equal(sliders[i].name, setting->name))
            continue;
        bool is_used = ws_formula_uses(ws_shape_formula(parameters->shape), sliders[i].variable);
        for (const WsFormulaSetting *other = ws_formula_table; other->name; other++)
            is_used |=
                ws_formula_uses(ws_parameters_used_formula(parameters, other), sliders[i].variable);
        return !is_used;
    }
    return false;
}

enum {
    SIDE = 41,
    PROBES = SIDE * SIDE
};

/* At scattered points, which no simple formula has all as its zeros. A drive is followed to the
 * end of the run. */
static bool vanishes(const WsParameters *parameters, const WsFormula *formula, double length)
{
    const WsSliders sliders = ws_parameters_sliders(parameters);
    g_autofree double *at = g_new(double, PROBES), *y = g_new(double, PROBES),
                      *values = g_new(double, PROBES);

    for (int j = 0; j < PROBES; j++) {
        at[j] = length * j / (PROBES - 1);
        y[j] = (double)(j % SIDE) / (SIDE - 1);
    }
    bool is_zero = ws_formula_sample(formula, &sliders, at, y, PROBES, values, NULL);
    for (int j = 0; j < PROBES; j++)
        is_zero = is_zero && values[j] == 0;
    return is_zero;
}

/* A height of zero is plain to see, and is not warned of. */
static bool has_no_wave(const WsParameters *parameters)
{
    const WsFormula *shape = ws_shape_formula(parameters->shape);
    const bool is_driven = ws_parameters_are_driven(parameters);

    if (is_driven && !(parameters->drive && vanishes(parameters, parameters->drive,
                                                     parameters->t_dot * parameters->tau_end)))
        return false;
    if (parameters->amplitude == 0)
        return is_driven;
    return shape && vanishes(parameters, shape, 1) &&
           (!parameters->rate || vanishes(parameters, parameters->rate, 1));
}

GStrv ws_parameters_doubts(const WsParameters *parameters)
{
    g_autoptr(GStrvBuilder) doubts = g_strv_builder_new();

    g_strv_builder_addv(doubts,
                        (const char **)ws_formula_doubts(ws_shape_formula(parameters->shape)));
    for (const WsFormulaSetting *setting = ws_formula_table; setting->name; setting++) {
        const WsFormula *formula = ws_parameters_used_formula(parameters, setting);
        for (const char *const *doubt = ws_formula_doubts(formula); *doubt; doubt++) {
            g_autofree char *named = g_strconcat(_(setting->label), ": ", *doubt, NULL);
            g_strv_builder_add(doubts, named);
        }
    }
    if (has_no_wave(parameters))
        g_strv_builder_add(
            doubts,
            _("There is no wave: the shape, the rate and the drive are all zero. Give it a shape or a rate, or drive a wall."));
    return g_strv_builder_end(doubts);
}
