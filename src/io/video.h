/* Playback, or the minimizer's replay, as MP4, WebM or GIF. */
#pragma once

#include "base/stop.h"
#include "plot/picture.h"

/* At speed 1, in a video as in the window. */
#define WS_SECONDS_A_RUN 6.0
#define WS_SECONDS_AN_ITERATE 1.1

typedef struct {
    /* For a replay: the solutions that lead up to the picture's. NULL plays time instead. */
    const GPtrArray *iterates;
    double speed;
    const WsStop *stop;
    /* If given, it is told the part done, from 0 to 1. */
    void (*progress)(double part, void *data);
    void *data;
} WsVideoOptions;

/* Fails unless ffmpeg is installed, and says how to get it. */
bool ws_video_check(GError **error);
/* Fails unless the name ends in .mp4, .webm or .gif. */
bool ws_video_check_name(const char *path, GError **error);

/* Blocks until the file is whole, on any thread. The picture has a solution, and is not of a study.
 * The format may round an odd side up. */
bool ws_video_save(const WsPicture *picture, const WsVideoOptions *options, const char *path,
                   GError **error);
