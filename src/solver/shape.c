#include "solver/shape.h"

#include "base/ref-count.h"

WsShape *ws_shape_new(const WsShape *fields)
{
    WsShape *shape = g_atomic_rc_box_new(WsShape);

    *shape = *fields;
    return shape;
}

static bool sample_formula(const WsShape *shape, const WsShapeQuery *query, double *values,
                           GError **error)
{
    return ws_formula_sample(shape->data, &query->sliders, query->sigma, query->y, query->count,
                             values, error);
}

WsShape *ws_shape_parse(const char *text, WsTextSpan *mistake, GError **error)
{
    WsFormula *formula = ws_formula_parse(text, WS_USE_SHAPE, mistake, error);

    return formula ? ws_shape_new(&(WsShape){.kind = WS_SHAPE_FORMULA,
                                             .text = g_strdup(ws_formula_text(formula)),
                                             .sample = sample_formula,
                                             .data = formula,
                                             .free_data = (GDestroyNotify)ws_formula_unref})
                   : NULL;
}

const WsFormula *ws_shape_formula(const WsShape *shape)
{
    return shape && shape->kind == WS_SHAPE_FORMULA ? shape->data : NULL;
}

WsShape *ws_shape_ref(WsShape *shape)
{
    return shape ? g_atomic_rc_box_acquire(shape) : NULL;
}

static void clear_shape(void *box)
{
    WsShape *shape = box;

    g_free(shape->text);
    if (shape->free_data)
        shape->free_data(shape->data);
}

void ws_shape_unref(WsShape *shape)
{
    if (shape)
        ws_release(shape, clear_shape);
}

bool ws_shape_equal(const WsShape *a, const WsShape *b)
{
    return a == b || (a && b && a->kind == b->kind && g_str_equal(a->text, b->text));
}
