#include "io/shapes/table-cells.h"

#include "io/shapes/table-number.h"

#include <glib.h>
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

/* #DIV/0!, #NAME?, #N/A and their translations, which must not pass for comments. */
static bool is_spreadsheet_error(const char *at)
{
    static const char *const unpunctuated[] = {"#N/A", "#NV", "#N/D", "#N/B"};

    if (*at != '#')
        return false;
    const size_t length = 1 + strspn(at + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0¡¿");
    for (size_t i = 0; i < G_N_ELEMENTS(unpunctuated); i++)
        if (length == strlen(unpunctuated[i]) && strncmp(at, unpunctuated[i], length) == 0)
            return true;
    return length > 2 && (at[length] == '!' || at[length] == '?');
}

static bool is_damaged_number(const WsCell *cell)
{
    static const char *const markers[] = {"nan",  "na",  "n/a",      "<na>", "null",
                                          "none", "inf", "infinity", "∞"};
    const char *at = cell->text, *end = cell->text + cell->length;

    if (is_spreadsheet_error(at) || strncmp(at, "Err:", 4) == 0)
        return true;
    while (at < end && (strchr("+-.(", *at) || strncmp(at, "−", strlen("−")) == 0))
        at = g_utf8_next_char(at);
    for (size_t i = 0; i < G_N_ELEMENTS(markers); i++)
        if ((size_t)(end - at) == strlen(markers[i]) &&
            g_ascii_strncasecmp(at, markers[i], end - at) == 0)
            return true;
    return at < end && g_unichar_isdigit(g_utf8_get_char(at));
}

static WsCell classify(const char *start, const char *end)
{
    while (start < end && g_unichar_isspace(g_utf8_get_char(start)))
        start = g_utf8_next_char(start);
    while (start < end && g_unichar_isspace(g_utf8_get_char(g_utf8_prev_char(end))))
        end = g_utf8_prev_char(end);

    WsCell cell = {.text = start, .length = end - start, .value = NAN};
    if (cell.length == 0)
        cell.kind = WS_CELL_EMPTY;
    else if (ws_cell_parse_number(&cell))
        cell.kind = WS_CELL_NUMBER;
    else
        cell.kind = is_damaged_number(&cell) ? WS_CELL_DAMAGED : WS_CELL_TEXT;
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

static bool starts_remark(const char *at)
{
    return at[0] == '#' && at[1] == ' ';
}

bool ws_cell_read(WsCellReader *reader, WsCell *cell)
{
    if (!reader->at)
        return false;

    const char *start = skip_blanks(reader->at, reader->separator);
    const char *quote = find_closing_quote(start);
    const char *end = quote ? quote : start;
    while (!ends_line(*end) && !separates(*end, reader->separator) && !starts_remark(end))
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

WsLineSummary ws_line_summarize(const char *line, char separator)
{
    WsLineSummary summary = {0};
    WsCellReader reader = {line, separator};
    WsCell cell;

    for (int i = 0; ws_cell_read(&reader, &cell); i++) {
        if (cell.kind != WS_CELL_EMPTY)
            summary.cells = i + 1;
        summary.numbers += cell.kind == WS_CELL_NUMBER;
        summary.damaged += cell.kind == WS_CELL_DAMAGED;
        summary.texts += cell.kind == WS_CELL_TEXT;
    }
    return summary;
}

const char *ws_line_comment(const char *line)
{
    const char *at = skip_blanks(line, ' ');

    if (is_spreadsheet_error(at))
        return NULL;
    if (*at == '#' || *at == '%' || strncmp(at, "//", 2) == 0 || strncmp(at, "```", 3) == 0)
        return at + strspn(at, "#%/`");
    return NULL;
}

const char *ws_line_next(const char *line)
{
    const char *end = strchr(line, '\n');
    return end ? end + 1 : NULL;
}

static bool is_empty(const char *line, char separator)
{
    /* This is how pandas writes a missing value in a single column. */
    if (strncmp(line, "\"\"\n", 3) == 0)
        return false;

    for (; !ends_line(*line); line = g_utf8_next_char(line))
        if (*line != separator && *line != '"' && !g_unichar_isspace(g_utf8_get_char(line)))
            return false;
    return true;
}

const char *ws_line_find_row(const char *line, char separator)
{
    while (line && (ws_line_comment(line) || is_empty(line, separator)))
        line = ws_line_next(line);
    return line;
}

int ws_line_number(const char *text, const char *line)
{
    int number = 1;

    for (; text < line; text++)
        number += *text == '\n';
    return number;
}
