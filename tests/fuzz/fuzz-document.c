/* A libFuzzer target: any bytes give a message, or a document that survives saving. */
#include "base/error.h"
#include "io/command-line.h"
#include "io/document-file.h"
#include "target.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    g_autoptr(WsDocument) document = ws_document_parse((const char *)data, size, warnings, &error);

    if (!document) {
        g_assert_true(error->domain == WS_ERROR && g_utf8_validate(error->message, -1, NULL));
        return 0;
    }

    g_autofree char *text = ws_document_format(document), *line = ws_command_line(document);
    g_autoptr(WsDocument) again = ws_document_parse(text, strlen(text), NULL, &error);
    g_assert_no_error(error);
    g_assert_true(ws_document_equal(document, again));
    g_assert_true(g_shell_parse_argv(line, NULL, NULL, NULL));
    return 0;
}
