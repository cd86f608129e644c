#include "io/shapes/ready-shapes.h"

#include "base/i18n.h"

const WsReadyShape ws_ready_shapes[] = {
    {"bump", N_("The paper’s bump"), NULL, NULL},
    {"two-bumps", N_("Two bumps"),
     "1.2 sin(πs) (exp(-((s - center + 0.2)/width)^2) + exp(-((s - center - 0.2)/width)^2))",
     "1.2 sin(πx) sin(πy) exp(-((y - center_y)/width)^2) (exp(-((x - center + 0.2)/width)^2) + exp(-((x - center - 0.2)/width)^2))"},
    {"wave-packet", N_("Wave packet"),
     "sin(πs) exp(-((s - center)/(1.5 width))^2) cos(8π (s - center))",
     "sin(πx) sin(πy) exp(-((x - center)^2 + (y - center_y)^2)/(1.5 width)^2) cos(8π (x - center))"},
    {"standing-mode", N_("Standing mode"), "sin(2πs)", "sin(πx) sin(2πy)"},
    /* The floors keep it finite when the string is plucked at a wall. */
    {"plucked-string", N_("Plucked string"),
     "min(s/max(center, 0.01), (1 - s)/max(1 - center, 0.01))",
     "min(x/max(center, 0.01), (1 - x)/max(1 - center, 0.01)) min(y/max(center_y, 0.01), (1 - y)/max(1 - center_y, 0.01))"},
    {0},
};
