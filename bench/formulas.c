#include "formulas.h"

#include "formula/program.h"
#include "measure.h"
#include "report.h"

#include <math.h>

enum {
    POINTS = 4800
};

static double phi[POINTS], values[3][POINTS];

typedef struct {
    const WsProgram *program;
    int slice;
} Work;

static void run_program(const void *data)
{
    const Work *work = data;

    for (int j = 0; j < POINTS; j += work->slice)
        ws_program_run(work->program, phi + j, NULL, work->slice,
                       (double *[]){values[0] + j, values[1] + j, values[2] + j});
}

static void run_sine(const void *data G_GNUC_UNUSED)
{
    for (int j = 0; j < POINTS; j++)
        values[0][j] = sin(phi[j]);
}

void bench_formulas(void)
{
    static const int slices[] = {1, 48, 400};
    g_autoptr(WsFormula) potential = ws_formula_parse("sine-gordon", WS_USE_POTENTIAL, NULL, NULL);
    g_autoptr(WsProgram) program =
        ws_program_new_derivatives(potential, 3, &(WsSliders){.mass = 30});

    for (int j = 0; j < POINTS; j++)
        phi[j] = 2 * G_PI * j / POINTS;
    for (size_t i = 0; i < G_N_ELEMENTS(slices); i++) {
        g_autofree char *points = g_strdup_printf("%d at a time", slices[i]);
        report("sine-Gordon's U, U′ and U″, over sin()", points,
               bench_ratio(run_program, &(Work){.program = program, .slice = slices[i]}, run_sine,
                           NULL),
               "×", NO_TARGET);
    }
}
