#include "io/shapes/formula.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/text.h"
#include "io/shapes/formula-bars.h"
#include "io/shapes/formula-doubts.h"
#include "io/shapes/formula-functions.h"
#include "io/shapes/formula-grammar.h"
#include "solver/parameters.h"

#include <math.h>
#include <muParserDLL.h>
#include <string.h>

enum {
    /* Hits the hundredths, thirds and sixteenths, where people put their poles. */
    PROBE_INTERVALS = 1200,
    PLANE_INTERVALS = 60,
    MAX_CHARACTER_BYTES = 4,
};

typedef struct {
    double sigma, y, center, center_y, width;
} Variables;

typedef struct {
    char *expression;
    GStrv doubts;
} Formula;

static void free_formula(void *data)
{
    Formula *formula = data;

    g_free(formula->expression);
    g_strfreev(formula->doubts);
    g_free(formula);
}

static muParserHandle_t create_evaluator(const char *expression, Variables *variables)
{
    muParserHandle_t evaluator = mupCreate(muBASETYPE_FLOAT);

    for (const WsFormulaFunction *function = ws_formula_functions; function->name; function++) {
        if (!strstr(expression, function->name))
            continue;
        if (function->unary)
            mupDefineFun1(evaluator, function->name, function->unary, true);
        else if (function->binary)
            mupDefineFun2(evaluator, function->name, function->binary, true);
        else
            mupDefineFun3(evaluator, function->name, function->ternary, true);
    }
    mupDefineConst(evaluator, "pi", G_PI);
    mupDefineConst(evaluator, "e", G_E);
    mupDefineVar(evaluator, "s", &variables->sigma);
    mupDefineVar(evaluator, "x", &variables->sigma);
    mupDefineVar(evaluator, "y", &variables->y);
    mupDefineVar(evaluator, "center_y", &variables->center_y);
    mupDefineVar(evaluator, "center", &variables->center);
    mupDefineVar(evaluator, "width", &variables->width);
    mupSetExpr(evaluator, expression);
    return evaluator;
}

static bool refuse_value(double value, const Variables *at, bool has_y, GError **error)
{
    g_autofree char *place =
        has_y ? g_strdup_printf("x = %s, y = %s", ws_number_label(at->sigma, 4).text,
                                ws_number_label(at->y, 4).text)
              : g_strdup_printf("σ = %s", ws_number_label(at->sigma, 4).text);

    g_set_error(
        error, WS_ERROR, WS_ERROR_INPUT,
        isnan(value)
            ? _("The formula has no value at %s. Avoid 0/0 there, and roots, powers or logarithms of negative numbers.")
            : _("The formula is infinite at %s. Avoid dividing by zero there, the logarithm of zero, and huge powers."),
        place);
    return false;
}

/* Each call has its own evaluator, which is cheap, so that no thread ever waits for another. */
static bool sample_formula(const WsShape *shape, const WsShapeQuery *query, double *values,
                           GError **error)
{
    if (!query->y && (shape->uses_y || shape->uses_center_y)) {
        g_set_error_literal(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("The formula uses y, which only a membrane has. Write it in x alone, or take two dimensions."));
        return false;
    }

    Variables variables = {
        .center = query->center, .center_y = query->center_y, .width = query->width};
    muParserHandle_t evaluator = create_evaluator(ws_formula_reading(shape), &variables);
    bool sampled = true;

    for (int j = 0; sampled && j < query->count; j++) {
        variables.sigma = query->sigma[j];
        variables.y = query->y ? query->y[j] : 0;
        values[j] = mupEval(evaluator);
        /* The grammar has been checked, which leaves only muParser's limits. */
        if (mupError(evaluator)) {
            g_set_error_literal(error, WS_ERROR, WS_ERROR_LIMIT,
                                _("The formula is too complicated. Shorten it, or use a table."));
            sampled = false;
        } else {
            sampled =
                isfinite(values[j]) || refuse_value(values[j], &variables, shape->uses_y, error);
        }
    }
    mupRelease(evaluator);
    return sampled;
}

static bool probe(const WsShape *shape, GError **error)
{
    const int intervals = shape->uses_y ? PLANE_INTERVALS : PROBE_INTERVALS, side = intervals + 1;
    const int count = shape->uses_y ? side * side : side;
    g_autofree double *x = g_new(double, count), *y = g_new(double, count),
                      *values = g_new(double, count);
    g_auto(WsParameters) defaults;

    ws_parameters_init(&defaults);
    for (int j = 0; j < count; j++) {
        const div_t place = div(j, side);
        x[j] = (double)place.rem / intervals;
        y[j] = (double)place.quot / intervals;
    }
    const WsShapeQuery query = {x, count, defaults.center, defaults.width, y, defaults.center_y};
    return shape->sample(shape, &query, values, error);
}

static bool uses(const Formula *formula, const char *name)
{
    g_autofree char *pattern = g_strconcat("\\b", name, "\\b", NULL);

    return g_regex_match_simple(pattern, formula->expression, 0, 0);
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

/* Past a left-hand side such as "y =" or "φ₀(σ) =". It starts with y or an unknown name. */
static const WsToken *skip_name(const WsToken *tokens)
{
    const bool is_name = tokens->kind == WS_TOKEN_UNKNOWN_NAME || ws_token_is(tokens, "y");

    for (const WsToken *token = tokens; is_name && token->kind != WS_TOKEN_END; token++) {
        if (ws_token_is(token, "=") && token[1].kind != WS_TOKEN_END)
            return token + 1;
        if (token->kind == WS_TOKEN_SYMBOL && !ws_token_opens(token) && !ws_token_closes(token) &&
            !ws_token_is(token, ","))
            break;
    }
    return tokens;
}

/* An assignment comes first, since in "2u = s" the unknown u is not the real mistake. */
static const WsToken *find_bad_token(const WsToken *tokens, WsFormulaMistake *mistake)
{
    *mistake = WS_MISTAKE_ASSIGNMENT;
    for (const WsToken *token = tokens; token->kind != WS_TOKEN_END; token++)
        if (ws_token_is(token, "="))
            return token;

    for (const WsToken *token = tokens; token->kind != WS_TOKEN_END; token++) {
        *mistake = token->kind == WS_TOKEN_UNKNOWN_NAME        ? WS_MISTAKE_UNKNOWN_NAME
                   : token->kind == WS_TOKEN_UNKNOWN_CHARACTER ? WS_MISTAKE_UNKNOWN_CHARACTER
                                                               : WS_MISTAKE_HUGE_NUMBER;
        if (*mistake != WS_MISTAKE_HUGE_NUMBER || !isfinite(token->number))
            return token;
    }
    return NULL;
}

static Formula *read_formula(const char *text, bool plain_bars, WsTextSpan *place, GError **error)
{
    g_autofree WsToken *all = ws_formula_tokenize(text);
    ws_formula_resolve_bars(all, plain_bars);

    WsFormulaMistake mistake = WS_MISTAKE_EMPTY;
    const WsToken *tokens = skip_name(all), *culprit = find_bad_token(tokens, &mistake);
    char *expression = culprit ? NULL : ws_formula_translate(tokens, &mistake, &culprit);
    if (expression)
        return g_memdup2(&(Formula){expression, ws_formula_find_doubts(tokens)}, sizeof(Formula));

    *place = culprit->span;
    g_autofree char *part = ws_text_excerpt(text + place->start, place->end - place->start);
    g_autofree char *message = ws_formula_mistake_describe(mistake, part);
    g_set_error_literal(error, WS_ERROR, WS_ERROR_INPUT, message);
    return NULL;
}

const char *ws_formula_reading(const WsShape *shape)
{
    return shape && shape->kind == WS_SHAPE_FORMULA ? ((const Formula *)shape->data)->expression
                                                    : NULL;
}

const char *const *ws_formula_doubts(const WsShape *shape)
{
    static const char *const none[] = {NULL};

    return ws_formula_reading(shape) ? (const char *const *)((const Formula *)shape->data)->doubts
                                     : none;
}

WsShape *ws_formula_parse(const char *text, WsTextSpan *mistake, GError **error)
{
    WsTextSpan unwanted;
    if (!mistake)
        mistake = &unwanted;
    *mistake = (WsTextSpan){0, 0};

    if (!check_text(text, error))
        return NULL;
    Formula *formula = read_formula(text, false, mistake, error);
    if (!formula && (formula = read_formula(text, true, &unwanted, NULL)))
        g_clear_error(error);
    if (!formula)
        return NULL;

    g_autoptr(WsShape) shape = ws_shape_new(&(WsShape){
        .kind = WS_SHAPE_FORMULA,
        .text = join_lines(text),
        .uses_center = uses(formula, "center"),
        .uses_width = uses(formula, "width"),
        .uses_y = uses(formula, "y"),
        .uses_center_y = uses(formula, "center_y"),
        .sample = sample_formula,
        .data = formula,
        .free_data = free_formula,
    });
    if (!probe(shape, error)) {
        mistake->end = (int)strlen(text);
        return NULL;
    }
    return g_steal_pointer(&shape);
}
