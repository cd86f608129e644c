#include "cli/console.h"

#include "base/error.h"
#include "base/i18n.h"

#include <signal.h>
#include <stdio.h>
#include <unistd.h>

enum {
    BAR_WIDTH = 24,
    PATIENCE = G_USEC_PER_SEC / 5,
    REDRAW = G_USEC_PER_SEC / 10,
};

static gint64 next_drawing; /* 0 before any work */
static bool bar_shown;
static WsStop interrupted;
static volatile sig_atomic_t caught;

void ws_console_end_progress(void)
{
    if (bar_shown)
        fputs("\r\033[K", stderr);
    bar_shown = false;
}

void ws_console_progress(double part, const char *task)
{
    const gint64 now = g_get_monotonic_time();

    if (next_drawing == 0)
        next_drawing = now + PATIENCE;
    if (now < next_drawing || !isatty(STDERR_FILENO))
        return;
    next_drawing = now + REDRAW;
    bar_shown = true;
    fprintf(stderr, "\r%s [%-*.*s] %3d%%\033[K", task, BAR_WIDTH, (int)(part * BAR_WIDTH),
            "########################", (int)(100 * part));
}

static void note_interrupt(int number)
{
    caught = number;
    ws_stop_set(&interrupted, true);
}

/* A signal that the caller ignores, as nohup does, stays ignored. */
static void handle_interrupts(void (*handler)(int))
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP};

    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++)
        if (signal(numbers[i], handler) == SIG_IGN)
            signal(numbers[i], SIG_IGN);
}

const WsStop *ws_console_catch_interrupts(void)
{
    handle_interrupts(note_interrupt);
    return &interrupted;
}

void ws_console_release_interrupts(void)
{
    handle_interrupts(SIG_DFL);
    if (caught) {
        ws_console_end_progress();
        raise(caught);
    }
}

void ws_console_say(const char *message)
{
    ws_console_end_progress();
    fprintf(stderr, "worldsheet-cli: %s\n", message);
}

void ws_console_warn(const char *message)
{
    g_autofree char *warning = g_strdup_printf(_("warning: %s"), message);

    ws_console_say(warning);
}

WsExit ws_console_fail(const GError *error)
{
    ws_console_say(error->message);
    if (g_error_matches(error, WS_ERROR, WS_ERROR_FILE))
        return WS_EXIT_FILE;
    return g_error_matches(error, WS_ERROR, WS_ERROR_UNTRUSTED) ? WS_EXIT_UNTRUSTED : WS_EXIT_INPUT;
}
