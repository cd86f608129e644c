#include "plot/parts/readout.h"

#include "base/i18n.h"
#include "plot/parts/cut.h"
#include "plot/parts/marks.h"
#include "plot/parts/scales.h"

#define MOST_ROUNDS 20
#define REACH 4

WsPick ws_pick_of(const WsSolution *solution, int row, int column)
{
    WsPick pick = WS_NO_PICK;

    pick.solution = solution;
    pick.row = row;
    pick.column = column;
    pick.line = ws_nearest_line(solution, row, MAX(column, 0));
    return pick;
}

/* How far a spot lies beyond a grid point: above it in a column, or to its right in a row. */
static double lead(const WsPanel *panel, WsPick point, bool in_column, int index, WsSpot spot)
{
    return in_column ? ws_grid_spot(panel, point.solution, index, point.column).y - spot.y
                     : spot.x - ws_grid_spot(panel, point.solution, point.row, index).x;
}

static int nearest_along(const WsPanel *panel, WsPick point, bool in_column, int count, WsSpot spot)
{
    int before = 0, after = count - 1;

    while (after - before > 1) {
        const int middle = (before + after) / 2;
        *(lead(panel, point, in_column, middle, spot) > 0 ? &before : &after) = middle;
    }
    return lead(panel, point, in_column, before, spot) < -lead(panel, point, in_column, after, spot)
               ? before
               : after;
}

static double distance_to(const WsPanel *panel, const WsSolution *solution, int row, int column,
                          WsSpot spot)
{
    const WsSpot point = ws_grid_spot(panel, solution, row, column);

    return hypot(point.x - spot.x, point.y - spot.y);
}

/* Moves to a nearer point close by, if there is one. */
static bool step_nearer(const WsPanel *panel, WsPick *pick, int rows, WsSpot spot)
{
    const WsPick start = *pick;
    const int columns = ws_solution_columns(pick->solution);
    double least = distance_to(panel, pick->solution, pick->row, pick->column, spot);

    for (int row = MAX(start.row - REACH, 0); row <= MIN(start.row + REACH, rows - 1); row++)
        for (int column = MAX(start.column - REACH, 0);
             column <= MIN(start.column + REACH, columns - 1); column++) {
            const double distance = distance_to(panel, pick->solution, row, column, spot);
            if (distance < least) {
                least = distance;
                *pick = ws_pick_of(start.solution, row, column);
            }
        }
    return pick->row != start.row || pick->column != start.column;
}

/* On a curved mesh the nearest column depends on the row, and the row on the column. Taking turns
 * comes close, because slices are flatter than light rays, and columns steeper. */
WsPick ws_nearest_point(const WsPanel *panel, const WsSolution *solution, WsSpot spot)
{
    const int rows = ws_panel_rows(panel, solution);
    WsPick pick = ws_pick_of(solution, 0, 0);
    for (int round = 0, last = -1; round < MOST_ROUNDS && pick.row != last; round++) {
        last = pick.row;
        pick.column = nearest_along(panel, pick, false, ws_solution_columns(solution), spot);
        pick.row = nearest_along(panel, pick, true, rows, spot);
    }
    pick = ws_pick_of(solution, pick.row, pick.column);
    if (lead(panel, pick, true, rows - 1, spot) > 4)
        return WS_NO_PICK;
    for (int round = 0; ws_moves_in_space(solution) && round < MOST_ROUNDS; round++)
        if (!step_nearer(panel, &pick, rows, spot))
            break;
    return pick;
}

WsPick ws_pick_point(const WsFrame *frame G_GNUC_UNUSED, const WsPanel *panel, const WsScene *scene,
                     WsSpot spot)
{
    const WsSolution *solution = ws_panel_run(panel, scene);

    return solution ? ws_nearest_point(panel, solution, spot) : WS_NO_PICK;
}

WsPick ws_pick_slice(const WsFrame *frame G_GNUC_UNUSED, const WsPanel *panel, const WsScene *scene,
                     WsSpot spot)
{
    const WsSolution *solution = scene->solution;
    const double tau = ws_panel_data(panel, spot).x;

    return ws_pick_of(solution, ws_nearest_row(solution, tau / solution->parameters.tau_end), -1);
}

void ws_read_value(GString *text, const char *symbol, double value, int digits)
{
    g_string_append_printf(text, "%s%s = %s", text->len ? "\n" : "", symbol,
                           ws_number_label(value, digits).text);
}

void ws_read_point(GString *text, const WsPick *pick, const WsScene *scene)
{
    static const struct {
        WsField field;
        unsigned traits;
    } lines[] = {
        {WS_FIELD_X, WS_TRAIT_PLANE},     {WS_FIELD_Y, WS_TRAIT_PLANE},
        {WS_FIELD_T, WS_ANY_MODEL},       {WS_FIELD_X, WS_TRAIT_STRING | WS_TRAIT_MOVING_X},
        {WS_FIELD_PHI, WS_ANY_MODEL},     {WS_FIELD_T_DOT, WS_ANY_MODEL},
        {WS_FIELD_T_PRIME, WS_ANY_MODEL}, {WS_FIELD_CELL, WS_TRAIT_MOVING_X}};
    const WsSolution *solution = pick->solution;

    ws_read_value(text, "τ", ws_solution_tau(solution, pick->row), 4);
    if (!ws_is_membrane(solution))
        ws_read_value(text, "σ", ws_solution_sigma(solution, pick->column), 4);
    for (size_t i = 0; i < G_N_ELEMENTS(lines); i++)
        if (ws_parameters_have(&solution->parameters, lines[i].traits))
            ws_read_value(text, ws_field_symbol(lines[i].field),
                          ws_solution_value(solution, lines[i].field, scene->view.raw_slopes,
                                            pick->row, pick->column),
                          lines[i].traits == WS_TRAIT_PLANE ? 4 : 6);
}

void ws_read_time(GString *text, const WsPick *pick)
{
    ws_read_value(text, "τ", ws_solution_tau(pick->solution, pick->row), 4);
    ws_read_value(text, ws_has_curved_slices(pick->solution) ? _("mean t") : "t",
                  pick->solution->slices[pick->row].t_mean, 6);
}

void ws_read_slice(GString *text, const WsPick *pick, const WsScene *scene G_GNUC_UNUSED)
{
    ws_read_time(text, pick);
    ws_read_value(text, "Q", ws_solution_charge(pick->solution, WS_CHARGE_ENERGY, pick->row), 15);
    ws_read_value(text, "E", pick->solution->slices[pick->row].energy, 6);
}

void ws_tell_range(GString *text, const char *symbol, WsRange range)
{
    g_string_append_printf(text, _("%s runs from %s to %s."), symbol,
                           ws_number_label(range.from, 5).text, ws_number_label(range.to, 5).text);
}

void ws_tell_field(GString *text, const WsScene *scene, WsField field)
{
    const WsField resolved = ws_resolved_field(scene, field);

    ws_tell_range(text, ws_field_symbol(resolved),
                  ws_field_range(scene->solution, resolved, scene->view.raw_slopes));
}

void ws_tell_wave(GString *text, const WsScene *scene)
{
    ws_tell_field(text, scene, WS_FIELD_PHI);
}

void ws_tell_charge(GString *text, const WsScene *scene)
{
    g_string_append_printf(text, _("The charge is %s, with a relative drift of %s."),
                           ws_number_label(scene->solution->charge, 15).text,
                           ws_number_label(scene->solution->charge_drift, 2).text);
}
