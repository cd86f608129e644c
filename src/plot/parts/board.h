/* Lines of mathematics with their captions, set as large as a box allows. */
#pragma once

#include "plot/drawing/canvas.h"

enum {
    WS_MOST_BOARD_LINES = 12
};

typedef struct {
    const char *caption; /* translated; may be NULL */
    char *markup;        /* see drawing/typeset.h */
    double size;         /* relative to the others */
} WsBoardLine;

typedef struct {
    const char *const *names; /* of the terms of the first line, by their hues */
    int count;
    WsBoardLine lines[WS_MOST_BOARD_LINES];
} WsBoard;

G_GNUC_PRINTF(4, 5)
void ws_board_write(WsBoard *board, const char *caption, double size, const char *format, ...);
void ws_board_draw(const WsCanvas *canvas, const WsBoard *board, WsBox box);
void ws_board_clear(WsBoard *board);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WsBoard, ws_board_clear)
