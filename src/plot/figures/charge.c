/* The Noether charge of each slice, and its two parts. */
#include "base/i18n.h"
#include "plot/parts/history.h"
#include "plot/parts/readout.h"

static double charge(const WsSolution *solution G_GNUC_UNUSED, const WsSlice *slice)
{
    return ws_slice_charge_excess(slice);
}

static double field_part(const WsSolution *solution G_GNUC_UNUSED, const WsSlice *slice)
{
    return slice->field_charge;
}

static double coordinate_part(const WsSolution *solution G_GNUC_UNUSED, const WsSlice *slice)
{
    return slice->coordinate_excess;
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsTheme *theme = canvas->theme;
    const WsSolution *solution = ws_history_run(scene);
    const WsNumberText drift = ws_number_label(solution->charge_drift, 1);
    g_autofree char *note =
        box.width > 30 * theme->em
            ? g_strdup_printf(_("Q = %s, drift %s"), ws_number_label(solution->charge, 11).text,
                              drift.text)
            : g_strdup_printf(_("drift %s"), drift.text);
    const WsReading readings[] = {
        {charge, "Q", {.color = theme->ink, .weight = 1.4}},
        {field_part, _("field"), {.color = theme->hue[0], .weight = 0.85}},
        {coordinate_part, _("coordinate"), {.color = theme->hue[1], .weight = 0.85}},
    };
    g_auto(WsChart) chart = ws_history_chart(canvas, scene, _("Noether charge"), note, "Q − ṫ₀");

    ws_history_add(canvas, &chart, scene, readings, G_N_ELEMENTS(readings), box.width / 2);
    ws_history_draw(canvas, &chart, scene, box);
}

const WsPainter ws_charge_painter = {draw, ws_tell_charge, .pick = ws_pick_slice,
                                     .read = ws_read_slice};
