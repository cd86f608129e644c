#include "app/controls/formula-field.h"

#include "base/i18n.h"
#include "solver/formulas.h"

/* Keystrokes closer than this are one step of undo. */
#define PAUSE_MS 900
#define BUMP "sin(πs) exp(-((s - center)/width)^2)"
#define BUMP_ON_PLANE "sin(πx) sin(πy) exp(-((x - center)^2 + (y - center_y)^2)/width^2)"

typedef struct {
    WsSession *session;
    GtkWidget *box, *entry, *message, *reading;
    WsShape *shape; /* the one that the entry was last in step with */
    WsShape *meant; /* the one before the present burst of typing */
    int dimensions;
    guint pause_timer;
    bool invalid, updating;
} Field;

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

/* Says how a formula was read, and what is doubtful in it. The shape may be NULL. */
static void show_reading(const Field *field, const WsShape *shape)
{
    g_autoptr(GString) markup = g_string_new(NULL);

    if (shape) {
        g_autofree char *reading =
            g_markup_printf_escaped(_("Read as %s"), ws_formula_reading(ws_shape_formula(shape)));
        g_string_append(markup, reading);
        for (const char *const *doubt = ws_formula_doubts(ws_shape_formula(shape)); *doubt;
             doubt++) {
            g_autofree char *sentence = g_markup_printf_escaped("\n<b>%s</b>", *doubt);
            g_string_append(markup, sentence);
        }
    }
    gtk_label_set_markup(GTK_LABEL(field->reading), markup->str);
    gtk_widget_set_visible(field->reading, shape != NULL);
}

static void show_text(Field *field, const char *text)
{
    field->updating = true;
    gtk_editable_set_text(GTK_EDITABLE(field->entry), text);
    field->updating = false;
    mark(field, NULL, (WsTextSpan){0});
}

static void keep(WsShape **kept, WsShape *shape)
{
    ws_shape_ref(shape);
    ws_shape_unref(*kept);
    *kept = shape;
}

/* Drops whatever was typed. */
static void show_shape(Field *field)
{
    WsShape *shape = ws_session_document(field->session)->parameters.shape;
    const bool is_formula = shape && shape->kind == WS_SHAPE_FORMULA;

    g_clear_handle_id(&field->pause_timer, g_source_remove);
    keep(&field->shape, shape);
    field->dimensions = ws_session_document(field->session)->parameters.dimensions;
    show_text(field, is_formula ? shape->text : field->dimensions == 2 ? BUMP_ON_PLANE : BUMP);
    ws_widget_name(
        field->entry, _("Formula"),
        field->dimensions == 2
            ? _("A formula in x and y, from 0 to 1. It may use center, center_y and width.")
            : _("A formula in s, from 0 to 1. It may use center and width."));
    show_reading(field, is_formula ? shape : NULL);
    gtk_widget_set_visible(field->box, is_formula);
    if (ws_session_holds_verdicts(field->session))
        ws_session_set_typing(field->session, false, false);
}

static void use_shape(Field *field, WsShape *shape)
{
    WsDocument *changed = ws_document_copy(ws_session_document(field->session));

    ws_parameters_set_shape(&changed->parameters, shape);
    keep(&field->shape, shape);
    ws_session_edit(field->session, changed);
}

static void update(void *state)
{
    Field *field = state;
    const WsParameters *parameters = &ws_session_document(field->session)->parameters;

    if (parameters->shape != field->shape || parameters->dimensions != field->dimensions)
        show_shape(field);
}

/* The first letters of an unfinished formula may have been a formula too, but nobody meant it. */
static void end_typing(void *state)
{
    Field *field = state;
    if (!field->pause_timer)
        return;

    g_clear_handle_id(&field->pause_timer, g_source_remove);
    if (field->invalid && !ws_shape_equal(field->meant, field->shape))
        use_shape(field, field->meant);
    ws_session_set_typing(field->session, false, field->invalid);
}

static gboolean on_key(Field *field, guint key)
{
    if (key != GDK_KEY_Escape || !field->invalid)
        return GDK_EVENT_PROPAGATE;
    end_typing(field);
    show_shape(field);
    return GDK_EVENT_STOP;
}

static void on_typed(Field *field)
{
    if (field->updating)
        return;

    WsTextSpan mistake = {0};
    g_autoptr(GError) error = NULL;
    g_autoptr(WsShape) shape =
        ws_shape_parse(gtk_editable_get_text(GTK_EDITABLE(field->entry)), &mistake, &error);

    mark(field, error, mistake);
    show_reading(field, shape);
    if (!field->pause_timer)
        keep(&field->meant, field->shape);
    g_clear_handle_id(&field->pause_timer, g_source_remove);
    field->pause_timer = g_timeout_add_once(PAUSE_MS, end_typing, field);
    ws_session_set_typing(field->session, true, field->invalid);
    if (shape && !ws_shape_equal(shape, field->shape))
        use_shape(field, shape);
}

static void on_destroy(Field *field)
{
    g_clear_handle_id(&field->pause_timer, g_source_remove);
    keep(&field->shape, NULL);
    keep(&field->meant, NULL);
}

GtkWidget *ws_formula_field_new(WsSession *session)
{
    GtkEventController *keys = gtk_event_controller_key_new();
    Field *field = g_new(Field, 1);

    *field = (Field){session,
                     g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing",
                                  3, "visible", FALSE, NULL),
                     g_object_new(GTK_TYPE_ENTRY, "enable-undo", FALSE, NULL),
                     ws_paragraph_new("error"), .reading = ws_paragraph_new("reading")};
    gtk_accessible_update_relation(GTK_ACCESSIBLE(field->entry),
                                   GTK_ACCESSIBLE_RELATION_DESCRIBED_BY, field->message,
                                   field->reading, NULL, -1);
    gtk_widget_add_css_class(field->box, "formula");
    gtk_box_append(GTK_BOX(field->box), field->entry);
    gtk_box_append(GTK_BOX(field->box), field->message);
    gtk_box_append(GTK_BOX(field->box), field->reading);
    show_shape(field);
    ws_follow(field->box, session, update, field);
    g_signal_connect_swapped(field->entry, "changed", G_CALLBACK(on_typed), field);
    g_signal_connect_swapped(field->box, "destroy", G_CALLBACK(on_destroy), field);
    ws_listen(field->box, session, "afresh", G_CALLBACK(show_shape), field);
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
