#include "solver/numerics/vector.h"

#include <math.h>

WS_VECTORIZED double ws_dot(const double *a, const double *b, size_t count)
{
    double sum = 0;

#pragma omp simd simdlen(16) reduction(+ : sum)
    for (size_t i = 0; i < count; i++)
        sum += a[i] * b[i];
    return sum;
}

WS_VECTORIZED double ws_largest(const double *a, size_t count)
{
    double largest = 0;

#pragma omp simd reduction(max : largest)
    for (size_t i = 0; i < count; i++)
        largest = ws_larger(largest, fabs(a[i]));
    return largest;
}
