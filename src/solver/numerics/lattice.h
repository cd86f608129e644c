/* Values on equal steps in τ and σ, and polynomial interpolation between them. */
#pragma once

#include <glib.h>

#define WS_WIDEST_STENCIL 8

typedef struct {
    const double *values; /* slice after slice */
    int rows, columns, directions;
    int stencil; /* how many points each polynomial goes through, if there are as many */
} WsLattice;

/* The weights of `size` nodes in a row. */
typedef struct {
    int first, size;
    double weight[WS_WIDEST_STENCIL];
} WsStencil;

/* For a place from 0 to 1 among `count` nodes, through at most `widest` of them. */
WsStencil ws_stencil_at(double part, int count, int widest);

/* Each place is a part of its whole range, from 0 to 1. A string ignores y. */
double ws_lattice_value(const WsLattice *lattice, double time, double x, double y);

/* Takes whole slices from lattices of one shape to another number of columns. */
typedef struct {
    int columns;
    WsStencil *stencils;
    double *slice, *half_way;
} WsResampler;

WsResampler ws_resampler_new(const WsLattice *like, int columns);
void ws_resampler_clear(WsResampler *resampler);
void ws_resample(const WsResampler *resampler, const WsLattice *lattice, double time, double *out);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsResampler, ws_resampler_clear)
