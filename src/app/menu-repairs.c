#include "app/menu-repairs.h"

#include "app/widgets.h"

/* GTK 4.18 hides a menu item's label from screen readers, and so leaves the item without a name. */
static gboolean name_menu_item(GSignalInvocationHint *hint G_GNUC_UNUSED, guint count G_GNUC_UNUSED,
                               const GValue *values, void *data G_GNUC_UNUSED)
{
    GtkWidget *widget = g_value_get_object(values);
    g_autofree char *text = NULL;

    if (g_str_equal(G_OBJECT_TYPE_NAME(widget), "GtkModelButton")) {
        g_object_get(widget, "text", &text, NULL);
        gtk_accessible_reset_relation(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_RELATION_LABELLED_BY);
        ws_widget_name(widget, text, NULL);
    }
    return TRUE;
}

static gboolean return_focus(void *menu)
{
    GtkRoot *root = gtk_widget_get_root(menu);
    GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;

    if (focus && !gtk_widget_get_mapped(focus) && gtk_widget_is_ancestor(focus, menu)) {
        gtk_root_set_focus(root, NULL);
        if (gtk_widget_get_mapped(gtk_widget_get_parent(menu)))
            gtk_widget_grab_focus(gtk_widget_get_parent(menu));
    }
    return G_SOURCE_REMOVE;
}

/* A menu that closes from a submenu keeps the focus in a hidden item, where every key is lost. */
static gboolean on_unmap(GSignalInvocationHint *hint G_GNUC_UNUSED, guint count G_GNUC_UNUSED,
                         const GValue *values, void *data G_GNUC_UNUSED)
{
    GtkWidget *widget = g_value_get_object(values);

    if (GTK_IS_POPOVER(widget))
        g_idle_add_full(G_PRIORITY_HIGH, return_focus, g_object_ref(widget), g_object_unref);
    return TRUE;
}

void ws_menu_repairs_install(void)
{
    g_autoptr(GTypeClass) widgets = g_type_class_ref(GTK_TYPE_WIDGET); /* which has the signals */

    g_signal_add_emission_hook(g_signal_lookup("map", G_TYPE_FROM_CLASS(widgets)), 0,
                               name_menu_item, NULL, NULL);
    g_signal_add_emission_hook(g_signal_lookup("unmap", G_TYPE_FROM_CLASS(widgets)), 0, on_unmap,
                               NULL, NULL);
}
