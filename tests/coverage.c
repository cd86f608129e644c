/* Linked into every program by scripts/coverage: a window that a test ends still writes its counts.
 */
#include <signal.h>

void __gcov_dump(void);

static void dump_and_end(int number)
{
    __gcov_dump();
    signal(number, SIG_DFL);
    raise(number);
}

__attribute__((constructor)) static void install(void)
{
    signal(SIGTERM, dump_and_end);
}
