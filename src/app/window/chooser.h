/* The dialog for opening or saving a file. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

typedef struct {
    const char *title; /* translated */
    const char *kind;  /* of file, translated */
    /* Static, and ending in NULL. The first is added to a name that has none of them. */
    const char *const *suffixes;
    bool saving;
    const char *document; /* its path, which suggests the folder and the name; may be NULL */
    const char *name;     /* added to the suggested name; may be NULL */
    /* Not called if the user cancels, or the window goes. */
    void (*chosen)(void *owner, const char *path, int purpose);
    void *owner;
    int purpose; /* the caller's own */
} WsChooser;

void ws_chooser_show(GtkWindow *window, const WsChooser *request);

/* Whether the name ends in one of these, in any letter case. */
bool ws_has_suffix(const char *path, const char *const *suffixes);
