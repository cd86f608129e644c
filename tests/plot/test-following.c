/* Figures of a mesh that follows, of kinks, and of a driven wall. */
#include "drawing.h"
#include "plot/drawing/axis.h"
#include "plot/measuring/trace.h"
#include "plot/parts/formula-markup.h"
#include "plot/parts/marks.h"
#include "plot/parts/scales.h"
#include "plot/parts/solid.h"
#include "plot/pick.h"

#define SOLITON "maps=follow n-tau=auto potential=sine-gordon tension=1e12 left=free right=free "
#define KINK                                                                                       \
    SOLITON "n-sigma=64 tau-end=0.2 mass=30 velocity=0.5 formula=4*atan(exp((x-0.3)*m/sqrt(1-v^2)))"
#define RING                                                                                       \
    SOLITON                                                                                        \
    "dimensions=2 n-sigma=40 bottom=free top=free tau-end=0.02 mass=30 formula=4*atan(exp(m*(0.2-hypot(x-0.4,y-0.5))))"

static double first_ring(double x, double y)
{
    return 4 * atan(exp(30 * (0.2 - hypot(x - 0.4, y - 0.5))));
}

static void test_a_kink_passes_a_probe(void)
{
    g_autoptr(WsSolution) solution = solve(KINK " order=4", WS_METHOD_DIRECT);

    for (int row = 0; row < ws_solution_rows(solution); row += 7) {
        const WsSpot point =
            ws_trace_point(solution, (WsProbe){.x = 0.43}, WS_FIELD_PHI, false, row);
        g_assert_cmpfloat_with_epsilon(
            point.y, 4 * atan(exp((0.13 - 0.5 * point.x) * 30 / sqrt(0.75))), 0.01);
    }
}

/* Its upper side is light enough for the mesh's lines to show, and its axis counts in π. */
static void test_a_kink_has_its_own_scale(void)
{
    g_autoptr(WsSolution) solution = solve(KINK, WS_METHOD_DIRECT);
    const WsScene scene = scene_of(solution);
    const WsColorScale colors = ws_scene_colors(&scene, WS_FIELD_PHI);
    const WsAxis axis = ws_used_axis(&colors);
    const WsTicks ticks = ws_axis_ticks(&axis, 6);
    g_auto(Drawing) drawing = {0};
    int lightest = 0, darkest = 255;

    g_assert_cmpint(ticks.count, ==, 3);
    g_assert_cmpstr(ticks.text[1].text, ==, "π");
    g_assert_cmpstr(ticks.text[2].text, ==, "2π");
    draw(&drawing, WS_VIEW_MESH, &scene, WHOLE, NULL);
    for (int i = 0; i < 100; i++) {
        const int red = (int)(pixel_at(&drawing, ws_panel_spot(drawing.canvas.frame.panels,
                                                               0.7 + 0.0025 * i, 0.11)) >>
                                  16 &
                              255);
        lightest = MAX(lightest, red);
        darkest = MIN(darkest, red);
    }
    g_assert_cmpint(lightest - darkest, >, 70);
}

static void test_a_cut_keeps_to_its_y(void)
{
    g_autoptr(WsSolution) solution = solve(RING, WS_METHOD_DIRECT);
    g_autoptr(GRand) random = g_rand_new_with_seed(21);

    for (int round = 0; round < 40; round++) {
        const WsProbe place = {.x = g_rand_double(random),
                               .y = round < 2 ? round : g_rand_double(random)};
        g_autoptr(WsSolution) cut = ws_solution_cut_at(solution, place.y);
        for (int column = 0; column < 40; column++) {
            g_assert_cmpfloat_with_epsilon(
                ws_solution_value(cut, WS_FIELD_Y, false, round % solution->n_computed, column),
                place.y, 1e-12);
            g_assert_cmpfloat_with_epsilon(
                ws_solution_value(cut, WS_FIELD_PHI, false, 0, column),
                first_ring(ws_solution_value(cut, WS_FIELD_X, false, 0, column), place.y), 0.06);
        }
        g_assert_cmpfloat_with_epsilon(ws_trace_point(solution, place, WS_FIELD_PHI, false, 0).y,
                                       first_ring(place.x, place.y), 0.01);
    }
}

/* The ring is round and where it belongs, in the plan and on the lit surface. */
static void test_a_ring_lies_at_its_place(void)
{
    g_autoptr(WsSolution) solution = solve(RING, WS_METHOD_DIRECT);
    WsScene scene = scene_of(solution);
    g_auto(Drawing) plan = {0}, drum = {0}, sizes = {0};

    scene.view.cut = 0.03;
    draw(&plan, WS_VIEW_PLAN, &scene, WHOLE, NULL);
    draw(&drum, WS_VIEW_DRUM, &scene, WHOLE, NULL);
    scene.view.drum_color = WS_FIELD_CELL;
    draw(&sizes, WS_VIEW_PLAN, &scene, WHOLE, NULL);
    for (int i = 0; i < 8; i++) {
        const WsSpot ray = {cos(i * G_PI / 4), sin(i * G_PI / 4)};
        const WsPanel *panel = plan.canvas.frame.panels;
        g_assert_cmpint(
            warmth_at(&plan, ws_panel_spot(panel, 0.4 + 0.14 * ray.x, 0.5 + 0.14 * ray.y)), >, 40);
        g_assert_cmpint(
            warmth_at(&plan, ws_panel_spot(panel, 0.4 + 0.29 * ray.x, 0.5 + 0.29 * ray.y)), <, 15);
        g_assert_cmpint(warmth_at(&sizes, ws_panel_spot(sizes.canvas.frame.panels,
                                                        0.4 + 0.2 * ray.x, 0.5 + 0.2 * ray.y)),
                        <, -10);

        const int point = (12 + 2 * i) * 40 + 3 * i + 8;
        const WsSpot place = {ws_solution_value(solution, WS_FIELD_X, false, 0, point),
                              ws_solution_value(solution, WS_FIELD_Y, false, 0, point)};
        const WsPick pick =
            ws_pick(&plan.canvas.frame, &scene, ws_panel_spot(panel, place.x, place.y));
        g_assert_cmpint(pick.line * 40 + pick.column, ==, point);
        g_assert_cmpfloat_with_epsilon(drum.canvas.frame.relief->points[point].ground[0], place.x,
                                       1e-6);
        g_assert_cmpfloat_with_epsilon(drum.canvas.frame.relief->points[point].ground[1], place.y,
                                       1e-6);
    }
    g_assert_cmpfloat(drum.canvas.frame.relief->line_step.x, <=, 2);
}

static void test_the_driven_wall_moves_and_works(void)
{
    g_autoptr(WsSolution) solution = solve(
        "n-tau=201 n-sigma=96 tension=1e8 amplitude=0 left=driven right=absorbing drive=exp(-((t-0.5)/0.15)^2)",
        WS_METHOD_DIRECT);
    WsScene scene = scene_of(solution);

    for (int lifted = 0; lifted < 2; lifted++) {
        g_auto(Drawing) drawing = {0};
        scene.view.cursor = 0.4 * lifted;
        draw(&drawing, WS_VIEW_WAVE, &scene, WHOLE, NULL);
        for (int height = 0; height < 2; height++) {
            const WsSpot end = ws_panel_spot(drawing.canvas.frame.panels, 0, height);
            g_assert_cmpint(pixel_at(&drawing, (WsSpot){end.x - 6, end.y}) ==
                                ws_pixel(drawing.theme.hue[2]),
                            ==, height == lifted);
        }
    }

    /* ṫ₀/T ∫g′² dt = 2.5e-8 √(π/2) / 0.15 */
    g_autofree char *books = ws_describe_figure(WS_VIEW_CHARGE, &scene);
    g_assert_true(
        g_regex_match_simple("work of the drive: 2\\.(0[5-9]|1[0-2])\\d*×10⁻⁷", books, 0, 0));

    g_auto(Drawing) energy = {0};
    draw(&energy, WS_VIEW_ENERGY, &scene, WHOLE, NULL);
    g_assert_cmpfloat_with_epsilon(energy.canvas.frame.panels->y.range.to, 1.1, 0.1);
}

static void test_formulas_are_typeset(void)
{
    static const char *const cases[][2] = {
        {"m^2 (1 - cos(phi))", "m^{2} \\p{1 − \\u{cos}\\p{φ}}"},
        {"-(phi - 1)^2/2 - (phi + g)", "\\f{−\\p{φ − 1}^{2}}{2} − \\p{φ + g}"},
        {"phi*3*sqrt(2)", "φ · 3 \\r{2}"},
        {"2^(phi/(2 pi))", "2^{φ/\\p{2 π}}"},
        {"phi < 0 ? 0 : phi^2", "φ < 0 ? 0 : φ^{2}"},
        {"sin(sin(sin(sin(sin(sin(sin(sin(sin(phi)))))))))", NULL}};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsFormula) formula = ws_formula_parse(cases[i][0], WS_USE_POTENTIAL, NULL, NULL);
        g_autofree char *markup = ws_formula_markup(formula);
        g_assert_cmpstr(markup, ==, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/following/a-kink-passes-a-probe", test_a_kink_passes_a_probe);
    g_test_add_func("/following/a-kink-has-its-own-scale", test_a_kink_has_its_own_scale);
    g_test_add_func("/following/a-cut-keeps-to-its-y", test_a_cut_keeps_to_its_y);
    g_test_add_func("/following/a-ring-lies-at-its-place", test_a_ring_lies_at_its_place);
    g_test_add_func("/following/the-driven-wall-moves-and-works",
                    test_the_driven_wall_moves_and_works);
    g_test_add_func("/following/formulas-are-typeset", test_formulas_are_typeset);
    return g_test_run();
}
