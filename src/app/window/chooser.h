/* The dialog for opening or saving a file. */
#pragma once

#include "app/window/window.h"

typedef struct {
    const char *title; /* translated */
    const char *kind;  /* of file, translated */
    const char *const
        *suffixes; /* static, ending in NULL; the first is added to a name with none */
    bool saving;
    const char *name; /* added to the document's name as a suggestion; may be NULL */
    /* Not called if the user cancels. */
    void (*chosen)(WsWindow *window, const char *path, int purpose);
    int purpose; /* the caller's own */
} WsChooser;

void ws_chooser_show(WsWindow *window, const WsChooser *request);

/* Whether the name ends in one of these, in any letter case. */
bool ws_has_suffix(const char *path, const char *const *suffixes);
