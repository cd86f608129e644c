#include "io/video.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/output.h"
#include "io/encoder.h"
#include "plot/moment.h"

#include <math.h>

#define FRAMES_A_SECOND 25

typedef struct {
    WsPicture picture;
    const WsVideoOptions *options;
    const WsVideoFormat *format;
    int n_frames;
    double frames_a_second;
} Film;

bool ws_video_check(GError **error)
{
    g_autofree char *program = ws_encoder_find(error);

    return program != NULL;
}

bool ws_video_check_name(const char *path, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);

    if (!ws_video_format_find(path))
        g_set_error(error, WS_ERROR, WS_ERROR_INPUT,
                    _("The video “%s” has no known format. End its name in .mp4, .webm or .gif."),
                    name);
    return ws_video_format_find(path) != NULL;
}

static cairo_surface_t *render_frame(const Film *film, int frame, GError **error)
{
    const GPtrArray *iterates = film->options->iterates;
    const WsSolution *solution = film->picture.scene.solution;
    WsPicture picture = film->picture;

    if (iterates) {
        picture.scene.goal = solution;
        picture.scene.solution = frame < (int)iterates->len ? iterates->pdata[frame] : solution;
    } else {
        picture.scene.view.cursor = ws_last_cursor(solution) * frame / (film->n_frames - 1);
    }
    return ws_picture_render(&picture, CAIRO_FORMAT_RGB24, error);
}

static bool put_film(FILE *stream, const void *data, GError **error)
{
    const Film *film = data;
    const WsVideoOptions *options = film->options;
    const int samples = film->format->palette_frames, total = samples + film->n_frames;
    g_autoptr(WsEncoder) encoder =
        ws_encoder_new(film->format, film->picture.width, film->picture.height,
                       film->frames_a_second, options->stop, error);
    if (!encoder)
        return false;

    bool listening = true;
    for (int i = 0; i < total && listening && !ws_stop_requested(options->stop); i++) {
        cairo_surface_t *image = render_frame(
            film, i < samples ? i * (film->n_frames - 1) / (samples - 1) : i - samples, error);
        if (!image)
            return false;
        listening = ws_encoder_add(encoder, image);
        cairo_surface_destroy(image);
        if (options->progress)
            options->progress((double)i / total, options->data);
    }
    return ws_encoder_finish(encoder, stream, error);
}

bool ws_video_save(const WsPicture *picture, const WsVideoOptions *options, const char *path,
                   GError **error)
{
    g_return_val_if_fail(picture->scene.solution && options->speed > 0, false);

    if (!ws_video_check_name(path, error))
        return false;

    Film film = {*picture, options, ws_video_format_find(path),
                 MAX((int)lround(FRAMES_A_SECOND * WS_SECONDS_A_RUN / options->speed), 2),
                 FRAMES_A_SECOND};
    film.picture.width += picture->width % film.format->block;
    film.picture.height += picture->height % film.format->block;
    if (options->iterates) {
        film.n_frames = (int)options->iterates->len + 1;
        film.frames_a_second = options->speed / WS_SECONDS_AN_ITERATE;
    }
    return ws_output_write(path, put_film, &film, error);
}
