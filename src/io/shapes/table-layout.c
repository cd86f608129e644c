#include "io/shapes/table-layout.h"

#include "base/i18n.h"
#include "base/text.h"
#include "io/shapes/table-cells.h"
#include "io/shapes/table-lists.h"
#include "io/shapes/table-names.h"
#include "io/shapes/table-report.h"

#include <math.h>
#include <string.h>

enum {
    SAMPLED_ROWS = 1000,
    VOTING_ROWS = 5,
    FEWEST_COUNTED = 10,
};

#define NO_SEPARATOR '\t'

/* Ties go to the first: "0,5;1,5" has two numbers between commas as well. A single column ties
 * everywhere, and tabs leave it whole. */
static char choose_separator(const char *text)
{
    char best = NO_SEPARATOR;
    int best_score = 0;

    for (const char *separator = "\t; ,"; *separator; separator++) {
        int score = 0, rows = 0;
        for (const char *row = ws_row_find(text, *separator); row && rows < SAMPLED_ROWS;
             row = ws_row_next(row, *separator)) {
            const WsRowShape shape = ws_row_shape(row, *separator);
            const bool is_prose = *separator == ' ' && shape.words >= shape.numbers;
            if (shape.numbers > 0 && !is_prose)
                score += (shape.numbers > 1 ? 4 : 1) + (shape.words + shape.damaged == 0);
            rows += ws_line_has_digit(row);
        }
        if (score > best_score) {
            best = *separator;
            best_score = score;
        }
    }
    return best;
}

static int compare_shapes(const void *first, const void *second)
{
    const WsRowShape *a = first, *b = second;
    return a->numbers != b->numbers ? a->numbers - b->numbers : a->width - b->width;
}

/* The median of a few rows from well below any preamble. Has no numbers if no row has. */
static WsRowShape find_typical_row(const WsTable *table)
{
    WsRowShape latest[VOTING_ROWS] = {0};
    int rows = 0;

    for (const char *row = ws_row_find(table->text, table->separator); row && rows < SAMPLED_ROWS;
         row = ws_row_next(row, table->separator)) {
        const WsRowShape shape = ws_row_shape(row, table->separator);
        if (shape.numbers > 0)
            latest[rows++ % VOTING_ROWS] = shape;
    }
    qsort(latest, MIN(rows, VOTING_ROWS), sizeof *latest, compare_shapes);
    return latest[MIN(rows, VOTING_ROWS) / 2];
}

/* NULL unless the line has a name for each column. Units in brackets are no names. */
static GPtrArray *read_names(const WsTable *table, const char *line, const WsRowShape *typical)
{
    const char *comment = ws_line_comment(line);
    WsCellReader reader = {comment ? comment : line, table->separator};
    if (comment && ws_row_shape(comment, table->separator).cells == 1)
        reader.separator = ' ';

    const WsRowShape shape = ws_row_shape(reader.at, reader.separator);
    if (shape.numbers > 0 || shape.words == 0)
        return NULL;
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    const int width = CLAMP(typical->width, shape.width, shape.cells);
    WsCell cell;
    for (int i = 0; i < MIN(width, WS_TABLE_MAX_COLUMNS - 1) && ws_cell_read(&reader, &cell); i++)
        if (reader.separator != ' ' || !strchr("([", *cell.text))
            g_ptr_array_add(names, ws_text_excerpt(cell.text, cell.length));

    /* A last column of remarks needs no name, and R and pandas give their index none. */
    const char *below = ws_row_next(table->first_row, table->separator);
    const WsCell second = ws_cell_at(below ? below : "", table->separator, 0);
    const int count = (int)names->len;
    if (count == typical->width - 1 && typical->ends_in_number && !comment && !second.decimal_mark)
        g_ptr_array_insert(names, 0, g_strdup(""));
    else if (count < typical->width - !typical->ends_in_number ||
             (count > typical->cells &&
              (reader.separator == ' ' || ws_count_known_names(names) < 2)))
        return NULL;
    return g_steal_pointer(&names);
}

/* Whether a row above the first typical one is data too, if perhaps damaged. */
static bool resembles(const WsRowShape *row, const WsRowShape *typical)
{
    const guint64 shared = row->places & typical->places;

    return (row->cells == typical->cells && !(row->word_places & typical->places) &&
            (row->words == 0 || row->numbers + row->damaged > 0)) ||
           (row->width >= typical->width &&
            (row->numbers <= typical->numbers || row->cells == typical->cells) &&
            (shared & (shared - 1)));
}

/* As in "11 points", above a single column. */
static bool is_labeled_number(const char *row, const WsRowShape *typical)
{
    static WsPattern label = {.source = "^\\s*[-+.]*\\d\\S*\\s+\\pL"};

    return typical->cells == 1 && ws_pattern_match(&label, row, (gssize)strcspn(row, "\n"), NULL);
}

static void find_first_row(WsTable *table, const WsRowShape *typical)
{
    for (const char *row = ws_row_find(table->text, table->separator); row;
         row = ws_row_next(row, table->separator)) {
        const WsRowShape shape = ws_row_shape(row, table->separator);
        const bool is_typical = shape.places == typical->places;
        if (!is_typical && (!resembles(&shape, typical) || is_labeled_number(row, typical)))
            table->first_row = NULL;
        else if (!table->first_row)
            table->first_row = row;
        if (is_typical)
            return;
    }
}

/* Takes over the names, and returns how many are known. */
static int set_header(WsTable *table, const char *line, GPtrArray *names)
{
    table->header = line;
    g_ptr_array_unref(table->names);
    table->names = names ? names : g_ptr_array_new_with_free_func(g_free);
    return ws_count_known_names(table->names);
}

/* The last of the lines that name σ and φ best. Below one that names both, digits are data; any
 * other is void if digits follow it. */
static void find_header(WsTable *table, const WsRowShape *typical)
{
    const char *early = NULL;
    int known = set_header(table, NULL, NULL);

    for (const char *line = table->text; line < table->first_row; line = ws_line_next(line)) {
        g_autoptr(GPtrArray) names = read_names(table, line, typical);
        if (names && ws_count_known_names(names) >= known) {
            known = set_header(table, line, g_steal_pointer(&names));
            early = NULL;
        } else if (!early && ws_line_is_row(line, table->separator) && ws_line_has_digit(line)) {
            if (known >= MIN(typical->numbers, 2) && !ws_line_comment(table->header))
                early = line;
            else if (!names && known < 2)
                known = set_header(table, NULL, NULL);
        }
    }
    table->first_row = early ? early : table->first_row;
}

/* As Fortran programs start a file. */
static bool counts_rows(const char *row, char separator, int fewest)
{
    const WsCell first = ws_cell_at(row, separator, 0);
    int count = 0;

    while (!first.decimal_mark && (row = ws_row_next(row, separator)))
        count++;
    return count >= fewest && first.value == count;
}

/* A count, or the 0, 1 with which pandas heads columns that have no names. A program that writes
 * 0.0 in the next rows would not have written a value as 0. */
static bool is_false_first_row(const char *row, char separator)
{
    const char *second = ws_row_next(row, separator), *third = ws_row_next(second, separator);
    if (!row || !third)
        return false;
    const WsCell below = ws_cell_at(second, separator, 0);
    const bool has_decimals =
        below.decimal_mark && strspn(third, "0123456789") < ws_cell_at(third, separator, 0).length;

    return (has_decimals && counts_rows(row, separator, FEWEST_COUNTED)) ||
           (below.value == floor(below.value) && (has_decimals || *row == separator) &&
            g_regex_match_simple("^[,;\t]?0([,;\t ]1)?\n", row, G_REGEX_RAW, 0));
}

/* The rows of a preamble that might be data. */
typedef struct {
    WsLineList lines;
    const char *first;
} Suspects;

/* They are those of bare numbers, a wide one at its end, and a false first row. */
static Suspects find_suspects(const WsTable *table, const WsRowShape *typical, const char *end)
{
    const char separator = table->separator;
    Suspects suspects = {0};
    int number = 1;

    for (const char *line = table->text; line < table->first_row;
         line = ws_line_next(line), number++) {
        if (!ws_line_is_row(line, separator))
            continue;
        const WsRowShape above = ws_row_shape(line, separator);
        const bool is_last = ws_row_next(line, separator) == end;
        const bool may_be_data = above.words ? is_last && above.width >= typical->width
                                             : suspects.first || !counts_rows(line, separator, 2);
        if (line == end || is_labeled_number(line, typical) || (above.numbers > 0 && may_be_data)) {
            ws_line_list_add(&suspects.lines, number);
            suspects.first = suspects.first ? suspects.first : line;
        }
    }
    return suspects;
}

static Suspects arrange(WsTable *table, char separator)
{
    table->separator = separator;
    table->first_row = NULL;

    const WsRowShape typical = find_typical_row(table);
    if (typical.numbers == 0)
        return (Suspects){0};
    find_first_row(table, &typical);
    find_header(table, &typical);
    const char *first = table->first_row;
    table->width = MAX(typical.width, (int)table->names->len);
    if (ws_count_known_names(table->names) == 0 && is_false_first_row(first, separator))
        table->first_row = ws_row_next(first, separator);
    return find_suspects(table, &typical, first);
}

static void name_suspects(WsTable *table, const Suspects *suspects)
{
    g_autofree char *lines = ws_line_list_format(&suspects->lines);
    g_autofree char *excerpt = ws_line_excerpt(suspects->first);

    ws_table_report_add(
        &table->report, true,
        ngettext(
            "Line %s has numbers, but was left out as a preamble: “%s”. If it is data or a factor, write the table as plain rows of like shape.",
            "Lines %s have numbers, but were left out as a preamble: “%s” and so on. If they are data or a factor, write the table as plain rows of like shape.",
            suspects->lines.count),
        lines, excerpt);
}

/* Whether every row is like "1,5": two whole numbers, or one with a decimal comma. They are σ and φ
 * only if the first keeps rising or falling. */
static bool is_like_decimals(const WsTable *table, bool *may_be_pairs)
{
    bool rises = true, falls = true, padded = false;
    double previous = NAN;

    for (const char *row = table->first_row; row; row = ws_row_next(row, ',')) {
        const WsCell whole = ws_cell_at(row, NO_SEPARATOR, 0), right = ws_cell_at(row, ',', 1);
        const double left = ws_cell_at(row, ',', 0).value;
        if (whole.decimal_mark == '.' ||
            (isnan(whole.value) && !(isnan(left) && isnan(right.value))))
            return false;
        padded |= right.length == 0 || (right.length > 1 && *right.text == '0');
        rises &= !(left <= previous);
        falls &= !(left >= previous);
        previous = left;
    }
    *may_be_pairs = !padded && (rises || falls);
    return table->names->len < 2 ||
           (ws_row_shape(table->header, ',').cells < 2 && ws_count_known_names(table->names) < 2);
}

bool ws_table_find_layout(WsTable *table)
{
    Suspects skipped =
        arrange(table, ws_text_unbracket(table->text) ? ' ' : choose_separator(table->text));
    bool may_be_pairs = false;

    /* As in "x = 0.1 y = 0.3", which looks like prose. */
    if (!table->first_row && g_regex_match_simple("= +\\S+ +\\w+ *= ", table->text, G_REGEX_RAW, 0))
        skipped = arrange(table, ' ');
    if (table->first_row && table->separator == ',' && table->width <= 2 &&
        is_like_decimals(table, &may_be_pairs)) {
        skipped = arrange(table, NO_SEPARATOR);
        if (may_be_pairs && ws_count_known_names(table->names) == 0)
            skipped = arrange(table, ',');
        ws_table_report_add(
            &table->report, true, "%s",
            _("The commas may part columns or mark decimals. To settle it, start with a line “sigma,phi” for two columns, or write decimal points."));
    }
    if (skipped.first)
        name_suspects(table, &skipped);
    return table->first_row != NULL;
}
