/* An action for each setting that is a choice or a switch, under the setting's name; one for the
 * ready shapes, and for the ready choices of each formula; and "set",
 * which takes any key of a document with its text, and changes no other. */
#pragma once

#include "app/state/session.h"

#include <gio/gio.h>

void ws_setting_actions_install(GActionMap *map, WsSession *session);
void ws_setting_actions_update(GActionMap *map, WsSession *session);

/* A text that is refused becomes a notice. */
void ws_setting_actions_set(WsSession *session, const char *key, const char *text);
