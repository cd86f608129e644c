#pragma once

#include <glib.h>

/* g_atomic_rc_box_release_full(), for a box that threads share. */
void ws_release(void *box, GDestroyNotify clear);
