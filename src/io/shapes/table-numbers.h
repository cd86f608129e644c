/* Numbers and gaps as programs and spreadsheets write them, in any country. The text of a cell need
 * not end at its length. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* The value, or NaN. Notes its decimal mark, if it has one. */
double ws_read_table_number(const char *text, size_t length, char *decimal_mark);
/* Whether it stands where a number should: NaN, #DIV/0!, 0.5x. */
bool ws_is_damaged_number(const char *text, size_t length);
