#include "base/error.h"
#include "formula/operations.h"
#include "formula/program.h"
#include "support.h"

static const WsSliders sliders = {.mass = 3, .quartic = 5, .velocity = 0.5, .omega = 20};

static WsFormula *parse(const char *text, WsFormulaUse use)
{
    g_autoptr(GError) error = NULL;
    WsFormula *formula = ws_formula_parse(text, use, NULL, &error);

    g_test_message("%.80s", text);
    g_assert_no_error(error);
    return formula;
}

/* U, U′ and U″. */
static WsProgram *compile(const char *potential)
{
    g_autoptr(WsFormula) formula = parse(potential, WS_USE_POTENTIAL);

    return ws_program_new_derivatives(formula, 3, &sliders);
}

typedef struct {
    double d[3];
} Jet;

static Jet jet_at(const WsProgram *program, double phi)
{
    Jet jet;

    ws_program_run(program, &phi, NULL, 1, (double *[]){&jet.d[0], &jet.d[1], &jet.d[2]});
    return jet;
}

static void assert_near(double value, double expected, double tolerance)
{
    g_assert_cmpfloat(fabs(value - expected), <=, tolerance * fmax(1, fabs(expected)));
}

/* Against differences of fourth order. Returns whether it has a value there. */
static bool check_slopes(const WsProgram *program, double phi)
{
    const double h = 2e-5;
    const Jet jet = jet_at(program, phi);

    for (int i = 0; i < 2 && isfinite(jet.d[0]); i++) {
        const double near = jet_at(program, phi + h).d[i] - jet_at(program, phi - h).d[i];
        const double far = jet_at(program, phi + 2 * h).d[i] - jet_at(program, phi - 2 * h).d[i];
        assert_near(jet.d[i + 1], (8 * near - far) / (12 * h), 1e-8);
    }
    return isfinite(jet.d[0]);
}

static void test_every_function(void)
{
    static const char *const arguments[] = {NULL, "0.7 phi + phi^2/9",
                                            "0.7 phi + phi^2/9, cos(phi)",
                                            "0.7 phi + phi^2/9, cos(phi), exp(phi/4)"};
    static const double places[] = {-3.3, -0.83, 0.013, 0.37, 1.21, 1.9, 4.4};

    for (WsOp op = 0; ws_operations[op].name; op++) {
        if (!ws_operations[op].format)
            continue;
        g_autofree char *text =
            g_strdup_printf("%s(%s)", ws_operations[op].name, arguments[ws_operation_arity(op)]);
        g_autoptr(WsProgram) program = compile(text);
        int checked = 0;
        for (size_t i = 0; i < G_N_ELEMENTS(places); i++)
            checked += check_slopes(program, places[i]);
        g_assert_cmpint(checked, >=, 2);
    }
}

static char *random_formula(GRand *random, int depth)
{
    static const char *const leaves[] = {"phi", "phi", "phi", "m", "v", "0", "1", "2", "0.3"};
    static const char *const forms[] = {
        "(A + B)",   "(A - B)",     "(A*B)",           "(A/(2 + B^2))",
        "(-A)",      "sin(A)",      "cos(A)",          "tanh(A)^3",
        "(A - A*B)", "(2*A - 2*B)", "(3 + cos(A))^-2", "(v < 1 ? A : B)"};

    if (depth == 0)
        return g_strdup(leaves[g_rand_int_range(random, 0, G_N_ELEMENTS(leaves))]);
    GString *text = g_string_new(forms[g_rand_int_range(random, 0, G_N_ELEMENTS(forms))]);
    g_autofree char *a = random_formula(random, depth - 1), *b = random_formula(random, depth - 1);
    g_string_replace(text, "A", a, 0);
    g_string_replace(text, "B", b, 0);
    return g_string_free(text, FALSE);
}

/* A shape is not simplified, so it checks the simplifier. A printed derivative reads back. */
static void test_random(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(20);

    for (int i = 0; i < 300; i++) {
        g_autofree char *text = random_formula(random, 3);
        g_autoptr(WsFormula) formula = parse(text, WS_USE_POTENTIAL);
        g_autoptr(WsFormula) slope = ws_formula_derivative(formula, WS_VARIABLE_PHI);
        g_autoptr(WsProgram) program = compile(text), printed = compile(ws_formula_reading(slope));
        g_autoptr(GString) in_x = g_string_new(text);
        g_string_replace(in_x, "phi", "x", 0);
        g_autoptr(WsFormula) shape = parse(in_x->str, WS_USE_SHAPE);
        const double phi = g_rand_double_range(random, -1, 1);
        double plain = NAN;

        g_assert_true(check_slopes(program, phi));
        g_assert_true(ws_formula_sample(shape, &sliders, &phi, NULL, 1, &plain, NULL));
        assert_near(jet_at(program, phi).d[0], plain, 1e-13);
        assert_near(jet_at(printed, phi).d[0], jet_at(program, phi).d[1], 1e-13);
    }
}

static void test_simplified(void)
{
    static const char *const cases[][2] = {
        {"m^2 (1 - cos(phi))", "m^2*sin(phi)"},
        {"g phi^4/4", "g*phi^3"},
        {"3 phi + m", "3"},
        {"tanh(2 phi)", "2*sech(2*phi)^2"},
        {"m g", "0"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsFormula) formula = parse(cases[i][0], WS_USE_POTENTIAL);
        g_autoptr(WsFormula) slope = ws_formula_derivative(formula, WS_VARIABLE_PHI);
        g_assert_cmpstr(ws_formula_reading(slope), ==, cases[i][1]);
    }
}

/* All the way through the range in which their parts overflow. */
static void test_far_out(void)
{
    static const char *const cases[] = {
        "tanh(50 phi)",        "sech(50 phi)",         "4 atan(exp(50 phi))",  "1/cosh(50 phi)^2",
        "1/(1 + exp(50 phi))", "atan(3/cosh(50 phi))", "atan(sinh(50 phi)/2)", "exp(-exp(50 phi))",
        "erf(50 phi)",         "exp(-(50 phi)^2)",     "tanh(exp(50 phi))"};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsProgram) program = compile(cases[i]);
        for (int j = 200; j <= 4000; j++)
            for (int sign = -1; sign <= 1; sign += 2) {
                const Jet jet = jet_at(program, sign * j / 200.0);
                g_assert_true(isfinite(jet.d[0]) && fabs(jet.d[1]) + fabs(jet.d[2]) < 1e-15);
            }
    }
}

static void test_named_potentials(void)
{
    g_autoptr(WsFormula) named = parse(" Sine-Gordon ", WS_USE_POTENTIAL);
    g_autoptr(WsProgram) pendulum = compile("sine-gordon"), well = compile("double-well");

    g_assert_cmpstr(ws_formula_text(named), ==, "sine-gordon");
    g_assert_true(ws_formula_uses(named, WS_VARIABLE_MASS));
    g_assert_false(ws_formula_uses(named, WS_VARIABLE_QUARTIC));
    assert_near(jet_at(pendulum, 1e-9).d[0] / 4.5e-18, 1, 1e-15);
    assert_near(jet_at(pendulum, 2).d[0], 9 * (1 - cos(2)), 1e-15);
    assert_near(jet_at(pendulum, 2).d[1], 9 * sin(2), 1e-15);
    assert_near(jet_at(pendulum, 2).d[2], 9 * cos(2), 1e-15);
    assert_near(jet_at(well, 2).d[0], 40.5, 1e-15);
    assert_near(jet_at(well, 2).d[1], 108, 1e-15);
    assert_near(jet_at(well, 2).d[2], 198, 1e-15);
}

/* Also over several blocks, the last of them not full. */
static void test_sine(void)
{
    enum {
        COUNT = 5003
    };
    static double phi[COUNT], sine[COUNT], cosine[COUNT], minus[COUNT];
    g_autoptr(WsProgram) program = compile("sin(phi)");

    for (int j = 0; j < COUNT; j++)
        phi[j] = j % 5 ? sin(j) * pow(10, j % 23 - 10) : j * G_PI_2;
    phi[COUNT - 1] = INFINITY;
    ws_program_run(program, phi, NULL, COUNT, (double *[]){sine, cosine, minus});
    for (int j = 0; j < COUNT - 1; j++) {
        g_assert_cmpfloat(fabs(sine[j] - sin(phi[j])), <=, 2 * DBL_EPSILON * fabs(sin(phi[j])));
        g_assert_cmpfloat(fabs(cosine[j] - cos(phi[j])), <=, 2 * DBL_EPSILON * fabs(cos(phi[j])));
        g_assert_cmpfloat(minus[j], ==, -sine[j]);
    }
    g_assert_true(isnan(sine[COUNT - 1]));
}

static void test_drive(void)
{
    g_autoptr(WsFormula) drive = parse("g(t) = y sin(ωt)", WS_USE_DRIVE);
    g_autoptr(WsProgram) program = ws_program_new_derivatives(drive, 2, &sliders);
    const double t[] = {0.1, 0.2}, y[] = {2, 3};
    double height[2], rate[2];

    ws_program_run(program, t, y, 2, (double *[]){height, rate});
    assert_near(height[1], 3 * sin(4), 1e-15);
    assert_near(rate[0], 40 * cos(2), 1e-15);
}

static void test_names_of_other_uses(void)
{
    static const struct {
        const char *text, *message;
        WsFormulaUse use;
    } cases[] = {
        {"x^2", "A potential depends on phi", WS_USE_POTENTIAL},
        {"sinegordon", "sine-gordon", WS_USE_POTENTIAL},
        {"sin(phi)", "A drive depends on t", WS_USE_DRIVE},
        {"sin(omega x)", "Only a drive", WS_USE_SHAPE},
        {"da + polygamma(0, x)", "“da” is unknown", WS_USE_SHAPE},
        {"polygamma(0, x)", "unknown", WS_USE_SHAPE},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        const WsFormula *formula = ws_formula_parse(cases[i].text, cases[i].use, NULL, &error);
        assert_refused(formula, error, WS_ERROR_INPUT, cases[i].message);
    }
}

/* Its derivatives need more scratch than a whole block has room for. */
static void test_long(void)
{
    g_autoptr(GString) text = g_string_new("1");

    for (int k = 1; k <= 230; k++)
        g_string_append_printf(text, "*(1+sin(%dφ)/999)", k);
    g_autoptr(WsProgram) program = compile(text->str);
    double phi[40], out[3][40], product = 1, logarithmic_slope = 0;
    for (int j = 0; j < 40; j++)
        phi[j] = j;
    ws_program_run(program, phi, NULL, 40, (double *[]){out[0], out[1], out[2]});
    for (int k = 1; k <= 230; k++) {
        product *= 1 + sin(39 * k) / 999;
        logarithmic_slope += k * cos(39 * k) / (999 + sin(39 * k));
    }
    assert_near(out[0][39], product, 1e-13);
    assert_near(out[1][39], product * logarithmic_slope, 1e-12);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/program/every-function", test_every_function);
    g_test_add_func("/program/random", test_random);
    g_test_add_func("/program/simplified", test_simplified);
    g_test_add_func("/program/far-out", test_far_out);
    g_test_add_func("/program/named-potentials", test_named_potentials);
    g_test_add_func("/program/sine", test_sine);
    g_test_add_func("/program/drive", test_drive);
    g_test_add_func("/program/names-of-other-uses", test_names_of_other_uses);
    g_test_add_func("/program/long", test_long);
    return g_test_run();
}
