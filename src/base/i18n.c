#include "base/i18n.h"

#include "base/system.h"
#include "config.h"

#include <locale.h>

char *ws_build_tree_folder(const char *name)
{
    g_autofree char *program = ws_system_program_path();
    if (!program)
        return NULL;

    /* Programs are built in <build>/src/<layer>/. */
    g_autofree char *folder = g_path_get_dirname(program);
    g_autofree char *marker = g_build_filename(folder, "..", "..", "meson-info", NULL);
    if (!g_file_test(marker, G_FILE_TEST_IS_DIR))
        return NULL;
    return g_build_filename(folder, "..", "..", name, NULL);
}

void ws_i18n_init(void)
{
    g_autofree char *uninstalled = ws_build_tree_folder("po");

    setlocale(LC_ALL, "");
    bindtextdomain(GETTEXT_PACKAGE, uninstalled ? uninstalled : WS_LOCALE_DIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}
