#include "formula/tokens.h"

#include "formula/vocabulary.h"

#include <string.h>

/* What says nothing: LaTeX's spaces and sizes, the head of an anonymous function, and the quotes
 * and semicolon around a pasted line. */
static const char padding[] =
    "(?:[\\s\\p{Z}\\p{Cf}$]|\\\\[,;:! ]|\\\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle)(?![a-z])"
    "|@\\([\\w, ]*\\)|\\blambda [\\w, ]+:|^[\"“`]|[\"”`;]+\\s*$)++";

static const char *const raised_digits[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
static const char *const numpy_prefixes[] = {"np.", "numpy.", NULL};
static const char *const other_prefixes[] = {"math.", "\\", NULL};
static const char *const upright_letters[] = {"\\mathrm{", "\\operatorname{", "\\text{", NULL};

static int raised_digit(const char *at)
{
    for (int digit = 0; digit < 10; digit++)
        if (g_str_has_prefix(at, raised_digits[digit]))
            return digit;
    return -1;
}

/* The character in lowercase, with the italic and full-width forms of pasted text made plain. */
static gunichar plain(const char *at)
{
    if ((guchar)*at < 128)
        return (gunichar)g_ascii_tolower(*at);

    const gunichar typed = g_utf8_get_char(at);
    const GUnicodeType type = g_unichar_type(typed);
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];

    /* Raised and lowered characters mean something else than their plain forms. */
    const bool is_styled = type == G_UNICODE_LOWERCASE_LETTER ||
                           type == G_UNICODE_UPPERCASE_LETTER || g_unichar_iswide(typed);
    if (is_styled && g_unichar_fully_decompose(typed, TRUE, parts, G_N_ELEMENTS(parts)) == 1)
        return g_unichar_tolower(parts[0]);
    return g_unichar_tolower(typed);
}

/* ASCII for the tests that follow: '\0' stands for any other character. */
static char plain_ascii(const char *at)
{
    const gunichar character = plain(at);
    return character < 128 ? (char)character : '\0';
}

/* Moves past `word` if it comes next. */
static bool take(const char **at, const char *word)
{
    const char *next = *at;

    for (; *word; word = g_utf8_next_char(word), next = g_utf8_next_char(next))
        if (plain(next) != g_utf8_get_char(word))
            return false;
    *at = next;
    return true;
}

static void take_digits(const char **at, GString *digits)
{
    for (; g_ascii_isdigit(plain_ascii(*at)); *at = g_utf8_next_char(*at))
        g_string_append_c(digits, plain_ascii(*at));
}

static bool scan_number(const char **at, WsToken *token)
{
    g_autoptr(GString) digits = g_string_new(NULL);
    const char *next = *at;

    take_digits(&next, digits);
    if (take(&next, "."))
        take_digits(&next, g_string_append_c(digits, '.'));
    if (digits->len == 0 || g_str_equal(digits->str, "."))
        return false;
    *at = next;

    /* An e without digits after it is Euler's number, or the start of exp. Fortran has a d. */
    const bool is_fortran = take(&next, "d");
    if (is_fortran || take(&next, "e")) {
        const bool negative = take(&next, "-") || take(&next, "−") || take(&next, "–");
        if (!negative)
            take(&next, "+");
        if (g_ascii_isdigit(plain_ascii(next))) {
            take_digits(&next, g_string_append(digits, negative ? "e-" : "e"));
            ws_token_needs(token, is_fortran ? 3 : 1);
            *at = next;
        }
    }
    token->kind = WS_TOKEN_NUMBER;
    token->number = g_ascii_strtod(digits->str, NULL);
    return true;
}

/* As ½, which decomposes into 1, a slash and 2. */
static bool scan_fraction(const char **at, WsToken *token)
{
    gunichar parts[G_UNICHAR_MAX_DECOMPOSITION_LENGTH];

    if (g_unichar_fully_decompose(g_utf8_get_char(*at), TRUE, parts, G_N_ELEMENTS(parts)) != 3 ||
        parts[1] != g_utf8_get_char("⁄"))
        return false;
    token->kind = WS_TOKEN_NUMBER;
    token->number = (double)g_unichar_digit_value(parts[0]) / g_unichar_digit_value(parts[2]);
    ws_token_needs(token, 3);
    *at = g_utf8_next_char(*at);
    return true;
}

/* In \frac12, each digit is a part. */
static bool scan_digit(const char **at, WsToken *token, const WsToken *first)
{
    const bool is_part =
        (token > first && ws_token_is(token - 1, "frac")) ||
        (token > first + 1 && ws_token_is(token - 2, "frac") && !ws_token_opens(token - 1));

    if (!is_part || !g_ascii_isdigit(**at))
        return false;
    token->kind = WS_TOKEN_NUMBER;
    token->number = g_ascii_digit_value(*(*at)++);
    return true;
}

static bool scan_raised(const char **at, WsToken *token)
{
    const char *next = *at;
    const double sign = take(&next, "⁻") ? -1 : 1;

    if (raised_digit(next) < 0)
        return false;
    for (; raised_digit(next) >= 0; next = g_utf8_next_char(next))
        token->number = 10 * token->number + sign * raised_digit(next);
    token->kind = WS_TOKEN_RAISED;
    *at = next;
    return true;
}

static bool scan_symbol(const char **at, WsToken *token)
{
    for (const WsAlias *symbol = ws_symbols; symbol->typed; symbol++)
        if (take(at, symbol->typed)) {
            token->kind = WS_TOKEN_SYMBOL;
            token->spelling = symbol->spelling;
            ws_token_needs(token, symbol->format);
            return true;
        }
    return false;
}

/* These letters are whole names, as in 2πσ and ωt. */
static bool stands_alone(const char *at)
{
    return *at && g_utf8_strchr("πσφω", -1, plain(at));
}

static bool continues_name(const char *at)
{
    const gunichar character = plain(at);

    return (g_unichar_isalpha(character) && !stands_alone(at)) || g_unichar_isdigit(character) ||
           character == '_';
}

/* Moves past one of the prefixes, if a letter follows it. */
static bool take_prefix(const char **at, const char *const *prefixes)
{
    for (; *prefixes; prefixes++) {
        const char *next = *at;
        if (take(&next, *prefixes) && g_ascii_isalpha(*next)) {
            *at = next;
            return true;
        }
    }
    return false;
}

/* A TeX command ends with its last letter, as in \cdot2. */
static char *take_name(const char **at, WsToken *token)
{
    if (take(at, "√"))
        return g_strdup("sqrt");

    const char *start = *at;
    GString *name = g_string_new(NULL);
    if (stands_alone(*at)) {
        *at = g_utf8_next_char(*at);
        return g_string_free(g_string_append_unichar(name, plain(start)), FALSE);
    }
    for (; token->is_latex ? g_ascii_isalpha(**at) : continues_name(*at);
         *at = g_utf8_next_char(*at))
        g_string_append_unichar(name, plain(*at));

    /* As in sin(2pix). Other names are not split, lest a slip such as ex(s) become a product. */
    const bool is_old = g_strv_contains((const char *[]){"pix", "piy", "pis", NULL}, name->str);
    if (is_old || g_strv_contains((const char *[]){"pit", "xy", "yx", NULL}, name->str)) {
        g_string_truncate(name, name->len - 1);
        *at = g_utf8_offset_to_pointer(start, (glong)name->len);
        ws_token_needs(token, is_old ? 1 : 3);
    }
    return g_string_free(name, FALSE);
}

static bool scan_name(const char **at, WsFormulaUse use, WsToken *token)
{
    const bool is_upright = take_prefix(at, upright_letters);

    token->is_latex = **at == '\\';
    token->is_numpy = take_prefix(at, numpy_prefixes);
    take_prefix(at, other_prefixes);
    g_autofree char *name = take_name(at, token);
    if (*name == '\0')
        return false;
    if (is_upright)
        take(at, "}");

    ws_vocabulary_look_up(token->is_numpy && g_str_equal(name, "heaviside") ? "heaviside2" : name,
                          use, token);
    if (is_upright || token->is_latex || (token->is_numpy && ws_token_is(token, "sinc")))
        ws_token_needs(token, 2);
    /* As in a spreadsheet. */
    if (ws_token_is(token, "pi") && take(at, "()"))
        ws_token_needs(token, 3);
    return true;
}

/* Format 1 knew only blanks. */
static const char *skip_padding(const GRegex *regex, const char *text, const char *at,
                                WsToken *token)
{
    g_autoptr(GMatchInfo) found = NULL;
    int end = (int)(at - text);

    if (g_regex_match_full(regex, text, -1, end, G_REGEX_MATCH_ANCHORED, &found, NULL))
        g_match_info_fetch_pos(found, 0, NULL, &end);
    for (; at < text + end; at = g_utf8_next_char(at)) {
        const gunichar character = g_utf8_get_char(at);
        if (!g_unichar_isspace(character) && g_unichar_type(character) != G_UNICODE_FORMAT)
            ws_token_needs(token, 2);
    }
    return at;
}

WsToken *ws_formula_tokenize(const char *text, WsFormulaUse use)
{
    g_autoptr(GRegex) regex = use == WS_USE_SLOPE ? NULL : g_regex_new(padding, 0, 0, NULL);
    WsToken *tokens = g_new(WsToken, strlen(text) + 1);
    const char *at = text;

    for (WsToken *token = tokens;; token++) {
        *token = (WsToken){.kind = WS_TOKEN_END, .spelling = "", .format = 1};
        token->typed = at = regex ? skip_padding(regex, text, at, token) : at + strspn(at, " ");
        token->span.start = token->span.end = (int)(at - text);
        if (*at == '\0')
            return tokens;

        if (!scan_digit(&at, token, tokens) && !scan_number(&at, token) &&
            !scan_fraction(&at, token) && !scan_raised(&at, token) && !scan_symbol(&at, token) &&
            !scan_name(&at, use, token)) {
            token->kind = WS_TOKEN_UNKNOWN_CHARACTER;
            at = g_utf8_next_char(at);
        }
        token->span.end = (int)(at - text);
    }
}
