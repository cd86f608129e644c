#include "io/fields/probes.h"

#include "base/error.h"
#include "base/output.h"
#include "plot/measuring/trace.h"
#include "plot/view-lists.h"

typedef struct {
    const WsSolution *solution;
    const WsViewSettings *view;
    const WsStop *stop;
} Table;

static void put_line(FILE *stream, const WsSolution *solution, int index, WsProbe probe, int row)
{
    const WsSpot point = ws_trace_point(solution, probe, WS_FIELD_PHI, false, row);

    fprintf(stream, "%d,%s", index + 1, ws_number_exact(probe.x).text);
    if (ws_is_membrane(solution))
        fprintf(stream, ",%s", ws_number_exact(probe.y).text);
    fprintf(stream, ",%s,%s,%s", ws_number_exact(ws_solution_tau(solution, row)).text,
            ws_number_exact(point.x).text, ws_number_exact(point.y + 0.0).text);
    if (!ws_status_is_trusted(solution->verdict.status))
        fprintf(stream, ",%s", ws_status_name(solution->verdict.status));
    fputc('\n', stream);
}

static bool put_table(FILE *stream, const void *data, GError **error)
{
    const Table *table = data;
    const WsSolution *solution = table->solution;
    WsProbe probes[WS_MOST_PROBES];
    const int count = ws_view_probes(table->view, probes);

    fprintf(stream, "probe,x%s,tau,t,phi%s\n", ws_is_membrane(solution) ? ",y" : "",
            ws_status_is_trusted(solution->verdict.status) ? "" : ",status");
    for (int i = 0; i < count; i++)
        for (int row = 0; row < ws_shown_rows(solution) && !ferror(stream); row++) {
            if (ws_stop_requested(table->stop)) {
                ws_set_stopped_error(error);
                return false;
            }
            put_line(stream, solution, i, probes[i], row);
        }
    return true;
}

bool ws_csv_save_probes(const WsFields *fields, const WsViewSettings *view, const char *path,
                        GError **error)
{
    return ws_output_write(
        path, put_table, &(Table){.solution = fields->solution, .view = view, .stop = fields->stop},
        error);
}
