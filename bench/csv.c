#include "csv.h"

#include "io/fields/csv.h"
#include "io/fields/save.h"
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
    g_assert_true(ws_csv_save_fields(&(WsFields){.solution = solution}, path, NULL));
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

typedef struct {
    WsAccount account;
    char *path;
} Export;

static void export(const void *data)
{
    const Export *job = data;

    g_assert_true(ws_fields_save(&(WsFields){.solution = job->account.solution}, &job->account,
                                 job->path, NULL));
}

double bench_format_against_csv(const char *parameters, const char *name)
{
    static const char *const none[] = {NULL};
    g_autoptr(WsSolution) solution = solve(parameters, WS_METHOD_DIRECT);
    g_autoptr(WsDocument) document = ws_document_new();
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *csv_path = g_build_filename(folder, "fields.csv", NULL);
    g_autofree char *other_path = g_build_filename(folder, name, NULL);
    const WsAccount account = {
        .document = document, .solution = solution, .warnings = none, .errors = none};
    const double ratio = bench_ratio(export, &(Export){.account = account, .path = csv_path},
                                     export, &(Export){.account = account, .path = other_path});

    g_unlink(csv_path);
    g_unlink(other_path);
    g_rmdir(folder);
    return ratio;
}
