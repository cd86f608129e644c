/* How far the charge strays from its first value, beside the round-off of one number. */
#include "base/i18n.h"
#include "plot/parts/history.h"
#include "plot/parts/readout.h"

#include <float.h>

static double drift(const WsSolution *solution, const WsSlice *slice)
{
    return (ws_slice_charge_excess(slice) - ws_slice_charge_excess(solution->slices)) /
           solution->charge;
}

static void add_round_off(const WsCanvas *canvas, WsChart *chart)
{
    WsSeries *floor =
        ws_chart_add(chart, _("round-off of one number"),
                     (WsSeries){.color = canvas->theme->hue[0], .weight = 0.6, .dashed = true});

    for (int i = 0; i < 6; i++)
        ws_series_add(floor, i % 3 == 2 ? NAN : chart->x.range.to * (i % 3),
                      i < 3 ? DBL_EPSILON / 2 : -DBL_EPSILON / 2);
    chart->y.range = ws_range_union(chart->y.range, (WsRange){-DBL_EPSILON / 2, DBL_EPSILON / 2});
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    g_autofree char *note =
        g_strdup_printf("Q = %s", ws_number_label(ws_history_run(scene)->charge, 15).text);
    const WsReading reading = {drift, NULL, {.color = canvas->theme->ink, .weight = 0.85}};
    g_auto(WsChart) chart = ws_history_chart(canvas, scene, _("Charge drift"), note, "ΔQ / Q");

    ws_history_add(canvas, &chart, scene, &reading, 1, box.width / 2);
    add_round_off(canvas, &chart);
    ws_history_draw(canvas, &chart, scene, box);
}

const WsPainter ws_drift_painter = {draw, ws_tell_charge, .pick = ws_pick_slice,
                                    .read = ws_read_slice};
