#include "base/number.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/shortest.h"
#include "base/text.h"

#include <langinfo.h>
#include <math.h>
#include <string.h>

#define MINUS "−"

static WsNumberText print_ascii(double value, int precision, char conversion)
{
    WsNumberText out;
    char format[16];

    g_snprintf(format, sizeof format, "%%.%d%c", precision, conversion);
    g_ascii_formatd(out.text, sizeof out.text, format, value);
    return out;
}

static void append(WsNumberText *out, const char *text)
{
    g_strlcat(out->text, text, sizeof out->text);
}

static WsNumberText localize(const char *ascii, const char *minus)
{
    WsNumberText out = {""};

    for (const char *c = ascii; *c; c++)
        append(&out, *c == '.' ? nl_langinfo(RADIXCHAR) : *c == '-' ? minus : (char[]){*c, '\0'});
    return out;
}

static char *put_bytes(char *out, const char *bytes, ptrdiff_t count)
{
    memcpy(out, bytes, count);
    return out + count;
}

/* The layout is that of %.15g, or of %.16g or %.17g for a number that needs more digits. */
char *ws_number_put(char *out, double value)
{
    char text[WS_SHORTEST_SIZE];

    if (signbit(value))
        *out++ = '-';
    if (!isfinite(value))
        return put_bytes(out, isnan(value) ? "nan" : "inf", 3);

    const char *end = ws_shortest_scientific(text, fabs(value));
    if (end[-4] != 'e')
        return put_bytes(out, text, end - text);
    const int power = (end[-3] == '-' ? -1 : 1) * (10 * (end[-2] - '0') + end[-1] - '0');
    const int count = MAX((int)(end - text) - (int)strlen(".e+00"), 1);
    if (power < -4 || power >= MAX(count, 15))
        return put_bytes(out, text, end - text);

    const char *digits = text + 1;
    text[1] = text[0];
    if (power < 0)
        return put_bytes(put_bytes(out, "0.000", 1 - power), digits, count);
    if (count <= power + 1)
        return put_bytes(put_bytes(out, digits, count), "00000000000000", power + 1 - count);
    out = put_bytes(out, digits, power + 1);
    *out++ = '.';
    return put_bytes(out, digits + power + 1, count - power - 1);
}

WsNumberText ws_number_exact(double value)
{
    WsNumberText out;

    *ws_number_put(out.text, value) = '\0';
    return out;
}

double ws_number_round(double value, int digits)
{
    return g_ascii_strtod(print_ascii(value, digits - 1, 'e').text, NULL);
}

/* Splits the rounded value into a mantissa without trailing zeros and a power of ten. */
static int split_exponent(double value, int digits, WsNumberText *mantissa)
{
    WsNumberText scientific = print_ascii(value, digits - 1, 'e');
    char *mark = strchr(scientific.text, 'e');

    *mark = '\0';
    *mantissa = print_ascii(g_ascii_strtod(scientific.text, NULL), digits, 'g');
    return (int)g_ascii_strtoll(mark + 1, NULL, 10);
}

WsNumberText ws_number_label(double value, int digits)
{
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};

    if (!isfinite(value))
        return localize(isnan(value) ? "—" : value > 0 ? "∞" : "-∞", MINUS);

    WsNumberText mantissa;
    const int exponent = split_exponent(value, digits, &mantissa);
    if (exponent >= -3 && exponent < 4)
        return localize(print_ascii(ws_number_round(value, digits) + 0.0, 15, 'g').text, MINUS);

    WsNumberText out = localize(mantissa.text, MINUS);
    if (g_str_equal(mantissa.text + (value < 0), "1"))
        out = localize(value < 0 ? "-10" : "10", MINUS);
    else
        append(&out, "×10");
    const WsNumberText power = print_ascii(exponent, 0, 'f');
    for (const char *c = power.text; *c; c++)
        append(&out, *c == '-' ? "⁻" : raised[*c - '0']);
    return out;
}

WsNumberText ws_number_fixed(double value, int decimals)
{
    if (!(fabs(value) < 1e15))
        return ws_number_label(value, 3);
    const bool rounds_to_zero = fabs(value) < 0.5 * pow(10, -decimals);
    return localize(print_ascii(rounds_to_zero ? 0 : value, decimals, 'f').text, MINUS);
}

WsNumberText ws_number_editable(double value)
{
    if (value == 0 || !isfinite(value) || (fabs(value) >= 1e-4 && fabs(value) < 1e6))
        return localize(ws_number_exact(value + 0.0).text, "-");

    WsNumberText out;
    const int exponent = split_exponent(value, 15, &out);
    append(&out, "e");
    append(&out, print_ascii(exponent, 0, 'f').text);
    return localize(out.text, "-");
}

bool ws_number_parse(const char *text, double *value)
{
    g_autoptr(GString) plain = g_string_new(text);
    g_string_replace(plain, MINUS, "-", 0);
    const char *start = g_strstrip(plain->str);

    /* strtod also knows hexadecimal, "inf" and "nan". */
    if (*start == '\0' || start[strspn(start, "0123456789+-.eE")] != '\0')
        return false;

    char *end = NULL;
    const double parsed = g_ascii_strtod(start, &end);
    if (*end != '\0' || !isfinite(parsed))
        return false;
    *value = parsed;
    return true;
}

static bool refuse_ambiguous(const char *text, double as_decimal, GError **error)
{
    g_set_error(
        error, WS_ERROR, WS_ERROR_INPUT,
        _("“%1$s” is ambiguous: its mark may set off thousands or decimals. Write %2$s or %3$s."),
        text, ws_number_editable(round(1000 * as_decimal)).text,
        ws_number_editable(as_decimal).text);
    return false;
}

bool ws_number_read_typed(const char *text, double *value, GError **error)
{
    g_autofree char *typed = g_strstrip(g_utf8_make_valid(text, -1));
    g_autofree char *pointed = g_strdelimit(g_strdup(typed), ",", '.');
    const char thousands_mark = *nl_langinfo(RADIXCHAR) == ',' ? '.' : ',';
    double parsed = 0;

    if (!ws_number_parse(pointed, &parsed)) {
        g_autofree char *excerpt = ws_text_excerpt(typed, strlen(typed));
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("“%s” is not a number. Write one such as %s or 1e4, without thousands marks."),
            excerpt, ws_number_editable(2.5).text);
        return false;
    }
    const char *mark = strchr(typed, thousands_mark);
    if (mark && fabs(parsed) >= 1 && strlen(mark + 1) == 3 && strspn(mark + 1, "0123456789") == 3)
        return refuse_ambiguous(typed, parsed, error);
    *value = parsed;
    return true;
}
