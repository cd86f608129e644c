/* The operators and functions of formulas, each with its value and its derivative. */
#pragma once

#include <float.h>
#include <math.h>
#include <stdbool.h>

#define WS_MOST_ARGUMENTS 3

/* An index into ws_operations. The other functions follow these. */
typedef enum {
    WS_OP_NUMBER,
    WS_OP_NAME,
    WS_OP_NEGATE,
    WS_OP_ADD,
    WS_OP_SUBTRACT,
    WS_OP_MULTIPLY,
    WS_OP_CHAIN, /* a product within a derivative: ws_chain() */
    WS_OP_DIVIDE,
    WS_OP_POWER,
    WS_OP_LESS,
    WS_OP_AT_MOST,
    WS_OP_GREATER,
    WS_OP_AT_LEAST,
    WS_OP_EQUAL,
    WS_OP_UNEQUAL,
    WS_OP_AND,
    WS_OP_OR,
    WS_OP_CONDITION,
    WS_OP_LINEAR, /* a·b + c */
    WS_OP_SIN,
    WS_OP_COS,
    WS_OP_ABS,
} WsOp;

/* One of the three pointers is set, but for a number or a name. No function takes a varying number
 * of arguments, so a decimal comma between its brackets cannot pass for a separator. */
typedef struct {
    const char *name;
    const char *slope; /* in the arguments a, b, c and their slopes da, db, dc; NULL is zero */
    double (*unary)(double);
    double (*binary)(double, double);
    double (*ternary)(double, double, double);
    int format; /* of the first documents that may call it by name; 0 if only slopes may */
} WsOperation;

/* Ends with an entry whose name is NULL. */
extern const WsOperation ws_operations[];

/* The entry with this symbol or lowercase name, or WS_OP_NUMBER. A minus is the difference. */
WsOp ws_operation_find(const char *name);
int ws_operation_arity(WsOp op);
double ws_operation_value(WsOp op, double a, double b, double c);

/* A product in which a factor that has all but vanished wins over one that has overflowed. So the
 * slopes of atan(exp(x)) and 1/cosh(x)² go to zero, as their values level off. */
static inline double ws_chain(double a, double b)
{
    const double product = a * b, tiny = 1e-250;
    const bool has_vanished = (fabs(a) < tiny) | (fabs(b) < tiny);

    return (has_vanished & !(fabs(product) <= DBL_MAX)) ? 0 : product;
}
