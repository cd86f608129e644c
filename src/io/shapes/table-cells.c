#include "io/shapes/table-cells.h"

#include "base/text.h"
#include "io/shapes/table-numbers.h"

#include <math.h>
#include <string.h>

static bool ends_line(char character)
{
    return character == '\n' || character == '\0';
}

static const char *skip_blanks(const char *at, char separator)
{
    while (!ends_line(*at) && (*at != separator || separator == ' ') &&
           g_unichar_isspace(g_utf8_get_char(at)))
        at = g_utf8_next_char(at);
    return at;
}

static WsCell classify(const char *start, const char *end)
{
    while (start < end && g_unichar_isspace(g_utf8_get_char(start)))
        start = g_utf8_next_char(start);
    while (start < end && g_unichar_isspace(g_utf8_get_char(g_utf8_prev_char(end))))
        end = g_utf8_prev_char(end);

    WsCell cell = {WS_CELL_EMPTY, start, end - start, .value = NAN};
    const double value =
        start < end ? ws_read_table_number(start, cell.length, &cell.decimal_mark) : NAN;
    if (isfinite(value))
        return (WsCell){WS_CELL_NUMBER, start, cell.length, value, cell.decimal_mark};
    if (start < end)
        cell.kind = ws_is_damaged_number(start, cell.length) ? WS_CELL_DAMAGED : WS_CELL_TEXT;
    return cell;
}

/* NULL unless a whole quoted text starts here. Quotes inside it are doubled. */
static const char *find_closing_quote(const char *at)
{
    if (*at != '"')
        return NULL;
    for (at++; !ends_line(*at); at++)
        if (*at == '"' && *++at != '"')
            return at - 1;
    return NULL;
}

static bool separates(char character, char separator)
{
    return character == separator || (separator == ' ' && character == '\t');
}

bool ws_cell_read(WsCellReader *reader, WsCell *cell)
{
    if (!reader->at)
        return false;

    const char *start = skip_blanks(reader->at, reader->separator);
    const char *quote = find_closing_quote(start);
    const char *end = quote ? quote : start;
    while (!ends_line(*end) && !separates(*end, reader->separator) && strncmp(end, "# ", 2) != 0)
        end++;

    const bool is_quoted = quote && skip_blanks(quote + 1, reader->separator) >= end;
    *cell = is_quoted ? classify(start + 1, quote) : classify(start, end);
    reader->at = separates(*end, reader->separator) ? end + 1 : NULL;
    return true;
}

WsCell ws_cell_at(const char *line, char separator, int column)
{
    WsCellReader reader = {line, separator};
    WsCell cell;

    for (int i = 0; ws_cell_read(&reader, &cell); i++)
        if (i == column)
            return cell;
    return classify(line, line);
}

WsRowShape ws_row_shape(const char *line, char separator)
{
    WsRowShape shape = {0};
    WsCellReader reader = {line, separator};

    for (WsCell cell; ws_cell_read(&reader, &cell); shape.cells++) {
        if (cell.kind == WS_CELL_EMPTY)
            continue;
        shape.width = shape.cells + 1;
        shape.ends_in_number = cell.kind == WS_CELL_NUMBER;
        shape.numbers += cell.kind == WS_CELL_NUMBER;
        shape.damaged += cell.kind == WS_CELL_DAMAGED;
        shape.words += cell.kind == WS_CELL_TEXT;
        if (shape.cells < 64) {
            shape.places |= (guint64)(cell.kind == WS_CELL_NUMBER) << shape.cells;
            shape.word_places |= (guint64)(cell.kind == WS_CELL_TEXT) << shape.cells;
        }
    }
    shape.cells = separator == ' ' ? shape.width : shape.cells;
    return shape;
}

const char *ws_line_comment(const char *line)
{
    const char *at = skip_blanks(line, ' ');

    if (*at == '#' ? ws_is_damaged_number(at, strcspn(at, "\n"))
                   : *at != '%' && strncmp(at, "//", 2) != 0 && strncmp(at, "```", 3) != 0 &&
                         strncmp(at, "(*", 2) != 0)
        return NULL;
    return at + strspn(at, "#%/`");
}

const char *ws_line_next(const char *line)
{
    const char *end = strchr(line, '\n');
    return end ? end + 1 : NULL;
}

bool ws_line_is_row(const char *line, char separator)
{
    if (ws_line_comment(line))
        return false;
    /* This is how pandas writes a missing value in a single column. */
    if (strncmp(line, "\"\"\n", 3) == 0)
        return true;
    for (; !ends_line(*line); line = g_utf8_next_char(line))
        if (*line != separator && *line != '"' && !g_unichar_isspace(g_utf8_get_char(line)))
            return true;
    return false;
}

const char *ws_row_find(const char *line, char separator)
{
    while (line && !ws_line_is_row(line, separator))
        line = ws_line_next(line);
    return line;
}

const char *ws_row_next(const char *row, char separator)
{
    return row ? ws_row_find(ws_line_next(row), separator) : NULL;
}

bool ws_line_has_digit(const char *line)
{
    return g_ascii_isdigit(line[strcspn(line, "0123456789\n")]);
}

char *ws_line_excerpt(const char *line)
{
    const char *start = skip_blanks(line, ' ');

    return ws_text_excerpt(start, strcspn(start, "\n"));
}

int ws_line_number(const char *text, const char *line)
{
    int number = 1;

    for (; text < line; text++)
        number += *text == '\n';
    return number;
}
