/* The view settings that are lists, as text. Like those of the table, each is a flag and a key. */
#pragma once

#include "plot/view-settings.h"

typedef struct {
    const char *name; /* NULL ends the table */
    const char *help; /* untranslated */
    /* The view is untouched on failure. An empty text empties the list. */
    bool (*parse)(WsViewSettings *view, const char *text, GError **error);
    /* What `parse` reads back exactly. It needs no quotes in a shell. */
    char *(*format)(const WsViewSettings *view);
} WsViewList;

/* Setting `figures` also turns the view to them, so set `view` afterward. */
extern const WsViewList ws_view_lists[];

/* NULL if there is none of this name. */
const WsViewList *ws_view_list_find(const char *name);

/* Where a figure stands among the chosen ones, or −1. */
int ws_chosen_place(const WsViewSettings *view, WsView figure);
/* Adds it at the end, if there is room, or takes it out. The view turns to those that are left. */
void ws_choose_figure(WsViewSettings *view, WsView figure, bool chosen);

/* The probe that is read where none is placed, and the y of one that names none. */
#define WS_MIDDLE_PROBE ((WsProbe){.x = 0.5, .y = 0.5})

/* Those that are placed or, if there are none, the middle one. Returns how many. */
int ws_view_probes(const WsViewSettings *view, WsProbe probes[WS_MOST_PROBES]);
void ws_remove_probe(WsViewSettings *view, int index);
