/* A membrane's initial shape, seen from above. A drag moves the bump, and a handle sets its width.
 * It shows only for a membrane. */
#pragma once

#include "app/widgets.h"

/* A large one takes all the room there is. */
GtkWidget *ws_plan_editor_new(WsSession *session, bool large);
