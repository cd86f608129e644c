#include "io/encoder.h"

#include "base/error.h"
#include "base/i18n.h"

#include <gio/gio.h>
#include <glib/gstdio.h>

#define POLL_MICROSECONDS 10000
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
    {".mp4", TO_YUV, TAGS "-c:v libx264 -preset veryfast -crf 17 -movflags +faststart -f mp4", 2,
     0},
    {".webm", TO_YUV,
     TAGS "-c:v libvpx-vp9 -crf 24 -b:v 0 -deadline realtime -cpu-used 6 -row-mt 1 -f webm", 2, 0},
    {".gif", TO_PALETTE, "-f gif", 1, PALETTE_FRAMES},
};

struct WsEncoder {
    GSubprocess *process;
    char *folder, *film, *log;
    GError *failure;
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

static bool fail(const char *reason, GError **error)
{
    g_autofree char *valid = g_utf8_make_valid(reason, (gssize)strcspn(reason, "\n"));
    g_autofree char *start =
        g_utf8_substring(valid, 0, MIN(g_utf8_strlen(valid, -1), REASON_CHARACTERS));

    g_set_error(error, WS_ERROR, WS_ERROR_FILE,
                _("ffmpeg could not make the video (%s). Choose a smaller size or another format."),
                start);
    return false;
}

static GStrv list_arguments(const char *program, const WsVideoFormat *format, int width, int height,
                            double frames_a_second, const char *film)
{
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_autofree char *line = g_strdup_printf(
        "-nostdin -loglevel error -f rawvideo -pixel_format %s -video_size %dx%d -framerate %d/1000 -i pipe:0 -vf %s %s",
        G_BYTE_ORDER == G_LITTLE_ENDIAN ? "bgr0" : "0rgb", width, height,
        (int)(1000 * frames_a_second), format->filters, format->options);
    g_auto(GStrv) words = g_strsplit(line, " ", -1);
    g_autofree char *output = g_strconcat("file:", film, NULL);

    g_strv_builder_add(builder, program);
    g_strv_builder_addv(builder, (const char **)words);
    g_strv_builder_add(builder, output);
    return g_strv_builder_end(builder);
}

WsEncoder *ws_encoder_new(const WsVideoFormat *format, int width, int height,
                          double frames_a_second, GError **error)
{
    g_autofree char *program = ws_encoder_find(error);
    g_autoptr(WsEncoder) encoder = g_new0(WsEncoder, 1);
    g_autoptr(GError) failure = NULL;

    if (!program)
        return NULL;
    encoder->folder = g_dir_make_tmp("worldsheet-XXXXXX", &failure);
    if (encoder->folder) {
        encoder->film = g_build_filename(encoder->folder, "film", NULL);
        encoder->log = g_build_filename(encoder->folder, "log", NULL);

        g_auto(GStrv) arguments =
            list_arguments(program, format, width, height, frames_a_second, encoder->film);
        g_autoptr(GSubprocessLauncher) launcher = g_subprocess_launcher_new(
            G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_SILENCE);
        g_subprocess_launcher_set_stderr_file_path(launcher, encoder->log);
        encoder->process =
            g_subprocess_launcher_spawnv(launcher, (const char *const *)arguments, &failure);
    }
    if (failure) {
        fail(failure->message, error);
        return NULL;
    }
    return g_steal_pointer(&encoder);
}

void ws_encoder_free(WsEncoder *encoder)
{
    if (encoder->process) {
        g_subprocess_force_exit(encoder->process);
        g_subprocess_wait(encoder->process, NULL, NULL);
        g_object_unref(encoder->process);
    }
    char *const made[] = {encoder->film, encoder->log, encoder->folder};
    for (size_t i = 0; i < G_N_ELEMENTS(made); i++) {
        if (made[i])
            g_remove(made[i]);
        g_free(made[i]);
    }
    g_clear_error(&encoder->failure);
    g_free(encoder);
}

bool ws_encoder_add(WsEncoder *encoder, cairo_surface_t *frame)
{
    cairo_surface_flush(frame);
    return g_output_stream_write_all(
        g_subprocess_get_stdin_pipe(encoder->process), cairo_image_surface_get_data(frame),
        (size_t)cairo_image_surface_get_stride(frame) * cairo_image_surface_get_height(frame), NULL,
        NULL, &encoder->failure);
}

static void note_end(GObject *process G_GNUC_UNUSED, GAsyncResult *result G_GNUC_UNUSED,
                     void *ended)
{
    *(bool *)ended = true;
}

static void wait_or_stop(GSubprocess *process, const WsStop *stop)
{
    g_autoptr(GMainContext) context = g_main_context_new();
    bool ended = false;

    g_main_context_push_thread_default(context);
    g_subprocess_wait_async(process, NULL, note_end, &ended);
    while (!ended) {
        if (ws_stop_requested(stop))
            g_subprocess_force_exit(process);
        if (!g_main_context_iteration(context, FALSE))
            g_usleep(POLL_MICROSECONDS);
    }
    g_main_context_pop_thread_default(context);
}

bool ws_encoder_finish(WsEncoder *encoder, FILE *stream, const WsStop *stop, GError **error)
{
    GError **failure = &encoder->failure;
    g_autofree char *log = NULL;

    g_output_stream_close(g_subprocess_get_stdin_pipe(encoder->process), NULL, NULL);
    wait_or_stop(encoder->process, stop);
    if (ws_stop_requested(stop)) {
        ws_set_stopped_error(error);
        return false;
    }

    g_autoptr(GMappedFile) film =
        !*failure && g_subprocess_wait_check(encoder->process, NULL, failure)
            ? g_mapped_file_new(encoder->film, FALSE, failure)
            : NULL;
    if (film) {
        fwrite(g_mapped_file_get_contents(film), 1, g_mapped_file_get_length(film), stream);
        return true;
    }
    g_file_get_contents(encoder->log, &log, NULL, NULL);
    return fail(log && *log ? log : (*failure)->message, error);
}
