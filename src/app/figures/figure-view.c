/* The figure is drawn into a texture, which is kept until the scene changes. The surface is three
 * layers: its axes, its body by GL, and its marks. */
#include "app/figures/figure-view.h"

#include "app/figures/figure-tools.h"
#include "app/figures/gl-surface.h"
#include "app/figures/readout.h"
#include "base/i18n.h"
#include "plot/figure.h"
#include "plot/pick.h"

#define DESCRIPTION_DELAY_MS 150

struct _WsFigureView {
    GtkWidget parent;
    WsSession *session;
    WsView view;
    WsTheme theme;
    WsZoom zooms[WS_MOST_PANELS];

    /* The last drawing. Without a texture it is due again. */
    GdkTexture *texture;
    WsBox box;
    double scale;
    WsFrame frame;
    WsGlSurface *gl; /* only of a surface */
    guint description_timer;

    GtkWidget *tools;
    GtkWidget *readout; /* the page's */
    WsPointing pointing;
    WsSpot pointer;
};

G_DEFINE_FINAL_TYPE(WsFigureView, ws_figure_view, GTK_TYPE_WIDGET)

static void describe(void *data)
{
    WsFigureView *figure = data;
    const WsScene scene = ws_session_scene(figure->session);
    g_autofree char *result = ws_describe_figure(figure->view, &scene);
    g_autofree char *text = ws_session_is_current(figure->session)
                                ? g_strdup(result)
                                : g_strdup_printf(_("Out of date: %s"), result);

    figure->description_timer = 0;
    gtk_accessible_update_property(GTK_ACCESSIBLE(figure), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   text, -1);
}

static bool is_moved(const WsFigureView *figure)
{
    const WsViewSettings *view = &ws_session_document(figure->session)->view;
    bool moved =
        figure->gl &&
        (view->azimuth != ws_settings_find(ws_view_settings_table, "azimuth")->fallback ||
         view->elevation != ws_settings_find(ws_view_settings_table, "elevation")->fallback);

    for (int i = 0; i < WS_MOST_PANELS; i++)
        moved |= !ws_zoom_is_whole(figure->zooms[i]);
    return moved;
}

static void update_readout(WsFigureView *figure)
{
    const WsScene scene = ws_session_scene(figure->session);
    const WsPick pick = ws_pick(&figure->frame, &scene, figure->pointer);
    g_autofree char *text =
        figure->pointing != WS_POINTING_NOT ? ws_pick_describe(&pick, &scene) : NULL;

    ws_readout_show(figure->readout, GTK_WIDGET(figure), figure->pointer, text);
}

static void update(WsFigureView *figure)
{
    if (!gtk_widget_get_visible(GTK_WIDGET(figure)))
        return;
    ws_figure_tools_set_moved(figure->tools, is_moved(figure));
    update_readout(figure);
    if (!figure->description_timer)
        figure->description_timer = g_timeout_add_once(DESCRIPTION_DELAY_MS, describe, figure);
}

static void redraw(WsFigureView *figure)
{
    g_clear_object(&figure->texture);
    gtk_widget_queue_draw(GTK_WIDGET(figure));
}

static void unzoom(WsFigureView *figure)
{
    for (int i = 0; i < WS_MOST_PANELS; i++)
        figure->zooms[i] = (WsZoom){0};
    redraw(figure);
    update(figure);
}

static bool uses_gl(const WsFigureView *figure)
{
    return figure->gl && ws_gl_surface_works(figure->gl);
}

static void render(WsFigureView *figure, const WsScene *scene, WsBox box, double scale)
{
    cairo_surface_t *image = cairo_image_surface_create(
        CAIRO_FORMAT_ARGB32, (int)ceil(box.width * scale), (int)ceil(box.height * scale));
    WsCanvas canvas = {cairo_create(image),
                       &figure->theme,
                       scale,
                       .hollow = uses_gl(figure),
                       .zooms = figure->zooms,
                       .corner = gtk_widget_get_width(figure->tools),
                       .pointer = figure->pointing == WS_POINTING_NOT ? NULL : &figure->pointer};

    cairo_scale(canvas.cr, scale, scale);
    ws_figure_draw(&canvas, figure->view, scene, box);
    cairo_destroy(canvas.cr);
    ws_frame_clear(&figure->frame);
    figure->frame = canvas.frame;

    g_clear_object(&figure->texture);
    if (cairo_surface_status(image) == CAIRO_STATUS_SUCCESS)
        figure->texture = ws_texture_new(image);
    if (scale != figure->scale)
        g_debug("A figure is drawn at a scale of %s", ws_number_exact(scale).text);
    figure->scale = scale;
    figure->box = box;
    cairo_surface_destroy(image);
}

/* At a fractional scale, a widget may begin within a pixel. The texture must not, or it blurs. */
static void snapshot_texture(WsFigureView *figure, GtkSnapshot *snapshot)
{
    GtkNative *native = gtk_widget_get_native(GTK_WIDGET(figure));
    const double scale = figure->scale;
    graphene_point_t origin = {0};
    double x = 0, y = 0;

    gtk_native_get_surface_transform(native, &x, &y);
    if (!gtk_widget_compute_point(GTK_WIDGET(figure), GTK_WIDGET(native), graphene_point_zero(),
                                  &origin))
        return;
    const double left = -remainder(x + origin.x, 1 / scale),
                 top = -remainder(y + origin.y, 1 / scale);
    const double width = gdk_texture_get_width(figure->texture) / scale,
                 height = gdk_texture_get_height(figure->texture) / scale;
    gtk_snapshot_append_texture(
        snapshot, figure->texture,
        &GRAPHENE_RECT_INIT((float)left, (float)top, (float)width, (float)height));
}

static void snapshot_marks(const WsFigureView *figure, GtkSnapshot *snapshot, const WsScene *scene,
                           const graphene_rect_t *bounds, double scale)
{
    const WsCanvas canvas = {gtk_snapshot_append_cairo(snapshot, bounds), &figure->theme, scale,
                             .frame = figure->frame};

    if (uses_gl(figure))
        ws_surface_draw_marks(&canvas, scene);
    if (figure->pointing == WS_POINTING_BY_KEYS)
        ws_mark(&canvas, WS_MARK_CROSS, figure->pointer, 0.4 * figure->theme.em, figure->theme.ink);
    cairo_destroy(canvas.cr);
}

static void ws_figure_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
    WsFigureView *figure = WS_FIGURE_VIEW(widget);
    const int width = gtk_widget_get_width(widget), height = gtk_widget_get_height(widget);
    const double scale = ws_widget_scale(widget);
    const graphene_rect_t bounds = GRAPHENE_RECT_INIT(0, 0, (float)width, (float)height);
    const WsScene scene = ws_session_scene(figure->session);

    if (width <= 0 || height <= 0)
        return;
    if (!figure->texture || figure->box.width != width || figure->box.height != height ||
        figure->scale != scale)
        render(figure, &scene, (WsBox){0, 0, width, height}, scale);
    if (figure->texture)
        snapshot_texture(figure, snapshot);
    if (uses_gl(figure) && figure->frame.relief) {
        ws_gl_surface_show(figure->gl, &figure->frame, &figure->theme);
        gtk_widget_snapshot_child(widget, GTK_WIDGET(figure->gl), snapshot);
    }
    if (scene.solution && (uses_gl(figure) || figure->pointing == WS_POINTING_BY_KEYS))
        snapshot_marks(figure, snapshot, &scene, &bounds, scale);
    gtk_widget_snapshot_child(widget, figure->tools, snapshot);
}

static GtkAllocation natural_box(GtkWidget *widget)
{
    GtkRequisition size;

    gtk_widget_get_preferred_size(widget, NULL, &size);
    return (GtkAllocation){0, 0, size.width, size.height};
}

static void ws_figure_view_size_allocate(GtkWidget *widget, int width, int height,
                                         int baseline G_GNUC_UNUSED)
{
    const WsFigureView *figure = WS_FIGURE_VIEW(widget);
    GtkAllocation tools = natural_box(figure->tools);

    tools.x = width - tools.width;
    gtk_widget_size_allocate(figure->tools, &tools, -1);
    if (figure->gl) {
        natural_box(GTK_WIDGET(figure->gl));
        gtk_widget_allocate(GTK_WIDGET(figure->gl), width, height, -1, NULL);
    }
}

static void ws_figure_view_dispose(GObject *object)
{
    WsFigureView *figure = WS_FIGURE_VIEW(object);

    g_clear_handle_id(&figure->description_timer, g_source_remove);
    g_clear_object(&figure->texture);
    g_clear_object(&figure->session);
    g_clear_object(&figure->readout);
    ws_frame_clear(&figure->frame);
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(figure)));)
        gtk_widget_unparent(child);
    G_OBJECT_CLASS(ws_figure_view_parent_class)->dispose(object);
}

static void ws_figure_view_class_init(WsFigureViewClass *class)
{
    G_OBJECT_CLASS(class)->dispose = ws_figure_view_dispose;
    GTK_WIDGET_CLASS(class)->snapshot = ws_figure_view_snapshot;
    GTK_WIDGET_CLASS(class)->size_allocate = ws_figure_view_size_allocate;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "figure");
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void ws_figure_view_init(WsFigureView *figure)
{
    figure->theme = ws_theme(false, false);
    g_object_set(figure, "focusable", TRUE, "visible", FALSE, NULL);
}

static void on_hide(WsFigureView *figure)
{
    ws_figure_view_point(figure, WS_POINTING_NOT, figure->pointer);
}

WsFigureView *ws_figure_view_new(WsSession *session, WsView view, GtkWidget *readout)
{
    WsFigureView *figure = g_object_new(WS_TYPE_FIGURE_VIEW, NULL);

    figure->session = g_object_ref(session);
    figure->view = view;
    if (ws_view_has_relief(view)) {
        figure->gl = g_object_new(WS_TYPE_GL_SURFACE, NULL);
        gtk_widget_set_parent(GTK_WIDGET(figure->gl), GTK_WIDGET(figure));
    }
    figure->tools = ws_figure_tools_new(session, view, G_CALLBACK(ws_figure_view_reset), figure);
    gtk_widget_set_parent(figure->tools, GTK_WIDGET(figure));
    figure->readout = g_object_ref(readout);
    ws_widget_name(GTK_WIDGET(figure), _(ws_choice_find(ws_view_choices, (int)view)->label), NULL);
    g_signal_connect_object(session, "redraw", G_CALLBACK(redraw), figure, G_CONNECT_SWAPPED);
    g_signal_connect_object(session, "afresh", G_CALLBACK(unzoom), figure, G_CONNECT_SWAPPED);
    g_signal_connect_object(session, "changed", G_CALLBACK(update), figure, G_CONNECT_SWAPPED);
    g_signal_connect(figure, "hide", G_CALLBACK(on_hide), NULL);
    g_signal_connect(figure, "show", G_CALLBACK(update), NULL);
    return figure;
}

void ws_figure_view_set_theme(WsFigureView *figure, const WsTheme *theme)
{
    if (theme->dark == figure->theme.dark && theme->em == figure->theme.em &&
        theme->line == figure->theme.line)
        return;
    figure->theme = *theme;
    redraw(figure);
}

const WsZoom *ws_figure_view_zooms(WsFigureView *figure)
{
    return figure->zooms;
}

void ws_figure_view_set_zoom(WsFigureView *figure, int index, WsZoom zoom)
{
    figure->zooms[index] = zoom;
    redraw(figure);
    update(figure);
}

const WsFrame *ws_figure_view_frame(WsFigureView *figure)
{
    return &figure->frame;
}

void ws_figure_view_point(WsFigureView *figure, WsPointing pointing, WsSpot spot)
{
    if (figure->pointing == WS_POINTING_BY_KEYS || pointing == WS_POINTING_BY_KEYS)
        gtk_widget_queue_draw(GTK_WIDGET(figure));
    if (ws_view_follows_pointer(figure->view))
        redraw(figure);
    figure->pointing = pointing;
    figure->pointer = spot;
    if (figure->session)
        update_readout(figure);
}

void ws_figure_view_reset(WsFigureView *figure)
{
    static const char *const angles[] = {"azimuth", "elevation"};

    for (size_t i = 0; figure->gl && i < G_N_ELEMENTS(angles); i++)
        ws_session_set(figure->session, angles[i],
                       ws_settings_find(ws_view_settings_table, angles[i])->fallback);
    unzoom(figure);
}

void ws_figure_view_toggle_fill(WsFigureView *figure)
{
    ws_figure_tools_toggle_fill(figure->tools);
}
