/* Five measures of a run against the varied parameter, and the energy of a few runs. */
#include "base/i18n.h"
#include "plot/parts/marks.h"
#include "plot/parts/readout.h"
#include "solver/formulas.h"

#include <stddef.h>

static const struct {
    const char *title, *symbol;
    size_t offset;
    bool logarithmic;
} measures[] = {
    {N_("Noether charge"), "Q", offsetof(WsStudyRun, charge), false},
    {N_("Charge drift"), "ΔQ / Q", offsetof(WsStudyRun, drift), false},
    {N_("Deformation"), "max |t − ṫ₀τ|", offsetof(WsStudyRun, deformation), true},
    {N_("Largest tilt"), "max |t′|", offsetof(WsStudyRun, tilt), true},
    {N_("From the ordinary wave"), "ε_wave", offsetof(WsStudyRun, error[WS_ERROR_IN_WAVE].value),
     true},
    {N_("Peak on the last slice"), "φ", offsetof(WsStudyRun, last_peak), false},
    {N_("Charge left at the end"), "(Q − ṫ₀) / (Q₀ − ṫ₀)", offsetof(WsStudyRun, charge_left),
     false},
    {N_("Response"), "max |φ|", offsetof(WsStudyRun, response), false},
    {N_("Work of the wall"), "ΔQ", offsetof(WsStudyRun, work), false},
};

enum {
    CHARGE,
    DRIFT,
    DEFORMATION,
    TILT,
    WAVE_ERROR,
    LAST_PEAK,
    CHARGE_LEFT,
    RESPONSE,
    WORK
};

enum {
    N_SHOWN = 5,
    /* The kinds of point are the verdicts, and these. */
    REFUSED = WS_STATUS_ITERATE,
    DOUBTFUL,
    N_KINDS
};

static double value_of(const WsStudyRun *run, int measure)
{
    return *(const double *)((const char *)run + measures[measure].offset);
}

static void add_points(const WsCanvas *canvas, WsChart *chart, const WsStudy *study, int measure,
                       bool labeled)
{
    const WsTheme *theme = canvas->theme;
    const WsSweepRange *range = &study->settings.vary;

    for (int kind = 0; kind < N_KINDS; kind++) {
        const bool failed = kind > WS_STATUS_MARGINAL && kind != DOUBTFUL;
        const char *label = kind == REFUSED    ? _("Refused")
                            : kind == DOUBTFUL ? _("cannot be judged")
                                               : ws_status_label(kind);
        const WsColor color = failed                       ? theme->danger
                              : kind == DOUBTFUL           ? theme->muted
                              : kind == WS_STATUS_MARGINAL ? theme->hue[1]
                                                           : theme->hue[0];
        ws_chart_add(chart, labeled != (kind == DOUBTFUL) ? label : NULL,
                     (WsSeries){.color = color,
                                .mark = ws_status_mark(MIN(kind, REFUSED)),
                                .at_top = failed});
    }
    WsSeries *line = ws_chart_add(
        chart, NULL, (WsSeries){.color = ws_faded(theme->hue[0], 0.55), .weight = 0.8});

    for (int i = 0; i < range->count; i++) {
        const WsStudyRun *run = &study->sweep.runs[i];
        const double x = ws_sweep_range_value(range, i), y = value_of(run, measure);
        const bool doubtful = measure == WAVE_ERROR && ws_study_run_is_trusted(run) &&
                              !run->error[WS_ERROR_IN_WAVE].judged;
        if (run->state != WS_RUN_PENDING)
            ws_series_add(&chart->series[run->state == WS_RUN_REFUSED ? REFUSED
                                         : doubtful                   ? DOUBTFUL
                                                                      : (int)run->status],
                          x, y);
        ws_series_add(line, x, y);
    }
}

static void draw_measure(WsCanvas *canvas, const WsStudy *study, int measure, WsBox box)
{
    const WsSweepRange *range = &study->settings.vary;
    const double power = study->sweep.deformation_power;
    g_autofree char *note =
        measure == DEFORMATION && isfinite(power) && !ws_parameters_absorb(&study->parameters)
            ? g_strdup_printf(_("slope %s"), ws_number_fixed(power, 2).text)
            : NULL;
    g_auto(WsChart) chart = {
        {_(measures[measure].title), .note = note,
         .remark = measure == WAVE_ERROR
                       ? _("A mean over the run. The grid error is its worst point.")
                   : measure == RESPONSE ? _("The height of the wave in the last third of the run.")
                                         : NULL},
        .x = {ws_range_with((WsRange){range->from, range->from}, range->to),
              ws_setting_short_name(range->setting), range->logarithmic,
              range->setting->kind == WS_SETTING_INTEGER},
        .y = {WS_NO_RANGE, measures[measure].symbol,
              .logarithmic = measures[measure].logarithmic && range->logarithmic},
        .plane = WS_PLANE_SWEEP,
    };

    add_points(canvas, &chart, study, measure, false);
    if (measure != CHARGE && !chart.y.logarithmic)
        chart.y.range = (WsRange){0, 0};
    ws_chart_draw_fitted(canvas, &chart, box);
}

static void draw_energies(WsCanvas *canvas, const WsStudy *study, WsBox box)
{
    const WsSweepRange *range = &study->settings.vary;
    g_auto(WsChart) chart = {{.title = _("Conventional energy")},
                             .x = {{0, 0}, .label = "t"},
                             .y = {WS_NO_RANGE, .label = "E"}};

    for (int k = 0; k < WS_SWEEP_CURVES && study->sweep.curve_run[k] >= 0; k++) {
        const WsCurve *curve = &study->sweep.energy[k];
        const WsNumberText value =
            ws_number_label(ws_sweep_range_value(range, study->sweep.curve_run[k]), 3);
        g_autofree char *label =
            k == 0 ? g_strdup_printf("%s = %s", ws_setting_short_name(range->setting), value.text)
                   : g_strdup(value.text);
        WsSeries *series = ws_chart_add(
            &chart, label, (WsSeries){.color = canvas->theme->hue[k], .weight = 0.7 + 0.25 * k});
        for (int i = 0; i < curve->count; i++)
            ws_series_add(series, curve->t[i], curve->value[i]);
    }
    ws_chart_draw_fitted(canvas, &chart, box);
}

/* The response has the upper half to itself: against the frequency it is a resonance curve. */
static void draw_driven(WsCanvas *canvas, const WsStudy *study, WsBox box)
{
    static const int shown[] = {WORK, DRIFT, WAVE_ERROR};
    const double em = canvas->theme->em;
    const bool wide = box.width > box.height;
    const WsBox upper = ws_box_cell(box, 1, 2, 0, em), lower = ws_box_cell(box, 1, 2, 1, em);

    draw_measure(canvas, study, RESPONSE,
                 wide ? ws_box_part(upper, (WsBox){0, 0, 2.0 / 3, 1}, em) : upper);
    for (int i = 0; i < 3; i++)
        draw_measure(canvas, study, shown[i],
                     ws_box_cell(lower, wide ? 3 : 2, wide ? 1 : 2, i, em));
    draw_energies(canvas, study,
                  wide ? ws_box_cell(upper, 3, 1, 2, em) : ws_box_cell(lower, 2, 2, 3, em));
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    /* Between reflecting walls, and with one that absorbs. */
    static const int shown[2][N_SHOWN] = {{CHARGE, DRIFT, DEFORMATION, TILT, WAVE_ERROR},
                                          {LAST_PEAK, CHARGE_LEFT, DRIFT, DEFORMATION, WAVE_ERROR}};
    const WsStudy *study = scene->study;
    g_autofree char *title =
        g_strdup_printf(_("Sweep: %s"), _(study->settings.vary.setting->label));
    const WsHeading heading = ws_study_heading(canvas, study, title, NULL);
    const double em = canvas->theme->em;
    g_auto(WsChart) verdicts = {.n_series = 0};

    add_points(canvas, &verdicts, study, 0, true);
    box = ws_legend_draw(canvas, verdicts.series, verdicts.n_series,
                         ws_heading_draw(canvas, &heading, box));
    box = ws_box_inset(box, 0.6 * em, 0, 0, 0);

    if (ws_parameters_are_driven(&study->parameters)) {
        draw_driven(canvas, study, box);
        return;
    }

    const int columns = box.width > box.height ? 3 : 2;
    for (int i = 0; i < N_SHOWN; i++)
        draw_measure(canvas, study, shown[ws_parameters_absorb(&study->parameters)][i],
                     ws_box_cell(box, columns, 6 / columns, i, em));
    draw_energies(canvas, study, ws_box_cell(box, columns, 6 / columns, N_SHOWN, em));
}

static void describe(GString *text, const WsScene *scene)
{
    const WsParameters *parameters = &scene->study->parameters;
    const int measure = ws_parameters_are_driven(parameters) ? RESPONSE
                        : ws_parameters_absorb(parameters)   ? LAST_PEAK
                                                             : CHARGE;
    const WsStudyRun *runs = scene->study->sweep.runs;
    WsRange range = WS_NO_RANGE;

    for (int i = 0; i < scene->study->settings.vary.count; i++)
        range = ws_range_with(range, value_of(&runs[i], measure));
    if (range.from <= range.to)
        ws_tell_range(text, measure == LAST_PEAK ? _("The last peak") : measures[measure].symbol,
                      range);
}

static WsPick pick_run(const WsFrame *frame G_GNUC_UNUSED, const WsPanel *panel,
                       const WsScene *scene, WsSpot spot)
{
    const WsSweepRange *range = &scene->study->settings.vary;
    WsPick pick = WS_NO_PICK;
    double least = INFINITY;

    for (int i = 0; panel->plane == WS_PLANE_SWEEP && i < range->count; i++) {
        const double distance =
            fabs(ws_panel_spot(panel, ws_sweep_range_value(range, i), 1).x - spot.x);
        if (distance < least && scene->study->sweep.runs[i].state != WS_RUN_PENDING) {
            least = distance;
            pick.run = i;
        }
    }
    return pick;
}

static void read_run(GString *text, const WsPick *pick, const WsScene *scene)
{
    const WsSweepRange *range = &scene->study->settings.vary;
    const WsStudyRun *run = &scene->study->sweep.runs[pick->run];

    ws_read_value(text, ws_setting_short_name(range->setting),
                  ws_sweep_range_value(range, pick->run), 5);
    if (ws_study_run_is_trusted(run))
        ws_read_value(text, "Q", run->charge, 12);
    if (ws_study_run_is_trusted(run) && ws_parameters_are_driven(&scene->study->parameters))
        ws_read_value(text, measures[RESPONSE].symbol, run->response, 3);
    else if (ws_study_run_is_trusted(run) && ws_parameters_absorb(&scene->study->parameters))
        ws_read_value(text, _("last peak"), run->last_peak, 3);
    g_string_append_printf(
        text, "\n%s\n%s", run->state == WS_RUN_SOLVED ? ws_status_label(run->status) : _("Refused"),
        _("Click to open this run"));
}

const WsPainter ws_sweep_painter = {draw, describe, .pick = pick_run, .read = read_run};
