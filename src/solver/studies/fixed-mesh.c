/* The same data and grid with the moving mesh, and with the fixed one of T → ∞. */
#include "base/error.h"
#include "base/i18n.h"
#include "solver/studies/study-private.h"

static void fill_result(WsMeshResult *result, const WsSolution *solution, WsReference *wave,
                        const WsStop *stop)
{
    g_autofree double *values = g_new0(double, solution->n_computed);

    result->run = ws_study_run_of(solution);
    ws_study_run_compare(&result->run, solution, wave, values, stop);
    ws_curve_fill(&result->error, solution, values);
    ws_curve_fill(&result->energy, solution, NULL);
    for (int row = 0; row < solution->n_computed; row++)
        values[row] = ws_slice_charge_excess(&solution->slices[row]);
    ws_curve_fill(&result->charge, solution, values);
}

static WsSolution *solve_trusted(const WsParameters *parameters, const WsStop *stop, GError **error)
{
    g_autoptr(WsSolution) solution = ws_study_solve(parameters, 0.1, stop, error);

    if (!solution || ws_status_is_trusted(solution->verdict.status))
        return g_steal_pointer(&solution);
    g_set_error_literal(error, WS_ERROR, WS_ERROR_UNTRUSTED, solution->verdict.message);
    return NULL;
}

bool ws_study_fixed_mesh(WsStudy *draft, const WsStudyObserver *observer, GError **error)
{
    WsFixedMesh *result = &draft->fixed_mesh;

    result->moving_kind = ws_mesh_of(&draft->parameters);
    result->moving.run = result->fixed.run = ws_study_run_pending();
    for (int mesh = 0; mesh < WS_N_MESHES; mesh++)
        result->cost[mesh].mark = (WsCostMark){.points = NAN, .seconds = NAN};
    g_autoptr(WsSolution) moving = solve_trusted(&draft->parameters, observer->stop, error);
    g_autoptr(WsReference) wave =
        moving ? ws_reference_new_wave(moving, moving->parameters.n_sigma, observer->stop, error)
               : NULL;
    if (!wave)
        return false;
    draft->parameters.n_tau = moving->parameters.n_tau;
    fill_result(&result->moving, moving, wave, observer->stop);
    ws_study_report(draft, observer);

    WsParameters rigid = ws_parameters_on_mesh(moving->parameters, WS_MESH_FIXED);
    rigid.damping = ws_parameters_damping(&moving->parameters);
    g_autoptr(WsSolution) fixed = solve_trusted(&rigid, observer->stop, error);
    if (!fixed)
        return false;
    fill_result(&result->fixed, fixed, wave, observer->stop);

    const WsMeasuredError on_moving = result->moving.run.error[WS_ERROR_IN_WAVE];
    const WsMeasuredError on_fixed = result->fixed.run.error[WS_ERROR_IN_WAVE];
    if (!on_moving.judged || !on_fixed.judged)
        ws_study_add_note(draft, "%s",
                          _("The reference is not accurate enough to judge these errors."));
    else if (on_fixed.value > 0)
        ws_study_add_note(draft, _("The moving mesh has %s times the error of the fixed one."),
                          ws_number_fixed(on_moving.value / on_fixed.value, 3).text);
    ws_study_costs(draft, observer);
    return true;
}
