/* What the command line says on standard error, and how it ends. */
#pragma once

#include "base/stop.h"

#include <glib.h>

typedef enum {
    WS_EXIT_OK = 0,
    WS_EXIT_FILE = 1,
    WS_EXIT_INPUT = 2,
    WS_EXIT_UNTRUSTED = 3,
} WsExit;

void ws_console_say(const char *message);
/* Each warning is said once. */
void ws_console_warn(const char *message);
/* Says the error, and returns the exit status for it. */
WsExit ws_console_fail(const GError *error);
/* All that those two have said, for the JSON. Each list ends with NULL, and lasts until the next is
 * said. */
const char *const *ws_console_warnings(void);
const char *const *ws_console_errors(void);

/* Shows a bar on a terminal, once work has taken long enough to need one. `task` is translated. */
void ws_console_progress(double part, const char *task);
void ws_console_end_progress(void);

/* Between these, Ctrl+C only raises the flag, so that work can clear up after itself. The program
 * then ends at the release. */
const WsStop *ws_console_catch_interrupts(void);
void ws_console_release_interrupts(void);
