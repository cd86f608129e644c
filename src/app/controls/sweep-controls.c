#include "app/controls/sweep-controls.h"

#include "app/controls/number-field.h"
#include "base/i18n.h"

#include <string.h>

#define MOST_PARAMETERS 31

enum {
    FROM,
    TO,
    COUNT,
    N_FIELDS
};

typedef struct {
    WsSession *session;
    GtkWidget *parameter, *fields[N_FIELDS], *logarithmic;
    const WsSetting *listed[MOST_PARAMETERS + 1];
    WsStudySettings shown;
    bool updating;
} Controls;

/* Lists the numbers that apply, and the one that is varied in any case. */
static void list_parameters(Controls *controls, const WsDocument *document)
{
    GtkStringList *names =
        GTK_STRING_LIST(gtk_drop_down_get_model(GTK_DROP_DOWN(controls->parameter)));
    const WsSetting *wanted[MOST_PARAMETERS + 1] = {NULL};
    const char *labels[MOST_PARAMETERS + 1] = {NULL};
    guint count = 0, varied = 0;

    for (const WsSetting *setting = ws_parameter_table; setting->name && count < MOST_PARAMETERS;
         setting++) {
        if (setting == document->study.vary.setting)
            varied = count;
        else if (setting->choices || !ws_parameters_use(&document->parameters, setting))
            continue;
        labels[count] = _(setting->label);
        wanted[count++] = setting;
    }
    if (!ws_controls_equal(wanted, controls->listed)) {
        memcpy(controls->listed, wanted, sizeof wanted);
        gtk_string_list_splice(names, 0, g_list_model_get_n_items(G_LIST_MODEL(names)), labels);
    }
    gtk_drop_down_set_selected(GTK_DROP_DOWN(controls->parameter), varied);
}

static void update(void *state)
{
    Controls *controls = state;
    const WsStudySettings *settings = &ws_session_document(controls->session)->study;
    const WsSweepRange *range = &settings->vary;
    const double values[N_FIELDS] = {range->from, range->to, range->count};

    controls->updating = true;
    list_parameters(controls, ws_session_document(controls->session));
    if (!ws_study_settings_equal(settings, &controls->shown)) {
        for (int i = 0; i < N_FIELDS; i++)
            ws_number_field_show(controls->fields[i], values[i]);
        gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(controls->logarithmic), range->logarithmic);
    }
    controls->shown = *settings;
    controls->updating = false;
}

static void drop_typed(Controls *controls)
{
    controls->shown = (WsStudySettings){0};
    update(controls);
}

static void commit(void *state)
{
    Controls *controls = state;
    if (controls->updating)
        return;

    g_autoptr(WsDocument) changed = ws_document_copy(ws_session_document(controls->session));
    g_autoptr(GString) text = g_string_new(changed->study.vary.setting->name);
    g_autoptr(GError) error = NULL;
    double values[N_FIELDS] = {changed->study.vary.from, changed->study.vary.to,
                               changed->study.vary.count};

    for (int i = 0; i < N_FIELDS && !error; i++) {
        const char *typed = ws_number_field_typed(controls->fields[i]);
        if (typed)
            ws_number_read_typed(typed, &values[i], &error);
        g_string_append_printf(text, "%c%s", i == 0 ? '=' : ':', ws_number_exact(values[i]).text);
    }
    if (gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(controls->logarithmic)))
        g_string_append(text, ":log");
    if (!error && ws_sweep_range_parse(&changed->study.vary, text->str, &error))
        ws_session_edit(controls->session, g_steal_pointer(&changed));
    else
        ws_session_notice(controls->session, error->message);
    for (int i = 0; i < N_FIELDS; i++)
        ws_widget_set_class(controls->fields[i], "error", error != NULL);
}

/* A new parameter starts with the range of its slider. */
static void on_parameter(Controls *controls)
{
    const WsSetting *setting = controls->listed[MIN(
        gtk_drop_down_get_selected(GTK_DROP_DOWN(controls->parameter)), MOST_PARAMETERS)];
    if (controls->updating || !setting)
        return;

    WsDocument *changed = ws_document_copy(ws_session_document(controls->session));
    changed->study.vary = (WsSweepRange){setting, setting->slider_minimum, setting->slider_maximum,
                                         changed->study.vary.count, setting->logarithmic};
    ws_session_edit(controls->session, changed);
}

GtkWidget *ws_sweep_controls_new(WsSession *session)
{
    static const char *const labels[N_FIELDS] = {N_("From"), N_("To"), N_("Runs")};
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    GtkStringList *names = gtk_string_list_new(NULL);
    Controls *controls = g_new0(Controls, 1);

    controls->session = session;
    controls->parameter = gtk_drop_down_new(G_LIST_MODEL(names), NULL);
    ws_drop_down_name(GTK_DROP_DOWN(controls->parameter), _("Parameter to vary"));
    gtk_box_append(GTK_BOX(box), controls->parameter);
    for (int i = 0; i < N_FIELDS; i++) {
        controls->fields[i] = ws_number_field_new(_(labels[i]));
        ws_entry_on_commit(controls->fields[i], commit, controls);
        gtk_box_append(GTK_BOX(box), gtk_label_new(_(labels[i])));
        gtk_box_append(GTK_BOX(box), controls->fields[i]);
    }
    controls->logarithmic = gtk_toggle_button_new_with_label(_("Logarithmic"));
    gtk_box_append(GTK_BOX(box), controls->logarithmic);
    gtk_widget_add_css_class(box, "setting");
    ws_follow(box, session, update, controls);
    ws_listen(box, session, "afresh", G_CALLBACK(drop_typed), controls);
    g_signal_connect_swapped(controls->parameter, "notify::selected", G_CALLBACK(on_parameter),
                             controls);
    g_signal_connect_swapped(controls->logarithmic, "toggled", G_CALLBACK(commit), controls);
    return box;
}
