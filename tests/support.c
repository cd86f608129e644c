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

double distance_between(const WsSolution *a, const WsSolution *b)
{
    double largest = 0;

    g_assert_cmpint(a->n_computed, ==, ws_solution_rows(b));
    for (WsField field = WS_FIELD_PHI; field <= WS_FIELD_T; field++)
        for (int row = 0; row < a->n_computed; row++)
            for (int j = 0; j < ws_solution_columns(a); j++)
                largest = fmax(largest, fabs(ws_solution_value(a, field, false, row, j) -
                                             ws_solution_value(b, field, false, row, j)));
    return largest;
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
    if (!strstr(text, part))
        g_assert_cmpstr(text, ==, part);
}

void assert_refused(const void *result, const GError *error, WsError code, const char *part)
{
    g_assert_null(result);
    g_assert_error(error, WS_ERROR, (int)code);
    g_assert_true(g_utf8_validate(error->message, -1, NULL));
    assert_contains(error->message, part);
}
