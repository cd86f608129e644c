#include "base/error.h"
#include "base/i18n.h"
#include "base/number.h"
#include "formula/formula-private.h"
#include "formula/program.h"

#include <stdlib.h>

enum {
    /* Hits the hundredths, thirds and sixteenths, where people put their poles. */
    PROBE_INTERVALS = 1200,
    PLANE_INTERVALS = 60,
};

static bool refuse_value(const WsFormula *formula, double value, double at, const double *y,
                         GError **error)
{
    const char *name = formula->use == WS_USE_POTENTIAL ? "φ"
                       : formula->use == WS_USE_DRIVE   ? "t"
                       : y                              ? "x"
                                                        : "σ";
    g_autofree char *place =
        g_strconcat(name, " = ", ws_number_label(at, 4).text, y ? ", y = " : NULL,
                    ws_number_label(y ? *y : 0, 4).text, NULL);

    g_set_error(
        error, WS_ERROR, WS_ERROR_INPUT,
        isnan(value)
            ? _("The formula has no value at %s. Avoid 0/0 there, and roots, powers or logarithms of negative numbers.")
            : _("The formula is infinite at %s. Avoid dividing by zero there, the logarithm of zero, and huge powers."),
        place);
    return false;
}

bool ws_formula_sample(const WsFormula *formula, const WsSliders *sliders, const double *at,
                       const double *y, int count, double *values, GError **error)
{
    const bool uses_y = ws_formula_uses(formula, WS_VARIABLE_Y);

    if (!y && (uses_y || ws_formula_uses(formula, WS_VARIABLE_CENTER_Y))) {
        g_set_error_literal(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("The formula uses y, which only a membrane has. Write it in x alone, or take two dimensions."));
        return false;
    }

    g_autoptr(WsProgram) program = ws_program_new(&formula, 1, sliders);
    ws_program_run(program, at, y, count, &values);
    for (int j = 0; j < count; j++)
        if (!isfinite(values[j]))
            return refuse_value(formula, values[j], at[j], uses_y ? &y[j] : NULL, error);
    return true;
}

static void add_doubt(WsFormula *formula, const char *doubt)
{
    g_autoptr(GStrvBuilder) doubts = g_strv_builder_new();

    g_strv_builder_addv(doubts, (const char **)formula->doubts);
    g_strv_builder_add(doubts, doubt);
    g_strfreev(formula->doubts);
    formula->doubts = g_strv_builder_end(doubts);
}

bool ws_formula_probe(WsFormula *formula, GError **error)
{
    /* Where these stand is unknown, and at zero they may well divide by it. */
    if (formula->use == WS_USE_POTENTIAL || ws_formula_uses(formula, WS_VARIABLE_MASS) ||
        ws_formula_uses(formula, WS_VARIABLE_QUARTIC) ||
        ws_formula_uses(formula, WS_VARIABLE_VELOCITY))
        return true;

    const WsSliders sliders = {.center = 0.5, .center_y = 0.5, .width = 0.1, .omega = 20};
    const bool is_plane = ws_formula_uses(formula, WS_VARIABLE_Y),
               is_shape = formula->use == WS_USE_SHAPE;
    const int intervals = is_plane ? PLANE_INTERVALS : PROBE_INTERVALS, side = intervals + 1;
    const int count = is_plane ? side * side : side;
    g_autofree double *at = g_new(double, count), *y = g_new(double, count),
                      *values = g_new(double, count);

    for (int j = 0; j < count; j++) {
        const div_t place = div(j, side);
        /* A drive may start late: its times reach 1000. */
        at[j] = (double)place.rem / intervals;
        at[j] = is_shape ? at[j] : 1000 * pow(at[j], 4);
        y[j] = (double)place.quot / intervals;
    }
    if (!ws_formula_sample(formula, &sliders, at, y, count, values, is_shape ? error : NULL))
        return !is_shape;

    /* A plain 0 is meant. */
    bool is_zero = formula->root->op != WS_OP_NUMBER;
    for (int j = 0; j < count; j++)
        is_zero &= values[j] == 0;
    if (is_zero)
        add_doubt(
            formula,
            _("The formula is zero everywhere. Check how it was read, or write 0 if that is meant."));
    return true;
}
