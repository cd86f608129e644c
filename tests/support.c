#include "support.h"

#include "io/document-keys.h"

#include <math.h>
#include <string.h>

WsParameters parameters_of(const char *changes)
{
    g_autoptr(WsDocument) document = ws_document_new();
    g_auto(GStrv) words = g_strsplit(changes, " ", -1);

    for (char **word = words; *word; word++) {
        g_auto(GStrv) pair = g_strsplit(*word, "=", 2);
        g_autoptr(GError) error = NULL;
        if (**word)
            ws_document_set_key(document, pair[0], pair[1], &error);
        g_assert_no_error(error);
    }
    return ws_parameters_copy(&document->parameters);
}

WsSolution *solve(const char *changes, WsMethod method)
{
    g_auto(WsParameters) parameters = parameters_of(changes);
    g_autoptr(GError) error = NULL;
    WsSolution *solution = ws_solve(&parameters, method, NULL, &error);

    g_assert_no_error(error);
    return solution;
}

WsSolution *first_iterate(const char *changes)
{
    g_auto(WsParameters) parameters = parameters_of(changes);
    g_autoptr(WsRun) run = ws_run_new(&parameters, WS_METHOD_MINIMIZE, NULL);
    WsSolution *first = NULL;

    while (!first && ws_run_iterate(run))
        first = ws_run_snapshot(run);
    g_assert(first != NULL);
    return first;
}

double distance_between(const WsSolution *a, const WsSolution *b)
{
    static const WsField fields[] = {WS_FIELD_PHI, WS_FIELD_T, WS_FIELD_X};
    double largest = 0;

    g_assert_cmpint(a->n_computed, ==, ws_solution_rows(b));
    for (size_t i = 0; i < G_N_ELEMENTS(fields); i++)
        for (int row = 0; row < a->n_computed; row++)
            for (int j = 0; j < a->problem->points; j++)
                largest = fmax(largest, fabs(ws_solution_value(a, fields[i], false, row, j) -
                                             ws_solution_value(b, fields[i], false, row, j)));
    return largest;
}

static double reflection(const WsParameters *parameters, WsWall wall)
{
    if (wall == WS_WALL_ABSORBING)
        return (1 - parameters->impedance) / (1 + parameters->impedance);
    return wall == WS_WALL_FIXED ? -1 : 1;
}

/* Follows the ray that moves in this direction back to t = 0. Returns its share of the shape there.
 */
static double trace_back(const WsParameters *parameters, int direction, double t, double x,
                         double *origin)
{
    double factor = 1;

    for (*origin = x - direction * t; *origin < 0 || *origin > 1; direction = -direction) {
        factor *= reflection(parameters, *origin < 0 ? parameters->left : parameters->right);
        *origin = *origin < 0 ? -*origin : 2 - *origin;
    }
    return factor * (1 + direction * parameters->velocity) / 2;
}

double dalembert_error(const WsSolution *solution)
{
    const int columns = ws_solution_columns(solution);
    g_autofree double *origins = g_new(double, 6 * (size_t)columns);
    double *shares = origins + 2 * columns, *shape = shares + 2 * columns;
    double error = 0, height = 0;

    for (int row = 0; row < ws_solution_rows(solution); row++) {
        for (int k = 0; k < 2 * columns; k++)
            shares[k] =
                trace_back(&solution->parameters, k % 2 ? 1 : -1,
                           ws_solution_value(solution, WS_FIELD_T, false, row, k / 2),
                           ws_solution_value(solution, WS_FIELD_X, false, row, k / 2), &origins[k]);
        g_assert_true(
            ws_parameters_sample_shape(&solution->parameters, origins, 2 * columns, shape, NULL));
        for (int j = 0; j < columns; j++) {
            const double exact =
                shares[2 * j] * shape[2 * j] + shares[2 * j + 1] * shape[2 * j + 1];
            const double miss =
                fabs(ws_solution_value(solution, WS_FIELD_PHI, false, row, j) - exact);
            error = miss <= error ? error : miss;
            height = fmax(height, fabs(exact));
        }
    }
    return error / height;
}

GStrv read_lines(const char *name)
{
    g_autofree char *text = NULL;
    g_autoptr(GStrvBuilder) kept = g_strv_builder_new();

    g_assert_true(
        g_file_get_contents(g_test_get_filename(G_TEST_DIST, name, NULL), &text, NULL, NULL));
    g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
    for (char **line = lines; *line; line++)
        if (**line && **line != '#')
            g_strv_builder_add(kept, *line);
    return g_strv_builder_end(kept);
}

void assert_contains(const char *text, const char *part)
{
    if (!text || !strstr(text, part))
        g_assert_cmpstr(text, ==, part);
}

void assert_refused(const void *result, const GError *error, WsError code, const char *part)
{
    g_assert_null(result);
    g_assert_error(error, WS_ERROR, (int)code);
    g_assert_true(g_utf8_validate(error->message, -1, NULL));
    assert_contains(error->message, part);
}
