#include "drawing.h"
#include "plot/parts/marks.h"
#include "plot/pick.h"

/* The bump is red where it starts, and blue where it meets itself again upside down. */
static void test_colors_lie_where_the_axes_say(void)
{
    g_autoptr(WsSolution) solution = solve("", WS_METHOD_DIRECT);
    const WsScene scene = scene_of(solution);
    g_auto(Drawing) map = {0}, mesh = {0}, surface = {0};

    draw(&map, WS_VIEW_FIELD, &scene, WHOLE, NULL);
    g_assert_cmpint(warmth_at(&map, ws_panel_spot(map.canvas.frame.panels, 0.5, 0.02)), >, 80);
    g_assert_cmpint(warmth_at(&map, ws_panel_spot(map.canvas.frame.panels, 0.5, 0.4)), <, -80);
    g_assert_cmpint(abs(warmth_at(&map, ws_panel_spot(map.canvas.frame.panels, 0.5, 0.2))), <, 5);

    draw(&mesh, WS_VIEW_MESH, &scene, WHOLE, NULL);
    g_assert_cmpint(warmth_at(&mesh, ws_panel_spot(mesh.canvas.frame.panels, 0.43, 0.6)), >, 60);
    g_assert_cmpint(warmth_at(&mesh, ws_panel_spot(mesh.canvas.frame.panels, 0.995, 0.42)), <, -20);

    draw(&surface, WS_VIEW_SURFACE, &scene, WHOLE, NULL);
    g_assert_cmpint(
        warmth_at(&surface, ws_camera_project(&surface.canvas.frame.camera, 0.72, 0.13, 0.68)), >,
        60);
}

static void test_picking(void)
{
    static const WsView views[] = {WS_VIEW_FIELD, WS_VIEW_SPACETIME, WS_VIEW_MESH, WS_VIEW_TILT};
    g_autoptr(WsSolution) solution = solve("", WS_METHOD_DIRECT);
    g_autoptr(WsSolution) pinned = solve("n-tau=90 n-sigma=40", WS_METHOD_DIRECT);
    const WsZoom zooms[WS_MOST_PANELS] = {{0.2, 0.3, 0.1, 0.2}};
    WsScene scene = scene_of(solution);

    scene.pinned = pinned;
    for (size_t i = 0; i < G_N_ELEMENTS(views); i++) {
        g_auto(Drawing) drawing = {0};
        draw(&drawing, views[i], &scene, WHOLE, zooms);
        g_assert_cmpint(drawing.canvas.frame.n_panels, ==, 2);
        for (int k = 0; k < 2; k++) {
            const WsSolution *shown = k ? pinned : solution;
            const WsPick pick =
                ws_pick(&drawing.canvas.frame, &scene,
                        ws_grid_spot(&drawing.canvas.frame.panels[k], shown, 30, 20));
            g_assert_true(pick.solution == shown && pick.row == 30 && pick.column == 20);
        }
    }
}

static void test_mesh_lines_never_cross(void)
{
    static const char *const cases[] = {"", "n-tau=auto tension=1000",
                                        "n-tau=auto tension=1e9 right=free", "order=4"};

    for (size_t i = 0; i < 2 * G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsSolution) solution = solve(cases[i / 2], WS_METHOD_DIRECT);
        WsScene scene = scene_of(solution);
        g_auto(Drawing) drawing = {0};
        scene.view.magnification = i % 2 ? 1e15 : WS_AUTO;
        draw(&drawing, WS_VIEW_MESH, &scene, WHOLE, NULL);
        g_assert_cmpfloat(ws_mesh_magnification(&scene), >, 1);
        for (int row = 1; row < ws_solution_rows(solution); row++)
            for (int j = 0; j < ws_solution_columns(solution); j++)
                g_assert_cmpfloat(
                    ws_grid_spot(drawing.canvas.frame.panels, solution, row, j).y, <,
                    ws_grid_spot(drawing.canvas.frame.panels, solution, row - 1, j).y);
    }
}

static void test_failure_is_marked(void)
{
    static const char *const cases[] = {"", "n-tau=56", "tension=100",
                                        "order=4 n-tau=auto tension=1e6 quartic=1e4"};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsSolution) solution = solve(cases[i], WS_METHOD_DIRECT);
        const WsScene scene = scene_of(solution);
        for (WsView view = WS_VIEW_FIELD; view <= WS_VIEW_PROBE; view++) {
            if (!ws_view_suits(view, &solution->parameters))
                continue;
            g_auto(Drawing) drawing = {0};
            draw(&drawing, view, &scene, WHOLE, NULL);
            g_assert_cmpint(count_pixels(&drawing, 0xffc01c28) > 300, ==, i > 0);
        }
    }
}

/* Each figure stays in its box, and the sanitizers watch the rest. */
static void test_odd_scenes(void)
{
    static const char *const cases[] = {"amplitude=0",
                                        "n-tau=4 n-sigma=4",
                                        "tension=0.01 amplitude=1000",
                                        "tension=1e16 amplitude=1e-300",
                                        "n-tau=3000 n-sigma=5 tau-end=1e-4",
                                        "n-tau=auto t-dot=0.001 n-sigma=900",
                                        "mass=1e4 quartic=1e8"};
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    g_autoptr(WsSolution) pinned = solve("tau-end=0.2", WS_METHOD_DIRECT);

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsSolution) solution = solve(cases[i], WS_METHOD_DIRECT);
        for (int k = 0; k < 4 * (WS_VIEW_PROBE - WS_VIEW_FIELD + 1); k++) {
            const WsScene scene = {solution,
                                   k % 2 ? pinned : NULL,
                                   .has_probe = true,
                                   .probe_tau = g_rand_double(random),
                                   .probe_sigma = g_rand_double(random),
                                   .view = {0, g_rand_int_range(random, 0, WS_FIELD_X), k % 3, TRUE,
                                            TRUE, k % 2, g_rand_double(random),
                                            45 * g_rand_int_range(random, -4, 5),
                                            g_rand_double_range(random, 5, 85)}};
            const double left = k % 4 < 2 ? 0 : g_rand_double_range(random, 0, 0.99);
            const WsZoom zooms[WS_MOST_PANELS] = {{left, left ? 0.998 - left : 0, left, 0}};
            const WsBox box = {0, 0, g_rand_int_range(random, 1, WIDTH),
                               g_rand_int_range(random, 1, HEIGHT / 2)};
            g_auto(Drawing) drawing = {0};
            draw(&drawing, WS_VIEW_FIELD + k / 4, &scene, box, zooms);
            g_assert_cmpint(WIDTH * HEIGHT - count_pixels(&drawing, 0), <=,
                            (int)(box.width * box.height));
            const WsPick pick =
                ws_pick(&drawing.canvas.frame, &scene, (WsSpot){0.5 * box.width, 0.5 * box.height});
            g_free(ws_pick_describe(&pick, &scene));
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/figures/colors-lie-where-the-axes-say", test_colors_lie_where_the_axes_say);
    g_test_add_func("/figures/picking", test_picking);
    g_test_add_func("/figures/mesh-lines-never-cross", test_mesh_lines_never_cross);
    g_test_add_func("/figures/failure-is-marked", test_failure_is_marked);
    g_test_add_func("/figures/odd-scenes", test_odd_scenes);
    return g_test_run();
}
