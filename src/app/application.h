#pragma once

#include <gio/gio.h>

GApplication *ws_application_new(void);
