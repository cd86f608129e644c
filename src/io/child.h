/* Another program, which is fed through a pipe. No wait for it outlasts a request to stop. */
#pragma once

#include "base/stop.h"

#include <glib.h>

typedef struct WsChild WsChild;

/* `arguments` starts with the program's path. `stop` may be NULL, and must outlive the child. */
WsChild *ws_child_new(char **arguments, const WsStop *stop, GError **error);
/* Ends the program if it is still at work. */
void ws_child_free(WsChild *child);

/* Returns false if the program no longer reads, or on a stop. */
bool ws_child_feed(WsChild *child, const void *bytes, size_t count);
/* Ends its input, and waits. Fails unless it took all that it was fed, and exits with 0. */
bool ws_child_finish(WsChild *child, GError **error);
/* The start of what it has written to standard output and standard error. */
const char *ws_child_output(const WsChild *child);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsChild, ws_child_free)
