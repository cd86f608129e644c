#include "base/output.h"
#include "io/document-file.h"
#include "io/document-keys.h"

#define HEAD "Worldsheet"

char *ws_document_format(const WsDocument *document)
{
    const WsShape *shape = document->parameters.shape;
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autofree char *vary = ws_sweep_range_format(&document->study.vary);

    g_key_file_set_integer(file, HEAD, "format", WS_DOCUMENT_FORMAT);
    g_key_file_set_string(file, HEAD, "title", document->title);
    g_key_file_set_string(file, HEAD, "note", document->note);
    for (const WsSection *section = ws_sections; section < ws_sections + WS_N_SECTIONS; section++)
        for (const WsSetting *setting = section->table; setting->name; setting++)
            g_key_file_set_string(
                file, section->group, setting->name,
                ws_setting_format(setting, ws_section_owner(section, document)).text);
    if (shape)
        g_key_file_set_string(file, ws_sections[WS_SECTION_PARAMETERS].group,
                              shape->kind == WS_SHAPE_FORMULA ? "formula" : "profile", shape->text);
    g_key_file_set_string(file, ws_sections[WS_SECTION_STUDY].group, "vary", vary);
    return g_key_file_to_data(file, NULL, NULL);
}

bool ws_document_save(const WsDocument *document, const char *path, GError **error)
{
    g_autofree char *text = ws_document_format(document);

    return ws_output_write_text(path, text, error);
}
