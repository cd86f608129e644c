#include "checks.h"
#include "io/shapes/table.h"

#include <string.h>

/* What every accepted form below, and every file in tables/, has to give. */
#define CLEAN "table-v1 0:0 0.25:-0.125 0.5:1.5 0.75:2e-05 1:0"
#define ROWS "0,0\n0.25,-0.125\n0.5,1.5\n0.75,2e-5\n1,0\n"
#define LATER_ROWS "0.25,-0.125\n0.5,1.5\n0.75,2e-5\n1,0\n"

typedef struct {
    const char *name, *text;
    const char *said; /* part of the last notice or of the error; NULL for silence */
} Case;

static const Case accepted[] = {
    {"bare", ROWS, NULL},
    {"stored", CLEAN, NULL},
    {"excel", "\xef\xbb\xbfσ,φ₀\r\n0,0\r\n0.25,-0.125\r\n0.5,1.5\r\n0.75,2.00E-05\r\n1,0\r\n,\r\n",
     NULL},
    {"excel-german",
     "Saite f\xfcr 2 H\xe4nde;\r\n;\r\nOrt;H\xf6he\r\n0;0\r\n0,25;-0,125\r\n0,5;1,500\r\n0,75;2,00E-05\r\n1;0\r\n",
     NULL},
    {"excel-offset", ",,\n,x,y\n,0,0\n,0.25,-0.125\n,0.5,1.5\n,0.75,2e-5\n,1,0\n", NULL},
    {"excel-one-column", "0\n-0,125\n1,5\n0,00002\n0\n", "5 values, from line 1"},
    {"libreoffice-german",
     "Ort,Höhe\n0,0\n\"0,25\",\"-0,125\"\n\"0,5\",\"1,5\"\n\"0,75\",\"2E-05\"\n1,0\n", NULL},
    {"r-csv",
     "\"\",\"sigma\",\"phi\"\n\"1\",0,0\n\"2\",0.25,-0.125\n\"3\",0.5,1.5\n\"4\",0.75,2e-05\n\"5\",1,0\n",
     NULL},
    {"r-csv2",
     "\"\";\"V1\";\"V2\"\n\"1\";0;0\n\"3\";0,25;-0,125\n\"4\";0,5;1,5\n\"7\";0,75;2e-05\n\"9\";1;0\n",
     NULL},
    {"r-table",
     "\"phi\" \"sigma\"\n\"1\" 0 0\n\"2\" -0.125 0.25\n\"3\" 1.5 0.5\n\"4\" 2e-05 0.75\n\"5\" 0 1\n",
     NULL},
    {"r-vector", "\"\",\"x\"\n\"1\",0\n\"2\",-0.125\n\"3\",1.5\n\"4\",2e-05\n\"5\",0\n",
     "from 1 to 5"},
    {"r-bare-vector", "\"x\"\n0\n-0.125\n1.5\n2e-05\n0\n", "from line 2"},
    {"spaces-and-decimal-commas", "0 0\r0,25  -0,125\r0,5\t1,5\r0,75 2e-5\r1 0", NULL},
    {"padded", " 0 , 0\n 0.25 , −0.125\n\n .5 , +1.5\n 0.75 , 2D-5\n 1. , -0\n", NULL},
    {"comments", "# phi as a function of x\n% 2, 3\n0,0 # wall\n// 1,1\n" LATER_ROWS, NULL},
    {"preamble", "sep=,\nRun 3 of 5\nPoints,5\nGain,2\nsigma,phi\n-,mm\n" ROWS, NULL},
    {"title-like-a-name", "Sigma\n" ROWS, NULL},
    {"title-with-numbers", "Run 3 of 5\n0\n-0.125\n1.5\n2e-5\n0\n", "from line 2"},
    {"title-starting-with-a-year", "2024 run\na,b\n" ROWS, NULL},
    {"fence", "```csv\n" ROWS "```\n", NULL},
    {"remarks", "0,0,\"wall, \"\"left\"\"\"\n" LATER_ROWS, NULL},
    {"named-among-many",
     "phi_dot;Φ (mm);t;X\n1;0;;0\n1;-0.125;2;0.25\n1;1.5;NA;0.5\n1;2e-5;2;0.75\n1;0;2;1\n", NULL},
    {"descending", "1,0\n0.75,2e-5\n0.5,1.5\n0.25,-0.125\n0,0\n", NULL},
    {"other-range", "-2,0\n0,-0.125\n2,1.5\n4,2e-5\n6,0\n", "from −2 to 6"},
    {"thousands", "0;0\n1.000,0;-0,125\n2\u00a0000;1,5\n3'000;2e-5\n4000;0\n", "from 0 to 4000"},
    {"one-row", "0,-0.125,1.5,2e-5,0", "φ alone"},
    {"labeled-rows", "x,0,0.25,0.5,0.75,1\ny,0,-0.125,1.5,2e-5,0\n", NULL},
};

static const Case refused[] = {
    {"empty", "", "no rows of numbers"},
    {"header-only", "sigma,phi\n", "no rows of numbers"},
    {"one-point", "sigma,phi\n0.5,1\n", "Line 2 is the table’s only point"},
    {"workbook", "PK\3\4", "Save a table as CSV"},
    {"nan-first", "NaN,NaN\n" LATER_ROWS, "Line 1, column 1: “NaN”"},
    {"word-first", "about 0,0\n" LATER_ROWS, "Line 1, column 1: “about 0”"},
    {"word-first-alone", "phi\nabout 0\n0.5\n0\n", "Line 2, column 1: “about 0”"},
    {"error-first", "#DIV/0!,0\n" LATER_ROWS, "Line 1, column 1: “#DIV/0!”"},
    {"error-alone", "0\n#N/A\n0.5\n0\n", "Line 2, column 1: “#N/A”"},
    {"error-among-decimal-commas", "0\n0,25\n#NV\n0,5\n0\n", "Line 3, column 1: “#NV”"},
    {"missing", "sigma,phi\r\n0,\r\n" LATER_ROWS, "Line 2, column 2: the number is missing"},
    {"missing-alone", "phi\n0.0\n\"\"\n1.0\n0.0\n", "Line 3, column 1: the number is missing"},
    {"empty-phi", "sigma,phi\n0,\n0.5,\n1,\n", "Line 2, column 2"},
    {"empty-last-column", "Ort,Höhe\n0,\n0.5,\n1,\n", "no numbers for φ"},
    {"sigma-alone", "sigma\n0\n0.5\n1\n", "no numbers for φ"},
    {"index-and-sigma", ",sigma\n0,0.0\n1,0.5\n2,1.0\n", "no numbers for φ"},
    {"percentages", "0%,0\n50%,1.5\n100%,0\n", "Line 1, column 1: “0%”"},
    {"footer", ROWS "Total,1.4\n", "Line 6, column 1: “Total”"},
    {"overflow", "0,1e999\n" LATER_ROWS, "“1e999” is not a finite number"},
    {"huge", "0,1e300\n" LATER_ROWS, "too large"},
    {"repeated", ROWS "1,2\n", "Line 6: σ goes from 1 to 1"},
    {"unsorted", "0,0\n0.5,1\n0.25,1\n1,0\n", "Line 3: σ goes from 0.5 to 0.25"},
    {"crowded", "0,0\n1e-300,1\n1,0.5\n", "Line 2: σ is too close"},
    {"ragged", ROWS "2,1,234.5\n", "Line 6 has more columns"},
    {"three-columns", "0.1,0,1\n0.2,1,1\n0.3,0,1\n", "Line 1 has more than two columns"},
    {"commas-twice", "sigma,phi\n0,0,0,0\n0,5,1,5\n1,0,0,0\n", "semicolons"},
    {"pairs-or-decimals", "0,0\n1,5\n2,3\n", "Line 1: “0,0” may be two numbers"},
    {"thousands-or-decimals", "0\t0\n1\t1,250\n2\t0\n", "Line 2: the comma in “1,250”"},
    {"mixed-marks", "0;0\n0,5;1.250\n1;0\n", "Line 2 has a point in “1.250”"},
};

static void test_accepted(const void *data)
{
    const Case *test = data;
    g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GError) error = NULL;
    g_autoptr(WsShape) shape = ws_table_parse(test->text, strlen(test->text), notices, &error);

    g_assert_no_error(error);
    g_assert_cmpstr(shape->text, ==, CLEAN);
    g_assert_cmpint(notices->len > 0, ==, test->said != NULL);
    if (test->said)
        assert_contains(g_ptr_array_index(notices, notices->len - 1), test->said);
}

static void test_refused(const void *data)
{
    const Case *test = data;
    g_autoptr(GError) error = NULL;
    const WsShape *shape = ws_table_parse(test->text, strlen(test->text), NULL, &error);

    assert_refused(shape, error, WS_ERROR_INPUT, test->said);
}

/* NumPy and pandas wrote these files. */
static void test_saved_files(void)
{
    g_autofree char *folder = g_test_build_filename(G_TEST_DIST, "shapes", "tables", NULL);
    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    int count = 0;

    g_assert_nonnull(files);
    for (const char *name; (name = g_dir_read_name(files)); count++) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autoptr(GError) error = NULL;
        g_autoptr(WsShape) shape = ws_table_load(path, NULL, &error);

        g_test_message("%s", name);
        g_assert_no_error(error);
        g_assert_cmpstr(shape->text, ==, CLEAN);
    }
    g_assert_cmpint(count, >, 0);
}

static void test_close_calls(void)
{
    static const char *const cases[][2] = {
        {"sigma,phi\n0,0\n1,5\n2,3\n", "table-v1 0:0 0.5:5 1:3"},
        {"phi\n0,0\n1,5\n2,3\n", "table-v1 0:0 0.5:1.5 1:2.3"},
        {"0,1\n0.5,0.5\n1.0,0.0\n", "table-v1 0:1 0.5:0.5 1:0"},
        {"0\n1.0\n0\n", "table-v1 0:0 0.5:1 1:0"},
        {"a,0\nb,0.5\nc,0\n", "table-v1 0:0 0.5:0.5 1:0"},
        {"a,0\nb,5\nc,0\n", "table-v1 0:0 0.5:5 1:0"},
        {"0,\n5,\n0,\n", "table-v1 0:0 0.5:5 1:0"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_autoptr(WsShape) shape = ws_table_parse(cases[i][0], strlen(cases[i][0]), NULL, &error);
        g_assert_no_error(error);
        g_assert_cmpstr(shape->text, ==, cases[i][1]);
    }
}

static void test_too_large(void)
{
    g_autofree char *bytes = g_malloc0(WS_TABLE_MAX_BYTES + 1);
    g_autoptr(GError) error = NULL;
    const WsShape *shape = ws_table_parse(bytes, WS_TABLE_MAX_BYTES + 1, NULL, &error);

    assert_refused(shape, error, WS_ERROR_LIMIT, "MB");
}

static void test_error_names_the_file(void)
{
    g_autoptr(GError) error = NULL;
    const WsShape *shape = ws_table_load("/dev/null", NULL, &error);

    assert_refused(shape, error, WS_ERROR_INPUT, "/dev/null: The table has no rows");
}

static void add_cases(const char *group, const Case *cases, size_t count, GTestDataFunc test)
{
    for (size_t i = 0; i < count; i++) {
        g_autofree char *path = g_strconcat(group, cases[i].name, NULL);
        g_test_add_data_func(path, &cases[i], test);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    add_cases("/table/accepted/", accepted, G_N_ELEMENTS(accepted), test_accepted);
    add_cases("/table/refused/", refused, G_N_ELEMENTS(refused), test_refused);
    g_test_add_func("/table/saved-files", test_saved_files);
    g_test_add_func("/table/close-calls", test_close_calls);
    g_test_add_func("/table/too-large", test_too_large);
    g_test_add_func("/table/error-names-the-file", test_error_names_the_file);
    return g_test_run();
}
