#include "base/error.h"
#include "base/i18n.h"
#include "base/ref-count.h"
#include "base/text.h"
#include "formula/bars.h"
#include "formula/doubts.h"
#include "formula/formula-private.h"
#include "formula/grammar.h"
#include "formula/print.h"

#define MAX_CHARACTER_BYTES 4

/* 1 − cos φ would lose its digits at small φ. */
static const char *const named_potentials[][2] = {
    {"sine-gordon", "2 m^2 sin(phi/2)^2"},
    {"double-well", "m^2 (phi^2 - 1)^2/2"},
};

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

/* Past a left-hand side such as "y =" or "φ₀(σ) =", or a spreadsheet's bare "=". It starts with y
 * or a name that format 2 did not know. */
static WsToken *skip_name(WsToken *tokens)
{
    const bool is_bare = ws_token_is(tokens, "=");
    const bool is_name = tokens->kind == WS_TOKEN_UNKNOWN_NAME || ws_token_is(tokens, "y") ||
                         (tokens->kind == WS_TOKEN_VALUE && tokens->format > 2);

    for (WsToken *token = tokens; (is_bare || is_name) && token->kind != WS_TOKEN_END; token++) {
        if (ws_token_is(token, "=") && token[1].kind != WS_TOKEN_END) {
            ws_token_needs(token + 1, is_bare ? 3 : 2);
            return token + 1;
        }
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

static bool read_text(WsFormula *formula, const char *text, bool plain_bars, WsTextSpan *place,
                      GError **error)
{
    g_autofree WsToken *all = ws_formula_tokenize(text, formula->use);
    ws_formula_resolve_bars(all, plain_bars);

    WsFormulaMistake mistake = WS_MISTAKE_EMPTY;
    WsToken *tokens = skip_name(all);
    const WsToken *culprit = find_bad_token(tokens, &mistake);
    formula->root = culprit ? NULL : ws_formula_build(formula->tree, tokens, &mistake, &culprit);
    if (!formula->root) {
        *place = culprit->span;
        g_autofree char *part = ws_text_excerpt(culprit->typed, place->end - place->start);
        g_autofree char *message = ws_formula_mistake_describe(mistake, formula->use, part);
        g_set_error_literal(error, WS_ERROR, WS_ERROR_INPUT, message);
        return false;
    }

    formula->doubts = ws_formula_find_doubts(tokens);
    for (const WsToken *token = tokens;; token++) {
        formula->format = MAX(formula->format, token->format);
        if (!formula->position && ws_token_is_position(token))
            formula->position = ws_token_is(token, "x") ? "x" : "s";
        if (token->kind == WS_TOKEN_END)
            return true;
    }
}

/* The text to read: the formula's own, or that of the potential which it names. */
static const char *resolve_name(WsFormula *formula, const char *text)
{
    g_autofree char *name = g_strdelimit(g_strstrip(g_ascii_strdown(text, -1)), " _", '-');

    for (size_t i = 0; i < G_N_ELEMENTS(named_potentials); i++)
        if (formula->use == WS_USE_POTENTIAL && g_str_equal(name, named_potentials[i][0])) {
            formula->text = g_steal_pointer(&name);
            return named_potentials[i][1];
        }
    formula->text = join_lines(text);
    return text;
}

WsFormula *ws_formula_parse(const char *text, WsFormulaUse use, WsTextSpan *mistake, GError **error)
{
    WsTextSpan unwanted;
    if (!mistake)
        mistake = &unwanted;
    *mistake = (WsTextSpan){0, 0};
    if (!check_text(text, error))
        return NULL;

    g_autoptr(WsFormula) formula = g_atomic_rc_box_new(WsFormula);
    *formula =
        (WsFormula){.use = use, .tree = ws_tree_new(), .format = use == WS_USE_SHAPE ? 1 : 3};
    const char *source = resolve_name(formula, text);
    if (!read_text(formula, source, false, mistake, error)) {
        if (!read_text(formula, source, true, &unwanted, NULL))
            return NULL;
        g_clear_error(error);
    }
    if (!ws_formula_probe(formula, error)) {
        *mistake = (WsTextSpan){.end = (int)strlen(text)};
        return NULL;
    }
    return g_steal_pointer(&formula);
}

WsFormula *ws_formula_ref(WsFormula *formula)
{
    return formula ? g_atomic_rc_box_acquire(formula) : NULL;
}

static void clear_formula(void *box)
{
    WsFormula *formula = box;

    g_free(formula->text);
    g_free(formula->reading);
    g_strfreev(formula->doubts);
    ws_tree_free(formula->tree);
}

void ws_formula_unref(WsFormula *formula)
{
    if (formula)
        ws_release(formula, clear_formula);
}

bool ws_formula_equal(const WsFormula *a, const WsFormula *b)
{
    return a == b || (a && b && a->use == b->use && g_str_equal(a->text, b->text));
}

bool ws_formula_uses(const WsFormula *formula, WsVariable variable)
{
    return formula && (formula->root->names & (1U << variable));
}

const char *ws_formula_reading(const WsFormula *formula)
{
    if (!formula)
        return NULL;

    char **reading = &((WsFormula *)formula)->reading;
    if (!g_atomic_pointer_get(reading)) {
        char *text = ws_node_print(formula->root, formula->position);
        if (!g_atomic_pointer_compare_and_exchange(reading, NULL, text))
            g_free(text);
    }
    return g_atomic_pointer_get(reading);
}

const char *const *ws_formula_doubts(const WsFormula *formula)
{
    static const char *const none[] = {NULL};

    return formula && formula->doubts ? (const char *const *)formula->doubts : none;
}

const char *ws_formula_text(const WsFormula *formula)
{
    return formula->text;
}

int ws_formula_format(const WsFormula *formula)
{
    return formula->format;
}

const WsNode *ws_formula_root(const WsFormula *formula)
{
    return formula->root;
}
