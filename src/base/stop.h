/* A flag by which one thread asks long work on another to stop. NULL means "never". */
#pragma once

#include <stdatomic.h>
#include <stdbool.h>

typedef struct {
    atomic_bool requested;
} WsStop;

static inline void ws_stop_set(WsStop *stop, bool requested)
{
    atomic_store(&stop->requested, requested);
}

static inline bool ws_stop_requested(const WsStop *stop)
{
    return stop && atomic_load(&((WsStop *)stop)->requested);
}
