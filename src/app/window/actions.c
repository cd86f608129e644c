#include "app/window/actions.h"

#include "app/controls/formula-field.h"
#include "app/window/dialogs.h"
#include "app/window/export.h"
#include "app/window/files.h"
#include "app/window/setting-actions.h"
#include "app/window/shortcuts.h"
#include "io/shapes/formula.h"
#include "io/shapes/ready-shapes.h"
#include "plot/page.h"

static void undo(WsWindow *window)
{
    ws_session_undo(window->session, false);
}

static void redo(WsWindow *window)
{
    ws_session_undo(window->session, true);
}

static void reset(WsWindow *window)
{
    const WsDocument *document = ws_session_document(window->session);
    WsDocument *fresh = ws_first_document();

    fresh->view.view = document->view.view;
    /* A named document keeps its words. */
    if (ws_session_draft(window->session)->path) {
        g_free(fresh->title);
        g_free(fresh->note);
        fresh->title = g_strdup(document->title);
        fresh->note = g_strdup(document->note);
    }
    ws_session_edit(window->session, fresh);
    ws_session_set_probe(window->session, false, 0, 0);
    ws_page_view_unzoom(window->page);
}

static void solve(WsWindow *window)
{
    ws_session_solve(window->session);
}

static void stop(WsWindow *window)
{
    ws_session_stop(window->session);
}

static void play(WsWindow *window)
{
    ws_player_set_playing(window->player, !ws_player_is_playing(window->player));
}

static void step_back(WsWindow *window)
{
    ws_player_seek(window->player, ws_player_position(window->player) - 1);
}

static void step_forward(WsWindow *window)
{
    ws_player_seek(window->player, ws_player_position(window->player) + 1);
}

static void toggle_replay(WsWindow *window)
{
    const bool starting = ws_session_replay(window->session) < 0;

    ws_session_set_replay(window->session, starting ? 0 : -1);
    ws_player_set_playing(window->player, starting);
}

static void toggle_pin(WsWindow *window)
{
    ws_session_set_pinned(window->session, !ws_session_scene(window->session).pinned);
}

static void toggle_presentation(WsWindow *window)
{
    window->presenting = !window->presenting;
    (window->presenting ? gtk_window_fullscreen : gtk_window_unfullscreen)(GTK_WINDOW(window));
}

static void toggle_sidebar(WsWindow *window)
{
    window->preferences.sidebar = !window->preferences.sidebar;
}

static void toggle_image_dark(WsWindow *window)
{
    window->preferences.image_dark = !window->preferences.image_dark;
}

static void back_to_page(WsWindow *window)
{
    const WsView view = ws_session_document(window->session)->view.view;
    const WsPage last = ws_page(window->last_page, view == WS_VIEW_PROBE);
    WsView page = ws_page_of(view);

    for (int i = 0; i < last.count; i++)
        page = last.cells[i].view == view ? window->last_page : page;
    ws_session_set(window->session, "view", page);
}

/* Ends the innermost thing that is going on. */
static void escape(WsWindow *window)
{
    const WsView view = ws_session_document(window->session)->view.view;

    if (ws_session_results(window->session)->running)
        stop(window);
    else if (ws_session_replay(window->session) >= 0)
        toggle_replay(window);
    else if (ws_page_of(view) != view)
        back_to_page(window);
    else if (window->presenting)
        toggle_presentation(window);
}

static void set_color_scheme(WsWindow *window, const char *name)
{
    const AdwColorScheme scheme = g_str_equal(name, "dark")    ? ADW_COLOR_SCHEME_FORCE_DARK
                                  : g_str_equal(name, "light") ? ADW_COLOR_SCHEME_FORCE_LIGHT
                                                               : ADW_COLOR_SCHEME_DEFAULT;

    g_strlcpy(window->preferences.color_scheme,
              scheme == ADW_COLOR_SCHEME_DEFAULT ? "system" : name,
              sizeof window->preferences.color_scheme);
    adw_style_manager_set_color_scheme(adw_style_manager_get_default(), scheme);
}

static void toggle_dark(WsWindow *window)
{
    set_color_scheme(window, adw_style_manager_get_dark(adw_style_manager_get_default()) ? "light"
                                                                                         : "dark");
}

static void show_page(WsWindow *window, const char *name)
{
    if (g_str_equal(name, "studies"))
        ws_session_set(window->session, "view", window->last_study);
    else
        ws_setting_actions_set(window->session, "view", name);
}

static void choose_shape(WsWindow *window, const char *name)
{
    for (const WsReadyShape *ready = ws_ready_shapes; ready->name; ready++)
        if (g_str_equal(ready->name, name)) {
            WsDocument *changed = ws_document_copy(ws_session_document(window->session));
            g_autoptr(WsShape) shape =
                ready->formula ? ws_formula_parse(ready->formula, NULL, NULL) : NULL;
            ws_parameters_set_shape(&changed->parameters, shape);
            ws_session_edit(window->session, changed);
        }
}

static void type_formula(WsWindow *window)
{
    window->preferences.sidebar = true;
    ws_window_update(window);
    ws_formula_field_open(window->formula);
}

static void close_window(WsWindow *window)
{
    gtk_window_close(GTK_WINDOW(window));
}

/* An action runs one of the two functions, and the second takes a string. */
typedef struct {
    const char *name;
    void (*run)(WsWindow *window);
    void (*run_with)(WsWindow *window, const char *text);
    bool has_state; /* a boolean or, with `run_with`, a string */
} Action;

static const Action actions[] = {
    {"open", .run = ws_files_open},
    {"save", .run = ws_files_save},
    {"save-as", .run = ws_files_save_as},
    {"import-table", .run = ws_files_import_table},
    {"example", .run_with = ws_files_open_example},
    {"close", .run = close_window},
    {"undo", .run = undo},
    {"redo", .run = redo},
    {"reset", .run = reset},
    {"solve", .run = solve},
    {"stop", .run = stop},
    {"shape", .run_with = choose_shape},
    {"formula", .run = type_formula},
    {"edit-note", .run = ws_dialog_edit_note},
    {"page", .run_with = show_page, .has_state = true},
    {"back-to-page", .run = back_to_page},
    {"escape", .run = escape},
    {"play", .run = play, .has_state = true},
    {"step-back", .run = step_back},
    {"step-forward", .run = step_forward},
    {"replay", .run = toggle_replay, .has_state = true},
    {"pin", .run = toggle_pin, .has_state = true},
    {"present", .run = toggle_presentation, .has_state = true},
    {"sidebar", .run = toggle_sidebar, .has_state = true},
    {"color-scheme", .run_with = set_color_scheme, .has_state = true},
    {"toggle-dark", .run = toggle_dark},
    {"export-image", .run_with = ws_export_image},
    {"export-frames", .run = ws_export_frames},
    {"export-fields", .run = ws_export_fields},
    {"export-charge", .run = ws_export_charge},
    {"export-study", .run = ws_export_study},
    {"cancel-export", .run = ws_export_cancel},
    {"copy-image", .run = ws_export_copy_image},
    {"copy-command", .run = ws_export_copy_command},
    {"image-size", .run_with = ws_export_set_size, .has_state = true},
    {"custom-size", .run = ws_dialog_image_size},
    {"image-dark", .run = toggle_image_dark, .has_state = true},
    {"shortcuts", .run = ws_shortcuts_show},
    {"about", .run = ws_dialog_about},
};

static void activate(GSimpleAction *simple, GVariant *parameter, WsWindow *window)
{
    const Action *action = g_object_get_data(G_OBJECT(simple), "ws-action");
    g_autoptr(WsWindow) held = g_object_ref(window);

    if (action->run)
        action->run(held);
    else
        action->run_with(held, g_variant_get_string(parameter, NULL));
    ws_window_update(held);
}

void ws_actions_install(WsWindow *window)
{
    for (const Action *action = actions; action < actions + G_N_ELEMENTS(actions); action++) {
        GVariant *state = !action->has_state ? NULL
                          : action->run      ? g_variant_new_boolean(FALSE)
                                             : g_variant_new_string("");
        g_autoptr(GSimpleAction) simple =
            g_object_new(G_TYPE_SIMPLE_ACTION, "name", action->name, "state", state,
                         "parameter-type", action->run ? NULL : G_VARIANT_TYPE_STRING, NULL);
        g_object_set_data(G_OBJECT(simple), "ws-action", (void *)action);
        g_signal_connect(simple, "activate", G_CALLBACK(activate), window);
        g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(simple));
    }
    ws_setting_actions_install(G_ACTION_MAP(window), window->session);
    g_autofree char *stored_scheme = g_strdup(window->preferences.color_scheme);
    set_color_scheme(window, stored_scheme);
}

static GSimpleAction *find(WsWindow *window, const char *name)
{
    return G_SIMPLE_ACTION(g_action_map_lookup_action(G_ACTION_MAP(window), name));
}

static void update_states(WsWindow *window, const WsScene *scene)
{
    const WsView view = scene->view.view;
    const struct {
        const char *name;
        GVariant *state;
    } states[] = {
        {"page", g_variant_new_string(ws_view_is_study(view)
                                          ? "studies"
                                          : ws_choice_find(ws_view_choices, (int)view)->name)},
        {"play", g_variant_new_boolean(ws_player_is_playing(window->player))},
        {"replay", g_variant_new_boolean(ws_session_replay(window->session) >= 0)},
        {"pin", g_variant_new_boolean(scene->pinned != NULL)},
        {"present", g_variant_new_boolean(window->presenting)},
        {"sidebar", g_variant_new_boolean(window->preferences.sidebar)},
        {"color-scheme", g_variant_new_string(window->preferences.color_scheme)},
        {"image-size", g_variant_new_string(window->preferences.image_size)},
        {"image-dark", g_variant_new_boolean(window->preferences.image_dark)},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(states); i++)
        g_simple_action_set_state(find(window, states[i].name), states[i].state);
}

void ws_actions_update(WsWindow *window)
{
    const WsScene scene = ws_session_scene(window->session);
    const WsHistory *history = ws_session_history(window->session);
    const bool of_run = scene.solution && !ws_view_is_study(scene.view.view);
    const struct {
        const char *name;
        bool enabled;
    } abilities[] = {
        {"undo", history->past.length > 0},
        {"redo", history->future.length > 0},
        {"play", of_run},
        {"step-back", of_run},
        {"step-forward", of_run},
        {"pin", of_run},
        {"replay", of_run && (scene.goal || !ws_status_is_failure(scene.solution->verdict.status) ||
                              ws_session_last_iterate(window->session) >= 0)},
        {"export-image", of_run || scene.study},
        {"copy-image", of_run || scene.study},
        {"export-frames", of_run},
        {"export-fields", scene.solution},
        {"export-charge", scene.solution},
        {"export-study", scene.study},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(abilities); i++)
        g_simple_action_set_enabled(find(window, abilities[i].name), abilities[i].enabled);
    update_states(window, &scene);
    ws_setting_actions_update(G_ACTION_MAP(window), window->session);
}
