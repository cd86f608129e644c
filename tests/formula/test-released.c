/* What the releases read, and what documents say about it. */
#include "io/command-line.h"
#include "io/document-file.h"
#include "io/document-keys.h"
#include "solver/formulas.h"
#include "support.h"

#include <math.h>
#include <string.h>

static void test_values(void)
{
    static const double x[] = {0.2, 0.4, 0.6}, y[] = {0.55, 0.05, 0.6};
    const WsSliders sliders = {.center = 0.4, .center_y = 0.3, .width = 0.2};
    g_auto(GStrv) lines = read_lines("formula/released.tsv");

    g_assert_cmpuint(g_strv_length(lines), ==, 249);
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) cells = g_strsplit(*line, "\t", -1);
        g_autoptr(WsFormula) formula = ws_formula_parse(cells[0], WS_USE_SHAPE, NULL, NULL);
        double values[3];

        g_test_message("%s", cells[0]);
        g_assert_nonnull(formula);
        g_assert_cmpint(ws_formula_format(formula), ==, g_ascii_digit_value(*cells[1]));
        g_assert_true(ws_formula_sample(formula, &sliders, x, y, 3, values, NULL));
        for (int j = 0; j < 3; j++) {
            const double released = g_ascii_strtod(cells[2 + j], NULL);
            g_assert_cmpfloat(fabs(values[j] - released), <=, 1e-12 * fmax(1, fabs(released)));
        }
    }
}

static WsDocument *open_text(const char *text)
{
    g_autoptr(GError) error = NULL;
    WsDocument *document = ws_document_parse(text, strlen(text), NULL, &error);

    g_test_message("%s", text);
    g_assert_no_error(error);
    return document;
}

static void test_formats(void)
{
    static const char *const cases[][2] = {
        {"formula=x^2 (1-x)", "format=1\n"},
        {"formula=x^2(1-x)", "format=2\n"},
        {"formula=np.sinc(x)", "format=2\n"},
        {"formula=y = x", "format=2\n"},
        {"formula=|x||x-1|", "format=2\n"},
        {"formula=g(x) = x", "format=2\n"},
        {"formula=½ x", "format=3\n"},
        {"formula==x", "format=3\n"},
        {"formula=0.5d0 x", "format=3\n"},
        {"formula=\\frac12 x", "format=3\n"},
        {"dimensions=2\nformula=xy", "format=3\n"},
        {"formula=sin(m x)", "format=3\n"},
        {"potential=polynomial\nrate=\ndrive=auto", "format=1\n"},
        {"potential=Sine-Gordon", "format=3\n"},
        {"rate=x", "format=3\n"},
        {"drive=t^3\nfrequency=7", "format=1\n"},
        {"vary=frequency=1:9:3", "\nvary-3=frequency"},
        {"vary=impedance=1:9:3", "\nvary-2=impedance"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsDocument) document = open_text(cases[i][0]);
        g_autofree char *text = ws_document_format(document);
        g_autoptr(WsDocument) again = open_text(text);
        assert_contains(text, cases[i][1]);
        g_assert_true(ws_document_equal(document, again));
    }
}

static void test_parameters(void)
{
    g_autoptr(WsDocument) document =
        open_text("potential=m phi^6\nrate=x v\namplitude=2\nvelocity=0.5");
    g_autoptr(WsDocument) copy = ws_document_copy(document);
    g_autofree char *line = ws_command_line(document);
    double rate = 0;

    assert_contains(line, " --potential 'm phi^6' --rate 'x v'");
    g_assert_true(ws_document_set_key(copy, "rate", "x", NULL));
    g_assert_false(ws_document_set_key(copy, "rate", "phi", NULL));
    g_assert_false(ws_document_equal(document, copy));
    g_assert_true(
        ws_parameters_sample_rate(&document->parameters, &(double){0.3}, NULL, 1, &rate, NULL));
    g_assert_cmpfloat(rate, ==, 0.3);
    for (const char *const *name = (const char *[]){"mass", "velocity", "quartic", NULL}; *name;
         name++) {
        const WsSetting *setting = ws_settings_find(ws_parameter_table, *name);
        g_assert_cmpint(ws_parameters_ignore(&document->parameters, setting), ==,
                        g_str_equal(*name, "quartic"));
        g_assert_cmpint(ws_parameters_ignore(&copy->parameters, setting), ==,
                        !g_str_equal(*name, "mass"));
    }
}

static void test_default_drive(void)
{
    g_autoptr(WsDocument) document = ws_document_new();
    const WsSliders sliders = ws_parameters_sliders(&document->parameters);
    g_autoptr(WsProgram) program =
        ws_program_new_derivatives(ws_parameters_drive(&document->parameters), 3, &sliders);
    double height[2], rate[2], push[2];

    ws_program_run(program, (double[]){0, 2}, NULL, 2, (double *[]){height, rate, push});
    g_assert_true(height[0] == 0 && rate[0] == 0 && push[0] == 0);
    g_assert_cmpfloat_with_epsilon(height[1], 0.3 * sin(40), 1e-15);
}

static void test_doubts(void)
{
    static const char *const cases[][2] = {
        {"formula=0", "There is no wave"},
        {"formula=m x\nrate=v x", "There is no wave"},
        {"formula=0\nrate=x", NULL},
        {"rate=0", NULL},
        {"rate=v x", NULL},
        {"amplitude=0", NULL},
        {"rate=step(x - 2)", "Initial rate: The formula is zero everywhere"},
        {"potential=e^-phi^2/2", "Potential: Only the first factor"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsDocument) document = open_text(cases[i][0]);
        g_auto(GStrv) doubts = ws_parameters_doubts(&document->parameters);
        g_assert_cmpuint(g_strv_length(doubts), ==, cases[i][1] != NULL);
        if (cases[i][1])
            assert_contains(doubts[0], cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/released/values", test_values);
    g_test_add_func("/released/formats", test_formats);
    g_test_add_func("/released/parameters", test_parameters);
    g_test_add_func("/released/default-drive", test_default_drive);
    g_test_add_func("/released/doubts", test_doubts);
    return g_test_run();
}
