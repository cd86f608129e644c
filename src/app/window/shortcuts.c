#include "app/window/shortcuts.h"

#include "app/window/dialogs.h"
#include "base/i18n.h"

#include <stdbool.h>
#include <string.h>

/* An entry without keys heads a group. One without an action is handled by a widget. */
static const struct {
    const char *label, *keys, *action;
} shortcuts[] = {
    {.label = N_("Solving")},
    {N_("Solve again"), "F5", "win.solve"},
    {N_("Stop, or go back"), "Escape", "win.escape"},
    {N_("Undo"), "<Control>z", "win.undo"},
    {N_("Redo"), "<Control><Shift>z <Control>y", "win.redo"},
    {N_("Reset to defaults"), "<Control>r", "win.reset"},
    {N_("Type a formula"), "<Control>f", "win.formula"},
    {N_("Draw in the whole window"), "<Control>b", "win.edit-shape"},
    {N_("Import a table"), "<Control>i", "win.import-table"},
    {.label = N_("Playback")},
    {N_("Play or pause"), "space F8", "win.play"},
    {N_("Step back"), "comma F6", "win.step-back"},
    {N_("Step forward"), "period F7", "win.step-forward"},
    {N_("Slower"), "bracketleft <Control>comma", "win.slower"},
    {N_("Faster"), "bracketright <Control>period", "win.faster"},
    {N_("Watch it converge"), "<Control>g", "win.replay"},
    {N_("Pin the run, or let it go"), "<Control>p", "win.pin"},
    {.label = N_("View")},
    {N_("Watch"), "<Control>0", "win.page::watch"},
    {N_("Overview"), "<Control>1", "win.page::overview"},
    {N_("Field"), "<Control>2", "win.page::field-page"},
    {N_("Mesh"), "<Control>3", "win.page::mesh-page"},
    {N_("Charge"), "<Control>4", "win.page::charge-page"},
    {N_("Studies"), "<Control>5", "win.page::studies"},
    {N_("Measure"), "<Control>6", "win.page::measure"},
    {N_("Chosen figures"), "<Control>7", "win.page::chosen"},
    {N_("Choose figures and controls"), "F4", "win.choose-figures"},
    {N_("Wave overlay"), "<Control>l", "win.overlay"},
    {N_("Uniform mesh"), "<Control>u", "win.ghost"},
    {N_("Raw last slice"), "<Control>j", "win.raw-slopes"},
    {N_("Lock scales"), "<Control><Shift>l", "win.lock-scales"},
    {N_("Sidebar"), "F9", "win.sidebar"},
    {N_("Light or dark"), "<Control>d", "win.toggle-dark"},
    {.label = N_("Presentation")},
    {N_("Begin or end it"), "F11", "win.present"},
    {N_("Next example or document"), "Page_Down", "win.next"},
    {N_("Previous example or document"), "Page_Up", "win.previous"},
    {N_("Show or hide the note"), "n F3", "win.show-note"},
    {.label = N_("In a figure")},
    {N_("Fill the window, or go back"), .keys = "Return"},
    {N_("Zoom in and out"), .keys = "plus minus"},
    {N_("Pan, orbit or scrub"), .keys = "Left Right Up Down"},
    {N_("Move a pointer; Enter then clicks"), .keys = "<Shift>Left <Shift>Right"},
    {N_("Take the ruler to the pointer"), .keys = "r"},
    {N_("Reset the view"), .keys = "0"},
    {.label = N_("Files")},
    {N_("Open"), "<Control>o", "win.open"},
    {N_("Save"), "<Control>s", "win.save"},
    {N_("Save as"), "<Control><Shift>s", "win.save-as"},
    {N_("Edit the note"), "F2", "win.edit-note"},
    {N_("Export an image"), "<Control>e", "win.export-image::png"},
    {N_("Export a video"), "<Control><Shift>m", "win.export-video::mp4"},
    {N_("Export the frames"), "<Control>m", "win.export-frames"},
    {N_("Export the fields"), "<Control><Shift>e", "win.export-fields"},
    {N_("Export the charge"), "<Control><Shift>q", "win.export-charge"},
    {N_("Export the study"), "<Control><Shift>t", "win.export-study"},
    {N_("Copy the image"), "<Control><Shift>c", "win.copy-image"},
    {N_("Copy as command"), "<Control>k", "win.copy-command"},
    {.label = N_("General")},
    {N_("Main menu"), .keys = "F10"},
    {N_("Help"), "F1", "win.help"},
    {N_("Examples"), "<Control><Shift>o", "win.examples"},
    {N_("Keyboard shortcuts"), "<Control>question", "win.shortcuts"},
    {N_("Close the window"), "<Control>w", "win.close"},
    {N_("Quit"), "<Control>q", "app.quit"},
};

/* A menu shows that an action is disabled, but a key must say why. Any other needs a result. */
static const struct {
    const char *action, *reason;
} refusals[] = {
    {"win.undo", N_("There is nothing to undo.")},
    {"win.redo", N_("There is nothing to redo.")},
    {"win.import-table", N_("A membrane takes no table. Switch to String first.")},
    {"win.export-study", N_("Go to Studies first.")},
};

static gboolean refuse(GtkWidget *window, GVariant *arguments, void *session)
{
    g_autofree char *action = NULL;
    g_autoptr(GVariant) target = NULL;
    const char *reason = N_("This needs a solved run, outside Studies.");

    g_action_parse_detailed_name(g_variant_get_string(arguments, NULL), &action, &target, NULL);
    if (g_action_group_get_action_enabled(G_ACTION_GROUP(window), action + strlen("win.")))
        return FALSE;
    for (size_t i = 0; i < G_N_ELEMENTS(refusals); i++)
        if (g_str_equal(refusals[i].action, action))
            reason = refusals[i].reason;
    ws_session_notice(session, _(reason));
    return TRUE;
}

/* The key comes here if its action did not take it. */
static void add_refusal(GtkShortcutController *controller, const char *key, const char *action,
                        WsSession *session)
{
    gtk_shortcut_controller_add_shortcut(
        controller, gtk_shortcut_new_with_arguments(gtk_shortcut_trigger_parse_string(key),
                                                    gtk_callback_action_new(refuse, session, NULL),
                                                    "s", action));
}

static bool is_plain(const char *key)
{
    return *key != '<' && *key != 'F';
}

void ws_shortcuts_install(GtkApplication *application)
{
    for (size_t i = 0; i < G_N_ELEMENTS(shortcuts); i++) {
        if (!shortcuts[i].action)
            continue;
        g_auto(GStrv) keys = g_strsplit(shortcuts[i].keys, " ", -1);
        gtk_application_set_accels_for_action(application, shortcuts[i].action,
                                              (const char **)keys + is_plain(keys[0]));
    }
}

void ws_shortcuts_attach(GtkWidget *window, WsSession *session)
{
    GtkShortcutController *controller = GTK_SHORTCUT_CONTROLLER(gtk_shortcut_controller_new());

    for (size_t i = 0; i < G_N_ELEMENTS(shortcuts); i++) {
        if (!shortcuts[i].action || !g_str_has_prefix(shortcuts[i].action, "win."))
            continue;
        g_auto(GStrv) keys = g_strsplit(shortcuts[i].keys, " ", -1);
        if (is_plain(keys[0]))
            gtk_shortcut_controller_add_shortcut(
                controller, gtk_shortcut_new(gtk_shortcut_trigger_parse_string(keys[0]),
                                             gtk_named_action_new(shortcuts[i].action)));
        for (char **key = keys + is_plain(keys[0]); *key; key++)
            add_refusal(controller, *key, shortcuts[i].action, session);
    }
    gtk_widget_add_controller(window, GTK_EVENT_CONTROLLER(controller));
}

void ws_shortcuts_show(GtkWindow *window)
{
    AdwPreferencesWindow *dialog =
        g_object_new(ADW_TYPE_PREFERENCES_WINDOW, "title", _("Keyboard Shortcuts"),
                     "destroy-with-parent", TRUE, NULL);
    AdwPreferencesPage *page = ADW_PREFERENCES_PAGE(adw_preferences_page_new());
    AdwPreferencesGroup *group = NULL;

    for (size_t i = 0; i < G_N_ELEMENTS(shortcuts); i++) {
        if (!shortcuts[i].keys) {
            group = g_object_new(ADW_TYPE_PREFERENCES_GROUP, "title", _(shortcuts[i].label), NULL);
            adw_preferences_page_add(page, group);
            continue;
        }
        AdwActionRow *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", _(shortcuts[i].label), NULL);
        adw_action_row_add_suffix(row, g_object_new(GTK_TYPE_SHORTCUT_LABEL, "accelerator",
                                                    shortcuts[i].keys, "valign", GTK_ALIGN_CENTER,
                                                    NULL));
        adw_preferences_group_add(group, GTK_WIDGET(row));
    }
    adw_preferences_window_add(dialog, page);
    ws_dialog_place(GTK_WINDOW(dialog), window, 640, 560);
    gtk_window_present(GTK_WINDOW(dialog));
}
