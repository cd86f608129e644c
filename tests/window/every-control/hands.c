#include "hands.h"

#include <gdk/x11/gdkx.h>
#include <math.h>

#define PATIENCE 30

/* Of releases of a button, and presses of a key that is no modifier. */
static int events_seen;

static gboolean wake(void *data G_GNUC_UNUSED)
{
    return G_SOURCE_CONTINUE;
}

bool await_within(double seconds, bool (*condition)(void *data), void *data)
{
    g_autoptr(GTimer) timer = g_timer_new();
    const guint alarm = g_timeout_add(10, wake, NULL);
    bool holds = false;

    while (!(holds = condition(data)) && g_timer_elapsed(timer, NULL) < seconds)
        g_main_context_iteration(NULL, TRUE);
    g_source_remove(alarm);
    return holds;
}

bool await(bool (*condition)(void *data), void *data)
{
    return await_within(PATIENCE, condition, data);
}

typedef struct {
    GtkWidget *widget;
    bool painted;
} Frame;

static void on_painted(Frame *frame)
{
    frame->painted = true;
}

static bool is_painted(void *data)
{
    const Frame *frame = data;

    return frame->painted || !gtk_widget_get_mapped(frame->widget);
}

void await_frame(GtkWidget *widget)
{
    if (!gtk_widget_get_mapped(widget))
        return;

    g_autoptr(GtkWidget) held = g_object_ref(widget);
    g_autoptr(GdkFrameClock) clock = g_object_ref(gtk_widget_get_frame_clock(widget));
    Frame frame = {.widget = held};
    g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(on_painted), &frame);
    gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
    g_assert_true(await(is_painted, &frame));
    g_signal_handlers_disconnect_by_data(clock, &frame);
}

static gboolean count_event(GSignalInvocationHint *hint G_GNUC_UNUSED, guint count G_GNUC_UNUSED,
                            const GValue *values, void *data G_GNUC_UNUSED)
{
    GdkEvent *event = g_value_peek_pointer(&values[1]);
    const GdkEventType type = gdk_event_get_event_type(event);

    events_seen +=
        type == GDK_BUTTON_RELEASE || (type == GDK_KEY_PRESS && !gdk_key_event_is_modifier(event));
    return TRUE;
}

static bool has_event(void *data G_GNUC_UNUSED)
{
    return events_seen > 0;
}

static void on_ended(GObject *process G_GNUC_UNUSED, GAsyncResult *result G_GNUC_UNUSED,
                     void *ended)
{
    *(bool *)ended = true;
}

static bool is_true(void *flag)
{
    return *(bool *)flag;
}

/* A release is not seen if the press has closed its window. Inheriting descriptors spares a fork.
 */
static void run_xdotool(const char *words)
{
    g_autofree char *line = g_strconcat("xdotool ", words, NULL);
    g_auto(GStrv) arguments = g_strsplit(line, " ", -1);
    const guint signal = g_signal_lookup("event", GDK_TYPE_SURFACE);
    const gulong hook = g_signal_add_emission_hook(signal, 0, count_event, NULL, NULL);
    g_autoptr(GSubprocess) process =
        g_subprocess_newv((const char **)arguments, G_SUBPROCESS_FLAGS_INHERIT_FDS, NULL);
    bool ended = false;

    g_assert_nonnull(process);
    events_seen = 0;
    g_subprocess_wait_async(process, NULL, on_ended, &ended);
    g_assert_true(await(is_true, &ended));
    await_within(3, has_event, NULL);
    g_signal_remove_emission_hook(signal, hook);
}

static void scroll_to(GtkWidget *widget)
{
    GtkWidget *scroller = gtk_widget_get_ancestor(widget, GTK_TYPE_SCROLLED_WINDOW);
    graphene_rect_t bounds;

    if (!scroller || !gtk_widget_compute_bounds(widget, scroller, &bounds))
        return;
    GtkAdjustment *scroll = gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(scroller));
    gtk_adjustment_set_value(scroll, gtk_adjustment_get_value(scroll) + bounds.origin.y -
                                         gtk_adjustment_get_page_size(scroll) / 2);
}

/* Its middle, in its native's coordinates; and whether that is what a click there would hit. */
static bool find_middle(GtkWidget *widget, graphene_point_t *middle)
{
    GtkWidget *native = GTK_WIDGET(gtk_widget_get_native(widget));
    graphene_rect_t bounds;

    if (!gtk_widget_get_mapped(widget) || !gtk_widget_compute_bounds(widget, native, &bounds))
        return false;
    graphene_rect_get_center(&bounds, middle);
    GtkWidget *hit = gtk_widget_pick(native, middle->x, middle->y, GTK_PICK_DEFAULT);
    return hit && (hit == widget || gtk_widget_is_ancestor(hit, widget));
}

static gboolean on_event(bool *pressed, GdkEvent *event)
{
    *pressed |= gdk_event_get_event_type(event) == GDK_BUTTON_PRESS;
    return GDK_EVENT_PROPAGATE;
}

bool click(GtkWidget *widget)
{
    g_autoptr(GtkWidget) held = g_object_ref(widget);
    graphene_point_t middle = {0}, before = {-1, -1};
    bool still = false;

    for (int frame = 0; frame < 12 && !still; frame++) {
        const bool free = find_middle(held, &middle);
        still = free && graphene_point_equal(&middle, &before);
        before = middle;
        if (!free && frame % 2 == 1)
            scroll_to(held);
        if (!still)
            await_frame(held);
    }
    if (!still)
        return false;

    GtkNative *native = gtk_widget_get_native(held);
    double left = 0, top = 0;
    gtk_native_get_surface_transform(native, &left, &top);
    g_autofree char *words =
        g_strdup_printf("mousemove --window %lu %ld %ld click --delay 0 1",
                        gdk_x11_surface_get_xid(gtk_native_get_surface(native)),
                        lround(left + middle.x), lround(top + middle.y));
    g_autoptr(GtkEventController) witness = gtk_event_controller_legacy_new();
    bool pressed = false;

    gtk_event_controller_set_propagation_phase(witness, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(witness, "event", G_CALLBACK(on_event), &pressed);
    gtk_widget_add_controller(held, g_object_ref(witness));
    run_xdotool(words);
    g_signal_handlers_disconnect_by_data(witness, &pressed);
    return pressed;
}

void press_key(const char *key)
{
    g_autofree char *words = g_strconcat("key --delay 0 ", key, NULL);

    run_xdotool(words);
}
