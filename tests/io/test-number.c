/* Numbers as people type them, in English and in German. */
#include "base/setting.h"
#include "support.h"

#include <locale.h>
#include <math.h>

static void check_read(const char *text, double expected)
{
    g_autoptr(GError) error = NULL;
    double value = 0;

    ws_number_read_typed(text, &value, &error);
    g_assert_no_error(error);
    g_assert_cmpfloat(value, ==, expected);
}

static void check_refused(const char *text, const char *words)
{
    g_autoptr(GError) error = NULL;
    g_auto(WsParameters) parameters = parameters_of("tension=7");

    g_assert_false(ws_setting_parse_typed(ws_settings_find(ws_parameter_table, "tension"),
                                          &parameters, text, &error));
    assert_refused(NULL, error, WS_ERROR_INPUT, words);
    g_assert_cmpfloat(parameters.tension, ==, 7);
}

static void check_any_locale(void)
{
    check_read(" 2,5 ", 2.5);
    check_read("−2.5", -2.5);
    check_read("0,001", 0.001);
    check_read("0.001", 0.001);
    check_read("1.2345", 1.2345);
    check_read("1,000e3", 1000);
    check_refused("1.000.000", "without thousands marks");
    check_refused("1,000.5", "without thousands marks");
    check_refused("10 000", "without thousands marks");
    check_refused("stiff", "Tension must be");
    check_read(ws_number_editable(1.125).text, 1.125);
    check_read(ws_number_editable(1.23456e-7).text, 1.23456e-7);
}

static void test_english(void)
{
    check_any_locale();
    check_read("10.000", 10);
    check_refused("1,250", "Tension: “1,250” is ambiguous");
    check_refused("1,250", "Write 1250 or 1.25.");
    check_refused("0", "Tension must be a number from 0.01 to 1e16");
}

static void test_german(void)
{
    g_setenv("LOCPATH", g_test_get_dir(G_TEST_BUILT), TRUE);
    if (!setlocale(LC_NUMERIC, "de_DE.UTF-8")) {
        g_test_skip("The build found no German locale to compile.");
        return;
    }
    check_any_locale();
    check_read("10,000", 10);
    check_refused("10.000", "Write 10000 or 10.");
    check_refused("-1.250", "Write -1250 or -1,25.");
    check_refused("0", "from 0,01 to 1e16");
}

/* The fewest of 15, 16 or 17 digits that read back, as printf lays them out. */
static void check_exact(double value)
{
    char expected[64];

    for (int digits = 15; digits <= 17; digits++) {
        g_snprintf(expected, sizeof expected, "%.*g", digits, value);
        if (g_ascii_strtod(expected, NULL) == value)
            break;
    }
    g_assert_cmpstr(ws_number_exact(value).text, ==, expected);
    g_assert_cmpuint(strlen(expected), <=, WS_LONGEST_NUMBER);
}

static void test_exact(void)
{
    static const double edges[] = {
        0,         -0.0,         1e-4,         1e-5,     1e14,      1e15, 1e16, 1234567890123456,
        0.1 + 0.2, -G_MAXDOUBLE, -G_MINDOUBLE, INFINITY, -INFINITY, NAN};
    g_autoptr(GRand) random = g_rand_new_with_seed(3);

    for (size_t i = 0; i < G_N_ELEMENTS(edges); i++)
        check_exact(edges[i]);
    for (int i = 0; i < 20000; i++) {
        const int reach = i % 10 ? 20 : 300;
        const double value =
            g_rand_double_range(random, -1, 1) * pow(10, g_rand_int_range(random, -reach, reach));
        check_exact(value);
        check_exact(ws_number_round(value, 1 + i % 16));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/number/exact", test_exact);
    g_test_add_func("/number/english", test_english);
    g_test_add_func("/number/german", test_german);
    return g_test_run();
}
