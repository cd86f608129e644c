/* The document's settings, by name. */
#include "app/state/session-private.h"

#include "app/state/shapes.h"
#include "io/document-keys.h"
#include "plot/figure.h"
#include "solver/estimate/tolerance.h"

void ws_session_set(WsSession *session, const char *name, double value)
{
    const WsSection *section = NULL;
    const WsSetting *setting = ws_document_find_setting(name, &section);
    WsDocument *changed = ws_document_copy(session->draft.document);

    ws_setting_set(setting, ws_section_owner(section, changed), value);
    ws_session_edit(session, changed);
}

void ws_session_choose(WsSession *session, WsDocument *changed)
{
    ws_suit_choice(changed, &session->draft.document->parameters);
    ws_session_edit(session, changed);
}

void ws_session_set_shape(WsSession *session, WsShape *shape)
{
    WsDocument *changed = ws_document_copy(session->draft.document);

    ws_parameters_set_shape(&changed->parameters, shape);
    if (shape && shape->kind == WS_SHAPE_TABLE)
        changed->parameters.amplitude = 1;
    ws_session_edit(session, changed);
}

double ws_session_get(WsSession *session, const char *name)
{
    const WsSection *section = NULL;
    const WsSetting *setting = ws_document_find_setting(name, &section);

    return ws_setting_get(setting, ws_section_owner(section, session->draft.document));
}

double ws_session_get_in_use(WsSession *session, const char *name)
{
    const WsSetting *setting = ws_document_find_setting(name, NULL);
    const double value = ws_session_get(session, name);
    if (setting->implied)
        return setting->implied(&ws_session_document(session)->parameters);
    if (ws_tolerance_chooses(&ws_session_document(session)->parameters, setting)) {
        const WsSolution *solution = ws_session_results(session)->direct.solution;
        return solution ? ws_setting_get(setting, &solution->parameters)
                        : fmax(value, setting->slider_minimum);
    }
    if (!setting->allows_auto || value != WS_AUTO)
        return value;

    const WsScene scene = ws_session_scene(session);
    if (!scene.solution)
        return setting->slider_minimum;
    return g_str_equal(name, "n-tau") ? scene.solution->parameters.n_tau
                                      : fmin(ws_mesh_magnification(&scene), setting->maximum);
}
