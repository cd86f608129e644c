/* A libFuzzer target: any bytes give a finite shape that is stored exactly, or a message. */
#include "base/error.h"
#include "io/shapes/table.h"
#include "target.h"

#include <math.h>
#include <string.h>

enum {
    COUNT = 48
};

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_auto(WsTableReport) report = {0};
    g_autoptr(GError) error = NULL;
    g_autoptr(WsTable) table = ws_table_new((const char *)data, size, &error);
    g_autoptr(WsShape) shape = table ? ws_table_shape(table, NULL, &report, &error) : NULL;

    if (!shape) {
        g_assert_true(error->domain == WS_ERROR && g_utf8_validate(error->message, -1, NULL));
        return 0;
    }

    g_assert_no_error(error);
    g_assert_true(g_utf8_validate(report.summary, -1, NULL));
    g_assert_true(g_str_is_ascii(shape->text) && !strpbrk(shape->text, "\"'\\%\n"));
    g_autoptr(WsShape) restored = ws_table_restore(shape->text, NULL);
    g_assert_true(ws_shape_equal(shape, restored));

    double sigma[COUNT], phi[COUNT], restored_phi[COUNT];
    for (int j = 0; j < COUNT; j++)
        sigma[j] = (double)j / (COUNT - 1);
    const WsShapeQuery query = {.sigma = sigma, .count = COUNT};
    g_assert_true(shape->sample(shape, &query, phi, NULL));
    g_assert_true(restored->sample(restored, &query, restored_phi, NULL));
    for (int j = 0; j < COUNT; j++)
        g_assert_true(isfinite(phi[j]) && phi[j] == restored_phi[j]);
    return 0;
}
