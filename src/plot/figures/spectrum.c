/* The eigenvalues of the SBP operators in the complex plane, and the π-mode. */
#include "base/i18n.h"
#include "plot/figures/painter.h"
#include "plot/parts/marks.h"

static void draw_eigenvalues(WsCanvas *canvas, const WsOperatorSpectrum *spectrum,
                             const char *direction, WsBox box)
{
    const WsTheme *theme = canvas->theme;
    g_autofree char *title =
        g_strdup_printf(_("Derivative in %s, %d points"), direction, spectrum->points);
    g_auto(WsChart) chart = {
        {.title = title}, .x = {WS_NO_RANGE, .label = "Re λ"}, .y = {WS_NO_RANGE, .label = "Im λ"}};
    WsSeries *zeros = ws_chart_add(&chart, _("zero modes"),
                                   (WsSeries){.color = theme->danger, .mark = WS_MARK_CROSS});
    WsSeries *lifted = ws_chart_add(&chart, _("regularized"),
                                    (WsSeries){.color = theme->hue[0], .mark = WS_MARK_DOT});
    WsSeries *plain =
        ws_chart_add(&chart, _("plain"), (WsSeries){.color = theme->hue[1], .mark = WS_MARK_RING});

    for (int k = 0; k < spectrum->plain.count; k++)
        ws_series_add(spectrum->plain.is_zero[k] ? zeros : plain, spectrum->plain.real[k],
                      spectrum->plain.imaginary[k]);
    for (int k = 0; k < spectrum->regularized.count; k++)
        ws_series_add(lifted, spectrum->regularized.real[k], spectrum->regularized.imaginary[k]);
    ws_chart_draw_fitted(canvas, &chart, box);
}

static void draw_pi_mode(WsCanvas *canvas, const WsOperatorSpectrum *spectrum,
                         const char *direction, WsBox box)
{
    g_autofree char *title = g_strdup_printf(_("The π-mode in %s"), direction);
    g_auto(WsChart) chart = {{.title = title},
                             .x = {WS_NO_RANGE, _("grid point"), .whole = true},
                             .y = {WS_NO_RANGE, .label = _("value")}};
    WsSeries *mode = ws_chart_add(
        &chart, NULL,
        (WsSeries){.color = canvas->theme->danger, .weight = 0.6, .mark = WS_MARK_DOT});

    for (int i = 0; i < spectrum->points; i++)
        ws_series_add(mode, i, spectrum->pi_mode[i]);
    ws_chart_draw_fitted(canvas, &chart, box);
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsHeading heading = ws_study_heading(
        canvas, scene->study, _("Spectrum of the SBP operators"),
        _("The plain derivative has a double eigenvalue at zero. It sends a constant to zero, and its transpose does the same to the zigzag π-mode below. Building in the initial data lifts both, and adds the eigenvalue 1. The solver needs that only in τ."));
    const double em = canvas->theme->em;

    box = ws_box_inset(ws_heading_draw(canvas, &heading, box), 0.6 * em, 0, 0, 0);
    for (int i = 0; i < 2; i++) {
        const WsOperatorSpectrum *spectrum =
            i ? &scene->study->spectrum.sigma : &scene->study->spectrum.tau;
        draw_eigenvalues(canvas, spectrum, i ? "σ" : "τ",
                         ws_box_part(box, (WsBox){0.5 * i, 0, 0.5, 0.64}, 1.2 * em));
        draw_pi_mode(canvas, spectrum, i ? "σ" : "τ",
                     ws_box_part(box, (WsBox){0.5 * i, 0.64, 0.5, 0.36}, 1.2 * em));
    }
}

static void describe(GString *text, const WsScene *scene)
{
    const WsOperatorSpectrum *tau = &scene->study->spectrum.tau;

    g_string_append_printf(
        text, _("Eigenvalues at zero in τ: %d of the plain operator, %d of the regularized one."),
        tau->plain.n_zeros, tau->regularized.n_zeros);
}

const WsPainter ws_spectrum_painter = {.draw = draw, .describe = describe};
