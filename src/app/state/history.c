#include "app/state/history.h"

#define MOST_STEPS 200

typedef struct {
    WsDraft draft;
    bool replaces;
} Step;

static void step_free(void *step)
{
    ws_draft_clear(&((Step *)step)->draft);
    g_free(step);
}

void ws_history_clear(WsHistory *history)
{
    g_queue_clear_full(&history->past, step_free);
    g_queue_clear_full(&history->future, step_free);
}

void ws_history_record(WsHistory *history, const WsDraft *draft, bool replaces)
{
    Step *step = g_new(Step, 1);

    *step =
        (Step){.draft = ws_draft_copy(replaces ? draft : &(WsDraft){.document = draft->document}),
               .replaces = replaces};
    g_queue_clear_full(&history->future, step_free);
    g_queue_push_head(&history->past, step);
    if (history->past.length > MOST_STEPS)
        step_free(g_queue_pop_tail(&history->past));
}

bool ws_history_replaces(const WsHistory *history, bool forward)
{
    const GList *next = forward ? history->future.head : history->past.head;

    return next && ((const Step *)next->data)->replaces;
}

void ws_history_drop_idle(WsHistory *history, const WsDraft *draft)
{
    const Step *last = g_queue_peek_head(&history->past);

    if (last && !last->replaces && ws_document_same_work(last->draft.document, draft->document))
        step_free(g_queue_pop_head(&history->past));
}

bool ws_history_move(WsHistory *history, WsDraft *draft, bool forward)
{
    Step *step = g_queue_pop_head(forward ? &history->future : &history->past);
    if (!step)
        return false;

    const WsDraft left = *draft;
    if (step->replaces) {
        *draft = step->draft;
        step->draft = left;
    } else {
        draft->document = step->draft.document;
        draft->document->view = ws_view_seen_from(draft->document->view, &left.document->view);
        step->draft.document = left.document;
    }
    g_queue_push_head(forward ? &history->past : &history->future, step);
    return true;
}
