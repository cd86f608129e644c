#include "base/output.h"
#include "io/document-file.h"
#include "io/document-keys.h"

#define HEAD "Worldsheet"

/* Control characters would make the file binary. */
static void set_text(GKeyFile *file, const char *group, const char *key, const char *text)
{
    g_autofree char *clean = g_strdup(text);

    for (char *c = clean; *c; c++)
        if (g_ascii_iscntrl(*c) && *c != '\n' && *c != '\t' && *c != '\r')
            *c = ' ';
    g_key_file_set_string(file, group, key, clean);
}

char *ws_document_format(const WsDocument *document)
{
    const WsShape *shape = document->parameters.shape;
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autofree char *vary = ws_sweep_range_format(&document->study.vary);

    g_key_file_set_integer(file, HEAD, "format", WS_DOCUMENT_FORMAT);
    set_text(file, HEAD, "title", document->title);
    set_text(file, HEAD, "note", document->note);
    for (const WsSection *section = ws_sections; section < ws_sections + WS_N_SECTIONS; section++)
        for (const WsSetting *setting = section->table; setting->name; setting++)
            set_text(file, section->group, setting->name,
                     ws_setting_format(setting, ws_section_owner(section, document)).text);
    if (shape)
        set_text(file, ws_sections[WS_SECTION_PARAMETERS].group,
                 shape->kind == WS_SHAPE_FORMULA ? "formula" : "profile", shape->text);
    set_text(file, ws_sections[WS_SECTION_STUDY].group, "vary", vary);
    return g_key_file_to_data(file, NULL, NULL);
}

bool ws_document_save(const WsDocument *document, const char *path, GError **error)
{
    g_autofree char *text = ws_document_format(document);

    return ws_output_write_text(path, text, error);
}
