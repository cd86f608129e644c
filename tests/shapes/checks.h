/* Assertions shared by the tests of shapes. */
#pragma once

#include "io/shapes/table.h"
#include "support.h"

/* The shape of a table, by the rules. `report` may be NULL. */
WsShape *read_table(const char *text, WsTableReport *report, GError **error);

/* The shape at `sigma`, with center 0.25 and width 0.2. */
double value_at(const WsShape *shape, double sigma);

/* The largest difference from `expected` between the walls. */
double distance_from(const WsShape *shape, double (*expected)(double));

/* The largest error of straight lines between 48 points, with center 0.5 and width 0.1. */
double error_on_default_grid(const WsShape *shape);
