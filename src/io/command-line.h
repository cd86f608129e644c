/* A document as a line for the shell. */
#pragma once

#include "io/document.h"

/* The worldsheet-cli command that computes what a view shows, such as "solve" or "sweep". */
const char *ws_command_for_view(WsView view);

/* The worldsheet-cli line, quoted for a POSIX shell, that makes this result and its view again. */
char *ws_command_line(const WsDocument *document);
