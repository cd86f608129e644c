#include "solver/numerics/blas.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/system.h"

#include <cblas.h>
#include <sched.h>

#define BUFFER_BYTES ((size_t)136 << 20)

#ifdef __linux__
/* As it is loaded, OpenBLAS starts a spinning thread, with a buffer, for each core that the process
 * may use. So the process has one core until the libraries are loaded. */
static cpu_set_t all_cores;

__attribute__((no_sanitize_address, no_sanitize_thread)) static void hide_cores(void)
{
    static cpu_set_t one_core;
    const int core = sched_getcpu();

    if (core >= 0 && core < CPU_SETSIZE &&
        sched_getaffinity(0, sizeof all_cores, &all_cores) == 0) {
        CPU_SET(core, &one_core);
        sched_setaffinity(0, sizeof one_core, &one_core);
    }
}

__attribute__((section(".preinit_array"), used)) static void (*before_libraries)(void) = hide_cores;
#endif

__attribute__((constructor)) static void after_libraries(void)
{
    openblas_set_num_threads(1);
#ifdef __linux__
    if (CPU_COUNT(&all_cores) > 0)
        sched_setaffinity(0, sizeof all_cores, &all_cores);
#endif
}

bool ws_blas_prepare(int callers, GError **error)
{
    if (ws_system_has_memory(callers * BUFFER_BYTES))
        return true;
    g_autofree char *size = g_format_size(callers * BUFFER_BYTES);
    g_set_error(
        error, WS_ERROR, WS_ERROR_LIMIT,
        _("The matrix library needs %s of memory, which is not available. Raise the limit on memory."),
        size);
    return false;
}
