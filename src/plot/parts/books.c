#include "plot/parts/books.h"

#include "base/i18n.h"
#include "plot/parts/history.h"
#include "plot/parts/readout.h"
#include "plot/parts/wave-share.h"

#define ALL_WALLS ((1U << WS_N_SIDES) - 1)

static const struct {
    const char *title, *symbol, *excess;
} charges[WS_N_CHARGES] = {
    {N_("Noether charge"), "Q", "Q − ṫ₀"},
    {N_("Momentum"), "P", "P"},
    {N_("Boost"), "K", "K − ½ṫ₀"},
};

static const char *const wall_names[WS_N_SIDES] = {N_("left wall"), N_("right wall"),
                                                   N_("bottom wall"), N_("top wall")};

static const char *const short_names[WS_N_SIDES] = {N_("left"), N_("right"), N_("bottom"),
                                                    N_("top")};

const char *ws_charge_symbol(WsCharge charge)
{
    return charges[charge].symbol;
}

static bool trades(const WsSolution *solution, WsSide side)
{
    return (side <= WS_SIDE_RIGHT || ws_is_membrane(solution)) &&
           ws_side_traits(&solution->parameters, side).trades;
}

static bool drives(const WsSolution *solution, WsSide side)
{
    return trades(solution, side) && ws_side_traits(&solution->parameters, side).drives;
}

/* What is left, and what some walls took. */
static double piled(const WsReading *reading, const WsSolution *solution, int row)
{
    const WsBalance balance = ws_solution_balance(solution, reading->charge, row);
    double sum = balance.excess;

    for (int side = 0; side < WS_N_SIDES; side++)
        sum += reading->walls >> side & 1 ? balance.taken[side] : 0;
    return sum;
}

/* The wave's shares of one run, each found when it is first needed. */
typedef struct {
    const WsSolution *solution;
    double *shares; /* 0 until then */
} Memory;

static double of_wave(const WsReading *reading, const WsSolution *solution, int row)
{
    const Memory *memory = reading->memory;

    if (solution != memory->solution)
        return ws_wave_share(solution, reading->charge, row);
    if (memory->shares[row] == 0)
        memory->shares[row] = ws_wave_share(solution, reading->charge, row);
    return memory->shares[row];
}

/* Momentum and boost are not told wall by wall, and the bare tension's is booked with the walls. */
static double of_walls(const WsReading *reading, const WsSolution *solution, int row)
{
    return piled(reading, solution, row) - of_wave(reading, solution, row);
}

static WsReading read_sum(const WsCanvas *canvas, WsCharge charge)
{
    return (WsReading){.read = piled,
                       .label = _("sum"),
                       .style = {.color = canvas->theme->ink, .weight = 1.4},
                       .charge = charge,
                       .walls = ALL_WALLS};
}

/* Energy is never negative, so its parts are piled up: to their sum, and what a drive has added. */
static int list_energies(const WsCanvas *canvas, const WsSolution *solution, bool roomy,
                         WsReading *readings)
{
    const WsTheme *theme = canvas->theme;
    const WsColor colors[WS_N_SIDES] = {
        theme->hue[1], theme->hue[3],
        drives(solution, WS_SIDE_LEFT) ? theme->hue[1] : theme->hue[2], theme->muted};
    unsigned walls = 0;
    int count = 2;

    readings[0] = read_sum(canvas, WS_CHARGE_ENERGY);
    readings[1] = (WsReading){.read = piled,
                              .label = ws_is_membrane(solution) ? _("membrane") : _("string"),
                              .style = {.color = theme->hue[0], .weight = 1, .banded = true}};
    for (WsSide side = 0; side < WS_N_SIDES; side++)
        if (trades(solution, side) && !drives(solution, side))
            readings[count++] = (WsReading){.read = piled,
                                            .label = _((roomy ? wall_names : short_names)[side]),
                                            .style = {.color = colors[side],
                                                      .weight = 0.85,
                                                      .banded = true,
                                                      .texture = WS_TEXTURE_RISING + side},
                                            .walls = walls |= 1U << side};
    if (drives(solution, WS_SIDE_LEFT)) {
        readings[0].label = _("sum − work");
        readings[count++] =
            (WsReading){.read = piled,
                        .label = _("start + work of the drive"),
                        .style = {.color = theme->hue[2], .weight = 1.4, .raised = true},
                        .walls = walls};
    }
    if (count > 2)
        return count;
    readings[0].label = _("sum; the walls take none");
    readings[0].style.filled = true;
    return 1;
}

void ws_draw_books(WsCanvas *canvas, const WsScene *scene, WsBox box, WsCharge charge)
{
    const WsTheme *theme = canvas->theme;
    const WsSolution *solution = ws_history_run(scene);
    const bool pile = charge == WS_CHARGE_ENERGY;
    g_autofree char *note = g_strdup_printf(
        _("drift %s"), ws_number_label(ws_solution_drift(solution, charge), 1).text);
    g_auto(WsChart) chart = ws_history_chart(
        canvas, scene,
        pile && ws_has_curved_slices(solution) ? _("Energy") : _(charges[charge].title), note,
        charges[charge].excess);
    g_autofree double *shares = pile ? NULL : g_new0(double, solution->n_computed);
    Memory memory = {.solution = solution, .shares = shares};
    WsReading readings[2 + WS_N_SIDES] = {
        read_sum(canvas, charge),
        {.read = of_wave,
         .label = _("wave"),
         .style = {.color = theme->hue[0], .weight = 1},
         .charge = charge,
         .memory = &memory},
        {.read = of_walls,
         .label = _("walls and bare tension"),
         .style = {.color = theme->hue[1], .weight = 1},
         .charge = charge,
         .walls = ALL_WALLS,
         .memory = &memory},
    };
    const int count =
        pile ? list_energies(canvas, solution, box.width > 30 * theme->em, readings) : 3;

    if (pile && ws_has_curved_slices(solution))
        chart.heading.remark = _("The time map’s clock stores up to as much again.");
    /* The wave's energy is the measure of all three, or the grid's error would fill an idle one. */
    const WsSolution *measure = scene->lock.solution ? scene->lock.solution : solution;
    const double least = (pile ? 1e-3 : 0.25) * fabs(ws_slice_charge_excess(measure->slices));
    chart.y.range = (WsRange){-least, least};
    ws_history_add(canvas, &chart, scene, readings, count, box.width / 2);
    ws_history_draw(canvas, &chart, scene, box);
}

static void read_shares(GString *text, const WsSolution *solution, WsCharge charge, int row,
                        const char *joint)
{
    const WsBalance balance = ws_solution_balance(solution, charge, row);

    if (charge != WS_CHARGE_ENERGY) {
        const double wave = ws_wave_share(solution, charge, row);
        g_string_append_printf(text, "%s%s: %s%s%s: %s", joint, _("wave"),
                               ws_number_label(wave, 4).text, joint, _("walls and bare tension"),
                               ws_number_label(ws_balance_total(&balance) - wave, 4).text);
        return;
    }
    for (WsSide side = 0; side < WS_N_SIDES; side++)
        if (trades(solution, side))
            g_string_append_printf(
                text, "%s%s: %s", joint,
                drives(solution, side) ? _("work of the drive") : _(wall_names[side]),
                ws_number_label((drives(solution, side) ? -1 : 1) * balance.taken[side], 6).text);
}

void ws_tell_books(GString *text, const WsScene *scene, WsCharge charge)
{
    const WsSolution *solution = scene->solution;
    const int last = ws_shown_rows(solution) - 1;

    g_string_append_printf(
        text, _("%s goes from %s to %s. With what the walls took, its drift is %s"),
        charges[charge].symbol, ws_number_label(ws_solution_charge(solution, charge, 0), 12).text,
        ws_number_label(ws_solution_charge(solution, charge, last), 12).text,
        ws_number_label(ws_solution_drift(solution, charge), 2).text);
    read_shares(text, solution, charge, last, "; ");
    g_string_append_c(text, '.');
}

void ws_read_books(GString *text, const WsPick *pick, WsCharge charge)
{
    const WsSolution *solution = pick->solution;
    const WsBalance balance = ws_solution_balance(solution, charge, pick->row);

    ws_read_time(text, pick);
    if (charge == WS_CHARGE_ENERGY)
        ws_read_value(text, charges[charge].symbol, ws_solution_charge(solution, charge, pick->row),
                      12);
    read_shares(text, solution, charge, pick->row, "\n");
    ws_read_value(text, _("sum"),
                  ws_solution_flat_charge(solution, charge) + ws_balance_total(&balance), 12);
}
