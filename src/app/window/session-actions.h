/* The actions that change only the session: undo, solving, the page, the pin and the shape. */
#pragma once

#include "app/widgets.h"

void ws_session_actions_install(GActionMap *map, WsSession *session);
