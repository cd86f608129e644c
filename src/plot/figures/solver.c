/* The solver's history: the gradient norm at each iteration. */
#include "base/i18n.h"
#include "plot/describe.h"
#include "plot/figures/painter.h"
#include "plot/parts/marks.h"

static void add_history(WsSeries *series, const WsSolution *solution, bool preconditioned)
{
    for (int i = 0; i <= solution->iterations; i++) {
        const double norm =
            preconditioned ? solution->history[i].step_norm : solution->history[i].gradient_norm;
        if (norm > 0)
            ws_series_add(series, i, norm);
    }
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsTheme *theme = canvas->theme;
    const WsSolution *solution = scene->iterate ? scene->iterate : scene->solution;
    g_autofree char *note = ws_describe_solver(solution);
    g_auto(WsChart) chart = {
        ws_run_heading(canvas, scene, solution, _("Gradient norm"),
                       ws_solver_label(solution->solver)),
        .x = {{0, 4}, _("iteration"), .whole = true},
        .y = {{1e-15, 1e-2}, _("norm"), .logarithmic = true},
    };

    if (solution->iterations == 0 && solution->solver != WS_SOLVER_MINIMIZER) {
        g_autofree char *text =
            isfinite(solution->gradient_norm)
                ? g_strdup_printf(
                      _("The march needs no iterations. The gradient norm at its answer is %s."),
                      ws_number_label(solution->gradient_norm, 2).text)
                : g_strdup(_("The run failed before any iteration."));
        ws_placeholder_draw(canvas, text, ws_heading_draw(canvas, &chart.heading, box));
        return;
    }

    chart.heading.remark = _("Two norms of one gradient. The solver lowers the second.");
    if (box.width > 30 * theme->em)
        chart.heading.note = note;
    add_history(ws_chart_add(&chart, _("plain"),
                             (WsSeries){.color = theme->ink, .weight = 1, .mark = WS_MARK_DOT}),
                solution, false);
    add_history(
        ws_chart_add(&chart, _("preconditioned"),
                     (WsSeries){.color = theme->hue[0], .weight = 1, .mark = WS_MARK_SQUARE}),
        solution, true);
    if (scene->pinned && scene->pinned->iterations > 0)
        add_history(ws_add_pinned(canvas, &chart, scene), scene->pinned, false);
    /* The iterates of a replay lead to its goal, and the axes wait for them there. */
    for (int preconditioned = 0; scene->goal && preconditioned <= 1; preconditioned++)
        add_history(ws_chart_add(&chart, NULL, (WsSeries){.weight = 0}), scene->goal,
                    preconditioned);
    ws_chart_draw_fitted(canvas, &chart, box);
}

static void describe(GString *text, const WsScene *scene)
{
    g_string_append_printf(text, _("The gradient norm went from %s to %s."),
                           ws_number_label(scene->solution->history[0].gradient_norm, 2).text,
                           ws_number_label(scene->solution->gradient_norm, 2).text);
}

const WsPainter ws_solver_painter = {.draw = draw, .describe = describe};
