#include "base/progress.h"

static _Thread_local WsProgressState state;

static void move_to(double done)
{
    if (state.tell && done > state.done) {
        state.done = MIN(done, state.to);
        state.tell(state.done, state.data);
    }
}

WsProgressWatch ws_progress_watch(void (*tell)(double done, void *data), void *data)
{
    const WsProgressWatch watch = {.outer = state};

    state = (WsProgressState){.tell = tell, .data = data, .to = 1};
    return watch;
}

void ws_progress_watch_clear(WsProgressWatch *watch)
{
    state = watch->outer;
}

WsProgressPart ws_progress_part(double share)
{
    const WsProgressPart outer = {.from = state.from, .to = state.to};

    state.from = state.done;
    state.to = MIN(state.done + share * (state.to - state.done), state.to);
    return outer;
}

void ws_progress_part_clear(WsProgressPart *part)
{
    move_to(state.to);
    state.from = part->from;
    state.to = part->to;
}

void ws_progress_reach(double done)
{
    move_to(state.from + done * (state.to - state.from));
}

void ws_progress_advance(double share)
{
    move_to(state.done + share * (state.to - state.done));
}

double ws_progress_now(void)
{
    return state.done;
}
