#include "app/figures/readout.h"

#include "app/widgets.h"

#define GAP 22

typedef struct {
    GtkWidget *figure; /* a sibling */
    WsSpot spot;
} Target;

static Target *target_of(GtkWidget *readout)
{
    return g_object_get_data(G_OBJECT(readout), "ws-target");
}

GtkWidget *ws_readout_new(void)
{
    GtkWidget *readout =
        g_object_new(GTK_TYPE_LABEL, "visible", FALSE, "can-target", FALSE, "xalign", 0.0, NULL);

    gtk_widget_add_css_class(readout, "readout");
    g_object_set_data_full(G_OBJECT(readout), "ws-target", g_new0(Target, 1), g_free);
    return readout;
}

void ws_readout_show(GtkWidget *readout, GtkWidget *figure, WsSpot spot, const char *text)
{
    Target *target = target_of(readout);

    if (!text && target->figure != figure)
        return;
    *target = (Target){.figure = text ? figure : NULL, .spot = spot};
    ws_label_update(GTK_LABEL(readout), text ? text : "");
    gtk_widget_set_visible(readout, text != NULL);
    gtk_widget_queue_allocate(gtk_widget_get_parent(readout));
}

/* Beside the pointer: away from the figure's middle, if the page has room there. */
static int place_beside(double pointer, double middle, int size, int room)
{
    const int before = (int)pointer - GAP - size, after = (int)pointer + GAP;
    const bool fits_before = before >= 0, fits_after = after + size <= room;

    if (fits_before != fits_after)
        return fits_before ? before : after;
    if (fits_before)
        return pointer < middle ? before : after;
    return pointer > 0.5 * room ? 0 : MAX(room - size, 0);
}

void ws_readout_allocate(GtkWidget *readout, int width, int height)
{
    const Target *target = target_of(readout);
    GtkAllocation figure;
    GtkRequisition size;

    if (!target->figure)
        return;
    gtk_widget_get_allocation(target->figure, &figure);
    gtk_widget_get_preferred_size(readout, NULL, &size);
    gtk_widget_size_allocate(
        readout,
        &(GtkAllocation){.x = place_beside(figure.x + target->spot.x, figure.x + 0.5 * figure.width,
                                           size.width, width),
                         .y = place_beside(figure.y + target->spot.y,
                                           figure.y + 0.5 * figure.height, size.height, height),
                         .width = size.width,
                         .height = size.height},
        -1);
}
