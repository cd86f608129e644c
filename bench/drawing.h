#pragma once

#include "plot/view-settings.h"

/* Seconds to draw a page of this size, after a new value of T and, if `solving`, its direct solve.
 */
double bench_page(const char *parameters, WsView view, int width, int height, bool solving);
