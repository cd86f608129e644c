/* Moves the time cursor or, during a replay, the minimizer's iterate. */
#pragma once

#include "app/state/session.h"

typedef struct WsPlayer WsPlayer;

/* `changed` is called when it starts, stops or changes its pace. The session must outlive it. */
WsPlayer *ws_player_new(WsSession *session, void (*changed)(void *data), void *data);
void ws_player_free(WsPlayer *player);

bool ws_player_is_playing(const WsPlayer *player);
void ws_player_set_playing(WsPlayer *player, bool playing);

/* At speed 1, a run takes six seconds. A failed run and a replay never loop. */
typedef struct {
    double speed;
    bool looping;
} WsPace;

WsPace ws_player_pace(const WsPlayer *player);
void ws_player_set_pace(WsPlayer *player, WsPace pace);

/* Positions are slices or iterates, from 0 to the last. Seeking pauses. */
int ws_player_position(const WsPlayer *player);
int ws_player_last_position(const WsPlayer *player);
void ws_player_seek(WsPlayer *player, int position);
