/* What stands above a plot. Each function returns the box that is left below. */
#pragma once

#include "plot/drawing/series.h"

typedef struct {
    const char *title; /* all translated; any may be NULL */
    const char *note;  /* short, beside the title if it fits */
    const char *story; /* a sentence or two, shown only where there is room */
    const char *badge; /* says that the figure is not to be trusted */
    WsColor badge_color;
    char place[32]; /* follows the title, or leads the note if it must */
    const char
        *remark;  /* a few words against a wrong reading, shown in all but the smallest figure */
    bool stacked; /* the note has its own line in any case */
} WsHeading;

WsBox ws_heading_draw(const WsCanvas *canvas, const WsHeading *heading, WsBox box);
WsBox ws_legend_draw(const WsCanvas *canvas, const WsSeries *series, int count, WsBox box);
/* A few words in the middle of a box that has nothing to show. */
void ws_placeholder_draw(const WsCanvas *canvas, const char *text, WsBox box);
