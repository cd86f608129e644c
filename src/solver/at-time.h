/* A solution at one physical time. Each point of the mesh reaches it at a τ of its own, between two
 * slices. Polynomials in τ through order + 2 slices find that place, and the values there. */
#pragma once

#include "solver/solution.h"

/* The latest time that every point reaches on the slices that can be trusted. */
double ws_solution_last_time(const WsSolution *solution);
/* Whether a time lies from 0 to that, but for round-off. */
bool ws_solution_reaches(const WsSolution *solution, double t);

/* The row, whole or not, at which a point reaches a time. */
double ws_solution_row_at(const WsSolution *solution, double t, int point);
/* ws_solution_value() at such a row. */
double ws_solution_value_between(const WsSolution *solution, WsField field, bool raw, double row,
                                 int point);
