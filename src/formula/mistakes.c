#include "formula/mistakes.h"

#include "base/i18n.h"

/* What to write for a name or character that other languages know. */
static const char *advise(const char *part, const char *otherwise)
{
    static const char *const advice[][2] = {
        {"^\\\\?(a?sinh?|a?cosh?|a?tanh?|exp|sqrt|ln|log|abs)(\\d*(pi)?[sxy]|pi)$",
         N_("Put the argument in brackets, as in sin(2*s).")},
        {"^[sxy]\\d$",
         N_("Write a power with ^, as in s^2, and a fixed place as a number or as center.")},
        {"^([sxy]_\\w*|\\\\?mu|μ)$", N_("Write a fixed place as a number, or as center.")},
        {"^\\\\?log_|^_\\d*$", N_("Write a logarithm as ln(s), log2(s) or log10(s).")},
        {"^(np|numpy)\\.square$",
         N_("Write a power with ^, as in s^2, and a fixed place as a number or as center.")},
        {"logical_(and|or)$", N_("Join conditions with && or ||, as in s > 0.2 && s < 0.8.")},
        {"^[sxy](a?sinh?|a?cosh?|a?tanh?|exp|sqrt|ln|log|abs)$",
         N_("Write the product with *, as in x*y.")},
        {"^(\\\\?(var)?phi|φ)$", N_("Only a potential depends on phi. Write the shape in x.")},
        {"^(\\\\?omega|ω)$", N_("Only a drive has omega. Write a number in its place.")},
        {"^r$", N_("Write the distance out, as in hypot(x - 0.5, y - 0.5).")},
        {"^(t|\\\\?tau|τ)$",
         N_("The formula is the shape at the start. Write 0 for the time, and s for the position.")},
        {"^\\\\?(sec|csc|coth)$", N_("Write it as a quotient, as in 1/cos(s).")},
        {"^(not|~|¬)$", N_("Write the opposite comparison, as in s >= 0.5.")},
        {"^(else|piecewise|np\\.piecewise|\\\\begin)$",
         N_("Write cases as in s < 0.5 ? s : 1 - s.")},
        {"^!$", N_("Write a factorial as gamma(s + 1), and “not equal” as !=.")},
        {"^%$", N_("Write a remainder as mod(s, 0.25), and 50% as 0.5.")},
        {"^°$", N_("Write angles in radians, as in 90*pi/180.")},
        {"^;$", N_("Write a single expression, with a comma between a function’s arguments.")},
        {"^['′’]$", N_("Write the derivative out, as in pi*cos(pi*s).")},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(advice); i++)
        if (g_regex_match_simple(advice[i][0], part, G_REGEX_CASELESS, 0))
            return _(advice[i][1]);
    return otherwise;
}

static const char *advise_on_name(WsFormulaUse use, const char *part)
{
    if (use == WS_USE_POTENTIAL)
        return _(
            "A potential depends on phi, m, g and v alone, as in m^2*(1 - cos(phi)). Or name one: polynomial, sine-gordon or double-well.");
    if (use == WS_USE_DRIVE)
        return _(
            "A drive depends on t, omega, m, g and v, and on a membrane on y, as in 0.3*sin(omega*t)^3.");
    return advise(
        part,
        _("Write a number in its place, or s, center, width, pi, e, or a function such as sin(s), with * between names."));
}

static const char *advise_on_arguments(const char *function)
{
    static const char *const advice[][2] = {
        {"tan$", N_("For the angle of a point, write atan2(y, x).")},
        {"(log|ln)$", N_("For another base, write a quotient, as in ln(x)/ln(2).")},
        {"heaviside$", N_("It is ½ at zero. For another value there, write np.heaviside(x, 1).")},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(advice); i++)
        if (g_regex_match_simple(advice[i][0], function, G_REGEX_CASELESS, 0))
            return _(advice[i][1]);
    return _("Remove the comma and what follows it.");
}

char *ws_formula_mistake_describe(WsFormulaMistake mistake, WsFormulaUse use, const char *part)
{
    switch (mistake) {
    case WS_MISTAKE_EMPTY:
        return g_strdup(_("The formula is empty. Type one such as sin(pi*s)."));
    case WS_MISTAKE_ASSIGNMENT:
        return g_strdup(_(
            "A formula cannot assign with “=”. Type only the right-hand side, or compare with “==”."));
    case WS_MISTAKE_UNKNOWN_NAME:
        return g_strdup_printf(_("The name “%s” is unknown. %s"), part, advise_on_name(use, part));
    case WS_MISTAKE_UNKNOWN_CHARACTER:
        return g_strdup_printf(
            _("The character “%s” has no meaning in a formula. %s"), part,
            advise(
                part,
                _("Write numbers, names and brackets, joined by + - * / ^, as in 0.5*sin(pi*s)^2.")));
    case WS_MISTAKE_HUGE_NUMBER:
        return g_strdup_printf(_("The number “%s” is too large. Use one below 1e308."), part);
    case WS_MISTAKE_COMMA:
        return g_strdup(_(
            "A comma only separates the two arguments of a function such as max(a, b). Write numbers with a decimal point, as in 0.5."));
    case WS_MISTAKE_NO_VALUE_AFTER:
        return g_strdup_printf(_("The formula stops after “%s”. Add a value there."), part);
    case WS_MISTAKE_NO_VALUE_BEFORE:
        return g_strdup_printf(
            _("A value is missing before “%s”. Add a number, a name or a bracket."), part);
    case WS_MISTAKE_NO_OPERATOR:
        return g_strdup_printf(_("An operator is missing before “%s”. Add one such as * or ^."),
                               part);
    case WS_MISTAKE_UNCLOSED:
        return g_strdup_printf(_("The bracket “%s” is never closed. Add its closing bracket."),
                               part);
    case WS_MISTAKE_UNOPENED:
        return g_strdup_printf(
            _("The bracket “%s” matches no opening bracket. Add one of its kind before it, as in (1 - s)."),
            part);
    case WS_MISTAKE_NO_ARGUMENT:
        return g_strdup_printf(
            _("The function “%s” has no argument. Put one in brackets after it, as in sin(pi*s)."),
            part);
    case WS_MISTAKE_ONE_ARGUMENT:
        return g_strdup_printf(_("The function “%s” takes exactly one argument. %s"), part,
                               advise_on_arguments(part));
    case WS_MISTAKE_TWO_ARGUMENTS:
        return g_strdup_printf(
            _("The function “%s” takes exactly two arguments. Put one comma between them, and write numbers with a decimal point."),
            part);
    case WS_MISTAKE_THREE_ARGUMENTS:
        return g_strdup_printf(
            _("The function “%s” takes exactly three arguments. Write it as in where(s < 0.5, s, 1 - s) or clip(s, 0, 0.5)."),
            part);
    case WS_MISTAKE_FRACTION:
        return g_strdup(_("A fraction needs both parts in braces. Write \\frac{1}{2}, or 1/2."));
    case WS_MISTAKE_ROOT:
        return g_strdup(
            _("Only the square root can be written this way. Write a power, as in s^(1/3)."));
    case WS_MISTAKE_UNCLEAR_PRODUCT:
        return g_strdup_printf(
            _("It is unclear whether “%s” belongs to the divisor or exponent before it. Put * before it, or use brackets as in 1/(2s)."),
            part);
    case WS_MISTAKE_UNCLEAR_POWER:
        return g_strdup_printf(
            _("This power of “%s” is unclear. Put it after the argument, as in sin(s)^3, or name the inverse, as in asin(s)."),
            part);
    case WS_MISTAKE_CHAINED_COMPARISON:
        return g_strdup(
            _("Comparisons cannot be chained. Join them with &&, as in 0.2 < s && s < 0.8."));
    case WS_MISTAKE_HALF_CONDITION:
        return g_strdup(
            _("A condition needs both “?” and “:”. Write it as in s < 0.5 ? s : 1 - s."));
    case WS_MISTAKE_TOO_DEEP:
        return g_strdup(
            _("The formula is nested too deeply. Write it with fewer brackets inside each other."));
    }
    g_return_val_if_reached(NULL);
}
