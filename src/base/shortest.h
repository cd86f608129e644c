/* The shortest decimal digits of a double, which C's own library cannot give. */
#pragma once

#include <glib.h>

G_BEGIN_DECLS

#define WS_SHORTEST_SIZE 32

/* Writes a finite value as in 1.25e-07, without a terminator, and returns the end. */
char *ws_shortest_scientific(char text[WS_SHORTEST_SIZE], double value);

G_END_DECLS
