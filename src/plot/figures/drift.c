/* How far each charge strays from its first value, beside the round-off of one number. */
#include "base/i18n.h"
#include "plot/parts/books.h"
#include "plot/parts/history.h"
#include "plot/parts/readout.h"

#include <float.h>

static double drift(const WsReading *reading, const WsSolution *solution, int row)
{
    const WsBalance now = ws_solution_balance(solution, reading->charge, row),
                    first = ws_solution_balance(solution, reading->charge, 0);

    return (ws_balance_total(&now) - ws_balance_total(&first)) / solution->charge;
}

static void add_round_off(const WsCanvas *canvas, WsChart *chart)
{
    WsSeries *floor =
        ws_chart_add(chart, _("round-off"),
                     (WsSeries){.color = canvas->theme->hue[0], .weight = 0.6, .dashed = true});

    for (int i = 0; i < 6; i++)
        ws_series_add(floor, i % 3 == 2 ? NAN : chart->x.range.to * (i % 3),
                      i < 3 ? DBL_EPSILON / 2 : -DBL_EPSILON / 2);
    chart->y.range = ws_range_union(chart->y.range, (WsRange){-DBL_EPSILON / 2, DBL_EPSILON / 2});
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsSolution *solution = ws_history_run(scene);
    const WsColor colors[WS_N_CHARGES] = {canvas->theme->ink, canvas->theme->hue[1],
                                          canvas->theme->hue[2]};
    const int count = ws_solution_charges(solution);
    g_autofree char *note =
        count > 1 || ws_parameters_absorb(&solution->parameters)
            ? g_strdup(_("with what the walls took"))
            : g_strdup_printf("Q = %s", ws_number_label(solution->charge, 15).text);
    g_auto(WsChart) chart =
        ws_history_chart(canvas, scene, _("Charge drift"), note, count > 1 ? "Δ / Q" : "ΔQ / Q");
    WsReading readings[WS_N_CHARGES];

    for (WsCharge charge = 0; charge < WS_N_CHARGES; charge++)
        readings[charge] = (WsReading){drift,
                                       count > 1 ? ws_charge_symbol(charge) : NULL,
                                       {.color = colors[charge], .weight = 0.85},
                                       .charge = charge};
    /* Round-off is no scale to lock: an iterate's drift is a trillion times as large. */
    WsScene unlocked = *scene;
    unlocked.lock = (WsLock){0};
    ws_history_add(canvas, &chart, &unlocked, readings, count, box.width / 2);
    add_round_off(canvas, &chart);
    ws_history_draw(canvas, &chart, scene, box);
}

const WsPainter ws_drift_painter = {draw, ws_tell_charge, .pick = ws_pick_slice,
                                    .read = ws_read_slice};
