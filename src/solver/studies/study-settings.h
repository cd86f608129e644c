/* What the studies are asked to do. Documents store these. */
#pragma once

#include "solver/parameters.h"

typedef struct {
    const WsSetting *setting; /* a numeric entry of ws_parameter_table */
    double from, to;
    int count;
    bool logarithmic;
} WsSweepRange;

typedef struct {
    int levels;          /* of the convergence study */
    gboolean all_orders; /* overlay orders 2, 4 and 6 there */
    WsSweepRange vary;
} WsStudySettings;

#define WS_MOST_LEVELS 8
#define WS_SWEEP_MOST_RUNS 1000

/* Describes every member but `vary`. */
extern const WsSetting ws_study_settings_table[];

void ws_study_settings_init(WsStudySettings *settings);
bool ws_study_settings_equal(const WsStudySettings *a, const WsStudySettings *b);

/* Reads NAME=FROM:TO:COUNT[:log]. The range is untouched on failure. */
bool ws_sweep_range_parse(WsSweepRange *range, const char *text, GError **error);
char *ws_sweep_range_format(const WsSweepRange *range);
/* The parameter's value in run `index`; whole for a whole-numbered parameter. */
double ws_sweep_range_value(const WsSweepRange *range, int index);
