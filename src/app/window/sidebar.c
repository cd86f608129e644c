#include "app/window/sidebar.h"

#include "app/controls/formula-field.h"
#include "app/controls/formula-row.h"
#include "app/controls/gauge.h"
#include "app/controls/plan-editor.h"
#include "app/controls/potential-plot.h"
#include "app/controls/setting-row.h"
#include "app/controls/shape-editor.h"
#include "app/controls/tolerance-switch.h"
#include "app/layouts.h"
#include "base/i18n.h"
#include "io/document-keys.h"
#include "io/shapes/ready-shapes.h"
#include "plot/drawing/geometry.h"

#include <string.h>

#define SCROLL_MARGIN 12

typedef struct {
    GtkWidget *heading, *expander; /* it has one of them */
    GtkWidget *rows;
} Group;

/* A row of the physics that stands under the shape while that depends on it, as a soliton does. */
typedef struct {
    GtkWidget *row, *follows; /* among the physics; NULL if it is the first */
} Guest;

static const struct {
    const char *name;
    WsVariable variable;
} guests[] = {{"velocity", WS_VARIABLE_VELOCITY}, {"mass", WS_VARIABLE_MASS}};

typedef struct {
    WsSession *session;
    GtkWidget *card, *title, *note, *shape_name, *formula;
    GtkWidget *scroller, *column;
    const WsSetting *revealed[WS_MOST_CONTROLS + 1];
    bool wants_formula; /* in sight, rather than those */
    int frames_to_wait;
    double scrolled; /* to reveal them; elsewhere, the user has scrolled since */
    Guest guests[G_N_ELEMENTS(guests)];
    GtkSizeGroup *labels; /* its members keep it */
    GtkWidget *maps_label;
    Group groups[WS_N_GROUPS];
} Sidebar;

static const char *shape_name(const WsParameters *parameters)
{
    const WsReady *ready = ws_ready_in_use(NULL, parameters);

    return ready                                         ? _(ready->label)
           : parameters->shape->kind == WS_SHAPE_FORMULA ? _("Formula")
                                                         : _("Drawing or table");
}

/* From the top of the first named row to the foot of the last. */
static WsRange find_named(const Sidebar *sidebar)
{
    WsRange span = {INFINITY, -INFINITY};

    for (const Group *group = sidebar->groups; group < sidebar->groups + WS_N_GROUPS; group++)
        for (GtkWidget *row = gtk_widget_get_first_child(group->rows); row;
             row = gtk_widget_get_next_sibling(row)) {
            graphene_rect_t bounds;
            if (gtk_widget_has_css_class(row, "named") && gtk_widget_get_mapped(row) &&
                gtk_widget_compute_bounds(row, sidebar->column, &bounds))
                span = (WsRange){fmin(span.from, bounds.origin.y),
                                 fmax(span.to, bounds.origin.y + bounds.size.height)};
        }
    return span;
}

/* The rows have their places once a frame has been laid out. */
static gboolean scroll_to_named(GtkWidget *widget G_GNUC_UNUSED, GdkFrameClock *clock G_GNUC_UNUSED,
                                void *state)
{
    Sidebar *sidebar = state;
    if (--sidebar->frames_to_wait > 0)
        return G_SOURCE_CONTINUE;

    GtkAdjustment *scroll =
        gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(sidebar->scroller));
    const WsRange span = sidebar->wants_formula ? (WsRange){0, 0} : find_named(sidebar);
    gtk_adjustment_set_value(
        scroll,
        fmin(span.from, fmax(span.to + SCROLL_MARGIN - gtk_adjustment_get_page_size(scroll), 0)));
    sidebar->scrolled = gtk_adjustment_get_value(scroll);
    return G_SOURCE_REMOVE;
}

static void scroll_soon(Sidebar *sidebar)
{
    if (sidebar->frames_to_wait == 0)
        gtk_widget_add_tick_callback(sidebar->scroller, scroll_to_named, sidebar, NULL);
    sidebar->frames_to_wait = 2;
}

static void on_resized(Sidebar *sidebar, GParamSpec *property G_GNUC_UNUSED, GtkAdjustment *scroll)
{
    if (gtk_adjustment_get_value(scroll) == sidebar->scrolled)
        scroll_soon(sidebar);
}

static void reveal_named(Sidebar *sidebar)
{
    memcpy(sidebar->revealed, ws_session_document(sidebar->session)->controls,
           sizeof sidebar->revealed);
    sidebar->wants_formula = false;
    for (const WsSetting *const *named = sidebar->revealed; *named; named++)
        if ((*named)->group && (*named)->group->folded)
            gtk_expander_set_expanded(
                GTK_EXPANDER(sidebar->groups[(*named)->group - ws_parameter_groups].expander),
                TRUE);
    scroll_soon(sidebar);
}

static void place_guests(const Sidebar *sidebar, const WsFormula *shape)
{
    for (size_t i = 0; i < G_N_ELEMENTS(guests); i++) {
        const Guest *guest = &sidebar->guests[i];
        const bool visits = ws_formula_uses(shape, guests[i].variable);
        GtkWidget *rows = sidebar->groups[visits ? WS_GROUP_SHAPE : WS_GROUP_PHYSICS].rows;
        if (gtk_widget_get_parent(guest->row) == rows)
            continue;

        g_autoptr(GtkWidget) row = g_object_ref(guest->row);
        ws_widget_release_focus(row);
        gtk_box_remove(GTK_BOX(gtk_widget_get_parent(row)), row);
        gtk_box_insert_child_after(GTK_BOX(rows), row,
                                   visits ? gtk_widget_get_last_child(rows) : guest->follows);
    }
}

/* The three maps of a string need the room that the other labels take. */
static void align_maps(const Sidebar *sidebar, bool aligned)
{
    if (aligned ==
        (g_slist_find(gtk_size_group_get_widgets(sidebar->labels), sidebar->maps_label) != NULL))
        return;
    if (aligned)
        gtk_size_group_add_widget(sidebar->labels, sidebar->maps_label);
    else
        gtk_size_group_remove_widget(sidebar->labels, sidebar->maps_label);
}

static void update(void *state)
{
    Sidebar *sidebar = state;
    const WsDocument *document = ws_session_document(sidebar->session);

    if (!g_str_equal(gtk_label_get_label(GTK_LABEL(sidebar->note)), document->note))
        gtk_expander_set_expanded(GTK_EXPANDER(sidebar->card), TRUE);
    ws_label_update(GTK_LABEL(sidebar->title), *document->title ? document->title : _("Note"));
    ws_label_update(GTK_LABEL(sidebar->note), document->note);

    if (!ws_controls_equal(document->controls, sidebar->revealed))
        reveal_named(sidebar);
    place_guests(sidebar, ws_shape_formula(document->parameters.shape));
    align_maps(sidebar, document->parameters.dimensions == 2);
    gtk_widget_set_visible(sidebar->note, *document->note != '\0');
    gtk_widget_set_visible(sidebar->card, *document->title || *document->note);
    ws_label_update(GTK_LABEL(sidebar->shape_name), shape_name(&document->parameters));
}

/* A newer GTK would try to give the focus to a child that is folded away. */
static void fold_into(GtkWidget *expander, GtkWidget *child)
{
    gtk_expander_set_child(GTK_EXPANDER(expander), child);
    g_object_bind_property(expander, "expanded", child, "visible", G_BINDING_SYNC_CREATE);
}

static Group add_group(GtkBox *column, const WsSettingGroup *entry)
{
    Group group = {.rows = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0)};

    if (entry->folded) {
        group.expander = gtk_expander_new(_(entry->label));
        fold_into(group.expander, group.rows);
        ws_widget_name(group.expander, _(entry->label), NULL);
        gtk_box_append(column, group.expander);
        return group;
    }

    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", _(entry->label), "xalign", 0.0,
                                    "hexpand", TRUE, NULL);
    group.heading = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 2);
    gtk_widget_add_css_class(label, "heading");
    gtk_widget_add_css_class(group.heading, "group-heading");
    gtk_box_append(GTK_BOX(group.heading), label);
    gtk_box_append(column, group.heading);
    gtk_box_append(column, group.rows);
    return group;
}

/* The controls that are no rows of numbers or choices, and follow the row of this setting. */
static void add_sequel(const Sidebar *sidebar, GtkBox *rows, const char *name, GtkSizeGroup *labels)
{
    static const char *const after[WS_N_FORMULAS] = {[WS_FORMULA_RATE] = "velocity",
                                                     [WS_FORMULA_POTENTIAL] = "velocity",
                                                     [WS_FORMULA_DRIVE] = "impedance"};

    for (int i = WS_N_FORMULAS - 1; i >= 0; i--)
        if (g_str_equal(name, after[i]))
            gtk_box_append(rows,
                           ws_formula_row_new(sidebar->session, &ws_formula_table[i], labels));
    if (g_str_equal(name, "quartic"))
        gtk_box_append(rows, ws_potential_plot_new(sidebar->session));
}

static void note_row(Sidebar *sidebar, GtkWidget *row, const char *name)
{
    if (g_str_equal(name, "maps"))
        sidebar->maps_label = gtk_widget_get_first_child(row);
    for (size_t i = 0; i < G_N_ELEMENTS(guests); i++)
        if (g_str_equal(name, guests[i].name))
            sidebar->guests[i] = (Guest){.row = row, .follows = gtk_widget_get_prev_sibling(row)};
}

static void add_rows(Sidebar *sidebar, GtkSizeGroup *labels)
{
    for (int i = 0; i < WS_N_SECTIONS; i++)
        for (const WsSetting *setting = ws_sections[i].table; setting->name; setting++) {
            if (!setting->group)
                continue;
            GtkBox *rows = GTK_BOX(sidebar->groups[setting->group - ws_parameter_groups].rows);
            GtkWidget *row = ws_setting_row_new(sidebar->session, setting->name, labels);
            gtk_box_append(rows, row);
            note_row(sidebar, row, setting->name);
            add_sequel(sidebar, rows, setting->name, labels);
        }
}

/* Whoever takes the pencil is shown the way to more room. */
static void on_pencil(GtkToggleButton *pencil, GtkWidget *frame)
{
    ws_widget_set_class(frame, "drawing", gtk_toggle_button_get_active(pencil));
}

static void add_shape_tools(Sidebar *sidebar, GtkBuilder *builder)
{
    const Group *group = &sidebar->groups[WS_GROUP_SHAPE];
    GtkWidget *pencil = ws_built(builder, "pencil"), *menu = ws_built(builder, "shape_button");
    GtkWidget *frame = ws_built(builder, "shape_frame");
    GtkWidget *editors = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
    GtkWidget *curve = ws_shape_editor_new(sidebar->session, GTK_TOGGLE_BUTTON(pencil), false);
    GMenuModel *ready = ws_ready_menu(menu, sidebar->session, NULL);

    g_menu_prepend_section(G_MENU(gtk_builder_get_object(builder, "shapes")), NULL, ready);
    ws_widget_name(menu, _("Choose a Shape"), _("Choose a Shape"));
    gtk_box_append(GTK_BOX(group->heading), menu);
    gtk_box_append(GTK_BOX(group->heading), pencil);
    gtk_box_append(GTK_BOX(editors), curve);
    gtk_box_append(GTK_BOX(editors), ws_plan_editor_new(sidebar->session, false));
    gtk_overlay_set_child(GTK_OVERLAY(frame), editors);
    g_object_bind_property(curve, "visible", pencil, "visible", G_BINDING_SYNC_CREATE);
    g_signal_connect(pencil, "toggled", G_CALLBACK(on_pencil), frame);
    gtk_box_append(GTK_BOX(group->rows), frame);
    sidebar->formula = ws_formula_field_new(sidebar->session, NULL);
    gtk_box_append(GTK_BOX(group->rows), sidebar->formula);
}

static void add_remark(const Group *group, const char *words)
{
    GtkWidget *remark =
        g_object_new(GTK_TYPE_LABEL, "label", words, "ellipsize", PANGO_ELLIPSIZE_END, NULL);

    gtk_widget_add_css_class(remark, "remark");
    gtk_box_append(GTK_BOX(group->heading), remark);
}

/* Two switches fit the heading only if they share the word "Automatic". */
static void add_grid_switch(const Group *group, GtkWidget *row, const char *symbol)
{
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_first_child(row)), symbol);
    gtk_box_set_spacing(GTK_BOX(row), 4);
    gtk_widget_set_margin_start(row, 7);
    gtk_box_append(GTK_BOX(group->heading), row);
}

static void add_grid_tools(const Sidebar *sidebar, GtkSizeGroup *labels)
{
    const Group *group = &sidebar->groups[WS_GROUP_GRID];

    add_remark(group, _("Automatic"));
    add_grid_switch(group, ws_auto_switch_new(sidebar->session, "n-tau"), "Nτ");
    add_grid_switch(group, ws_tolerance_switch_new(sidebar->session), "Nσ");
    gtk_box_append(GTK_BOX(group->rows), ws_gauge_new(sidebar->session, labels));
}

GtkWidget *ws_sidebar_new(WsSession *session)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(WS_RESOURCE_PATH "/ui/sidebar.ui");
    g_autoptr(GtkSizeGroup) labels = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
    Sidebar *sidebar = g_new(Sidebar, 1);

    *sidebar = (Sidebar){session,
                         ws_built(builder, "card"),
                         ws_built(builder, "title"),
                         ws_paragraph_new(NULL),
                         ws_built(builder, "shape_name"),
                         .scroller = ws_built(builder, "scroller"),
                         .column = ws_built(builder, "column")};
    fold_into(sidebar->card, ws_text_holder_new(sidebar->note));
    for (int i = 0; i < WS_N_GROUPS; i++)
        sidebar->groups[i] = add_group(GTK_BOX(sidebar->column), &ws_parameter_groups[i]);
    sidebar->labels = labels;
    add_shape_tools(sidebar, builder);
    add_rows(sidebar, labels);
    add_remark(&sidebar->groups[WS_GROUP_MAPS], _("Tension is its stiffness"));
    add_grid_tools(sidebar, labels);
    ws_listen(sidebar->scroller, session, "afresh", G_CALLBACK(reveal_named), sidebar);
    g_signal_connect_swapped(sidebar->scroller, "map", G_CALLBACK(reveal_named), sidebar);
    ws_listen(sidebar->scroller,
              gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(sidebar->scroller)),
              "notify::page-size", G_CALLBACK(on_resized), sidebar);
    ws_follow(ws_built(builder, "root"), session, update, sidebar);
    return ws_built_root(builder);
}

void ws_sidebar_open_formula(GtkWidget *sidebar)
{
    Sidebar *state = ws_state_of(sidebar);

    ws_formula_field_open(state->formula);
    state->wants_formula = true;
    scroll_soon(state);
}
