#include "app/controls/number-field.h"

#include "app/widgets.h"

#include <string.h>

#define NARROWEST 6
#define WIDEST 12
#define ABOUT "≈"

static void fit_text(GtkEditable *field)
{
    const long length = g_utf8_strlen(gtk_editable_get_text(field), -1);

    gtk_editable_set_max_width_chars(field, CLAMP(length, NARROWEST, WIDEST));
}

GtkWidget *ws_number_field_new(const char *name)
{
    GtkWidget *field =
        g_object_new(GTK_TYPE_ENTRY, "width-chars", NARROWEST, "max-width-chars", NARROWEST,
                     "xalign", 1.0, "valign", GTK_ALIGN_CENTER, "enable-undo", FALSE, NULL);

    ws_widget_name(field, name, NULL);
    g_signal_connect(field, "changed", G_CALLBACK(fit_text), NULL);
    return field;
}

void ws_number_field_show(GtkWidget *field, double value)
{
    const WsNumberText exact = ws_number_editable(value);
    const bool fits = strlen(exact.text) <= WIDEST;
    char *text = fits
                     ? g_strdup(exact.text)
                     : g_strconcat(ABOUT, ws_number_editable(ws_number_round(value, 5)).text, NULL);

    g_object_set_data_full(G_OBJECT(field), "ws-shown", text, g_free);
    gtk_editable_set_text(GTK_EDITABLE(field), text);
    gtk_widget_set_tooltip_text(field, fits ? NULL : exact.text);
    gtk_widget_remove_css_class(field, "error");
}

const char *ws_number_field_typed(GtkWidget *field)
{
    const char *text = gtk_editable_get_text(GTK_EDITABLE(field));

    if (g_strcmp0(text, g_object_get_data(G_OBJECT(field), "ws-shown")) == 0)
        return NULL;
    return g_str_has_prefix(text, ABOUT) ? text + strlen(ABOUT) : text;
}
