/* Fits what a window holds to its width. */
#pragma once

#include <adwaita.h>
#include <stdbool.h>

/* The bin, which fills its window, then asks for no more width than its narrow form needs. When it
 * takes that form or leaves it, it shows or hides each widget with the style class "narrow-only" or
 * "wide-only", gives the window the class "narrow" or takes it away, and calls `changed`. */
void ws_fit_attach(AdwBin *bin, void (*changed)(void *data), void *data);
bool ws_fit_is_narrow(AdwBin *bin);
