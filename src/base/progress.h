/* How far this thread has come with a long piece of work. The work is cut into nested parts, each a
 * share of what is then left of the part around it. So a step need not know what it is a part of,
 * and one that may have to be repeated always leaves room for that. Progress never goes back. */
#pragma once

#include <glib.h>

typedef struct {
    void (*tell)(double done, void *data); /* NULL if nobody listens */
    void *data;
    double done;     /* of the whole, from 0 to 1 */
    double from, to; /* the innermost part */
} WsProgressState;

/* Each holds what it set aside, and ends when it is cleared. */
typedef struct {
    WsProgressState outer;
} WsProgressWatch;
typedef struct {
    double from, to;
} WsProgressPart;

/* Starts a new whole, whose every advance is told. */
WsProgressWatch ws_progress_watch(void (*tell)(double done, void *data), void *data);
void ws_progress_watch_clear(WsProgressWatch *watch);

WsProgressPart ws_progress_part(double share);
void ws_progress_part_clear(WsProgressPart *part);

/* So much of the innermost part is done. NaN says nothing. */
void ws_progress_reach(double done);
/* This share of what was left of it is done. */
void ws_progress_advance(double share);
/* Of the whole; 0 while nobody listens. */
double ws_progress_now(void);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsProgressWatch, ws_progress_watch_clear)
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsProgressPart, ws_progress_part_clear)

/* These last to the end of their block. */
#define WS_WATCH_PROGRESS(tell, data)                                                              \
    G_GNUC_UNUSED g_auto(WsProgressWatch) progress_watch = ws_progress_watch(tell, data)
#define WS_PROGRESS_PART(share)                                                                    \
    G_GNUC_UNUSED g_auto(WsProgressPart) G_PASTE(progress_part_, __LINE__) = ws_progress_part(share)
