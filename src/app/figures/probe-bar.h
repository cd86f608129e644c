/* The probes as numbers, and a switch for the ruler. It shows on the pages that are about them. */
#pragma once

#include "app/widgets.h"

GtkWidget *ws_probe_bar_new(WsSession *session);
