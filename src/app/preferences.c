#include "app/preferences.h"

#include "base/i18n.h"
#include "config.h"
#include "io/document-file.h"

#include <gio/gio.h>
#include <string.h>

static GSettings *open_settings(void)
{
    g_autofree char *uninstalled = ws_build_tree_folder("data");
    GSettingsSchemaSource *system = g_settings_schema_source_get_default();
    GSettingsSchemaSource *own = g_settings_schema_source_new_from_directory(
        uninstalled ? uninstalled : WS_SCHEMA_DIR, system, FALSE, NULL);
    g_autoptr(GSettingsSchema) schema =
        own || system ? g_settings_schema_source_lookup(own ? own : system, WS_APP_ID, TRUE) : NULL;

    g_clear_pointer(&own, g_settings_schema_source_unref);
    return schema ? g_settings_new_full(schema, NULL, NULL) : NULL;
}

static void load_text(GSettings *settings, const char *key, char *text, size_t size)
{
    g_autofree char *stored = g_settings_get_string(settings, key);

    if (g_str_is_ascii(stored))
        g_strlcpy(text, stored, size);
}

WsPreferences ws_preferences_load(void)
{
    g_autoptr(GSettings) settings = open_settings();
    WsPreferences loaded = {1280, 800, .sidebar = true, .color_scheme = "system",
                            .image.size = "1600x1000"};

    if (settings) {
        loaded.width = g_settings_get_int(settings, "width");
        loaded.height = g_settings_get_int(settings, "height");
        loaded.maximized = g_settings_get_boolean(settings, "maximized");
        loaded.sidebar = g_settings_get_boolean(settings, "sidebar");
        loaded.image.dark = g_settings_get_boolean(settings, "image-dark");
        load_text(settings, "color-scheme", loaded.color_scheme, sizeof loaded.color_scheme);
        load_text(settings, "image-size", loaded.image.size, sizeof loaded.image.size);
    }
    return loaded;
}

WsDocument *ws_first_document(void)
{
    WsDocument *document = ws_document_new();

    document->parameters.n_tau = WS_AUTO;
    return document;
}

WsDraft ws_preferences_load_draft(bool wanted)
{
    g_autoptr(GSettings) settings = wanted ? open_settings() : NULL;
    g_autofree char *text = settings ? g_settings_get_string(settings, "document") : g_strdup("");
    WsDraft draft = {.document = ws_document_parse(text, strlen(text), NULL, NULL)};

    if (!draft.document) {
        draft.document = ws_first_document();
        draft.document->view.view = WS_VIEW_WATCH;
        return draft;
    }

    g_autofree char *path = NULL;
    g_settings_get(settings, "path", "^ay", &path);
    ws_draft_claim_file(&draft, path, draft.document);
    return draft;
}

void ws_preferences_save(const WsPreferences *preferences, const WsDocument *document,
                         const char *path)
{
    g_autoptr(GSettings) settings = open_settings();
    g_autofree char *text = ws_document_format(document);

    if (!settings)
        return;
    g_settings_delay(settings);
    g_settings_set_int(settings, "width", CLAMP(preferences->width, 1, G_MAXINT16));
    g_settings_set_int(settings, "height", CLAMP(preferences->height, 1, G_MAXINT16));
    g_settings_set_boolean(settings, "maximized", preferences->maximized);
    g_settings_set_boolean(settings, "sidebar", preferences->sidebar);
    g_settings_set_boolean(settings, "image-dark", preferences->image.dark);
    g_settings_set_string(settings, "color-scheme", preferences->color_scheme);
    g_settings_set_string(settings, "image-size", preferences->image.size);
    g_settings_set_string(settings, "document", text);
    g_settings_set(settings, "path", "^ay", path ? path : "");
    g_settings_apply(settings);
}
