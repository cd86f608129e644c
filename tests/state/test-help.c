/* The texts of Help, and the pictures of the gallery. */
#include "app/guide/texts.h"
#include "app/guide/thumbnail.h"
#include "io/examples.h"
#include "plot/figure.h"
#include "solver/run.h"
#include "support.h"

static void assert_has(WsTexts texts, const char *entry, const char *key)
{
    g_autofree char *text = ws_texts_get(texts, entry, key);

    if (!text)
        g_test_fail_printf("data/help lacks “%s” for “%s”", key, entry);
}

static void test_every_figure_is_explained(void)
{
    g_auto(GStrv) entries = ws_texts_entries(WS_TEXTS_FIGURES);
    guint count = 0;

    for (const WsChoice *view = ws_view_choices; view->name; view++)
        if (!ws_view_is_page(view->value)) {
            assert_has(WS_TEXTS_FIGURES, view->name, "shows");
            assert_has(WS_TEXTS_FIGURES, view->name, "look");
            count++;
        }
    if (!g_test_failed())
        g_assert_cmpuint(g_strv_length(entries), ==, count);
}

static void test_every_symbol_is_explained(void)
{
    g_auto(GStrv) entries = ws_texts_entries(WS_TEXTS_SYMBOLS);
    g_autoptr(GString) known = g_string_new(" τ_end, ");

    for (char **entry = entries; *entry; entry++) {
        g_autofree char *symbol = ws_texts_get(WS_TEXTS_SYMBOLS, *entry, "symbol");
        assert_has(WS_TEXTS_SYMBOLS, *entry, "title");
        assert_has(WS_TEXTS_SYMBOLS, *entry, "meaning");
        g_string_append_printf(known, "%s, ", symbol);
    }
    for (const WsSetting *setting = ws_parameter_table; setting->name; setting++) {
        g_autofree char *listed = g_strconcat(" ", setting->symbol, ",", NULL);
        if (setting->symbol && !strstr(known->str, listed))
            g_test_fail_printf("data/help/symbols.ini lacks %s", setting->symbol);
    }
}

static void test_exercises_set_up(void)
{
    g_auto(GStrv) entries = ws_texts_entries(WS_TEXTS_EXERCISES);
    g_autoptr(GError) error = NULL;

    g_assert_nonnull(*entries);
    for (char **entry = entries; *entry; entry++) {
        g_autoptr(WsDocument) document = ws_texts_document(WS_TEXTS_EXERCISES, *entry, &error);
        g_assert_no_error(error);
        assert_has(WS_TEXTS_EXERCISES, *entry, "answer");
        g_assert_true(*document->title && *document->note && document->controls[0]);
        g_assert_true(ws_parameters_check(&document->parameters, NULL));
        g_assert_true(ws_view_suits(document->view.view, &document->parameters));
    }
    g_assert_null(ws_texts_document(WS_TEXTS_EXERCISES, "none", &error));
    g_assert_nonnull(error);
}

static void assert_solves(WsDocument *document, const WsSetting *setting, double value)
{
    ws_setting_set(setting, &document->parameters, value);
    g_autoptr(WsSolution) solution = ws_solve(&document->parameters, WS_METHOD_DIRECT, NULL, NULL);

    g_test_message("%s, %s = %g", document->title, setting->name, value);
    g_assert_nonnull(solution);
    g_assert_cmpint(solution->verdict.status, ==, WS_STATUS_OK);
}

static void test_no_slider_of_the_tour_leads_to_a_failure(void)
{
    g_auto(GStrv) steps = ws_texts_entries(WS_TEXTS_TOUR);

    g_assert_cmpuint(g_strv_length(steps), ==, 6);
    for (char **step = steps; *step; step++) {
        g_autoptr(WsDocument) document = ws_texts_document(WS_TEXTS_TOUR, *step, NULL);
        g_auto(GStrv) sentences = g_strsplit(document->note, ". ", -1);
        const WsSetting *slider = document->controls[0];
        g_assert_cmpuint(g_strv_length(sentences), ==, 2);
        g_assert_true(ws_view_is_of_run(document->view.view));
        g_assert_true(slider && !slider->choices && !document->controls[1]);
        assert_solves(document, slider, ws_setting_get(slider, &document->parameters));
        assert_solves(document, slider, slider->slider_minimum);
        assert_solves(document, slider, slider->slider_maximum);
    }
}

/* The part of an image's row that is red. */
static double red_in_row(cairo_surface_t *image, int row)
{
    const int width = cairo_image_surface_get_width(image);
    const uint32_t *pixels = (const void *)(cairo_image_surface_get_data(image) +
                                            (size_t)row * cairo_image_surface_get_stride(image));
    int count = 0;

    for (int i = 0; i < width; i++)
        count += (pixels[i] >> 16 & 0xff) > (pixels[i] & 0xff) + 40;
    return (double)count / width;
}

static void test_a_thumbnail_is_filled_by_its_figure(void)
{
    g_autoptr(WsDocument) document = ws_example_load("published", NULL);
    WsStop stop = {0};

    document->view.view = WS_VIEW_FIELD;
    cairo_surface_t *image = ws_thumbnail_new(document, false, 2, &stop);
    cairo_surface_flush(image);
    g_assert_cmpint(cairo_image_surface_get_width(image), ==, 2 * WS_THUMBNAIL_WIDTH);
    /* The bump of the first slice touches the lower edge, and is a quarter of it wide. */
    g_assert_cmpfloat_with_epsilon(red_in_row(image, 2 * WS_THUMBNAIL_HEIGHT - 8), 0.26, 0.06);
    cairo_surface_destroy(image);

    ws_stop_set(&stop, true);
    g_assert_null(ws_thumbnail_new(document, false, 1, &stop));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/help/every-figure-is-explained", test_every_figure_is_explained);
    g_test_add_func("/help/every-symbol-is-explained", test_every_symbol_is_explained);
    g_test_add_func("/help/exercises-set-up", test_exercises_set_up);
    g_test_add_func("/help/tour", test_no_slider_of_the_tour_leads_to_a_failure);
    g_test_add_func("/help/thumbnail", test_a_thumbnail_is_filled_by_its_figure);
    return g_test_run();
}
