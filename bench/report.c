#include "report.h"

#include <glib.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>

void report(const char *what, const char *parameters, double value, const char *unit, Target target)
{
    printf("%-52s %9.2f %-3s", what, value, unit);
    if (target.relation && isfinite(value)) {
        const bool met =
            g_str_equal(target.relation, "≥") ? value >= target.value : value <= target.value;
        printf("  target %s %g %s", target.relation, target.value, met ? "met" : "MISSED");
    }
    if (parameters)
        printf("  [%s]", parameters);
    putchar('\n');
    fflush(stdout);
}
