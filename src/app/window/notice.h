/* The session's notices, each for a few seconds over the foot of the window. AdwToast is not used:
 * its title is one line of markup, and libadwaita 1.2 aborts when toasts follow each other quickly.
 */
#pragma once

#include "app/widgets.h"

GtkWidget *ws_notice_new(WsSession *session);
