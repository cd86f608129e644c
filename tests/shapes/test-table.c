#include "checks.h"
#include "io/shapes/table.h"

#include <math.h>
#include <string.h>

/* What every accepted form below, and every file in tables/, has to give. */
#define CLEAN "table-v1 0:0 0.25:-0.125 0.5:1.5 0.75:2e-05 1:0"
#define ROWS "0,0\n0.25,-0.125\n0.5,1.5\n0.75,2e-5\n1,0\n"
#define SPACED "0 0\n0.25 -0.125\n0.5 1.5\n0.75 2e-5\n1 0\n"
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
    {"excel-one-column", "0\n-0,125\n1,5\n0,00002\n0\n", "commas may"},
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
    {"r-bare-vector", "\"x\"\n0\n-0.125\n1.5\n2e-05\n0\n", NULL},
    {"spaces-and-decimal-commas", "0 0\r0,25  -0,125\r0,5\t1,5\r0,75 2e-5\r1 0", NULL},
    {"padded", " 0 , 0\n 0.25 , −0.125\n\n .5 , +1.5\n 0.75 , 2D-5\n 1. , -0\n", NULL},
    {"comments", "# phi as a function of x\n% 2, 3\n0,0 # wall\n// 1,1\n" LATER_ROWS, NULL},
    {"preamble", "sep=,\nRun 3 of 5\nPoints,5\nGain,2\nsigma,phi\n-,mm\n" ROWS, NULL},
    {"title-like-a-name", "Sigma\n" ROWS, NULL},
    {"title-with-numbers", "Run 3 of 5\n0\n-0.125\n1.5\n2e-5\n0\n", NULL},
    {"title-starting-with-a-year", "2024 run\na,b\n" ROWS, NULL},
    {"fence", "```csv\n" ROWS "```\n", NULL},
    {"remarks", "0,0,\"wall, \"\"left\"\"\"\n" LATER_ROWS, NULL},
    {"named-among-many",
     "phi_dot;Φ (mm);t;X\n1;0;;0\n1;-0.125;2;0.25\n1;1.5;NA;0.5\n1;2e-5;2;0.75\n1;0;2;1\n",
     "several ways"},
    {"index-last", "phi,sigma,\n0,0,0\n-0.125,0.25,1\n1.5,0.5,2\n2e-5,0.75,3\n0,1,4\n", NULL},
    {"descending", "1,0\n0.75,2e-5\n0.5,1.5\n0.25,-0.125\n0,0\n", NULL},
    {"other-range", "-2,0\n0,-0.125\n2,1.5\n4,2e-5\n6,0\n", "from −2 to 6"},
    {"thousands", "0;0\n1.000,0;-0,125\n2\u00a0000;1,5\n3'000;2e-5\n4000;0\n", "from 0 to 4000"},
    {"one-row", "0,-0.125,1.5,2e-5,0", NULL},
    {"comment-with-a-name", "# amplitude 1\n" SPACED, NULL},
    {"title-with-a-unit", "Displacement (mm)\n" SPACED, NULL},
    {"names-with-units", "x (m) height (mm)\n" SPACED, NULL},
    {"comment-of-two-words", "# amplitude scan\n" ROWS, "several ways"},
    {"title-of-two-words", "Height profile\n" SPACED, "several ways"},
    {"one-name-turns-the-order", "u,time\n0,0\n-0.125,0.25\n1.5,0.5\n2e-5,0.75\n0,1\n",
     "several ways"},
    {"count", "   5\n" SPACED, NULL},
    {"count-and-range", "5 0.0 1.0\n" SPACED, NULL},
    {"date", "2024 05 01\n" SPACED, "Line 1 has numbers"},
    {"oscilloscope",
     "Model,TBS\nUnits,S\nScale,0.1\nAmplitude,V\nLength,5\nLabel,\nTIME,CH1\n" ROWS, NULL},
    {"setting-above", "Gain,2\n" ROWS, "Line 1 has numbers"},
    {"fortran", "0.0E+00 0.0+000\n2.5-001 -1.25D-01\n0.5 0.15+001\n0.75 2.-005\n1.0 0.0-103\n",
     NULL},
    {"mathematica", "{{0., 0}, {1/4, -1/8}, {0.5`, 1.5`16.}, {0.75,\n 2.*^-5}, {1, 0}}\n", NULL},
    {"typed", "0;0\n1/4;−1/8\n1/2;15×10^-1\n3/4;2*10^-5\n1;0\n", NULL},
    {"python-list", "phi = [0, -0.125, 1.5, 2e-5,\n  0]\n", NULL},
    {"python-lists", "x = np.array([0, 0.25, 0.5, 0.75, 1])\ny = [0, -0.125, 1.5, 2e-5, 0]\n",
     NULL},
    {"python-pairs",
     "[(0, 0), (np.float64(0.25), np.float64(-0.125)), (0.5, 1.5), (0.75, 2e-5), (1, 0)]", NULL},
    {"numpy-printed",
     "[[ 0.    0.   ]\n [ 0.25 -0.125]\n [ 0.5 1.5]\n [ 0.75 2.e-05]\n [ 1. 0.]]\n", NULL},
    {"matlab", "A = [0 0; 0.25 -0.125;\n0.5, 1.5 % top\n0.75 2e-5\n1 0];\n", NULL},
    {"r-list", "y <- c(0, -0.125, 1.5, 2e-05, 0)\n", NULL},
    {"r-printed", "> y\n[1]  0.0e+00 -1.25e-01  1.5e+00\n[4]  2.0e-05  0.0e+00\n", NULL},
    {"numbered-in-brackets", "[1] 0 0\n[2] 0.25 -0.125\n[3] 0.5 1.5\n[4] 0.75 2e-5\n[5] 1 0\n",
     NULL},
    {"json", "{\"y\": [0, -0.125, 1.5, 2e-5, 0],\n \"x\": [\n0,\n0.25,\n0.5,\n0.75,\n1\n]}", NULL},
    {"unsorted", "0,0\n0.5,1.5\n0.25,-0.125\n1,0\n0.75,2e-5\n", "were sorted"},
    {"r-rows", "\"\",V1,V2,V3,V4,V5\n\"x\",0,0.25,0.5,0.75,1\n\"y\",0,-0.125,1.5,2e-5,0\n", NULL},
    {"bare-rows", "0 0.25 0.5 0.75 1\n0 -0.125 1.5 2e-5 0\n", "σ is row 1"},
    {"octave",
     "# name: phi\n# rows: 5\n 0\n -0.125\n 1.5\n 2e-05\n 0\n\n# name: sigma\n 0\n 0.25\n 0.5\n 0.75\n 1\n",
     "part the numbers"},
    {"gnuplot",
     "# x y type\n0 0  i\n0.1 NaN  u\n0.25 -0.125  i\n0.3 0  u\n0.5 1.5  o\n0.75 2e-5  i\n1 0  i\n",
     "first on line 3"},
    {"constant-y", "x y z\n0 7 0\n0.25 7 -0.125\n0.5 7 1.5\n0.75 7 2e-5\n1 7 0\n", "φ is “z”"},
    {"index-and-errors", "0,0,0.1\n1,-0.125,0.2\n2,1.5,0.1\n3,2e-5,0.3\n4,0,0.1\n",
     "φ is column 2"},
    {"own-fields",
     "tau,sigma,t,x,phi\n0,0,0,0,0\n0,0.1,0,0.25,-0.125\n0,0.2,0,0.5,1.5\n0,0.3,0,0.75,2e-5\n0,1,0,1,0\n0.1,0,1,0,9\n",
     "first slice"},
    {"fortran-labels",
     " x = 0 y = 0\n x = 0.25 y = -0.125\n x = 0.5 y = 1.5\n x = 0.75 y = 2e-5\n x = 1 y = 0\n",
     NULL},
    {"mathematica-file",
     "(* Wolfram 14 *)\n{{0, 0}, {1/4, -1/8}, {0.5, 1.5}, {0.75, 2.*^-5}, {1, 0}}\n", NULL},
    {"error-bars",
     "x,phi,sigma\n0,0,0.01\n0.25,-0.125,0.02\n0.5,1.5,0.03\n0.75,2e-5,0.05\n1,0,0.08\n",
     "Here σ is “x”"},
    {"two-positions", "sigma,x,phi\n0,0,0\n0.25,1,-0.125\n0.5,3,1.5\n0.75,4,2e-5\n1,5,0\n",
     "Here σ is “sigma”"},
    {"julia", "5-element Vector{Float64}:\n 0.0\n -0.125\n 1.5\n 2.0e-5\n 0.0\n",
     "Line 1 has numbers"},
    {"labeled-settings",
     "  1    grid_number\n  5    mx\n 0.25E+00  dx\n\n 0.0\n -0.125\n 1.5\n 2.0E-05\n 0.0\n",
     "Lines 1–3 have numbers"},
    {"matlab-factor", "A =\n\n   1.0e+03 *\n\n" SPACED,
     "Line 3 has numbers, but was left out as a preamble: “1.0e+03 *”"},
    {"own-fields-at-times",
     "tau,sigma,t,x,phi\n0.1,0,1,0,0\n0.2,0.1,1,0.25,-0.125\n0.3,0.2,1,0.5,1.5\n0.2,0.3,1,0.75,2e-5\n0.1,1,1,1,0\n0.4,0,2,0,9\n",
     "first slice"},
    {"labeled-rows", "x,0,0.25,0.5,0.75,1\ny,0,-0.125,1.5,2e-5,0\n", NULL},
};

static const Case refused[] = {
    {"empty", "", "no rows of numbers"},
    {"header-only", "sigma,phi\n", "no rows of numbers"},
    {"one-point", "sigma,phi\n0.5,1\n", "Line 2 is the table’s only point"},
    {"workbook", "PK\3\4", "Save a table as CSV"},
    {"nan-first", "NaN,NaN\n" LATER_ROWS, "Line 1, column 1: “NaN”"},
    {"word-first", "x,y\nabout 0,0\n" LATER_ROWS, "Line 2, column 1: “about 0”"},
    {"word-first-alone", "phi\nabout 0\n0.5\n0\n", "Line 2, column 1: “about 0”"},
    {"nan-first-with-remarks", "Ort,Höhe,Probe\n0,NaN,A\n1,0.3,A\n2,0.7,B\n3,0,B\n",
     "Line 2, column 2: “NaN”"},
    {"missing-first-with-remarks", "0,,A\n1,0.3,A\n2,0.7,B\n3,0,B\n", "Line 1, column 2"},
    {"numpy-2", "x y\nnp.float64(0.0) np.float64(0.0)\n",
     "Line 2, “np.float64(0.0) np.float64(0.0)”"},
    {"error-first", "#DIV/0!,0\n" LATER_ROWS, "Line 1, column 1: “#DIV/0!”"},
    {"error-alone", "0\n#N/A\n0.5\n0\n", "Line 2, column 1: “#N/A”"},
    {"error-among-decimal-commas", "0\n0,25\n#NV\n0,5\n0\n", "Line 3, column 1: “#NV”"},
    {"missing", "sigma,phi\r\n0,\r\n" LATER_ROWS, "Line 2, column 2: the number is missing"},
    {"missing-alone", "phi\n0.0\n\"\"\n1.0\n0.0\n", "Line 3, column 1: the number is missing"},
    {"empty-phi", "sigma,phi\n0,\n0.5,\n1,\n", "Line 2, column 2"},
    {"sigma-alone", "sigma\n0\n0.5\n1\n", "no numbers for φ"},
    {"index-and-sigma", ",sigma\n0,0.0\n1,0.5\n2,1.0\n", "no numbers for φ"},
    {"percentages", "0%,0\n50%,1.5\n100%,0\n", "Line 1, column 1: “0%”"},
    {"footer", ROWS "Total,1.4\n", "Line 6, column 1: “Total”"},
    {"overflow", "0,1e999\n" LATER_ROWS, "“1e999” is not a number"},
    {"huge", "0,1e300\n" LATER_ROWS, "below 1e30"},
    {"repeated", ROWS "1,2\n", "Line 6 repeats the position 1."},
    {"bad-row-within", "0 0\n0.25 1\nlost\n0.75 1\n1 0\n", "Line 3, column 1: “lost”"},
    {"short-row-within", "0 0\n0.25 1\n0.5\n0.75 1\n1 0\n", "Line 3, column 2"},
    {"bad-item", "[0, 1, None, 1, 0]", "column 3: “None”"},
    {"division-by-zero", "0,0\n1/0,1\n1,0.5\n", "Line 2, column 1"},
    {"document", "[Worldsheet]\nformat=1\n\n[Parameters]\ntension = 5\n", "is a document"},
    {"crowded", "0,0\n1e-300,1\n1,0.5\n", "Line 2 repeats"},
    {"ragged", ROWS "2,1,234.5\n", "Line 6 has more columns"},
    {"commas-twice", "sigma,phi\n0,0,0,0\n0,5,1,5\n1,0,0,0\n", "semicolons"},
    {"thousands-or-decimals", "0\t0\n1\t1,250\n2\t0\n", "Line 2: a comma or point"},
    {"mixed-marks", "0;0\n0,5;1.250\n1;0\n", "Line 2: a comma or point"},
};

static void test_accepted(const void *data)
{
    const Case *test = data;
    g_auto(WsTableReport) report = {0};
    g_autoptr(GError) error = NULL;
    g_autoptr(WsShape) shape = read_table(test->text, &report, &error);

    g_assert_no_error(error);
    g_assert_cmpstr(shape->text, ==, CLEAN);
    g_assert_cmpint(report.notices->len > 0, ==, test->said != NULL);
    if (test->said)
        assert_contains(g_ptr_array_index(report.notices, report.notices->len - 1), test->said);
}

static void test_refused(const void *data)
{
    const Case *test = data;
    g_autoptr(GError) error = NULL;
    const WsShape *shape = read_table(test->text, NULL, &error);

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
        g_autoptr(WsTable) table = ws_table_open(path, &error);
        g_auto(WsTableReport) report = {0};
        g_autoptr(WsShape) shape = table ? ws_table_shape(table, NULL, &report, &error) : NULL;

        g_test_message("%s", name);
        g_assert_no_error(error);
        g_assert(shape);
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
        g_autoptr(WsShape) shape = read_table(cases[i][0], NULL, &error);
        g_assert_no_error(error);
        g_assert_cmpstr(shape->text, ==, cases[i][1]);
    }
}

/* Each is opened, but with a warning. */
static void test_doubts(void)
{
    static const char *const cases[] = {
        "Ort,Höhe\n0,\n0.5,\n1,\n",
        "0.1,0,1\n0.2,1,2\n0.3,0,1\n",
        "0,0\n1,5\n2,3\n",
        "0\n1\n# more\n0.5\n",
        "0\n1\n\n0.5\n0\n",
        "Columns 1 through 4:\n0 0.5 0.9 1\nColumns 5 through 7:\n0.9 0.5 0\n",
        "5 0.0 0.7 1.0 0.7 0.0\n",
        "0.0 0.25 0.5 0.75 1.0 0.0 0.7 1.0 0.7 0.0\n",
        "0.0 0.0 0.25 0.7 0.5 1.0 0.75 0.7 1.0 0.0\n",
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(WsTableReport) report = {0};
        g_autoptr(WsShape) shape = read_table(cases[i], &report, NULL);
        g_test_message("case %zu", i);
        g_assert_true(shape && report.doubtful && report.notices->len > 0);
    }
}

static void test_settings_beside_the_data(void)
{
    static const char text[] =
        "Length,3,Points,0.0,0.0\nInterval,0.5,s,0.5,1.5\n,,,0.75,2.0\n,,,0.9,1.0\n,,,1.0,0.0\n";
    g_autoptr(WsTable) table = ws_table_new(text, strlen(text), NULL);
    g_auto(WsTableReport) report = {0};
    g_autoptr(WsShape) shape = ws_table_shape(table, &(WsTableColumns){3, 4}, &report, NULL);

    g_assert_cmpstr(shape->text, ==, "table-v1 0:0 0.5:1.5 0.75:2 0.9:1 1:0");
}

static void test_choosing(void)
{
    static const char text[] = "Run 7\nTime [s],X,x,err\n0,5,0,1\n1,6,2,NA\n4,5,8,1\n";
    static const char *const cases[][2] = {
        {"1,2", "table-v1 0:5 0.25:6 1:5"},
        {"time, x", "table-v1 0:0 0.25:2 1:8"},
        {"X", "table-v1 0:5 0.5:6 1:5"},
        {"x,err", "Line 4, column 4: “NA”"},
        {"1,5", "no column “5”"},
        {"0", "from 1 to 4"},
        {"", "no column"},
        {"1,2,3", "no column “2,3”"},
    };
    g_autoptr(WsTable) table = ws_table_new(text, strlen(text), NULL);
    g_autofree char *cell = ws_table_cell_text(table, 1, 3),
                    *label = ws_table_column_label(table, 0);

    g_assert_cmpint(ws_table_n_rows(table) * ws_table_n_columns(table), ==, 12);
    g_assert_cmpstr(cell, ==, "NA");
    g_assert_cmpstr(label, ==, "“Time [s]”");
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_auto(WsTableReport) report = {0};
        WsTableColumns columns;
        g_autoptr(WsShape) shape = ws_table_find_columns(table, cases[i][0], &columns, &error)
                                       ? ws_table_shape(table, &columns, &report, &error)
                                       : NULL;
        assert_contains(shape ? shape->text : error->message, cases[i][1]);
        g_assert_false(report.doubtful);
    }
}

static void test_summary(void)
{
    static const char text[] = "Run 7\nx,y\n-2,0\n0,1.5\n6,-1\n";
    g_auto(WsTableReport) report = {0};
    g_autoptr(WsShape) shape = read_table(text, &report, NULL);

    g_assert_true(shape && !report.doubtful);
    g_assert_cmpstr(
        report.summary, ==,
        "Read 3 points from lines 3 to 5. σ is “x”, from −2 to 6; φ is “y”, from −1 to 1.5. The numbers on line 1 were not read.");
}

static void test_unread_lines_are_named(void)
{
    static const char *const cases[][2] = {
        {"Run 3 of 5\nPoints,5\n# 7\n\nGain,2\nsigma,phi\n" ROWS, "lines 1–2, 5 were"},
        {"   5\n" SPACED, "line 1 were"},
        {"u =\n Columns 1 through 4:\n0 1 2 1\n Columns 5 through 7:\n-1 -2 0\n", "lines 2–4 were"},
        {"x 0 1 2 3 4 5 6 7 8\nerr 1 1 2 1 1 1 1 1 1\nphi 0 1 2 1 0 0 0 0 0\n", "line 2 were"},
        {"0 0  i\n0.1 NaN  u\n0.5 1  i\n0.7 0  u\n1 0  i\n", "lines 2, 4 were"},
        {"tau,sigma,t,x,phi\n0,0,0,0,0\n0,1,0,1,0\n1,0,1,0,9\n1,1,1,1,9\n", "lines 4–5 were"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(WsTableReport) report = {0};
        g_autoptr(WsShape) shape = read_table(cases[i][0], &report, NULL);
        g_assert_nonnull(shape);
        assert_contains(report.summary, cases[i][1]);
    }
}

static void test_many_unread_lines(void)
{
    g_autoptr(GString) text = g_string_new(NULL);
    g_auto(WsTableReport) report = {0};

    for (int i = 0; i < 40; i++)
        g_string_append_printf(text, "%d 0  %c\n", i, "iu"[i % 2]);
    g_autoptr(WsShape) shape = read_table(text->str, &report, NULL);
    g_assert_nonnull(shape);
    assert_contains(report.summary, "lines 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, …, 40 were");
}

static bool is_called_wrapped(int width, bool is_list)
{
    g_autoptr(GString) text = g_string_new(NULL);
    g_auto(WsTableReport) report = {0};
    bool said = false;

    for (int i = 0; i < 24; i++) {
        const int row = i / width;
        const double value = is_list     ? sin(G_PI * i / 23)
                             : i % width ? sin(row * (i % width))
                                         : row;
        g_string_append_printf(text, "%.4f%c", value, (i + 1) % width ? ' ' : '\n');
    }
    g_autoptr(WsShape) shape = read_table(text->str, &report, NULL);
    g_assert_nonnull(shape);
    for (guint i = 0; i < report.notices->len; i++)
        said |= strstr(report.notices->pdata[i], "one list that is wrapped") != NULL;
    return said;
}

static void test_wrapped_lists(void)
{
    for (int width = 2; width <= 8; width *= 2) {
        g_assert_true(is_called_wrapped(width, true));
        g_assert_false(is_called_wrapped(width, false));
    }
}

static void test_zero_bytes(void)
{
    static const char text[] = "x,u\r\n0,0\r\n1,0\r\n\0\0\0\0";
    g_autoptr(GError) error = NULL;
    const WsTable *table = ws_table_new(text, sizeof text, &error);

    assert_refused(table, error, WS_ERROR_INPUT, "Line 4 holds a zero byte");
}

static void test_error_names_the_file(void)
{
    g_autoptr(GError) error = NULL;
    const WsTable *table = ws_table_open("/dev/null", &error);

    assert_refused(table, error, WS_ERROR_INPUT, "/dev/null: The table has no rows");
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
    g_test_add_func("/table/settings-beside-the-data", test_settings_beside_the_data);
    g_test_add_func("/table/doubts", test_doubts);
    g_test_add_func("/table/choosing", test_choosing);
    g_test_add_func("/table/summary", test_summary);
    g_test_add_func("/table/error-names-the-file", test_error_names_the_file);
    g_test_add_func("/table/unread-lines-are-named", test_unread_lines_are_named);
    g_test_add_func("/table/many-unread-lines", test_many_unread_lines);
    g_test_add_func("/table/wrapped-lists", test_wrapped_lists);
    g_test_add_func("/table/zero-bytes", test_zero_bytes);
    return g_test_run();
}
