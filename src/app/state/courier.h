/* A worker whose news arrives on the main context. */
#pragma once

#include "app/state/worker.h"

/* A wait of this length is one that the eye notices. */
#define WS_LAG_MS 250

typedef struct WsCourier WsCourier;

/* `deliver` gets at least one WsNews, oldest first, and may take what they hold. */
WsCourier *ws_courier_new(void (*deliver)(const GPtrArray *news, void *data), void *data);
/* Stops the work at once. The threads are joined in the background, while the default GApplication,
 * if there is one, is held. */
void ws_courier_free(WsCourier *courier);

/* As ws_worker_submit(). */
void ws_courier_submit(WsCourier *courier, WsJob *job);
