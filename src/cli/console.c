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
static GPtrArray *warnings, *errors;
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

static const char *const *list(const GPtrArray *messages)
{
    static const char *const none[] = {NULL};

    return messages ? (const char *const *)messages->pdata : none;
}

static void keep(GPtrArray **messages, const char *message)
{
    if (!*messages)
        *messages = g_ptr_array_new_null_terminated(1, g_free, TRUE);
    g_ptr_array_add(*messages, g_utf8_make_valid(message, -1));
}

const char *const *ws_console_warnings(void)
{
    return list(warnings);
}

const char *const *ws_console_errors(void)
{
    return list(errors);
}

void ws_console_warn(const char *message)
{
    if (g_strv_contains(list(warnings), message))
        return;

    g_autofree char *warning = g_strdup_printf(_("warning: %s"), message);
    ws_console_say(warning);
    keep(&warnings, message);
}

WsExit ws_console_fail(const GError *error)
{
    ws_console_say(error->message);
    keep(&errors, error->message);
    if (g_error_matches(error, WS_ERROR, WS_ERROR_FILE))
        return WS_EXIT_FILE;
    return g_error_matches(error, WS_ERROR, WS_ERROR_UNTRUSTED) ? WS_EXIT_UNTRUSTED : WS_EXIT_INPUT;
}
