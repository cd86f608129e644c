/* Small things that many widgets need. */
#pragma once

#include "app/actions.h"
#include "app/state/session.h"
#include "plot/drawing/theme.h"

#include <adwaita.h>

#define WS_RESOURCE_PATH "/org/worldsheet/Worldsheet"

/* The figures' theme that goes with the widget's colors, contrast and type size. */
WsTheme ws_widget_theme(GtkWidget *widget);

/* Pixels of the screen in one unit of the widget: 1.25 at 125 %, where GTK knows that. */
double ws_widget_scale(GtkWidget *widget);

/* Shares the pixels of an image, which must be drawn on no more. */
GdkTexture *ws_texture_new(cairo_surface_t *image);

/* Gives a control its accessible label and, unless NULL, its tooltip. Both are translated. */
void ws_widget_name(GtkWidget *widget, const char *label, const char *tooltip);
void ws_drop_down_name(GtkDropDown *drop_down, const char *label);

void ws_widget_set_class(GtkWidget *widget, const char *name, bool present);
/* Before its children are removed or grayed out. GTK would hand the focus to a control that nobody
 * chose, or fail to tell a field that it has lost it. */
void ws_widget_release_focus(GtkWidget *container);
GtkWidget *ws_icon_button_new(const char *icon, const char *label);
/* A wrapping label that takes the width it is given. The style class may be NULL. */
GtkWidget *ws_paragraph_new(const char *style);
void ws_label_update(GtkLabel *label, const char *text);

/* Calls `update(state)` now and at each change of the session, for as long as the owner, a GObject,
 * lives; and then frees the state with g_free(). An owner has one state. */
void ws_follow(void *owner, WsSession *session, void (*update)(void *state), void *state);
void *ws_state_of(void *owner);
/* Calls `handler(state, …)` at a signal of the instance, for as long as the owner lives. */
void ws_listen(void *owner, void *instance, const char *signal, GCallback handler, void *state);

GtkWidget *ws_built(GtkBuilder *builder, const char *id);
/* The builder's "root", as a floating widget that outlives it. */
GtkWidget *ws_built_root(GtkBuilder *builder);

/* Tells the session when the slider is held, and leaves the wheel to scroll the page. */
void ws_slider_report_drags(GtkWidget *slider, WsSession *session);
/* Calls `commit(state)` on Enter, and when the focus leaves. Returns the entry's focus controller.
 */
GtkEventController *ws_entry_on_commit(GtkWidget *entry, void (*commit)(void *state), void *state);
/* Takes what is being typed into such an entry, as Enter would. For whatever uses the document. */
void ws_commit_typing(GtkWindow *window);

/* Lists of settings that end in NULL, as a document's controls do. */
bool ws_controls_have(const WsSetting *const *controls, const WsSetting *setting);
bool ws_controls_equal(const WsSetting *const *a, const WsSetting *const *b);

/* Appends an item that activates `action` with this name. The label is translated. */
void ws_menu_append_choice(GMenu *menu, const char *label, const char *action, const char *name);
/* The choices of a setting, each with the window's action for it. */
GMenuModel *ws_setting_menu_new(const WsSetting *setting);
