#include "app/controls/formula-field.h"

#include "base/i18n.h"
#include "io/shapes/ready-shapes.h"

/* Keystrokes closer than this are one step of undo. */
#define PAUSE_MS 900

typedef struct {
    WsSession *session;
    const WsFormulaSetting *setting; /* NULL for the shape */
    GtkWidget *box, *entry, *message, *reading;
    /* Of these two, only the field's own formula and the dimensions count. */
    WsParameters shown; /* what the entry was last in step with */
    WsParameters meant; /* what it was before the present burst of typing */
    guint pause_timer;
    bool invalid, updating;
} Field;

static const WsParameters *parameters_of(const Field *field)
{
    return &ws_session_document(field->session)->parameters;
}

static const WsFormula *formula_of(const Field *field, const WsParameters *parameters)
{
    return field->setting ? ws_parameters_formula(parameters, field->setting)
                          : ws_shape_formula(parameters->shape);
}

static bool agree(const Field *field, const WsParameters *a, const WsParameters *b)
{
    return field->setting ? ws_formula_equal(formula_of(field, a), formula_of(field, b))
                          : ws_shape_equal(a->shape, b->shape);
}

static void copy_formula(const Field *field, WsParameters *to, const WsParameters *from)
{
    if (field->setting)
        ws_parameters_set_formula(to, field->setting, ws_parameters_formula(from, field->setting));
    else
        ws_parameters_set_shape(to, from->shape);
}

static void mark(Field *field, const GError *error, WsTextSpan mistake)
{
    g_autoptr(PangoAttrList) marks = pango_attr_list_new();

    if (error) {
        PangoAttribute *looks[] = {pango_attr_underline_new(PANGO_UNDERLINE_ERROR),
                                   pango_attr_weight_new(PANGO_WEIGHT_BOLD),
                                   pango_attr_background_new(0xe000, 0x1b00, 0x2400),
                                   pango_attr_background_alpha_new(0x4000)};
        for (size_t i = 0; i < G_N_ELEMENTS(looks); i++) {
            looks[i]->start_index = mistake.start;
            looks[i]->end_index = mistake.end;
            pango_attr_list_insert(marks, looks[i]);
        }
    }
    gtk_entry_set_attributes(GTK_ENTRY(field->entry), marks);
    gtk_label_set_text(GTK_LABEL(field->message), error ? error->message : "");
    gtk_widget_set_visible(field->message, error != NULL);
    field->invalid = error != NULL;
    ws_widget_set_class(field->entry, "error", error != NULL);
}

/* Says how a formula, which may be NULL, was read, and what is doubtful in it. */
static void show_reading(const Field *field, const WsFormula *formula)
{
    g_autoptr(GString) markup = g_string_new(NULL);

    if (formula) {
        g_autofree char *reading =
            g_markup_printf_escaped(_("Read as %s"), ws_formula_reading(formula));
        g_string_append(markup, reading);
    }
    for (const char *const *doubt = ws_formula_doubts(formula); *doubt; doubt++) {
        g_autofree char *sentence = g_markup_printf_escaped("\n<b>%s</b>", *doubt);
        g_string_append(markup, sentence);
    }
    gtk_label_set_markup(GTK_LABEL(field->reading), markup->str);
    gtk_widget_set_visible(field->reading, formula != NULL);
}

static void show_text(Field *field, const char *text)
{
    field->updating = true;
    gtk_editable_set_text(GTK_EDITABLE(field->entry), text);
    field->updating = false;
    mark(field, NULL, (WsTextSpan){0});
}

static const char *hint_of(const Field *field, bool is_plane)
{
    if (field->setting && field->setting->use == WS_USE_POTENTIAL)
        return _("A formula in phi. It may use m and g.");
    if (field->setting && field->setting->use == WS_USE_DRIVE)
        return is_plane ? _("A formula in t and y. It may use omega.")
                        : _("A formula in t. It may use omega.");
    return is_plane
               ? _("A formula in x and y, from 0 to 1. It may use center, center_y, width, m, g and v.")
               : _("A formula in s, from 0 to 1. It may use center, width, m, g and v.");
}

/* Drops whatever was typed. A ready formula needs no reading, and a named one, or a soliton's
 * rate, no field. */
static void show_formula(Field *field)
{
    const WsParameters *parameters = parameters_of(field);
    const WsFormula *formula = formula_of(field, parameters);
    const WsReady *ready = ws_ready_in_use(field->setting, parameters);
    if (!ready && !formula)
        ready = ws_ready_find(NULL, "bump", parameters);
    const bool is_typed = formula && !(ready && ready->as_typed);
    const bool is_given = ws_ready_shape_gave(field->setting, parameters);
    /* Translators: the accessible name of a field, as in "Potential, formula". */
    g_autofree char *name = field->setting
                                ? g_strdup_printf(_("%s, formula"), _(field->setting->label))
                                : g_strdup(_("Formula"));

    g_clear_handle_id(&field->pause_timer, g_source_remove);
    copy_formula(field, &field->shown, parameters);
    field->shown.dimensions = parameters->dimensions;
    show_text(field, is_typed ? ws_formula_text(formula) : ready->as_typed);
    ws_widget_name(field->entry, name, hint_of(field, parameters->dimensions == 2));
    show_reading(field, ready || is_given ? NULL : formula);
    gtk_widget_set_visible(field->box, is_typed && !is_given);
    if (ws_session_holds_verdicts(field->session))
        ws_session_set_typing(field->session, false, false);
}

static void use_formula(Field *field, const WsParameters *from)
{
    WsDocument *changed = ws_document_copy(ws_session_document(field->session));

    copy_formula(field, &changed->parameters, from);
    copy_formula(field, &field->shown, from);
    ws_session_edit(field->session, changed);
}

static void update(void *state)
{
    Field *field = state;
    const WsParameters *parameters = parameters_of(field);

    if (!agree(field, parameters, &field->shown) ||
        parameters->dimensions != field->shown.dimensions)
        show_formula(field);
}

/* The first letters of an unfinished formula may have been a formula too, but nobody meant it. */
static void end_typing(void *state)
{
    Field *field = state;
    if (!field->pause_timer)
        return;

    g_clear_handle_id(&field->pause_timer, g_source_remove);
    if (field->invalid && !agree(field, &field->meant, &field->shown))
        use_formula(field, &field->meant);
    ws_session_set_typing(field->session, false, field->invalid);
}

static gboolean on_key(Field *field, guint key)
{
    if (key != GDK_KEY_Escape || !field->invalid)
        return GDK_EVENT_PROPAGATE;
    end_typing(field);
    show_formula(field);
    return GDK_EVENT_STOP;
}

static bool read_entry(const Field *field, WsParameters *typed, WsTextSpan *mistake, GError **error)
{
    const char *text = gtk_editable_get_text(GTK_EDITABLE(field->entry));

    if (field->setting)
        return ws_parameters_parse_formula(typed, field->setting, text, mistake, error);
    typed->shape = ws_shape_parse(text, mistake, error);
    return typed->shape != NULL;
}

static void on_typed(Field *field)
{
    if (field->updating)
        return;

    WsTextSpan mistake = {0};
    g_autoptr(GError) error = NULL;
    g_auto(WsParameters) typed = {0};
    const bool is_read = read_entry(field, &typed, &mistake, &error);

    mark(field, error, mistake);
    show_reading(field, formula_of(field, &typed));
    if (!field->pause_timer)
        copy_formula(field, &field->meant, &field->shown);
    g_clear_handle_id(&field->pause_timer, g_source_remove);
    field->pause_timer = g_timeout_add_once(PAUSE_MS, end_typing, field);
    ws_session_set_typing(field->session, true, field->invalid);
    if (is_read && !agree(field, &typed, &field->shown))
        use_formula(field, &typed);
}

static void on_destroy(Field *field)
{
    g_clear_handle_id(&field->pause_timer, g_source_remove);
    ws_parameters_clear(&field->shown);
    ws_parameters_clear(&field->meant);
}

GtkWidget *ws_formula_field_new(WsSession *session, const WsFormulaSetting *setting)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    Field *field = g_new(Field, 1);

    *field = (Field){session,
                     setting,
                     g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                                  3, "visible", FALSE, NULL),
                     g_object_new(GTK_TYPE_ENTRY, "enable-undo", FALSE, NULL),
                     ws_paragraph_new("error"),
                     .reading = ws_paragraph_new("reading")};
    gtk_accessible_update_relation(GTK_ACCESSIBLE(field->entry),
                                   GTK_ACCESSIBLE_RELATION_DESCRIBED_BY, field->message,
                                   field->reading, NULL, -1);
    gtk_widget_add_css_class(field->box, "formula");
    gtk_box_append(GTK_BOX(field->box), field->entry);
    gtk_box_append(GTK_BOX(field->box), field->message);
    gtk_box_append(GTK_BOX(field->box), field->reading);
    show_formula(field);
    ws_follow(field->box, session, update, field);
    g_signal_connect_swapped(field->entry, "changed", G_CALLBACK(on_typed), field);
    g_signal_connect_swapped(field->box, "destroy", G_CALLBACK(on_destroy), field);
    ws_listen(field->box, session, "afresh", G_CALLBACK(show_formula), field);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), field);
    gtk_widget_add_controller(field->entry, keys);
    ws_entry_on_commit(field->entry, end_typing, field);
    return field->box;
}

void ws_formula_field_open(GtkWidget *field)
{
    gtk_widget_set_visible(field, TRUE);
    gtk_widget_grab_focus(gtk_widget_get_first_child(field));
}
