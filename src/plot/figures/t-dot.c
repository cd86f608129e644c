/* The clock rate over the grid. */
#include "base/i18n.h"
#include "plot/parts/map.h"
#include "plot/parts/readout.h"
#include "plot/parts/scales.h"

/* The conditions that join the branches push on the last slice. */
static char *write_note(const WsScene *scene)
{
    const WsSolution *solution = scene->solution;
    const int last = ws_solution_rows(solution) - 1;
    if (ws_shown_rows(solution) <= last || ws_has_curved_slices(solution))
        return scene->view.raw_slopes ? g_strdup(_("raw last slice")) : NULL;

    const WsRange steps =
        ws_sample_range(solution, WS_FIELD_STEP, scene->view.raw_slopes, ws_comb_of(last),
                        ws_comb_all(ws_solution_columns(solution), 1000));
    return g_strdup_printf(
        scene->view.raw_slopes ? _("raw last slice: spread %s") : _("last slice: spread %s"),
        ws_number_label(solution->parameters.t_dot * (steps.to - steps.from), 2).text);
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    g_autofree char *note = write_note(scene);
    const WsMap map = {ws_resolved_field(scene, WS_FIELD_T_DOT), WS_PLANE_GRID, _("Clock rate ṫ"),
                       .note = note};

    ws_draw_map(canvas, scene, box, &map);
}

static void describe(GString *text, const WsScene *scene)
{
    ws_tell_field(text, scene, WS_FIELD_T_DOT);
}

const WsPainter ws_t_dot_painter = {draw, describe, .pick = ws_pick_point, .read = ws_read_point,
                                    WS_OPTIONS("raw-slopes", "cut")};
