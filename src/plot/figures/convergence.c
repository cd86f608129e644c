/* The three errors against the spacing, with their fitted powers. */
#include "base/i18n.h"
#include "plot/figures/painter.h"
#include "plot/parts/marks.h"

/* A floor that is farther below the errors would only squeeze them. */
#define FLOOR_IN_SIGHT 100

static const struct {
    const char *title, *symbol;
} errors[WS_N_ERRORS] = {
    {N_("Error of t"), "ε_t"},
    {N_("Error of φ"), "ε_φ"},
    {N_("From the ordinary wave"), "ε_wave"},
};

static double fitted_rate(const WsConvergenceSeries *series, int kind)
{
    return kind == WS_ERROR_IN_WAVE ? series->rate_above_floor : series->rate[kind];
}

/* A least-squares line passes through the mean of its points. */
static void add_fit(WsSeries *line, const WsConvergenceSeries *series, int levels, int kind)
{
    WsRange spacings = WS_NO_RANGE;
    WsSpot sum = {0, 0};
    int count = 0;

    for (const WsStudyRun *run = series->levels; run < series->levels + levels; run++)
        if (ws_study_run_is_trusted(run) && run->error[kind].judged && !run->error[kind].at_floor) {
            sum = (WsSpot){sum.x + log(run->spacing), sum.y + log(run->error[kind].value)};
            spacings = ws_range_with(spacings, run->spacing);
            count++;
        }
    for (int end = 0; count > 1 && end < 2; end++) {
        const double x = end ? spacings.to : spacings.from;
        ws_series_add(line, x,
                      exp(sum.y / count + fitted_rate(series, kind) * (log(x) - sum.x / count)));
    }
}

static void add_floor(const WsCanvas *canvas, WsChart *chart, const WsStudy *study)
{
    const double floor = study->convergence.wave_floor;
    const WsStudyRun *levels = study->convergence.series->levels;
    g_autofree char *label = g_strdup_printf(_("floor: %s"), ws_number_label(floor, 2).text);
    WsSeries *line = ws_chart_add(
        chart, label, (WsSeries){.color = canvas->theme->muted, .weight = 0.85, .dashed = true});
    bool near = false;

    for (int i = 0; i < study->convergence.n_series; i++)
        for (int level = 0; level < study->settings.levels; level++)
            near |= study->convergence.series[i].levels[level].error[WS_ERROR_IN_WAVE].value <
                    FLOOR_IN_SIGHT * floor;
    for (int level = 0; near && level < study->settings.levels; level++)
        if (levels[level].state == WS_RUN_SOLVED)
            ws_series_add(line, levels[level].spacing, floor);
}

static void draw_error(WsCanvas *canvas, const WsStudy *study, int kind, WsBox box)
{
    static const WsMark marks[WS_N_ORDERS] = {WS_MARK_DOT, WS_MARK_SQUARE, WS_MARK_DIAMOND};
    const WsTheme *theme = canvas->theme;
    const WsConvergence *result = &study->convergence;
    g_autofree char *note = g_strdup_printf(_("reference good to %s"),
                                            ws_number_label(result->reference_error[kind], 1).text);
    g_auto(WsChart) chart = {
        {_(errors[kind].title), .note = note, .stacked = true},
        .x = {WS_NO_RANGE, _("spacing √(Δτ² + Δσ²)"), .logarithmic = true},
        .y = {WS_NO_RANGE, errors[kind].symbol, .logarithmic = true},
    };
    WsSeries *judged[WS_N_ORDERS] = {NULL};

    for (int i = 0; i < result->n_series; i++) {
        const WsConvergenceSeries *series = &result->series[i];
        const int style = series->order / 2 - 1;
        const double rate = fitted_rate(series, kind);
        g_autofree char *label = isfinite(rate)
                                     ? g_strdup_printf(_("order %d: rate %s"), series->order,
                                                       ws_number_fixed(rate, 2).text)
                                     : g_strdup_printf(_("order %d"), series->order);
        judged[i] = ws_chart_add(&chart, label,
                                 (WsSeries){.color = theme->hue[style], .mark = marks[style]});
    }
    WsSeries *doubtful = ws_chart_add(&chart, _("cannot be judged"),
                                      (WsSeries){.color = theme->muted, .mark = WS_MARK_RING});
    WsSeries *failed =
        ws_chart_add(&chart, _("failed"),
                     (WsSeries){.color = theme->danger, .mark = WS_MARK_CROSS, .at_top = true});

    for (int i = 0; i < result->n_series; i++) {
        for (int level = 0; level < study->settings.levels; level++) {
            const WsStudyRun *run = &result->series[i].levels[level];
            if (run->state == WS_RUN_SOLVED)
                ws_series_add(!ws_study_run_is_trusted(run) ? failed
                              : run->error[kind].judged     ? judged[i]
                                                            : doubtful,
                              run->spacing, run->error[kind].value);
        }
        add_fit(ws_chart_add(&chart, NULL,
                             (WsSeries){.color = ws_faded(judged[i]->color, 0.7), .weight = 0.85}),
                &result->series[i], study->settings.levels, kind);
    }
    if (kind == WS_ERROR_IN_WAVE)
        add_floor(canvas, &chart, study);
    ws_chart_draw_fitted(canvas, &chart, box);
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsHeading heading = ws_study_heading(
        canvas, scene->study, _("Convergence"),
        _("Each level halves the spacing. The first two errors are against the continuum limit of the method, and the third against the ordinary wave equation, which differs from it by about 1/T. Levels near that floor are left out of the fit."));
    const double em = canvas->theme->em;

    box = ws_box_inset(ws_heading_draw(canvas, &heading, box), 0.6 * em, 0, 0, 0);
    const int columns = box.width > box.height ? WS_N_ERRORS : 1;
    for (int kind = 0; kind < WS_N_ERRORS; kind++)
        draw_error(canvas, scene->study, kind,
                   ws_box_cell(box, columns, WS_N_ERRORS / columns, kind, 1.4 * em));
}

static void describe(GString *text, const WsScene *scene)
{
    const WsConvergence *result = &scene->study->convergence;

    for (const WsConvergenceSeries *series = result->series;
         series < result->series + result->n_series; series++) {
        g_string_append(text, text->len ? " " : "");
        g_string_append_printf(text,
                               _("At order %d, the errors of t and φ fall at the rates %s and %s."),
                               series->order, ws_number_fixed(series->rate[WS_ERROR_IN_T], 2).text,
                               ws_number_fixed(series->rate[WS_ERROR_IN_PHI], 2).text);
    }
}

const WsPainter ws_convergence_painter = {.draw = draw, .describe = describe};
