#include "io/shapes/table-report.h"

void ws_table_report_add(WsTableReport *report, bool doubtful, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_ptr_array_add(report->notices, g_strdup_vprintf(format, arguments));
    va_end(arguments);
    report->doubtful |= doubtful;
}

void ws_table_report_clear(WsTableReport *report)
{
    g_clear_pointer(&report->summary, g_free);
    g_clear_pointer(&report->notices, g_ptr_array_unref);
}

void ws_line_list_add(WsLineList *list, int number)
{
    if (list->n_ranges == 0 || (list->n_ranges < WS_MOST_LINE_RANGES &&
                                list->ranges[list->n_ranges - 1].last < number - 1))
        list->ranges[list->n_ranges++].first = number;
    list->ranges[list->n_ranges - 1].last = number;
    list->count++;
}

char *ws_line_list_format(const WsLineList *list)
{
    GString *text = g_string_new(NULL);

    for (int i = 0, named = 0; i < list->n_ranges; i++) {
        const int first = list->ranges[i].first, last = list->ranges[i].last;
        named += last - first + 1;
        g_string_append_printf(text, "%s%d", i > 0 ? ", " : "", first);
        if (last > first)
            g_string_append_printf(text, "%s%d", named > list->count ? ", …, " : "–", last);
    }
    return g_string_free(text, FALSE);
}
