/* A plot with a heading, a legend, labeled axes and perhaps a color bar. */
#pragma once

#include "plot/drawing/heading.h"

enum {
    WS_MOST_SERIES = 16
};

/* The room that the name of an x axis takes, if it has one. */
#define WS_X_NAME_EMS 1.15

typedef struct {
    WsAxis axis; /* no label: no color bar */
    WsColorMap map;
    bool open;    /* values may lie beyond it */
    WsRange used; /* the part of the axis that the bar shows; zeros for all */
} WsColorScale;

static inline WsAxis ws_used_axis(const WsColorScale *colors)
{
    WsAxis axis = colors->axis;

    if (colors->used.from < colors->used.to)
        axis.range = colors->used;
    return axis;
}

typedef struct {
    WsHeading heading;
    WsAxis x, y;
    WsColorScale colors;
    WsPlane plane;
    double magnification;
    bool square;
    /* If named, the pinned run stands beside the current one, on the same axes. Owned. */
    char *twins[2];
    int n_series;
    WsSeries series[WS_MOST_SERIES];

    /* Set by ws_chart_lay_out(). The second is the pinned run's. */
    WsPanel panels[2];
} WsChart;

void ws_chart_clear(WsChart *chart);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsChart, ws_chart_clear)

static inline int ws_chart_count_panels(const WsChart *chart)
{
    return chart->twins[0] ? 2 : 1;
}

/* Adds a series without points. `label` is translated, or NULL. */
WsSeries *ws_chart_add(WsChart *chart, const char *label, WsSeries style);
/* Widens the y axis to hold every series, with some room to spare. */
void ws_chart_fit_y(WsChart *chart);

/* Draws all that lies outside the panels, and places them. */
void ws_chart_lay_out(WsCanvas *canvas, WsChart *chart, WsBox box);
/* The same, and then the series. */
void ws_chart_draw(WsCanvas *canvas, WsChart *chart, WsBox box);
/* The same, after widening both axes to hold them. */
void ws_chart_draw_fitted(WsCanvas *canvas, WsChart *chart, WsBox box);
