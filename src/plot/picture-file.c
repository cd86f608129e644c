/* Pictures as PNG, SVG and PDF. */
#include "base/error.h"
#include "base/i18n.h"
#include "base/output.h"
#include "plot/picture.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <string.h>

#define POINTS_A_PIXEL 0.75

typedef enum {
    PNG,
    SVG,
    PDF,
    UNKNOWN
} Format;

typedef struct {
    const WsPicture *picture;
    Format format;
} Job;

static Format format_of(const char *path)
{
    static const char *const suffixes[] = {".png", ".svg", ".pdf"};
    const char *suffix = strrchr(path, '.');

    for (Format format = PNG; suffix && format < UNKNOWN; format++)
        if (g_ascii_strcasecmp(suffix, suffixes[format]) == 0)
            return format;
    return g_str_equal(path, "-") ? PNG : UNKNOWN;
}

bool ws_picture_check_name(const char *path, GError **error)
{
    g_autofree char *name = g_filename_display_name(path);

    if (format_of(path) == UNKNOWN)
        g_set_error(error, WS_ERROR, WS_ERROR_INPUT,
                    _("The image “%s” has no known format. End its name in .png, .svg or .pdf."),
                    name);
    return format_of(path) != UNKNOWN;
}

bool ws_picture_parse_size(WsPicture *picture, const char *text, GError **error)
{
    g_autoptr(GString) plain = g_string_new(text);
    g_string_replace(plain, "×", "x", 0);
    g_auto(GStrv) sides = g_strsplit_set(plain->str, "xX", 3);
    guint64 size[2] = {0};
    bool valid = g_strv_length(sides) == 2;

    for (int i = 0; valid && i < 2; i++)
        valid = g_ascii_string_to_unsigned(g_strstrip(sides[i]), 10, WS_SMALLEST_SIDE,
                                           WS_LARGEST_SIDE, &size[i], NULL);
    if (!valid) {
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("size must be WIDTHxHEIGHT, each a whole number from %d to %d, as in 1600x1000."),
            WS_SMALLEST_SIDE, WS_LARGEST_SIDE);
        return false;
    }
    picture->width = (int)size[0];
    picture->height = (int)size[1];
    return true;
}

static bool check(cairo_status_t status, GError **error)
{
    if (status != CAIRO_STATUS_SUCCESS)
        g_set_error(error, WS_ERROR, WS_ERROR_LIMIT,
                    _("The image could not be drawn: %s. Choose a smaller size."),
                    cairo_status_to_string(status));
    return status == CAIRO_STATUS_SUCCESS;
}

static bool draw(const WsPicture *picture, cairo_surface_t *surface, Format format, GError **error)
{
    cairo_t *cr = cairo_create(surface);

    if (format == PDF)
        cairo_scale(cr, POINTS_A_PIXEL, POINTS_A_PIXEL);
    if (cairo_status(cr) == CAIRO_STATUS_SUCCESS)
        ws_picture_draw(picture, cr, format != PNG);
    const cairo_status_t status = cairo_status(cr);
    cairo_destroy(cr);
    return check(status, error);
}

cairo_surface_t *ws_picture_render(const WsPicture *picture, cairo_format_t format, GError **error)
{
    cairo_surface_t *surface = cairo_image_surface_create(format, picture->width, picture->height);

    if (!draw(picture, surface, PNG, error))
        g_clear_pointer(&surface, cairo_surface_destroy);
    return surface;
}

/* The stream keeps its own error, which ws_output_write() reports. libpng is not told, because it
 * would leave by longjmp(). */
static cairo_status_t put_bytes(void *stream, const unsigned char *bytes, unsigned int length)
{
    fwrite(bytes, 1, length, stream);
    return CAIRO_STATUS_SUCCESS;
}

static bool put_picture(FILE *stream, const void *data, GError **error)
{
    const Job *job = data;
    const double width = job->picture->width, height = job->picture->height;
    cairo_surface_t *surface =
        job->format == PNG ? ws_picture_render(job->picture, CAIRO_FORMAT_RGB24, error)
        : job->format == SVG
            ? cairo_svg_surface_create_for_stream(put_bytes, stream, width, height)
            : cairo_pdf_surface_create_for_stream(put_bytes, stream, POINTS_A_PIXEL * width,
                                                  POINTS_A_PIXEL * height);
    if (!surface)
        return false;

    if (job->format == SVG)
        cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_PX);
    bool done = job->format == PNG
                    ? check(cairo_surface_write_to_png_stream(surface, put_bytes, stream), error)
                    : draw(job->picture, surface, job->format, error);
    cairo_surface_finish(surface);
    done = done && check(cairo_surface_status(surface), error);
    cairo_surface_destroy(surface);
    return done;
}

bool ws_picture_save(const WsPicture *picture, const char *path, GError **error)
{
    const Job job = {picture, format_of(path)};

    return ws_picture_check_name(path, error) && ws_output_write(path, put_picture, &job, error);
}
