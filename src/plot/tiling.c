#include "plot/tiling.h"

#include <glib.h>

#define THIRD (1.0 / 3)
#define PLEASANT_ASPECT 1.25

static const struct {
    int count;
    WsBox parts[4];
} tilings[] = {
    {1, {{0, 0, 1, 1}}},
    {2, {{0, 0, 0.5, 1}, {0.5, 0, 0.5, 1}}},
    {2, {{0, 0, 1, 0.5}, {0, 0.5, 1, 0.5}}},
    {3, {{0, 0, 0.6, 1}, {0.6, 0, 0.4, 0.56}, {0.6, 0.56, 0.4, 0.44}}},
    {3, {{0, 0, 1, 0.52}, {0, 0.52, 0.5, 0.48}, {0.5, 0.52, 0.5, 0.48}}},
    {3, {{0, 0, 0.4, 1}, {0.4, 0, 0.3, 1}, {0.7, 0, 0.3, 1}}},
    {3, {{0, 0, 1, THIRD}, {0, THIRD, 1, THIRD}, {0, 2 * THIRD, 1, THIRD}}},
    {4, {{0, 0, 0.5, 0.5}, {0.5, 0, 0.5, 0.5}, {0, 0.5, 0.5, 0.5}, {0.5, 0.5, 0.5, 0.5}}},
    {4, {{0, 0, 0.25, 1}, {0.25, 0, 0.25, 1}, {0.5, 0, 0.25, 1}, {0.75, 0, 0.25, 1}}},
    {4, {{0, 0, 1, 0.25}, {0, 0.25, 1, 0.25}, {0, 0.5, 1, 0.25}, {0, 0.75, 1, 0.25}}},
};

/* By what factor its worst part is too wide or too narrow, as a logarithm. */
static double misfit(const WsBox *parts, int count, double aspect)
{
    double worst = 0;

    for (const WsBox *part = parts; part < parts + count; part++)
        worst = fmax(worst, fabs(log(aspect * part->width / part->height / PLEASANT_ASPECT)));
    return worst;
}

const WsBox *ws_tiling(int count, double aspect)
{
    const WsBox *best = NULL;

    for (size_t k = 0; k < G_N_ELEMENTS(tilings); k++)
        if (tilings[k].count == count &&
            (!best || misfit(tilings[k].parts, count, aspect) < misfit(best, count, aspect)))
            best = tilings[k].parts;
    return best;
}
