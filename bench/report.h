/* The lines that the benchmark prints. */
#pragma once

typedef struct {
    const char *relation; /* "≤" or "≥"; NULL if there is no target */
    double value;
} Target;

#define AT_MOST(most) ((Target){"≤", most})
#define AT_LEAST(least) ((Target){"≥", least})
#define NO_TARGET ((Target){0})

/* `parameters` may be NULL. */
void report(const char *what, const char *parameters, double value, const char *unit,
            Target target);
