/* The columns that have one value on each slice: the charges and their books. */
#pragma once

#include "solver/solution.h"

#define WS_MOST_CHARGE_COLUMNS 32

/* What CSV and JSON call the charges. */
extern const char *const ws_charge_keys[WS_N_CHARGES];

typedef struct WsChargeColumn WsChargeColumn;

struct WsChargeColumn {
    char name[32], long_name[96]; /* the same in every language */
    double (*value)(const WsSolution *solution, const WsChargeColumn *column, int row);
    WsCharge charge;
    WsSide side;
};

/* In the order of the CSV, which starts with τ. Returns how many. */
int ws_charge_columns(const WsSolution *solution, WsChargeColumn columns[WS_MOST_CHARGE_COLUMNS]);
