/* The texts of data/help/, which are built into the program. No GTK. */
#pragma once

#include "io/document.h"

typedef enum {
    WS_TEXTS_FIGURES,
    WS_TEXTS_SYMBOLS,
    WS_TEXTS_EXERCISES,
    WS_TEXTS_TOUR,
    WS_N_TEXTS
} WsTexts;

/* The names of a file's entries, in its order. */
GStrv ws_texts_entries(WsTexts texts);
/* Translated; NULL if the entry or its key is missing. */
char *ws_texts_get(WsTexts texts, const char *entry, const char *key);
/* The document that an entry's keys set up, starting from the published case on automatic Nτ. */
WsDocument *ws_texts_document(WsTexts texts, const char *entry, GError **error);
