/* Shapes to start from. Each is about 1 high and zero at both walls. */
#pragma once

typedef struct {
    const char *name;
    const char *label;   /* untranslated */
    const char *formula; /* NULL for the paper's bump */
} WsReadyShape;

/* The paper's bump comes first. Ends with an entry whose name is NULL. */
extern const WsReadyShape ws_ready_shapes[];
