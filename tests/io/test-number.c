/* Numbers as people type them, in English and in German. */
#include "base/setting.h"
#include "support.h"

#include <locale.h>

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

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/number/english", test_english);
    g_test_add_func("/number/german", test_german);
    return g_test_run();
}
