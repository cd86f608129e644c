#include "io/shapes/formula-tokens.h"

#include "io/shapes/formula-functions.h"

#include <string.h>

typedef struct {
    const char *typed, *spelling;
} Alias;

static const Alias values[] = {
    {"s", "s"},
    {"x", "x"},
    {"y", "y"},
    {"sigma", "σ"},
    {"σ", "σ"},
    {"center", "center"},
    {"centre", "center"},
    {"center_x", "center"},
    {"center_y", "center_y"},
    {"centre_y", "center_y"},
    {"width", "width"},
    {"pi", "pi"},
    {"π", "pi"},
    {"e", "e"},
    {0},
};

/* Longer ones come first. Two bars stay two tokens, since they may close and open. */
static const Alias symbols[] = {
    {".**", "^"}, {"**", "^"},  {".^", "^"},  {".*", "*"}, {"./", "/"},  {"<=", "<="}, {">=", ">="},
    {"==", "=="}, {"!=", "!="}, {"~=", "!="}, {":=", "="}, {"&&", "&&"}, {"&", "&&"},  {"\\{", "{"},
    {"\\}", "}"}, {"≤", "<="},  {"≥", ">="},  {"≠", "!="}, {"<", "<"},   {">", ">"},   {"=", "="},
    {"+", "+"},   {"-", "-"},   {"−", "-"},   {"–", "-"},  {"—", "-"},   {"‐", "-"},   {"*", "*"},
    {"×", "*"},   {"·", "*"},   {"⋅", "*"},   {"∙", "*"},  {"∗", "*"},   {"/", "/"},   {"÷", "/"},
    {"∕", "/"},   {"⁄", "/"},   {"^", "^"},   {"ˆ", "^"},  {"(", "("},   {")", ")"},   {"[", "["},
    {"]", "]"},   {"{", "{"},   {"}", "}"},   {"|", "|"},  {"∣", "|"},   {",", ","},   {"?", "?"},
    {":", ":"},   {0},
};

/* Names that stand for symbols, most of them LaTeX's. */
static const Alias worded_symbols[] = {
    {"and", "&&"},  {"or", "||"},     {"cdot", "*"},     {"times", "*"},    {"div", "/"},
    {"le", "<="},   {"leq", "<="},    {"ge", ">="},      {"geq", ">="},     {"ne", "!="},
    {"neq", "!="},  {"lt", "<"},      {"gt", ">"},       {"vert", "|"},     {"lvert", "|"},
    {"rvert", "|"}, {"frac", "frac"}, {"dfrac", "frac"}, {"tfrac", "frac"}, {0},
};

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

    /* An e without digits after it is Euler's number, or the start of exp. */
    if (take(&next, "e")) {
        const bool negative = take(&next, "-") || take(&next, "−") || take(&next, "–");
        if (!negative)
            take(&next, "+");
        if (g_ascii_isdigit(plain_ascii(next))) {
            take_digits(&next, g_string_append(digits, negative ? "e-" : "e"));
            *at = next;
        }
    }
    token->kind = WS_TOKEN_NUMBER;
    token->number = g_ascii_strtod(digits->str, NULL);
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
    for (const Alias *symbol = symbols; symbol->typed; symbol++)
        if (take(at, symbol->typed)) {
            token->kind = WS_TOKEN_SYMBOL;
            token->spelling = symbol->spelling;
            return true;
        }
    return false;
}

static bool continues_name(const char *at)
{
    const gunichar character = plain(at);
    const bool stands_alone =
        character == g_utf8_get_char("π") || character == g_utf8_get_char("σ");

    return (g_unichar_isalpha(character) && !stands_alone) || g_unichar_isdigit(character) ||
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
static char *take_name(const char **at, bool is_latex)
{
    if (take(at, "√"))
        return g_strdup("sqrt");
    if (take(at, "π"))
        return g_strdup("π");
    if (take(at, "σ"))
        return g_strdup("σ");

    const char *start = *at;
    GString *name = g_string_new(NULL);
    for (; is_latex ? g_ascii_isalpha(**at) : continues_name(*at); *at = g_utf8_next_char(*at))
        g_string_append_unichar(name, plain(*at));

    /* As in sin(2pix). Other names are not split, lest a slip such as ex(s) become a product. */
    if (g_str_equal(name->str, "pix") || g_str_equal(name->str, "piy") ||
        g_str_equal(name->str, "pis")) {
        *at = g_utf8_offset_to_pointer(start, 2);
        g_string_truncate(name, 2);
    }
    return g_string_free(name, FALSE);
}

static void look_up(const Alias *aliases, const char *name, WsTokenKind kind, WsToken *token)
{
    for (const Alias *alias = aliases; alias->typed; alias++)
        if (g_str_equal(alias->typed, name)) {
            token->kind = kind;
            token->spelling = alias->spelling;
        }
}

static bool scan_name(const char **at, WsToken *token)
{
    const bool is_upright = take_prefix(at, upright_letters);

    token->is_latex = **at == '\\';
    token->is_numpy = take_prefix(at, numpy_prefixes);
    take_prefix(at, other_prefixes);
    g_autofree char *name = take_name(at, token->is_latex);
    if (*name == '\0')
        return false;
    if (is_upright)
        take(at, "}");

    const WsFormulaFunction *function = ws_formula_function_find(
        token->is_numpy && g_str_equal(name, "heaviside") ? "heaviside2" : name);
    token->kind = function ? WS_TOKEN_FUNCTION : WS_TOKEN_UNKNOWN_NAME;
    token->spelling = function ? function->name : "";
    look_up(values, name, WS_TOKEN_VALUE, token);
    look_up(worded_symbols, name, WS_TOKEN_SYMBOL, token);
    return true;
}

static int skip_padding(const GRegex *regex, const char *text, int start)
{
    g_autoptr(GMatchInfo) found = NULL;
    int end = start;

    if (g_regex_match_full(regex, text, -1, start, G_REGEX_MATCH_ANCHORED, &found, NULL))
        g_match_info_fetch_pos(found, 0, NULL, &end);
    return end;
}

WsToken *ws_formula_tokenize(const char *text)
{
    g_autoptr(GRegex) regex = g_regex_new(padding, 0, 0, NULL);
    WsToken *tokens = g_new(WsToken, strlen(text) + 1);
    const char *at = text;

    for (WsToken *token = tokens;; token++) {
        const int start = skip_padding(regex, text, (int)(at - text));
        at = text + start;
        *token = (WsToken){WS_TOKEN_END, {start, start}, .spelling = ""};
        if (*at == '\0')
            return tokens;

        if (!scan_number(&at, token) && !scan_raised(&at, token) && !scan_symbol(&at, token) &&
            !scan_name(&at, token)) {
            token->kind = WS_TOKEN_UNKNOWN_CHARACTER;
            at = g_utf8_next_char(at);
        }
        token->span.end = (int)(at - text);
    }
}
