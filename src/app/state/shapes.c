#include "app/state/shapes.h"

#include "solver/traits.h"

#define STARTING_MASS 5

static const WsFormulaSetting *const potential = &ws_formula_table[WS_FORMULA_POTENTIAL];
static const WsFormulaSetting *const rate = &ws_formula_table[WS_FORMULA_RATE];
static const WsFormulaSetting *const drive = &ws_formula_table[WS_FORMULA_DRIVE];

static double fallback_of(const char *name)
{
    return ws_settings_find(ws_parameter_table, name)->fallback;
}

/* NULL is the default. */
static void set_text(WsParameters *parameters, const WsFormulaSetting *setting, const char *text)
{
    if (setting) {
        ws_parameters_parse_formula(parameters, setting, text ? text : "", NULL, NULL);
        return;
    }

    g_autoptr(WsShape) shape = text ? ws_shape_parse(text, NULL, NULL) : NULL;
    ws_parameters_set_shape(parameters, shape);
}

/* Or takes it back. What is automatic stays so, since that suits anything. */
static void set_up(WsParameters *parameters, const WsReady *ready, bool takes_back)
{
    g_auto(GStrv) words = g_strsplit_set(ready->setup ? ready->setup : "", " =", -1);

    for (char **word = words; *word; word += 2) {
        const WsSetting *setting = ws_settings_find(ws_parameter_table, word[0]);
        if (!takes_back)
            ws_setting_parse(setting, parameters, word[1], NULL);
        else if (!g_str_equal(word[1], "auto"))
            ws_setting_set(setting, parameters, setting->fallback);
    }
    if (ready->potential)
        set_text(parameters, potential, takes_back ? NULL : ready->potential);
}

/* `old` may be NULL. A typed rate stays, unless the new shape is a soliton. */
static void replace(WsParameters *parameters, const WsFormulaSetting *setting, const WsReady *old,
                    const WsReady *ready)
{
    if (old)
        set_up(parameters, old, true);
    set_up(parameters, ready, false);
    set_text(parameters, setting, ready->formula);
    if (ready->potential || (old && old->rate))
        set_text(parameters, rate, ready->rate);
}

/* A kink becomes that of the new potential, and a potential without a mass would be none. */
static void suit_potential(WsParameters *parameters)
{
    const WsReady *old = ws_ready_in_use(NULL, parameters);
    const WsReady *shape = old ? ws_ready_find(NULL, old->name, parameters) : NULL;

    if (shape != old && parameters->potential) {
        set_text(parameters, NULL, shape->formula);
        set_text(parameters, rate, shape->rate);
    }
    if (parameters->potential && parameters->mass == 0)
        parameters->mass = STARTING_MASS;
}

bool ws_choose_ready(WsParameters *parameters, const WsFormulaSetting *setting, const char *name)
{
    const WsReady *ready = ws_ready_find(setting, name, parameters);

    if (ready)
        replace(parameters, setting, ws_ready_in_use(setting, parameters), ready);
    if (ready && setting == potential)
        suit_potential(parameters);
    return ready != NULL;
}

static bool needs_plane(const WsFormula *formula)
{
    return ws_formula_uses(formula, WS_VARIABLE_Y) ||
           ws_formula_uses(formula, WS_VARIABLE_CENTER_Y);
}

/* In the parameters' dimensions. The ring and the solitons of the string stand for each other. */
static const WsReady *other_form(const WsReady *shape, const WsParameters *parameters)
{
    const WsReady *same = ws_ready_find(NULL, shape->name, parameters);

    return same ? same
                : ws_ready_find(NULL, parameters->dimensions == 2 ? "ring" : "kink", parameters);
}

bool ws_change_dimensions(WsParameters *parameters, int dimensions)
{
    const WsReady *shape = ws_ready_in_use(NULL, parameters),
                  *sent = ws_ready_in_use(drive, parameters);
    const WsFormula *formula = ws_shape_formula(parameters->shape);
    const bool fits = shape || (dimensions == 2 ? formula != NULL : !needs_plane(formula));

    if (dimensions == parameters->dimensions)
        return true;
    parameters->dimensions = dimensions;
    if (dimensions == 2) {
        if (parameters->maps == WS_MAPS_BOTH)
            parameters->maps = WS_MAPS_TIME;
        parameters->n_tau = WS_AUTO;
        parameters->n_sigma = MIN(parameters->n_sigma, (int)fallback_of("n-sigma"));
    } else {
        if (needs_plane(parameters->drive))
            replace(parameters, drive, sent, ws_ready_list(drive));
        if (needs_plane(parameters->rate))
            set_text(parameters, rate, NULL);
    }
    if (shape)
        replace(parameters, NULL, shape, other_form(shape, parameters));
    else if (!fits)
        set_text(parameters, NULL, NULL);
    return fits;
}

bool ws_choice_is_offered(const WsParameters *parameters, const WsSetting *setting, int value)
{
    if (g_str_equal(setting->name, "maps"))
        return value != WS_MAPS_BOTH || parameters->dimensions == 1 ||
               value == (int)parameters->maps;
    if (g_str_equal(setting->name, "time-order"))
        return value <= 2 || value == parameters->order || value == parameters->time_order;
    return true;
}

/* A train of waves needs a finer grid than the paper's, and a stiffer mesh, which it would tilt
 * ever further. What the user has set stays. */
static void prepare_for_drive(WsParameters *parameters)
{
    const bool is_plane = ws_parameters_have(parameters, WS_TRAIT_PLANE);

    parameters->n_tau = WS_AUTO;
    if (parameters->tension == fallback_of("tension"))
        parameters->tension = 1e6;
    if (parameters->n_sigma != fallback_of("n-sigma"))
        return;
    parameters->n_sigma = is_plane ? 64 : 160;
    if (is_plane && parameters->order == 2) {
        parameters->order = 4;
        parameters->time_order = 2;
    }
}

/* The bump makes way for the wave that a wall sends, and comes back when none does. */
static void suit_drive(WsParameters *parameters, const WsParameters *before)
{
    const bool is_driven = ws_parameters_are_driven(parameters);
    const bool has_changed = is_driven != ws_parameters_are_driven(before);
    const WsReady *shape = ws_ready_in_use(NULL, parameters);

    if (is_driven && (has_changed || parameters->dimensions != before->dimensions))
        prepare_for_drive(parameters);
    if (has_changed && shape && !parameters->rate &&
        g_str_equal(shape->name, is_driven ? "bump" : "flat"))
        ws_choose_ready(parameters, NULL, is_driven ? "flat" : "bump");
}

/* Whether automatic Nτ may well take it past the minimizer's limit. */
static bool is_heavy(const WsParameters *parameters)
{
    const bool is_fine = parameters->n_sigma > fallback_of("n-sigma");
    const bool follows = ws_parameters_have(parameters, WS_TRAIT_FOLLOWS);

    if (parameters->tolerance > 0)
        return true;
    return ws_parameters_have(parameters, WS_TRAIT_PLANE) ? follows || is_fine : follows && is_fine;
}

void ws_suit_choice(WsDocument *document, const WsParameters *before)
{
    WsParameters *parameters = &document->parameters;

    if (parameters->order != before->order && parameters->time_order > 2)
        parameters->time_order = parameters->order;
    if (ws_parameters_have(parameters, WS_TRAIT_FOLLOWS) &&
        !ws_parameters_have(before, WS_TRAIT_FOLLOWS))
        parameters->n_tau = WS_AUTO;
    suit_drive(parameters, before);
    if (is_heavy(parameters) && !is_heavy(before))
        document->method = WS_METHOD_DIRECT;
}
