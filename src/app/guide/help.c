/* Help: the idea, the symbols and the exercises. */
#include "app/guide/guide.h"
#include "app/guide/parts.h"
#include "app/guide/texts.h"
#include "base/i18n.h"

static GtkWidget *list_new(void)
{
    GtkWidget *list = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);

    gtk_widget_add_css_class(list, "boxed-list");
    return list;
}

static GtkWidget *column_new(int spacing)
{
    return g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", spacing,
                        "hexpand", TRUE, NULL);
}

static void add_row(GtkWidget *list, GtkWidget *content)
{
    gtk_widget_add_css_class(content, "entry");
    gtk_list_box_append(GTK_LIST_BOX(list), g_object_new(GTK_TYPE_LIST_BOX_ROW, "activatable",
                                                         FALSE, "child", content, NULL));
}

static GtkWidget *text_of(WsTexts texts, const char *entry, const char *key, const char *style)
{
    g_autofree char *text = ws_texts_get(texts, entry, key);

    return ws_guide_text_new(text, style);
}

static void follow_link(GtkWidget *row, const char *action)
{
    ws_guide_leave_for(row, action, NULL);
}

static GtkWidget *start_page_new(void)
{
    static const struct {
        const char *title, *subtitle, *action;
    } links[] = {
        {.title = N_("Take the Tour"),
         .subtitle = N_("The idea in six pictures."),
         .action = "tour"},
        {.title = N_("Examples"),
         .subtitle = N_("Each shows one thing, and says what to try."),
         .action = "examples"},
        {.title = N_("Lecture"),
         .subtitle = N_("Presents the examples one after another."),
         .action = "lecture"},
        {.title = N_("Keyboard Shortcuts"),
         .subtitle = N_("Space plays, and F11 presents."),
         .action = "shortcuts"},
    };
    static const char *const paragraphs[] = {
        N_("A computer knows a wave only on a grid, and an ordinary grid in time spoils the conservation of energy. Worldsheet solves for the time of each grid point together with the wave. The energy, here called the charge, is then exact, however the mesh moves."),
        N_("Every change solves again. The line at the bottom of the window gives the error of the wave, and the “?” in the corner of a figure explains that figure."),
    };
    GtkWidget *page = column_new(14), *list = list_new();

    for (size_t i = 0; i < G_N_ELEMENTS(paragraphs); i++)
        gtk_box_append(GTK_BOX(page), ws_guide_text_new(_(paragraphs[i]), NULL));
    for (size_t i = 0; i < G_N_ELEMENTS(links); i++) {
        AdwActionRow *row =
            g_object_new(ADW_TYPE_ACTION_ROW, "title", _(links[i].title), "subtitle",
                         _(links[i].subtitle), "activatable", TRUE, NULL);
        adw_action_row_add_suffix(row, g_object_new(GTK_TYPE_IMAGE, "icon-name", "go-next-symbolic",
                                                    "accessible-role",
                                                    GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
        g_signal_connect(row, "activated", G_CALLBACK(follow_link), (void *)links[i].action);
        gtk_list_box_append(GTK_LIST_BOX(list), GTK_WIDGET(row));
    }
    gtk_box_append(GTK_BOX(page), list);
    return page;
}

static GtkWidget *symbols_page_new(void)
{
    g_auto(GStrv) entries = ws_texts_entries(WS_TEXTS_SYMBOLS);
    g_autoptr(GtkSizeGroup) widths = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
    GtkWidget *list = list_new();

    for (char **entry = entries; *entry; entry++) {
        GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 14), *words = column_new(2);
        GtkWidget *symbol = text_of(WS_TEXTS_SYMBOLS, *entry, "symbol", "symbol");
        g_object_set(symbol, "wrap", FALSE, "max-width-chars", -1, "width-request", -1, NULL);
        gtk_size_group_add_widget(widths, symbol);
        gtk_box_append(GTK_BOX(words), text_of(WS_TEXTS_SYMBOLS, *entry, "title", "heading"));
        gtk_box_append(GTK_BOX(words), text_of(WS_TEXTS_SYMBOLS, *entry, "meaning", NULL));
        gtk_box_append(GTK_BOX(row), symbol);
        gtk_box_append(GTK_BOX(row), words);
        add_row(list, row);
    }
    return list;
}

static void set_up(GtkWidget *button)
{
    ws_guide_leave_for(button, "exercise", g_object_get_data(G_OBJECT(button), "ws-entry"));
}

/* Its name for a screen reader says which exercise it belongs to. */
static GtkWidget *exercise_button_new(GType type, const char *label, const char *title)
{
    GtkWidget *button = g_object_new(type, "child", gtk_label_new(label), NULL);
    g_autofree char *name = g_strdup_printf("%s: %s", label, title);

    gtk_widget_add_css_class(button, "text-button");
    ws_widget_name(button, name, NULL);
    return button;
}

static GtkWidget *exercise_new(const char *entry, int number)
{
    g_autofree char *title = ws_texts_get(WS_TEXTS_EXERCISES, entry, "title");
    g_autofree char *heading = g_strdup_printf("%d. %s", number, title);
    GtkWidget *box = column_new(6), *buttons = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    GtkWidget *open = exercise_button_new(GTK_TYPE_BUTTON, _("Set It Up"), title);
    GtkWidget *reveal = exercise_button_new(GTK_TYPE_TOGGLE_BUTTON, _("Answer"), title);
    GtkWidget *answer = text_of(WS_TEXTS_EXERCISES, entry, "answer", "answer");

    g_object_set_data_full(G_OBJECT(open), "ws-entry", g_strdup(entry), g_free);
    g_signal_connect(open, "clicked", G_CALLBACK(set_up), NULL);
    g_object_bind_property(reveal, "active", answer, "visible", G_BINDING_SYNC_CREATE);
    gtk_box_append(GTK_BOX(buttons), open);
    gtk_box_append(GTK_BOX(buttons), reveal);
    gtk_box_append(GTK_BOX(box), ws_guide_text_new(heading, "heading"));
    gtk_box_append(GTK_BOX(box), text_of(WS_TEXTS_EXERCISES, entry, "note", NULL));
    gtk_box_append(GTK_BOX(box), buttons);
    gtk_box_append(GTK_BOX(box), answer);
    return box;
}

static GtkWidget *exercises_page_new(void)
{
    g_auto(GStrv) entries = ws_texts_entries(WS_TEXTS_EXERCISES);
    GtkWidget *list = list_new();

    for (int i = 0; entries[i]; i++)
        add_row(list, exercise_new(entries[i], i + 1));
    return list;
}

static void add_page(GtkWidget *stack, const char *title, GtkWidget *page)
{
    gtk_widget_add_css_class(page, "help-page");
    gtk_widget_set_valign(page, GTK_ALIGN_START);
    gtk_stack_add_titled(GTK_STACK(stack), ws_guide_scroller_new(page), NULL, title);
}

GtkWindow *ws_help_new(GtkWindow *window, WsSession *session G_GNUC_UNUSED)
{
    GtkWidget *stack = gtk_stack_new();
    GtkWidget *header =
        g_object_new(ADW_TYPE_HEADER_BAR, "title-widget",
                     g_object_new(GTK_TYPE_STACK_SWITCHER, "stack", stack, NULL), NULL);

    add_page(stack, _("Start"), start_page_new());
    add_page(stack, _("Symbols"), symbols_page_new());
    add_page(stack, _("Exercises"), exercises_page_new());

    GtkWindow *dialog = ws_guide_dialog_new(
        window, _("Help"), (GtkRequisition){.width = 600, .height = 640}, header, stack);
    /* From one exercise to its answer and on to the next, it keeps its place. */
    gtk_window_set_hide_on_close(dialog, TRUE);
    return dialog;
}
