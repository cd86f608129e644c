#include "plot/drawing/heading.h"

#include "plot/drawing/text.h"

#define SMALL 0.92

static WsBox below(WsBox box, double height)
{
    return ws_box_inset(box, height, 0, 0, 0);
}

static WsBox draw_lines(const WsCanvas *canvas, const char *text, int lines, WsBox box)
{
    const WsTextStyle style = {canvas->theme->muted, SMALL, .width = box.width, .lines = lines};

    return below(box,
                 ws_text(canvas, text, (WsSpot){box.x, box.y}, style).y + 0.2 * canvas->theme->em);
}

WsBox ws_heading_draw(const WsCanvas *canvas, const WsHeading *heading, WsBox box)
{
    const WsTheme *theme = canvas->theme;
    const double em = theme->em, middle = box.y + 0.7 * em;
    const WsTextStyle note_style = {theme->muted, SMALL, .anchor = {0, 0.5}};
    const char *note = heading->note;
    g_autofree char *placed_note = NULL;
    /* Only a heading at the very top meets the corner. */
    const double corner = box.y < 2 * em ? fmin(canvas->corner, 0.5 * box.width) : 0;
    double room = box.width - corner;

    if (heading->badge) {
        const WsTextStyle style = {theme->paper, 0.85, {1, 0.5}, 0.5 * room, .bold = true};
        room -= ws_text_tag(canvas, heading->badge, (WsSpot){ws_box_right(box) - corner, middle},
                            style, heading->badge_color, box)
                    .x +
                0.5 * em;
    }
    if (heading->title) {
        const WsTextStyle style = {theme->ink, 1.06, {0, 0.5}, fmax(room, 1), .bold = true};
        g_autofree char *title =
            g_strconcat(heading->title, *heading->place ? " · " : "", heading->place, NULL);
        const bool fits =
            !*heading->place ||
            ws_text_size(canvas, title, (WsTextStyle){.size = style.size, .bold = true}).x <= room;
        const double used =
            ws_text(canvas, fits ? title : heading->title, (WsSpot){box.x, middle}, style).x +
            0.8 * em;
        placed_note = fits ? NULL : g_strconcat(heading->place, note ? " · " : NULL, note, NULL);
        note = fits ? note : placed_note;
        if (note && !heading->stacked && used + ws_text_size(canvas, note, note_style).x <= room)
            ws_text(canvas, g_steal_pointer(&note), (WsSpot){box.x + used, middle + 0.05 * em},
                    note_style);
        box = below(box, 1.6 * em);
    }
    if (note)
        box = draw_lines(canvas, note, box.height > 20 * em ? 4 : box.height > 9 * em ? 2 : 1, box);
    if (heading->remark && box.height > 10 * em &&
        ws_text_size(canvas, heading->remark, note_style).x < 2.4 * box.width)
        box = draw_lines(canvas, heading->remark, 3, box);
    if (heading->story && box.height > 27 * em && box.width > 26 * em)
        box = draw_lines(canvas, heading->story, 5, box);
    return box;
}

WsBox ws_legend_draw(const WsCanvas *canvas, const WsSeries *series, int count, WsBox box)
{
    const double em = canvas->theme->em, line_height = 1.3 * em;
    WsSpot at = {box.x, box.y + 0.5 * line_height};

    for (const WsSeries *entry = series; entry < series + count; entry++) {
        if (!*entry->label || entry->points->len == 0)
            continue;
        const double key = entry->weight > 0 ? 1.1 * em : 0.7 * em, indent = key + 0.35 * em;
        const WsTextStyle style = {.color = canvas->theme->muted,
                                   .size = SMALL,
                                   .width = fmax(box.width - indent, 1),
                                   .lines = box.height > 14 * em ? 3 : 2};
        const WsSpot size = ws_text_size(canvas, entry->label, style);
        const double first_line = ws_text_size(canvas, "φ", style).y;
        if (at.x > box.x && at.x + indent + size.x > ws_box_right(box))
            at = (WsSpot){box.x, at.y + line_height};
        ws_series_draw_key(canvas, entry, at, key);
        ws_text(canvas, entry->label, (WsSpot){at.x + indent, at.y - 0.5 * first_line}, style);
        at.x += indent + size.x + 0.9 * em;
        if (size.y > 1.5 * first_line)
            at = (WsSpot){ws_box_right(box), at.y + size.y - first_line};
    }
    return at.x > box.x ? below(box, at.y + 0.5 * line_height - box.y) : box;
}

void ws_placeholder_draw(const WsCanvas *canvas, const char *text, WsBox box)
{
    const double width = fmin(0.9 * box.width, 36 * canvas->theme->em);

    ws_text(canvas, text, (WsSpot){box.x + 0.5 * box.width, box.y + 0.5 * box.height},
            (WsTextStyle){canvas->theme->muted, 1, {0.5, 0.5}, width, .lines = 6});
}
