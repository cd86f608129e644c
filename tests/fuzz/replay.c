/* Without libFuzzer, a target is a test: it reads each file in the folders it is given, whole and
 * cut short at every length. */
#include "target.h"

#include <glib.h>

static void replay_folder(const void *folder)
{
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    int count = 0;

    g_assert_nonnull(files);
    for (const char *name; (name = g_dir_read_name(files)); count++) {
        g_autofree char *path = g_build_filename(folder, name, NULL), *bytes = NULL;
        size_t length = 0;
        g_assert_true(g_file_get_contents(path, &bytes, &length, NULL));
        for (size_t size = 0; size <= length; size++)
            LLVMFuzzerTestOneInput((const uint8_t *)bytes, size);
    }
    g_assert_cmpint(count, >, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (int i = 1; i < argc; i++) {
        g_autofree char *name = g_strdup_printf("/replay/folder-%d", i);
        g_test_add_data_func(name, argv[i], replay_folder);
    }
    return g_test_run();
}
