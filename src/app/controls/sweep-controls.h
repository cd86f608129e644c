/* Which parameter a sweep varies, and over what. */
#pragma once

#include "app/widgets.h"

GtkWidget *ws_sweep_controls_new(WsSession *session);
