#include "app/state/player.h"

#include "io/video.h"
#include "plot/moment.h"

#include <math.h>

#define FRAME_MS 16
#define SLACK 1e-6

struct WsPlayer {
    WsSession *session;
    void (*changed)(void *data);
    void *data;
    WsPace pace;
    guint timer;
    gint64 last_tick;
    double owed; /* positions, less than one */
    bool replaying;
};

WsPlayer *ws_player_new(WsSession *session, void (*changed)(void *data), void *data)
{
    return g_memdup2(&(WsPlayer){session, changed, data, .pace = {1, true}}, sizeof(WsPlayer));
}

void ws_player_free(WsPlayer *player)
{
    g_clear_handle_id(&player->timer, g_source_remove);
    g_free(player);
}

bool ws_player_is_playing(const WsPlayer *player)
{
    return player->timer != 0;
}

WsPace ws_player_pace(const WsPlayer *player)
{
    return player->pace;
}

void ws_player_set_pace(WsPlayer *player, WsPace pace)
{
    player->pace = pace;
    player->changed(player->data);
}

int ws_player_position(const WsPlayer *player)
{
    const WsScene scene = ws_session_scene(player->session);

    if (ws_session_replay(player->session) >= 0)
        return ws_session_replay(player->session);
    return scene.solution ? ws_scene_cursor_row(&scene) : 0;
}

int ws_player_last_position(const WsPlayer *player)
{
    const WsSolution *solution = ws_session_scene(player->session).solution;

    if (ws_session_replay(player->session) >= 0)
        return MAX(ws_session_last_iterate(player->session), 0);
    return solution ? (int)ceil(ws_last_cursor(solution) * (ws_solution_rows(solution) - 1) - SLACK)
                    : 0;
}

static void move(const WsPlayer *player, double position)
{
    const WsSolution *solution = ws_session_scene(player->session).solution;
    const int last = ws_player_last_position(player);

    position = CLAMP(position, 0, last);
    if (ws_session_replay(player->session) >= 0)
        ws_session_set_replay(player->session, (int)position);
    else if (solution)
        ws_session_set(player->session, "cursor", position / (ws_solution_rows(solution) - 1.0));
}

void ws_player_seek(WsPlayer *player, int position)
{
    ws_player_set_playing(player, false);
    move(player, position);
}

static bool loops(const WsPlayer *player)
{
    const WsSolution *solution = ws_session_scene(player->session).solution;

    return player->pace.looping && !player->replaying && solution &&
           !ws_status_is_failure(solution->verdict.status);
}

/* A replay waits while the minimizer is at work. */
static gboolean tick(void *data)
{
    WsPlayer *player = data;
    const WsScene scene = ws_session_scene(player->session);
    /* A physical time can lie between two slices. */
    const bool smooth = !player->replaying && scene.solution && ws_scene_moment(&scene).level;
    const double position = smooth ? scene.view.cursor * (ws_solution_rows(scene.solution) - 1)
                                   : ws_player_position(player);
    const double end = ws_player_last_position(player) - SLACK;
    const gint64 now = g_get_monotonic_time();
    const double seconds =
        player->pace.speed * fmin((double)(now - player->last_tick) / G_USEC_PER_SEC, 0.25);
    const bool waiting = player->replaying && ws_session_results(player->session)->running;

    player->last_tick = now;
    if (player->replaying != (ws_session_replay(player->session) >= 0) ||
        (position >= end && !loops(player) && !waiting) ||
        ws_view_is_study(ws_session_document(player->session)->view.view)) {
        ws_player_set_playing(player, false);
        return G_SOURCE_REMOVE;
    }

    player->owed += waiting ? 0
                            : seconds * (player->replaying ? 1 / WS_SECONDS_AN_ITERATE
                                                           : end / WS_SECONDS_A_RUN);
    const double steps = smooth ? player->owed : floor(player->owed);
    player->owed -= steps;
    if (steps > 0)
        move(player, position < end ? position + steps : 0);
    return G_SOURCE_CONTINUE;
}

void ws_player_set_playing(WsPlayer *player, bool playing)
{
    const bool was_playing = ws_player_is_playing(player);

    g_clear_handle_id(&player->timer, g_source_remove);
    if (playing) {
        if (ws_player_position(player) >= ws_player_last_position(player))
            move(player, 0);
        player->replaying = ws_session_replay(player->session) >= 0;
        player->last_tick = g_get_monotonic_time();
        player->owed = 0;
        player->timer = g_timeout_add(FRAME_MS, tick, player);
    }
    if (playing != was_playing)
        player->changed(player->data);
}
