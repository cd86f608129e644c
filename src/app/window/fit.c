#include "app/window/fit.h"

#include "app/widgets.h"

#define NARROWEST 560
/* Below this, the sidebar would leave the figures less than the narrowest window has. */
#define NARROW_BELOW 880

typedef struct {
    GtkWidget *bin;
    void (*changed)(void *data);
    void *data;
    bool narrow;
    /* What each form needed when it was last shown. Large type and long words ask for more. */
    int least_narrow, least_wide;
    guint change;
} Fit;

static void show_form(GtkWidget *widget, bool narrow)
{
    if (gtk_widget_has_css_class(widget, "narrow-only"))
        gtk_widget_set_visible(widget, narrow);
    if (gtk_widget_has_css_class(widget, "wide-only"))
        gtk_widget_set_visible(widget, !narrow);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        show_form(child, narrow);
}

static bool is_in_the_wrong_form(const Fit *fit, int width)
{
    return fit->narrow != (width < MAX(NARROW_BELOW, fit->least_wide));
}

static gboolean change_form(void *data)
{
    Fit *fit = data;

    fit->change = 0;
    if (is_in_the_wrong_form(fit, gtk_widget_get_width(fit->bin))) {
        fit->narrow = !fit->narrow;
        show_form(fit->bin, fit->narrow);
        ws_widget_set_class(GTK_WIDGET(gtk_widget_get_root(fit->bin)), "narrow", fit->narrow);
        fit->changed(fit->data);
    }
    return G_SOURCE_REMOVE;
}

static int least_width(GtkWidget *bin)
{
    int least = 0;

    gtk_widget_measure(gtk_widget_get_first_child(bin), GTK_ORIENTATION_HORIZONTAL, -1, &least,
                       NULL, NULL, NULL);
    return least;
}

static GtkSizeRequestMode height_for_width(GtkWidget *bin G_GNUC_UNUSED)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void measure(GtkWidget *bin, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *low G_GNUC_UNUSED, int *high G_GNUC_UNUSED)
{
    Fit *fit = ws_state_of(bin);
    const int least = least_width(bin);

    *(fit->narrow ? &fit->least_narrow : &fit->least_wide) = least;
    if (orientation == GTK_ORIENTATION_HORIZONTAL)
        *minimum = *natural = MAX(fit->least_narrow, NARROWEST);
    else
        gtk_widget_measure(gtk_widget_get_first_child(bin), orientation,
                           for_size < 0 ? -1 : MAX(for_size, least), minimum, natural, NULL, NULL);
}

/* Widgets may not come and go while they are laid out, so for one frame the form can be wrong. */
static void allocate(GtkWidget *bin, int width, int height, int baseline G_GNUC_UNUSED)
{
    Fit *fit = ws_state_of(bin);

    gtk_widget_allocate(gtk_widget_get_first_child(bin), MAX(width, least_width(bin)), height, -1,
                        NULL);
    if (is_in_the_wrong_form(fit, width) && !fit->change)
        fit->change = g_idle_add_full(G_PRIORITY_HIGH, change_form, fit, NULL);
}

static void cancel_change(Fit *fit)
{
    g_clear_handle_id(&fit->change, g_source_remove);
}

void ws_fit_attach(AdwBin *bin, void (*changed)(void *data), void *data)
{
    Fit *fit = g_new(Fit, 1);

    *fit = (Fit){.bin = GTK_WIDGET(bin), .changed = changed, .data = data};
    g_object_set_data_full(G_OBJECT(bin), "ws-state", fit, g_free);
    g_signal_connect_swapped(bin, "unrealize", G_CALLBACK(cancel_change), fit);
    gtk_widget_set_layout_manager(fit->bin,
                                  gtk_custom_layout_new(height_for_width, measure, allocate));
    show_form(fit->bin, false);
}

bool ws_fit_is_narrow(AdwBin *bin)
{
    return ((const Fit *)ws_state_of(bin))->narrow;
}
