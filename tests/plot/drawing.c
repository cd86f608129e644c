#include "drawing.h"

#include "plot/pick.h"

void drawing_init(Drawing *drawing)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);

    drawing->theme = ws_theme(false, false);
    drawing->canvas = (WsCanvas){cairo_create(image), &drawing->theme, .pixels = 1};
    drawing->pixels = (const uint32_t *)cairo_image_surface_get_data(image);
    cairo_surface_destroy(image);
}

void drawing_clear(Drawing *drawing)
{
    ws_frame_clear(&drawing->canvas.frame);
    cairo_destroy(drawing->canvas.cr);
}

WsScene scene_of(const WsSolution *solution)
{
    WsScene scene = {.solution = solution};

    ws_settings_reset(ws_view_settings_table, &scene.view);
    return scene;
}

void draw(Drawing *drawing, WsView view, const WsScene *scene, WsBox box, const WsZoom *zooms)
{
    drawing_init(drawing);
    drawing->canvas.zooms = zooms;
    ws_figure_draw(&drawing->canvas, view, scene, box);
    g_assert_cmpint(cairo_status(drawing->canvas.cr), ==, CAIRO_STATUS_SUCCESS);
    cairo_surface_flush(cairo_get_target(drawing->canvas.cr));
}

uint32_t pixel_at(const Drawing *drawing, WsSpot spot)
{
    g_assert_true(ws_box_contains(ws_box_inset(WHOLE, 0, 1, 1, 0), spot));
    return drawing->pixels[(int)spot.y * WIDTH + (int)spot.x];
}

int warmth_at(const Drawing *drawing, WsSpot spot)
{
    const uint32_t pixel = pixel_at(drawing, spot);

    return (int)(pixel >> 16 & 255) - (int)(pixel & 255);
}

int count_pixels(const Drawing *drawing, uint32_t color)
{
    int count = 0;

    for (int i = 0; i < WIDTH * HEIGHT; i++)
        count += drawing->pixels[i] == color;
    return count;
}

char *read_at(const Drawing *drawing, const WsScene *scene, WsSpot spot)
{
    const WsPick pick = ws_pick(&drawing->canvas.frame, scene, spot);

    return ws_pick_describe(&pick, scene);
}
