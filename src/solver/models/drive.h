/* The wave g(t, y) that a driven wall sends. Immutable and reference-counted. */
#pragma once

#include "formula/program.h"
#include "solver/parameters.h"

typedef struct {
    double value, rate, acceleration;
} WsDriveValues;

typedef struct {
    WsProgram *program; /* g, g′ and g″ */
    /* Over the whole run and wall, the largest sizes of the three; and those at t = 0. */
    WsDriveValues most, first;
    double jump; /* the largest part of g(t) − g(0) that g′ does not add up to */
} WsDrive;

/* Fails if g or its derivatives are not finite during the run. */
WsDrive *ws_drive_new(const WsParameters *parameters, GError **error);
/* These two accept NULL. */
WsDrive *ws_drive_ref(WsDrive *drive);
void ws_drive_unref(WsDrive *drive);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsDrive, ws_drive_unref)

WsDriveValues ws_drive_at(const WsDrive *drive, double t, double y);
