/* What is doubtful in a run, whatever its verdict: its shape, its drive, its mesh and its fall. */
#pragma once

#include "solver/solution.h"

/* Translated sentences; never NULL. */
GStrv ws_find_warnings(const WsSolution *solution);
