#include "solver/verdict/fate.h"

#include "base/i18n.h"

#include <math.h>

/* Over the tension that was too low. */
#define SAFE_TENSION 100

char *ws_explain_fate(const WsParameters *parameters, const WsForecast *forecast, WsCure *cure)
{
    const WsNumberText t = ws_number_label(forecast->tau * parameters->t_dot, 2);
    const WsNumberText phi = ws_number_label(forecast->phi, 2);

    if (forecast->fate == WS_FATE_RUNAWAY)
        return g_strdup_printf(
            _("Near t = %s the wave runs away, down a potential that has no bottom. No grid can follow it. Give the potential a bottom, or lower Height or Duration."),
            t.text);
    if (forecast->fate == WS_FATE_NOT_FINITE)
        return g_strdup_printf(
            _("Near t = %s the wave reaches φ = %s, where the potential or a derivative of it is not finite. Change the potential, or lower Height or Duration."),
            t.text, phi.text);
    if (forecast->fate == WS_FATE_SLACK) {
        const double tension = SAFE_TENSION * parameters->tension;
        if (tension <= ws_settings_find(ws_parameter_table, "tension")->maximum)
            *cure = (WsCure){.label = N_("Raise the Tension"), .changes = {{"tension", tension}}};
        return g_strdup_printf(
            _("Near t = %s and φ = %s the potential is so far below zero that 1 + 2U/T falls toward zero, and the string goes slack. Raise Tension, or add a constant to the potential."),
            t.text, phi.text);
    }
    *cure = (WsCure){.label = N_("Lower the Refinement"),
                     .changes = {{"refinement", floor(7 * parameters->refinement) / 10}}};
    return g_strdup_printf(
        _("Near t = %s the mesh that follows pinches a cell to nothing, and was stopped before it folded. Lower Refinement, or raise Points (Nσ)."),
        t.text);
}
