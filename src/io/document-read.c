/* Reads documents, also as people edit them: a key may stand in any group and any letter case. */
#include "base/error.h"
#include "base/i18n.h"
#include "io/document-file.h"
#include "io/document-keys.h"
#include "io/fields/netcdf-read.h"
#include "io/shapes/table.h"
#include "io/text-file.h"

#include <string.h>

#define LARGEST_DOCUMENT 2000000
#define MOST_WARNINGS 10
#define MOST_LINES 20000
#define LONGEST_COMMAND 8

typedef struct {
    GPtrArray *keys, *values; /* in the order of the file */
    GPtrArray *warnings;
} Entries;

static void entries_clear(Entries *entries)
{
    g_ptr_array_unref(entries->keys);
    g_ptr_array_unref(entries->values);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Entries, entries_clear)

static void warn(const Entries *entries, char *warning)
{
    if (warning && entries->warnings && entries->warnings->len < MOST_WARNINGS)
        g_ptr_array_add(entries->warnings, warning);
    else
        g_free(warning);
}

static const char *find_value(const Entries *entries, const char *key)
{
    guint index = 0;

    return g_ptr_array_find_with_equal_func(entries->keys, key, g_str_equal, &index)
               ? entries->values->pdata[index]
               : NULL;
}

static bool check_format(const char *text, GError **error)
{
    static const WsSetting format = {"format", .kind = WS_SETTING_INTEGER, .minimum = 1,
                                     .maximum = WS_DOCUMENT_FORMAT};
    double version = 0;

    if (text && ws_number_parse(text, &version) && version >= WS_DOCUMENT_FORMAT + 1) {
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("This document has format %s, from a later version of Worldsheet. This version reads up to format %d: update it to open the document."),
            ws_number_exact(version).text, WS_DOCUMENT_FORMAT);
        return false;
    }
    return !text || ws_setting_parse(&format, &(int){0}, text, error);
}

/* Whether the backslashes are a person's, as in TeX or a path, and not escapes. The program writes
 * \s and \t only at the start of a value. */
static bool is_verbatim(const char *value)
{
    static WsPattern tex = {
        "^.((sigma|sinh?|sqrt|sum|tau|theta|tanh?|tilde|text|rho|nabla|neq)(?![a-z])|nu[$})])",
        .flags = G_REGEX_RAW};
    const size_t leading = strspn(value, "\\stnr");

    for (const char *c = strchr(value, '\\'); c; c = strchr(c + 2, '\\')) {
        const bool is_leading = c < value + leading;
        if (c[1] == '\0' || !strchr("sntr\\", c[1]) ||
            (!is_leading && strchr("str", c[1]) && g_ascii_islower(c[2])) ||
            ws_pattern_match(&tex, c, (gssize)strnlen(c, LONGEST_COMMAND), NULL))
            return true;
    }
    return false;
}

/* Even among a person's backslashes, a \n that starts no word ends a line. */
static char *unescape(const char *value)
{
    const bool verbatim = is_verbatim(value);
    GString *text = g_string_new(NULL);

    for (const char *c = value; *c; c++) {
        const bool escapes = *c == '\\' && (!verbatim || (c[1] == 'n' && !g_ascii_islower(c[2])));
        if (escapes)
            c++;
        g_string_append_c(text, escapes ? " \n\t\r\\"[strcspn("sntr", (char[]){*c, '\0'})] : *c);
    }
    return g_string_free(text, FALSE);
}

/* Outside a title or note, a remark may follow the value, and quotes may surround it. */
static char *read_value(const char *key, char *text)
{
    if (g_str_equal(key, "title") || g_str_equal(key, "note"))
        return unescape(text);

    char *remark = text + strcspn(text, g_str_equal(key, "controls") ? "#" : "#;");
    if (*remark) {
        *remark = '\0';
        g_strchomp(text);
    }
    const size_t length = strlen(text);
    if (length >= 2 && strchr("\"'", *text) && text[length - 1] == *text) {
        text[length - 1] = '\0';
        text++;
    }
    return unescape(text);
}

/* Takes a blank line, a comment, a group or an entry. */
static bool read_line(Entries *entries, const char *line)
{
    static WsPattern group_end = {.source = "\\]\\s*([#;].*)?$", .flags = G_REGEX_RAW};

    if (*line == '\0' || *line == '#' || *line == ';')
        return true;
    if (*line == '[')
        return ws_pattern_match(&group_end, line, -1, NULL);

    g_auto(GStrv) sides = g_strsplit(line, "=", 2);
    if (!sides[1] || *g_strstrip(sides[0]) == '\0')
        return false;
    char *key = g_strdelimit(g_ascii_strdown(sides[0], -1), "_ ", '-');
    /* A format at its end hides the key from earlier readers, which would refuse the value. */
    char *suffix = strrchr(key, '-');
    if (suffix && suffix[1] >= '2' && suffix[1] <= '0' + WS_DOCUMENT_FORMAT && !suffix[2])
        *suffix = '\0';
    g_ptr_array_add(entries->keys, key);
    g_ptr_array_add(entries->values, read_value(key, g_strchug(sides[1])));
    return true;
}

static void report_damage(const Entries *entries, const char *text, const char *line, int number,
                          GError **error)
{
    g_autoptr(WsTable) table =
        entries->keys->len == 0 ? ws_table_new(text, strlen(text), NULL) : NULL;
    g_autofree char *excerpt = ws_text_excerpt(line, strlen(line));

    if (table && ws_table_n_rows(table) > 1)
        g_set_error_literal(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("This is a table, not a document. Import it as the initial shape, or give it to --profile."));
    else if (check_format(find_value(entries, "format"), error))
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("The document is damaged at line %d, “%s”. Each line must be a [group], a key=value or a # comment."),
            number, excerpt);
}

/* GKeyFile names no line in its errors, and drops a repeated key without a word. */
static bool read_entries(Entries *entries, const char *text, GError **error)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", MOST_LINES + 1);

    for (int i = 0; lines[i]; i++)
        if (i == MOST_LINES || !read_line(entries, g_strchug(lines[i]))) {
            report_damage(entries, text, lines[i], i + 1, error);
            return false;
        }
    return true;
}

static bool is_unused_shape(const char *key, const char *value)
{
    return (g_str_equal(key, "formula") || g_str_equal(key, "profile")) &&
           value[strspn(value, " \t")] == '\0';
}

static bool apply_entries(const Entries *entries, WsDocument *document, GError **error)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);

    for (guint i = 0; i < entries->keys->len; i++) {
        const char *key = entries->keys->pdata[i], *value = entries->values->pdata[i];
        const bool is_format = g_str_equal(key, "format");
        if (!is_format && !ws_document_has_key(key)) {
            g_autofree char *excerpt = ws_text_excerpt(key, strlen(key));
            warn(entries,
                 g_strdup_printf(_("The key “%s” is unknown, and was ignored. Check its spelling."),
                                 excerpt));
        } else if (!is_unused_shape(key, value)) {
            if (!g_hash_table_add(seen, (char *)key))
                warn(entries,
                     g_strdup_printf(_("The key “%s” is given twice. The last one counts."), key));
            if (g_str_equal(key, "controls"))
                warn(entries, ws_document_set_controls(document, value));
            else if (is_format ? !check_format(value, error)
                               : !ws_document_set_key(document, key, value, error))
                return false;
        }
    }

    const char *problem =
        g_hash_table_size(seen) == 0
            ? _("This is not a Worldsheet document: it has none of the keys. Choose a file that Worldsheet saved.")
        : g_hash_table_contains(seen, "formula") && g_hash_table_contains(seen, "profile")
            ? _("The document has both a formula and a profile. Remove one of them.")
            : NULL;
    if (problem)
        g_set_error_literal(error, WS_ERROR, WS_ERROR_INPUT, problem);
    return !problem;
}

WsDocument *ws_document_parse(const char *bytes, size_t length, GPtrArray *warnings, GError **error)
{
    g_autofree char *text = ws_text_decode(bytes, length, error);
    g_auto(Entries) entries = {g_ptr_array_new_with_free_func(g_free),
                               g_ptr_array_new_with_free_func(g_free), warnings};
    g_autoptr(WsDocument) document = ws_document_new();

    if (!text || !read_entries(&entries, text, error) ||
        !check_format(find_value(&entries, "format"), error) ||
        !apply_entries(&entries, document, error))
        return NULL;
    if (!g_utf8_validate_len(bytes, length, NULL) && !memchr(bytes, '\0', length))
        warn(
            &entries,
            g_strdup(_(
                "The document is not UTF-8, so its title and note may be garbled. Save it as UTF-8.")));
    return g_steal_pointer(&document);
}

WsDocument *ws_document_load(const char *path, GPtrArray *warnings, GError **error)
{
    g_autoptr(GBytes) bytes = ws_file_is_netcdf(path)
                                  ? ws_netcdf_read_document(path, LARGEST_DOCUMENT, error)
                                  : ws_file_read(path, LARGEST_DOCUMENT, error);
    if (!bytes)
        return NULL;

    size_t length = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    WsDocument *document = ws_document_parse(data ? data : "", length, warnings, error);
    if (!document) {
        g_autofree char *name = ws_file_display_name(path);
        g_prefix_error(error, "%s: ", name);
    }
    return document;
}
