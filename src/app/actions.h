/* Each part of the window adds the actions that it serves, and keeps their states up to date.
 * docs/window.md lists them all. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

typedef enum {
    WS_ACTION_PLAIN,
    WS_ACTION_TOGGLE, /* it has a boolean state */
    WS_ACTION_TEXT,   /* it takes a string */
    WS_ACTION_CHOICE, /* it takes a string, and has one as its state */
} WsActionKind;

typedef struct {
    const char *name; /* NULL ends a table */
    GCallback run;    /* (owner, text); as with a signal, it may leave out the text */
    WsActionKind kind;
} WsAction;

/* The owner must live as long as the map. */
void ws_actions_add(GActionMap *map, const WsAction *table, void *owner);

void ws_action_enable(GActionMap *map, const char *name, bool enabled);
void ws_action_show_on(GActionMap *map, const char *name, bool on);
void ws_action_show_choice(GActionMap *map, const char *name, const char *choice);
