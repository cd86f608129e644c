#include "cli/summary.h"

#include "base/i18n.h"
#include "io/fields/charges.h"
#include "plot/describe.h"
#include "solver/formulas.h"
#include "solver/traits.h"
#include "solver/verdict/size-limits.h"

#include <math.h>

static void add_cell(GString *text, const char *cell, int width)
{
    g_string_append_printf(text, "%s%*s", cell, (int)MAX(width - g_utf8_strlen(cell, -1), 1), "");
}

static void add_text(GString *text, const char *name, const char *value)
{
    add_cell(text, name, 20);
    g_string_append_printf(text, "%s\n", value);
}

static void add_row(GString *text, const char *name, double value, int digits)
{
    add_text(text, name, ws_number_label(value, digits).text);
}

static void add_reading(GString *text, const WsParameters *parameters)
{
    if (ws_formula_reading(ws_shape_formula(parameters->shape)))
        add_text(text, _("Formula read as"),
                 ws_formula_reading(ws_shape_formula(parameters->shape)));
    for (const WsFormulaSetting *setting = ws_formula_table; setting->name; setting++)
        if (ws_parameters_used_formula(parameters, setting))
            add_text(text, _(setting->label),
                     ws_formula_reading(ws_parameters_formula(parameters, setting)));
}

/* The work of a drive has a row of its own. */
static double taken_by_walls(const WsBalance *balance, const WsParameters *parameters,
                             WsCharge charge)
{
    double sum = 0;

    for (int side = 0; side < WS_N_SIDES; side++)
        if (charge != WS_CHARGE_ENERGY || !ws_side_traits(parameters, side).drives)
            sum += balance->taken[side];
    return sum;
}

static void add_charges(GString *text, const WsSolution *solution)
{
    static const char *const names[WS_N_CHARGES] = {N_("Noether charge"), N_("Momentum"),
                                                    N_("Boost")};

    for (int charge = 0; charge < WS_N_CHARGES && charge < ws_solution_charges(solution);
         charge++) {
        const bool is_energy = charge == WS_CHARGE_ENERGY;
        add_row(text, _(names[charge]),
                is_energy ? solution->charge : ws_solution_charge(solution, charge, 0), 15);
        if (ws_status_is_trusted(solution->verdict.status) &&
            (!is_energy || ws_parameters_absorb(&solution->parameters))) {
            const WsBalance last = ws_solution_balance(solution, charge, solution->n_computed - 1);
            if (is_energy && ws_parameters_are_driven(&solution->parameters))
                add_row(text, _("  the drive added"),
                        ws_solution_work(solution, solution->n_computed - 1), 6);
            add_row(text, _("  the walls took"),
                    taken_by_walls(&last, &solution->parameters, charge), 6);
        }
    }
    if (ws_status_is_trusted(solution->verdict.status) && ws_solution_pulls_unevenly(solution))
        add_text(
            text, "",
            _("The slices tilt, so the walls’ shares include the tension of the bare string."));
}

char *ws_solution_summary(const WsSolution *solution, const WsEstimate *estimate)
{
    g_autofree char *parameters = ws_describe_parameters(&solution->parameters, NULL);
    g_autofree char *run = ws_describe_run(solution, true);
    GString *text = g_string_new(NULL);

    g_string_printf(text, "%s\n%s\n\n", parameters, run);
    add_reading(text, &solution->parameters);
    if (solution->parameters.tolerance > 0) {
        g_autofree char *grid = ws_grid_name(&solution->parameters, solution->parameters.n_tau);
        add_text(text, _("Chosen grid"), grid);
    }
    if (estimate && isfinite(estimate->error)) {
        /* xgettext:c-format */
        g_autofree char *share = g_strdup_printf(_("%s %% of the wave’s height"),
                                                 ws_number_label(100 * estimate->error, 2).text);
        add_text(text, _("Error estimate"), share);
    }
    add_charges(text, solution);
    add_row(text, _("Gradient norm"), solution->gradient_norm, 2);
    add_row(text, _("Branch gap"), solution->branch_gap, 2);
    add_row(text, _("Courant number"), solution->local_courant, 4);
    add_row(text, _("Largest tilt"), solution->max_tilt, 4);
    return g_string_free(text, FALSE);
}

enum {
    CELL = 14,
    GRID_CELL = 18,
    N_VALUES = 4
};

static void add_heads(GString *text, const char *first, const char *const heads[N_VALUES])
{
    add_cell(text, first, CELL);
    add_cell(text, "Nτ × Nσ", GRID_CELL);
    for (int i = 0; i < N_VALUES; i++)
        add_cell(text, heads[i], CELL);
    g_string_append_printf(text, "%s\n", _("Verdict"));
}

static char *name_grid(const WsStudy *study, int n_tau, int n_sigma)
{
    WsParameters parameters = study->parameters; /* borrows the shape */

    parameters.n_sigma = n_sigma;
    return ws_grid_name(&parameters, n_tau);
}

static void add_run(GString *text, const WsStudy *study, double first, const WsStudyRun *run,
                    const double values[N_VALUES])
{
    g_autofree char *grid =
        run->state == WS_RUN_SOLVED ? name_grid(study, run->n_tau, run->n_sigma) : g_strdup("—");

    add_cell(text, ws_number_label(first, 5).text, CELL);
    add_cell(text, grid, GRID_CELL);
    for (int i = 0; i < N_VALUES; i++)
        add_cell(text, ws_number_label(values[i], i == 0 ? 9 : 4).text, CELL);
    g_string_append_printf(text, "%s\n", ws_study_run_status_name(run));
}

static void add_costs(GString *text, const WsStudy *study)
{
    for (int mesh = 0; mesh < WS_N_MESHES; mesh++)
        for (int i = 0; i < study->fixed_mesh.cost[mesh].count; i++) {
            const WsCost *cost = &study->fixed_mesh.cost[mesh].level[i];
            g_autofree char *grid = name_grid(study, cost->n_tau, cost->n_sigma);
            g_autofree char *time =
                g_strdup_printf("%s ms", ws_number_label(1000 * cost->seconds, 2).text);
            add_cell(text, i == 0 ? _(ws_mesh_names[mesh].label) : "", 20);
            add_cell(text, grid, GRID_CELL);
            add_cell(text, time, CELL);
            g_string_append_printf(text, "ε = %s %%\n", ws_number_label(100 * cost->error, 2).text);
        }
}

char *ws_study_summary(const WsStudy *study)
{
    const WsSweepRange *range = &study->settings.vary;
    g_autofree char *words = ws_describe_study(study);
    GString *text = g_string_new(NULL);

    add_reading(text, &study->parameters);
    if (study->kind == WS_STUDY_CONVERGENCE) {
        add_heads(text, _("SBP order"), (const char *[]){"Q", "ε_t", "ε_φ", "ε_wave"});
        for (int i = 0; i < study->convergence.n_series; i++)
            for (int level = 0; level < study->settings.levels; level++) {
                const WsStudyRun *run = &study->convergence.series[i].levels[level];
                add_run(text, study, run->order, run,
                        (double[]){run->charge, run->error[WS_ERROR_IN_T].value,
                                   run->error[WS_ERROR_IN_PHI].value,
                                   run->error[WS_ERROR_IN_WAVE].value});
            }
    } else if (study->kind == WS_STUDY_SWEEP) {
        const bool driven = ws_parameters_are_driven(&study->parameters);
        add_heads(
            text, range->setting->name,
            (const char *[]){"Q", driven ? _("Response") : "max |t − ṫ₀τ|", "max |t′|", "ε_wave"});
        for (int i = 0; i < range->count; i++) {
            const WsStudyRun *run = &study->sweep.runs[i];
            add_run(text, study, ws_sweep_range_value(range, i), run,
                    (double[]){run->charge, driven ? run->response : run->deformation, run->tilt,
                               run->error[WS_ERROR_IN_WAVE].value});
        }
    } else if (study->kind == WS_STUDY_FIXED_MESH) {
        add_costs(text, study);
    }
    g_string_append_printf(text, "%s%s\n", text->len ? "\n" : "", words);
    return g_string_free(text, FALSE);
}
