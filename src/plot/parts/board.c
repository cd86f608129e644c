#include "plot/parts/board.h"

#include "plot/drawing/text.h"
#include "plot/drawing/typeset.h"

#define LARGEST_EMS 2.7

void ws_board_clear(WsBoard *board)
{
    for (int i = 0; i < board->count; i++)
        g_free(board->lines[i].markup);
}

void ws_board_write(WsBoard *board, const char *caption, double size, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    board->lines[board->count++] =
        (WsBoardLine){caption, g_strdup_vprintf(format, arguments), size};
    va_end(arguments);
}

/* Without a `top`, this just finds the size of it all. */
static WsSpot set_board(const WsCanvas *canvas, const WsBoard *board, double size, double width,
                        const WsSpot *top)
{
    const double em = size * canvas->theme->em;
    const WsTextStyle style = {
        canvas->theme->muted, fmax(0.56 * size, 0.9), {0.5, 0}, width, .lines = 2};
    WsSpot used = {0, 0};

    for (const WsBoardLine *line = board->lines; line < board->lines + board->count; line++) {
        const WsMath math = {line->markup, size * line->size,
                             line == board->lines ? board->names : NULL};
        const WsExtent extent = ws_math_measure(canvas, &math);
        if (line->caption) {
            used.y += 0.5 * em;
            if (top)
                ws_text(canvas, line->caption, (WsSpot){top->x, top->y + used.y}, style);
            used.y += ws_text_size(canvas, line->caption, style).y + 0.3 * em;
        }
        if (top)
            ws_math_draw(canvas, &math,
                         (WsSpot){top->x - 0.5 * extent.width, top->y + used.y + extent.ascent});
        used = (WsSpot){fmax(used.x, extent.width),
                        used.y + extent.ascent + extent.descent + 0.5 * em};
    }
    return used;
}

void ws_board_draw(const WsCanvas *canvas, const WsBoard *board, WsBox box)
{
    const WsSpot largest = set_board(canvas, board, LARGEST_EMS, box.width, NULL);
    const double fitting = 0.94 * fmin(box.width / largest.x, box.height / largest.y);
    /* Few sizes keep the cache of type small. */
    const double size = CLAMP(floor(20 * LARGEST_EMS * fitting) / 20, 0.3, LARGEST_EMS);
    const double spare = box.height - set_board(canvas, board, size, box.width, NULL).y;

    set_board(canvas, board, size, box.width,
              &(WsSpot){box.x + 0.5 * box.width, box.y + fmax(0.5 * spare, 0)});
}
