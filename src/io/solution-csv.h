/* A solution as CSV, with a decimal point in every locale. A run that cannot be trusted gets a last
 * column, `status`, so that it cannot pass for a good one. */
#pragma once

#include "base/stop.h"
#include "solver/solution.h"

/* What CSV and JSON call the charges. */
extern const char *const ws_charge_keys[WS_N_CHARGES];

typedef struct {
    bool raw_slopes;
    const WsStop *stop;
    /* If given, it is told the part done, from 0 to 1. */
    void (*progress)(double part, void *data);
    void *data;
} WsCsvOptions;

bool ws_csv_save_fields(const WsSolution *solution, const WsCsvOptions *options, const char *path,
                        GError **error);
bool ws_csv_save_charge(const WsSolution *solution, const WsCsvOptions *options, const char *path,
                        GError **error);
