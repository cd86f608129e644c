#include "drawing.h"
#include "plot/describe.h"
#include "plot/moment.h"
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

/* Beyond the last valid slice the picture has the very colors that it would have without a verdict,
 * and playback goes on into it. */
static void test_noise_is_not_hidden(void)
{
    g_autoptr(WsSolution) solution = solve("n-tau=120 n-sigma=96", WS_METHOD_DIRECT);
    WsSolution unjudged = *solution;
    const WsScene scene = scene_of(solution), plain = scene_of(&unjudged);
    g_auto(Drawing) marked = {0}, bare = {0};

    unjudged.verdict.status = WS_STATUS_OK;
    draw(&marked, WS_VIEW_FIELD, &scene, WHOLE, NULL);
    draw(&bare, WS_VIEW_FIELD, &plain, WHOLE, NULL);
    g_assert_cmpint(solution->verdict.n_valid, <, 110);
    for (int column = 10; column < 86; column++) {
        const WsSpot spot = ws_grid_spot(marked.canvas.frame.panels, solution, 113, column);
        g_assert_cmphex(pixel_at(&marked, spot), ==, pixel_at(&bare, spot));
    }
    g_assert_cmpfloat(ws_last_cursor(solution), ==, 1);
}

static void shuffle_view(WsViewSettings *view, GRand *random)
{
    for (const WsSetting *setting = ws_view_settings_table; setting->name; setting++) {
        int count = 0;
        while (setting->choices && setting->choices[count].name)
            count++;
        if (count > 0)
            ws_setting_set(setting, view,
                           setting->choices[g_rand_int_range(random, 0, count)].value);
        else if (g_rand_boolean(random))
            ws_setting_set(setting, view,
                           g_rand_double_range(random, setting->minimum, setting->maximum));
    }
    view->azimuth = 45 * g_rand_int_range(random, -4, 5);
}

/* Each figure stays in its box, whatever is pinned, locked or left over from another run. The
 * sanitizers watch the rest. */
static void test_odd_scenes(void)
{
    static const char *const cases[] = {
        "amplitude=0",
        "n-tau=4 n-sigma=4",
        "tension=0.01 amplitude=1000",
        "tension=1e16 amplitude=1e-300",
        "n-tau=3000 n-sigma=5 tau-end=1e-4",
        "n-tau=auto t-dot=0.001 n-sigma=900",
        "mass=1e4 quartic=1e8",
        "maps=both n-tau=auto left=absorbing tau-end=0.2",
        "maps=both n-tau=auto refinement=0.9 width=0.02",
        "maps=both n-tau=20",
        "maps=both n-tau=auto tension=0.01 amplitude=1000",
        "dimensions=2 n-tau=auto n-sigma=15 top=absorbing",
        "dimensions=2 n-tau=4 n-sigma=4 amplitude=0",
        "dimensions=2 n-tau=12 n-sigma=21 tension=100",
        "maps=follow n-tau=auto n-sigma=24 amplitude=0 left=driven potential=sine-gordon mass=5 tau-end=0.1",
        "maps=follow n-tau=20 potential=-100*phi^4 amplitude=2",
        "maps=follow n-tau=auto dimensions=2 n-sigma=11 left=driven tau-end=0.1",
        "maps=follow n-tau=6 dimensions=2 n-sigma=13 tension=10"};
    enum {
        COUNT = G_N_ELEMENTS(cases)
    };
    g_autoptr(GRand) random = g_rand_new_with_seed(6);
    WsEstimate *runs[COUNT];

    for (int i = 0; i < COUNT; i++) {
        g_autoptr(WsSolution) solution = solve(cases[i], WS_METHOD_DIRECT);
        runs[i] = ws_estimate_new(solution, NULL, NULL);
    }
    for (int i = 0; i < COUNT; i++)
        for (int k = 0; k < 4 * (WS_VIEW_PROBE - WS_VIEW_FIELD + 1); k++) {
            const WsEstimate *other = runs[g_rand_int_range(random, 0, COUNT)];
            WsScene scene = scene_of(runs[i]->solution);
            shuffle_view(&scene.view, random);
            scene.estimate = k % 4 == 2 ? other : runs[i];
            scene.pinned = k % 2 ? other->solution : NULL;
            scene.pinned_estimate = k % 2 ? other : NULL;
            scene.lock.solution = k % 3 ? NULL : runs[g_rand_int_range(random, 0, COUNT)]->solution;
            scene.view.n_probes = k % (WS_MOST_PROBES + 1);
            for (int p = 0; p < WS_MOST_PROBES; p++)
                scene.view.probes[p] =
                    (WsProbe){.x = p ? g_rand_double(random) : 1, .y = g_rand_double(random)};
            scene.view.has_ruler = k % 3;
            scene.view.ruler[1] = (WsEvent){.x = g_rand_double(random), .t = k % 2 ? 1e300 : 0};

            const double left = k % 4 < 2 ? 0 : g_rand_double_range(random, 0, 0.99);
            const WsZoom zooms[WS_MOST_PANELS] = {{left, left > 0 ? 0.998 - left : 0, left, 0}};
            const WsBox box = {0, 0, g_rand_int_range(random, 1, WIDTH),
                               g_rand_int_range(random, 1, HEIGHT - 50)};
            WsScene next = scene;
            g_auto(Drawing) drawing = {0};
            draw(&drawing, WS_VIEW_FIELD + k / 4, &scene, box, zooms);
            g_assert_cmpint(WIDTH * HEIGHT - count_pixels(&drawing, 0), <=,
                            (int)(box.width * box.height));
            g_free(ws_describe_figure(WS_VIEW_FIELD + k / 4, &scene));
            g_free(read_at(&drawing, &scene, (WsSpot){0.6 * box.width, 0.5 * box.height}));
            /* The pointer may move before a new run has been drawn. */
            next.solution = other->solution;
            next.pinned = NULL;
            next.pinned_estimate = NULL;
            g_free(read_at(&drawing, &next, (WsSpot){0.6 * box.width, 0.5 * box.height}));
        }
    for (int i = 0; i < COUNT; i++)
        ws_estimate_unref(runs[i]);
}

static void test_tiny_wave_keeps_its_colors(void)
{
    static const WsView views[] = {WS_VIEW_MESH, WS_VIEW_T_DOT};
    g_autoptr(WsSolution) solution = solve("amplitude=1e-12", WS_METHOD_DIRECT);
    const WsScene scene = scene_of(solution);

    for (size_t i = 0; i < G_N_ELEMENTS(views); i++) {
        g_auto(Drawing) drawing = {0};
        draw(&drawing, views[i], &scene, WHOLE, NULL);
        g_assert_cmpint(
            warmth_at(&drawing, ws_grid_spot(drawing.canvas.frame.panels, solution, 20.5, 20)), >,
            60);
    }
}

static void test_locked_scales_show_the_rigid_limit(void)
{
    g_autoptr(WsSolution) soft = solve("n-tau=auto tension=2000", WS_METHOD_DIRECT);
    g_autoptr(WsSolution) stiff =
        solve("n-tau=auto tension=2e7 tau-end=0.4 amplitude=0.5", WS_METHOD_DIRECT);
    WsScene before = scene_of(soft), after = scene_of(stiff);
    g_auto(WsLock) lock = {0};

    before.view.lock_scales = after.view.lock_scales = TRUE;
    ws_lock_follow(&lock, &before);
    ws_lock_follow(&lock, &after);
    g_assert_cmpfloat(ws_mesh_magnification(&after), >, 1000 * ws_mesh_magnification(&before));
    after.lock = lock;
    g_assert_cmpfloat(ws_mesh_magnification(&after), ==, ws_mesh_magnification(&before));
    for (WsView view = WS_VIEW_FIELD; view <= WS_VIEW_PROBE; view++) {
        g_auto(Drawing) first = {0}, second = {0};
        draw(&first, view, &before, WHOLE, NULL);
        draw(&second, view, &after, WHOLE, NULL);
        g_test_message("%s", ws_view_choices[view].name);
        for (int k = 0; k < first.canvas.frame.n_panels; k++) {
            const WsPanel *a = &first.canvas.frame.panels[k], *b = &second.canvas.frame.panels[k];
            g_assert_cmpfloat(a->x.range.to, ==, b->x.range.to);
            g_assert_cmpfloat(a->y.range.to, ==, b->y.range.to);
        }
        if (view == WS_VIEW_MESH)
            g_assert_cmpint(
                abs(warmth_at(&second, ws_grid_spot(second.canvas.frame.panels, stiff, 20.5, 20))),
                <, 12);
    }
    after.view.lock_scales = FALSE;
    ws_lock_follow(&lock, &after);
    g_assert_null(lock.solution);
}

static void test_a_lock_hides_nothing_in_silence(void)
{
    g_autoptr(WsSolution) weak = solve("n-tau=auto", WS_METHOD_DIRECT);
    g_autoptr(WsSolution) strong = solve("n-tau=auto maps=both tension=100", WS_METHOD_DIRECT);
    WsScene before = scene_of(weak), after = scene_of(strong);
    g_auto(WsLock) lock = {0};
    g_auto(Drawing) boost = {0}, charge = {0};

    before.view.lock_scales = after.view.lock_scales = TRUE;
    ws_lock_follow(&lock, &before);
    after.lock = lock;
    draw(&boost, WS_VIEW_BOOST, &after, WHOLE, NULL);
    g_assert_cmpfloat(boost.canvas.frame.panels->y.range.to, >,
                      ws_solution_balance(strong, WS_CHARGE_BOOST, 0).excess);

    draw(&charge, WS_VIEW_CHARGE, &after, WHOLE, NULL);
    const WsPanel *panel = charge.canvas.frame.panels;
    int inked = 0;
    g_assert_cmpfloat(panel->y.range.to, <, 0.1 * (strong->charge - 2.5));
    for (int x = 0; x < panel->box.width; x++)
        inked +=
            pixel_at(&charge, (WsSpot){panel->box.x + x, panel->box.y + 0.6 * charge.theme.em}) ==
            ws_pixel(charge.theme.ink);
    g_assert_cmpfloat_with_epsilon(inked, 0.8 * charge.theme.em, 0.3 * charge.theme.em);
}

/* Only its first slice is valid. */
static void test_unstable_energy_is_not_called_steady(void)
{
    g_autoptr(WsSolution) solution = solve("order=4 n-tau=16 n-sigma=24", WS_METHOD_DIRECT);
    const WsScene scene = scene_of(solution);
    g_autofree char *text = ws_describe_figure(WS_VIEW_ENERGY, &scene);

    assert_contains(text, "Conventional energy: grows");
}

static void test_pin_is_named_by_what_differs(void)
{
    g_autoptr(WsSolution) solution = solve("", WS_METHOD_DIRECT);
    g_autoptr(WsSolution) pinned = solve("tension=2e4 right=free n-tau=100", WS_METHOD_DIRECT);
    const WsScene scene = {solution, .pinned = pinned}, same = {solution, .pinned = solution};
    g_autofree char *name = ws_describe_pin(&scene, "Pinned", true),
                    *plain = ws_describe_pin(&same, "Pinned", true);

    g_assert_cmpstr(name, ==, "Pinned (T = 2×10⁴, Right wall: Free)");
    g_assert_cmpstr(plain, ==, "Pinned");
}

static void test_badge_leaves_the_corner_free(void)
{
    g_autoptr(WsSolution) solution = solve("n-tau=56", WS_METHOD_DIRECT);
    const WsScene scene = scene_of(solution);
    g_auto(Drawing) drawing = {0};

    drawing_init(&drawing);
    drawing.canvas.corner = 64;
    ws_figure_draw(&drawing.canvas, WS_VIEW_CHARGE, &scene, WHOLE);
    for (int x = WIDTH - 64; x < WIDTH; x++)
        g_assert_cmphex(pixel_at(&drawing, (WsSpot){x, 16}), ==, 0);
    g_assert_cmphex(pixel_at(&drawing, (WsSpot){WIDTH - 64 - 12, 16}), ==,
                    ws_pixel(drawing.theme.danger));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/figures/colors-lie-where-the-axes-say", test_colors_lie_where_the_axes_say);
    g_test_add_func("/figures/picking", test_picking);
    g_test_add_func("/figures/mesh-lines-never-cross", test_mesh_lines_never_cross);
    g_test_add_func("/figures/failure-is-marked", test_failure_is_marked);
    g_test_add_func("/figures/odd-scenes", test_odd_scenes);
    g_test_add_func("/figures/tiny-wave-keeps-its-colors", test_tiny_wave_keeps_its_colors);
    g_test_add_func("/figures/locked-scales-show-the-rigid-limit",
                    test_locked_scales_show_the_rigid_limit);
    g_test_add_func("/figures/a-lock-hides-nothing-in-silence",
                    test_a_lock_hides_nothing_in_silence);
    g_test_add_func("/figures/noise-is-not-hidden", test_noise_is_not_hidden);
    g_test_add_func("/figures/pin-is-named-by-what-differs", test_pin_is_named_by_what_differs);
    g_test_add_func("/figures/badge-leaves-the-corner-free", test_badge_leaves_the_corner_free);
    g_test_add_func("/figures/unstable-energy-is-not-called-steady",
                    test_unstable_energy_is_not_called_steady);
    return g_test_run();
}
