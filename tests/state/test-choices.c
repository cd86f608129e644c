#include "app/state/shapes.h"
#include "solver/estimate/estimate.h"
#include "solver/verdict/size-limits.h"
#include "support.h"

#include <math.h>

static const WsFormulaSetting *const potential = &ws_formula_table[WS_FORMULA_POTENTIAL];

static double kink(const WsParameters *p, double k, double x, double t)
{
    return 4 * atan(exp(k * (x - p->center - p->velocity * t)));
}

static double pair(const WsParameters *p, double k, double x, double t)
{
    const double v = p->velocity, meeting = asinh(fabs(v) * sinh(k * p->width)) / (k * v);

    return 4 * atan(sinh(k * v * (meeting - t)) / (fabs(v) * cosh(k * (x - p->center))));
}

static double breather(const WsParameters *p, double k, double x, double t)
{
    const double v = p->velocity, from = x - p->center;

    return 4 * atan(0.8 * cos(0.6 * k * (t - v * from)) / (0.6 * cosh(0.8 * k * (from - v * t))));
}

static double well_pair(const WsParameters *p, double k, double x, double t)
{
    const double apart = p->width - p->velocity * t;

    return tanh(k * (x - p->center + apart)) - tanh(k * (x - p->center - apart)) - 1;
}

/* Along y = center_y. */
static double ring(const WsParameters *p, double k, double x, double t)
{
    return 4 * atan(exp(k * (p->width + p->velocity * t - fabs(x - p->center))));
}

static void test_solitons(void)
{
    static const struct {
        const char *name, *start;
        double (*exact)(const WsParameters *p, double k, double x, double t);
    } cases[] = {{"kink", "", kink},
                 {"kink-antikink", "", pair},
                 {"breather", "", breather},
                 {"kink-antikink", "potential=double-well", well_pair},
                 {"ring", "dimensions=2", ring}};
    g_autoptr(GRand) random = g_rand_new_with_seed(20);

    for (size_t i = 0; i < 40 * G_N_ELEMENTS(cases); i++) {
        const size_t which = i % G_N_ELEMENTS(cases);
        g_auto(WsParameters) p = parameters_of(cases[which].start);
        g_assert_true(ws_choose_ready(&p, NULL, cases[which].name));
        p.mass = g_rand_double_range(random, 3, 20);
        p.velocity = g_rand_double_range(random, -0.9, 0.9);

        const double k = p.mass / sqrt(1 - p.velocity * p.velocity), x = g_rand_double(random),
                     h = 1e-6;
        double phi = NAN, rate = NAN;
        g_assert_true(ws_parameters_sample_shape(&p, &x, 1, &phi, NULL));
        g_assert_cmpfloat_with_epsilon(phi, cases[which].exact(&p, k, x, 0), 1e-11);
        if (cases[which].exact == kink)
            continue;
        g_assert_true(ws_parameters_sample_rate(&p, &x, &p.center_y, 1, &rate, NULL));
        g_assert_cmpfloat_with_epsilon(
            rate, (cases[which].exact(&p, k, x, h) - cases[which].exact(&p, k, x, -h)) / (2 * h),
            1e-6);
    }
}

/* Each is recognized, has a value wherever the sliders go, and leaves nothing behind. */
static void test_every_shape(void)
{
    for (const WsReady *ready = ws_ready_list(NULL); ready->name; ready++) {
        g_auto(WsParameters) start =
            parameters_of(ready->dimensions == 2 ? "dimensions=2 n-tau=auto" : "n-tau=auto");
        g_auto(WsParameters) p = ws_parameters_copy(&start);

        if (ready->potential)
            ws_choose_ready(&p, potential, ready->potential);
        g_assert_true(ws_choose_ready(&p, NULL, ready->name));
        g_assert_true(ws_ready_in_use(NULL, &p) == ready);
        g_assert_cmpstr(p.rate ? ws_formula_text(p.rate) : NULL, ==, ready->rate);
        for (int corner = 0; ready->potential && corner < 6; corner++) {
            const double x[] = {0, p.center, 1};
            double values[3];
            p.velocity = corner % 3 - 1;
            p.mass = corner % 2 * 50;
            g_assert_true(ws_parameters_sample_shape(&p, x, 3, values, NULL));
            g_assert_true(!p.rate || ws_parameters_sample_rate(&p, x, x, 3, values, NULL));
        }
        g_assert_true(ws_choose_ready(&p, NULL, "bump"));
        g_assert_true(ws_parameters_equal(&p, &start));
    }
}

static void test_kink_follows_the_potential(void)
{
    g_auto(WsParameters) p = parameters_of(""), bump = parameters_of("");

    ws_choose_ready(&p, NULL, "kink");
    p.mass = 12;
    ws_choose_ready(&p, potential, "double-well");
    g_assert_true(g_str_has_prefix(p.shape->text, "tanh") && p.mass == 12);
    ws_choose_ready(&bump, potential, "sine-gordon");
    g_assert_true(!bump.shape && bump.mass > 0);
}

static void test_dimensions(void)
{
    g_auto(WsParameters) p = parameters_of(""),
                         typed = parameters_of("dimensions=2 rate=y drive=y*t^3");

    g_assert_false(ws_choose_ready(&p, NULL, "ring"));
    ws_choose_ready(&p, NULL, "breather");
    g_assert_true(ws_change_dimensions(&p, 2));
    g_assert_cmpstr(ws_ready_in_use(NULL, &p)->name, ==, "ring");
    g_assert_true(ws_change_dimensions(&p, 1));
    g_assert_cmpstr(ws_ready_in_use(NULL, &p)->name, ==, "kink");
    g_assert_null(p.rate);
    ws_change_dimensions(&typed, 1);
    g_assert_true(!typed.rate && !typed.drive);
}

/* From the defaults, as the window goes about it. A membrane's estimate would take too long. */
static void test_good_runs(void)
{
    static const struct {
        const char *shape, *drive;
        int dimensions;
        double largest_error;
    } cases[] = {{"kink", NULL, 1, 0.001},    {"kink-antikink", NULL, 1, 0.005},
                 {"breather", NULL, 1, 0.03}, {NULL, "oscillate", 1, 0.1},
                 {NULL, "pulse", 1, 0.02},    {"ring", NULL, 2, 0},
                 {NULL, "two-slits", 2, 0}};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsDocument) document = ws_document_new();
        WsParameters *p = &document->parameters;
        ws_change_dimensions(p, cases[i].dimensions);
        g_auto(WsParameters) before = ws_parameters_copy(p);
        if (cases[i].drive)
            p->left = WS_WALL_DRIVEN;
        g_assert_true(ws_choose_ready(p,
                                      cases[i].drive ? &ws_formula_table[WS_FORMULA_DRIVE] : NULL,
                                      cases[i].drive ? cases[i].drive : cases[i].shape));
        ws_suit_choice(document, &before);

        g_test_message("case %zu", i);
        g_auto(GStrv) doubts = ws_parameters_doubts(p);
        g_autoptr(WsSolution) solution = ws_solve(p, WS_METHOD_DIRECT, NULL, NULL);
        g_assert_cmpint(solution->verdict.status, ==, WS_STATUS_OK);
        g_assert_cmpstr(*solution->warnings, ==, NULL);
        g_assert_cmpstr(*doubts, ==, NULL);
        g_assert_true(ws_limit_check(&solution->parameters, document->method, NULL));
        if (cases[i].largest_error > 0) {
            g_autoptr(WsEstimate) estimate = ws_estimate_new(solution, NULL, NULL);
            g_assert_cmpfloat(estimate->error, <, cases[i].largest_error);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/choices/solitons", test_solitons);
    g_test_add_func("/choices/every-shape", test_every_shape);
    g_test_add_func("/choices/kink-follows-the-potential", test_kink_follows_the_potential);
    g_test_add_func("/choices/dimensions", test_dimensions);
    g_test_add_func("/choices/good-runs", test_good_runs);
    return g_test_run();
}
