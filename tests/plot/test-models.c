/* What the figures make of both maps, of absorbing walls and of the membrane. */
#include "drawing.h"
#include "plot/describe.h"
#include "plot/moment.h"
#include "plot/page.h"
#include "plot/parts/marks.h"
#include "plot/parts/samples.h"
#include "plot/pick.h"

#define NARROW "n-tau=auto n-sigma=96 width=0.03 tension=1e9"

static double bump(double x, double width)
{
    const double folded = remainder(x, 2), distance = (fabs(folded) - 0.5) / width;

    return sin(G_PI * folded) * exp(-distance * distance);
}

static double dalembert(double t, double x)
{
    return 0.5 * (bump(x - t, 0.03) + bump(x + t, 0.03));
}

static void test_moment_is_one_physical_time(void)
{
    g_autoptr(WsSolution) solution = solve(NARROW " maps=both order=4", WS_METHOD_DIRECT);
    WsScene scene = scene_of(solution);
    int in_pulses = 0;

    scene.view.cursor = 0.64;
    const WsMoment moment = ws_scene_moment(&scene);
    g_autofree char *when = ws_describe_moment(&scene);
    g_assert_cmpstr(when, ==, "t = 0.800");
    for (int j = 0; j < 96; j++) {
        const double row = ws_moment_row(moment, solution, j),
                     x = ws_value_between(solution, WS_FIELD_X, row, j);
        g_assert_cmpfloat_with_epsilon(ws_value_between(solution, WS_FIELD_T, row, j), 0.8, 1e-6);
        g_assert_cmpfloat_with_epsilon(ws_value_between(solution, WS_FIELD_PHI, row, j),
                                       dalembert(0.8, x), 0.004);
        in_pulses += fabs(fabs(x - 0.5) - 0.2) < 0.05;
    }
    /* The pulses cover a fifth of the string. */
    g_assert_cmpint(in_pulses, >, 96 * 2 / 5);
}

static void test_playback_ends_while_the_wave_is_whole(void)
{
    static const char *const cases[] = {NARROW " maps=both",
                                        "n-tau=auto maps=both width=0.02 refinement=0.8"};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsSolution) solution = solve(cases[i], WS_METHOD_DIRECT);
        WsScene scene = scene_of(solution);
        double latest = 0;
        scene.view.cursor = 1;
        for (int j = 0; j < ws_solution_columns(solution); j++) {
            const double row = ws_moment_row(ws_scene_moment(&scene), solution, j);
            g_assert_true(isfinite(row));
            latest = fmax(latest, row);
        }
        g_assert_cmpfloat_with_epsilon(latest, solution->verdict.n_valid - 1, 1e-6);
        g_assert_cmpfloat(ws_last_cursor(solution), <, 0.9);
    }
}

/* The mesh is curved, and yet the colors lie on the light rays. */
static void test_curved_mesh_is_at_true_scale(void)
{
    static const WsView views[] = {WS_VIEW_SPACETIME, WS_VIEW_MESH};
    g_autoptr(WsSolution) solution = solve(NARROW " maps=both", WS_METHOD_DIRECT);
    const WsZoom zooms[2][WS_MOST_PANELS] = {{{0, 0, 0, 0}}, {{0.15, 0.55, 0.1, 0.35}}};
    const WsScene scene = scene_of(solution);

    for (int k = 0; k < 4; k++) {
        g_auto(Drawing) drawing = {0};
        draw(&drawing, views[k % 2], &scene, WHOLE, zooms[k / 2]);
        const WsPanel *panel = drawing.canvas.frame.panels;
        g_assert_cmpint(warmth_at(&drawing, ws_panel_spot(panel, 0.25, 0.25)), >, 50);
        g_assert_cmpint(warmth_at(&drawing, ws_panel_spot(panel, 0.3, 0.8)), <, -40);
        g_assert_cmpint(abs(warmth_at(&drawing, ws_panel_spot(panel, 0.4, 0.5))), <, 12);
    }
}

static void test_cell_sizes_are_purple_on_the_pulse(void)
{
    g_autoptr(WsSolution) solution = solve(NARROW " maps=both", WS_METHOD_DIRECT);
    WsScene scene = scene_of(solution);
    g_auto(Drawing) drawing = {0};

    scene.view.mesh_color = WS_MESH_COLOR_CELL_SIZE;
    draw(&drawing, WS_VIEW_MESH, &scene, WHOLE, NULL);
    g_assert_cmpint(warmth_at(&drawing, ws_panel_spot(drawing.canvas.frame.panels, 0.75, 0.25)), <,
                    -10);
    g_assert_cmpint(warmth_at(&drawing, ws_panel_spot(drawing.canvas.frame.panels, 0.5, 0.5)), >,
                    50);
}

static void test_picking_on_a_curved_mesh(void)
{
    g_autoptr(WsSolution) solution = solve(NARROW " maps=both", WS_METHOD_DIRECT);
    g_autoptr(GRand) random = g_rand_new_with_seed(3);
    const WsScene scene = scene_of(solution);
    g_auto(Drawing) mesh = {0};

    draw(&mesh, WS_VIEW_MESH, &scene, WHOLE, NULL);
    for (int i = 0; i < 200; i++) {
        const int row = g_rand_int_range(random, 1, ws_solution_rows(solution) - 1),
                  column = g_rand_int_range(random, 1, 95);
        const WsPick pick = ws_pick(&mesh.canvas.frame, &scene,
                                    ws_grid_spot(mesh.canvas.frame.panels, solution, row, column));
        g_assert_true(pick.solution == solution);
        g_assert_cmpint(pick.row, ==, row);
        g_assert_cmpint(pick.column, ==, column);
    }
    g_assert_null(read_at(&mesh, &scene, ws_panel_spot(mesh.canvas.frame.panels, 0.5, 1.3)));
}

static int brightness_at(const Drawing *drawing, double x, double t)
{
    return (int)(pixel_at(drawing, ws_panel_spot(drawing->canvas.frame.panels, x, t)) >> 8 & 255);
}

static void test_error_is_drawn_where_it_is(void)
{
    g_autoptr(WsSolution) solution = solve(NARROW, WS_METHOD_DIRECT);
    g_autoptr(WsEstimate) estimate = ws_estimate_new(solution, NULL, NULL);
    g_autofree char *result = ws_describe_result(solution, estimate, false);
    WsScene scene = scene_of(solution);
    g_auto(Drawing) drawing = {0};
    WsSpot worst = {0, 0};
    double largest = 0;

    for (int row = 0; row < ws_solution_rows(solution); row++)
        for (int j = 0; j < 96; j++) {
            const WsSpot at = {j / 95.0, ws_solution_value(solution, WS_FIELD_T, false, row, j)};
            const double error = fabs(ws_solution_value(solution, WS_FIELD_PHI, false, row, j) -
                                      dalembert(at.y, at.x));
            worst = error > largest ? at : worst;
            largest = fmax(largest, error);
        }
    scene.estimate = estimate;
    draw(&drawing, WS_VIEW_ERROR, &scene, WHOLE, NULL);
    g_assert_cmpint(brightness_at(&drawing, worst.x, worst.y), <, 120);
    g_assert_cmpint(brightness_at(&drawing, 0.1, 0.1), >, 240);
    g_assert_true(g_regex_match_simple(" · grid error ≈ [34]\\d %$", result, 0, 0));
}

/* The lightest pixel near a spot, which is not on a band's texture. */
static uint32_t ground_at(const Drawing *drawing, WsSpot spot)
{
    uint32_t lightest = 0;

    for (int i = 0; i < 6; i++)
        lightest = MAX(lightest, pixel_at(drawing, (WsSpot){spot.x + i, spot.y}));
    return lightest;
}

/* At the end, the left wall has the lower half of the charge and the right wall the upper. */
static void test_books_are_piled(void)
{
    g_autoptr(WsSolution) solution =
        solve("n-tau=auto n-sigma=96 center=0.3 left=absorbing right=absorbing clock=balanced",
              WS_METHOD_DIRECT);
    const WsScene scene = scene_of(solution);
    const double wave = solution->charge - 2.5;
    g_auto(Drawing) drawing = {0};

    draw(&drawing, WS_VIEW_CHARGE, &scene, WHOLE, NULL);
    const WsPanel *panel = drawing.canvas.frame.panels;
    const uint32_t string = ground_at(&drawing, ws_panel_spot(panel, 0.03, 0.75 * wave)),
                   left = ground_at(&drawing, ws_panel_spot(panel, 0.2, 0.75 * wave));
    g_assert_cmphex(ground_at(&drawing, ws_panel_spot(panel, 0.2, 0.25 * wave)), ==, string);
    g_assert_cmphex(ground_at(&drawing, ws_panel_spot(panel, 0.45, 0.25 * wave)), ==, left);
    g_assert_cmphex(ground_at(&drawing, ws_panel_spot(panel, 0.45, 0.75 * wave)), !=, left);
    g_assert_cmphex(string, !=, left);
    g_assert_cmphex(pixel_at(&drawing, ws_panel_spot(panel, 0.3, wave)), ==,
                    ws_pixel(drawing.theme.ink));

    g_autofree char *text = read_at(&drawing, &scene, ws_panel_spot(panel, 0.45, 0.5 * wave));
    assert_contains(text, "\nleft wall: 5.");
    assert_contains(text, "\nright wall: 5.");
}

static void test_walls_look_different(void)
{
    static const char *const walls[] = {"n-tau=auto", "n-tau=auto right=free",
                                        "n-tau=auto right=absorbing"};
    int inked[3] = {0}, orange[3] = {0};

    for (int i = 0; i < 3; i++) {
        g_autoptr(WsSolution) solution = solve(walls[i], WS_METHOD_DIRECT);
        const WsScene scene = scene_of(solution);
        g_auto(Drawing) drawing = {0};
        draw(&drawing, WS_VIEW_SLICE, &scene, WHOLE, NULL);
        const WsSpot end = ws_panel_spot(drawing.canvas.frame.panels, 1, 0);
        for (int y = 100; y < 300; y++)
            for (int x = 2; x < 8; x++) {
                const WsSpot spot = {end.x + x, y};
                inked[i] += pixel_at(&drawing, spot) >> 24 > 60;
                orange[i] += warmth_at(&drawing, spot) > 100;
            }
    }
    g_assert_true(inked[0] > 200 && orange[0] == 0);
    g_assert_cmpint(inked[1], <, 60);
    g_assert_cmpint(orange[2], >, 500);
}

/* The bump stands at x = 0.3, y = 0.7. */
static void test_membrane(void)
{
    g_autoptr(WsSolution) solution = solve(
        "dimensions=2 n-tau=auto n-sigma=21 center=0.3 center-y=0.7 width=0.15", WS_METHOD_DIRECT);
    WsScene scene = scene_of(solution);
    g_auto(Drawing) plan = {0}, drum = {0}, through = {0}, beside = {0};

    scene.view.cut = 0.2;
    draw(&plan, WS_VIEW_PLAN, &scene, WHOLE, NULL);
    draw(&drum, WS_VIEW_DRUM, &scene, WHOLE, NULL);
    draw(&beside, WS_VIEW_SPACETIME, &scene, WHOLE, NULL);
    const WsReliefPoint top = ws_relief_at(drum.canvas.frame.relief, 6, 14);
    const WsSpot spots[] = {
        ws_panel_spot(plan.canvas.frame.panels, 0.3, 0.7),
        ws_camera_project(&drum.canvas.frame.camera, 0.3, 0.7, top.height - 0.01)};
    for (int i = 0; i < 2; i++) {
        const WsPick pick = ws_pick(i ? &drum.canvas.frame : &plan.canvas.frame, &scene, spots[i]);
        g_autofree char *text = ws_pick_describe(&pick, &scene);
        g_assert_true(pick.solution == solution && pick.row == 0 && pick.column == 6 &&
                      pick.line == 14);
        assert_contains(text, "x = 0.3\ny = 0.7\nt = 0\nφ = 0.654508"); /* sin² 0.3π */
    }
    g_assert_cmpint(warmth_at(&plan, spots[0]), >, 60);
    g_assert_cmpint(abs(warmth_at(&plan, ws_panel_spot(plan.canvas.frame.panels, 0.7, 0.3))), <, 5);

    scene.view.cut = 0.7;
    draw(&through, WS_VIEW_SPACETIME, &scene, WHOLE, NULL);
    g_assert_cmpint(warmth_at(&through, ws_panel_spot(through.canvas.frame.panels, 0.3, 0.01)), >,
                    60);
    g_assert_cmpint(abs(warmth_at(&beside, ws_panel_spot(beside.canvas.frame.panels, 0.3, 0.01))),
                    <, 5);
}

static void test_pages_suit_their_models(void)
{
    static const char *const models[WS_N_MODELS] = {"", "maps=both", "dimensions=2", "maps=follow",
                                                    "maps=follow dimensions=2"};

    for (int i = 0; i < WS_N_MODELS; i++)
        for (WsView view = WS_VIEW_OVERVIEW; view < WS_VIEW_CHOSEN; view++) {
            g_auto(WsParameters) parameters = parameters_of(models[i]);
            const WsPage page =
                ws_page_for(&(WsViewSettings){.view = view, .n_probes = 1}, &parameters, 1.5);
            double area = 0;
            int probes = 0;
            for (const WsCell *cell = page.cells; cell < page.cells + page.count; cell++) {
                g_assert_true(ws_view_suits(cell->view, &parameters));
                area += cell->part.width * cell->part.height;
                probes += cell->view == WS_VIEW_PROBE;
            }
            g_assert_cmpfloat_with_epsilon(area, 1, 1e-12);
            g_assert_cmpint(probes, ==, 1);
        }
}

/* The potential has a hue of its own. */
static void test_action_has_the_terms_that_are_on(void)
{
    static const char *const models[] = {"", "maps=both", "dimensions=2 n-sigma=13"};

    for (int i = 0; i < 6; i++) {
        g_autofree char *changes = g_strdup_printf("n-tau=auto mass=%d %s", i % 2, models[i / 2]);
        g_autoptr(WsSolution) solution = solve(g_strchomp(changes), WS_METHOD_DIRECT);
        const WsScene scene = scene_of(solution);
        g_auto(Drawing) drawing = {0};
        draw(&drawing, WS_VIEW_ACTION, &scene, WHOLE, NULL);
        g_assert_cmpint(count_pixels(&drawing, ws_pixel(drawing.theme.hue[3])) > 0, ==, i % 2);
        g_assert_cmpint(count_pixels(&drawing, ws_pixel(drawing.theme.hue[2])) > 0, ==, i / 2 == 1);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/models/moment-is-one-physical-time", test_moment_is_one_physical_time);
    g_test_add_func("/models/playback-ends-while-the-wave-is-whole",
                    test_playback_ends_while_the_wave_is_whole);
    g_test_add_func("/models/curved-mesh-is-at-true-scale", test_curved_mesh_is_at_true_scale);
    g_test_add_func("/models/cell-sizes-are-purple-on-the-pulse",
                    test_cell_sizes_are_purple_on_the_pulse);
    g_test_add_func("/models/picking-on-a-curved-mesh", test_picking_on_a_curved_mesh);
    g_test_add_func("/models/error-is-drawn-where-it-is", test_error_is_drawn_where_it_is);
    g_test_add_func("/models/books-are-piled", test_books_are_piled);
    g_test_add_func("/models/walls-look-different", test_walls_look_different);
    g_test_add_func("/models/membrane", test_membrane);
    g_test_add_func("/models/pages-suit-their-models", test_pages_suit_their_models);
    g_test_add_func("/models/action-has-the-terms-that-are-on",
                    test_action_has_the_terms_that_are_on);
    return g_test_run();
}
