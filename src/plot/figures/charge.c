/* The Noether charge of each slice: its two parts or, where walls come into it, its books. */
#include "base/i18n.h"
#include "plot/parts/books.h"
#include "plot/parts/history.h"
#include "plot/parts/readout.h"

static double charge(const WsReading *reading G_GNUC_UNUSED, const WsSolution *solution, int row)
{
    return ws_solution_balance(solution, WS_CHARGE_ENERGY, row).excess;
}

static double field_part(const WsReading *reading G_GNUC_UNUSED, const WsSolution *solution,
                         int row)
{
    return solution->slices[row].field_charge;
}

static double coordinate_part(const WsReading *reading G_GNUC_UNUSED, const WsSolution *solution,
                              int row)
{
    return solution->slices[row].coordinate_excess;
}

static void draw_parts(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsTheme *theme = canvas->theme;
    const WsSolution *solution = ws_history_run(scene);
    const WsNumberText drift = ws_number_label(solution->charge_drift, 1);
    const double now = ws_solution_charge(solution, WS_CHARGE_ENERGY,
                                          ws_nearest_row(solution, scene->view.cursor));
    g_autofree char *note =
        box.width > 30 * theme->em || scene->view.view == WS_VIEW_WATCH
            ? g_strdup_printf(_("Q = %s, drift %s"), ws_number_label(now, 11).text, drift.text)
            : g_strdup_printf(_("drift %s"), drift.text);
    const WsReading readings[] = {
        {charge, "Q", .style = {.color = theme->ink, .weight = 1.4}},
        {field_part, _("field"), .style = {.color = theme->hue[0], .weight = 0.85}},
        {coordinate_part, _("coordinate"), .style = {.color = theme->hue[1], .weight = 0.85}},
    };
    g_auto(WsChart) chart = ws_history_chart(canvas, scene, _("Noether charge"), note, "Q − ṫ₀");

    ws_history_add(canvas, &chart, scene, readings, G_N_ELEMENTS(readings), box.width / 2);
    ws_history_draw(canvas, &chart, scene, box);
}

static bool keeps_books(const WsSolution *solution)
{
    return ws_parameters_absorb(&solution->parameters) || ws_has_curved_slices(solution);
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    if (keeps_books(scene->solution))
        ws_draw_books(canvas, scene, box, WS_CHARGE_ENERGY);
    else
        draw_parts(canvas, scene, box);
}

static void describe(GString *text, const WsScene *scene)
{
    if (ws_parameters_absorb(&scene->solution->parameters))
        ws_tell_books(text, scene, WS_CHARGE_ENERGY);
    else
        ws_tell_charge(text, scene);
}

static void read_charge(GString *text, const WsPick *pick, const WsScene *scene)
{
    if (keeps_books(pick->solution))
        ws_read_books(text, pick, WS_CHARGE_ENERGY);
    else
        ws_read_slice(text, pick, scene);
}

const WsPainter ws_charge_painter = {draw, describe, .pick = ws_pick_slice, .read = read_charge};
