/* A write that fails, however it does, leaves the old file whole and nothing else behind. */
#include "base/error.h"
#include "base/output.h"

#include <errno.h>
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
    g_assert_error(error, WS_ERROR, WS_ERROR_FILE);
    g_assert_nonnull(strstr(error->message, words));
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
    g_assert_no_errno(g_chmod(fixture->folder, 0777));
    g_assert_no_errno(g_chmod(fixture->path, 0444));
    g_assert_cmpint(in_child(write_without_leave, fixture), ==, 0);
}

static void write_as_colleague(const Fixture *fixture)
{
    g_assert_true(getuid() != 0 || setuid(NOBODY) == 0);
    g_assert_true(ws_output_write_text(fixture->path, "longer than the old", NULL));
    g_assert_true(ws_output_write_text(fixture->path, "new", NULL));
}

static void test_read_only_folder(Fixture *fixture, const void *data G_GNUC_UNUSED)
{
    g_assert_no_errno(g_chmod(fixture->path, 0666));
    g_assert_no_errno(g_chmod(fixture->folder, 0555));
    g_assert_cmpint(in_child(write_as_colleague, fixture), ==, 0);
}

/* Root may give the new file away. A colleague may not, and has to write into the old one. */
static void test_owner(Fixture *fixture, const void *data G_GNUC_UNUSED)
{
    const bool is_root = getuid() == 0;
    const uid_t owner = is_root ? 1234 : getuid();
    const gid_t group = is_root ? 5678 : getgid();
    GStatBuf status;

    g_assert_no_errno(g_chmod(fixture->folder, 0777));
    g_assert_no_errno(g_chmod(fixture->path, 0666));
    g_assert_no_errno(chown(fixture->path, owner, group));
    g_assert_true(ws_output_write_text(fixture->path, "first", NULL));
    g_assert_cmpint(in_child(write_as_colleague, fixture), ==, 0);
    g_assert_no_errno(g_stat(fixture->path, &status));
    g_assert_cmpuint(status.st_uid, ==, owner);
    g_assert_cmpuint(status.st_gid, ==, group);
}

static void test_hard_link(Fixture *fixture, const void *data G_GNUC_UNUSED)
{
    g_autofree char *twin = g_build_filename(fixture->folder, "twin", NULL);

    g_assert_no_errno(link(fixture->path, twin));
    g_assert_true(ws_output_would_replace(twin, fixture->path));
    g_assert_true(ws_output_write_text(twin, "new", NULL));
    g_assert_cmpint(in_child(fill_the_disk, fixture), ==, 0);
    g_assert_no_errno(g_unlink(twin));
}

static void test_identity(Fixture *fixture, const void *data G_GNUC_UNUSED)
{
    static const struct {
        const char *first, *second;
        bool same;
    } cases[] = {
        {"file", "here/here/file", true}, {"new", "here/new", true}, {"dangling", "new", true},
        {"file", "new", false},           {"new", "other", false},   {"no/new", "no/new", false},
    };
    g_autofree char *here = g_build_filename(fixture->folder, "here", NULL);
    g_autofree char *dangling = g_build_filename(fixture->folder, "dangling", NULL);

    g_assert_no_errno(symlink(".", here));
    g_assert_no_errno(symlink("new", dangling));
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *first = g_build_filename(fixture->folder, cases[i].first, NULL);
        g_autofree char *second = g_build_filename(fixture->folder, cases[i].second, NULL);
        g_assert_cmpint(ws_output_would_replace(first, second), ==, cases[i].same);
    }
    g_assert_false(ws_output_would_replace("/dev/null", "/dev/null"));
    g_assert_no_errno(g_unlink(here));
    g_assert_no_errno(g_unlink(dangling));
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

static int folders_synced, folder_failure;

/* Takes the place of the system's. */
int fsync(int descriptor) /* NOLINT(readability-inconsistent-declaration-parameter-name) */
{
    struct stat status;
    const bool is_folder = fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode);

    folders_synced += is_folder;
    if (!is_folder || !folder_failure)
        return fdatasync(descriptor);
    errno = folder_failure;
    return -1;
}

static void test_folder_reaches_the_disk(Fixture *fixture, const void *data G_GNUC_UNUSED)
{
    folder_failure = EIO;
    expect_failure(fixture->path, g_strerror(EIO));
    folder_failure = EINVAL;
    folders_synced = 0;
    g_assert_true(ws_output_write_text(fixture->path, "new", NULL));
    g_assert_cmpint(folders_synced, ==, 1);
    folder_failure = 0;
}

static bool put_by_name(const char *name, const void *text, GError **error)
{
    FILE *file = fopen(name, "w");

    g_assert(file);
    fputs(text, file);
    fclose(file);
    return g_str_equal(text, "new") || ws_output_fail(name, ENOSPC, error);
}

static void test_by_name(Fixture *fixture, const void *data G_GNUC_UNUSED)
{
    char piped[8] = "";
    int ends[2];

    g_assert_true(ws_output_write_by_name(fixture->path, put_by_name, "new", NULL));
    g_assert_false(ws_output_write_by_name(fixture->path, put_by_name, "half", NULL));
    g_assert_no_errno(pipe(ends));
    g_autofree char *name = g_strdup_printf("/dev/fd/%d", ends[1]);
    g_assert_true(ws_output_write_by_name(name, put_by_name, "new", NULL));
    close(ends[1]);
    g_assert_cmpint(read(ends[0], piped, sizeof piped - 1), ==, 3);
    g_assert_cmpstr(piped, ==, "new");
    close(ends[0]);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add("/output/replacing", Fixture, "new", set_up, test_replacing, tear_down);
    g_test_add("/output/full-disk", Fixture, "old", set_up, test_full_disk, tear_down);
    g_test_add("/output/read-only", Fixture, "old", set_up, test_read_only, tear_down);
    g_test_add("/output/read-only-folder", Fixture, "new", set_up, test_read_only_folder,
               tear_down);
    g_test_add("/output/owner", Fixture, "new", set_up, test_owner, tear_down);
    g_test_add("/output/hard-link", Fixture, "new", set_up, test_hard_link, tear_down);
    g_test_add("/output/identity", Fixture, "old", set_up, test_identity, tear_down);
    g_test_add("/output/kill", Fixture, "old", set_up, test_kill, tear_down);
    g_test_add("/output/bad-names", Fixture, "old", set_up, test_bad_names, tear_down);
    g_test_add("/output/folder-reaches-the-disk", Fixture, "new", set_up,
               test_folder_reaches_the_disk, tear_down);
    g_test_add("/output/by-name", Fixture, "new", set_up, test_by_name, tear_down);
    return g_test_run();
}
