#include "plot/parts/books.h"

#include "base/i18n.h"
#include "plot/parts/history.h"
#include "plot/parts/readout.h"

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

/* Momentum and boost are not told wall by wall. Each wall also takes the tension of the bare string
 * over the time by which a curved slice is late there, which dwarfs the wave and cancels in the
 * sum. */
static double taken_by_all(const WsBalance *balance)
{
    return balance->taken[WS_SIDE_LEFT] + balance->taken[WS_SIDE_RIGHT];
}

static double taken(const WsReading *reading, const WsSolution *solution, int row)
{
    const WsBalance balance = ws_solution_balance(solution, reading->charge, row);

    return taken_by_all(&balance);
}

/* What is left, and what the first few walls took. */
static double piled(const WsReading *reading, const WsSolution *solution, int row)
{
    const WsBalance balance = ws_solution_balance(solution, reading->charge, row);
    double sum = balance.excess;

    for (int side = 0; side < reading->walls; side++)
        sum += balance.taken[side];
    return sum;
}

/* Energy is never negative, so its parts are piled up to their sum. */
void ws_draw_books(WsCanvas *canvas, const WsScene *scene, WsBox box, WsCharge charge)
{
    const WsTheme *theme = canvas->theme;
    const WsSolution *solution = ws_history_run(scene);
    const WsColor colors[WS_N_SIDES] = {theme->hue[1], theme->hue[3], theme->hue[2], theme->muted};
    const bool pile = charge == WS_CHARGE_ENERGY;
    g_autofree char *note = g_strdup_printf(
        !pile && ws_solution_pulls_unevenly(solution) ? _("drift %s; with the bare tension")
                                                      : _("drift %s"),
        ws_number_label(ws_solution_drift(solution, charge), 1).text);
    g_auto(WsChart) chart = ws_history_chart(
        canvas, scene,
        pile && ws_has_curved_slices(solution) ? _("Energy") : _(charges[charge].title), note,
        charges[charge].excess);
    WsReading readings[2 + WS_N_SIDES] = {
        {piled, _("sum"), {.color = theme->ink, .weight = 1.4}, charge, WS_N_SIDES},
        {piled,
         ws_is_membrane(solution) ? _("membrane") : _("string"),
         {.color = theme->hue[0], .weight = 1, .banded = pile},
         charge,
         0},
    };
    const char *const *names = box.width > 30 * theme->em ? wall_names : short_names;
    int count = 2;

    for (WsSide side = 0; pile && side < WS_N_SIDES; side++)
        if (trades(solution, side))
            readings[count++] = (WsReading){piled,
                                            _(names[side]),
                                            {.color = colors[side], .weight = 0.85, .banded = true},
                                            charge,
                                            (int)side + 1};
    if (!pile)
        readings[count++] =
            (WsReading){taken, _("walls"), {.color = colors[0], .weight = 1}, .charge = charge};
    if (count == 2) {
        readings[0].label = _("sum; the walls take none");
        readings[0].style.filled = true;
        count = 1;
    }
    /* The wave's energy is the measure of all three, or round-off would fill an idle one. */
    const WsSolution *measure = scene->lock.solution ? scene->lock.solution : solution;
    const double least = 1e-3 * fabs(ws_slice_charge_excess(measure->slices));
    chart.y.range = (WsRange){-least, least};
    ws_history_add(canvas, &chart, scene, readings, count, box.width / 2);
    ws_history_draw(canvas, &chart, scene, box);
}

static void read_walls(GString *text, const WsSolution *solution, WsCharge charge, int row,
                       const char *joint)
{
    const WsBalance balance = ws_solution_balance(solution, charge, row);

    if (charge != WS_CHARGE_ENERGY)
        g_string_append_printf(text, "%s%s: %s", joint, _("walls"),
                               ws_number_label(taken_by_all(&balance), 6).text);
    for (WsSide side = 0; charge == WS_CHARGE_ENERGY && side < WS_N_SIDES; side++)
        if (trades(solution, side))
            g_string_append_printf(text, "%s%s: %s", joint, _(wall_names[side]),
                                   ws_number_label(balance.taken[side], 6).text);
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
    read_walls(text, solution, charge, last, "; ");
    g_string_append_c(text, '.');
}

void ws_read_books(GString *text, const WsPick *pick, WsCharge charge)
{
    const WsSolution *solution = pick->solution;
    const WsBalance balance = ws_solution_balance(solution, charge, pick->row);

    ws_read_time(text, pick);
    ws_read_value(text, charges[charge].symbol, ws_solution_charge(solution, charge, pick->row),
                  12);
    read_walls(text, solution, charge, pick->row, "\n");
    ws_read_value(text, _("sum"),
                  ws_solution_flat_charge(solution, charge) + ws_balance_total(&balance), 12);
}
