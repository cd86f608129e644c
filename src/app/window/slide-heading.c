#include "app/layouts.h"
#include "app/window/bars.h"

typedef struct {
    WsSession *session;
    GtkWidget *text, *title, *note;
} Heading;

static void update(void *state)
{
    const Heading *heading = state;
    const WsDocument *document = ws_session_document(heading->session);

    ws_label_update(GTK_LABEL(heading->title), document->title);
    ws_label_update(GTK_LABEL(heading->note), document->note);
    gtk_widget_set_visible(heading->title, *document->title != '\0');
    gtk_widget_set_visible(heading->note, *document->note != '\0');
}

GtkWidget *ws_slide_heading_new(WsSession *session)
{
    Heading *heading = g_new(Heading, 1);

    *heading = (Heading){session, gtk_box_new(GTK_ORIENTATION_VERTICAL, 1),
                         ws_paragraph_new("slide-title"), ws_paragraph_new("slide-note")};
    gtk_box_append(GTK_BOX(heading->text), heading->title);
    gtk_box_append(GTK_BOX(heading->text), heading->note);

    GtkWidget *holder = ws_text_holder_new(heading->text);
    ws_follow(holder, session, update, heading);
    return holder;
}
