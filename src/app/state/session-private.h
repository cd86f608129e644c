/* What the files session*.c share. Nothing else includes it. */
#pragma once

#include "app/state/session.h"

struct _WsSession {
    GObject parent;
    WsDraft draft;
    WsHistory history;
    WsRunner *runner;
    WsEstimator *estimator;
    bool closed;
    int telling; /* how many of the signals of a change are under way */
    bool dragging, drag_recorded;
    bool typing, invalid;
    WsSolution *sound; /* while either holds, the last run that did not fail */
    int replay;
    WsScene kept;  /* only the pin and the lock, which outlast a result */
    WsScene drawn; /* at the last "redraw"; both hold references */
};

/* Starts whatever work the document lacks, and announces. */
void ws_session_follow(WsSession *session);
/* Brings the estimate and what is kept up to date, and signals the change. */
void ws_session_announce(WsSession *session);
/* Forgets what belonged to the last document, and signals that. */
void ws_session_begin_afresh(WsSession *session);

/* The document as it is to be solved. It shares the members of the session's. */
WsDocument ws_session_wanted_document(const WsSession *session);

void ws_session_update_kept(WsSession *session);
void ws_session_update_sound(WsSession *session);
/* Whether the last sound run is shown in place of a failed one. */
bool ws_session_holds_back(WsSession *session);

/* Replaces a scene that holds references by a copy of another, which may share them. */
static inline void ws_scene_keep(WsScene *held, const WsScene *scene)
{
    g_auto(WsScene) old = *held;

    *held = ws_scene_copy(scene);
}
