#include "plot/measuring/trace.h"

#include "plot/parts/cut.h"

WsSpot ws_trace_point(const WsSolution *solution, WsProbe probe, WsField field, bool raw, int row)
{
    const WsSolution *whole = ws_whole(solution);
    const WsPlace place = ws_place_of(whole, row, probe);

    return (WsSpot){.x = whole->parameters.t_dot * ws_solution_tau(whole, row) +
                         ws_place_value(whole, WS_FIELD_DEFORMATION, false, row, place),
                    .y = ws_place_value(whole, field, raw, row, place)};
}

GArray *ws_trace_new(const WsSolution *solution, WsProbe probe, WsField field, bool raw,
                     WsComb rows)
{
    GArray *points = g_array_sized_new(FALSE, FALSE, sizeof(WsSpot), rows.count);

    for (int i = 0; i < rows.count; i++) {
        const WsSpot point = ws_trace_point(solution, probe, field, raw, ws_comb_index(rows, i));
        g_array_append_val(points, point);
    }
    return points;
}

char *ws_describe_probe(const WsSolution *solution, WsProbe probe)
{
    return ws_is_membrane(solution)
               ? g_strdup_printf("x = %s, y = %s", ws_number_label(probe.x, 4).text,
                                 ws_number_label(probe.y, 4).text)
               : g_strdup_printf("x = %s", ws_number_label(probe.x, 4).text);
}
