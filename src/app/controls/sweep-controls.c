#include "app/controls/sweep-controls.h"

#include "app/controls/number-field.h"
#include "base/i18n.h"

enum {
    FROM,
    TO,
    COUNT,
    N_FIELDS
};

typedef struct {
    WsSession *session;
    GtkWidget *parameter, *fields[N_FIELDS], *logarithmic;
    WsStudySettings shown;
    bool updating;
} Controls;

/* The `index`-th parameter that is a number; an entry without a name if there is none. */
static const WsSetting *numeric_parameter(guint index)
{
    const WsSetting *setting = ws_parameter_table;

    while (setting->name && (setting->kind == WS_SETTING_CHOICE || index-- > 0))
        setting++;
    return setting;
}

static void update(void *state)
{
    Controls *controls = state;
    const WsStudySettings *settings = &ws_session_document(controls->session)->study;
    const WsSweepRange *range = &settings->vary;
    const double values[N_FIELDS] = {range->from, range->to, range->count};

    if (ws_study_settings_equal(settings, &controls->shown))
        return;
    controls->shown = *settings;
    controls->updating = true;
    for (guint i = 0; numeric_parameter(i)->name; i++)
        if (numeric_parameter(i) == range->setting)
            gtk_drop_down_set_selected(GTK_DROP_DOWN(controls->parameter), i);
    for (int i = 0; i < N_FIELDS; i++)
        ws_number_field_show(controls->fields[i], values[i]);
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(controls->logarithmic), range->logarithmic);
    controls->updating = false;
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
    const WsSetting *setting =
        numeric_parameter(gtk_drop_down_get_selected(GTK_DROP_DOWN(controls->parameter)));
    if (controls->updating || !setting->name)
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

    for (guint i = 0; numeric_parameter(i)->name; i++)
        gtk_string_list_append(names, _(numeric_parameter(i)->label));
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
    g_signal_connect_swapped(controls->parameter, "notify::selected", G_CALLBACK(on_parameter),
                             controls);
    g_signal_connect_swapped(controls->logarithmic, "toggled", G_CALLBACK(commit), controls);
    return box;
}
