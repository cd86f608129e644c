#include "app/window/session-actions.h"

#include "app/controls/shape-editor.h"
#include "app/preferences.h"
#include "app/window/setting-actions.h"
#include "plot/page.h"

/* Where the user has been. */
typedef struct {
    GActionMap *map;
    WsSession *session;
    WsView last_page, last_study;
} Trail;

static void undo(WsSession *session)
{
    ws_session_undo(session, false);
}

static void redo(WsSession *session)
{
    ws_session_undo(session, true);
}

static void reset(WsSession *session)
{
    ws_session_reset(session, ws_first_document());
}

static void toggle_pin(WsSession *session)
{
    ws_session_set_pinned(session, !ws_session_scene(session).pinned);
}

static void solve(const Trail *trail)
{
    ws_commit_typing(GTK_WINDOW(trail->map));
    ws_session_solve(trail->session);
}

static void show_page(const Trail *trail, const char *name)
{
    if (g_str_equal(name, "studies"))
        ws_session_set(trail->session, "view", trail->last_study);
    else
        ws_setting_actions_set(trail->session, "view", name);
}

static void back_to_page(const Trail *trail)
{
    const WsDocument *document = ws_session_document(trail->session);
    WsViewSettings last = document->view;

    last.view = trail->last_page;
    ws_session_set(trail->session, "view",
                   ws_home_of(document->view.view, &last, &document->parameters));
}

static void update(void *state)
{
    Trail *trail = state;
    const WsScene scene = ws_session_scene(trail->session);
    const WsHistory *history = ws_session_history(trail->session);
    const WsView view = scene.view.view;

    if (ws_view_is_page(view))
        trail->last_page = view;
    if (ws_view_is_study(view))
        trail->last_study = view;
    ws_action_enable(trail->map, "undo", history->past.length > 0);
    ws_action_enable(trail->map, "redo", history->future.length > 0);
    ws_action_enable(trail->map, "pin", scene.solution && !ws_view_is_study(view));
    ws_action_enable(trail->map, "clear-shape", ws_session_get(trail->session, "dimensions") == 1);
    ws_action_show_on(trail->map, "pin", scene.pinned != NULL);
    ws_action_show_choice(
        trail->map, "page",
        ws_view_is_study(view) ? "studies" : ws_choice_find(ws_view_choices, (int)view)->name);
    ws_setting_actions_update(trail->map, trail->session);
}

void ws_session_actions_install(GActionMap *map, WsSession *session)
{
    static const WsAction of_session[] = {
        {"undo", G_CALLBACK(undo), WS_ACTION_PLAIN},
        {"redo", G_CALLBACK(redo), WS_ACTION_PLAIN},
        {"reset", G_CALLBACK(reset), WS_ACTION_PLAIN},
        {"stop", G_CALLBACK(ws_session_stop), WS_ACTION_PLAIN},
        {"pin", G_CALLBACK(toggle_pin), WS_ACTION_TOGGLE},
        {"clear-shape", G_CALLBACK(ws_shape_clear), WS_ACTION_PLAIN},
        {0},
    };
    static const WsAction of_trail[] = {
        {"solve", G_CALLBACK(solve), WS_ACTION_PLAIN},
        {"page", G_CALLBACK(show_page), WS_ACTION_CHOICE},
        {"back-to-page", G_CALLBACK(back_to_page), WS_ACTION_PLAIN},
        {0},
    };
    Trail *trail = g_new(Trail, 1);

    *trail = (Trail){map, session, WS_VIEW_OVERVIEW, WS_VIEW_CONVERGENCE};
    ws_actions_add(map, of_session, session);
    ws_actions_add(map, of_trail, trail);
    ws_setting_actions_install(map, session);
    ws_follow(map, session, update, trail);
}
