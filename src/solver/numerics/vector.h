/* For the bodies of vectorized loops. */
#pragma once

#include "base/vectorized.h"

/* Before a loop over fields or directions, whose members must stay in registers. */
#define WS_UNROLL _Pragma("GCC unroll 3")

/* Before a loop whose passes touch different memory. Unlike `omp simd`, it allows for structs. */
#ifdef __clang__
#define WS_INDEPENDENT _Pragma("clang loop vectorize(assume_safety)")
#else
#define WS_INDEPENDENT _Pragma("GCC ivdep")
#endif

/* fmax() and fmin() have rules for NaN that cost a loop its vectors. */
WS_INLINE double ws_larger(double a, double b)
{
    return a > b ? a : b;
}

WS_INLINE double ws_smaller(double a, double b)
{
    return a < b ? a : b;
}
