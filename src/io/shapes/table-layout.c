#include "io/shapes/table-layout.h"

#include "base/error.h"
#include "base/i18n.h"
#include "io/shapes/table-cells.h"
#include "io/shapes/table-header.h"
#include "io/text-file.h"

#include <string.h>

enum {
    SAMPLED_ROWS = 1000,
    VOTING_ROWS = 5,
};

/* Ties go to the first: "0,5;1,5" has two numbers between commas as well. A single column ties
 * everywhere, and tabs leave it whole. */
static const char separators[] = "\t; ,";
#define NO_SEPARATOR '\t'

static const char *next_row(const char *line, char separator)
{
    return ws_line_find_row(ws_line_next(line), separator);
}

static bool has_digit(const char *line)
{
    return g_ascii_isdigit(line[strcspn(line, "0123456789\n")]);
}

static int score_separator(const char *text, char separator)
{
    int score = 0, rows = 0;

    for (const char *row = ws_line_find_row(text, separator); row && rows < SAMPLED_ROWS;
         row = next_row(row, separator)) {
        if (!has_digit(row))
            continue;
        const WsLineSummary line = ws_line_summarize(row, separator);
        const bool is_prose = separator == ' ' && line.texts >= line.numbers;
        if (line.numbers > 0 && !is_prose)
            score += (line.numbers > 1 ? 4 : 1) + (line.texts + line.damaged == 0);
        rows++;
    }
    return score;
}

static char choose_separator(const char *text)
{
    char best = NO_SEPARATOR;
    int best_score = 0;

    for (const char *separator = separators; *separator; separator++) {
        const int score = score_separator(text, *separator);
        if (score > best_score) {
            best = *separator;
            best_score = score;
        }
    }
    return best;
}

static int compare_rows(const void *first, const void *second)
{
    const WsLineSummary *a = first, *b = second;
    return a->numbers != b->numbers ? a->numbers - b->numbers : a->cells - b->cells;
}

/* The median of a few rows from well below any title. Has no numbers if no row has. */
static WsLineSummary find_typical_row(const char *text, char separator)
{
    WsLineSummary latest[VOTING_ROWS] = {0};
    int rows = 0;

    for (const char *row = ws_line_find_row(text, separator); row && rows < SAMPLED_ROWS;
         row = next_row(row, separator)) {
        const WsLineSummary line = ws_line_summarize(row, separator);
        if (line.numbers > 0)
            latest[rows++ % VOTING_ROWS] = line;
    }
    const int voters = MIN(rows, VOTING_ROWS);
    qsort(latest, voters, sizeof *latest, compare_rows);
    return latest[voters / 2];
}

static bool is_sound_row(const WsLineSummary *line, const WsLineSummary *typical)
{
    return compare_rows(line, typical) == 0 ||
           (line->numbers >= typical->numbers && line->numbers == line->cells);
}

static bool is_damaged_row(const WsLineSummary *line, const WsLineSummary *typical)
{
    if (line->texts == 0)
        return true;
    return line->numbers > 0 && (line->cells == typical->cells || line->numbers >= line->texts);
}

/* A damaged first row has to be reported, not passed over as a title. So the data start at the
 * first sound row, or at the doubtful rows that lead up to it. */
static const char *find_first_row(const char *text, char separator, const WsLineSummary *typical)
{
    const char *doubtful = NULL;
    bool below_header = false;

    for (const char *row = ws_line_find_row(text, separator); row; row = next_row(row, separator)) {
        const WsLineSummary line = ws_line_summarize(row, separator);

        if (is_sound_row(&line, typical))
            return doubtful ? doubtful : row;
        if (is_damaged_row(&line, typical) || (below_header && has_digit(row))) {
            doubtful = doubtful ? doubtful : row;
        } else if (line.cells >= typical->cells - 1 && ws_header_has_known_name(row, separator)) {
            below_header = line.cells >= typical->cells;
            doubtful = NULL;
        } else if (!below_header) {
            doubtful = NULL;
        }
    }
    g_return_val_if_reached(text);
}

/* Takes the line as the header if its cells fit the columns. */
static bool try_header(WsTableLayout *layout, const char *line, char separator, bool may_be_wider)
{
    const int cells = ws_line_summarize(line, separator).cells;

    if (cells == 0 || cells < layout->columns - 1 || (cells > layout->columns && !may_be_wider))
        return false;
    layout->header = line;
    layout->header_separator = separator;
    layout->header_columns = cells;
    return true;
}

/* The last line above the data that names σ or φ; failing that, the last that fits. */
static void find_header(WsTableLayout *layout)
{
    const char separator = layout->separator;
    bool has_names = false;

    for (const char *line = layout->text; line < layout->first_row; line = ws_line_next(line)) {
        const char *comment = ws_line_comment(line);
        const char *names = comment ? comment : line;
        WsTableLayout tried = *layout;

        /* numpy.savetxt() writes its header as a comment, with whatever separator was typed. */
        const bool has_separator =
            names[strcspn(names, (char[]){separator, '\n', '\0'})] == separator;
        const char between = has_separator || !comment ? separator : ' ';
        if (!try_header(&tried, names, between, !comment && separator != ' '))
            continue;
        const bool is_named = ws_header_has_known_name(names, between);
        if (is_named || !has_names) {
            *layout = tried;
            has_names = is_named;
        }
    }
}

static bool arrange(const char *text, char separator, WsTableLayout *layout)
{
    const WsLineSummary typical = find_typical_row(text, separator);
    if (typical.numbers == 0)
        return false;

    *layout = (WsTableLayout){.text = text,
                              .first_row = find_first_row(text, separator, &typical),
                              .separator = separator,
                              .columns = typical.cells};
    find_header(layout);
    layout->columns = MAX(layout->columns, layout->header_columns);
    return true;
}

typedef enum {
    COMMAS_SEPARATE,
    COMMAS_ARE_DECIMAL,
    COMMAS_UNCLEAR,
} CommaRole;

/* "1,5" is two whole numbers, or one with a decimal comma. */
static CommaRole find_comma_role(const WsTableLayout *layout)
{
    bool rises = true, falls = true, unlike_pairs = false;
    double previous = 0;

    if (layout->header_columns > 1 &&
        (layout->header_separator == ',' || ws_header_has_known_name(layout->header, ' ')))
        return COMMAS_SEPARATE;
    for (const char *row = layout->first_row; row; row = next_row(row, ',')) {
        const WsCell whole = ws_cell_at(row, NO_SEPARATOR, 0);
        const WsCell left = ws_cell_at(row, ',', 0), right = ws_cell_at(row, ',', 1);

        if (whole.decimal_mark == '.' || left.decimal_mark || right.decimal_mark ||
            (right.kind == WS_CELL_NUMBER && whole.kind != WS_CELL_NUMBER))
            return COMMAS_SEPARATE;
        unlike_pairs |= right.kind == WS_CELL_EMPTY || (right.length > 1 && right.text[0] == '0');
        rises &= row == layout->first_row || left.value > previous;
        falls &= row == layout->first_row || left.value < previous;
        previous = left.value;
    }
    if (unlike_pairs || !(rises || falls) ||
        (layout->header && ws_header_has_known_name(layout->header, layout->header_separator)))
        return COMMAS_ARE_DECIMAL;
    return COMMAS_UNCLEAR;
}

static bool settle_commas(WsTableLayout *layout, GPtrArray *notices, GError **error)
{
    const CommaRole role = find_comma_role(layout);

    if (role == COMMAS_UNCLEAR) {
        const char *row = layout->first_row;
        g_autofree char *excerpt = ws_text_excerpt(row, strcspn(row, "\n"));
        g_set_error(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("Line %d: “%s” may be two numbers, or one with a decimal comma. Add a first line “sigma,phi” for two columns, or “phi” for one."),
            ws_line_number(layout->text, row), excerpt);
        return false;
    }
    if (role == COMMAS_ARE_DECIMAL && arrange(layout->text, NO_SEPARATOR, layout))
        g_ptr_array_add(
            notices,
            g_strdup(_(
                "The commas were read as decimal marks. If they separate columns, add a first line “sigma,phi”.")));
    return true;
}

static void skip_numbered_header(WsTableLayout *layout, GPtrArray *notices)
{
    const char *row = layout->first_row;

    if ((layout->header && ws_header_has_known_name(layout->header, layout->header_separator)) ||
        !ws_header_is_numbered(row, layout->separator) ||
        !try_header(layout, row, layout->separator, false))
        return;
    layout->first_row = next_row(row, layout->separator);
    g_ptr_array_add(
        notices,
        g_strdup_printf(
            _("Line %d was read as column numbers, not as data. If it holds data, write its numbers with decimals."),
            ws_line_number(layout->text, row)));
}

bool ws_table_layout_find(const char *text, WsTableLayout *layout, GPtrArray *notices,
                          GError **error)
{
    if (!arrange(text, choose_separator(text), layout)) {
        g_set_error_literal(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("The table has no rows of numbers. Give σ and φ in two columns, or φ alone, separated by commas, semicolons, tabs or spaces."));
        return false;
    }
    skip_numbered_header(layout, notices);
    return layout->separator != ',' || settle_commas(layout, notices, error);
}
