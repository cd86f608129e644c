#include "app/application.h"
#include "base/i18n.h"
#include "base/output.h"
#include "base/system.h"

int main(int argc, char **argv)
{
    ws_system_tune_allocator();
    ws_i18n_init();
    ws_output_init();

    g_autoptr(GApplication) application = ws_application_new();
    return g_application_run(application, argc, argv);
}
