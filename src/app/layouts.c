#include "app/layouts.h"

#include <adwaita.h>

#define LINE_GAP 4

static GtkSizeRequestMode height_for_width(GtkWidget *widget G_GNUC_UNUSED)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static GtkRequisition natural_size(GtkWidget *widget)
{
    GtkRequisition size;

    gtk_widget_get_preferred_size(widget, NULL, &size);
    return size;
}

static GtkWidget *shown_from(GtkWidget *child)
{
    while (child && !gtk_widget_should_layout(child))
        child = gtk_widget_get_next_sibling(child);
    return child;
}

static GtkWidget *shown_after(GtkWidget *child)
{
    return shown_from(gtk_widget_get_next_sibling(child));
}

static int spacing_of(GtkWidget *box)
{
    return GPOINTER_TO_INT(g_object_get_data(G_OBJECT(box), "ws-spacing"));
}

typedef struct {
    GtkWidget *first, *end;
    int width, height;
    int expanding; /* how many of its children do */
} Line;

static Line fill_line(GtkWidget *first, int room, int spacing)
{
    Line line = {first, first, .width = -spacing};

    for (; line.end; line.end = shown_after(line.end)) {
        const GtkRequisition size = natural_size(line.end);
        if (line.end != first && line.width + spacing + size.width > room)
            break;
        line.width += spacing + size.width;
        line.height = MAX(line.height, size.height);
        line.expanding += gtk_widget_compute_expand(line.end, GTK_ORIENTATION_HORIZONTAL);
    }
    return line;
}

static void measure_lines(GtkWidget *box, GtkOrientation orientation, int for_size, int *minimum,
                          int *natural, int *low G_GNUC_UNUSED, int *high G_GNUC_UNUSED)
{
    GtkWidget *first = shown_from(gtk_widget_get_first_child(box)), *next = first;
    const bool across = orientation == GTK_ORIENTATION_HORIZONTAL;
    const int room = across ? 0 : for_size < 0 ? G_MAXINT : for_size;

    *minimum = 0;
    while (next) {
        const Line line = fill_line(next, room, spacing_of(box));
        *minimum =
            across ? MAX(*minimum, line.width) : *minimum + line.height + (line.end ? LINE_GAP : 0);
        next = line.end;
    }
    *natural = across ? MAX(fill_line(first, G_MAXINT, spacing_of(box)).width, 0) : *minimum;
}

static void allocate_lines(GtkWidget *box, int width, int height G_GNUC_UNUSED,
                           int baseline G_GNUC_UNUSED)
{
    GtkWidget *child = shown_from(gtk_widget_get_first_child(box));

    for (int y = 0; child;) {
        const Line line = fill_line(child, width, spacing_of(box));
        for (int x = 0; child != line.end; child = shown_after(child)) {
            GtkAllocation place = {x, y, natural_size(child).width, line.height};
            if (gtk_widget_compute_expand(child, GTK_ORIENTATION_HORIZONTAL))
                place.width += MAX(width - line.width, 0) / MAX(line.expanding, 1);
            gtk_widget_size_allocate(child, &place, -1);
            x += place.width + spacing_of(box);
        }
        y += line.height + LINE_GAP;
    }
}

GtkWidget *ws_wrap_box_new(int spacing)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);

    g_object_set_data(G_OBJECT(box), "ws-spacing", GINT_TO_POINTER(spacing));
    gtk_widget_set_layout_manager(
        box, gtk_custom_layout_new(height_for_width, measure_lines, allocate_lines));
    return box;
}

/* GtkScrolledWindow by itself does not ask how high its text is at a given width. */
static void measure_text(GtkWidget *holder, GtkOrientation orientation, int for_size, int *minimum,
                         int *natural, int *low G_GNUC_UNUSED, int *high G_GNUC_UNUSED)
{
    GtkWidget *text = g_object_get_data(G_OBJECT(holder), "ws-text");

    /* A change of the text is passed up only through widgets that have been measured. */
    gtk_widget_measure(gtk_widget_get_first_child(holder), GTK_ORIENTATION_HORIZONTAL, -1, minimum,
                       natural, NULL, NULL);
    if (orientation == GTK_ORIENTATION_HORIZONTAL)
        return;
    gtk_widget_measure(text, orientation, for_size < 0 ? -1 : MAX(for_size, *minimum), NULL,
                       natural, NULL, NULL);
    *minimum = 0;
}

static void allocate_text(GtkWidget *holder, int width, int height, int baseline G_GNUC_UNUSED)
{
    GtkWidget *scroller = gtk_widget_get_first_child(holder);
    GtkRequisition least;

    gtk_widget_get_preferred_size(scroller, &least, NULL);
    gtk_widget_allocate(scroller, MAX(width, least.width), MAX(height, least.height), -1, NULL);
}

GtkWidget *ws_text_holder_new(GtkWidget *text)
{
    GtkWidget *scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy",
                                       GTK_POLICY_NEVER, "focusable", FALSE, "child", text, NULL);
    GtkWidget *holder =
        g_object_new(ADW_TYPE_BIN, "child", scroller, "overflow", GTK_OVERFLOW_HIDDEN, NULL);

    gtk_widget_set_valign(text, GTK_ALIGN_START);
    g_object_set_data(G_OBJECT(holder), "ws-text", text);
    gtk_widget_set_layout_manager(
        holder, gtk_custom_layout_new(height_for_width, measure_text, allocate_text));
    return holder;
}
