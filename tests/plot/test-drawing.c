/* The parts of src/plot/drawing, which know no physics. */
#include "drawing.h"
#include "plot/drawing/relief-raster.h"
#include "plot/drawing/section.h"
#include "plot/drawing/series.h"
#include "plot/drawing/text.h"
#include "plot/drawing/typeset.h"

static void test_ticks(void)
{
    static const struct {
        WsAxis axis;
        const char *texts, *label;
    } cases[] = {
        {{{0, 1}, .label = "x"}, "0.0 0.2 0.4 0.6 0.8 1.0", "x"},
        {{{-0.0005, 0.0035}, .label = "Q"}, "0 1 2 3", "Q  (×10⁻³)"},
        {{{2.5 - 1e-9, 2.5 + 1e-9}, .label = "ṫ"}, "−1.0 −0.5 0.0 0.5 1.0", "ṫ − 2.5  (×10⁻⁹)"},
        {{{1e-13, 1e-2}, "", .logarithmic = true}, "10⁻¹² 10⁻⁹ 10⁻⁶ 10⁻³", ""},
        {{{0, 2}, "", .whole = true}, "0 1 2", ""},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        const WsTicks ticks = ws_axis_ticks(&cases[i].axis, 5);
        g_autoptr(GString) texts = g_string_new(NULL);
        for (int k = 0; k < ticks.count; k++)
            g_string_append_printf(texts, "%s%s", k ? " " : "", ticks.text[k].text);
        g_assert_cmpstr(texts->str, ==, cases[i].texts);
        g_assert_cmpstr(ticks.label, ==, cases[i].label);
    }
}

static void test_markup(void)
{
    g_autofree char *markup = ws_text_markup("<b>τ_end & a_");

    g_assert_cmpstr(markup, ==, "&lt;b&gt;τ<sub>end</sub> &amp; a_");
}

/* Both ends lie millions of pixels away, and the line must still pass through the middle. */
static void test_steep_curve_keeps_its_place(void)
{
    static const double reaches[] = {1, 1e3, 1e6, 1e9};
    const WsPanel panel = {WHOLE, {.range = {-1, 1}}, .y = {.range = {-1, 1}}};

    for (size_t i = 0; i < G_N_ELEMENTS(reaches); i++) {
        g_auto(Drawing) drawing = {0};
        g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(WsSpot));
        WsSeries series = {.color = {1, 0, 0, 1}, .weight = 3, .points = points};
        drawing_init(&drawing);
        ws_series_add(&series, -0.3 * reaches[i], -3 * reaches[i]);
        ws_series_add(&series, 0.7 * reaches[i], 7 * reaches[i]);
        ws_series_draw(&drawing.canvas, &panel, &series);
        for (int k = -1; k <= 1; k++)
            g_assert_cmphex(pixel_at(&drawing, ws_panel_spot(&panel, 0.09 * k, 0.9 * k)), ==,
                            0xffff0000);
        g_assert_cmpint(count_pixels(&drawing, 0xffff0000), <, 6 * HEIGHT);
    }
}

/* CIELAB, as seen through a matrix on linear RGB. */
static void find_lab(WsColor color, const double eye[3][3], double lab[3])
{
    static const double to_xyz[3][3] = {
        {0.4339, 0.3762, 0.1899}, {0.2126, 0.7152, 0.0722}, {0.0178, 0.1095, 0.8727}};
    const double channels[] = {color.red, color.green, color.blue};
    double root[3] = {0};

    for (int i = 0; i < 3; i++) {
        for (int k = 0; k < 9; k++)
            root[i] +=
                to_xyz[i][k / 3] * eye[k / 3][k % 3] * pow((channels[k % 3] + 0.055) / 1.055, 2.4);
        root[i] = cbrt(root[i]);
    }
    lab[0] = 116 * root[1] - 16;
    lab[1] = 500 * (root[0] - root[1]);
    lab[2] = 200 * (root[1] - root[2]);
}

/* The projections of Viénot, Brettel and Mollon (1999) for deuteranopia and protanopia. */
static void test_hues_differ_for_dichromats(void)
{
    static const double eyes[2][3][3] = {
        {{0.29275, 0.70725, 0}, {0.29275, 0.70725, 0}, {-0.02234, 0.02234, 1}},
        {{0.11238, 0.88762, 0}, {0.11238, 0.88762, 0}, {0.00401, -0.00401, 1}}};

    for (int k = 0; k < 4; k++) {
        const WsTheme theme = ws_theme(k / 2, false);
        for (int i = 0; i < WS_N_HUES; i++)
            for (int j = 0; j < i; j++) {
                double a[3], b[3];
                find_lab(theme.hue[i], eyes[k % 2], a);
                find_lab(theme.hue[j], eyes[k % 2], b);
                g_test_message("case %d, hues %d and %d", k, i, j);
                g_assert_cmpfloat(hypot(a[0] - b[0], hypot(a[1] - b[1], a[2] - b[2])), >, 20);
            }
    }
}

/* A tilted plane over a mesh whose far edge has a deep notch. */
static WsRelief *notched_relief(void)
{
    enum {
        SIDE = 21
    };
    WsRelief *relief = ws_relief_new(SIDE, SIDE);

    relief->line_step = (WsSpot){1, 1};
    for (int k = 0; k < SIDE * SIDE; k++) {
        const int row = k / SIDE, column = k % SIDE;
        const float x = (float)column / (SIDE - 1),
                    y = (float)row / (SIDE - 1) * (0.4F + 1.2F * fabsf(x - 0.5F));
        relief->points[k] =
            (WsReliefPoint){0.4F + 0.2F * x, .ground = {x, y}, .cell = {(float)column, (float)row}};
    }
    ws_relief_find_normals(relief);
    return relief;
}

static void test_relief_from_every_side(void)
{
    g_autofree WsRelief *relief = notched_relief();
    g_autoptr(GRand) random = g_rand_new_with_seed(11);

    for (int degrees = -180; degrees < 180; degrees += 15) {
        const WsCamera camera = {
            degrees * G_PI / 180, 0.7, {0.5 * WIDTH, 0.5 * HEIGHT}, {300, 300}};
        const WsSpot notch = ws_camera_project(&camera, 0.5, 0.8, 0.5);
        g_auto(Drawing) drawing = {0};
        g_autoptr(WsSections) sections = ws_sections_new(relief, &camera);
        WsReliefPoint hit;
        drawing_init(&drawing);
        ws_relief_draw(&drawing.canvas, relief, &camera, WHOLE);
        g_assert_false(ws_sections_hit(sections, notch, &hit));
        g_assert_cmphex(pixel_at(&drawing, notch), ==, 0);
        for (int i = 0; i < 20; i++) {
            const double column = g_rand_double_range(random, 1, 19),
                         row = g_rand_double_range(random, 1, 19);
            const WsReliefPoint point = ws_relief_at(relief, column, row);
            const WsSpot spot =
                ws_camera_project(&camera, point.ground[0], point.ground[1], point.height);
            g_assert_true(ws_sections_hit(sections, spot, &hit));
            g_assert_cmpfloat(hypot(hit.cell[0] - column, hit.cell[1] - row), <, 0.1);
            g_assert_cmphex(pixel_at(&drawing, spot) >> 24, ==, 255);
        }
    }
}

static void test_formula_stays_in_its_extent(void)
{
    const char *const names[WS_N_HUES] = {"a name that is wider than its term"};
    const WsMath math = {"\\i \\b{\\0{\\d{t}^{2}} + \\f{\\r{1 + U_{0}}}{\\p{\\f{1}{T}}}}", 2,
                         names};
    g_auto(Drawing) drawing = {0};
    WsRange across = WS_NO_RANGE, down = WS_NO_RANGE;

    drawing_init(&drawing);
    const WsExtent extent = ws_math_measure(&drawing.canvas, &math);
    g_assert_cmpint(count_pixels(&drawing, 0), ==, WIDTH * HEIGHT);
    ws_math_draw(&drawing.canvas, &math, (WsSpot){20, 200});
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++)
            if (drawing.pixels[y * WIDTH + x]) {
                across = ws_range_with(across, x);
                down = ws_range_with(down, y);
            }
    g_assert_cmpfloat_with_epsilon(across.to, 20 + extent.width, 4);
    g_assert_cmpfloat_with_epsilon(down.from, 200 - extent.ascent, 3);
    g_assert_cmpfloat_with_epsilon(down.to, 200 + extent.descent, 3);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/drawing/ticks", test_ticks);
    g_test_add_func("/drawing/markup", test_markup);
    g_test_add_func("/drawing/steep-curve-keeps-its-place", test_steep_curve_keeps_its_place);
    g_test_add_func("/drawing/hues-differ-for-dichromats", test_hues_differ_for_dichromats);
    g_test_add_func("/drawing/relief-from-every-side", test_relief_from_every_side);
    g_test_add_func("/drawing/formula-stays-in-its-extent", test_formula_stays_in_its_extent);
    return g_test_run();
}
