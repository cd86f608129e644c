#include "solver/shape.h"

#include "base/ref-count.h"

WsShape *ws_shape_new(const WsShape *fields)
{
    WsShape *shape = g_atomic_rc_box_new(WsShape);

    *shape = *fields;
    return shape;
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
