#include "solver/methods/conditions.h"

#include <string.h>

static size_t line_offset(const WsProblem *problem, int field, int condition)
{
    return (size_t)(field * WS_N_CONDITIONS + condition) * (size_t)problem->points;
}

static void add_weighted(const WsProblem *problem, double factor, const double *line, double *out)
{
    for (int j = 0; j < problem->points; j++)
        out[j] += factor * problem->weight[j] * line[j];
}

void ws_conditions_add(const WsProblem *problem, WsEnd end, double factor, const double *state,
                       double *out)
{
    const int row = ws_end_row(problem, end);
    const WsSbpRow slope = ws_sbp_row(&problem->tau, row);

    for (int u = 0; u < problem->fields; u++) {
        const WsLines field = ws_state_field(problem, state, u);
        add_weighted(problem, factor, ws_line(field, row), out + line_offset(problem, u, WS_VALUE));
        for (int k = 0; k < slope.count; k++)
            add_weighted(problem, factor * slope.entry[k], ws_line(field, slope.first + k),
                         out + line_offset(problem, u, WS_SLOPE));
    }
}

void ws_conditions_add_data(const WsProblem *problem, double factor, double *out)
{
    for (int u = 0; u < problem->fields; u++)
        for (int condition = 0; condition < WS_N_CONDITIONS; condition++)
            add_weighted(problem, factor, problem->initial[condition].of[u],
                         out + line_offset(problem, u, condition));
}

void ws_conditions_mismatch(const WsProblem *problem, const double *state, double *out)
{
    memset(out, 0, ws_multiplier_count(problem) * sizeof *out);
    ws_conditions_add(problem, WS_FIRST_SLICE, 1, state, out);
    ws_conditions_add_data(problem, -1, out);
}

void ws_conditions_spread_row(const WsProblem *problem, WsEnd end, double factor,
                              const double *multipliers, int row, WsFieldLines out)
{
    const int end_row = ws_end_row(problem, end);
    if (ABS(row - end_row) >= WS_SBP_WIDEST)
        return;

    const WsSbpRow slope = ws_sbp_row(&problem->tau, end_row);
    for (int u = 0; u < problem->fields; u++) {
        if (row == end_row)
            add_weighted(problem, factor, multipliers + line_offset(problem, u, WS_VALUE),
                         out.of[u]);
        if (row >= slope.first && row < slope.first + slope.count)
            add_weighted(problem, factor * slope.entry[row - slope.first],
                         multipliers + line_offset(problem, u, WS_SLOPE), out.of[u]);
    }
}

void ws_conditions_spread(const WsProblem *problem, WsEnd end, double factor,
                          const double *multipliers, double *out)
{
    const WsSbpRow slope = ws_sbp_row(&problem->tau, ws_end_row(problem, end));

    for (int row = slope.first; row < slope.first + slope.count; row++)
        ws_conditions_spread_row(problem, end, factor, multipliers, row,
                                 ws_state_slice(problem, out, row));
}

void ws_conditions_close(const WsProblem *problem, WsEnd end, const WsFieldLines rows[2],
                         const double *b, double *multipliers)
{
    const int row = ws_end_row(problem, end), beside = row > 0 ? row - 1 : 1;
    const WsSbpRow d = ws_sbp_row(&problem->tau, row);

    for (int u = 0; u < problem->fields; u++) {
        double *value = multipliers + line_offset(problem, u, WS_VALUE);
        double *slope = multipliers + line_offset(problem, u, WS_SLOPE);
        for (int j = 0; j < problem->points; j++) {
            const double wanted[] = {b ? ws_line(ws_state_field(problem, b, u), row)[j] : 0,
                                     b ? ws_line(ws_state_field(problem, b, u), beside)[j] : 0};
            slope[j] =
                (wanted[1] - rows[1].of[u][j]) / (problem->weight[j] * d.entry[beside - d.first]);
            value[j] = (wanted[0] - rows[0].of[u][j]) / problem->weight[j] -
                       d.entry[row - d.first] * slope[j];
        }
    }
}
