/* A libFuzzer target: for each use, any text gives a formula that reads back and can be
 * differentiated and run, or a message and a place to mark. */
#include "base/error.h"
#include "formula/program.h"
#include "target.h"

#include <math.h>
#include <string.h>

static void check_refusal(const char *text, WsTextSpan span, const GError *error)
{
    g_assert_true(error->domain == WS_ERROR && g_utf8_validate(error->message, -1, NULL));
    g_assert_true(0 <= span.start && span.start <= span.end && span.end <= (int)strlen(text));
    g_assert_true(g_utf8_validate_len(text, span.start, NULL));
    g_assert_true(g_utf8_validate_len(text, span.end, NULL));
    g_assert_true(error->code == WS_ERROR_INPUT || strlen(text) > WS_FORMULA_MAX_CHARACTERS);
}

static void check_formula(const WsFormula *formula, WsFormulaUse use)
{
    const WsSliders sliders = {.center_y = 1, .width = 100, .mass = 2, .velocity = 1, .omega = 3};
    const double at = 1 / G_PI;
    const char *text = ws_formula_text(formula);
    g_autoptr(WsFormula) again = ws_formula_parse(text, use, NULL, NULL);
    g_autoptr(WsFormula) read = ws_formula_parse(ws_formula_reading(formula), use, NULL, NULL);
    g_autoptr(WsProgram) program = ws_program_new_derivatives(formula, 3, &sliders);
    double values[3], value = NAN;

    g_assert_null(strpbrk(text, "\r\n"));
    g_assert_true(ws_formula_equal(formula, again));
    /* Its reading is the same formula, unless that has grown past a limit. */
    g_assert_true(read || strlen(text) > 100);
    if (read)
        g_assert_cmpstr(ws_formula_reading(read), ==, ws_formula_reading(formula));

    /* The company of its derivatives does not change its value. */
    ws_program_run(program, &at, &at, 1, (double *[]){&values[0], &values[1], &values[2]});
    if (ws_formula_sample(read ? read : formula, &sliders, &at, &at, 1, &value, NULL))
        g_assert_cmpfloat(value, ==, values[0]);
    else
        g_assert_false(isfinite(values[0]));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = g_strndup(size ? (const char *)data : "", size);

    for (WsFormulaUse use = WS_USE_SHAPE; use <= WS_USE_DRIVE; use++) {
        g_autoptr(GError) error = NULL;
        WsTextSpan span = {-1, -1};
        g_autoptr(WsFormula) formula = ws_formula_parse(text, use, &span, &error);
        g_assert_true(!formula != !error);
        if (formula)
            check_formula(formula, use);
        else
            check_refusal(text, span, error);
    }
    return 0;
}
