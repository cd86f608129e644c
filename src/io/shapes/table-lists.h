/* Lists as languages print them, rewritten in place as rows of cells. */
#pragma once

#include <stdbool.h>

/* Joins the lines of a vector that R has printed. Each starts with its place: [1], [9], [17]. */
void ws_text_unwrap(char *text);
/* If the text is lists in brackets, rewrites it with a line for each, and blanks between cells. */
bool ws_text_unbracket(char *text);
