#include "checks.h"
#include "io/text-file.h"

#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

#define BYTES(literal) (literal), sizeof(literal) - 1

typedef struct {
    const char *bytes;
    size_t length;
    const char *expected;
} Case;

static void test_decode(void)
{
    static const Case cases[] = {
        {NULL, 0, ""},
        {BYTES("\xef\xbb\xbfσ\r\n1\r2\n3\x1a"), "σ\n1\n2\n3"},
        {BYTES("\xff\xfe\xc3\3\r\0\n\0"), "σ\n"},
        {BYTES("\xfe\xff\3\xc3\0\n"), "σ\n"},
        {BYTES("\xc3\3,\0x\0\n\0"), "σ,x\n"},
        {BYTES("\3\xc3\0,\0x\0\n"), "σ,x\n"},
        {BYTES("\xff\xfe\0\0x\0\0\0"), "x"},
        {BYTES("H\xf6he \x96 \x80"), "Höhe – €"},
        {BYTES("\x81\xe9"), "\xc2\x81é"},
        {BYTES("\xef\xbb\xbfσ\xff"), "σ�"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = ws_text_decode(cases[i].bytes, cases[i].length, NULL);
        g_assert_cmpstr(text, ==, cases[i].expected);
    }
}

static void test_binary(void)
{
    static const Case cases[] = {
        {BYTES("PK\3\4\x14\0"), ".xlsx"},
        {BYTES("\xd0\xcf\x11\xe0\xa1\xb1"), "workbook"},
        {BYTES("\x93NUMPY\1\0v\0{'descr'"), "numpy.savetxt"},
        {BYTES("MATLAB 5.0 MAT-file, Platform\0\1"), "save -ascii"},
        {BYTES("CDF\2\0\0\0\0"), "NetCDF"},
        {BYTES("\x89HDF\r\n\x1a\n"), "NetCDF"},
        {BYTES("\x1f\x8b\b\0"), "gunzip"},
        {BYTES("\0\0\0\0"), "binary"},
        {BYTES("\xff\xfex\0y"), "damaged"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        const char *text = ws_text_decode(cases[i].bytes, cases[i].length, &error);
        assert_refused(text, error, WS_ERROR_INPUT, cases[i].expected);
    }
}

static void assert_unreadable(const char *path, size_t limit, WsError code, const char *cause)
{
    g_autoptr(GError) error = NULL;
    const GBytes *contents = ws_file_read(path, limit, &error);

    assert_refused(contents, error, code, cause);
    assert_contains(error->message, path);
}

static void test_read(void)
{
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    g_autofree char *path = g_build_filename(folder, "wave é.csv", NULL);

    assert_unreadable(folder, 5, WS_ERROR_FILE, "is a folder");
    assert_unreadable(path, 5, WS_ERROR_FILE, "does not exist");
    assert_unreadable("/dev/zero", 100000, WS_ERROR_LIMIT, "larger than");

    g_assert_true(g_file_set_contents(path, "12345", -1, NULL));
    assert_unreadable(path, 4, WS_ERROR_LIMIT, "larger than");
    g_autoptr(GBytes) contents = ws_file_read(path, 5, NULL);
    g_assert_cmpmem(g_bytes_get_data(contents, NULL), g_bytes_get_size(contents), "12345", 5);
    g_assert_cmpint(g_remove(path), ==, 0);
    g_assert_cmpint(g_rmdir(folder), ==, 0);
}

static void test_standard_input(void)
{
    int ends[2];

    g_assert_cmpint(pipe(ends), ==, 0);
    g_assert_cmpint(write(ends[1], "0 1", 3), ==, 3);
    g_assert_cmpint(dup2(ends[0], STDIN_FILENO), ==, STDIN_FILENO);
    close(ends[1]);

    g_autoptr(GBytes) contents = ws_file_read("-", 3, NULL);
    g_assert_cmpmem(g_bytes_get_data(contents, NULL), g_bytes_get_size(contents), "0 1", 3);
}

static void test_excerpt(void)
{
    g_autofree char *many = g_strnfill(100, 'x');
    g_autofree char *cut = ws_text_excerpt(many, 100);
    g_autofree char *cleaned = ws_text_excerpt(BYTES("a\tb\x1b\xff"));

    g_assert_cmpint(g_utf8_strlen(cut, -1), ==, 41);
    g_assert_true(g_str_has_suffix(cut, "x…"));
    g_assert_cmpstr(cleaned, ==, "a b��");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/text-file/decode", test_decode);
    g_test_add_func("/text-file/binary", test_binary);
    g_test_add_func("/text-file/read", test_read);
    g_test_add_func("/text-file/standard-input", test_standard_input);
    g_test_add_func("/text-file/excerpt", test_excerpt);
    return g_test_run();
}
