/* One export, with its own snapshot of the scene, so that it can run on any thread. */
#pragma once

#include "io/document.h"
#include "plot/picture.h"

typedef enum {
    WS_EXPORT_IMAGE,
    WS_EXPORT_FRAMES, /* the path "wave" gives wave-0001.png and so on */
    WS_EXPORT_VIDEO,
    WS_EXPORT_FIELDS, /* in the format of the name */
    WS_EXPORT_MOMENT, /* the fields at the time cursor, as CSV */
    WS_EXPORT_CHARGE,
    WS_EXPORT_PROBES,
    WS_EXPORT_STUDY,
    WS_EXPORT_PIXELS, /* into `image`, for the clipboard */
} WsExportKind;

typedef struct {
    WsExportKind kind;
    WsPicture picture;
    char *path;           /* after frames, that of the last */
    GPtrArray *iterates;  /* owned; with these, the video is of the replay */
    WsDocument *document; /* owned; for fields, that of the scene's solution */
    double speed;
    WsStop stop;
    atomic_int percent;
    cairo_surface_t *image;
    GError *error;
} WsExportJob;

/* Copies the picture, with its scene and title. */
WsExportJob *ws_export_job_new(WsExportKind kind, const WsPicture *picture, const char *path);
void ws_export_job_free(WsExportJob *job);
void ws_export_job_run(WsExportJob *job);
