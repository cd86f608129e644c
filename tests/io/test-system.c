/* Both Linux's own calls and their portable fallback are built into this test. */
#include "base/system.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <unistd.h>

static void test_program_path(void)
{
    g_autofree char *path = ws_system_program_path();
    g_autofree char *name = g_path_get_basename(path);

    g_assert_true(g_str_has_prefix(name, "test-system"));
    g_assert_true(g_path_is_absolute(path) && g_file_test(path, G_FILE_TEST_IS_EXECUTABLE));
}

static void test_memory(void)
{
    const size_t size = (size_t)8 << 20;
    g_autofree char *block = g_malloc(size);

    g_assert_true(ws_system_has_memory(0));
    g_assert_true(ws_system_has_memory(size));
    g_assert_false(ws_system_has_memory(G_MAXSSIZE / 2));
    memset(block, 7, size);
    ws_system_advise_huge_pages(block, size);
    g_assert_cmpint(block[size - 1], ==, 7);
}

static void test_stream_keeps_its_failure(void)
{
    for (size_t size = 1; size < 1000000; size *= 64) {
        WsSink sink = {open("/dev/full", O_WRONLY), 0};
        FILE *stream = ws_system_open_stream(&sink);
        g_autofree char *text = g_strnfill(size, 'x');

        fputs(text, stream);
        errno = 0;
        ws_system_close_stream(stream, &sink);
        g_assert_cmpint(sink.failure, ==, ENOSPC);
        g_assert_no_errno(close(sink.descriptor));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/system/program-path", test_program_path);
    g_test_add_func("/system/memory", test_memory);
    g_test_add_func("/system/stream-keeps-its-failure", test_stream_keeps_its_failure);
    return g_test_run();
}
