/* The frequencies in what the probes read, with their peaks named. */
#include "base/i18n.h"
#include "plot/drawing/text.h"
#include "plot/figures/painter.h"
#include "plot/measuring/peaks.h"
#include "plot/measuring/trace.h"
#include "plot/parts/marks.h"
#include "plot/parts/probe-marks.h"
#include "plot/parts/scales.h"
#include "plot/view-lists.h"

#define MOST_SAMPLES 4000
/* The axis reaches as far as the spectrum has this part of its height. */
#define WORTH_SHOWING 0.015
/* A probe that reads less than this part of the wave stands on a node. */
#define NOTHING 1e-9

typedef struct {
    int count;
    WsTraceSpectrum of[WS_MOST_PROBES];
    int n_peaks;
    struct {
        WsSpot top;
        int probe;
    } peaks[WS_MOST_PEAKS]; /* of all the probes, each frequency once, the highest first */
} Spectra;

static void spectra_clear(Spectra *spectra)
{
    for (int i = 0; i < spectra->count; i++)
        ws_trace_spectrum_clear(&spectra->of[i]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Spectra, spectra_clear)

static bool is_listed(const Spectra *spectra, double omega)
{
    for (int i = 0; i < spectra->n_peaks; i++)
        if (fabs(spectra->peaks[i].top.x - omega) < spectra->of->resolution)
            return true;
    return false;
}

static bool list_next_peak(Spectra *spectra, double lowest)
{
    WsSpot best = {.y = lowest};
    int probe = -1;

    for (int i = 0; i < spectra->count; i++)
        for (int k = 0; k < spectra->of[i].n_peaks; k++)
            if (spectra->of[i].peaks[k].y > best.y &&
                !is_listed(spectra, spectra->of[i].peaks[k].x)) {
                best = spectra->of[i].peaks[k];
                probe = i;
            }
    spectra->peaks[spectra->n_peaks].top = best;
    spectra->peaks[spectra->n_peaks].probe = probe;
    spectra->n_peaks += probe >= 0;
    return probe >= 0 && spectra->n_peaks < WS_MOST_PEAKS;
}

static double wave_height(const WsSolution *solution)
{
    const WsRange range = ws_field_range(solution, WS_FIELD_PHI, false);

    return fmax(range.to, -range.from);
}

static Spectra find_spectra(const WsScene *scene, const WsSolution *solution)
{
    WsProbe probes[WS_MOST_PROBES];
    Spectra spectra = {.count = ws_view_probes(&scene->view, probes)};
    double lowest = NOTHING * wave_height(solution);

    for (int i = 0; i < spectra.count; i++) {
        g_autoptr(GArray) trace = ws_trace_new(solution, probes[i], WS_FIELD_PHI, false,
                                               ws_comb_all(ws_shown_rows(solution), MOST_SAMPLES));
        spectra.of[i] = ws_trace_spectrum(trace);
    }
    while (list_next_peak(&spectra, lowest))
        lowest = WORTH_SHOWING * spectra.peaks[0].top.y;
    return spectra;
}

static void make_room(WsChart *chart, const Spectra *spectra)
{
    double height = 0;

    for (int pass = 0; pass < 2; pass++)
        for (int i = 0; i < spectra->count; i++)
            for (guint k = 0; k < spectra->of[i].points->len; k++) {
                const WsSpot point = g_array_index(spectra->of[i].points, WsSpot, k);
                height = fmax(height, point.y);
                if (pass == 1 && point.y >= WORTH_SHOWING * height)
                    chart->x.range = ws_range_with(chart->x.range, 1.2 * point.x);
            }
    /* The names stand above the peaks. */
    chart->y.range = ws_range_with(chart->y.range, 1.55 * height);
}

static void add_curve(WsSeries *series, const WsTraceSpectrum *spectrum, double reach)
{
    for (guint k = 0;
         k < spectrum->points->len && g_array_index(spectrum->points, WsSpot, k).x < 1.05 * reach;
         k++)
        g_array_append_val(series->points, g_array_index(spectrum->points, WsSpot, k));
}

static char *name_peak(const WsScene *scene, const Spectra *spectra, int index, const char *joint)
{
    const double omega = spectra->peaks[index].top.x;
    g_autofree char *name =
        ws_name_peak(&scene->solution->parameters, omega, spectra->of->resolution);

    return g_strconcat("ω = ", ws_number_label(omega, 3).text, name ? joint : NULL, name, NULL);
}

static bool is_free(WsBox box, const WsBox *taken, int count)
{
    for (int i = 0; i < count; i++)
        if (ws_box_overlaps(box, taken[i]))
            return false;
    return true;
}

/* Above the peak or to either side of that, and as low as it covers nothing. */
static bool find_room(WsBox *label, WsSpot top, WsBox panel, const WsBox *taken, int count,
                      double em)
{
    static const double anchors[] = {0.5, 0, 1};

    for (int rise = 0;
         (label->y = top.y - label->height - (0.85 + 0.5 * rise) * em) >= panel.y - 0.5 * em;
         rise++)
        for (size_t i = 0; i < G_N_ELEMENTS(anchors); i++) {
            label->x = fmin(fmax(top.x - anchors[i] * label->width, panel.x + 0.3 * em),
                            ws_box_right(panel) - label->width);
            if (is_free(ws_box_inset(*label, 0, -0.2 * em, 0, -0.2 * em), taken, count))
                return true;
        }
    return false;
}

/* A crowded peak gets only its number, or no name. */
static void label_peaks(const WsCanvas *canvas, const WsPanel *panel, const WsScene *scene,
                        const Spectra *spectra)
{
    const double em = canvas->theme->em;
    const WsTextStyle style = {.color = canvas->theme->ink, .size = 0.88};
    WsBox taken[2 * WS_MOST_PEAKS];
    WsSpot tops[WS_MOST_PEAKS];
    int count = 0;

    for (; count < spectra->n_peaks; count++) {
        tops[count] =
            ws_panel_spot(panel, spectra->peaks[count].top.x, spectra->peaks[count].top.y);
        taken[count] = (WsBox){tops[count].x - 0.3 * em, tops[count].y - 0.7 * em, 0.6 * em,
                               panel->box.height};
    }
    for (int i = 0; i < spectra->n_peaks; i++) {
        g_autofree char *name = name_peak(scene, spectra, i, "\n");
        const WsNumberText number = ws_number_label(spectra->peaks[i].top.x, 3);
        const char *const texts[] = {name, number.text};
        for (size_t k = 0; k < G_N_ELEMENTS(texts) && ws_box_contains(panel->box, tops[i]); k++) {
            const WsSpot size = ws_text_size(canvas, texts[k], style);
            WsBox label = {.width = size.x, .height = size.y};
            if (!find_room(&label, tops[i], panel->box, taken, count, em))
                continue;
            taken[count++] = label;
            ws_rule(canvas, tops[i], (WsSpot){tops[i].x, ws_box_bottom(label)},
                    canvas->theme->rule);
            ws_text(canvas, texts[k], (WsSpot){label.x, label.y}, style);
            if (spectra->count > 1)
                ws_draw_probe_badge(canvas, spectra->peaks[i].probe, tops[i]);
            break;
        }
    }
}

static void read_pointer(const WsCanvas *canvas, const WsPanel *panel)
{
    const double omega = ws_panel_data(panel, *canvas->pointer).x;
    g_autofree char *text = g_strdup_printf(_("ω = %s, period %s"), ws_number_label(omega, 3).text,
                                            ws_number_label(2 * G_PI / omega, 3).text);
    const bool left = canvas->pointer->x > panel->box.x + 0.5 * panel->box.width;

    ws_rule(canvas, (WsSpot){canvas->pointer->x, panel->box.y},
            (WsSpot){canvas->pointer->x, ws_box_bottom(panel->box)}, canvas->theme->ink);
    ws_text_tag(
        canvas, text,
        (WsSpot){canvas->pointer->x + (left ? -0.5 : 0.5) * canvas->theme->em, panel->box.y},
        (WsTextStyle){.color = canvas->theme->paper, .size = 0.88, .anchor = {left, 0}},
        canvas->theme->ink, panel->box);
}

static char *write_note(const Spectra *spectra)
{
    const WsNumberText resolution = ws_number_label(spectra->of->resolution, 2);
    const bool blurred =
        spectra->n_peaks == 0 || spectra->peaks[0].top.x < 4 * spectra->of->resolution;

    return g_strdup_printf(blurred ? _("resolves only Δω = %s: raise Duration")
                                   : _("resolves Δω = %s"),
                           resolution.text);
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    g_auto(Spectra) spectra = find_spectra(scene, scene->solution);
    g_auto(Spectra) pinned = scene->pinned ? find_spectra(scene, scene->pinned) : (Spectra){0};
    g_autofree char *note = spectra.of->points->len > 0 ? write_note(&spectra) : NULL;
    g_auto(WsChart) chart = {
        .heading = ws_run_heading(canvas, scene, scene->solution, _("Spectrum of φ"), note),
        .x = {.range = {0, 0}, .label = "ω"},
        .y = {.range = {0, 1e3 * NOTHING * wave_height(scene->solution)}, .label = _("amplitude")}};
    const WsSolution *runs[2];

    if (!note) {
        ws_placeholder_draw(canvas, _("The run has too few slices for a spectrum."),
                            ws_heading_draw(canvas, &chart.heading, box));
        return;
    }
    if (scene->lock.solution)
        chart.y.range.to = 0;
    for (int i = ws_scale_runs(scene, runs) - 1; i >= 0; i--) {
        const Spectra *known = runs[i] == scene->solution ? &spectra
                               : runs[i] == scene->pinned ? &pinned
                                                          : NULL;
        g_auto(Spectra) other = known ? (Spectra){0} : find_spectra(scene, runs[i]);
        make_room(&chart, known ? known : &other);
    }
    chart.y.range.to = chart.y.range.to > 0 ? chart.y.range.to : 1;
    ws_axis_pad(&chart.x, 0);
    for (int i = 0; i < spectra.count; i++)
        add_curve(
            ws_chart_add(&chart, NULL,
                         (WsSeries){.color = canvas->theme->hue[i], .weight = 1, .filled = true}),
            &spectra.of[i], chart.x.range.to);
    for (int i = 0; i < pinned.count; i++) {
        WsSeries *series = ws_add_pinned(canvas, &chart, scene);
        series->color = ws_faded(canvas->theme->hue[i], 0.7);
        if (i > 0)
            *series->label = 0;
        add_curve(series, &pinned.of[i], chart.x.range.to);
    }
    ws_chart_draw(canvas, &chart, box);
    label_peaks(canvas, chart.panels, scene, &spectra);
    if (canvas->pointer &&
        ws_box_contains(ws_box_inset(chart.panels->box, 0, 0, 0, 1), *canvas->pointer))
        read_pointer(canvas, chart.panels);
}

static void describe(GString *text, const WsScene *scene)
{
    g_auto(Spectra) spectra = find_spectra(scene, scene->solution);

    g_string_append(text, spectra.n_peaks > 0 ? _("The peaks, from the highest:")
                                              : _("The spectrum has no peak."));
    for (int i = 0; i < spectra.n_peaks; i++) {
        g_autofree char *name = name_peak(scene, &spectra, i, ", ");
        g_string_append_printf(text, " %s%c", name, i + 1 < spectra.n_peaks ? ';' : '.');
    }
}

const WsPainter ws_probe_spectrum_painter = {
    .draw = draw, .describe = describe, .follows_pointer = true};
