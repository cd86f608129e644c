/* Hot loops are compiled once for each vector width, and the loader picks by the processor. ARM
 * needs no clones: its vectors are part of the base architecture. */
#pragma once

#include "config.h"

#if WS_HAVE_TARGET_CLONES && !defined(__clang__) && !defined(__SANITIZE_ADDRESS__)
#define WS_VECTORIZED __attribute__((target_clones("arch=x86-64-v4", "arch=x86-64-v3", "default")))
#else
#define WS_VECTORIZED
#endif

/* For the bodies of those loops, which must be compiled into each clone. */
#define WS_INLINE static inline __attribute__((always_inline))

/* Clang takes no maximum in a vector loop unless NaN is ruled out, and would say so each time. */
#ifdef __clang__
#pragma clang diagnostic ignored "-Wpass-failed"
#endif
