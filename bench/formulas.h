#pragma once

/* U, U′ and U″ of sine-Gordon as a compiled program, against the C library's sin() alone. */
void bench_formulas(void);
