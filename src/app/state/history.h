/* Undo and redo. */
#pragma once

#include "app/state/draft.h"

typedef struct {
    GQueue past, future;
} WsHistory;

void ws_history_clear(WsHistory *history);

/* Call before a change. Undoing one that `replaces` the document also brings back its file and
 * viewpoint. */
void ws_history_record(WsHistory *history, const WsDraft *draft, bool replaces);
/* Whether the next such move brings another document. */
bool ws_history_replaces(const WsHistory *history, bool forward);
/* Forgets the last step if the draft is back where that began. */
void ws_history_drop_idle(WsHistory *history, const WsDraft *draft);
/* Undoes or, going `forward`, redoes a step of the draft. Returns false if there is none. */
bool ws_history_move(WsHistory *history, WsDraft *draft, bool forward);
