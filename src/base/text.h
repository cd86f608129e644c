/* Quoting and matching a user's text. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* A user's text made fit to quote in a message: short, valid UTF-8, without control characters. */
char *ws_text_excerpt(const char *text, size_t length);

/* A regular expression for static storage, compiled when it is first used. */
typedef struct {
    const char *source;
    GRegexCompileFlags flags;
    GRegex *compiled;
} WsPattern;

/* A negative `length` is all of the text. `parts` may be NULL. */
bool ws_pattern_match(WsPattern *pattern, const char *text, gssize length, GMatchInfo **parts);
