#include "app/controls/shape-editor.h"
#include "app/window/bars.h"

GtkWidget *ws_shape_page_new(WsSession *session)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(WS_RESOURCE_PATH "/ui/shape-page.ui");
    GtkToggleButton *pencil = GTK_TOGGLE_BUTTON(ws_built(builder, "pencil"));

    gtk_box_append(GTK_BOX(ws_built(builder, "root")), ws_shape_editor_new(session, pencil, true));
    return ws_built_root(builder);
}
