#include "controls.h"

#include <adwaita.h>

static bool is_a(GtkWidget *widget, const char *private_type)
{
    return g_str_equal(G_OBJECT_TYPE_NAME(widget), private_type);
}

static GtkWidget *find_open_menu(GtkWidget *widget)
{
    GtkWidget *found = NULL;

    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        if (gtk_widget_get_mapped(child))
            found = find_open_menu(child);
    return found                                                                     ? found
           : GTK_IS_POPOVER(widget) && gtk_popover_get_autohide(GTK_POPOVER(widget)) ? widget
                                                                                     : NULL;
}

GtkWidget *front_layer(GtkWindow *window)
{
    GListModel *all = gtk_window_get_toplevels();
    GtkWidget *front = GTK_WIDGET(window);

    for (guint i = 0; i < g_list_model_get_n_items(all); i++) {
        g_autoptr(GtkWidget) other = g_list_model_get_item(all, i);
        if (other != GTK_WIDGET(window) && gtk_widget_get_visible(other))
            front = other;
    }

    GtkWidget *menu = find_open_menu(front);
    return menu ? menu : front;
}

static bool is_expander_title(GtkWidget *widget)
{
    GtkWidget *parent = gtk_widget_get_parent(widget);

    return parent && GTK_IS_EXPANDER(gtk_widget_get_parent(parent)) &&
           g_str_equal(gtk_widget_get_css_name(widget), "title");
}

static bool is_control(GtkWidget *widget)
{
    if (GTK_IS_LIST_BOX_ROW(widget))
        return gtk_list_box_row_get_activatable(GTK_LIST_BOX_ROW(widget));
    return (GTK_IS_BUTTON(widget) && !GTK_IS_LINK_BUTTON(widget)) || GTK_IS_SWITCH(widget) ||
           GTK_IS_CHECK_BUTTON(widget) || GTK_IS_FLOW_BOX_CHILD(widget) ||
           is_a(widget, "GtkModelButton") || is_a(widget, "GtkListItemWidget") ||
           is_expander_title(widget);
}

static const char *first_words(GtkWidget *widget)
{
    const char *words = GTK_IS_LABEL(widget) ? gtk_label_get_text(GTK_LABEL(widget)) : NULL;

    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !(words && *words);
         child = gtk_widget_get_next_sibling(child))
        words = first_words(child);
    return words && *words ? words : NULL;
}

static void append_first_action(GString *name, GMenuModel *menu)
{
    g_autofree char *action = NULL;

    if (!menu || g_menu_model_get_n_items(menu) == 0)
        return;
    g_autoptr(GMenuModel) section = g_menu_model_get_item_link(menu, 0, G_MENU_LINK_SECTION);
    if (section)
        append_first_action(name, section);
    else if (g_menu_model_get_item_attribute(menu, 0, G_MENU_ATTRIBUTE_ACTION, "s", &action))
        g_string_append_printf(name, " (%s…)", action);
}

/* Labels follow the document, so an action or a tooltip names a control better. */
static void describe(GString *name, GtkWidget *widget)
{
    GtkWidget *parent = gtk_widget_get_parent(widget);
    const char *action =
        GTK_IS_ACTIONABLE(widget) ? gtk_actionable_get_action_name(GTK_ACTIONABLE(widget)) : NULL;
    const char *tooltip = gtk_widget_get_tooltip_text(GTK_IS_MENU_BUTTON(parent) ? parent : widget);
    const char *words = tooltip ? tooltip : first_words(widget);

    if (action) {
        g_autofree char *detailed = g_action_print_detailed_name(
            action, gtk_actionable_get_action_target_value(GTK_ACTIONABLE(widget)));
        g_string_append(name, detailed);
    } else if (GTK_IS_MENU_BUTTON(parent)) {
        GMenuModel *menu = gtk_menu_button_get_menu_model(GTK_MENU_BUTTON(parent));
        g_string_append(name, tooltip ? tooltip : "menu");
        append_first_action(name, menu);
    } else if (GTK_IS_DROP_DOWN(parent)) {
        g_string_append(name, "drop-down");
    } else if (is_expander_title(widget)) {
        const char *label = gtk_expander_get_label(GTK_EXPANDER(gtk_widget_get_parent(parent)));
        g_string_append(name,
                        gtk_widget_has_css_class(gtk_widget_get_parent(parent), "note") || !label
                            ? "expander"
                            : label);
    } else {
        const char *label = first_words(widget);
        g_string_append(name, label ? label : words ? words : G_OBJECT_TYPE_NAME(widget));
    }
}

static void add(GArray *controls, GHashTable *counts, const char *place, GtkWidget *widget)
{
    GString *name = g_string_new(place);

    describe(name, widget);
    const int twins = GPOINTER_TO_INT(g_hash_table_lookup(counts, name->str));
    g_hash_table_insert(counts, g_strdup(name->str), GINT_TO_POINTER(twins + 1));
    if (twins > 0)
        g_string_append_printf(name, " #%d", twins + 1);

    const Control control = {.widget = widget, .name = g_string_free(name, FALSE)};
    g_array_append_val(controls, control);
}

/* What the toolkit brings is not ours to test, and a link would start a browser. */
static bool is_the_toolkits(GtkWidget *widget)
{
    return GTK_IS_WINDOW_CONTROLS(widget) || GTK_IS_FILE_CHOOSER(widget) ||
           ADW_IS_ABOUT_WINDOW(widget) ||
           (ADW_IS_HEADER_BAR(widget) && ADW_IS_PREFERENCES_WINDOW(gtk_widget_get_root(widget)));
}

static void collect(GArray *controls, GHashTable *counts, const char *place, GtkWidget *widget)
{
    if (!gtk_widget_get_mapped(widget) || is_the_toolkits(widget))
        return;
    if (is_control(widget))
        add(controls, counts, place, widget);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        collect(controls, counts, place, child);
}

static void control_clear(void *control)
{
    g_free(((Control *)control)->name);
}

GArray *find_controls(GtkWidget *layer)
{
    GtkWindow *root = GTK_WINDOW(gtk_widget_get_root(layer));
    g_autoptr(GHashTable) counts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autofree char *place = g_strconcat(
        GTK_IS_APPLICATION_WINDOW(root) || !gtk_window_get_title(root) ? ""
                                                                       : gtk_window_get_title(root),
        GTK_IS_POPOVER(layer) ? " menu: " : ": ", NULL);
    GArray *controls = g_array_new(FALSE, FALSE, sizeof(Control));

    g_array_set_clear_func(controls, control_clear);
    collect(controls, counts, place, layer);
    return controls;
}
