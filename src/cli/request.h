/* A command's flags, read and checked. */
#pragma once

#include "io/document.h"
#include "plot/picture.h"

typedef struct {
    const char *name;
    const char *summary; /* untranslated */
    WsView study;        /* or WS_VIEW_OVERVIEW for a single run */
} WsCommand;

typedef enum {
    WS_OUTPUT_CSV,
    WS_OUTPUT_CHARGE_CSV,
    WS_OUTPUT_FIELDS,
    WS_OUTPUT_PROBE_CSV,
    WS_OUTPUT_IMAGE,
    WS_OUTPUT_VIDEO,
    WS_OUTPUT_DOCUMENT,
    WS_N_OUTPUTS
} WsOutput;

typedef struct {
    WsDocument *document;      /* the file or example, with the flags applied */
    WsParameters opened;       /* its parameters before that */
    WsPicture picture;         /* its size and theme */
    char *paths[WS_N_OUTPUTS]; /* NULL where not asked for */
    GArray *times;             /* of the fields; NULL for all slices */
    char *table_reading;       /* how --profile was read, or NULL */
    bool json;
    bool has_opened; /* a file or example, rather than the defaults */
    bool estimates;
    bool replay;
    double speed; /* of the video */
} WsRequest;

/* `arguments` starts with the command. --help prints and exits. Warnings are printed. On failure
 * the request holds what had been read. */
bool ws_request_read(WsRequest *request, const WsCommand *command, char **arguments,
                     GError **error);
void ws_request_clear(WsRequest *request);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsRequest, ws_request_clear)

/* Whether standard output is free for it. */
bool ws_request_wants_summary(const WsRequest *request);
