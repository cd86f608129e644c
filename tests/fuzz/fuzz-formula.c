/* A libFuzzer target: any text gives a shape that reads back, or a message and a place to mark. */
#include "base/error.h"
#include "solver/shape.h"
#include "target.h"

#include <math.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autofree char *text = g_strndup(size ? (const char *)data : "", size);
    g_autoptr(GError) error = NULL;
    WsTextSpan span = {-1, -1};
    g_autoptr(WsShape) shape = ws_shape_parse(text, &span, &error);

    if (!shape) {
        g_assert_true(error->domain == WS_ERROR && g_utf8_validate(error->message, -1, NULL));
        g_assert_true(0 <= span.start && span.start <= span.end && span.end <= (int)strlen(text));
        g_assert_true(g_utf8_validate_len(text, span.start, NULL));
        g_assert_true(g_utf8_validate_len(text, span.end, NULL));
        g_assert_true(error->code == WS_ERROR_INPUT || size > WS_FORMULA_MAX_CHARACTERS / 2);
        return 0;
    }

    g_assert_no_error(error);
    g_assert_null(strpbrk(shape->text, "\r\n"));
    g_autoptr(WsShape) again = ws_shape_parse(shape->text, NULL, NULL);
    g_assert_true(ws_shape_equal(shape, again));

    /* Its reading is a formula too, unless that has grown past a limit. */
    g_autoptr(WsShape) read =
        ws_shape_parse(ws_formula_reading(ws_shape_formula(shape)), NULL, NULL);
    g_assert_true(read || size > 100);

    const double sigma = 1 / G_PI;
    double value = NAN;
    if (shape->sample(
            shape,
            &(WsShapeQuery){
                .sigma = &sigma, .count = 1, .y = &sigma, .sliders = {.center_y = 1, .width = 100}},
            &value, &error))
        g_assert_true(isfinite(value));
    else
        g_assert_error(error, WS_ERROR, WS_ERROR_INPUT);
    return 0;
}
