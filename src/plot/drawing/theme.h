/* The colors and sizes of figures. Every pair of hues that must be told apart is color-blind-safe.
 */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    double red, green, blue, alpha;
} WsColor;

typedef enum {
    WS_MAP_WAVE,   /* blue to red, for signed values of the wave */
    WS_MAP_MESH,   /* purple to orange, for signed values of the time map */
    WS_MAP_RISING, /* for values without a natural middle */
    WS_MAP_ERROR,  /* from nothing, in the neutral color, to much */
    WS_N_MAPS
} WsColorMap;

enum {
    WS_MAP_STEPS = 511, /* odd, so that zero has the neutral color */
    WS_N_HUES = 4
};

typedef struct {
    bool dark;
    WsColor paper, ink, muted, rule, grid;
    WsColor hue[WS_N_HUES];
    WsColor cursor; /* bright, and so edged with a dark line: see ws_stroke_cursor() */
    WsColor danger, caution;
    double em;   /* the size of type */
    double line; /* the width of a curve */
} WsTheme;

WsTheme ws_theme(bool dark, bool high_contrast);

/* WS_MAP_STEPS opaque pixels, as Cairo stores them. */
const uint32_t *ws_theme_map(const WsTheme *theme, WsColorMap map);
/* The color at `shade`, from 0 to 1. */
WsColor ws_theme_shade(const WsTheme *theme, WsColorMap map, double shade);

static inline WsColor ws_faded(WsColor color, double alpha)
{
    color.alpha *= alpha;
    return color;
}

/* Opaque, as Cairo stores it. */
static inline uint32_t ws_pixel(WsColor color)
{
    return 0xff000000 | (uint32_t)(255 * color.red + 0.5) << 16 |
           (uint32_t)(255 * color.green + 0.5) << 8 | (uint32_t)(255 * color.blue + 0.5);
}

/* Also NaN gives an index. */
static inline int ws_map_index(float shade)
{
    return shade > 0 ? (int)((shade < 1 ? shade : 1) * (WS_MAP_STEPS - 1) + 0.5F) : 0;
}
