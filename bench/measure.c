#include "measure.h"

#include <math.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#define FEWEST_RUNS 3
#define TURNS 4

static double now(void)
{
    struct timespec time;

    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static double fastest(void (*work)(const void *data), const void *data, double seconds, int fewest)
{
    const double end = now() + seconds;
    double best = INFINITY;

    for (int count = 0; count < fewest || now() < end; count++) {
        const double start = now();
        work(data);
        best = fmin(best, now() - start);
    }
    return best;
}

double bench_time(void (*work)(const void *data), const void *data)
{
    return fastest(work, data, 1, FEWEST_RUNS);
}

double bench_ratio(void (*work)(const void *data), const void *data,
                   void (*other)(const void *data), const void *other_data)
{
    double best = INFINITY, other_best = INFINITY;

    for (int turn = 0; turn < TURNS; turn++) {
        best = fmin(best, fastest(work, data, 1.0 / TURNS, 1));
        other_best = fmin(other_best, fastest(other, other_data, 1.0 / TURNS, 1));
    }
    return best / other_best;
}

static gboolean run_command(const char *command)
{
    int status = 0;

    return g_spawn_sync(NULL, (char *[]){(char *)"sh", (char *)"-c", (char *)command, NULL}, NULL,
                        G_SPAWN_SEARCH_PATH | G_SPAWN_STDOUT_TO_DEV_NULL, NULL, NULL, NULL, NULL,
                        &status, NULL) &&
           status == 0;
}

static void rerun_command(const void *command)
{
    run_command(command);
}

double bench_time_command(const char *command)
{
    return run_command(command) ? bench_time(rerun_command, command) : NAN;
}

static double peak_bytes(void)
{
    struct rusage usage;

    getrusage(RUSAGE_SELF, &usage);
    return 1024.0 * (double)usage.ru_maxrss;
}

double bench_memory(void (*work)(const void *data), const void *data)
{
    double bytes = NAN;
    int ends[2];

    if (pipe(ends) != 0)
        return NAN;
    const pid_t child = fork();
    if (child == 0) {
        const double before = peak_bytes();
        work(data);
        bytes = peak_bytes() - before;
        _exit(write(ends[1], &bytes, sizeof bytes) < 0);
    }
    close(ends[1]);
    if (read(ends[0], &bytes, sizeof bytes) != sizeof bytes)
        bytes = NAN;
    close(ends[0]);
    waitpid(child, NULL, 0);
    return bytes;
}
