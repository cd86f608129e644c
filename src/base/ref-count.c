#include "base/ref-count.h"

#ifdef __SANITIZE_THREAD__
#include <sanitizer/tsan_interface.h>

/* ThreadSanitizer cannot see the atomic count inside GLib, so it is told what that guarantees:
 * every release comes before the last. */
static _Thread_local GDestroyNotify pending_clear;

static void clear_last(void *box)
{
    __tsan_acquire(box);
    pending_clear(box);
}

void ws_release(void *box, GDestroyNotify clear)
{
    pending_clear = clear;
    __tsan_release(box);
    g_atomic_rc_box_release_full(box, clear_last);
}
#else
void ws_release(void *box, GDestroyNotify clear)
{
    g_atomic_rc_box_release_full(box, clear);
}
#endif
