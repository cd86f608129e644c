#include "plot/drawing/theme.h"

#include <glib.h>
#include <math.h>
#include <pthread.h>

enum {
    N_STOPS = 9
};

/* The light diverging maps follow ColorBrewer's RdBu and PuOr, and the rising one viridis. */
static const uint32_t stops[2][WS_N_MAPS][N_STOPS] = {
    {{0x0b3d7a, 0x2a71b2, 0x6bacd1, 0xc2ddec, 0xf8f8f8, 0xfbccb4, 0xe48066, 0xba2832, 0x7a0622},
     {0x3b0f66, 0x5f3a91, 0x988dbe, 0xcecde4, 0xf8f8f8, 0xfed7a2, 0xef9e3c, 0xbe630a, 0x833d08},
     {0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725},
     {0xf8f8f8, 0xfdeab8, 0xfcc874, 0xf79a4c, 0xe8633f, 0xc93449, 0x991a5a, 0x62135c, 0x2e0a47}},
    {{0xc4e4ff, 0x74b9f5, 0x3d88cf, 0x416893, 0x484c57, 0x924f47, 0xd0553f, 0xfa9068, 0xffd8b8},
     {0xe6d6ff, 0xb698f5, 0x8565cf, 0x655797, 0x484c57, 0x88653a, 0xc47d18, 0xf7ad3f, 0xffe3a8},
     {0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725},
     {0x2e3038, 0x4d3563, 0x7d3478, 0xb03c72, 0xdb525a, 0xf47c47, 0xfcab4b, 0xfdd779, 0xfffbc8}},
};

static uint32_t maps[2][WS_N_MAPS][WS_MAP_STEPS];

static WsColor rgb(uint32_t hex)
{
    return (WsColor){(hex >> 16 & 255) / 255.0, (hex >> 8 & 255) / 255.0, (hex & 255) / 255.0, 1};
}

WsTheme ws_theme(bool dark, bool high_contrast)
{
    const WsColor ink = high_contrast ? rgb(dark ? 0xffffff : 0) : rgb(dark ? 0xeeeff2 : 0x1c1f26);

    return (WsTheme){
        .dark = dark,
        .paper = rgb(dark ? 0x1e1f23 : 0xffffff),
        .ink = ink,
        .muted = high_contrast ? ink : rgb(dark ? 0xa9adb8 : 0x565c68),
        .rule = ws_faded(ink, high_contrast ? 1 : 0.38),
        .grid = ws_faded(ink, high_contrast ? 0.3 : 0.08),
        .hue = {rgb(dark ? 0x62aef0 : 0x1c6fb8), rgb(dark ? 0xf5a742 : 0xd97a00),
                rgb(dark ? 0x6fe8c0 : 0x1a9e82), rgb(dark ? 0xe8568c : 0x961b50)},
        .cursor = rgb(0xffd21f),
        .danger = rgb(dark ? 0xff7b6e : 0xc01c28),
        .caution = rgb(dark ? 0xf8d45c : 0x8a6100),
        .em = 12,
        .line = high_contrast ? 2.4 : 1.7,
    };
}

static uint32_t pixel_between(const uint32_t *colors, double shade)
{
    const int stop = MIN((int)(shade * (N_STOPS - 1)), N_STOPS - 2);
    const double part = shade * (N_STOPS - 1) - stop;
    uint32_t pixel = 0xff000000;

    for (int shift = 0; shift < 24; shift += 8)
        pixel |= (uint32_t)lround((1 - part) * (colors[stop] >> shift & 255) +
                                  part * (colors[stop + 1] >> shift & 255))
                 << shift;
    return pixel;
}

static void fill_maps(void)
{
    for (int dark = 0; dark < 2; dark++)
        for (int map = 0; map < WS_N_MAPS; map++)
            for (int i = 0; i < WS_MAP_STEPS; i++)
                maps[dark][map][i] = pixel_between(stops[dark][map], i / (WS_MAP_STEPS - 1.0));
}

const uint32_t *ws_theme_map(const WsTheme *theme, WsColorMap map)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;

    pthread_once(&once, fill_maps);
    return maps[theme->dark][map];
}

WsColor ws_theme_shade(const WsTheme *theme, WsColorMap map, double shade)
{
    return rgb(ws_theme_map(theme, map)[ws_map_index((float)shade)]);
}
