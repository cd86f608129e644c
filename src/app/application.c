#include "app/application.h"

#include "app/menu-repairs.h"
#include "app/preferences.h"
#include "app/widgets.h"
#include "app/window/dialogs.h"
#include "app/window/shortcuts.h"
#include "app/window/window.h"
#include "base/i18n.h"
#include "config.h"

#include <stdio.h>

static void on_quit(GSimpleAction *action G_GNUC_UNUSED, GVariant *parameter G_GNUC_UNUSED,
                    void *application)
{
    g_autoptr(GList) windows = g_list_copy(gtk_application_get_windows(application));

    for (const GList *window = windows; window; window = window->next)
        gtk_window_close(window->data);
}

static void on_startup(GApplication *application)
{
    static const GActionEntry actions[] = {{"quit", .activate = on_quit}};

    g_action_map_add_action_entries(G_ACTION_MAP(application), actions, G_N_ELEMENTS(actions),
                                    application);
    ws_shortcuts_install(GTK_APPLICATION(application));
    gtk_window_set_default_icon_name(WS_APP_ID);
    ws_menu_repairs_install();
}

static WsWindow *show_window(GtkApplication *application, WsDraft draft, WsBackup *backup,
                             const char *notice)
{
    WsWindow *window = ws_window_new(application, draft, backup);

    gtk_window_present(GTK_WINDOW(window));
    if (notice)
        ws_session_notice(ws_window_session(window), notice);
    return window;
}

/* Gives a window to each piece of work that a crash or a kill left behind. A document that is as
 * its file has it gets one only if `all` are wanted. */
static void recover(GtkApplication *application, bool all)
{
    g_autoptr(GPtrArray) backups = ws_backups_left_behind();

    for (guint i = 0; i < backups->len; i++) {
        g_autofree char *sentence = NULL;
        WsDraft draft = ws_backup_recover(backups->pdata[i], &sentence);
        if (draft.document && (all || !draft.path || ws_draft_is_modified(&draft))) {
            show_window(application, draft, backups->pdata[i], sentence);
            continue;
        }
        if (!draft.document)
            ws_dialog_tell(GTK_WINDOW(show_window(application, ws_preferences_load_draft(false),
                                                  ws_backup_new(), NULL)),
                           _("The Document Was Not Opened"), sentence);
        ws_draft_clear(&draft);
        ws_backup_discard(backups->pdata[i]);
    }
}

static void on_activate(GtkApplication *application)
{
    if (!gtk_application_get_windows(application))
        recover(application, true);
    if (gtk_application_get_windows(application))
        gtk_window_present(gtk_application_get_active_window(application));
    else
        show_window(application, ws_preferences_load_draft(true), ws_backup_new(), NULL);
}

static bool was_recovered(GList *recovered, GFile *file)
{
    for (; recovered; recovered = recovered->next) {
        const char *path = ws_session_draft(ws_window_session(recovered->data))->path;
        if (path && g_strcmp0(path, g_file_peek_path(file)) == 0)
            return true;
    }
    return false;
}

/* Each file gets a window of its own, so that no work is replaced. */
static void on_open(GtkApplication *application, GFile **files, int count)
{
    g_autoptr(GList) recovered = NULL;

    if (!gtk_application_get_windows(application)) {
        recover(application, false);
        recovered = g_list_copy(gtk_application_get_windows(application));
    }
    for (int i = 0; i < count; i++) {
        if (was_recovered(recovered, files[i]))
            continue;
        const WsDraft draft = ws_preferences_load_draft(!gtk_application_get_windows(application));
        ws_window_open(show_window(application, draft, ws_backup_new(), NULL), files[i]);
    }
}

static int on_options(GApplication *application G_GNUC_UNUSED, GVariantDict *options)
{
    if (!g_variant_dict_contains(options, "version"))
        return -1;
    puts("worldsheet " WS_VERSION);
    return 0;
}

GApplication *ws_application_new(void)
{
    GApplication *application =
        G_APPLICATION(adw_application_new(WS_APP_ID, G_APPLICATION_HANDLES_OPEN));

    g_set_application_name("Worldsheet");
    g_application_add_main_option(application, "version", 0, 0, G_OPTION_ARG_NONE,
                                  _("Prints the version."), NULL);
    g_application_set_option_context_parameter_string(application, _("[FILE.worldsheet]"));
    g_signal_connect(application, "startup", G_CALLBACK(on_startup), NULL);
    g_signal_connect(application, "activate", G_CALLBACK(on_activate), NULL);
    g_signal_connect(application, "open", G_CALLBACK(on_open), NULL);
    g_signal_connect(application, "handle-local-options", G_CALLBACK(on_options), NULL);
    return application;
}
