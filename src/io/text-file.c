#include "io/text-file.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/system.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    CHUNK_SIZE = 65536,
    SNIFF_SIZE = 4096,
    SPARE_MEMORY = 4 << 20, /* for the small things that follow a large one */
    DOS_END_OF_FILE = 0x1a,
};

static bool is_standard_input(const char *path)
{
    return g_str_equal(path, "-");
}

char *ws_file_display_name(const char *path)
{
    return is_standard_input(path) ? g_strdup(_("standard input")) : g_filename_display_name(path);
}

static void set_read_error(const char *path, int code, GError **error)
{
    g_autofree char *name = ws_file_display_name(path);

    if (code == EISDIR)
        g_set_error(error, WS_ERROR, WS_ERROR_FILE,
                    _("“%s” is a folder, not a file. Choose a file inside it."), name);
    else if (code == ENOENT || code == ENOTDIR)
        g_set_error(error, WS_ERROR, WS_ERROR_FILE,
                    _("The file “%s” does not exist. Check its name and its folder."), name);
    else if (code == EACCES)
        g_set_error(error, WS_ERROR, WS_ERROR_FILE,
                    _("You have no permission to read “%s”. Change its permissions or use a copy."),
                    name);
    else
        g_set_error(error, WS_ERROR, WS_ERROR_FILE,
                    _("Cannot read “%s”: %s. Check the file and its drive."), name,
                    g_strerror(code));
}

static void set_size_error(const char *path, size_t limit, GError **error)
{
    g_autofree char *name = ws_file_display_name(path);
    g_autofree char *size = g_format_size(limit);

    g_set_error(
        error, WS_ERROR, WS_ERROR_LIMIT,
        _("“%s” is larger than the limit of %s. Check that it is the right file, or make it smaller."),
        name, size);
}

bool ws_file_check_memory(size_t bytes, GError **error)
{
    if (ws_system_has_memory(bytes + SPARE_MEMORY))
        return true;
    g_set_error_literal(
        error, WS_ERROR, WS_ERROR_LIMIT,
        _("There is not enough memory to read the file. Make it smaller, or raise the limit on memory."));
    return false;
}

static GBytes *read_descriptor(int descriptor, const char *path, size_t limit, GError **error)
{
    struct stat status;
    if (fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) &&
        (guint64)status.st_size > limit) {
        set_size_error(path, limit, error);
        return NULL;
    }

    g_autoptr(GString) contents = g_string_new(NULL);
    char chunk[CHUNK_SIZE];
    for (ssize_t count; (count = read(descriptor, chunk, CHUNK_SIZE)) != 0;) {
        if (count < 0 && errno == EINTR)
            continue;
        if (count < 0) {
            set_read_error(path, errno, error);
            return NULL;
        }
        if ((size_t)count > limit - contents->len) {
            set_size_error(path, limit, error);
            return NULL;
        }
        if (contents->len + count >= contents->allocated_len &&
            !ws_file_check_memory(2 * contents->allocated_len, error))
            return NULL;
        g_string_append_len(contents, chunk, count);
    }
    return g_string_free_to_bytes(g_steal_pointer(&contents));
}

GBytes *ws_file_read(const char *path, size_t limit, GError **error)
{
    if (is_standard_input(path))
        return read_descriptor(STDIN_FILENO, path, limit, error);

    const int descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NOCTTY);
    if (descriptor < 0) {
        set_read_error(path, errno, error);
        return NULL;
    }
    GBytes *contents = read_descriptor(descriptor, path, limit, error);
    close(descriptor);
    return contents;
}

static bool starts_with(const char *bytes, size_t length, const char *mark, size_t mark_length)
{
    return length >= mark_length && memcmp(bytes, mark, mark_length) == 0;
}

/* NULL for an encoding of single bytes. */
static const char *find_wide_encoding(const char *bytes, size_t length)
{
    if (starts_with(bytes, length, "\xff\xfe\0\0", 4))
        return "UTF-32LE";
    if (starts_with(bytes, length, "\0\0\xfe\xff", 4))
        return "UTF-32BE";
    if (starts_with(bytes, length, "\xff\xfe", 2))
        return "UTF-16LE";
    if (starts_with(bytes, length, "\xfe\xff", 2))
        return "UTF-16BE";

    /* Without a mark, UTF-16 shows in the zero that goes with each ASCII character. */
    const size_t pairs = MIN(length, SNIFF_SIZE) / 2;
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < 2 * pairs; i++)
        zeros[i % 2] += bytes[i] == '\0';
    if (MAX(zeros[0], zeros[1]) <= pairs / 4 || MIN(zeros[0], zeros[1]) > pairs / 16)
        return NULL;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

static bool looks_binary(const char *bytes, size_t length)
{
    const size_t sniffed = MIN(length, SNIFF_SIZE);
    size_t controls = 0;

    for (size_t i = 0; i < sniffed; i++)
        controls += g_ascii_iscntrl(bytes[i]) && !g_ascii_isspace(bytes[i]);
    return memchr(bytes, '\0', length) || starts_with(bytes, length, "%PDF-", 5) ||
           (controls > 1 + sniffed / 20 && !g_utf8_validate_len(bytes, length, NULL));
}

static char *convert_to_utf8(const char *bytes, size_t length)
{
    const char *wide = find_wide_encoding(bytes, length);
    if (wide) {
        size_t written = 0;
        g_autofree char *text = g_convert(bytes, length, "UTF-8", wide, NULL, &written, NULL);
        return text && g_utf8_validate_len(text, written, NULL) ? g_steal_pointer(&text) : NULL;
    }

    if (looks_binary(bytes, length))
        return NULL;
    if (g_utf8_validate_len(bytes, length, NULL))
        return g_strndup(bytes, length);
    if (starts_with(bytes, length, "\xef\xbb\xbf", 3))
        return g_utf8_make_valid(bytes, length);

    /* Windows-1252 leaves five bytes undefined, which other code pages use; Latin-1 takes all. */
    char *text = g_convert(bytes, length, "UTF-8", "WINDOWS-1252", NULL, NULL, NULL);
    return text ? text : g_convert(bytes, length, "UTF-8", "ISO-8859-1", NULL, NULL, NULL);
}

static void normalize_in_place(char *text)
{
    static const char byte_order_mark[] = "\xef\xbb\xbf";
    const char *from = text;
    char *to = text;

    while (strncmp(from, byte_order_mark, strlen(byte_order_mark)) == 0)
        from += strlen(byte_order_mark);
    for (; *from && !(from[0] == DOS_END_OF_FILE && from[1] == '\0'); from++)
        if (from[0] != '\r' || from[1] != '\n')
            *to++ = *from == '\r' ? '\n' : *from;
    *to = '\0';
}

#define WORKBOOK                                                                                   \
    N_("The file is a workbook or an archive, such as .xlsx, .ods or .zip, and not plain text. Save a table as CSV, or unpack the archive.")
#define MATLAB                                                                                     \
    N_("The file is a MATLAB workspace (.mat), and not plain text. Save σ and φ as a table: save -ascii -double shape.txt NAME.")

/* Known by how they start. */
static const struct {
    const char *mark, *message;
} binary_formats[] = {
    {"PK\3\4", WORKBOOK},
    {"\xd0\xcf\x11\xe0", WORKBOOK},
    {"\x93NUMPY",
     N_("The file is a NumPy array (.npy), and not plain text. Save it as a table: numpy.savetxt(\"shape.txt\", numpy.load(FILE)).")},
    {"MATLAB 5.0 MAT-file", MATLAB},
    {"MATLAB 7.3 MAT-file", MATLAB},
    {"Octave-1-", MATLAB},
    {"\x1f\x8b",
     N_("The file is compressed with gzip (.gz), and not plain text. Unpack it with gunzip.")},
};

bool ws_starts_like_netcdf(const char *bytes, size_t length)
{
    static const char *const marks[] = {"CDF\1", "CDF\2", "CDF\5", "\x89HDF"};

    for (size_t i = 0; i < G_N_ELEMENTS(marks); i++)
        if (starts_with(bytes, length, marks[i], strlen(marks[i])))
            return true;
    return false;
}

/* Translated, or NULL. */
static const char *describe_binary_format(const char *bytes, size_t length)
{
    for (size_t i = 0; i < G_N_ELEMENTS(binary_formats); i++)
        if (starts_with(bytes, length, binary_formats[i].mark, strlen(binary_formats[i].mark)))
            return _(binary_formats[i].message);
    return ws_starts_like_netcdf(bytes, length)
               ? _("The file is NetCDF or HDF5, and not plain text. If Worldsheet wrote it, open it by its name, as a document. For a shape, save σ and φ as CSV, as with to_dataframe().to_csv() in xarray.")
               : NULL;
}

/* A crash while writing can leave zero bytes after good text. */
static void set_binary_error(const char *bytes, size_t length, GError **error)
{
    const char *zero = memchr(bytes, '\0', length);
    int line = 1;

    g_set_error_literal(
        error, WS_ERROR, WS_ERROR_INPUT,
        _("The file holds binary or damaged data, not plain text. Check that it is the right file, or save it again as UTF-8 text."));
    if (!zero || find_wide_encoding(bytes, length) || looks_binary(bytes, zero - bytes))
        return;
    for (const char *at = bytes; at < zero; at++)
        line += *at == '\n' || (*at == '\r' && at[1] != '\n');
    g_prefix_error(error, _("Line %d holds a zero byte (NUL). "), line);
}

char *ws_text_decode(const char *bytes, size_t length, GError **error)
{
    if (length == 0)
        return g_strdup("");

    const char *format = describe_binary_format(bytes, length);
    if (format) {
        g_set_error_literal(error, WS_ERROR, WS_ERROR_INPUT, format);
        return NULL;
    }

    /* Converting doubles its buffer until the text fits, at up to three bytes for one. */
    if (!ws_file_check_memory((g_utf8_validate_len(bytes, length, NULL) ? 1 : 4) * length, error))
        return NULL;
    char *text = convert_to_utf8(bytes, length);
    if (!text) {
        set_binary_error(bytes, length, error);
        return NULL;
    }
    normalize_in_place(text);
    return text;
}
