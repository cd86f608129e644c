/* An initial shape other than the paper's bump: immutable, reference-counted, and safe to sample
 * from any thread. The solver only samples it; src/io/ makes shapes from tables. */
#pragma once

#include "formula/program.h"

typedef enum {
    WS_SHAPE_FORMULA,
    WS_SHAPE_TABLE,
} WsShapeKind;

/* Where to sample, and the sliders that a formula may use. */
typedef struct {
    const double *sigma;
    int count;
    const double *y; /* NULL on a string */
    WsSliders sliders;
} WsShapeQuery;

typedef struct WsShape WsShape;

/* Writes `query->count` finite values, or fails with a message that says where one is not. */
typedef bool (*WsShapeSampler)(const WsShape *shape, const WsShapeQuery *query, double *values,
                               GError **error);

struct WsShape {
    WsShapeKind kind;
    char *text; /* all that defines it: the formula as typed, or the table as documents store it */
    WsShapeSampler sample;
    void *data; /* the sampler's own */
    GDestroyNotify free_data;
};

/* Takes over `fields->text` and `fields->data`. */
WsShape *ws_shape_new(const WsShape *fields);
/* `mistake` is as for ws_formula_parse(). */
WsShape *ws_shape_parse(const char *text, WsTextSpan *mistake, GError **error);
/* NULL for a table, and for NULL. */
const WsFormula *ws_shape_formula(const WsShape *shape);
/* All three accept NULL, which stands for the paper's bump. */
WsShape *ws_shape_ref(WsShape *shape);
void ws_shape_unref(WsShape *shape);
bool ws_shape_equal(const WsShape *a, const WsShape *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsShape, ws_shape_unref)
