#include "plot/drawing/contour.h"

void ws_contour_path(const WsCanvas *canvas, const WsSheet *sheet, float level)
{
    const int columns = sheet->columns;

    for (int row = 0; row + 1 < sheet->rows; row++)
        for (int column = 0; column + 1 < columns; column++) {
            const int first = row * columns + column;
            const int corners[] = {first, first + 1, first + columns + 1, first + columns, first};
            int crossings = 0;

            for (int side = 0; side < 4; side++) {
                const int a = corners[side], b = corners[side + 1];
                if ((sheet->shade[a] > level) == (sheet->shade[b] > level))
                    continue;
                const double part = (level - sheet->shade[a]) / (sheet->shade[b] - sheet->shade[a]);
                const double x = (1 - part) * sheet->x[a] + part * sheet->x[b];
                const double y = (1 - part) * sheet->y[a] + part * sheet->y[b];
                (crossings++ % 2 ? cairo_line_to : cairo_move_to)(canvas->cr, x, y);
            }
        }
}
