#include "app/state/draft.h"

#include "io/document-file.h"

WsDraft ws_draft_copy(const WsDraft *draft)
{
    return (WsDraft){.document = ws_document_copy(draft->document),
                     .path = g_strdup(draft->path),
                     .saved = draft->path ? ws_document_copy(draft->saved) : NULL};
}

void ws_draft_clear(WsDraft *draft)
{
    g_clear_pointer(&draft->document, ws_document_free);
    g_clear_pointer(&draft->saved, ws_document_free);
    g_clear_pointer(&draft->path, g_free);
}

bool ws_draft_is_modified(const WsDraft *draft)
{
    return draft->path && !ws_document_same_work(draft->document, draft->saved);
}

bool ws_draft_claim_file(WsDraft *draft, const char *path, const WsDocument *expected)
{
    g_autoptr(WsDocument) saved =
        g_file_test(path, G_FILE_TEST_IS_REGULAR) ? ws_document_load(path, NULL, NULL) : NULL;

    if (!saved || !ws_document_same_work(saved, expected))
        return false;
    draft->saved = g_steal_pointer(&saved);
    draft->path = g_strdup(path);
    return true;
}
