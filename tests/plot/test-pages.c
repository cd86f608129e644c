/* Chosen figures, the Watch page and the figure of the grid's image. */
#include "drawing.h"
#include "io/command-line.h"
#include "io/document-file.h"
#include "io/document-keys.h"
#include "plot/page.h"
#include "plot/parts/marks.h"

#include <string.h>

static void test_chosen_figures_fill_any_page(void)
{
    static const char *const lists[] = {"wave", "wave,mesh", "wave,mesh,charge",
                                        "wave, Mesh charge,tilt"};
    g_autoptr(WsDocument) document = ws_document_new();

    for (int count = 1; count <= WS_MOST_CHOSEN; count++)
        for (int step = -8; step <= 12; step++) {
            const double aspect = pow(2, step / 8.0);
            g_assert_true(ws_document_set_key(document, "figures", lists[count - 1], NULL));
            const WsPage page = ws_page_for(&document->view, &document->parameters, aspect);
            double area = 0;
            g_assert_cmpint(page.count, ==, count);
            for (int i = 0; i < count; i++) {
                const WsBox part = page.cells[i].part;
                g_assert_cmpint(page.cells[i].view, ==, document->view.figures[i]);
                g_assert_cmpfloat(fabs(log(aspect * part.width / part.height / 1.25)), <=,
                                  log(2.5001));
                for (int k = 0; k < i; k++)
                    g_assert_false(ws_box_contains(page.cells[k].part,
                                                   (WsSpot){part.x + 0.01, part.y + 0.01}));
                area += part.width * part.height;
            }
            g_assert_cmpfloat_with_epsilon(area, 1, 1e-12);
        }
}

static void test_figures_of_another_model_wait(void)
{
    g_autoptr(WsDocument) document = ws_document_new();

    g_assert_true(ws_document_set_key(document, "figures", "momentum,mesh", NULL));
    g_assert_cmpint(ws_page_for(&document->view, &document->parameters, 1).cells->view, ==,
                    WS_VIEW_MESH);
    g_assert_true(ws_document_set_key(document, "maps", "both", NULL));
    g_assert_cmpint(ws_page_for(&document->view, &document->parameters, 1).count, ==, 2);
}

static void test_bad_lists_change_nothing(void)
{
    static const char *const cases[][2] = {{"wave,mseh", "“mseh” is no figure"},
                                           {"sweep", "“sweep” is no figure"},
                                           {"watch", "Choose from field, "},
                                           {"wave,mesh,charge,tilt,error", "room for 4"}};
    g_autoptr(WsDocument) document = ws_document_new();
    g_autoptr(WsDocument) untouched = ws_document_new();

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_false(ws_document_set_key(document, "figures", cases[i][0], &error));
        assert_contains(error->message, cases[i][1]);
        g_assert_true(ws_document_equal(document, untouched));
    }
}

/* Older programs skip the view that they would refuse. */
static void test_documents_keep_their_figures(void)
{
    static const char *const cases[][3] = {
        {"chosen", "\nview-3=chosen\n", "--figures mapping,wave"},
        {"watch", "\nview-3=watch\n", "--view watch --image"},
        {"overview", "\nview=overview\n", "60 --image"}};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(WsDocument) document = ws_document_new();
        g_assert_true(ws_document_set_key(document, "figures", "mapping,wave", NULL));
        g_assert_true(ws_document_set_key(document, "view", cases[i][0], NULL));
        g_autofree char *text = ws_document_format(document), *command = ws_command_line(document);
        g_autoptr(WsDocument) read = ws_document_parse(text, strlen(text), NULL, NULL);
        assert_contains(text, "format=1");
        assert_contains(text, cases[i][1]);
        assert_contains(command, cases[i][2]);
        g_assert_true(ws_document_equal(read, document));
        g_assert_true(ws_document_set_key(read, "figures", "wave,mapping", NULL));
        g_assert_false(ws_document_same_work(read, document));
    }
}

/* A grid point that is pointed at on one side lies in the lit cell on the other, and no far one. */
static void test_a_cell_is_lit_on_both_sides(void)
{
    g_autoptr(WsSolution) solution = solve("maps=both n-tau=101 n-sigma=41", WS_METHOD_DIRECT);
    const WsScene scene = scene_of(solution);
    g_auto(Drawing) plain = {0};

    draw(&plain, WS_VIEW_MAPPING, &scene, WHOLE, NULL);
    for (int side = 0; side < 2; side++) {
        const WsPanel *panels = plain.canvas.frame.panels;
        const WsSpot pointer = ws_grid_spot(&panels[side], solution, 70, 33);
        g_auto(Drawing) drawing = {0};
        drawing_init(&drawing);
        drawing.canvas.pointer = &pointer;
        ws_figure_draw(&drawing.canvas, WS_VIEW_MAPPING, &scene, WHOLE);

        const uint32_t lit = ws_pixel(drawing.theme.cursor);
        const WsSpot image = ws_grid_spot(&panels[!side], solution, 70, 33);
        g_assert_cmphex(pixel_at(&drawing, image), ==, lit);
        g_assert_cmphex(pixel_at(&plain, image), !=, lit);
        g_assert_cmphex(pixel_at(&drawing, ws_grid_spot(&panels[!side], solution, 70, 7)), !=, lit);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/pages/chosen-figures-fill-any-page", test_chosen_figures_fill_any_page);
    g_test_add_func("/pages/figures-of-another-model-wait", test_figures_of_another_model_wait);
    g_test_add_func("/pages/bad-lists-change-nothing", test_bad_lists_change_nothing);
    g_test_add_func("/pages/documents-keep-their-figures", test_documents_keep_their_figures);
    g_test_add_func("/pages/a-cell-is-lit-on-both-sides", test_a_cell_is_lit_on_both_sides);
    return g_test_run();
}
