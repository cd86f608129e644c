#include "csv.h"

#include "io/solution-csv.h"
#include "measure.h"
#include "support.h"

#include <glib/gstdio.h>
#include <math.h>

/* It prints the seconds of its fastest run, so that neither loading nor starting Python counts. */
static const char numpy_script[] =
    "import numpy, os, sys, timeit\n"
    "table = numpy.loadtxt(sys.argv[1], delimiter=',', skiprows=1)\n"
    "save = lambda: numpy.savetxt(os.devnull, table, fmt='%.17g', delimiter=',')\n"
    "print(min(timeit.repeat(save, number=1, repeat=3)))";

static void save(const WsSolution *solution, const char *path)
{
    g_assert_true(ws_csv_save_fields(solution, &(WsCsvOptions){0}, path, NULL));
}

static void save_to_nowhere(const void *solution)
{
    save(solution, "/dev/null");
}

double bench_csv_against_numpy(const char *parameters)
{
    g_autoptr(WsSolution) solution = solve(parameters, WS_METHOD_DIRECT);
    g_autofree char *path = NULL, *seconds = NULL;

    g_close(g_file_open_tmp(NULL, &path, NULL), NULL);
    save(solution, path);
    const char *words[] = {"/usr/bin/python3", "-c", numpy_script, path, NULL};
    g_spawn_sync(NULL, (char **)words, NULL, G_SPAWN_STDERR_TO_DEV_NULL, NULL, NULL, &seconds, NULL,
                 NULL, NULL);
    g_unlink(path);
    return seconds && *seconds
               ? g_ascii_strtod(seconds, NULL) / bench_time(save_to_nowhere, solution)
               : NAN;
}
