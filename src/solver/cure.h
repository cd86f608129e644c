/* A change of parameters that helps a run, for a button to make. */
#pragma once

#include "solver/parameters.h"

typedef struct {
    const char *label; /* untranslated; NULL if nothing is known to help */
    struct {
        const char *name; /* in ws_parameter_table; NULL if the entry is unused */
        double value;
    } changes[3];
} WsCure;

void ws_cure_apply(const WsCure *cure, WsParameters *parameters);

/* These leave the τ points to the program. The last three are none if the parameters have that
 * already, or cannot have it. */
WsCure ws_cure_by_points(int n_sigma);
WsCure ws_cure_by_no_damping(void);
WsCure ws_cure_by_both_maps(const WsParameters *parameters);
WsCure ws_cure_by_following(const WsParameters *parameters);
WsCure ws_cure_by_damping(const WsParameters *parameters);
