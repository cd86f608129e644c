#include "app/controls/plan-editor.h"
#include "app/controls/shape-editor.h"
#include "app/window/bars.h"

GtkWidget *ws_shape_page_new(WsSession *session)
{
    g_autoptr(GtkBuilder) builder =
        gtk_builder_new_from_resource(WS_RESOURCE_PATH "/ui/shape-page.ui");
    GtkWidget *curve =
        ws_shape_editor_new(session, GTK_TOGGLE_BUTTON(ws_built(builder, "pencil")), true);

    g_object_bind_property(curve, "visible", ws_built(builder, "tools"), "visible",
                           G_BINDING_SYNC_CREATE);
    g_object_bind_property(curve, "visible", ws_built(builder, "clear"), "visible",
                           G_BINDING_SYNC_CREATE);
    gtk_box_append(GTK_BOX(ws_built(builder, "root")), curve);
    gtk_box_append(GTK_BOX(ws_built(builder, "root")), ws_plan_editor_new(session, true));
    return ws_built_root(builder);
}
