/* The flags of a command, from the tables of settings. */
#pragma once

#include "cli/request.h"

/* Takes the flags out of `arguments`, and returns their texts by name, in UTF-8 but for file names.
 * A switch has the text "true" or "false". */
GHashTable *ws_flags_parse(const WsCommand *command, GStrv *arguments, GError **error);
