/* What the pointer and the keys do in a figure. */
#pragma once

#include "app/figures/figure-view.h"

void ws_figure_input_attach(WsFigureView *figure, WsSession *session);
