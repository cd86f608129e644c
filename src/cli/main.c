#include "base/i18n.h"
#include "base/output.h"
#include "base/system.h"
#include "cli/commands.h"
#include "config.h"
#include "io/text-file.h"

#include <string.h>

static const WsCommand commands[] = {
    {"solve", N_("Solves one wave together with its mesh."), WS_VIEW_OVERVIEW},
    {"converge", N_("Measures the errors on finer and finer grids."), WS_VIEW_CONVERGENCE},
    {"sweep", N_("Solves for a range of values of one parameter."), WS_VIEW_SWEEP},
    {"spectrum", N_("Finds the eigenvalues of the SBP operators."), WS_VIEW_SPECTRUM},
    {"fixed-mesh", N_("Compares the moving mesh with a fixed one."), WS_VIEW_FIXED_MESH},
};

static void print_usage(FILE *stream)
{
    fprintf(stream, "%s\n\n", _("Usage: worldsheet-cli COMMAND [FILE.worldsheet] [FLAGS]"));
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        fprintf(stream, "  %-12s%s\n", commands[i].name, _(commands[i].summary));
    fprintf(stream, "  %-12s%s\n", "examples", _("Lists the examples."));
    fprintf(stream, "  %-12s%s\n\n", "--version", _("Prints the version."));
    fprintf(
        stream, "%s\n%s\n", _("“worldsheet-cli COMMAND --help” lists a command’s flags."),
        _("The exit status is 0 for a trustworthy result, 1 for a file that cannot be read or written, 2 for bad input, and 3 for no trustworthy result."));
}

static WsExit run(const WsCommand *command, char **arguments)
{
    g_auto(WsRequest) request = {0};
    g_autoptr(GError) error = NULL;

    if (!ws_request_read(&request, command, arguments, &error))
        return ws_command_refuse(&request, command, error);
    const WsExit status =
        ws_view_is_study(command->study) ? ws_command_study(&request) : ws_command_solve(&request);
    ws_console_end_progress();
    return status;
}

int main(int argc, char **argv)
{
    const char *word = argc > 1 ? argv[1] : "";
    const bool wants_help = g_strv_contains((const char *[]){"--help", "-h", "help", NULL}, word);

    ws_i18n_init();
    ws_output_init();
    ws_system_tune_allocator();
    g_set_prgname("worldsheet-cli");
    if (g_str_equal(word, "--version") || (argc == 3 && g_str_equal(argv[2], "--version"))) {
        puts("worldsheet-cli " WS_VERSION);
        return WS_EXIT_OK;
    }
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        if (g_str_equal(word, commands[i].name))
            return (int)run(&commands[i], argv + 1);
    if (g_str_equal(word, "examples") && argc == 2)
        return (int)ws_command_examples();
    if (wants_help || (g_str_equal(word, "examples") && g_str_equal(argv[2], "--help"))) {
        print_usage(stdout);
        return WS_EXIT_OK;
    }

    if (argc > 1) {
        const char *stray = argv[g_str_equal(word, "examples") ? 2 : 1];
        g_autofree char *excerpt = ws_text_excerpt(stray, strlen(stray));
        g_autofree char *message = g_strdup_printf(
            _("“%s” is not understood here. Start with one of the commands below."), excerpt);
        ws_console_say(message);
    }
    print_usage(stderr);
    return WS_EXIT_INPUT;
}
