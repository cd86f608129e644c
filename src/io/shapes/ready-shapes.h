/* Shapes to start from. Each is about 1 high and zero at the walls. */
#pragma once

#include "solver/parameters.h"

typedef struct {
    const char *name;
    const char *label;               /* untranslated */
    const char *formula, *for_plane; /* of a string and a membrane; NULL for the paper's bump */
} WsReadyShape;

/* The paper's bump comes first. Ends with an entry whose name is NULL. */
extern const WsReadyShape ws_ready_shapes[];

static inline const char *ws_ready_formula(const WsReadyShape *ready,
                                           const WsParameters *parameters)
{
    return parameters->dimensions == 2 ? ready->for_plane : ready->formula;
}
