/* Pipes frames to ffmpeg, which writes a temporary file. */
#pragma once

#include "base/stop.h"

#include <cairo.h>
#include <glib.h>
#include <stdio.h>

typedef struct {
    const char *name, *options; /* ffmpeg's */
} WsCodec;

typedef struct {
    const char *suffix;
    const char *filters, *options; /* ffmpeg's */
    WsCodec codecs[3];             /* the best first; a NULL name follows the last */
    int block; /* each side is a multiple of this: yuv420p has one color for 2 × 2 pixels */
    /* So many frames from all over the film come first. They choose its colors, and are not shown.
     */
    int palette_frames;
} WsVideoFormat;

typedef struct WsEncoder WsEncoder;

/* By the name's suffix; NULL if there is none for it. */
const WsVideoFormat *ws_video_format_find(const char *path);
/* The path of ffmpeg, or NULL with a message that says how to get it. */
char *ws_encoder_find(GError **error);

WsEncoder *ws_encoder_new(const WsVideoFormat *format, int width, int height,
                          double frames_a_second, const WsStop *stop, GError **error);
/* Ends ffmpeg if it is still at work. */
void ws_encoder_free(WsEncoder *encoder);

/* Takes an RGB24 image of the encoder's size. Returns false on a stop or if ffmpeg has ended,
 * for which ws_encoder_finish() gives the reason. */
bool ws_encoder_add(WsEncoder *encoder, cairo_surface_t *frame);
/* Waits for ffmpeg, and copies its file to the stream. */
bool ws_encoder_finish(WsEncoder *encoder, FILE *stream, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsEncoder, ws_encoder_free)
