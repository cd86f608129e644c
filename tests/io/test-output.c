/* A write that fails, however it does, leaves the old file whole and nothing else behind. */
#include "base/output.h"
#include "support.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#define NOBODY 65534

typedef struct {
    char *folder, *path;
} Fixture;

static void set_up(Fixture *fixture, const void *data G_GNUC_UNUSED)
{
    fixture->folder = g_dir_make_tmp(NULL, NULL);
    fixture->path = g_build_filename(fixture->folder, "file", NULL);
    g_assert_true(ws_output_write_text(fixture->path, "old", NULL));
}

/* The folder can be removed only if it holds nothing else. */
static void tear_down(Fixture *fixture, const void *expected)
{
    g_autofree char *contents = NULL;

    g_assert_true(g_file_get_contents(fixture->path, &contents, NULL, NULL));
    g_assert_cmpstr(contents, ==, expected);
    g_assert_no_errno(g_chmod(fixture->folder, 0700));
    g_assert_no_errno(g_unlink(fixture->path));
    g_assert_no_errno(g_rmdir(fixture->folder));
    g_free(fixture->folder);
    g_free(fixture->path);
}

static int in_child(void (*act)(const Fixture *), const Fixture *fixture)
{
    const pid_t child = fork();
    int status = 0;

    if (child == 0) {
        act(fixture);
        _exit(0);
    }
    g_assert_cmpint(waitpid(child, &status, 0), ==, child);
    return status;
}

static void expect_failure(const char *path, const char *words)
{
    g_autofree char *text = g_strnfill(100000, 'x');
    g_autoptr(GError) error = NULL;

    g_assert_false(ws_output_write_text(path, text, &error));
    assert_refused(NULL, error, WS_ERROR_FILE, words);
}

static void test_replacing(Fixture *fixture, const void *data G_GNUC_UNUSED)
{
    g_autofree char *link = g_build_filename(fixture->folder, "link", NULL);
    GStatBuf status;

    g_assert_no_errno(g_chmod(fixture->path, 0640));
    g_assert_no_errno(symlink("file", link));
    g_assert_true(ws_output_write_text(link, "new", NULL));
    g_assert_true(g_file_test(link, G_FILE_TEST_IS_SYMLINK));
    g_assert_no_errno(g_stat(fixture->path, &status));
    g_assert_cmpint(status.st_mode & 0777, ==, 0640);
    g_assert_no_errno(g_unlink(link));
}

static void fill_the_disk(const Fixture *fixture)
{
    ws_output_init();
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, 1000});
    expect_failure(fixture->path, "Free some space");
    expect_failure("/dev/full", "No space left");
}

static void test_full_disk(Fixture *fixture, const void *data G_GNUC_UNUSED)
{
    g_assert_cmpint(in_child(fill_the_disk, fixture), ==, 0);
}

static void write_without_leave(const Fixture *fixture)
{
    g_assert_true(getuid() != 0 || setuid(NOBODY) == 0);
    expect_failure(fixture->path, "Permission denied");
}

static void test_read_only(Fixture *fixture, const void *data G_GNUC_UNUSED)
{
    static const int modes[][2] = {{0555, 0666}, {0777, 0444}};

    for (size_t i = 0; i < G_N_ELEMENTS(modes); i++) {
        g_assert_no_errno(g_chmod(fixture->folder, modes[i][0]));
        g_assert_no_errno(g_chmod(fixture->path, modes[i][1]));
        g_assert_cmpint(in_child(write_without_leave, fixture), ==, 0);
    }
}

static bool write_and_die(FILE *stream, const void *data G_GNUC_UNUSED,
                          GError **error G_GNUC_UNUSED)
{
    fputs("half of the new", stream);
    fflush(stream);
    return raise(SIGKILL) == 0;
}

static void be_killed(const Fixture *fixture)
{
    ws_output_write(fixture->path, write_and_die, NULL, NULL);
}

static void test_kill(Fixture *fixture, const void *data G_GNUC_UNUSED)
{
    const int status = in_child(be_killed, fixture);
    g_autoptr(GDir) folder = g_dir_open(fixture->folder, 0, NULL);

    g_assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
    /* A file system without unnamed files keeps the hidden draft. */
    for (const char *name; (name = g_dir_read_name(folder));) {
        g_autofree char *path = g_build_filename(fixture->folder, name, NULL);
        if (g_str_has_prefix(name, ".worldsheet-"))
            g_unlink(path);
    }
}

static void test_bad_names(Fixture *fixture, const void *data G_GNUC_UNUSED)
{
    g_autofree char *nowhere = g_build_filename(fixture->folder, "no", "file", NULL);

    expect_failure(nowhere, "Create the folder");
    expect_failure(fixture->folder, "Is a directory");
    expect_failure("", "Cannot write");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add("/output/replacing", Fixture, "new", set_up, test_replacing, tear_down);
    g_test_add("/output/full-disk", Fixture, "old", set_up, test_full_disk, tear_down);
    g_test_add("/output/read-only", Fixture, "old", set_up, test_read_only, tear_down);
    g_test_add("/output/kill", Fixture, "old", set_up, test_kill, tear_down);
    g_test_add("/output/bad-names", Fixture, "old", set_up, test_bad_names, tear_down);
    return g_test_run();
}
