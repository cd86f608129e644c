#include "formula/tokens.h"

#include <string.h>

typedef struct {
    const char *typed, *spelling;
    int format;
} Alias;

enum {
    SHAPE = 1 << WS_USE_SHAPE,
    POTENTIAL = 1 << WS_USE_POTENTIAL,
    DRIVE = 1 << WS_USE_DRIVE,
    SLOPE = 1 << WS_USE_SLOPE,
    ALL = SHAPE | POTENTIAL | DRIVE | SLOPE,
};

/* The first entry for a name is how it is printed. */
static const struct {
    const char *typed;
    int name, uses, format;
} values[] = {
    {"x", WS_VARIABLE_X, SHAPE, 1},
    {"s", WS_VARIABLE_X, SHAPE, 1},
    {"σ", WS_VARIABLE_X, SHAPE, 1},
    {"sigma", WS_VARIABLE_X, SHAPE, 1},
    {"y", WS_VARIABLE_Y, SHAPE | DRIVE, 2},
    {"center", WS_VARIABLE_CENTER, SHAPE, 1},
    {"centre", WS_VARIABLE_CENTER, SHAPE, 1},
    {"center_x", WS_VARIABLE_CENTER, SHAPE, 2},
    {"center_y", WS_VARIABLE_CENTER_Y, SHAPE, 2},
    {"centre_y", WS_VARIABLE_CENTER_Y, SHAPE, 2},
    {"width", WS_VARIABLE_WIDTH, SHAPE, 1},
    {"phi", WS_VARIABLE_PHI, POTENTIAL, 3},
    {"φ", WS_VARIABLE_PHI, POTENTIAL, 3},
    {"varphi", WS_VARIABLE_PHI, POTENTIAL, 3},
    {"t", WS_VARIABLE_T, DRIVE, 3},
    {"omega", WS_VARIABLE_OMEGA, DRIVE, 3},
    {"ω", WS_VARIABLE_OMEGA, DRIVE, 3},
    {"m", WS_VARIABLE_MASS, ALL, 3},
    {"g", WS_VARIABLE_QUARTIC, ALL, 3},
    {"v", WS_VARIABLE_VELOCITY, ALL, 3},
    {"pi", WS_NAME_PI, ALL, 1},
    {"π", WS_NAME_PI, ALL, 1},
    {"e", WS_NAME_E, ALL, 1},
    {"a", WS_NAME_A, SLOPE, 0},
    {"b", WS_NAME_A + 1, SLOPE, 0},
    {"c", WS_NAME_A + 2, SLOPE, 0},
    {"da", WS_NAME_DA, SLOPE, 0},
    {"db", WS_NAME_DA + 1, SLOPE, 0},
    {"dc", WS_NAME_DA + 2, SLOPE, 0},
};

/* Longer ones come first. Two bars stay two tokens, since they may close and open. */
static const Alias symbols[] = {
    {".**", "^", 2}, {"**", "^", 1},  {".^", "^", 2},
    {".*", "*", 2},  {"./", "/", 2},  {"<=", "<=", 1},
    {">=", ">=", 1}, {"==", "==", 1}, {"!=", "!=", 1},
    {"~=", "!=", 2}, {":=", "=", 2},  {"&&", "&&", 1},
    {"&", "&&", 2},  {"\\{", "{", 2}, {"\\}", "}", 2},
    {"≤", "<=", 1},  {"≥", ">=", 1},  {"≠", "!=", 1},
    {"<", "<", 1},   {">", ">", 1},   {"=", "=", 1},
    {"+", "+", 1},   {"-", "-", 1},   {"−", "-", 1},
    {"–", "-", 1},   {"—", "-", 1},   {"‐", "-", 1},
    {"*", "*", 1},   {"×", "*", 1},   {"·", "*", 1},
    {"⋅", "*", 1},   {"∙", "*", 1},   {"∗", "*", 1},
    {"/", "/", 1},   {"÷", "/", 1},   {"∕", "/", 1},
    {"⁄", "/", 1},   {"^", "^", 1},   {"ˆ", "^", 1},
    {"(", "(", 1},   {")", ")", 1},   {"[", "[", 1},
    {"]", "]", 1},   {"{", "{", 1},   {"}", "}", 1},
    {"|", "|", 1},   {"∣", "|", 2},   {",", ",", 1},
    {"?", "?", 1},   {":", ":", 1},   {0},
};

/* Other names of functions, and names that stand for symbols, most of them LaTeX's. */
static const Alias words[] = {
    {"arcsin", "asin", 1},
    {"arccos", "acos", 1},
    {"arctan", "atan", 1},
    {"log", "ln", 1},
    {"arctan2", "atan2", 2},
    {"arcsinh", "asinh", 2},
    {"arccosh", "acosh", 2},
    {"arctanh", "atanh", 2},
    {"fabs", "abs", 2},
    {"absolute", "abs", 2},
    {"sgn", "sign", 2},
    {"unitstep", "step", 2},
    {"minimum", "min", 2},
    {"maximum", "max", 2},
    {"power", "pow", 2},
    {"ifelse", "where", 2},
    {"if", "where", 2},
    {"and", "&&", 2},
    {"or", "||", 2},
    {"cdot", "*", 2},
    {"times", "*", 2},
    {"div", "/", 2},
    {"le", "<=", 2},
    {"leq", "<=", 2},
    {"ge", ">=", 2},
    {"geq", ">=", 2},
    {"ne", "!=", 2},
    {"neq", "!=", 2},
    {"lt", "<", 2},
    {"gt", ">", 2},
    {"vert", "|", 2},
    {"lvert", "|", 2},
    {"rvert", "|", 2},
    {"frac", "frac", 2},
    {"dfrac", "frac", 2},
    {"tfrac", "frac", 2},
    {0},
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
    for (const Alias *symbol = symbols; symbol->typed; symbol++)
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

static void look_up(const char *name, WsFormulaUse use, WsToken *token)
{
    token->kind = WS_TOKEN_UNKNOWN_NAME;
    for (const Alias *word = words; word->typed; word++)
        if (g_str_equal(word->typed, name)) {
            token->kind = WS_TOKEN_SYMBOL;
            token->spelling = name = word->spelling;
            ws_token_needs(token, word->format);
        }

    const WsOperation *function = &ws_operations[ws_operation_find(name)];
    if (function->format || (use == WS_USE_SLOPE && *function->name)) {
        token->kind = WS_TOKEN_FUNCTION;
        token->spelling = function->name;
        ws_token_needs(token, function->format);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(values); i++)
        if ((values[i].uses & (1 << use)) && g_str_equal(values[i].typed, name)) {
            token->kind = WS_TOKEN_VALUE;
            token->name = values[i].name;
            token->spelling = values[i].name != WS_VARIABLE_X ? ws_name_text(values[i].name)
                              : g_str_equal(name, "sigma")    ? "σ"
                                                              : values[i].typed;
            ws_token_needs(token, values[i].format);
        }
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

    look_up(token->is_numpy && g_str_equal(name, "heaviside") ? "heaviside2" : name, use, token);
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

const char *ws_name_text(int name)
{
    size_t i = 0;

    while (values[i].name != name)
        i++;
    return values[i].typed;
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
