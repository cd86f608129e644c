#include "io/shapes/formula-mistakes.h"

#include "base/i18n.h"

char *ws_formula_mistake_describe(WsFormulaMistake mistake, const char *part)
{
    switch (mistake) {
    case WS_MISTAKE_EMPTY:
        return g_strdup(_("The formula is empty. Type one such as sin(pi*s)."));
    case WS_MISTAKE_ASSIGNMENT:
        return g_strdup(_(
            "A formula cannot assign with “=”. Type only the right-hand side, or compare with “==”."));
    case WS_MISTAKE_UNKNOWN_NAME:
        return g_strdup_printf(
            _("The name “%s” is unknown. Use s, center, width, pi, e, or a function such as sin(s), with * between names."),
            part);
    case WS_MISTAKE_UNKNOWN_CHARACTER:
        return g_strdup_printf(
            _("The character “%s” has no meaning in a formula. Remove it, or use one of + - * / ^."),
            part);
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
            _("The bracket “%s” matches no opening bracket. Remove it, or add its opening bracket."),
            part);
    case WS_MISTAKE_NO_ARGUMENT:
        return g_strdup_printf(
            _("The function “%s” has no argument. Put one in brackets after it, as in sin(pi*s)."),
            part);
    case WS_MISTAKE_TWO_ARGUMENTS:
        return g_strdup_printf(
            _("The function “%s” takes exactly two arguments. Put one comma between them, and write numbers with a decimal point."),
            part);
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
