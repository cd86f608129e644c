#include "app/figures/page-view.h"

#include "app/figures/figure-input.h"
#include "app/figures/readout.h"
#include "plot/page.h"

#include <string.h>

#define GAP 8.0

struct _WsPageView {
    GtkWidget parent;
    WsSession *session;
    WsFigureView *figures[WS_N_VIEWS]; /* NULL for the pages */
    GtkWidget *readout;                /* the last child */
    WsView view;
    WsPage page;
};

G_DEFINE_FINAL_TYPE(WsPageView, ws_page_view, GTK_TYPE_WIDGET)

static void update(WsPageView *self)
{
    const WsScene scene = ws_session_scene(self->session);
    const WsPage page = ws_scene_page(&scene, 1);
    bool same = page.count == self->page.count && scene.view.view == self->view;

    ws_widget_set_class(GTK_WIDGET(self), "outdated", ws_session_is_outdated(self->session));
    for (int i = 0; same && i < page.count; i++)
        same = page.cells[i].view == self->page.cells[i].view;
    if (same)
        return;

    self->view = scene.view.view;
    self->page = page;
    for (WsView view = 0; view < WS_N_VIEWS; view++)
        if (self->figures[view])
            gtk_widget_set_visible(GTK_WIDGET(self->figures[view]), ws_page_has(&page, view));
    /* The focus follows the order of the children. */
    for (int i = 0; i < page.count; i++)
        gtk_widget_insert_before(GTK_WIDGET(self->figures[page.cells[i].view]), GTK_WIDGET(self),
                                 self->readout);
    gtk_widget_queue_allocate(GTK_WIDGET(self));
}

/* Type grows with a large page, and gives way where the figures would have no room left. */
static WsTheme fitting_theme(WsPageView *self, int width, int height)
{
    WsTheme theme = ws_widget_theme(GTK_WIDGET(self));
    double room = ws_view_is_study(self->view) ? fmin(width / 56.0, height / 33.0)
                                               : fmin(width / 32.0, height / 20.0);

    for (const WsCell *cell = self->page.cells; cell < self->page.cells + self->page.count; cell++)
        room = fmin(room, fmin(width * cell->part.width / 17, height * cell->part.height / 13.5));

    const double em =
        fmax(fmin(theme.em * CLAMP(fmin(width / 1000.0, height / 650.0), 1, 1.2), room), 9);

    theme.line *= sqrt(em / theme.em);
    theme.em = round(2 * em) / 2;
    return theme;
}

/* It would take any height, and so gets at least as much as a long note. */
static void ws_page_view_measure(GtkWidget *widget G_GNUC_UNUSED, GtkOrientation orientation,
                                 int for_size G_GNUC_UNUSED, int *minimum, int *natural,
                                 int *low G_GNUC_UNUSED, int *high G_GNUC_UNUSED)
{
    *minimum = orientation == GTK_ORIENTATION_HORIZONTAL ? 420 : 180;
    *natural = orientation == GTK_ORIENTATION_HORIZONTAL ? *minimum : 2000;
}

static void ws_page_view_size_allocate(GtkWidget *widget, int width, int height,
                                       int baseline G_GNUC_UNUSED)
{
    WsPageView *self = WS_PAGE_VIEW(widget);
    const WsScene scene = ws_session_scene(self->session);

    self->page = ws_scene_page(&scene, (double)width / height);
    const WsTheme theme = fitting_theme(self, width, height);

    for (const WsCell *cell = self->page.cells; cell < self->page.cells + self->page.count;
         cell++) {
        GtkWidget *figure = GTK_WIDGET(self->figures[cell->view]);
        const WsBox box = ws_box_part((WsBox){0, 0, width, height}, cell->part, GAP);
        const int x = (int)lround(box.x), y = (int)lround(box.y);
        gtk_widget_get_preferred_size(figure, NULL, NULL);
        ws_figure_view_set_theme(self->figures[cell->view], &theme);
        gtk_widget_size_allocate(figure,
                                 &(GtkAllocation){x, y, (int)lround(ws_box_right(box)) - x,
                                                  (int)lround(ws_box_bottom(box)) - y},
                                 -1);
    }
    ws_readout_allocate(self->readout, width, height);
}

static void ws_page_view_css_changed(GtkWidget *widget, GtkCssStyleChange *change)
{
    GTK_WIDGET_CLASS(ws_page_view_parent_class)->css_changed(widget, change);
    gtk_widget_queue_allocate(widget);
}

static void ws_page_view_dispose(GObject *object)
{
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(object)));)
        gtk_widget_unparent(child);
    g_clear_object(&WS_PAGE_VIEW(object)->session);
    G_OBJECT_CLASS(ws_page_view_parent_class)->dispose(object);
}

static void ws_page_view_class_init(WsPageViewClass *class)
{
    G_OBJECT_CLASS(class)->dispose = ws_page_view_dispose;
    GTK_WIDGET_CLASS(class)->measure = ws_page_view_measure;
    GTK_WIDGET_CLASS(class)->size_allocate = ws_page_view_size_allocate;
    GTK_WIDGET_CLASS(class)->css_changed = ws_page_view_css_changed;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "page");
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_GROUP);
}

static void ws_page_view_init(WsPageView *self)
{
    g_object_set(self, "hexpand", TRUE, "vexpand", TRUE, NULL);
    g_signal_connect_object(adw_style_manager_get_default(), "notify",
                            G_CALLBACK(gtk_widget_queue_allocate), self, G_CONNECT_SWAPPED);
}

WsPageView *ws_page_view_new(WsSession *session)
{
    WsPageView *self = g_object_new(WS_TYPE_PAGE_VIEW, NULL);

    self->session = g_object_ref(session);
    self->readout = ws_readout_new();
    for (WsView view = 0; view < WS_N_VIEWS; view++)
        if (!ws_view_is_page(view)) {
            self->figures[view] = ws_figure_view_new(session, view, self->readout);
            ws_figure_input_attach(self->figures[view], session);
            gtk_widget_set_parent(GTK_WIDGET(self->figures[view]), GTK_WIDGET(self));
        }
    gtk_widget_set_parent(self->readout, GTK_WIDGET(self));
    g_signal_connect_object(session, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    update(self);
    return self;
}

void ws_page_view_copy_zooms(WsPageView *page, WsPicture *picture)
{
    for (WsView view = 0; view < WS_N_VIEWS; view++)
        if (page->figures[view])
            memcpy(picture->zooms[view], ws_figure_view_zooms(page->figures[view]),
                   sizeof picture->zooms[view]);
}
