/* All that one window works on: the document, its history, and the results that answer it. Widgets
 * change it through these functions, and follow its signals:
 *
 *     "changed"   anything has changed
 *     "redraw"    the scene has changed; "changed" follows
 *     "afresh"    another document has come, or a reset; the pin and the lock are gone
 *     "notice"    (message, action or NULL) something to tell the user, and what cancels it
 *
 * An edit that comes during one of the first three is ignored, since their handlers are reading the
 * document. It is never the user's: a field commits when a handler takes its focus away. */
#pragma once

#include "app/state/estimator.h"
#include "app/state/history.h"
#include "app/state/runner.h"
#include "plot/scene.h"

#include <glib-object.h>

#define WS_TYPE_SESSION (ws_session_get_type())
G_DECLARE_FINAL_TYPE(WsSession, ws_session, WS, SESSION, GObject)

/* Takes over the draft, and starts to solve it. */
WsSession *ws_session_new(WsDraft draft);
/* Stops all work for good. Later changes are ignored. */
void ws_session_close(WsSession *session);
bool ws_session_is_closed(WsSession *session);
void ws_session_notice(WsSession *session, const char *message);
/* A notice of work under way, which the action cancels. */
void ws_session_notice_work(WsSession *session, const char *message, const char *action);

const WsDraft *ws_session_draft(WsSession *session);
const WsHistory *ws_session_history(WsSession *session);
const WsResults *ws_session_results(WsSession *session);
const WsEstimation *ws_session_estimation(WsSession *session);

static inline const WsDocument *ws_session_document(WsSession *session)
{
    return ws_session_draft(session)->document;
}

/* These three take over their argument, and can be undone. */
void ws_session_edit(WsSession *session, WsDocument *changed);
void ws_session_replace(WsSession *session, WsDraft draft);
/* Keeps the view and, if the document has a file, its words. */
void ws_session_reset(WsSession *session, WsDocument *defaults);
/* An edit after which the rest of the document is fitted to it, by ws_suit_choice(). */
void ws_session_choose(WsSession *session, WsDocument *changed);
/* Edits the setting with this name. The value must be in its range. */
void ws_session_set(WsSession *session, const char *name, double value);
double ws_session_get(WsSession *session, const char *name);
/* The same but, for a setting that is on automatic, the value in use. */
double ws_session_get_in_use(WsSession *session, const char *name);
/* NULL is the bump. A table or a drawing also sets the height to 1, so that it is taken as it is.
 */
void ws_session_set_shape(WsSession *session, WsShape *shape);
void ws_session_undo(WsSession *session, bool forward);

/* All edits during a drag are one step, and are answered by direct solutions alone. */
void ws_session_set_dragging(WsSession *session, bool dragging);

/* Half a formula is not what the user means. While one is being typed, or stands there invalid, a
 * failed run is held back, and the last sound one is shown as outdated. Typing is also a drag. */
void ws_session_set_typing(WsSession *session, bool typing, bool invalid);
bool ws_session_holds_verdicts(WsSession *session);

bool ws_session_save(WsSession *session, const char *path, GError **error);
/* Whether it has a file that lacks some of its changes. */
bool ws_session_is_modified(WsSession *session);

void ws_session_solve(WsSession *session);
void ws_session_stop(WsSession *session);
/* Whether there is anything to stop. */
bool ws_session_is_working(WsSession *session);

/* Pins the solution shown, or lets go of it. */
void ws_session_set_pinned(WsSession *session, bool pinned);

/* Shows this iterate of the minimizer in place of the result, running the minimizer if need be; or,
 * with −1, the result again. Any change of the parameters ends the replay. */
void ws_session_set_replay(WsSession *session, int iterate);
int ws_session_replay(WsSession *session);
/* The last iterate, which is the result; −1 while the minimizer has not finished. */
int ws_session_last_iterate(WsSession *session);

/* What to draw. It is valid until the session next changes. */
WsScene ws_session_scene(WsSession *session);
/* Whether what the current view shows answers the document. */
bool ws_session_is_current(WsSession *session);
/* Whether it does not, and no answer is about to come. */
bool ws_session_is_outdated(WsSession *session);
/* Why the current view lacks its result, or NULL. */
const GError *ws_session_error(WsSession *session);
