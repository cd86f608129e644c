#include "io/child.h"

#include "base/error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib-unix.h>
#include <poll.h>
#include <signal.h>
#include <sys/wait.h>

enum {
    POLL_MILLISECONDS = 10,
    MOST_OUTPUT = 1 << 18,
    CHUNK_SIZE = 4096,
};

struct WsChild {
    GPid pid;          /* 0 once it has ended */
    int input, output; /* our ends of the pipes; −1 once closed */
    int feed_failure;  /* an errno, or 0 */
    GString *said;
    const WsStop *stop;
};

static void close_end(int *descriptor)
{
    if (*descriptor >= 0)
        close(*descriptor);
    *descriptor = -1;
}

WsChild *ws_child_new(char **arguments, const WsStop *stop, GError **error)
{
    g_autoptr(WsChild) child = g_new(WsChild, 1);
    int input[2] = {-1, -1}, output[2] = {-1, -1};
    GPid pid = 0;
    const bool started =
        g_unix_open_pipe(input, FD_CLOEXEC, error) && g_unix_open_pipe(output, FD_CLOEXEC, error) &&
        g_unix_set_fd_nonblocking(input[1], TRUE, error) &&
        g_unix_set_fd_nonblocking(output[0], TRUE, error) &&
        g_spawn_async_with_fds(NULL, arguments, NULL, G_SPAWN_DO_NOT_REAP_CHILD, NULL, NULL, &pid,
                               input[0], output[1], output[1], error);

    close_end(&input[0]);
    close_end(&output[1]);
    *child = (WsChild){.pid = pid,
                       .input = input[1],
                       .output = output[0],
                       .said = g_string_new(NULL),
                       .stop = stop};
    return started ? g_steal_pointer(&child) : NULL;
}

void ws_child_free(WsChild *child)
{
    if (child->pid > 0) {
        kill(child->pid, SIGKILL);
        while (waitpid(child->pid, NULL, 0) < 0 && errno == EINTR)
            continue;
    }
    close_end(&child->input);
    close_end(&child->output);
    g_string_free(child->said, TRUE);
    g_free(child);
}

/* Returns whether there was anything to take. */
static bool take_output(WsChild *child)
{
    char chunk[CHUNK_SIZE];
    const ssize_t count = child->output >= 0 ? read(child->output, chunk, sizeof chunk) : 0;

    if (count == 0)
        close_end(&child->output);
    if (count > 0 && child->said->len < MOST_OUTPUT)
        g_string_append_len(child->said, chunk, count);
    return count > 0;
}

/* A program that has more to say than its pipe holds would otherwise wait for us. */
static void wait_a_moment(WsChild *child)
{
    struct pollfd pipes[] = {{.fd = child->input, .events = POLLOUT},
                             {.fd = child->output, .events = POLLIN}};

    if (poll(pipes, G_N_ELEMENTS(pipes), POLL_MILLISECONDS) > 0 && pipes[1].revents)
        take_output(child);
}

bool ws_child_feed(WsChild *child, const void *bytes, size_t count)
{
    size_t done = 0;

    while (done < count && !child->feed_failure && !ws_stop_requested(child->stop)) {
        const ssize_t written = write(child->input, (const char *)bytes + done, count - done);
        if (written >= 0)
            done += written;
        else if (errno == EAGAIN || errno == EINTR)
            wait_a_moment(child);
        else
            child->feed_failure = errno;
    }
    return done == count;
}

bool ws_child_finish(WsChild *child, GError **error)
{
    int status = 0;

    close_end(&child->input);
    while (child->pid > 0 && !ws_stop_requested(child->stop)) {
        if (waitpid(child->pid, &status, WNOHANG) != 0)
            child->pid = 0;
        else
            wait_a_moment(child);
    }
    if (ws_stop_requested(child->stop)) {
        ws_set_stopped_error(error);
        return false;
    }
    while (child->said->len < MOST_OUTPUT && take_output(child))
        continue;
    if (!g_spawn_check_wait_status(status, error))
        return false;
    if (child->feed_failure)
        g_set_error_literal(error, WS_ERROR, WS_ERROR_FILE, g_strerror(child->feed_failure));
    return !child->feed_failure;
}

const char *ws_child_output(const WsChild *child)
{
    return child->said->str;
}
