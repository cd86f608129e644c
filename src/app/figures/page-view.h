/* The figures of the session's current view, laid out as its page says. */
#pragma once

#include "app/widgets.h"
#include "plot/picture.h"

#define WS_TYPE_PAGE_VIEW (ws_page_view_get_type())
G_DECLARE_FINAL_TYPE(WsPageView, ws_page_view, WS, PAGE_VIEW, GtkWidget)

WsPageView *ws_page_view_new(WsSession *session);
void ws_page_view_copy_zooms(WsPageView *page, WsPicture *picture);
