#pragma once

#include "formula/operations.h"
#include "formula/program.h"

/* A slot holds a value for each point. The outputs follow the inputs, and the scratch them. */
enum {
    WS_SLOT_AT,
    WS_SLOT_Y,
    WS_SLOT_OUTPUT,
    WS_SLOT_SCRATCH = WS_SLOT_OUTPUT + WS_MOST_OUTPUTS
};

/* The operation on its slots, but for three:
 *   WS_OP_NUMBER  fills in `offset`
 *   WS_OP_LINEAR  is factor · from[0] + offset, if there is no from[1]
 *   WS_OP_SIN     also writes the cosine to from[1], if there is one */
typedef struct {
    WsOp op;
    int to, from[WS_MOST_ARGUMENTS];
    int count; /* of `from` */
    double factor, offset;
} WsInstruction;

struct WsProgram {
    WsInstruction *instructions;
    int length;
    int n_outputs, n_scratch;
};
