#include "base/error.h"

#include "base/i18n.h"

G_DEFINE_QUARK(WsError, ws_error)

void ws_set_stopped_error(GError **error)
{
    g_set_error_literal(error, WS_ERROR, WS_ERROR_STOPPED, _("Stopped."));
}
