#include "app/guide/texts.h"

#include "base/error.h"
#include "base/i18n.h"
#include "help-resource.h"
#include "io/document-keys.h"

static GKeyFile *file_of(WsTexts texts)
{
    static const char *const paths[WS_N_TEXTS] = {
        [WS_TEXTS_FIGURES] = "/help/figures.ini",
        [WS_TEXTS_SYMBOLS] = "/help/symbols.ini",
        [WS_TEXTS_EXERCISES] = "/help/exercises.ini",
        [WS_TEXTS_TOUR] = "/help/tour.ini",
    };
    static GKeyFile *files[WS_N_TEXTS];

    if (!files[texts]) {
        g_autoptr(GBytes) bytes =
            g_resource_lookup_data(ws_help_get_resource(), paths[texts], 0, NULL);
        files[texts] = g_key_file_new();
        g_key_file_load_from_bytes(files[texts], bytes, G_KEY_FILE_NONE, NULL);
    }
    return files[texts];
}

GStrv ws_texts_entries(WsTexts texts)
{
    return g_key_file_get_groups(file_of(texts), NULL);
}

char *ws_texts_get(WsTexts texts, const char *entry, const char *key)
{
    g_autofree char *text = g_key_file_get_string(file_of(texts), entry, key, NULL);

    return text && *text ? g_strdup(_(text)) : NULL;
}

WsDocument *ws_texts_document(WsTexts texts, const char *entry, GError **error)
{
    g_auto(GStrv) keys = g_key_file_get_keys(file_of(texts), entry, NULL, NULL);
    g_autoptr(WsDocument) document = ws_document_new();

    if (!keys) {
        g_set_error_literal(error, WS_ERROR, WS_ERROR_INPUT,
                            _("There is no such exercise. Help lists them."));
        return NULL;
    }
    document->parameters.n_tau = WS_AUTO;
    for (char **key = keys; *key; key++) {
        g_autofree char *text = g_str_equal(*key, "title") || g_str_equal(*key, "note")
                                    ? ws_texts_get(texts, entry, *key)
                                    : g_key_file_get_string(file_of(texts), entry, *key, NULL);
        if (!g_str_equal(*key, "answer") && !ws_document_set_key(document, *key, text, error))
            return NULL;
    }
    return g_steal_pointer(&document);
}
