#pragma once

#include "io/document.h"

/* Warns of each given flag that has no effect on the document, and says what would give it one. */
void ws_warn_of_idle_flags(GHashTable *flags, const WsDocument *document);
