/* The main window. Its parts, in this folder, share its members. */
#pragma once

#include "app/figures/page-view.h"
#include "app/model/player.h"
#include "app/preferences.h"

#define WS_TYPE_WINDOW (ws_window_get_type())
G_DECLARE_FINAL_TYPE(WsWindow, ws_window, WS, WINDOW, AdwApplicationWindow)

struct _WsWindow {
    AdwApplicationWindow parent;
    WsSession *session;
    WsPlayer *player;
    WsPageView *page;
    WsPreferences preferences;
    WsView last_page, last_study;
    bool presenting;
    bool may_close; /* the user has been asked about unsaved changes */

    GPtrArray *exports; /* those under way; borrowed */
    GtkNativeDialog *chooser;

    /* From the template. */
    GtkWidget *header, *title, *solve_button, *examples_button, *export_button, *menu_button;
    GtkWidget *overlay, *sidebar_slot, *content, *frame;

    GtkWidget *formula; /* the field, in the sidebar */
    GtkWidget *notice;
};

/* With `resume`, it opens the work that was last open. */
WsWindow *ws_window_new(GtkApplication *application, bool resume);

/* Brings the title, the actions and the layout into line with the state. */
void ws_window_update(WsWindow *window);
/* Shows a translated message for a few seconds, in place of the last. */
void ws_window_notice(WsWindow *window, const char *message);

static inline bool ws_window_is_open(WsWindow *window)
{
    return !ws_session_is_closed(window->session);
}
