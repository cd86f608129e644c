/* Translation, and the files that a program finds beside itself when it is not installed. */
#pragma once

#include <glib/gi18n.h>

/* Adopts the user's locale and binds the message catalog. Call first in main(). */
void ws_i18n_init(void);

/* The folder `name` of the build tree that this program runs from; NULL once installed. */
char *ws_build_tree_folder(const char *name);
