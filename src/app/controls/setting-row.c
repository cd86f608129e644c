#include "app/controls/setting-row.h"

#include "app/controls/choices.h"
#include "app/controls/number-field.h"
#include "base/i18n.h"
#include "io/document-keys.h"
#include "plot/drawing/text.h"
#include "solver/estimate/tolerance.h"
#include "solver/formulas.h"

typedef struct {
    WsSession *session;
    const WsSetting *setting;
    GtkWidget *box;
    GtkWidget *control; /* the slider, the menu or the switch */
    GtkWidget *entry, *buttons;
    double shown; /* what the entry was last given */
    bool updating;
} Row;

static double position_of(const WsSetting *setting, double value)
{
    return setting->logarithmic ? log10(value) : value;
}

/* A round part of about a hundredth of the slider. */
static double step_of(const WsSetting *setting)
{
    const double span = position_of(setting, setting->slider_maximum) -
                        position_of(setting, setting->slider_minimum);

    if (setting->kind == WS_SETTING_INTEGER && !setting->logarithmic)
        return 1;
    return setting->logarithmic ? span / 100 : pow(10, round(log10(span / 150)));
}

static double value_at(const WsSetting *setting, double position)
{
    if (setting->kind == WS_SETTING_INTEGER)
        return round(setting->logarithmic ? pow(10, position) : position);
    return setting->logarithmic
               ? ws_number_round(pow(10, position), 3)
               : ws_number_round(round(position / step_of(setting)) * step_of(setting), 10) + 0.0;
}

/* A slider grows to reach a value that was typed or opened, so that a touch makes no jump. */
static void place_slider(const Row *row, double value)
{
    const WsSetting *setting = row->setting;

    gtk_range_set_range(GTK_RANGE(row->control),
                        position_of(setting, fmin(value, setting->slider_minimum)),
                        position_of(setting, fmax(value, setting->slider_maximum)));
    gtk_range_set_value(GTK_RANGE(row->control), position_of(setting, value));
}

static void update_slider(Row *row)
{
    const double value = ws_session_get_in_use(row->session, row->setting->name);

    ws_widget_set_class(row->entry, "automatic",
                        value != ws_session_get(row->session, row->setting->name));
    /* A tolerance of 0 is off, and has no place on its slider. */
    if (value == row->shown || (row->setting->logarithmic && value == 0))
        return;
    row->updating = true;
    row->shown = value;
    if (value_at(row->setting, gtk_range_get_value(GTK_RANGE(row->control))) != value)
        place_slider(row, value);
    gtk_accessible_update_property(GTK_ACCESSIBLE(row->control), GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT,
                                   ws_number_editable(value).text, -1);
    ws_number_field_show(row->entry, value);
    row->updating = false;
}

static void on_slide(Row *row)
{
    if (!row->updating)
        ws_session_set(row->session, row->setting->name,
                       value_at(row->setting, gtk_range_get_value(GTK_RANGE(row->control))));
}

static void commit_entry(void *state)
{
    Row *row = state;
    const char *text = ws_number_field_typed(row->entry);
    const WsSection *section = NULL;
    g_autoptr(WsDocument) changed = ws_document_copy(ws_session_document(row->session));
    g_autoptr(GError) error = NULL;

    if (!text) {
        gtk_widget_remove_css_class(row->entry, "error");
        return;
    }
    ws_document_find_setting(row->setting->name, &section);
    if (!ws_setting_parse_typed(row->setting, ws_section_owner(section, changed), text, &error)) {
        gtk_widget_add_css_class(row->entry, "error");
        ws_session_notice(row->session, error->message);
        return;
    }
    row->shown = NAN;
    ws_session_edit(row->session, g_steal_pointer(&changed));
    update_slider(row);
}

static void drop_typed(Row *row)
{
    row->shown = NAN;
    update_slider(row);
}

/* A refused text stays only while it is being mended. */
static void on_leave(Row *row)
{
    if (gtk_widget_has_css_class(row->entry, "error"))
        drop_typed(row);
}

static void add_slider(Row *row)
{
    const WsSetting *setting = row->setting;
    GtkWidget *slider = gtk_scale_new_with_range(
        GTK_ORIENTATION_HORIZONTAL, position_of(setting, setting->slider_minimum),
        position_of(setting, setting->slider_maximum), step_of(setting));
    /* Translators: the accessible name of the number field beside a slider, as in "Tension, value".
     */
    g_autofree char *entry_name = g_strdup_printf(_("%s, value"), _(setting->label));

    row->control = slider;
    row->entry = ws_number_field_new(entry_name);
    gtk_range_set_round_digits(GTK_RANGE(slider), -1);
    gtk_widget_set_hexpand(slider, TRUE);
    ws_widget_name(slider, _(setting->label), NULL);
    gtk_accessible_update_property(GTK_ACCESSIBLE(slider), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   _(setting->help), -1);
    ws_slider_report_drags(slider, row->session);
    gtk_box_append(GTK_BOX(row->box), slider);
    gtk_box_append(GTK_BOX(row->box), row->entry);
    g_signal_connect_swapped(slider, "value-changed", G_CALLBACK(on_slide), row);
    g_signal_connect_swapped(ws_entry_on_commit(row->entry, commit_entry, row), "leave",
                             G_CALLBACK(on_leave), row);
    ws_listen(row->box, row->session, "afresh", G_CALLBACK(drop_typed), row);
}

/* For more choices than there is room for buttons, which is less outside the sidebar. */
static void add_menu(Row *row, bool fills)
{
    g_autoptr(GMenuModel) menu = ws_setting_menu_new(row->setting);

    row->control = ws_choice_menu_new(menu, _(row->setting->label), fills);
    gtk_box_append(GTK_BOX(row->box), row->control);
}

static void update_menu(const Row *row)
{
    const int value = (int)ws_session_get(row->session, row->setting->name);

    ws_choice_menu_show(row->control, _(ws_choice_find(row->setting->choices, value)->label));
}

static bool is_named(const WsSetting *setting, const char *name)
{
    return g_str_equal(setting->name, name);
}

/* In the sidebar, all walls look as the left one must. Of the time orders, one is always hidden. */
static bool needs_menu(const WsSetting *setting, bool in_sidebar)
{
    int count = 0;

    while (setting->choices[count].name)
        count++;
    if (in_sidebar && g_strcmp0(setting->choices[0].name, "fixed") == 0)
        return true;
    return count > (setting->group ? 3 : 2) && !is_named(setting, "time-order");
}

GtkWidget *ws_row_start(const char *words, const char *symbol, const char *help,
                        GtkSizeGroup *labels)
{
    g_autofree char *name = ws_text_markup(words), *sign = ws_text_markup(symbol ? symbol : "");
    g_autofree char *markup =
        symbol ? g_strdup_printf("%s <span alpha='70%%'>%s</span>", name, sign) : g_strdup(name);
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4);
    GtkWidget *label =
        g_object_new(GTK_TYPE_LABEL, "label", markup, "use-markup", TRUE, "xalign", 0.0, NULL);
    g_autofree char *tooltip = ws_text_markup(help);

    gtk_widget_add_css_class(box, "setting");
    gtk_widget_set_tooltip_markup(box, tooltip);
    gtk_box_append(GTK_BOX(box), label);
    if (labels)
        gtk_size_group_add_widget(labels, label);
    return box;
}

static void update_row(void *state)
{
    Row *row = state;
    const WsParameters *parameters = &ws_session_document(row->session)->parameters;
    const bool ignored = ws_parameters_ignore(parameters, row->setting) ||
                         ws_tolerance_chooses(parameters, row->setting);
    /* At order 2 there is no other order in τ to choose. */
    const bool is_moot = is_named(row->setting, "time-order") && parameters->order == 2 &&
                         parameters->time_order <= 2;

    gtk_widget_set_visible(row->box, ws_parameters_use(parameters, row->setting) && !is_moot);
    if (ignored)
        ws_widget_release_focus(row->box);
    gtk_widget_set_sensitive(row->box, !ignored);
    ws_widget_set_class(
        row->box, "named",
        ws_controls_have(ws_session_document(row->session)->controls, row->setting));
    if (row->entry)
        update_slider(row);
    else if (row->buttons)
        ws_choice_buttons_offer(row->buttons, row->setting, parameters);
    else
        update_menu(row);
}

static GtkWidget *toggle_new(const WsSetting *setting)
{
    g_autofree char *action = g_strconcat("win.", setting->name, NULL);

    return g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", _(setting->label), "action-name", action,
                        "tooltip-text", _(setting->help), NULL);
}

GtkWidget *ws_setting_row_new(WsSession *session, const char *name, GtkSizeGroup *labels)
{
    const WsSetting *setting = ws_document_find_setting(name, NULL);
    if (setting->choices == ws_switch_choices)
        return toggle_new(setting);

    GtkWidget *box = ws_row_start(_(setting->label), setting->symbol ? setting->symbol : "",
                                  _(setting->help), labels);
    Row *row = g_new(Row, 1);

    *row = (Row){session, setting, .box = box, .shown = NAN};
    if (!setting->choices) {
        add_slider(row);
    } else if (needs_menu(setting, labels != NULL)) {
        add_menu(row, labels != NULL);
    } else {
        row->buttons = ws_choice_buttons_new(setting);
        gtk_box_append(GTK_BOX(box), row->buttons);
    }
    ws_follow(box, session, update_row, row);
    return box;
}

static void update_switch(void *state)
{
    Row *row = state;
    const bool chosen =
        ws_tolerance_chooses(&ws_session_document(row->session)->parameters, row->setting);

    row->updating = true;
    gtk_widget_set_sensitive(row->control, !chosen);
    gtk_switch_set_active(GTK_SWITCH(row->control),
                          chosen || ws_session_get(row->session, row->setting->name) == WS_AUTO);
    row->updating = false;
}

static void on_switch(Row *row)
{
    const char *name = row->setting->name;

    if (!row->updating)
        ws_session_set(row->session, name,
                       gtk_switch_get_active(GTK_SWITCH(row->control))
                           ? WS_AUTO
                           : ws_session_get_in_use(row->session, name));
}

GtkWidget *ws_auto_switch_new(WsSession *session, const char *name)
{
    const bool of_slices = g_str_equal(name, "n-tau");
    const char *label = of_slices ? _("Automatic Nτ") : _("Auto");
    const char *help =
        of_slices ? _("Takes the fewest time slices that keep the Courant number at 0.9 or below.")
        : g_str_equal(name, "magnification")
            ? _("Magnifies the deformation until it is plain to see, but never until lines cross.")
            : _("Takes the value that suits the mesh.");
    GtkWidget *box = ws_row_start(label, NULL, help, NULL);
    Row *row = g_new(Row, 1);

    *row = (Row){session, ws_document_find_setting(name, NULL),
                 .control = g_object_new(GTK_TYPE_SWITCH, "valign", GTK_ALIGN_CENTER, NULL)};
    ws_widget_name(row->control, label, NULL);
    gtk_box_set_spacing(GTK_BOX(box), 8);
    gtk_widget_add_css_class(box, "auto");
    gtk_box_append(GTK_BOX(box), row->control);
    ws_follow(box, session, update_switch, row);
    g_signal_connect_swapped(row->control, "notify::active", G_CALLBACK(on_switch), row);
    return box;
}
