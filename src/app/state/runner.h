/* Keeps results in step with a document: it decides what the worker does, and holds what came back.
 */
#pragma once

#include "app/state/results.h"

typedef struct WsRunner WsRunner;

/* `changed` is called on the main context when the results have changed. */
WsRunner *ws_runner_new(void (*changed)(void *data), void *data);
/* Stops the work at once, and does not wait for it. */
void ws_runner_free(WsRunner *runner);

const WsResults *ws_runner_results(const WsRunner *runner);

/* Starts whatever the document still lacks. While `dragging`, that is only the direct solution. */
void ws_runner_follow(WsRunner *runner, const WsDocument *document, bool dragging);
/* Solves again, whatever is there already. */
void ws_runner_restart(WsRunner *runner, const WsDocument *document);
void ws_runner_stop(WsRunner *runner);
