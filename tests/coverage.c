/* Linked into every program by scripts/coverage: a window that a test ends still writes its counts.
 */
#include <signal.h>

void __gcov_dump(void);

static void dump_and_end(int number)
{
    /* At worst the counts of a program that is ending are lost. */
    __gcov_dump(); // NOLINT(bugprone-signal-handler)
    signal(number, SIG_DFL);
    raise(number);
}

__attribute__((constructor)) static void install(void)
{
    signal(SIGTERM, dump_and_end);
}
