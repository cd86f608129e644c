#include "plot/parts/map.h"

#include "plot/parts/marks.h"
#include "plot/parts/membrane.h"
#include "plot/parts/scales.h"
#include "plot/parts/sheet.h"

static void fill_panel(const WsCanvas *canvas, const WsChart *chart, const WsPanel *panel,
                       const WsScene *scene, const WsMap *map)
{
    const WsSheetRequest request = {ws_panel_run(panel, scene), map->field, scene->view.raw_slopes,
                                    chart->colors.axis, .spacing = ws_fine_spacing(canvas)};

    ws_draw_field(canvas, panel, &request, chart->colors.map);
    if (map->decorate) {
        ws_clip(canvas, panel->box);
        map->decorate(canvas, panel, scene);
        cairo_restore(canvas->cr);
    }
    ws_draw_marks(canvas, panel, scene, request.solution);
}

void ws_draw_map(WsCanvas *canvas, const WsScene *scene, WsBox box, const WsMap *map)
{
    const bool on_grid = map->plane == WS_PLANE_GRID;
    g_auto(WsChart) chart = {
        ws_cut_heading(canvas, scene, map->title, map->note),
        .x = {{0, 1}, .label = on_grid ? "σ" : "x"},
        .y = on_grid ? ws_scene_tau_axis(scene) : ws_scene_time_axis(scene, 1),
        .colors = ws_cut_colors(scene, map->field),
        .plane = map->plane,
        .magnification = 1,
    };

    ws_name_twins(&chart, scene);
    ws_chart_lay_out(canvas, &chart, box);
    for (int i = 0; i < ws_chart_count_panels(&chart); i++)
        fill_panel(canvas, &chart, &chart.panels[i], scene, map);
}
