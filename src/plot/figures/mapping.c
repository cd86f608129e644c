/* The idea itself: the even grid in (τ, σ) beside its image in (t, x), with one cell lit in both.
 */
#include "base/i18n.h"
#include "plot/drawing/text.h"
#include "plot/parts/marks.h"
#include "plot/parts/membrane.h"
#include "plot/parts/readout.h"
#include "plot/parts/scales.h"
#include "plot/parts/sheet.h"

#define CELL_EMS 1.7
#define MOST_CELLS 24
#define LINE_POINTS 160
#define GAP_EMS 2.0

/* The cells that are drawn. Where the grid's own are too small to point at, each holds several. */
typedef struct {
    const WsSolution *solution;
    int columns, rows;
} Lattice;

/* A place on a lattice, or the cell above it and to its right. */
typedef struct {
    double column, row;
} Place;

static int count_cells(const WsCanvas *canvas, double length, int points)
{
    return MIN((int)CLAMP(length / (CELL_EMS * canvas->theme->em), 8, MOST_CELLS), points - 1);
}

static double grid_row(const Lattice *lattice, double row)
{
    return row * (ws_solution_rows(lattice->solution) - 1) / lattice->rows;
}

static double grid_column(const Lattice *lattice, double column)
{
    return column * (ws_solution_columns(lattice->solution) - 1) / lattice->columns;
}

/* A failed run ends before the lattice does. */
static double last_row(const Lattice *lattice)
{
    return (ws_shown_rows(lattice->solution) - 1) / grid_row(lattice, 1);
}

static double value_at(const Lattice *lattice, WsField field, Place place)
{
    const WsSolution *solution = lattice->solution;
    const double row = fmin(grid_row(lattice, place.row), ws_shown_rows(solution) - 1),
                 column = grid_column(lattice, place.column);
    const int left = MIN((int)column, ws_solution_columns(solution) - 2);
    const double value = ws_value_between(solution, field, row, left);

    return value + (column - left) * (ws_value_between(solution, field, row, left + 1) - value);
}

static WsSpot spot_at(const WsPanel *panel, const Lattice *lattice, Place place)
{
    const WsParameters *parameters = &lattice->solution->parameters;
    const double tau = parameters->tau_end * fmin(place.row, last_row(lattice)) / lattice->rows;

    if (panel->plane == WS_PLANE_GRID)
        return ws_panel_spot(panel, place.column / lattice->columns, tau);
    return ws_panel_spot(panel, value_at(lattice, WS_FIELD_X, place),
                         parameters->t_dot * tau +
                             panel->magnification * value_at(lattice, WS_FIELD_DEFORMATION, place));
}

static void trace(WsPen *pen, const WsPanel *panel, const Lattice *lattice, Place from, Place to)
{
    const double part =
        fabs(to.column - from.column) / lattice->columns + fabs(to.row - from.row) / lattice->rows;
    const int steps = panel->plane == WS_PLANE_GRID ? 1 : (int)(part * LINE_POINTS) + 1;

    for (int k = 0; k <= steps; k++)
        ws_pen_to(pen,
                  spot_at(panel, lattice,
                          (Place){.column = from.column + (to.column - from.column) * k / steps,
                                  .row = from.row + (to.row - from.row) * k / steps}));
}

static void trace_block(const WsCanvas *canvas, const WsPanel *panel, const Lattice *lattice,
                        Place from, Place to)
{
    const Place corners[] = {from, {to.column, from.row}, to, {from.column, to.row}, from};
    WsPen pen = ws_pen(canvas);

    cairo_new_path(canvas->cr);
    for (int i = 0; i < 4; i++)
        trace(&pen, panel, lattice, corners[i], corners[i + 1]);
    cairo_close_path(canvas->cr);
}

static Place moved(Place place, double columns, double rows)
{
    return (Place){.column = place.column + columns, .row = place.row + rows};
}

static bool find_pointed(const WsCanvas *canvas, const Lattice *lattice, Place *cell)
{
    const WsSpot spot = canvas->pointer ? *canvas->pointer : WS_NO_SPOT;
    const WsPanel *panel = ws_frame_panel_at(&canvas->frame, spot);
    const WsPick near = panel ? ws_nearest_point(panel, lattice->solution, spot) : WS_NO_PICK;
    bool found = false;

    for (int k = 0; near.solution && !found && k < 9; k++) {
        const int across = k % 3 - 1, up = k / 3 - 1;
        *cell = (Place){.column = floor(near.column / grid_column(lattice, 1)) + across,
                        .row = floor(near.row / grid_row(lattice, 1)) + up};
        if (cell->column < 0 || cell->column >= lattice->columns || cell->row < 0 ||
            cell->row >= last_row(lattice))
            continue;
        trace_block(canvas, panel, lattice, *cell, moved(*cell, 1, 1));
        found = cairo_in_fill(canvas->cr, spot.x, spot.y);
    }
    cairo_new_path(canvas->cr);
    return found;
}

/* Where the wave is steepest at the time cursor or, at the very start, a little later. */
static Place find_telling(const WsScene *scene, const Lattice *lattice)
{
    const double part = scene->view.cursor > 0 ? scene->view.cursor : 0.2;
    Place cell = {.row = fmax(fmin(floor(part * lattice->rows), ceil(last_row(lattice)) - 1), 0)};
    double steepest = 0;

    for (int column = 0; column < lattice->columns; column++) {
        const Place left = {.column = column, .row = cell.row + 0.5};
        const double rise = fabs(value_at(lattice, WS_FIELD_PHI, moved(left, 1, 0)) -
                                 value_at(lattice, WS_FIELD_PHI, left));
        if (rise > 1.001 * steepest) {
            steepest = rise;
            cell.column = column;
        }
    }
    return cell;
}

static void fill_panel(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene,
                       const Lattice *lattice, Place lit)
{
    const WsTheme *theme = canvas->theme;
    const WsColorScale colors = ws_cut_colors(scene, WS_FIELD_PHI);
    const WsSheetRequest request = {.solution = scene->solution,
                                    .field = WS_FIELD_PHI,
                                    .axis = colors.axis,
                                    .spacing = ws_fine_spacing(canvas)};
    const Place end = {.column = lattice->columns, .row = lattice->rows};

    ws_draw_field(canvas, panel, &request, colors.map);
    ws_clip(canvas, panel->box);
    ws_fill_box(canvas, panel->box, ws_faded(theme->paper, 0.25));
    for (int k = 0; k <= lattice->columns + lattice->rows + 1; k++) {
        const int row = k - lattice->columns - 1;
        WsPen pen = ws_pen(canvas);
        trace(&pen, panel, lattice, row < 0 ? (Place){k, 0} : (Place){0, row},
              row < 0 ? (Place){k, end.row} : (Place){end.column, row});
        ws_stroke(canvas, ws_faded(theme->ink, 0.6), 0.55 * theme->line);
    }
    ws_draw_failure(canvas, panel, scene->solution);
    for (int upright = 0; upright < 2; upright++) {
        trace_block(canvas, panel, lattice, upright ? (Place){lit.column, 0} : (Place){0, lit.row},
                    upright ? (Place){lit.column + 1, end.row} : (Place){end.column, lit.row + 1});
        ws_set_color(canvas, ws_faded(theme->cursor, 0.22));
        cairo_fill(canvas->cr);
    }
    trace_block(canvas, panel, lattice, lit, moved(lit, 1, 1));
    ws_set_color(canvas, theme->cursor);
    cairo_fill_preserve(canvas->cr);
    ws_stroke(canvas, theme->ink, 1.2 * theme->line);
    cairo_restore(canvas->cr);
}

static void draw_arrow(const WsCanvas *canvas, WsSpot middle, bool down)
{
    static const WsSpot outline[] = {{-0.7, -0.2}, {0, -0.2}, {0, -0.55}, {0.7, 0},
                                     {0, 0.55},    {0, 0.2},  {-0.7, 0.2}};
    const double em = canvas->theme->em;

    for (const WsSpot *point = outline; point < outline + G_N_ELEMENTS(outline); point++)
        cairo_line_to(canvas->cr, middle.x + em * (down ? point->y : point->x),
                      middle.y + em * (down ? point->x : point->y));
    ws_set_color(canvas, canvas->theme->muted);
    cairo_fill(canvas->cr);
}

static WsNumberText measure(const Lattice *lattice, WsField field, Place from, Place to)
{
    return ws_number_label(value_at(lattice, field, to) - value_at(lattice, field, from), 4);
}

/* At true scale, through the middle of the cell. */
static void write_sizes(const WsCanvas *canvas, const Lattice *lattice, Place lit,
                        const WsBox lines[2])
{
    g_autofree char *even = g_strdup_printf(
        "Δτ = %s   Δσ = %s",
        ws_number_label(lattice->solution->parameters.tau_end / lattice->rows, 3).text,
        ws_number_label(1.0 / lattice->columns, 3).text);
    g_autofree char *mapped =
        g_strdup_printf("Δt = %s   Δx = %s",
                        measure(lattice, WS_FIELD_T, moved(lit, 0.5, 0), moved(lit, 0.5, 1)).text,
                        measure(lattice, WS_FIELD_X, moved(lit, 0, 0.5), moved(lit, 1, 0.5)).text);

    for (int i = 0; i < 2; i++) {
        const WsBox panel = canvas->frame.panels[i].box;
        const WsTextStyle style = {
            .color = canvas->theme->ink, .size = 0.92, .anchor = {0.5, 1}, .width = lines[i].width};
        ws_text_tag(canvas, i ? mapped : even,
                    (WsSpot){panel.x + 0.5 * panel.width, ws_box_bottom(lines[i])}, style,
                    ws_faded(canvas->theme->cursor, 0.25), lines[i]);
    }
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const double em = canvas->theme->em, magnification = ws_mesh_magnification(scene);
    g_autofree char *note =
        magnification == 1
            ? g_strdup(_("true scale"))
            : g_strdup_printf(_("deformation × %s"), ws_number_label(magnification, 3).text);
    WsHeading heading =
        ws_cut_heading(canvas, scene, _("Even grid (τ, σ) and its image (t, x)"), note);

    heading.story = _(
        "The solver works on the even grid. The maps say when and where each of its cells lies. Point at a cell to find it on the other side.");
    box = ws_heading_draw(canvas, &heading, box);

    const bool stacked = box.height > 1.15 * box.width;
    WsBox halves[2];
    for (int i = 0; i < 2; i++) {
        g_auto(WsChart) chart = {
            .x = {.range = {0, 1}, .label = i ? "x" : "σ"},
            .y = i ? ws_scene_time_axis(scene, magnification) : ws_scene_tau_axis(scene),
            .plane = i ? WS_PLANE_SPACETIME : WS_PLANE_GRID,
            .magnification = magnification,
        };
        halves[i] = ws_box_cell(box, stacked ? 1 : 2, stacked ? 2 : 1, i, GAP_EMS * em);
        ws_chart_lay_out(canvas, &chart, ws_box_inset(halves[i], 0, 0, 1.6 * em, 0));
    }

    const WsBox even = canvas->frame.panels[0].box;
    const Lattice lattice = {
        .solution = scene->solution,
        .columns = count_cells(canvas, even.width, ws_solution_columns(scene->solution)),
        .rows = count_cells(canvas, even.height, ws_solution_rows(scene->solution))};
    Place lit;
    if (!find_pointed(canvas, &lattice, &lit))
        lit = find_telling(scene, &lattice);
    for (int i = 0; i < 2; i++)
        fill_panel(canvas, &canvas->frame.panels[i], scene, &lattice, lit);
    write_sizes(canvas, &lattice, lit, halves);
    draw_arrow(canvas,
               stacked ? (WsSpot){even.x + 0.5 * even.width, halves[1].y - 0.5 * GAP_EMS * em}
                       : (WsSpot){halves[1].x - 0.55 * GAP_EMS * em, even.y + 0.5 * even.height},
               stacked);
}

static void describe(GString *text, const WsScene *scene)
{
    g_string_append_printf(text, "%s ",
                           _("The cells of the even grid have other sizes in space-time."));
    ws_tell_field(text, scene, WS_FIELD_CELL);
}

const WsPainter ws_mapping_painter = {.draw = draw,
                                      .describe = describe,
                                      WS_OPTIONS("magnification", "cut"),
                                      .follows_pointer = true};
