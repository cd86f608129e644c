#include "io/fields/charges.h"

#include "solver/formulas.h"
#include "solver/traits.h"

#include <string.h>

const char *const ws_charge_keys[WS_N_CHARGES] = {"charge", "momentum", "boost"};
static const char *const side_keys[WS_N_SIDES] = {"left", "right", "bottom", "top"};

static double tau(const WsSolution *solution, const WsChargeColumn *column G_GNUC_UNUSED, int row)
{
    return ws_solution_tau(solution, row);
}

static double t_mean(const WsSolution *solution, const WsChargeColumn *column G_GNUC_UNUSED,
                     int row)
{
    return solution->slices[row].t_mean;
}

static double whole_charge(const WsSolution *solution, const WsChargeColumn *column G_GNUC_UNUSED,
                           int row)
{
    return solution->parameters.t_dot + ws_slice_charge_excess(&solution->slices[row]);
}

static double coordinate_part(const WsSolution *solution,
                              const WsChargeColumn *column G_GNUC_UNUSED, int row)
{
    return solution->parameters.t_dot + solution->slices[row].coordinate_excess;
}

static double field_part(const WsSolution *solution, const WsChargeColumn *column G_GNUC_UNUSED,
                         int row)
{
    return solution->slices[row].field_charge;
}

static double energy(const WsSolution *solution, const WsChargeColumn *column G_GNUC_UNUSED,
                     int row)
{
    return solution->slices[row].energy;
}

static double on_slice(const WsSolution *solution, const WsChargeColumn *column, int row)
{
    return ws_solution_charge(solution, column->charge, row);
}

static double taken(const WsSolution *solution, const WsChargeColumn *column, int row)
{
    return ws_solution_balance(solution, column->charge, row).taken[column->side];
}

static double total(const WsSolution *solution, const WsChargeColumn *column, int row)
{
    const WsBalance balance = ws_solution_balance(solution, column->charge, row);

    return ws_solution_flat_charge(solution, column->charge) + ws_balance_total(&balance);
}

static double work(const WsSolution *solution, const WsChargeColumn *column G_GNUC_UNUSED, int row)
{
    return ws_solution_work(solution, row);
}

static const WsChargeColumn of_every_run[] = {
    {.name = "tau", .long_name = "slice parameter τ", .value = tau},
    {.name = "t_mean", .long_name = "mean time of the slice", .value = t_mean},
    {.name = "charge", .long_name = "Noether charge Q", .value = whole_charge},
    {.name = "charge_coordinate",
     .long_name = "the coordinates’ part of Q",
     .value = coordinate_part},
    {.name = "charge_field", .long_name = "the wave’s part of Q", .value = field_part},
    {.name = "energy_conventional", .long_name = "conventional energy", .value = energy},
};

static int count_sides(const WsParameters *parameters)
{
    return ws_parameters_have(parameters, WS_TRAIT_PLANE) ? WS_N_SIDES : WS_SIDE_BOTTOM;
}

/* The words follow the charge's key. Returns the next place. */
static WsChargeColumn *add(WsChargeColumn *place, WsChargeColumn column, const char *ending,
                           const char *words)
{
    *place = column;
    g_snprintf(place->name, sizeof place->name, "%s%s", ws_charge_keys[column.charge], ending);
    g_snprintf(place->long_name, sizeof place->long_name, "%s %s", ws_charge_keys[column.charge],
               words);
    return place + 1;
}

static WsChargeColumn *add_books(WsChargeColumn *place, const WsParameters *parameters,
                                 WsCharge charge)
{
    for (int side = 0; side < count_sides(parameters); side++) {
        g_autofree char *ending = g_strconcat("_taken_", side_keys[side], NULL);
        g_autofree char *words = g_strdup_printf("that the %s wall has taken", side_keys[side]);
        place = add(place, (WsChargeColumn){.value = taken, .charge = charge, .side = side}, ending,
                    words);
    }
    return add(place, (WsChargeColumn){.value = total, .charge = charge}, "_total",
               "with all that the walls have taken");
}

/* Any wall takes momentum and boost, but only some trade energy. */
int ws_charge_columns(const WsSolution *solution, WsChargeColumn columns[WS_MOST_CHARGE_COLUMNS])
{
    const WsParameters *parameters = &solution->parameters;
    WsChargeColumn *place = columns + G_N_ELEMENTS(of_every_run);

    memcpy(columns, of_every_run, sizeof of_every_run);
    if (ws_parameters_absorb(parameters))
        place = add_books(place, parameters, WS_CHARGE_ENERGY);
    for (int charge = WS_CHARGE_ENERGY + 1;
         charge < MIN(ws_solution_charges(solution), WS_N_CHARGES); charge++) {
        place =
            add(place, (WsChargeColumn){.value = on_slice, .charge = charge}, "", "on the slice");
        place = add_books(place, parameters, charge);
    }
    if (ws_parameters_are_driven(parameters))
        *place++ = (WsChargeColumn){
            .name = "work", .long_name = "work that the driven wall has done", .value = work};
    return (int)(place - columns);
}
