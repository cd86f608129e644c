/* What comes back at the next start, kept in GSettings. Without its schema, the program still runs,
 * and remembers nothing. */
#pragma once

#include "app/state/draft.h"

typedef struct {
    char size[32]; /* WIDTHxHEIGHT */
    bool dark;
} WsImagePreferences;

typedef struct {
    int width, height;
    bool maximized, sidebar;
    char color_scheme[16]; /* "system", "light" or "dark" */
    WsImagePreferences image;
} WsPreferences;

WsPreferences ws_preferences_load(void);
/* The work that was last open, if it is wanted and can be read; otherwise the first start's. */
WsDraft ws_preferences_load_draft(bool wanted);
void ws_preferences_save(const WsPreferences *preferences, const WsDocument *document,
                         const char *path);

/* The published case, with Nτ on automatic. */
WsDocument *ws_first_document(void);
