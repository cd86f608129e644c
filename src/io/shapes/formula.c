#include "io/shapes/formula.h"

#include "base/error.h"
#include "base/i18n.h"
#include "io/shapes/formula-functions.h"
#include "io/shapes/formula-grammar.h"
#include "solver/parameters.h"

#include <math.h>
#include <muParserDLL.h>
#include <string.h>

enum {
    /* Hits the hundredths, thirds and sixteenths, where people put their poles. */
    PROBE_INTERVALS = 1200,
    MAX_CHARACTER_BYTES = 4,
};

typedef struct {
    double sigma, center, width;
} Variables;

static muParserHandle_t create_evaluator(const char *expression, Variables *variables)
{
    muParserHandle_t evaluator = mupCreate(muBASETYPE_FLOAT);

    for (const WsFormulaFunction *function = ws_formula_functions; function->name; function++) {
        if (!strstr(expression, function->name))
            continue;
        if (function->unary)
            mupDefineFun1(evaluator, function->name, function->unary, true);
        else
            mupDefineFun2(evaluator, function->name, function->binary, true);
    }
    mupDefineConst(evaluator, "pi", G_PI);
    mupDefineConst(evaluator, "e", G_E);
    mupDefineVar(evaluator, "s", &variables->sigma);
    mupDefineVar(evaluator, "center", &variables->center);
    mupDefineVar(evaluator, "width", &variables->width);
    mupSetExpr(evaluator, expression);
    return evaluator;
}

static bool check_finite(double value, double sigma, GError **error)
{
    if (isnan(value))
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("The formula has no value at σ = %s. Avoid 0/0 there, and roots, powers or logarithms of negative numbers."),
            ws_number_label(sigma, 4).text);
    else if (isinf(value))
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("The formula is infinite at σ = %s. Avoid dividing by zero there, the logarithm of zero, and huge powers."),
            ws_number_label(sigma, 4).text);
    return isfinite(value);
}

/* Each call has its own evaluator, which is cheap, so that no thread ever waits for another. */
static bool sample_formula(const WsShape *shape, const WsShapeQuery *query, double *values,
                           GError **error)
{
    Variables variables = {.center = query->center, .width = query->width};
    muParserHandle_t evaluator = create_evaluator(shape->data, &variables);
    bool sampled = true;

    for (int j = 0; sampled && j < query->count; j++) {
        variables.sigma = query->sigma[j];
        values[j] = mupEval(evaluator);
        /* The grammar has been checked, which leaves only muParser's limits. */
        if (mupError(evaluator)) {
            g_set_error_literal(error, WS_ERROR, WS_ERROR_LIMIT,
                                _("The formula is too complicated. Shorten it, or use a table."));
            sampled = false;
        } else {
            sampled = check_finite(values[j], variables.sigma, error);
        }
    }
    mupRelease(evaluator);
    return sampled;
}

static bool probe(const WsShape *shape, GError **error)
{
    g_auto(WsParameters) defaults;
    double sigma[PROBE_INTERVALS + 1], values[PROBE_INTERVALS + 1];

    ws_parameters_init(&defaults);
    for (int j = 0; j <= PROBE_INTERVALS; j++)
        sigma[j] = (double)j / PROBE_INTERVALS;
    const WsShapeQuery query = {sigma, PROBE_INTERVALS + 1, defaults.center, defaults.width};
    return shape->sample(shape, &query, values, error);
}

static bool check_text(const char *text, GError **error)
{
    const size_t max_bytes = MAX_CHARACTER_BYTES * WS_FORMULA_MAX_CHARACTERS;
    const bool fits = strnlen(text, max_bytes + 1) <= max_bytes;

    if (fits && !g_utf8_validate(text, -1, NULL)) {
        g_set_error_literal(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("The formula is not UTF-8 text. Type it with plain letters, such as pi and s."));
        return false;
    }
    if (!fits || g_utf8_strlen(text, -1) > WS_FORMULA_MAX_CHARACTERS) {
        g_set_error(
            error, WS_ERROR, WS_ERROR_LIMIT,
            ngettext("The formula is longer than %d character. Shorten it, or use a table.",
                     "The formula is longer than %d characters. Shorten it, or use a table.",
                     WS_FORMULA_MAX_CHARACTERS),
            WS_FORMULA_MAX_CHARACTERS);
        return false;
    }
    return true;
}

static char *join_lines(const char *text)
{
    GString *line = g_string_new(text);

    g_strdelimit(line->str, "\t\n\f\r", ' ');
    g_string_replace(line, "\u2028", " ", 0);
    g_string_replace(line, "\u2029", " ", 0);
    return g_string_free(line, FALSE);
}

WsShape *ws_formula_parse(const char *text, WsTextSpan *mistake, GError **error)
{
    WsTextSpan unwanted;
    if (!mistake)
        mistake = &unwanted;
    *mistake = (WsTextSpan){0, 0};

    char *expression = check_text(text, error) ? ws_formula_translate(text, mistake, error) : NULL;
    if (!expression)
        return NULL;

    g_autoptr(WsShape) shape = ws_shape_new(&(WsShape){
        .kind = WS_SHAPE_FORMULA,
        .text = join_lines(text),
        .uses_center = strstr(expression, "center") != NULL,
        .uses_width = strstr(expression, "width") != NULL,
        .sample = sample_formula,
        .data = expression,
        .free_data = g_free,
    });
    if (!probe(shape, error)) {
        mistake->end = (int)strlen(text);
        return NULL;
    }
    return g_steal_pointer(&shape);
}
