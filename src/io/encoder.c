#include "io/encoder.h"

#include "base/error.h"
#include "base/i18n.h"
#include "io/child.h"

#include <glib/gstdio.h>

#define REASON_CHARACTERS 200

/* Players guess the color matrix unless they are told. */
#define TO_YUV "scale=out_color_matrix=bt709,format=yuv420p"
#define TAGS "-r 25 -colorspace bt709 -color_primaries bt709 -color_trc bt709 "

/* A palette made from every frame would hold them all in memory. */
#define PALETTE_FRAMES 8
#define SAMPLES G_STRINGIFY(PALETTE_FRAMES)
#define TO_PALETTE                                                                                 \
    "split[a][b];[a]trim=end_frame=" SAMPLES ",palettegen[p];[b]trim=start_frame=" SAMPLES         \
    ",setpts=PTS-STARTPTS[c];[c][p]paletteuse=dither=none"

static const WsVideoFormat formats[] = {
    {.suffix = ".mp4",
     .filters = TO_YUV,
     .options = TAGS "-movflags +faststart -f mp4",
     .codecs = {{.name = "libx264", .options = "-preset veryfast -crf 17 "},
                {.name = "libopenh264", .options = "-b:v 12M "}},
     .block = 2},
    {.suffix = ".webm",
     .filters = TO_YUV,
     .options = TAGS "-f webm",
     .codecs = {{.name = "libvpx-vp9",
                 .options = "-crf 24 -b:v 0 -deadline realtime -cpu-used 6 -row-mt 1 "}},
     .block = 2},
    {.suffix = ".gif",
     .filters = TO_PALETTE,
     .options = "-f gif",
     .codecs = {{.name = "gif", .options = ""}},
     .block = 1,
     .palette_frames = PALETTE_FRAMES},
};

struct WsEncoder {
    WsChild *ffmpeg;
    char *folder, *film;
};

const WsVideoFormat *ws_video_format_find(const char *path)
{
    const char *suffix = strrchr(path, '.');

    for (size_t i = 0; suffix && i < G_N_ELEMENTS(formats); i++)
        if (g_ascii_strcasecmp(suffix, formats[i].suffix) == 0)
            return &formats[i];
    return NULL;
}

char *ws_encoder_find(GError **error)
{
    char *program = g_find_program_in_path("ffmpeg");

    if (!program)
        g_set_error_literal(
            error, WS_ERROR, WS_ERROR_FILE,
            _("Videos need the program ffmpeg, which is not installed. On Debian and Ubuntu, run “sudo apt install ffmpeg”."));
    return program;
}

/* What ffmpeg said tells more than its exit status. It may be NULL. */
static bool fail(const WsChild *ffmpeg, const GError *failure, GError **error)
{
    if (g_error_matches(failure, WS_ERROR, WS_ERROR_STOPPED)) {
        ws_set_stopped_error(error);
        return false;
    }

    const char *reason =
        ffmpeg && *ws_child_output(ffmpeg) ? ws_child_output(ffmpeg) : failure->message;
    g_autofree char *valid = g_utf8_make_valid(reason, (gssize)strcspn(reason, "\n"));
    g_autofree char *start =
        g_utf8_substring(valid, 0, MIN(g_utf8_strlen(valid, -1), REASON_CHARACTERS));
    g_autofree char *folder = g_filename_display_name(g_get_tmp_dir());
    g_set_error(
        error, WS_ERROR, WS_ERROR_FILE,
        _("ffmpeg could not make the video (%s). Check that there is room in “%s”, or choose a smaller size or another format."),
        start, folder);
    return false;
}

/* Builds of ffmpeg differ: Fedora's has libopenh264 in place of libx264. */
static const WsCodec *choose_codec(const char *program, const WsVideoFormat *format,
                                   const WsStop *stop, GError **error)
{
    const char *arguments[] = {program, "-loglevel", "error", "-encoders", NULL};
    g_autoptr(GError) failure = NULL;
    g_autoptr(WsChild) ffmpeg = ws_child_new((char **)arguments, stop, &failure);

    if (!ffmpeg || !ws_child_finish(ffmpeg, &failure)) {
        fail(ffmpeg, failure, error);
        return NULL;
    }

    g_autoptr(GString) names = g_string_new(NULL);
    for (const WsCodec *codec = format->codecs; codec->name; codec++) {
        g_autofree char *line = g_strconcat("(?m)^ V\\S+ ", codec->name, " ", NULL);
        if (g_regex_match_simple(line, ws_child_output(ffmpeg), G_REGEX_RAW, 0))
            return codec;
        g_string_append_printf(names, "%s%s", names->len ? ", " : "", codec->name);
    }
    g_set_error(
        error, WS_ERROR, WS_ERROR_FILE,
        _("This ffmpeg has no encoder for %s (%s). Install a fuller build of it, or choose another format."),
        format->suffix, names->str);
    return NULL;
}

/* Without -xerror, ffmpeg exits with 0 when it cannot write. */
static GStrv list_arguments(const char *program, const WsVideoFormat *format, const WsCodec *codec,
                            int width, int height, double frames_a_second, const char *film)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_autofree char *line = g_strdup_printf(
        "-nostdin -xerror -loglevel error -f rawvideo -pixel_format %s -video_size %dx%d -framerate %d/1000 -i pipe:0 -vf %s -c:v %s %s%s",
        G_BYTE_ORDER == G_LITTLE_ENDIAN ? "bgr0" : "0rgb", width, height,
        (int)(1000 * frames_a_second), format->filters, codec->name, codec->options,
        format->options);
    g_auto(GStrv) words = g_strsplit(line, " ", -1);
    g_autofree char *output = g_strconcat("file:", film, NULL);

    g_strv_builder_add(builder, program);
    g_strv_builder_addv(builder, (const char **)words);
    g_strv_builder_add(builder, output);
    return g_strv_builder_end(builder);
}

WsEncoder *ws_encoder_new(const WsVideoFormat *format, int width, int height,
                          double frames_a_second, const WsStop *stop, GError **error)
{
    g_autofree char *program = ws_encoder_find(error);
    const WsCodec *codec = program ? choose_codec(program, format, stop, error) : NULL;
    g_autoptr(WsEncoder) encoder = g_new0(WsEncoder, 1);
    g_autoptr(GError) failure = NULL;

    if (!codec)
        return NULL;
    encoder->folder = g_dir_make_tmp("worldsheet-XXXXXX", &failure);
    if (encoder->folder) {
        encoder->film = g_build_filename(encoder->folder, "film", NULL);

        g_auto(GStrv) arguments =
            list_arguments(program, format, codec, width, height, frames_a_second, encoder->film);
        encoder->ffmpeg = ws_child_new(arguments, stop, &failure);
    }
    if (failure) {
        fail(NULL, failure, error);
        return NULL;
    }
    return g_steal_pointer(&encoder);
}

void ws_encoder_free(WsEncoder *encoder)
{
    g_clear_pointer(&encoder->ffmpeg, ws_child_free);
    char *const made[] = {encoder->film, encoder->folder};
    for (size_t i = 0; i < G_N_ELEMENTS(made); i++) {
        if (made[i])
            g_remove(made[i]);
        g_free(made[i]);
    }
    g_free(encoder);
}

bool ws_encoder_add(WsEncoder *encoder, cairo_surface_t *frame)
{
    cairo_surface_flush(frame);
    return ws_child_feed(encoder->ffmpeg, cairo_image_surface_get_data(frame),
                         (size_t)cairo_image_surface_get_stride(frame) *
                             cairo_image_surface_get_height(frame));
}

bool ws_encoder_finish(WsEncoder *encoder, FILE *stream, GError **error)
{
    g_autoptr(GError) failure = NULL;
    g_autoptr(GMappedFile) film = ws_child_finish(encoder->ffmpeg, &failure)
                                      ? g_mapped_file_new(encoder->film, FALSE, &failure)
                                      : NULL;

    if (!film)
        return fail(encoder->ffmpeg, failure, error);
    fwrite(g_mapped_file_get_contents(film), 1, g_mapped_file_get_length(film), stream);
    return true;
}
