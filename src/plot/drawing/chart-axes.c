#include "plot/drawing/chart-axes.h"

#include "plot/drawing/text.h"

#define TICK_SIZE 0.88
#define TICK_EMS 0.3
#define LABEL_EMS 1.4

static WsTicks find_ticks(WsAxis axis, const char *label, double most)
{
    axis.label = label;
    return ws_axis_ticks(&axis, most);
}

static WsTextStyle tick_style(const WsCanvas *canvas, double across, double down)
{
    return (WsTextStyle){canvas->theme->muted, TICK_SIZE, .anchor = {across, down}};
}

static double widest(const WsCanvas *canvas, const WsTicks *ticks)
{
    double width = 0;

    for (int i = 0; i < ticks->count; i++)
        width = fmax(width, ws_text_size(canvas, ticks->text[i].text, tick_style(canvas, 0, 0)).x);
    return width;
}

/* A lone symbol stands upright. A long label may reach down beside the x axis. */
static void draw_side_label(const WsCanvas *canvas, const char *label, double x, WsBox box)
{
    const double em = canvas->theme->em, room = box.height + (WS_X_AXIS_EMS + 0.4) * em;
    WsTextStyle style = {
        canvas->theme->ink, 0.95, {0.5, 0.5}, .upward = g_utf8_strlen(label, -1) > 3};
    const double length = ws_text_size(canvas, label, style).x;

    if (length > room) {
        style.size = fmax(0.75, floor(19 * room / length) / 20);
        style.width = room;
    }
    const double half = 0.5 * ws_text_size(canvas, label, style).x;
    ws_text(canvas, label, (WsSpot){x, box.y + fmax(0.5 * box.height, half - 0.4 * em)}, style);
}

static double height_of(const WsAxis *axis, WsBox box, double value)
{
    return ws_box_bottom(box) - box.height * ws_axis_fraction(axis, value);
}

WsBox ws_y_axis_draw(const WsCanvas *canvas, const WsPanel *panel, const char *label, bool grid)
{
    const WsTheme *theme = canvas->theme;
    const double em = theme->em;
    const WsTicks ticks = find_ticks(panel->y, label, panel->box.height / (2.3 * em));
    /* The least width keeps the plot still while its numbers change. */
    const double left = LABEL_EMS * em + fmax(widest(canvas, &ticks), 1.5 * em) + 2 * TICK_EMS * em;
    const WsBox box = ws_box_inset(panel->box, 0, 0, 0, ws_snap(canvas, left));

    draw_side_label(canvas, ticks.label, panel->box.x + 0.55 * em, box);
    for (int i = 0; i < ticks.count; i++) {
        const double y = height_of(&panel->y, box, ticks.value[i]);
        ws_rule(canvas, (WsSpot){box.x - TICK_EMS * em, y}, (WsSpot){box.x, y}, theme->rule);
        if (grid)
            ws_rule(canvas, (WsSpot){box.x, y}, (WsSpot){ws_box_right(box), y}, theme->grid);
        ws_text(canvas, ticks.text[i].text, (WsSpot){box.x - 2 * TICK_EMS * em, y},
                tick_style(canvas, 1, 0.5));
    }
    ws_rule(canvas, (WsSpot){box.x, box.y}, (WsSpot){box.x, ws_box_bottom(box)}, theme->rule);
    return box;
}

void ws_x_axis_draw(const WsCanvas *canvas, const WsPanel *panel, const char *label, bool grid)
{
    const WsTheme *theme = canvas->theme;
    const WsBox box = panel->box;
    const double em = theme->em, bottom = ws_box_bottom(box);
    WsTicks ticks = find_ticks(panel->x, label, box.width / (3.6 * em));
    const double needed = widest(canvas, &ticks) + 1.2 * em;
    double taken = -INFINITY;

    if (needed > 3.6 * em)
        ticks = find_ticks(panel->x, label, box.width / needed);
    for (int i = 0; i < ticks.count; i++) {
        const double x = box.x + box.width * ws_axis_fraction(&panel->x, ticks.value[i]);
        const double half =
            0.5 * ws_text_size(canvas, ticks.text[i].text, tick_style(canvas, 0, 0)).x;
        const double middle = fmin(x, ws_box_right(box) + 0.8 * em - half);
        ws_rule(canvas, (WsSpot){x, bottom}, (WsSpot){x, bottom + TICK_EMS * em}, theme->rule);
        if (grid)
            ws_rule(canvas, (WsSpot){x, box.y}, (WsSpot){x, bottom}, theme->grid);
        if (middle - half < taken)
            continue;
        ws_text(canvas, ticks.text[i].text, (WsSpot){middle, bottom + 0.4 * em},
                tick_style(canvas, 0.5, 0));
        taken = middle + half + 0.3 * em;
    }
    ws_rule(canvas, (WsSpot){box.x, bottom}, (WsSpot){ws_box_right(box), bottom}, theme->rule);
    ws_text(canvas, ticks.label, (WsSpot){box.x + 0.5 * box.width, bottom + 1.4 * em},
            (WsTextStyle){theme->ink, 0.95, {0.5, 0}, .width = box.width + em});
}

static WsColor bar_color(const WsCanvas *canvas, const WsColorScale *colors, double part)
{
    const WsAxis used = ws_used_axis(colors);

    return ws_theme_shade(canvas->theme, colors->map,
                          ws_axis_fraction(&colors->axis, ws_axis_value(&used, part)));
}

static void fill_bar(const WsCanvas *canvas, const WsColorScale *colors, WsBox bar)
{
    enum {
        STOPS = 48
    };
    cairo_pattern_t *ramp = cairo_pattern_create_linear(0, ws_box_bottom(bar), 0, bar.y);

    for (int i = 0; i <= STOPS; i++) {
        const WsColor color = bar_color(canvas, colors, (double)i / STOPS);
        cairo_pattern_add_color_stop_rgb(ramp, (double)i / STOPS, color.red, color.green,
                                         color.blue);
    }
    ws_clip(canvas, bar);
    cairo_set_source(canvas->cr, ramp);
    cairo_paint(canvas->cr);
    cairo_restore(canvas->cr);
    cairo_pattern_destroy(ramp);
    ws_outline(canvas, bar, canvas->theme->grid);
}

static void draw_tips(const WsCanvas *canvas, const WsColorScale *colors, WsBox bar)
{
    for (int top = 0; top < 2; top++) {
        cairo_move_to(canvas->cr, bar.x, top ? bar.y : ws_box_bottom(bar));
        cairo_rel_line_to(canvas->cr, 0.5 * bar.width, (top ? -0.65 : 0.65) * bar.width);
        cairo_line_to(canvas->cr, ws_box_right(bar), top ? bar.y : ws_box_bottom(bar));
        ws_set_color(canvas, bar_color(canvas, colors, top));
        cairo_fill(canvas->cr);
    }
}

WsBox ws_color_bar_draw(const WsCanvas *canvas, const WsColorScale *colors, WsBox box)
{
    const double em = canvas->theme->em;
    const WsAxis axis = ws_used_axis(colors);
    const WsTicks ticks = ws_axis_ticks(&axis, box.height / (2.3 * em));
    const double numbers = fmax(widest(canvas, &ticks), 2 * em) + (1.5 * TICK_EMS + LABEL_EMS) * em;
    const WsBox bar = {ws_box_right(box) - numbers - 0.75 * em, box.y, 0.75 * em, box.height};
    const double right = ws_box_right(bar);

    fill_bar(canvas, colors, bar);
    if (colors->open)
        draw_tips(canvas, colors, bar);
    for (int i = 0; i < ticks.count; i++) {
        const double y = height_of(&axis, bar, ticks.value[i]);
        ws_rule(canvas, (WsSpot){right, y}, (WsSpot){right + 0.5 * TICK_EMS * em, y},
                canvas->theme->rule);
        ws_text(canvas, ticks.text[i].text, (WsSpot){right + 1.5 * TICK_EMS * em, y},
                tick_style(canvas, 0, 0.5));
    }
    draw_side_label(canvas, ticks.label, ws_box_right(box) - 0.55 * em, box);
    return ws_box_inset(box, 0, ws_box_right(box) - bar.x + 0.8 * em, 0, 0);
}
