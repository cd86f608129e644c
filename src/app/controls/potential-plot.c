#include "app/controls/potential-plot.h"

#include "base/i18n.h"
#include "plot/drawing/text.h"
#include "solver/formulas.h"

#define MARGIN 10.0
#define FAR_OFF 1e4 /* Cairo’s coordinates wrap round not far beyond */
#define SMALL_TYPE 0.85
/* The plot shows at least this much to each side of zero: both floors of the double well. */
#define LEAST_REACH 1.4

enum {
    POINTS = 241,
    MOST_VISITS = 100000, /* points of a run that are looked at */
};

typedef struct {
    WsSession *session;
    GtkWidget *area;
    WsParameters drawn;   /* what the picture is of */
    WsSolution *solution; /* or NULL */
    WsRange visited;      /* WS_NO_RANGE without a run */
} Plot;

/* Whole slices, the first and the last among them. */
static WsRange find_visited(const WsSolution *solution)
{
    const int rows = solution ? MIN(solution->n_computed, solution->verdict.n_valid) : 0;
    const int points = solution ? solution->problem->points : 1;
    const int taken = MIN(rows, MAX(2, MOST_VISITS / points));
    WsRange visited = WS_NO_RANGE;

    for (int i = 0; i < taken; i++) {
        const int row = (int)((gint64)i * (rows - 1) / MAX(taken - 1, 1));
        for (int column = 0; column < points; column++)
            visited = ws_range_with(visited,
                                    ws_solution_value(solution, WS_FIELD_PHI, true, row, column));
    }
    return visited;
}

static bool has_visits(const Plot *plot)
{
    return plot->visited.from <= plot->visited.to;
}

static WsRange choose_across(const Plot *plot)
{
    const WsRange least = {-LEAST_REACH, LEAST_REACH};
    const double spare = 0.18 * (plot->visited.to - plot->visited.from);

    return has_visits(plot) ? ws_range_union(least, (WsRange){plot->visited.from - spare,
                                                              plot->visited.to + spare})
                            : least;
}

/* Steep flanks that the wave never climbs would flatten the rest, and are cut off. */
static WsRange choose_heights(const Plot *plot, const double *phi, const double *u)
{
    const WsRange near = ws_range_union(plot->visited, (WsRange){-1, 1});
    WsRange all = {0, 0}, inner = {0, 0};

    for (int i = 0; i < POINTS; i++) {
        if (!isfinite(u[i]))
            continue;
        all = ws_range_with(all, u[i]);
        if (phi[i] >= near.from && phi[i] <= near.to)
            inner = ws_range_with(inner, u[i]);
    }

    const double room = inner.to > inner.from ? 0.3 * (inner.to - inner.from) : INFINITY;
    return (WsRange){fmax(all.from, inner.from - room), fmin(all.to, inner.to + room)};
}

/* It breaks off where U has no value. */
static void curve_path(cairo_t *cr, const WsPanel *panel, const double *phi, const double *u)
{
    cairo_new_path(cr);
    for (int i = 0; i < POINTS; i++) {
        const WsSpot spot = ws_panel_spot(panel, phi[i], u[i]);
        if (isfinite(spot.y))
            cairo_line_to(cr, spot.x, CLAMP(spot.y, -FAR_OFF, FAR_OFF));
        else
            cairo_new_sub_path(cr);
    }
}

static void mark_visited(const Plot *plot, const WsCanvas *canvas, const WsPanel *panel, WsBox band)
{
    const WsTextStyle style = {
        .color = canvas->theme->muted, .size = SMALL_TYPE, .anchor = {0.5, 0}};
    const double foot = ws_box_bottom(panel->box) + 3;

    ws_fill_box(canvas, band, ws_faded(canvas->theme->hue[0], 0.16));
    for (int end = 0; end < 2 && (end == 0 || band.width > 0); end++) {
        const double value = round(100 * (end ? plot->visited.to : plot->visited.from)) / 100;
        WsTextStyle placed = style;
        /* Close ends turn their numbers outward. */
        if (band.width > 0 && band.width < 3 * canvas->theme->em)
            placed.anchor.x = end ? -0.1 : 1.1;
        ws_text(canvas, ws_number_label(value + 0.0, 3).text,
                (WsSpot){band.x + end * band.width, foot}, placed);
    }
}

static void label_axes(const WsCanvas *canvas, const WsPanel *panel)
{
    const WsRange heights = panel->y.range;
    const WsBox box = panel->box;
    g_autofree char *span =
        g_strdup_printf(_("U from %s to %s"), ws_number_label(heights.from, 3).text,
                        ws_number_label(heights.to, 3).text);
    WsTextStyle style = {.color = canvas->theme->muted, .size = SMALL_TYPE, .anchor = {0, 1}};

    ws_text(canvas, span, (WsSpot){box.x, box.y - 3}, style);
    style.anchor = (WsSpot){1, 0};
    ws_text(canvas, "φ", (WsSpot){box.x + box.width, ws_box_bottom(box) + 3}, style);
    style.anchor = (WsSpot){1, 1};
    style.color = canvas->theme->hue[0];
    ws_text(canvas, _("Visited by the wave"), (WsSpot){box.x + box.width, box.y - 3}, style);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, void *state)
{
    const Plot *plot = state;
    const WsTheme theme = ws_widget_theme(GTK_WIDGET(area));
    const WsCanvas canvas = {
        .cr = cr, .theme = &theme, .pixels = ws_widget_scale(GTK_WIDGET(area))};
    const WsFormula *potential = ws_parameters_potential(&plot->drawn);
    const WsSliders sliders = ws_parameters_sliders(&plot->drawn);
    g_autoptr(WsProgram) program = ws_program_new(&potential, 1, &sliders);
    const WsRange across = choose_across(plot);
    double phi[POINTS], u[POINTS];

    for (int i = 0; i < POINTS; i++)
        phi[i] = across.from + (across.to - across.from) * i / (POINTS - 1);
    ws_program_run(program, phi, NULL, POINTS, (double *[]){u});
    const WsRange heights = choose_heights(plot, phi, u);

    const double line = 1.7 * SMALL_TYPE * theme.em + 3;
    WsPanel panel = {.box = ws_box_inset((WsBox){0, 0, width, height}, line, MARGIN, line, MARGIN),
                     .x = {.range = across},
                     .y = {.range = heights}};
    label_axes(&canvas, &panel);
    if (heights.from == heights.to)
        panel.y.range.to = 1;
    ws_rule(&canvas, ws_panel_spot(&panel, across.from, 0), ws_panel_spot(&panel, across.to, 0),
            theme.rule);
    ws_clip(&canvas, ws_box_inset(panel.box, -2, 0, -2, 0));
    curve_path(cr, &panel, phi, u);
    ws_stroke(&canvas, theme.muted, 0.8 * theme.line);
    cairo_restore(cr);
    if (!has_visits(plot))
        return;

    const double left = ws_panel_spot(&panel, plot->visited.from, 0).x;
    const WsBox band = {left, panel.box.y, ws_panel_spot(&panel, plot->visited.to, 0).x - left,
                        panel.box.height};
    mark_visited(plot, &canvas, &panel, band);
    ws_clip(&canvas, ws_box_inset(band, -2, 0, -2, 0));
    curve_path(cr, &panel, phi, u);
    ws_stroke(&canvas, theme.hue[0], 1.4 * theme.line);
    cairo_restore(cr);
}

static void forget(Plot *plot)
{
    ws_parameters_clear(&plot->drawn);
    g_clear_pointer(&plot->solution, ws_solution_unref);
}

static void describe(const Plot *plot)
{
    g_autofree char *text = has_visits(plot)
                                ? g_strdup_printf(_("The wave visits φ from %s to %s."),
                                                  ws_number_label(plot->visited.from, 3).text,
                                                  ws_number_label(plot->visited.to, 3).text)
                                : g_strdup("");

    gtk_accessible_update_property(GTK_ACCESSIBLE(plot->area), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   text, -1);
}

/* Folded away, it does no work. */
static void update(void *state)
{
    Plot *plot = state;
    const WsParameters *parameters = &ws_session_document(plot->session)->parameters;
    const WsSolution *solution =
        ws_session_is_outdated(plot->session) ? NULL : ws_session_scene(plot->session).solution;

    gtk_widget_set_visible(plot->area, parameters->potential || parameters->mass != 0 ||
                                           parameters->quartic != 0);
    if (!gtk_widget_get_mapped(plot->area)) {
        forget(plot);
        ws_parameters_init(&plot->drawn);
        return;
    }
    if (solution == plot->solution && ws_parameters_equal(parameters, &plot->drawn))
        return;
    if (solution != plot->solution || !solution)
        plot->visited = find_visited(solution);
    forget(plot);
    plot->drawn = ws_parameters_copy(parameters);
    plot->solution = solution ? ws_solution_ref(solution) : NULL;
    describe(plot);
    gtk_widget_queue_draw(plot->area);
}

GtkWidget *ws_potential_plot_new(WsSession *session)
{
    GtkWidget *area = g_object_new(GTK_TYPE_DRAWING_AREA, "accessible-role",
                                   GTK_ACCESSIBLE_ROLE_IMG, "content-height", 104, NULL);
    Plot *plot = g_new(Plot, 1);

    *plot = (Plot){.session = session, .area = area, .visited = WS_NO_RANGE};
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(area), draw, plot, NULL);
    gtk_widget_add_css_class(area, "shape-editor");
    ws_widget_name(area, _("Plot of the potential"), NULL);
    g_signal_connect_data(area, "map", G_CALLBACK(update), plot, NULL,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    g_signal_connect_swapped(area, "destroy", G_CALLBACK(forget), plot);
    ws_follow(area, session, update, plot);
    return area;
}
