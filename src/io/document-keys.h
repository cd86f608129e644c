/* The members of a document by name. Flags and the keys of a file are both set through here. */
#pragma once

#include "io/document.h"

/* A group of a file, with the settings that a table describes. */
typedef struct {
    const char *group;
    const WsSetting *table;
    size_t offset; /* of the table's owner in a document */
} WsSection;

enum {
    WS_SECTION_PARAMETERS,
    WS_SECTION_SOLVER,
    WS_SECTION_VIEW,
    WS_SECTION_STUDY,
    WS_N_SECTIONS
};

extern const WsSection ws_sections[WS_N_SECTIONS];

/* Like strchr(), it leaves it to the caller to respect a constant document. */
static inline void *ws_section_owner(const WsSection *section, const WsDocument *document)
{
    return (char *)document + section->offset;
}

/* The setting with this name and, unless `section` is NULL, where it lives; or NULL. */
const WsSetting *ws_document_find_setting(const char *name, const WsSection **section);

/* Whether `key`, in lower case and with hyphens, is a setting, a formula, a list of the view or one
 * of title, note, controls, formula, profile and vary. */
bool ws_document_has_key(const char *key);
/* Takes names between commas or spaces. Returns a warning if it leaves one out, or else NULL. */
char *ws_document_set_controls(WsDocument *document, const char *names);
/* The document is untouched on failure. */
bool ws_document_set_key(WsDocument *document, const char *key, const char *text, GError **error);
