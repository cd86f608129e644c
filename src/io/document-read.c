/* Reads documents, also as people edit them: a key may stand in any group and any letter case. */
#include "base/error.h"
#include "base/i18n.h"
#include "io/document-file.h"
#include "io/document-keys.h"
#include "io/text-file.h"

#include <string.h>

#define LARGEST_DOCUMENT 2000000
#define MOST_WARNINGS 10
#define MOST_LINES 20000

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
    if (entries->warnings && entries->warnings->len < MOST_WARNINGS)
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

/* In a value with other backslashes, such as a note with TeX, they all stand for themselves. */
static bool has_only_escapes(const char *value)
{
    for (const char *c = strchr(value, '\\'); c; c = strchr(c + 2, '\\'))
        if (c[1] == '\0' || !strchr("sntr\\", c[1]))
            return false;
    return true;
}

/* Adds the entry of a line that is neither blank, a comment nor a group. */
static bool add_entry(Entries *entries, const char *line)
{
    g_autofree char *text = g_strconcat("[line]\n", line, NULL);
    g_autoptr(GKeyFile) file = g_key_file_new();

    if (!g_key_file_load_from_data(file, text, -1, G_KEY_FILE_KEEP_TRANSLATIONS, NULL))
        return false;
    g_auto(GStrv) keys = g_key_file_get_keys(file, "line", NULL, NULL);
    if (!keys[0])
        return false;

    g_autofree char *raw = g_key_file_get_value(file, "line", keys[0], NULL);
    g_ptr_array_add(entries->values, has_only_escapes(raw)
                                         ? g_key_file_get_string(file, "line", keys[0], NULL)
                                         : g_steal_pointer(&raw));
    g_ptr_array_add(entries->keys, g_strdelimit(g_ascii_strdown(keys[0], -1), "_ ", '-'));
    return true;
}

/* GKeyFile reads one line at a time here, because it names no line in its errors, and because it
 * drops a repeated key without a word. */
static bool read_entries(Entries *entries, const char *text, GError **error)
{
    g_auto(GStrv) lines = g_strsplit(text, "\n", MOST_LINES + 1);

    for (int i = 0; lines[i]; i++) {
        const char *line = g_strchug(lines[i]);
        if (i < MOST_LINES && (*line == '\0' || *line == '#' || *line == ';' ||
                               (*line == '[' ? g_str_has_suffix(g_strchomp(lines[i]), "]")
                                             : add_entry(entries, line))))
            continue;

        g_autofree char *excerpt = ws_text_excerpt(line, strlen(line));
        if (check_format(find_value(entries, "format"), error))
            g_set_error(
                error, WS_ERROR, WS_ERROR_INPUT,
                _("The document is damaged at line %d, “%s”. Each line must be a [group], a key=value or a # comment."),
                i + 1, excerpt);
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
            if (is_format ? !check_format(value, error)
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
    return g_steal_pointer(&document);
}

WsDocument *ws_document_load(const char *path, GPtrArray *warnings, GError **error)
{
    g_autoptr(GBytes) bytes = ws_file_read(path, LARGEST_DOCUMENT, error);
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
