#include "base/setting.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

const WsChoice ws_switch_choices[] = {{"false", FALSE, N_("Off")}, {"true", TRUE, N_("On")}, {0}};

static bool names_match(const char *name, const char *typed)
{
    g_autofree char *plain = g_strdelimit(g_strstrip(g_strdup(typed)), "_", '-');
    return g_ascii_strcasecmp(name, plain) == 0;
}

const WsChoice *ws_choice_find(const WsChoice *choices, int value)
{
    for (const WsChoice *choice = choices; choice->name; choice++)
        if (choice->value == value)
            return choice;
    return NULL;
}

const WsSetting *ws_settings_find(const WsSetting *table, const char *name)
{
    for (const WsSetting *setting = table; setting->name; setting++)
        if (names_match(setting->name, name))
            return setting;
    return NULL;
}

void ws_settings_reset(const WsSetting *table, void *owner)
{
    for (const WsSetting *setting = table; setting->name; setting++)
        ws_setting_set(setting, owner, setting->fallback);
}

bool ws_settings_equal(const WsSetting *table, const void *a, const void *b)
{
    for (const WsSetting *setting = table; setting->name; setting++)
        if (ws_setting_get(setting, a) != ws_setting_get(setting, b))
            return false;
    return true;
}

double ws_setting_get(const WsSetting *setting, const void *owner)
{
    const void *member = (const char *)owner + setting->offset;
    return setting->kind == WS_SETTING_REAL ? *(const double *)member : *(const int *)member;
}

void ws_setting_set(const WsSetting *setting, void *owner, double value)
{
    void *member = (char *)owner + setting->offset;

    if (setting->kind == WS_SETTING_REAL)
        *(double *)member = value;
    else
        *(int *)member = (int)lround(value);
}

static char *describe_range(const WsSetting *setting, WsNumberText (*format)(double))
{
    if (setting->kind == WS_SETTING_CHOICE) {
        g_autoptr(GString) names = g_string_new(NULL);
        for (const WsChoice *choice = setting->choices; choice->name; choice++)
            g_string_append_printf(names, "%s%s", names->len ? ", " : "", choice->name);
        return g_strdup_printf(_("one of %s"), names->str);
    }

    const WsNumberText from = format(setting->minimum);
    const WsNumberText to = format(setting->maximum);
    g_autofree char *range =
        setting->kind == WS_SETTING_REAL
            ? g_strdup_printf(_("a number from %s to %s"), from.text, to.text)
            : g_strdup_printf(_("a whole number from %s to %s"), from.text, to.text);
    return setting->allows_auto || setting->implied ? g_strdup_printf(_("auto or %s"), range)
                                                    : g_steal_pointer(&range);
}

char *ws_setting_describe_range(const WsSetting *setting)
{
    return describe_range(setting, ws_number_exact);
}

/* A control has a label and the locale's numbers, where a flag or key has a name and points. */
static bool refuse(const WsSetting *setting, bool as_control, const char *text, GError **error)
{
    g_autofree char *range =
        describe_range(setting, as_control ? ws_number_editable : ws_number_exact);
    g_autofree char *quote = ws_text_excerpt(text, strlen(text));

    /* Translators: a setting's name, its range ("a number from 0 to 1"), and what was typed. */
    g_set_error(error, WS_ERROR, WS_ERROR_INPUT, _("%s must be %s, not “%s”."),
                as_control ? _(setting->label) : setting->name, range, quote);
    return false;
}

static bool in_range(const WsSetting *setting, double value)
{
    if (setting->kind != WS_SETTING_REAL && value != floor(value))
        return false;
    if (setting->kind == WS_SETTING_CHOICE)
        return fabs(value) < G_MAXINT && ws_choice_find(setting->choices, (int)value);
    return value >= setting->minimum && value <= setting->maximum;
}

static bool is_auto(const WsSetting *setting, double value)
{
    return (setting->allows_auto && value == WS_AUTO) || (setting->implied && value == WS_IMPLIED);
}

bool ws_setting_check(const WsSetting *setting, double value, GError **error)
{
    return in_range(setting, value) || is_auto(setting, value) ||
           refuse(setting, false, ws_number_exact(value).text, error);
}

static bool read_value(const WsSetting *setting, const char *text, double *value)
{
    if ((setting->allows_auto || setting->implied) && names_match("auto", text)) {
        *value = setting->implied ? WS_IMPLIED : WS_AUTO;
        return true;
    }
    if (setting->kind != WS_SETTING_CHOICE)
        return ws_number_parse(text, value) && in_range(setting, *value);

    for (const WsChoice *choice = setting->choices; choice->name; choice++)
        if (names_match(choice->name, text)) {
            *value = choice->value;
            return true;
        }
    return false;
}

bool ws_setting_parse(const WsSetting *setting, void *owner, const char *text, GError **error)
{
    double value = 0;

    if (!read_value(setting, text, &value))
        return refuse(setting, false, text, error);
    ws_setting_set(setting, owner, value);
    return true;
}

bool ws_setting_parse_typed(const WsSetting *setting, void *owner, const char *text, GError **error)
{
    const bool has_digits = strpbrk(text, "0123456789") != NULL;
    double value = 0;

    if (has_digits && !ws_number_read_typed(text, &value, error)) {
        /* Translators: a name, before a sentence that says what is wrong with it. */
        g_prefix_error(error, _("%s: "), _(setting->label));
        return false;
    }
    return ws_setting_parse(setting, owner, has_digits ? ws_number_exact(value).text : text,
                            NULL) ||
           refuse(setting, true, text, error);
}

WsNumberText ws_setting_format(const WsSetting *setting, const void *owner)
{
    const double value = ws_setting_get(setting, owner);
    WsNumberText out = ws_number_exact(value);

    if (setting->kind == WS_SETTING_CHOICE)
        g_strlcpy(out.text, ws_choice_find(setting->choices, (int)value)->name, sizeof out.text);
    else if (is_auto(setting, value))
        g_strlcpy(out.text, "auto", sizeof out.text);
    return out;
}

const char *ws_setting_short_name(const WsSetting *setting)
{
    return setting->symbol ? setting->symbol : _(setting->label);
}
