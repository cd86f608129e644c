#include "io/command-line.h"

#include "io/document-keys.h"
#include "plot/view-lists.h"
#include "solver/estimate/tolerance.h"
#include "solver/formulas.h"

const char *ws_command_for_view(WsView view)
{
    if (view == WS_VIEW_CONVERGENCE)
        return "converge";
    return ws_view_is_study(view) ? ws_choice_find(ws_view_choices, (int)view)->name : "solve";
}

/* Defaults are left out, but not n-tau, whose default depends on the command. */
static bool is_needed(const WsParameters *parameters, const WsSetting *setting, const void *owner)
{
    if (ws_tolerance_chooses(parameters, setting))
        return false;
    return g_str_equal(setting->name, "n-tau") ||
           (ws_setting_get(setting, owner) != setting->fallback &&
            ws_parameters_use(parameters, setting));
}

static void append_section(GString *line, const WsDocument *document, int index)
{
    const void *owner = ws_section_owner(&ws_sections[index], document);

    for (const WsSetting *setting = ws_sections[index].table; setting->name; setting++)
        if (is_needed(&document->parameters, setting, owner)) {
            g_string_append_printf(line, " --%s", setting->name);
            if (setting->choices != ws_switch_choices)
                g_string_append_printf(line, " %s", ws_setting_format(setting, owner).text);
        }
}

/* Figures that are not on show are left out, since their flag would show them. */
static void append_view_lists(GString *line, WsViewSettings view)
{
    if (view.view != WS_VIEW_CHOSEN)
        view.n_figures = 0;
    for (const WsViewList *list = ws_view_lists; list->name; list++) {
        g_autofree char *text = list->format(&view);
        if (*text)
            g_string_append_printf(line, " --%s %s", list->name, text);
    }
}

static void append_formulas(GString *line, const WsParameters *parameters)
{
    for (const WsFormulaSetting *setting = ws_formula_table; setting->name; setting++) {
        const WsFormula *formula = ws_parameters_used_formula(parameters, setting);
        g_autofree char *quoted = formula ? g_shell_quote(ws_formula_text(formula)) : NULL;
        if (quoted)
            g_string_append_printf(line, " --%s %s", setting->name, quoted);
    }
}

char *ws_command_line(const WsDocument *document)
{
    const WsShape *shape = document->parameters.shape;
    const WsView view = document->view.view;
    g_autofree char *quoted = shape ? g_shell_quote(shape->text) : NULL;
    GString *line = g_string_new(NULL);

    if (shape && shape->kind == WS_SHAPE_TABLE)
        g_string_append_printf(line, "echo %s | ", quoted);
    g_string_append_printf(line, "worldsheet-cli %s", ws_command_for_view(view));
    append_section(line, document, WS_SECTION_PARAMETERS);
    if (shape && shape->kind == WS_SHAPE_TABLE)
        g_string_append(line, " --profile -");
    else if (shape)
        g_string_append_printf(line, " --formula %s", quoted);
    append_formulas(line, &document->parameters);

    if (view == WS_VIEW_CONVERGENCE) {
        append_section(line, document, WS_SECTION_STUDY);
    } else if (view == WS_VIEW_SWEEP) {
        g_autofree char *vary = ws_sweep_range_format(&document->study.vary);
        g_string_append_printf(line, " --vary %s", vary);
    } else if (!ws_view_is_study(view)) {
        append_section(line, document, WS_SECTION_SOLVER);
        append_section(line, document, WS_SECTION_VIEW);
        append_view_lists(line, document->view);
    }
    g_string_append(line, " --image worldsheet.png");
    return g_string_free(line, FALSE);
}
