#include "app/state/sequence.h"

#include "io/document-file.h"

#include <string.h>

const WsExample *ws_example_of(const WsDocument *document)
{
    for (const WsExample *example = ws_examples; *document->title && example->name; example++) {
        g_autoptr(WsDocument) original = ws_example_load(example->name, NULL);
        if (g_str_equal(original->title, document->title))
            return example;
    }
    return NULL;
}

const WsExample *ws_example_beside(const WsDocument *document, int step)
{
    const WsExample *here = ws_example_of(document);

    if (!here)
        return ws_examples;
    return (step < 0 && here == ws_examples) || !here[step].name ? NULL : here + step;
}

/* Negative if the first comes first. */
static int compare_names(const char *a, const char *b)
{
    g_autofree char *shown_a = g_filename_display_name(a), *shown_b = g_filename_display_name(b);
    g_autofree char *key_a = g_utf8_collate_key_for_filename(shown_a, -1),
                    *key_b = g_utf8_collate_key_for_filename(shown_b, -1);
    const int order = strcmp(key_a, key_b);

    return order != 0 ? order : strcmp(a, b);
}

char *ws_document_beside(const char *path, int step)
{
    g_autofree char *folder = g_path_get_dirname(path), *here = g_path_get_basename(path);
    g_autoptr(GDir) entries = g_dir_open(folder, 0, NULL);
    g_autofree char *nearest = NULL;

    for (const char *name; entries && (name = g_dir_read_name(entries));) {
        g_autofree char *lower = g_ascii_strdown(name, -1);
        if (*name != '.' && g_str_has_suffix(lower, WS_DOCUMENT_SUFFIX) &&
            step * compare_names(name, here) > 0 &&
            (!nearest || step * compare_names(name, nearest) < 0)) {
            g_free(nearest);
            nearest = g_strdup(name);
        }
    }
    return nearest ? g_build_filename(folder, nearest, NULL) : NULL;
}
