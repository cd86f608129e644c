#include "base/vectorized.h"
#include "formula/program-private.h"

enum {
    BLOCK = 128,    /* points at a time, so that the scratch stays in the nearest cache */
    SCRATCH = 4096, /* doubles on the stack */
};

/* Up to here, a multiple of each of the first two parts of π/2 below is exact. */
#define LARGEST_ANGLE 1e6

#define EACH(statement) _Pragma("omp simd") for (int j = 0; j < count; j++) statement

WS_INLINE double nearest_whole(double x)
{
    return (x + 0x1.8p52) - 0x1.8p52;
}

/* The C library's do not vectorize, and would be most of a sine-Gordon march. The angle is reduced
 * to |r| ≤ π/4, where these Taylor series are exact to round-off. */
WS_INLINE void sine_and_cosine(double x, double *sine, double *cosine)
{
    const double k = nearest_whole(x * (2 / G_PI)), quadrant = k - 4 * nearest_whole(k / 4);
    const double r = x - k * 0x1.921fb544p0 - k * 0x1.0b4611a6p-34 - k * 0x1.3198a2e037073p-69;
    const double q = r * r;
    double s = 1 / 355687428096000.0, c = 1 / 20922789888000.0;

    s = s * q - 1 / 1307674368000.0, c = c * q - 1 / 87178291200.0;
    s = s * q + 1 / 6227020800.0, c = c * q + 1 / 479001600.0;
    s = s * q - 1 / 39916800.0, c = c * q - 1 / 3628800.0;
    s = s * q + 1 / 362880.0, c = c * q + 1 / 40320.0;
    s = s * q - 1 / 5040.0, c = c * q - 1 / 720.0;
    s = s * q + 1 / 120.0, c = c * q + 1 / 24.0;
    s = s * q - 1 / 6.0, c = c * q - 1 / 2.0;
    s = r + r * q * s, c = 1 + q * c;

    /* Of the quadrants −2 to 2. */
    const double along = 1 - fabs(quadrant), across = quadrant * (2 - fabs(quadrant));
    *sine = along * s + across * c;
    *cosine = along * c - across * s;
}

WS_INLINE void run_sincos(const double *x, int count, double *sine, double *cosine)
{
    long outside = 0;

#pragma omp simd reduction(+ : outside)
    for (int j = 0; j < count; j++) {
        sine_and_cosine(x[j], &sine[j], &cosine[j]);
        outside += fabs(x[j]) > LARGEST_ANGLE;
    }
    for (int j = 0; outside && j < count; j++)
        if (fabs(x[j]) > LARGEST_ANGLE)
            sincos(x[j], &sine[j], &cosine[j]);
}

static void run_call(const WsOperation *operation, double *const *from, int count, double *to)
{
    for (int j = 0; j < count; j++)
        to[j] = operation->unary    ? operation->unary(from[0][j])
                : operation->binary ? operation->binary(from[0][j], from[1][j])
                                    : operation->ternary(from[0][j], from[1][j], from[2][j]);
}

WS_INLINE double *find_slot(double *const *given, double *scratch, int stride, int slot)
{
    return slot < WS_SLOT_SCRATCH ? given[slot]
                                  : scratch + (ptrdiff_t)(slot - WS_SLOT_SCRATCH) * stride;
}

WS_VECTORIZED static void run_block(const WsProgram *program, double *const *given, double *scratch,
                                    int stride, int count)
{
    for (int i = 0; i < program->length; i++) {
        const WsInstruction *step = &program->instructions[i];
        double *to = find_slot(given, scratch, stride, step->to);
        double *a = find_slot(given, scratch, stride, step->from[0]);
        double *b = find_slot(given, scratch, stride, step->from[1]);
        const double factor = step->factor, offset = step->offset;

        /* NOLINTBEGIN(bugprone-branch-clone): it takes all OpenMP loops for the same */
        if (step->op == WS_OP_LINEAR && step->count == 1)
            EACH(to[j] = factor * a[j] + offset);
        else if (step->op == WS_OP_MULTIPLY)
            EACH(to[j] = a[j] * b[j]);
        else if (step->op == WS_OP_CHAIN)
            EACH(to[j] = ws_chain(a[j], b[j]));
        else if (step->op == WS_OP_ADD)
            EACH(to[j] = a[j] + b[j]);
        else if (step->op == WS_OP_SUBTRACT)
            EACH(to[j] = a[j] - b[j]);
        else if (step->op == WS_OP_DIVIDE)
            EACH(to[j] = a[j] / b[j]);
        else if (step->op == WS_OP_NUMBER)
            EACH(to[j] = offset);
        else if (step->op == WS_OP_SIN && step->count == 2)
            run_sincos(a, count, to, b);
        else
            run_call(&ws_operations[step->op],
                     (double *[]){a, b, find_slot(given, scratch, stride, step->from[2])}, count,
                     to);
        /* NOLINTEND(bugprone-branch-clone) */
    }
}

void ws_program_run(const WsProgram *program, const double *at, const double *y, int count,
                    double *const *outputs)
{
    _Alignas(64) double stack[SCRATCH];
    /* Only the derivatives of a formula that is pages long need the heap. */
    g_autofree double *heap =
        program->n_scratch > SCRATCH ? g_new(double, program->n_scratch) : NULL;
    const int stride =
        program->n_scratch * BLOCK <= SCRATCH ? BLOCK : MAX(1, SCRATCH / program->n_scratch);

    for (int start = 0; start < count; start += stride) {
        double *given[WS_SLOT_SCRATCH];
        given[WS_SLOT_AT] = (double *)at + start;
        given[WS_SLOT_Y] = y ? (double *)y + start : NULL;
        for (int i = 0; i < program->n_outputs; i++)
            given[WS_SLOT_OUTPUT + i] = outputs[i] + start;
        run_block(program, given, heap ? heap : stack, stride, MIN(stride, count - start));
    }
}
