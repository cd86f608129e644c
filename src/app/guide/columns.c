#include "app/guide/columns.h"

#define LEAST_WIDTH 185

static GtkSizeRequestMode height_for_width(GtkWidget *box G_GNUC_UNUSED)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static GtkWidget *shown_from(GtkWidget *child)
{
    while (child && !gtk_widget_should_layout(child))
        child = gtk_widget_get_next_sibling(child);
    return child;
}

/* Returns the height of all rows. */
static int lay_out(GtkWidget *box, int width, gboolean allocating)
{
    const int columns = MAX(width / LEAST_WIDTH, 1), each = width / columns;
    int top = 0;

    for (GtkWidget *first = shown_from(gtk_widget_get_first_child(box)); first;) {
        GtkWidget *end = first;
        int height = 0;
        for (int i = 0; end && i < columns; i++) {
            int natural = 0;
            gtk_widget_measure(end, GTK_ORIENTATION_VERTICAL, each, NULL, &natural, NULL, NULL);
            height = MAX(height, natural);
            end = shown_from(gtk_widget_get_next_sibling(end));
        }
        for (int x = 0; first != end; x += each) {
            if (allocating)
                gtk_widget_size_allocate(
                    first, &(GtkAllocation){.x = x, .y = top, .width = each, .height = height}, -1);
            first = shown_from(gtk_widget_get_next_sibling(first));
        }
        top += height;
    }
    return top;
}

static void measure(GtkWidget *box, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *low G_GNUC_UNUSED, int *high G_GNUC_UNUSED)
{
    if (orientation == GTK_ORIENTATION_HORIZONTAL) {
        *minimum = *natural = LEAST_WIDTH;
        return;
    }
    /* It is meant for a viewport that scrolls through its natural height. */
    *minimum = 0;
    *natural = lay_out(box, MAX(for_size, LEAST_WIDTH), FALSE);
}

static void allocate(GtkWidget *box, int width, int height G_GNUC_UNUSED,
                     int baseline G_GNUC_UNUSED)
{
    lay_out(box, width, TRUE);
}

GtkWidget *ws_columns_new(void)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);

    gtk_widget_set_layout_manager(box, gtk_custom_layout_new(height_for_width, measure, allocate));
    return box;
}
