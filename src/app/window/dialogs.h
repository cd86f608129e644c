/* Small dialogs. All texts are translated, and none is read as markup. */
#pragma once

#include "app/widgets.h"

/* Without responses, and not yet shown. */
AdwMessageDialog *ws_dialog_new(GtkWindow *window, const char *heading, const char *body);
/* Makes it transient for the window, and gives it this size or as much as the window has. */
void ws_dialog_place(GtkWindow *dialog, GtkWindow *window, int width, int height);
/* If the window is gone, it goes to standard error. */
void ws_dialog_tell(GtkWindow *window, const char *heading, const char *body);
void ws_dialog_edit_note(GtkWindow *window, WsSession *session);
/* Gives its answer to the window's action image-size. */
void ws_dialog_image_size(GtkWindow *window, const char *size);
void ws_dialog_about(GtkWindow *window);
