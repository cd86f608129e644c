/* The one error domain. Every message is translated and names the cause and the cure. */
#pragma once

#include <glib.h>

#define WS_ERROR (ws_error_quark())

typedef enum {
    WS_ERROR_FILE,      /* a file cannot be read or written */
    WS_ERROR_INPUT,     /* a value, formula, table or document makes no sense */
    WS_ERROR_LIMIT,     /* the work is too large, for the program or for the memory */
    WS_ERROR_UNTRUSTED, /* a study has no trustworthy solution to work from */
    WS_ERROR_STOPPED,   /* the caller asked to stop */
} WsError;

GQuark ws_error_quark(void);

void ws_set_stopped_error(GError **error);
