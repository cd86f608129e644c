/* An entry for a number, which is never cut short: it widens, and shows what is longer still
 * rounded, behind a ≈. */
#pragma once

#include "base/number.h"

#include <gtk/gtk.h>

/* `name` is its translated accessible label. */
GtkWidget *ws_number_field_new(const char *name);
void ws_number_field_show(GtkWidget *field, double value);
/* What has been typed over the value shown, or NULL if nothing has. */
const char *ws_number_field_typed(GtkWidget *field);
