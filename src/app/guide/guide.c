#include "app/guide/guide.h"

#include "io/examples.h"

typedef struct {
    GtkWindow *window;
    WsSession *session;
    GtkWindow *gallery, *help, *tour; /* NULL unless it is open */
} Guide;

static void forget(GtkWindow **slot)
{
    *slot = NULL;
}

static void present(const Guide *guide, GtkWindow **slot,
                    GtkWindow *(*make)(GtkWindow *window, WsSession *session))
{
    if (!*slot) {
        *slot = make(guide->window, guide->session);
        ws_listen(guide->window, *slot, "unrealize", G_CALLBACK(forget), (void *)slot);
    }
    gtk_window_present(*slot);
}

static void show_gallery(Guide *guide)
{
    present(guide, &guide->gallery, ws_gallery_new);
}

static void show_help(Guide *guide)
{
    present(guide, &guide->help, ws_help_new);
}

static void show_tour(Guide *guide)
{
    present(guide, &guide->tour, ws_tour_new);
}

static void start_lecture(const Guide *guide)
{
    GActionGroup *actions = G_ACTION_GROUP(guide->window);
    g_autoptr(GVariant) presenting = g_action_group_get_action_state(actions, "present");

    g_action_group_activate_action(actions, "example", g_variant_new_string(ws_examples->name));
    if (!g_variant_get_boolean(presenting))
        g_action_group_activate_action(actions, "present", NULL);
}

void ws_guide_attach(GtkWindow *window, WsSession *session)
{
    static const WsAction actions[] = {
        {.name = "examples", .run = G_CALLBACK(show_gallery), .kind = WS_ACTION_PLAIN},
        {.name = "help", .run = G_CALLBACK(show_help), .kind = WS_ACTION_PLAIN},
        {.name = "tour", .run = G_CALLBACK(show_tour), .kind = WS_ACTION_PLAIN},
        {.name = "lecture", .run = G_CALLBACK(start_lecture), .kind = WS_ACTION_PLAIN},
        {0},
    };
    Guide *guide = g_new(Guide, 1);

    *guide = (Guide){.window = window, .session = session};
    g_object_set_data_full(G_OBJECT(window), "ws-guide", guide, g_free);
    ws_actions_add(G_ACTION_MAP(window), actions, guide);
}
