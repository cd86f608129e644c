/* The choices in the window that change several parameters at once, so that what is chosen can be
 * solved at once, and is undone in one step. */
#pragma once

#include "io/shapes/ready-shapes.h"

/* Takes a ready shape, for a `setting` of NULL, or a ready formula, with the settings that it
 * needs. Those that only the last one needed go back to their defaults. Returns false, and changes
 * nothing, if these dimensions have none of that name. */
bool ws_choose_ready(WsParameters *parameters, const WsFormulaSetting *setting, const char *name);

/* Makes a string of a membrane, or the reverse. Returns false if its shape had to give way to the
 * bump. */
bool ws_change_dimensions(WsParameters *parameters, int dimensions);

/* After a wall has changed. The bump makes way for the wave that a wall now sends, and comes back
 * when none does. */
void ws_suit_drive(WsParameters *parameters, bool was_driven);
