/* Taking the bare part off the charge would leave the grid's error in that part, which is of the
 * order of the mesh's own motion. The gauge gives the difference without one. With c = ṫ₀,
 * u± = ṫ ± ct′, v± = ẋ ± cx′ and w± = φ̇ ± cφ′, it says that u±² − v±² = w±²/(a²T). So
 *
 *     ṫ − cx′ = (L + R)/2,   ẋ − ct′ = (R − L)/2,   L = w₊²/(a²T (u₊ + v₊)),   R = w₋²/(a²T (u₋ −
 * v₋)). */
#include "plot/parts/wave-share.h"

#include "plot/parts/samples.h"

#define MOST_POINTS 400

static double density(const WsSolution *solution, WsCharge charge, int row, int column)
{
    static const WsField fields[] = {WS_FIELD_PHI, WS_FIELD_PHI_DOT, WS_FIELD_PHI_PRIME,
                                     WS_FIELD_T,   WS_FIELD_T_DOT,   WS_FIELD_T_PRIME,
                                     WS_FIELD_X,   WS_FIELD_X_DOT,   WS_FIELD_X_PRIME};
    const double c = solution->parameters.t_dot, tension = solution->parameters.tension;
    double at[WS_N_FIELDS] = {0};

    for (size_t i = 0; i < G_N_ELEMENTS(fields); i++)
        at[fields[i]] = ws_solution_value(solution, fields[i], false, row, column);

    const double twice =
        2 * ws_potential_at(solution->problem->potential, 1, at[WS_FIELD_PHI]).value / tension;
    const double a = sqrt(1 + twice), excess = twice / (1 + a);
    const double forward = at[WS_FIELD_T_DOT] + c * at[WS_FIELD_X_PRIME],
                 sideways = at[WS_FIELD_X_DOT] + c * at[WS_FIELD_T_PRIME];
    const double leftward = pow(at[WS_FIELD_PHI_DOT] + c * at[WS_FIELD_PHI_PRIME], 2) /
                            (a * tension * (forward + sideways));
    const double rightward = pow(at[WS_FIELD_PHI_DOT] - c * at[WS_FIELD_PHI_PRIME], 2) /
                             (a * tension * (forward - sideways));
    const double energy = 0.5 * (rightward + leftward) + excess * c * at[WS_FIELD_X_PRIME];
    const double momentum = 0.5 * (rightward - leftward) + excess * c * at[WS_FIELD_T_PRIME];

    return charge == WS_CHARGE_MOMENTUM ? momentum
                                        : at[WS_FIELD_X] * energy - at[WS_FIELD_T] * momentum;
}

double ws_wave_share(const WsSolution *solution, WsCharge charge, int row)
{
    const WsComb columns = ws_comb_all(ws_solution_columns(solution), MOST_POINTS);
    double sum = 0;

    for (int j = 0; j < columns.count; j++)
        sum += density(solution, charge, row, ws_comb_index(columns, j)) * 0.5 *
               ws_solution_sigma(solution, ws_comb_index(columns, j + 1) -
                                               ws_comb_index(columns, MAX(j - 1, 0)));
    return sum;
}
