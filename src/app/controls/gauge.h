/* The local Courant number of the run, against its limit of 1. */
#pragma once

#include "app/widgets.h"

GtkWidget *ws_gauge_new(WsSession *session, GtkSizeGroup *labels);
