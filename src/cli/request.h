/* A command's flags, read and checked. */
#pragma once

#include "io/document.h"
#include "plot/picture.h"

typedef struct {
    const char *name;
    const char *summary; /* untranslated */
    WsView study;        /* or WS_VIEW_OVERVIEW for a single run */
} WsCommand;

typedef struct {
    WsDocument *document; /* the file or example, with the flags applied */
    WsPicture picture;    /* its size and theme */
    gboolean json;
    char *csv, *charge_csv, *image, *save;
} WsRequest;

/* `arguments` starts with the command. --help prints and exits. Warnings are printed. */
bool ws_request_read(WsRequest *request, const WsCommand *command, char **arguments,
                     GError **error);
void ws_request_clear(WsRequest *request);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsRequest, ws_request_clear)

/* How many of its outputs go to standard output. */
int ws_request_count_piped(const WsRequest *request);
