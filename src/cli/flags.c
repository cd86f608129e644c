#include "cli/flags.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/text.h"
#include "config.h"
#include "io/document-keys.h"
#include "plot/view-lists.h"
#include "solver/formulas.h"

#include <string.h>

typedef struct {
    GOptionGroup *group;
    GPtrArray *help;      /* keeps the texts that the context borrows */
    GHashTable *switches; /* the names of the flags that need no value */
    GHashTable *valued;   /* and of the others */
} Builder;

static gboolean keep(const char *flag, const char *text, void *given, GError **error G_GNUC_UNUSED)
{
    g_hash_table_insert(given, g_strdup(flag + strlen("--")), g_strdup(text));
    return TRUE;
}

/* All are read as file names, which GLib leaves as they are, so that σ and π also pass under the C
 * locale. */
static void add_flag(const Builder *builder, const char *name, const char *placeholder,
                     const char *help)
{
    const GOptionEntry entries[] = {{name, 0,
                                     placeholder ? G_OPTION_FLAG_FILENAME : G_OPTION_FLAG_NO_ARG,
                                     G_OPTION_ARG_CALLBACK, keep, help, placeholder},
                                    {0}};

    g_option_group_add_entries(builder->group, entries);
    g_hash_table_add(placeholder ? builder->valued : builder->switches, (char *)name);
}

static void add_section(const Builder *builder, int section)
{
    for (const WsSetting *setting = ws_sections[section].table; setting->name; setting++) {
        const bool is_switch = setting->choices == ws_switch_choices;
        g_autofree char *range = ws_setting_describe_range(setting);
        WsDocument defaults = {0};
        void *owner = ws_section_owner(&ws_sections[section], &defaults);

        ws_setting_set(setting, owner, setting->fallback);
        /* Translators: a flag's help, its range ("a number from 0 to 1"), and its default. */
        char *help = is_switch ? g_strdup(_(setting->help))
                               : g_strdup_printf(_("%s (%s; default %s)"), _(setting->help), range,
                                                 ws_setting_format(setting, owner).text);
        g_ptr_array_add(builder->help, help);
        add_flag(builder, setting->name,
                 is_switch                            ? NULL
                 : setting->kind == WS_SETTING_CHOICE ? _("NAME")
                                                      : "N",
                 help);
    }
}

static void add_flags(const Builder *builder, const WsCommand *command)
{
    const bool single = !ws_view_is_study(command->study);

    add_flag(builder, "example", _("NAME"), _("Starts from an example instead of a file."));
    add_section(builder, WS_SECTION_PARAMETERS);
    add_flag(builder, "formula", _("TEXT"),
             _("The initial shape, as a formula in s, or in x and y."));
    for (const WsFormulaSetting *setting = ws_formula_table; setting->name; setting++)
        add_flag(builder, setting->name, _("TEXT"), _(setting->help));
    add_flag(builder, "profile", _("FILE"),
             _("The initial shape, as a table of σ and φ, or of φ alone."));
    add_flag(
        builder, "columns", "X,Y",
        _("The table’s columns for σ and φ, by name or by number from 1. Y alone is evenly spaced."));
    if (single) {
        add_section(builder, WS_SECTION_SOLVER);
        add_section(builder, WS_SECTION_VIEW);
        for (const WsViewList *list = ws_view_lists; list->name; list++)
            add_flag(builder, list->name, _("LIST"), _(list->help));
        add_flag(builder, "no-error-estimate", NULL,
                 _("Skips the second solve, which estimates the error."));
        add_flag(builder, "charge-csv", _("FILE"), _("Writes the charge of each slice as CSV."));
        add_flag(builder, "fields", _("FILE"),
                 _("Writes the fields as NetCDF (.nc), a VTK grid (.vts) or CSV."));
        add_flag(
            builder, "times", _("LIST"),
            _("Writes the fields at these physical times, as in 0.5,1 or 0:1:11, and not on the slices."));
        add_flag(builder, "probe-csv", _("FILE"), _("Writes what the probes read as CSV."));
    }
    if (command->study == WS_VIEW_CONVERGENCE)
        add_section(builder, WS_SECTION_STUDY);
    if (command->study == WS_VIEW_SWEEP)
        add_flag(builder, "vary", _("RANGE"),
                 _("The parameter and its values, as NAME=FROM:TO:COUNT[:log]."));
    add_flag(builder, "csv", _("FILE"),
             single ? _("Writes the fields as CSV.") : _("Writes the study as CSV."));
    add_flag(builder, "json", NULL, _("Prints the result as JSON."));
    add_flag(builder, "image", _("FILE"), _("Draws the view as PNG, SVG or PDF."));
    if (single) {
        add_flag(builder, "video", _("FILE"),
                 _("Plays the view as MP4, WebM or GIF. Needs ffmpeg."));
        add_flag(builder, "replay", NULL, _("Makes the video show the minimizer’s iterates."));
        add_flag(builder, "speed", "N", _("The speed of the video. 1 plays a run in six seconds."));
    }
    add_flag(builder, "size", "WxH",
             _("The size of the image or video. The default is 1600x1000."));
    add_flag(builder, "dark", NULL, _("Draws on a dark ground."));
    add_flag(builder, "save", _("FILE"), _("Saves the parameters and the view as a document."));
}

static bool read_switch(const char *name, const char *value, GHashTable *given, GError **error)
{
    g_autofree char *word = g_ascii_strdown(value, -1);
    const bool on = g_strv_contains((const char *[]){"true", "yes", "on", "1", NULL}, word);

    if (!on && !g_strv_contains((const char *[]){"false", "no", "off", "0", NULL}, word))
        return ws_setting_parse(
            &(WsSetting){name, .kind = WS_SETTING_CHOICE, .choices = ws_switch_choices},
            &(gboolean){FALSE}, value, error);
    g_hash_table_insert(given, g_strdup(name), g_strdup(on ? "true" : "false"));
    return true;
}

/* GLib turns a switch on whatever value it is given, and takes a flag for the value of another. So
 * the switches are taken out here, and the values checked. */
static bool screen_arguments(const Builder *builder, GStrv *arguments, GHashTable *given,
                             GError **error)
{
    g_autoptr(GStrvBuilder) kept = g_strv_builder_new();
    char **at = *arguments;

    for (; *at && !g_str_equal(*at, "--"); at++) {
        g_auto(GStrv) parts = g_strsplit(g_str_has_prefix(*at, "--") ? *at + 2 : "=", "=", 2);
        if (g_hash_table_contains(builder->switches, parts[0])) {
            if (!read_switch(parts[0], parts[1] ? parts[1] : "true", given, error))
                return false;
            continue;
        }
        g_strv_builder_add(kept, *at);
        if (!g_hash_table_contains(builder->valued, parts[0]) || parts[1] || !at[1])
            continue;
        if (g_regex_match_simple("^(--[a-z]{2}|-h$)", at[1], G_REGEX_RAW, 0)) {
            g_autofree char *next = ws_text_excerpt(at[1], strlen(at[1]));
            g_set_error(
                error, WS_ERROR, WS_ERROR_INPUT,
                _("%s needs a value, but the flag %s follows it. Put the value between them."), *at,
                next);
            return false;
        }
        g_strv_builder_add(kept, *++at);
    }
    g_strv_builder_addv(kept, (const char **)at);
    g_strfreev(*arguments);
    *arguments = g_strv_builder_end(kept);
    return true;
}

GHashTable *ws_flags_parse(const WsCommand *command, GStrv *arguments, GError **error)
{
    g_autoptr(GHashTable) given = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    g_autofree char *usage = g_strdup_printf("%s [%s.worldsheet]", command->name, _("FILE"));
    g_autoptr(GOptionContext) context = g_option_context_new(usage);
    g_autoptr(GPtrArray) help = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) switches = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) valued = g_hash_table_new(g_str_hash, g_str_equal);
    const Builder builder = {g_option_group_new(NULL, NULL, NULL, given, NULL), help, switches,
                             valued};
    g_autoptr(GError) failure = NULL;

    add_flags(&builder, command);
    g_option_context_set_main_group(context, builder.group);
    g_option_context_set_summary(context, _(command->summary));
    g_option_context_set_description(
        context, _("Flags override the file. A file named - is standard input or output."));
    if (!screen_arguments(&builder, arguments, given, error))
        return NULL;
    if (g_option_context_parse_strv(context, arguments, &failure))
        return g_steal_pointer(&given);
    g_set_error(error, WS_ERROR, WS_ERROR_INPUT,
                _("%s. “worldsheet-cli %s --help” lists the flags."), failure->message,
                command->name);
    return NULL;
}
