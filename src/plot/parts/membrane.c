#include "plot/parts/membrane.h"

#include "plot/moment.h"
#include "plot/parts/cut.h"
#include "plot/parts/marks.h"
#include "plot/parts/probe-marks.h"
#include "plot/parts/readout.h"
#include "plot/parts/scales.h"

/* So many slices, and points a side, set the scales. The first slice, which has the sharpest peak,
 * gets more. */
#define SAMPLES 24
#define FINE_SAMPLES 100

static WsRange slice_range(const WsSolution *whole, WsField field, int row, double most)
{
    const int count = ws_solution_columns(whole);
    const WsComb lines = ws_comb_all(ws_solution_lines(whole), most),
                 columns = ws_comb_all(count, most);
    WsRange range = WS_NO_RANGE;

    for (int i = 0; i < lines.count; i++)
        for (int j = 0; j < columns.count; j++)
            range = ws_range_with(range, ws_solution_value(whole, field, false, row,
                                                           count * ws_comb_index(lines, i) +
                                                               ws_comb_index(columns, j)));
    return range;
}

static int compare_numbers(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

WsMembraneScale ws_membrane_scale(const WsScene *scene, WsField field)
{
    const WsSolution *runs[2];
    const double center = field == WS_FIELD_CELL;
    WsRange range = {center, center};
    double typical = 0, median = 0; /* of the slices' peaks; the first is their root mean square */

    for (int k = ws_scale_runs(scene, runs) - 1; k >= 0; k--) {
        const WsComb rows = ws_comb_all(ws_shown_rows(runs[k]), SAMPLES);
        double peaks[SAMPLES + 2], norm = 0;
        for (int i = 0; i < rows.count; i++) {
            const WsRange slice = slice_range(ws_whole(runs[k]), field, ws_comb_index(rows, i),
                                              i ? SAMPLES : FINE_SAMPLES);
            range = ws_range_union(range, slice);
            peaks[i] = fmax(slice.to, -slice.from);
            norm = hypot(norm, peaks[i]);
        }
        qsort(peaks, rows.count, sizeof *peaks, compare_numbers);
        typical = fmax(typical, norm / sqrt(rows.count));
        median = fmax(median, peaks[rows.count / 2]);
    }

    WsColorScale colors = {.axis = {.range = {-typical, typical}, .label = ws_field_symbol(field)},
                           .map = field == WS_FIELD_PHI ? WS_MAP_WAVE : WS_MAP_MESH,
                           .open = typical < 0.99 * fmax(range.to, -range.from)};
    if (field == WS_FIELD_CELL)
        colors = ws_ratio_colors(field, center, range);
    else if (field == WS_FIELD_PHI && ws_scene_has_plateaus(scene))
        colors = ws_plateau_colors(scene, fmax(median, 0.5 * typical), range);
    colors.open |= scene->lock.solution != NULL;
    ws_axis_pad(&colors.axis, 0);
    return (WsMembraneScale){.range = range, .colors = colors};
}

WsField ws_membrane_color(const WsScene *scene)
{
    return scene->view.drum_color == WS_FIELD_CELL && !ws_scene_moves_in_space(scene)
               ? WS_FIELD_STEP
               : scene->view.drum_color;
}

WsColorScale ws_cut_colors(const WsScene *scene, WsField field)
{
    return ws_is_membrane(scene->solution) && field == WS_FIELD_PHI
               ? ws_membrane_scale(scene, field).colors
               : ws_scene_colors(scene, field);
}

int ws_membrane_row(const WsScene *scene, const WsSolution *solution)
{
    const double row = ws_moment_row(ws_scene_moment(scene), solution, 0);

    return isnan(row) ? -1 : (int)lround(row);
}

char *ws_membrane_time(const WsScene *scene)
{
    return g_strdup_printf("t ≈ %s", ws_number_fixed(ws_scene_moment(scene).t, 3).text);
}

static int shown_row(const WsScene *scene)
{
    const int row = ws_membrane_row(scene, scene->solution);

    return row < 0 ? ws_scene_cursor_row(scene) : row;
}

void ws_tell_membrane(GString *text, const WsScene *scene, WsField field)
{
    g_autofree char *when = ws_describe_moment(scene);

    g_string_append_printf(text, "%s: ", when);
    ws_tell_range(
        text, ws_field_symbol(field),
        slice_range(ws_whole(scene->solution), field, shown_row(scene), 3 * FINE_SAMPLES));
}

typedef struct {
    const WsSolution *whole;
    int row;
    WsField height, color;
    bool raw;
} Slice;

static WsSolidPoint find_point(const void *source, int line, int column)
{
    const Slice *slice = source;
    const int point = line * ws_solution_columns(slice->whole) + column;
    const double height = ws_solution_value(slice->whole, slice->height, false, slice->row, point);

    return (WsSolidPoint){
        {ws_solution_value(slice->whole, WS_FIELD_X, false, slice->row, point),
         ws_solution_value(slice->whole, WS_FIELD_Y, false, slice->row, point), height},
        slice->color == slice->height
            ? height
            : ws_solution_value(slice->whole, slice->color, slice->raw, slice->row, point)};
}

void ws_draw_membrane(WsCanvas *canvas, const WsScene *scene, WsBox box, const char *title,
                      WsField height, WsField color)
{
    const Slice slice = {ws_whole(scene->solution), shown_row(scene), height, color,
                         scene->view.raw_slopes};
    const WsMembraneScale scale = ws_membrane_scale(scene, height);
    const int count = ws_solution_columns(slice.whole);
    g_autofree char *note = ws_membrane_time(scene);
    WsSolid solid = {ws_run_heading(canvas, scene, scene->solution, title, note),
                     {{{0, 1}, .label = "x"},
                      {{0, 1}, .label = "y"},
                      height == WS_FIELD_PHI
                          ? ws_wave_axis(scene, scale.range)
                          : (WsAxis){scale.range, .label = ws_field_symbol(height)}},
                     color == height ? scale.colors : ws_membrane_scale(scene, color).colors,
                     .rows = count,
                     .columns = count,
                     .bold_lines = ws_moves_in_space(slice.whole),
                     .find_point = find_point,
                     .source = &slice};

    if (color != height)
        solid.bar = color == WS_FIELD_STEP ? ws_step_in_percent(solid.colors) : solid.colors;
    ws_axis_pad(&solid.axes[2], 0.02);
    ws_solid_draw(canvas, &scene->view, box, &solid);
}

static void draw_cut(const WsCanvas *canvas, const WsSolution *cut, int row)
{
    const WsComb columns = ws_comb_all(ws_solution_columns(cut), 2 * FINE_SAMPLES);
    g_autofree WsSpot *places = g_new0(WsSpot, columns.count);

    for (int j = 0; j < columns.count; j++)
        places[j] = (WsSpot){ws_comb_index(columns, j),
                             ws_solution_cut_line(cut, row, ws_comb_index(columns, j))};
    ws_solid_draw_curve(canvas, places, columns.count, NULL);
}

void ws_draw_membrane_marks(const WsCanvas *canvas, const WsScene *scene)
{
    const WsTheme *theme = canvas->theme;
    const WsSolution *solution = scene->solution;
    const WsVerdict *verdict = &solution->verdict;
    const int count = ws_solution_columns(solution);

    for (WsSide side = 0; side < WS_N_SIDES; side++)
        if (ws_side_traits(&solution->parameters, side).trades)
            ws_solid_draw_line(
                canvas, side >= WS_SIDE_BOTTOM, side % 2 ? count - 1 : 0, count,
                &theme->hue[ws_side_traits(&solution->parameters, side).drives ? 2 : 1]);
    draw_cut(canvas, solution, shown_row(scene));
    if (ws_status_is_failure(verdict->status) && verdict->failure_column >= 0 &&
        shown_row(scene) >= verdict->n_valid - 1)
        ws_mark(
            canvas, WS_MARK_CROSS,
            ws_solid_spot(&canvas->frame, (WsSpot){verdict->failure_column, verdict->failure_line}),
            0.45 * theme->em, theme->danger);
    WsProbe probe;
    for (int i = 0; ws_marked_probe(scene, i, &probe); i++) {
        const WsPlace place = ws_place_of(ws_whole(solution), shown_row(scene), probe);
        ws_draw_probe_badge(canvas, i,
                            ws_solid_spot(&canvas->frame, (WsSpot){place.column, place.line}));
    }
}

WsPick ws_pick_membrane(const WsFrame *frame, const WsPanel *panel G_GNUC_UNUSED,
                        const WsScene *scene, WsSpot spot)
{
    const int count = ws_solution_columns(scene->solution);
    WsPick pick = ws_pick_of(scene->solution, shown_row(scene), 0);

    return ws_solid_hit(frame, spot, count, count, &pick.line, &pick.column) ? pick : WS_NO_PICK;
}
