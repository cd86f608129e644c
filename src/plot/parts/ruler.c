#include "plot/parts/ruler.h"

#include "base/i18n.h"
#include "plot/drawing/pen.h"
#include "plot/drawing/text.h"

char *ws_describe_ruler(const WsEvent ends[2], const char *joint)
{
    const int later = ends[1].t >= ends[0].t;
    const double time = ends[later].t - ends[!later].t, distance = ends[later].x - ends[!later].x;
    GString *text = g_string_new(NULL);

    g_string_printf(text, "Δt = %s%sΔx = %s", ws_number_label(time, 3).text, joint,
                    ws_number_label(distance, 3).text);
    if (time > 0)
        g_string_append_printf(text, "%s%s = %s", joint, _("speed"),
                               ws_number_label(fabs(distance) / time, 3).text);
    return g_string_free(text, FALSE);
}

void ws_draw_ruler(const WsCanvas *canvas, const WsPanel *panel, const WsEvent ends[2])
{
    const WsTheme *theme = canvas->theme;
    const int later = ends[1].t >= ends[0].t;
    const WsSpot from = ws_panel_spot(panel, ends[!later].x, ends[!later].t),
                 to = ws_panel_spot(panel, ends[later].x, ends[later].t);
    g_autofree char *text = ws_describe_ruler(ends, "\n");
    WsPen pen = ws_pen(canvas);

    ws_pen_to(&pen, from);
    ws_pen_to(&pen, (WsSpot){to.x, from.y});
    ws_pen_to(&pen, to);
    cairo_set_dash(canvas->cr, (double[]){2 * theme->line}, 1, 0);
    ws_stroke_rimmed(canvas, theme->ink, 0.6 * theme->line);
    cairo_set_dash(canvas->cr, NULL, 0, 0);
    pen = ws_pen(canvas);
    ws_pen_to(&pen, from);
    ws_pen_to(&pen, to);
    ws_stroke_rimmed(canvas, theme->ink, 1.2 * theme->line);
    ws_mark(canvas, WS_MARK_BEAD, from, 2.6 * theme->line, theme->ink);
    ws_mark(canvas, WS_MARK_BEAD, to, 2.6 * theme->line, theme->ink);

    /* The tag stands beside the middle, away from the dashes if it has room there. */
    WsTextStyle style = {.color = theme->paper, .size = 0.92};
    const WsSpot middle = {0.5 * (from.x + to.x), 0.5 * (from.y + to.y)};
    const double width = ws_text_size(canvas, text, style).x + 1.4 * theme->em;
    const bool above_is_left = to.x > from.x;
    const bool left = above_is_left ? middle.x - width > panel->box.x
                                    : middle.x + width > ws_box_right(panel->box);
    style.anchor = (WsSpot){left, left == above_is_left};
    ws_text_tag(canvas, text,
                (WsSpot){middle.x + (left ? -0.5 : 0.5) * theme->em,
                         middle.y + (left == above_is_left ? -0.5 : 0.5) * theme->em},
                style, ws_faded(theme->ink, 0.9), panel->box);
}
