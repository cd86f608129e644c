#pragma once

#include <glib.h>

/* A user's text made fit to quote in a message: short, valid UTF-8, without control characters. */
char *ws_text_excerpt(const char *text, size_t length);
