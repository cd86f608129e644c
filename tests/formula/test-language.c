#include "shapes/checks.h"
#include "solver/shape.h"

#include <math.h>
#include <pthread.h>
#include <string.h>

static WsShape *parse(const char *text)
{
    g_autoptr(GError) error = NULL;
    WsShape *shape = ws_shape_parse(text, NULL, &error);

    g_assert_no_error(error);
    return shape;
}

static bool uses(const WsShape *shape, WsVariable variable)
{
    return ws_formula_uses(ws_shape_formula(shape), variable);
}

static char *repeat(const char *piece, int count, const char *end)
{
    GString *text = g_string_new(NULL);

    for (int i = 0; i < count; i++)
        g_string_append(text, piece);
    return g_string_free(g_string_append(text, end), FALSE);
}

static void test_values(void)
{
    const double s = 0.3, wave = sin(G_PI * s);
    const struct {
        const char *text;
        double value;
    } cases[] = {
        {"s + x + σ + Sigma", 4 * s},
        {"sin(pi*s)", wave},
        {"SIN (PI * X)", wave},
        {"Sin[π σ]", wave},
        {"sin(πs)", wave},
        {"sin(pix)", wave},
        {"np.sin(np.pi*x)", wave},
        {"sin(𝜋𝑥)", wave},
        {"ｓｉｎ（π＊ｓ）", wave},
        {"sin²(πs)", wave * wave},
        {"sin^2(πs)", wave * wave},
        {"sin(πs)²", wave * wave},
        {"s**2", s * s},
        {"-s^2", -s * s},
        {"−s²", -s * s},
        {"-s**2", -s * s},
        {"-2^2", -4},
        {"(-2)^2", 4},
        {"2^3^2", 512},
        {"2^-s*3", pow(2, -s) * 3},
        {"e^-s^2", exp(-s * s)},
        {"10⁻¹²", 1e-12},
        {"1 - -s", 1 + s},
        {"--+s", s},
        {"2×s·3÷4", 1.5 * s},
        {"1 – s", 1 - s},
        {"1/2*s", s / 2},
        {"8/4/2", 1},
        {"2pi", 2 * G_PI},
        {"2s", 2 * s},
        {"4s(1-s)", 4 * s * (1 - s)},
        {"(1-s)(1+s)", 1 - s * s},
        {"s^2 (1-s)", s * s * (1 - s)},
        {"2s^2", 2 * s * s},
        {"s²(1-s)", s * s * (1 - s)},
        {"2s/3", 2 * s / 3},
        {"2exp(s)", 2 * exp(s)},
        {"2e", 2 * G_E},
        {"2e-1", 0.2},
        {"2E−1s", 0.2 * s},
        {".5 + 1.", 1.5},
        {"1e-320", 0},
        {"ln(e) + log(e) + log10(100)", 4},
        {"√(s)", sqrt(s)},
        {"1 - 2|s - 0.5|", 0.6},
        {"|s - |s - 1| |", 0.4},
        {"max(0,5*s)", 5 * s},
        {"min(s, 0.1) + pow(s, 2)", 0.1 + s * s},
        {"sech(s) + sinc(0)", 1 / cosh(s) + 1},
        {"step(s - 0.2) + sign(s - 1)", 0},
        {"s < 0.5 ? s : 1 - s", s},
        {"s > 0.5 ? 1 : s ≥ 0.2 ? 2 : 3", 2},
        {"0.2 < s && s < 0.8", 1},
        {"s < 0.2 || s > 0.8", 0},
        {"0.5 && 0.5", 1},
        {"s == 0 ? 1 : sin(s)/s", sin(s) / s},
        {"center + 10 width", 2.25},
        {"|x||x-1|", s * (1 - s)},
        {"np.sinc(10*(x-0.55))", sin(2.5 * G_PI) / (2.5 * G_PI)},
        {"heaviside(x-0.3) + np.heaviside(x-0.3, 2) + sgn(x)", 3.5},
        {"np.arctan2(x,1) + np.maximum(x,0.5)", atan(s) + 0.5},
        {"np.where(x>0.2,sqrt(x-0.2),0)", sqrt(s - 0.2)},
        {"mod(-x, 0.25) + np.clip(x, 0, 0.1) + cot(x + 1)", 0.3 + 1 / tan(s + 1)},
        {"1 || 0 && 0", 1},
        {"-s*-s - -s", s * s + s},
        {"\u00a0s\u200b\t", s},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("%s", cases[i].text);
        g_autoptr(WsShape) shape = parse(cases[i].text);
        g_assert_cmpfloat_with_epsilon(value_at(shape, s), cases[i].value, 1e-15);
    }
}

static void test_readings(void)
{
    static const struct {
        const char *text, *reading, *doubt;
    } cases[] = {
        {"4s(1-s)", "4*s*(1 - s)", NULL},
        {"-σ^2^3/2*3", "(-(s^(2^3))/2)*3", NULL},
        {"|x||x-1|", "abs(x)*abs(x - 1)", NULL},
        {"||x|-1|", "abs(abs(x) - 1)", NULL},
        {"2||x|-1|", "2*abs(abs(x) - 1)", NULL},
        {"|1-2|x-0.5||", "abs(1 - 2*abs(x - 0.5))", NULL},
        {"x || 0 || |x|", "(x != 0) || (0 != 0) || (abs(x) != 0)", NULL},
        {"x>0 or|x|<1", "(x > 0) || (abs(x) < 1)", NULL},
        {"|3|(x-2) - |x|*3", "abs(3)*(x - 2) - abs(x)*3", NULL},
        {"x|(x<0.2 || x>0.8)|", "x*abs((x < 0.2) || (x > 0.8))", NULL},
        {"|-2|x", "abs(-2)*x", NULL},
        {"(x>0.5)|x-1|", "(x > 0.5)*abs(x - 1)", NULL},
        {"(x<0.3)|(x>0.7)|(x==0.5)", "(x < 0.3) || (x > 0.7) || (x == 0.5)", NULL},
        {"|x|<0.3||x>0.7", "(abs(x) < 0.3) || (x > 0.7)", NULL},
        {"x<0.1 | |x-1|<0.1", "(x < 0.1) || (abs(x - 1) < 0.1)", NULL},
        {"(x>0.2)&(x~=0.7) or x", "((x > 0.2) && (x != 0.7)) || (x != 0)", NULL},
        {"np.sinc(10*(x-0.5))", "sinc(pi*(10*(x - 0.5)))", NULL},
        {"e^(-x)sin(pi x)", "e^(-x)*sin(pi*x)", NULL},
        {"x^2(1-x)", "x^2*(1 - x)", NULL},
        {"f = @(x) exp(-(x-0.5).^2./0.01).*x;", "exp(-((x - 0.5)^2)/0.01)*x", NULL},
        {"lambda x: np.abs(x)", "abs(x)", NULL},
        {"y = sin(pi x)", "sin(pi*x)", NULL},
        {"f[x_] := Sin[Pi x]", "sin(pi*x)", NULL},
        {"\"φ₀(σ) = σ\"", "s", NULL},
        {"$\\phi_{0}(x) = \\frac{1}{2}\\sin^{2}\\left(\\pi x\\right)$", "(1/2)*sin(pi*x)^2", NULL},
        {"\\mathrm{e}^{-x^2}\\,\\cdot\\operatorname{sech}(x) \\le \\left|x\\right|",
         "e^(-(x^2))*sech(x) <= abs(x)", NULL},
        {"2\\times10^{-1}\\sin(2\\pi\\cdot3x)", "2*10^(-1)*sin(2*pi*3*x)", NULL},
        {"e^x sin(x) + 10^-3 x", "e^x*sin(x) + 10^(-3)*x", NULL},
        {"exp(-(x-0.5)^2/(2*sigma^2+1))", "exp(-((x - 0.5)^2)/(2*x^2 + 1))", "position"},
        {"e^-100 (x-0.5)^2", "e^(-100)*(x - 0.5)^2", "first factor"},
        {"e^-(x-0.5)^2/0.01", "e^(-((x - 0.5)^2))/0.01", "first factor"},
        {"z = sin(pix)sin(2piy)", "sin(pi*x)*sin(2*pi*y)", NULL},
        {"=SIN(PI()*x)", "sin(pi*x)", NULL},
        {"½ sin(πx)", "0.5*sin(pi*x)", NULL},
        {"\\frac12 x + \\frac\\pi{2}", "(1/2)*x + pi/2", NULL},
        {"xy^2", "x*y^2", NULL},
        {"0.5d0 x + 1D-3", "0.5*x + 0.001", NULL},
        {"g(x) = m x/v", "m*x/v", NULL},
        {"2·10^3 x", "2*10^3*x", NULL},
        {"0", "0", NULL},
        {"x - x", "x - x", "zero everywhere"},
        {"sin(pi*x[0])*sin(pi*x[1])", "sin(pi*x*0)*sin(pi*x*1)", "x and y"},
        {"x(1)*x(2)", "x*1*x*2", "x and y"},
        {"0·5 sin(πx)", "0*5*sin(pi*x)", "decimal point"},
        {"x.^2.^3", "x^(2^3)", "brackets"},
        {"y - center-y", "y - center - y", "center_y"},
        {"1-x{x>0.5}", "1 - x*(x > 0.5)", "braces"},
        {"sin(πx)e−x", "sin(pi*x)*e - x", "without an exponent"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_test_message("%s", cases[i].text);
        g_autoptr(WsShape) shape = parse(cases[i].text);
        const char *doubt = *ws_formula_doubts(ws_shape_formula(shape));
        g_assert_cmpstr(ws_formula_reading(ws_shape_formula(shape)), ==, cases[i].reading);
        g_assert_cmpint(doubt != NULL, ==, cases[i].doubt != NULL);
        if (doubt)
            assert_contains(doubt, cases[i].doubt);
    }
}

static void test_mistakes(void)
{
    static const struct {
        const char *text, *marked, *message;
    } cases[] = {
        {"", "", "empty"},
        {"  ", "", "empty"},
        {"0,5*s", ",", "decimal point"},
        {"sin(0,5*s)", ",", "decimal point"},
        {"(0,5)*s", ",", "decimal point"},
        {"s<1 ? 0,5 : 1", ",", "decimal point"},
        {"max(0,5*s, 1)", "max", "decimal point"},
        {"min(s)", "min", "two arguments"},
        {"s=3", "=", "assign"},
        {"sin(s) = 1", "=", "assign"},
        {"y = s = 1", "=", "assign"},
        {"y + 1 = s", "=", "assign"},
        {"s+=1", "=", "assign"},
        {"π·sinn(s)", "sinn", "“sinn” is unknown"},
        {"\\log_{10}(1+x)", "_", "log10(s)"},
        {"np.square(x)", "np.square", "s^2"},
        {"np.logical_and(x>0,x<1)", "np.logical_and", "&&"},
        {"xsin(x)", "xsin", "with *"},
        {"ex(s)", "ex", "unknown"},
        {"s2", "s2", "unknown"},
        {"0x10", "x10", "unknown"},
        {"nan", "nan", "unknown"},
        {"σ € 2", "€", "no meaning"},
        {"sinx", "sinx", "sin(2*s)"},
        {"s % 2", "%", "mod(s, 0.25)"},
        {"s!", "!", "gamma"},
        {"sin(s - t)", "t", "0 for the time"},
        {"~(s > 1)", "~", "opposite"},
        {"2|s", "|", "never closed"},
        {"where(s, 1)", "where", "three arguments"},
        {"heaviside(s - 0,5)", ",", "decimal point"},
        {"\\frac{1}23", "\\frac", "braces"},
        {"heaviside(x-0.3,0.5)", "heaviside", "one argument"},
        {"atan(y,x)", "atan", "atan2(y, x)"},
        {"Log[2,x]", "Log", "one argument"},
        {"sin(phi)", "phi", "Only a potential"},
        {"\\sqrt[3]{s}", "\\sqrt", "s^(1/3)"},
        {"sₓ", "sₓ", "unknown"},
        {"1e999", "1e999", "too large"},
        {"σ −", "−", "stops after"},
        {"s*/2", "/", "value is missing"},
        {"sin()", ")", "value is missing"},
        {"1 000", "000", "operator is missing"},
        {"1.2.3", ".3", "operator is missing"},
        {"2*[s+(1)", "[", "never closed"},
        {"s)", ")", "no opening"},
        {"(s]", "]", "no opening"},
        {"sin s", "sin", "no argument"},
        {"sin^", "sin", "unclear"},
        {"sin⁻¹(s)", "sin", "asin"},
        {"1/2s", "s", "unclear"},
        {"e^-2s", "s", "unclear"},
        {"0.2<s≤0.8", "≤", "chained"},
        {"s ? 1", "?", "both"},
        {"s : 1", ":", "both"},
        {"x/(y-0.25)", "x/(y-0.25)", "at x = 0, y = 0.25."},
        {"1/s", "1/s", "infinite at σ = 0."},
        {"ln(1−σ)", "ln(1−σ)", "infinite at σ = 1."},
        {"1/(s-0.3)", "1/(s-0.3)", "σ = 0.3."},
        {"sin(s)/s", "sin(s)/s", "no value at σ = 0."},
        {"max(sqrt(s-1), 0)", "max(sqrt(s-1), 0)", "no value"},
        {"s\xff", "", "UTF-8"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        WsTextSpan span = {-1, -1};

        g_test_message("case %zu", i);
        const WsShape *shape = ws_shape_parse(cases[i].text, &span, &error);
        assert_refused(shape, error, WS_ERROR_INPUT, cases[i].message);
        g_autofree char *marked = g_strndup(cases[i].text + span.start, span.end - span.start);
        g_assert_cmpstr(marked, ==, cases[i].marked);
    }
}

static void test_fields(void)
{
    g_autoptr(WsShape) plain = parse(" SIN (π σ)\r\n+ 1");
    g_autoptr(WsShape) centered = parse("s - Center");
    g_autoptr(WsShape) wide = parse("s/width");

    g_assert_cmpint(plain->kind, ==, WS_SHAPE_FORMULA);
    g_assert_cmpstr(plain->text, ==, " SIN (π σ)  + 1");
    g_assert_false(uses(plain, WS_VARIABLE_CENTER) || uses(plain, WS_VARIABLE_WIDTH));
    g_assert_true(uses(centered, WS_VARIABLE_CENTER) && !uses(centered, WS_VARIABLE_WIDTH));
    g_assert_true(uses(wide, WS_VARIABLE_WIDTH) && !uses(wide, WS_VARIABLE_CENTER));
}

static void test_sampler_names_the_place(void)
{
    g_autoptr(WsShape) shape = parse("sqrt(2 center - s)");
    g_autoptr(GError) error = NULL;
    const double sigma[] = {0, 0.5, 0.75, 1};
    double values[4];

    g_assert_false(shape->sample(
        shape, &(WsShapeQuery){.sigma = sigma, .count = 4, .sliders = {.center = 0.3}}, values,
        &error));
    assert_refused(NULL, error, WS_ERROR_INPUT, "σ = 0.75.");
}

static void test_plane(void)
{
    g_autoptr(WsShape) shape = parse("u(x, y) = x + 10 y + 100 center_y + hypot(0, 0)");
    g_autoptr(WsShape) flat = parse("y = hypot(x, center)");
    g_autoptr(GError) error = NULL;
    WsShapeQuery query = {
        .sigma = &(double){0.1}, .count = 1, .y = &(double){0.2}, .sliders = {.center_y = 0.3}};
    double value = 0;

    g_assert_true(uses(shape, WS_VARIABLE_Y) && uses(shape, WS_VARIABLE_CENTER_Y) &&
                  !uses(shape, WS_VARIABLE_CENTER) && !uses(flat, WS_VARIABLE_Y));
    g_assert_true(shape->sample(shape, &query, &value, NULL));
    g_assert_cmpfloat_with_epsilon(value, 32.1, 1e-13);
    query.y = NULL;
    g_assert_false(shape->sample(shape, &query, &value, &error));
    assert_refused(NULL, error, WS_ERROR_INPUT, "only a membrane");
}

static void test_longest(void)
{
    g_autofree char *text = repeat("σ+", 2047, "σ ");
    g_autoptr(WsShape) shape = parse(text);

    g_assert_cmpfloat(value_at(shape, 0.5), ==, 1024);
}

static void test_too_long(void)
{
    g_autofree char *text = repeat("s+", 2048, "s");
    g_autoptr(GError) error = NULL;
    const WsShape *shape = ws_shape_parse(text, NULL, &error);

    assert_refused(shape, error, WS_ERROR_LIMIT, "4096");
}

static void test_too_deep(void)
{
    static const char *const pieces[] = {"(", "s^", "1?", "-|"};

    for (size_t i = 0; i < G_N_ELEMENTS(pieces); i++) {
        g_autofree char *text = repeat(pieces[i], 2000, "s");
        g_autoptr(GError) error = NULL;
        const WsShape *shape = ws_shape_parse(text, NULL, &error);
        assert_refused(shape, error, WS_ERROR_INPUT, "too deeply");
    }
}

static void *sample_often(void *shape)
{
    for (int i = 0; i < 500; i++) {
        const double sigma = g_random_double();
        g_assert_cmpfloat_with_epsilon(value_at(shape, sigma), sin(sigma) + 0.25, 1e-15);
    }
    return NULL;
}

static void test_threads(void)
{
    g_autoptr(WsShape) shape = parse("sin(s) + center");
    pthread_t threads[4];

    for (size_t i = 0; i < G_N_ELEMENTS(threads); i++)
        g_assert_cmpint(pthread_create(&threads[i], NULL, sample_often, shape), ==, 0);
    for (size_t i = 0; i < G_N_ELEMENTS(threads); i++)
        g_assert_cmpint(pthread_join(threads[i], NULL), ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/formula/values", test_values);
    g_test_add_func("/formula/readings", test_readings);
    g_test_add_func("/formula/mistakes", test_mistakes);
    g_test_add_func("/formula/fields", test_fields);
    g_test_add_func("/formula/sampler-names-the-place", test_sampler_names_the_place);
    g_test_add_func("/formula/plane", test_plane);
    g_test_add_func("/formula/longest", test_longest);
    g_test_add_func("/formula/too-long", test_too_long);
    g_test_add_func("/formula/too-deep", test_too_deep);
    g_test_add_func("/formula/threads", test_threads);
    return g_test_run();
}
