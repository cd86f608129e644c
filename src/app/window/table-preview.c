#include "app/window/table-preview.h"

#include "app/layouts.h"
#include "app/window/dialogs.h"
#include "base/i18n.h"
#include "plot/drawing/chart.h"

#define SHOWN_ROWS 7
#define MOST_COLUMNS 100
#define CURVE_POINTS 601

typedef struct {
    WsSession *session;
    WsTable *table;
    GtkWidget *dialog, *grid, *curve, *message;
    GtkDropDown *sigma, *phi; /* the first begins with "evenly spaced" */
    WsShape *shape;           /* of the chosen columns, or NULL */
    guint trials;             /* so far; only the latest counts */
} Preview;

/* A large table takes a while, so a choice is tried on another thread. */
typedef struct {
    Preview *preview; /* which lives while the task holds its dialog */
    guint number;
    bool by_the_rules;
    WsTableColumns columns;
    WsShape *shape;
    WsTableReport report;
    GError *error;
} Trial;

char *ws_table_report_text(const WsTableReport *report)
{
    GString *text = g_string_new(report->summary);

    for (guint i = 0; report->notices && i < report->notices->len; i++)
        g_string_append_printf(text, "%s%s", text->len ? "\n" : "",
                               (char *)report->notices->pdata[i]);
    return g_string_free(text, FALSE);
}

static void preview_free(void *data)
{
    Preview *preview = data;

    g_object_unref(preview->session);
    ws_table_free(preview->table);
    ws_shape_unref(preview->shape);
    g_free(preview);
}

static void draw_curve(GtkDrawingArea *area, cairo_t *cr, int width, int height, void *data)
{
    const WsShape *shape = ((const Preview *)data)->shape;
    const WsTheme theme = ws_widget_theme(GTK_WIDGET(area));
    const WsBox box = ws_box_inset((WsBox){0, 0, width, height}, 8, 10, 6, 8);
    WsCanvas canvas = {cr, &theme, .pixels = ws_widget_scale(GTK_WIDGET(area))};
    g_auto(WsChart) chart = {.x = {{0, 1}, .label = "σ"}, .y = {{0, 0}, .label = "φ"}};
    double sigma[CURVE_POINTS], phi[CURVE_POINTS];

    for (int i = 0; i < CURVE_POINTS; i++)
        sigma[i] = i / (CURVE_POINTS - 1.0);
    if (!shape ||
        !shape->sample(shape, &(WsShapeQuery){.sigma = sigma, .count = CURVE_POINTS}, phi, NULL)) {
        ws_placeholder_draw(&canvas, _("No curve"), box);
        return;
    }

    WsSeries *series = ws_chart_add(
        &chart, NULL, (WsSeries){.color = theme.hue[0], .weight = 1.2, .filled = true});
    for (int i = 0; i < CURVE_POINTS; i++)
        ws_series_add(series, sigma[i], phi[i]);
    ws_chart_fit_y(&chart);
    ws_chart_draw(&canvas, &chart, box);
}

static void show_trial(Preview *preview, Trial *trial)
{
    g_autofree char *text =
        trial->error ? g_strdup(trial->error->message) : ws_table_report_text(&trial->report);

    ws_shape_unref(preview->shape);
    preview->shape = g_steal_pointer(&trial->shape);
    gtk_label_set_text(GTK_LABEL(preview->message), text);
    ws_widget_set_class(preview->message, "error", !preview->shape);
    gtk_widget_set_sensitive(gtk_window_get_default_widget(GTK_WINDOW(preview->dialog)),
                             preview->shape != NULL);
    gtk_widget_queue_draw(preview->curve);
}

static void run_trial(GTask *task, void *dialog G_GNUC_UNUSED, void *data,
                      GCancellable *cancellable G_GNUC_UNUSED)
{
    Trial *trial = data;

    trial->shape =
        ws_table_shape(trial->preview->table, trial->by_the_rules ? NULL : &trial->columns,
                       &trial->report, &trial->error);
    g_task_return_boolean(task, TRUE);
}

static void on_tried(GObject *dialog, GAsyncResult *result G_GNUC_UNUSED, void *data)
{
    Trial *trial = data;

    if (gtk_widget_get_realized(GTK_WIDGET(dialog)) && trial->number == trial->preview->trials)
        show_trial(trial->preview, trial);
    ws_shape_unref(trial->shape);
    ws_table_report_clear(&trial->report);
    g_clear_error(&trial->error);
    g_free(trial);
}

static void try_columns(Preview *preview)
{
    const WsTableColumns columns = {(int)gtk_drop_down_get_selected(preview->sigma) - 1,
                                    (int)gtk_drop_down_get_selected(preview->phi)};
    Trial *trial = g_new(Trial, 1);
    g_autoptr(GTask) task = g_task_new(preview->dialog, NULL, on_tried, trial);

    for (GtkWidget *cell = gtk_widget_get_first_child(preview->grid); cell;
         cell = gtk_widget_get_next_sibling(cell)) {
        int column = 0;
        gtk_grid_query_child(GTK_GRID(preview->grid), cell, &column, NULL, NULL, NULL);
        ws_widget_set_class(cell, "chosen", column == columns.sigma || column == columns.phi);
    }
    gtk_widget_set_sensitive(gtk_window_get_default_widget(GTK_WINDOW(preview->dialog)), FALSE);
    preview->trials++;
    *trial = (Trial){preview, preview->trials, preview->trials == 1, .columns = columns};
    g_task_set_task_data(task, trial, NULL);
    g_task_run_in_thread(task, run_trial);
}

static void add_cell(const Preview *preview, const char *text, int column, int row)
{
    GtkWidget *cell =
        g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 1.0, "hexpand", TRUE, NULL);

    ws_widget_set_class(cell, "heading", row == 0);
    gtk_grid_attach(GTK_GRID(preview->grid), cell, column, row, 1, 1);
}

static void list_columns(const Preview *preview)
{
    const WsTableColumns guess = ws_table_guess_columns(preview->table);
    const int columns =
        MIN(ws_table_n_columns(preview->table), MAX(MOST_COLUMNS, MAX(guess.sigma, guess.phi) + 1));
    g_autoptr(GtkStringList) for_sigma =
        gtk_string_list_new((const char *[]){_("Evenly spaced"), NULL});
    g_autoptr(GtkStringList) for_phi = gtk_string_list_new(NULL);

    for (int column = 0; column < columns; column++) {
        g_autofree char *label = ws_table_column_label(preview->table, column);
        gtk_string_list_append(for_sigma, label);
        gtk_string_list_append(for_phi, label);
        add_cell(preview, label, column, 0);
        for (int row = 0; row < MIN(ws_table_n_rows(preview->table), SHOWN_ROWS); row++) {
            g_autofree char *text = ws_table_cell_text(preview->table, row, column);
            add_cell(preview, text, column, row + 1);
        }
    }
    g_object_set(preview->sigma, "model", for_sigma, "selected", guess.sigma + 1, NULL);
    g_object_set(preview->phi, "model", for_phi, "selected", guess.phi, NULL);
}

static void on_use(const Preview *preview)
{
    ws_session_set_shape(preview->session, preview->shape);
    gtk_window_close(GTK_WINDOW(preview->dialog));
}

void ws_table_preview_show(GtkWindow *window, WsSession *session, WsTable *table, const char *path)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(WS_RESOURCE_PATH "/ui/table-preview.ui");
    g_autofree char *name = g_filename_display_basename(path);
    Preview *preview = g_new(Preview, 1);

    *preview = (Preview){g_object_ref(session),
                         table,
                         ws_built(builder, "root"),
                         ws_built(builder, "grid"),
                         ws_built(builder, "curve"),
                         ws_paragraph_new(NULL),
                         GTK_DROP_DOWN(ws_built(builder, "sigma")),
                         .phi = GTK_DROP_DOWN(ws_built(builder, "phi"))};
    g_object_set_data_full(G_OBJECT(preview->dialog), "ws-state", preview, preview_free);
    gtk_window_set_title(GTK_WINDOW(preview->dialog), name);
    ws_dialog_place(GTK_WINDOW(preview->dialog), window, 640, 560);
    gtk_box_append(GTK_BOX(ws_built(builder, "content")), ws_text_holder_new(preview->message));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(preview->curve), draw_curve, preview, NULL);
    ws_drop_down_name(preview->sigma, _("Column for σ"));
    ws_drop_down_name(preview->phi, _("Column for φ"));
    list_columns(preview);
    g_signal_connect_swapped(preview->sigma, "notify::selected", G_CALLBACK(try_columns), preview);
    g_signal_connect_swapped(preview->phi, "notify::selected", G_CALLBACK(try_columns), preview);
    g_signal_connect_swapped(ws_built(builder, "use"), "clicked", G_CALLBACK(on_use), preview);
    gtk_widget_grab_focus(GTK_WIDGET(preview->phi));
    gtk_window_present(GTK_WINDOW(preview->dialog));
    try_columns(preview);
}
