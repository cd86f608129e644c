/* Both Linux's own calls and their portable fallback are built into this test. */
#include "base/cgroup.h"
#include "base/system.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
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

static int remove_entry(const char *path, const struct stat *status G_GNUC_UNUSED,
                        int kind G_GNUC_UNUSED, struct FTW *place G_GNUC_UNUSED)
{
    return g_remove(path);
}

/* In a made-up tree of pairs of a path and its contents. */
static guint64 free_memory_in(const char *const *files)
{
    g_autofree char *root = g_dir_make_tmp(NULL, NULL);

    g_assert_nonnull(root);
    for (; *files; files += 2) {
        g_autofree char *path = g_build_filename(root, files[0], NULL);
        g_autofree char *folder = g_path_get_dirname(path);
        g_assert_no_errno(g_mkdir_with_parents(folder, 0700));
        g_assert_true(g_file_set_contents(path, files[1], -1, NULL));
    }

    const guint64 bytes = ws_cgroup_free_memory(root);
    g_assert_no_errno(nftw(root, remove_entry, 8, FTW_DEPTH | FTW_PHYS));
    return bytes;
}

static void test_control_groups(void)
{
    static const struct {
        guint64 expected;
        const char *files[13];
    } cases[] = {
        {G_MAXUINT64, {NULL}},
        {G_MAXUINT64, {"proc/self/cgroup", "0::/a\n", "sys/fs/cgroup/a/memory.max", "max\n"}},
        {1000 - 700 + 20 + 300,
         {"proc/self/cgroup", "0::/a/b\n", "sys/fs/cgroup/a/b/memory.max", "5000\n",
          "sys/fs/cgroup/a/memory.max", "1000\n", "sys/fs/cgroup/a/memory.current", "700\n",
          "sys/fs/cgroup/a/memory.stat", "anon 380\ninactive_file 300\nactive_file 20\n"}},
        {0,
         {"proc/self/cgroup", "0::/\n", "sys/fs/cgroup/memory.max", "1000\n",
          "sys/fs/cgroup/memory.current", "1001\n"}},
        {900 - 500 + 100,
         {"proc/self/cgroup", "4:memory:/unseen/box\n0::/\n",
          "sys/fs/cgroup/memory/memory.limit_in_bytes", "900\n",
          "sys/fs/cgroup/memory/memory.usage_in_bytes", "500\n", "sys/fs/cgroup/memory/memory.stat",
          "cache 1\ninactive_file 7\ntotal_inactive_file 100\n"}},
        {G_MAXUINT64,
         {"proc/self/cgroup", "4:memory:/\n", "sys/fs/cgroup/memory/memory.limit_in_bytes",
          "9223372036854771712\n"}},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        g_assert_cmpuint(free_memory_in(cases[i].files), ==, cases[i].expected);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/system/program-path", test_program_path);
    g_test_add_func("/system/memory", test_memory);
    g_test_add_func("/system/stream-keeps-its-failure", test_stream_keeps_its_failure);
    g_test_add_func("/system/control-groups", test_control_groups);
    return g_test_run();
}
