/* Space plays, and Page Up and Page Down change the document, wherever a click or a dialog has left
 * the focus. Only someone who is typing, or has gone to a control by keyboard, keeps them. */
#pragma once

#include <gtk/gtk.h>

void ws_clicker_attach(GtkWidget *window);
