/* A small plot of U(φ), which marks the range that the wave visits. */
#pragma once

#include "app/widgets.h"

/* It shows itself unless there is no potential. */
GtkWidget *ws_potential_plot_new(WsSession *session);
