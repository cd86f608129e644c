/* The dialog for opening or saving a file, or choosing a folder. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

typedef enum {
    WS_CHOOSE_TO_OPEN,
    WS_CHOOSE_TO_SAVE,
    WS_CHOOSE_FOLDER, /* it needs no kind and no suffixes */
} WsChooserMode;

typedef struct {
    const char *title; /* translated */
    const char *kind;  /* of file, translated */
    /* Static, and ending in NULL. The first is added to a name that has none of them. */
    const char *const *suffixes;
    WsChooserMode mode;
    const char *document; /* its path, which suggests the folder and the name; may be NULL */
    const char *name;     /* added to the suggested name; may be NULL */
    /* Not called if the user cancels, or the window goes. */
    void (*chosen)(void *owner, const char *path, int purpose);
    void *owner;
    int purpose; /* the caller's own */
} WsChooser;

void ws_chooser_show(GtkWindow *window, const WsChooser *request);
/* The name that a request suggests, without a suffix. Both arguments may be NULL. */
char *ws_suggest_name(const char *document, const char *name);

/* Whether the name ends in one of these, in any letter case. */
bool ws_has_suffix(const char *path, const char *const *suffixes);
