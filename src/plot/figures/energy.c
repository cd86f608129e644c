/* The conventional energy, which a grid does not conserve, beside the charge. */
#include "base/i18n.h"
#include "plot/parts/history.h"
#include "plot/parts/readout.h"

#define RANGE_SAMPLES 10000
#define REFERENCE_SAMPLES 40

/* Nothing has changed where there is no wave at all. */
static double ratio(double value, double first)
{
    return value == first ? 1 : value / first;
}

static double energy(const WsReading *reading G_GNUC_UNUSED, const WsSolution *solution, int row)
{
    return solution->slices[row].energy;
}

/* Where the curves are 1: on the first slice or, since a driven string may start with nothing,
 * about where the charge is largest. */
static int reference_row(const WsSolution *solution)
{
    const WsComb rows = ws_comb_all(ws_shown_rows(solution), REFERENCE_SAMPLES);
    int best = 0;

    for (int i = 0; solution->problem->drive && i < rows.count; i++)
        if (ws_slice_charge_excess(&solution->slices[ws_comb_index(rows, i)]) >
            ws_slice_charge_excess(&solution->slices[best]))
            best = ws_comb_index(rows, i);
    return best;
}

static double relative_energy(const WsReading *reading G_GNUC_UNUSED, const WsSolution *solution,
                              int row)
{
    return ratio(solution->slices[row].energy, solution->slices[reference_row(solution)].energy);
}

static double relative_charge(const WsReading *reading G_GNUC_UNUSED, const WsSolution *solution,
                              int row)
{
    return ratio(ws_solution_balance(solution, WS_CHARGE_ENERGY, row).excess,
                 ws_solution_balance(solution, WS_CHARGE_ENERGY, reference_row(solution)).excess);
}

/* Of all the slices: a failed run may have a single valid one, which cannot swing. */
static char *write_note(const WsSolution *solution)
{
    const WsComb rows = ws_comb_all(solution->n_computed, RANGE_SAMPLES);
    WsRange range = WS_NO_RANGE;

    if (solution->problem->drive && !ws_status_is_failure(solution->verdict.status))
        return g_strdup(_("the drive supplies it"));
    for (int i = 0; i < rows.count; i++)
        range = ws_range_with(range, relative_energy(NULL, solution, ws_comb_index(rows, i)));
    if (range.to > 3)
        return g_strdup_printf(_("grows %s-fold"), ws_number_label(range.to, 2).text);
    if (solution->n_computed < ws_solution_rows(solution))
        return g_strdup(_("the run ends early"));
    if (ws_parameters_absorb(&solution->parameters))
        return g_strdup_printf(
            _("%s %% is left"),
            ws_number_label(100 * relative_energy(NULL, solution, rows.last), 2).text);
    return g_strdup_printf(_("swings by %s %%"),
                           ws_number_label(100 * (range.to - range.from), 2).text);
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsReading readings[] = {
        {relative_energy, _("energy"), .style = {.color = canvas->theme->hue[3], .weight = 1}},
        {relative_charge, "Q − ṫ₀", .style = {.color = canvas->theme->ink, .weight = 1.4}},
    };
    g_autofree char *note = write_note(ws_history_run(scene));
    g_auto(WsChart) chart = ws_history_chart(
        canvas, scene, _("Conventional energy"), note,
        scene->solution->problem->drive ? _("relative to the peak") : _("relative to the start"));

    ws_history_add(canvas, &chart, scene, readings, G_N_ELEMENTS(readings), box.width / 2);
    ws_history_draw(canvas, &chart, scene, box);
}

static void describe(GString *text, const WsScene *scene)
{
    g_autofree char *note = write_note(scene->solution);

    g_string_append_printf(text, "%s: %s. ", _("Conventional energy"), note);
    ws_tell_range(text, "E",
                  ws_history_range(scene->solution, &(WsReading){.read = energy}, RANGE_SAMPLES));
}

const WsPainter ws_energy_painter = {draw, describe, .pick = ws_pick_slice, .read = ws_read_slice};
