/* Describes one member of a settings struct, so that flags, documents, validation and controls all
 * come from one table. A table ends with an entry whose name is NULL. */
#pragma once

#include "base/number.h"

#include <glib.h>

typedef enum {
    WS_SETTING_REAL,    /* a double */
    WS_SETTING_INTEGER, /* an int */
    WS_SETTING_CHOICE,  /* an int, enum or gboolean that takes one of `choices` */
} WsSettingKind;

/* The value of a setting that `allows_auto`, when the program is to choose. */
#define WS_AUTO 0
/* The value of a setting that is `implied` by others, until it is set. Its text is "auto" too. */
#define WS_IMPLIED (-1)

typedef struct {
    const char *name; /* in flags and documents; NULL ends the list */
    int value;
    const char *label; /* untranslated */
} WsChoice;

/* Settings that stand together. */
typedef struct {
    const char *label; /* untranslated; NULL ends a list */
    bool folded;       /* at first start */
} WsSettingGroup;

typedef struct {
    const char *name;   /* the flag, and the key in documents */
    const char *symbol; /* as in the equations; may be NULL */
    const char *label;  /* untranslated */
    const char *help;   /* untranslated */
    size_t offset;
    double fallback;
    double minimum, maximum;
    double slider_minimum, slider_maximum;
    const WsChoice *choices;
    double (*implied)(const void *owner); /* the value in use, if it may be WS_IMPLIED */
    const WsSettingGroup *group;          /* NULL if no panel lists it */
    unsigned scope;                       /* the traits that a model needs for it to apply */
    WsSettingKind kind;
    bool logarithmic;
    bool allows_auto;
} WsSetting;

/* "false" and "true". */
extern const WsChoice ws_switch_choices[];

/* The entry with this value, or NULL. */
const WsChoice *ws_choice_find(const WsChoice *choices, int value);

/* The entry with this name, in any letter case and with _ for -; or NULL. */
const WsSetting *ws_settings_find(const WsSetting *table, const char *name);
void ws_settings_reset(const WsSetting *table, void *owner);
bool ws_settings_equal(const WsSetting *table, const void *a, const void *b);

double ws_setting_get(const WsSetting *setting, const void *owner);
/* Stores without checking. */
void ws_setting_set(const WsSetting *setting, void *owner, double value);

/* Fails with a message that names the setting and its range. */
bool ws_setting_check(const WsSetting *setting, double value, GError **error);
/* Reads, checks and stores the text of a flag or key. The owner is untouched on failure. */
bool ws_setting_parse(const WsSetting *setting, void *owner, const char *text, GError **error);
/* The same for what a person typed into its control, whose label the message uses. */
bool ws_setting_parse_typed(const WsSetting *setting, void *owner, const char *text,
                            GError **error);
/* The text that ws_setting_parse() reads back exactly. */
WsNumberText ws_setting_format(const WsSetting *setting, const void *owner);
/* Translated, as in "a number from 0 to 1". */
char *ws_setting_describe_range(const WsSetting *setting);
/* Its symbol or, if it has none, its translated label. */
const char *ws_setting_short_name(const WsSetting *setting);
