/* The choices in the window that change several parameters at once, so that what is chosen can be
 * solved at once, and is undone in one step. */
#pragma once

#include "io/document.h"
#include "io/shapes/ready-shapes.h"

/* Takes a ready shape, for a `setting` of NULL, or a ready formula, with the settings that it
 * needs. Those that only the last one needed go back to their defaults. Returns false, and changes
 * nothing, if these dimensions have none of that name. */
bool ws_choose_ready(WsParameters *parameters, const WsFormulaSetting *setting, const char *name);

/* Makes a string of a membrane, or the reverse. Returns false if its shape had to give way to the
 * bump. */
bool ws_change_dimensions(WsParameters *parameters, int dimensions);

/* Whether the window has a button for this choice. It has none for what would only be refused. */
bool ws_choice_is_offered(const WsParameters *parameters, const WsSetting *setting, int value);

/* After any choice, fits the rest of the document to it: the time order to the order, Nτ and the
 * method to the mesh, and the shape and the grid to a wall that has begun or ceased to drive. */
void ws_suit_choice(WsDocument *document, const WsParameters *before);
