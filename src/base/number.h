/* Numbers as text. Files and flags always have a decimal point; people get their locale's mark. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Returned by value, so that `ws_number_label(x, 3).text` can stand in an argument list. */
typedef struct {
    char text[56];
} WsNumberText;

/* For files: the shortest text that reads back as the same double. */
WsNumberText ws_number_exact(double value);
/* The same without a terminator, for long files. Returns the end. */
char *ws_number_put(char *out, double value);
#define WS_LONGEST_NUMBER 24

/* For people: at most `digits` significant digits, as in −0.25, 10⁴ or 1.2×10⁻¹⁵. */
WsNumberText ws_number_label(double value, int digits);

/* For people: exactly `decimals` places, as on an axis. */
WsNumberText ws_number_fixed(double value, int decimals);

/* For number fields: text that ws_number_read_typed() reads back. */
WsNumberText ws_number_editable(double value);

/* The value rounded to `digits` significant digits. */
double ws_number_round(double value, int digits);

/* Reads one finite decimal number with a point. Only white space may surround it. */
bool ws_number_parse(const char *text, double *value);

/* Reads what a person typed, with a decimal point or comma. Refuses a mark that may be the locale's
 * thousands mark, as in 1,000 in English and 10.000 in German, and says why. */
bool ws_number_read_typed(const char *text, double *value, GError **error);
