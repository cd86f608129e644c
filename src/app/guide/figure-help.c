#include "app/guide/guide.h"
#include "app/guide/parts.h"
#include "app/guide/texts.h"
#include "base/i18n.h"

#define TEXT_WIDTH 330

static void add_section(GtkWidget *box, const char *heading, const char *text)
{
    gtk_box_append(GTK_BOX(box), ws_guide_text_new(heading, "heading"));
    gtk_box_append(GTK_BOX(box), ws_guide_text_new(text ? text : "", NULL));
}

/* Only when it is first wanted: a window has a button for every figure. */
static void add_popover(GtkMenuButton *button, void *data)
{
    const WsChoice *figure = data;

    if (gtk_menu_button_get_popover(button))
        return;

    GtkWidget *box = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL,
                                  "width-request", TEXT_WIDTH, NULL);
    GtkWidget *popover = g_object_new(GTK_TYPE_POPOVER, "child", box, "has-arrow", FALSE, NULL);
    g_autofree char *shows = ws_texts_get(WS_TEXTS_FIGURES, figure->name, "shows"),
                    *look = ws_texts_get(WS_TEXTS_FIGURES, figure->name, "look");
    g_autofree char *both = g_strjoin(" ", shows, look, NULL);

    gtk_widget_add_css_class(box, "figure-help");
    add_section(box, _("What it shows"), shows);
    add_section(box, _("What to look for"), look);
    ws_widget_name(popover, both, NULL); /* it has no control that a screen reader would visit */
    gtk_menu_button_set_popover(button, popover);
}

GtkWidget *ws_figure_help_new(WsView view)
{
    const WsChoice *figure = ws_choice_find(ws_view_choices, (int)view);
    /* Translators: the name of a figure's "?" button, as in "Explain: Tilt". */
    g_autofree char *name = g_strdup_printf(_("Explain: %s"), _(figure->label));
    GtkWidget *button = g_object_new(GTK_TYPE_MENU_BUTTON, "child", gtk_label_new("?"), NULL);

    gtk_widget_add_css_class(button, "explain");
    ws_widget_name(button, name, _("Explain This Figure"));
    ws_widget_name(gtk_widget_get_first_child(button), name, NULL);
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(button), add_popover, (void *)figure,
                                          NULL);
    return button;
}
