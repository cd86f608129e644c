#include "solver/numerics/gsl-errors.h"

#include "base/error.h"
#include "base/i18n.h"

#include <gsl/gsl_errno.h>
#include <pthread.h>

static void turn_handler_off(void)
{
    gsl_set_error_handler_off();
}

void ws_gsl_return_errors(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;

    pthread_once(&once, turn_handler_off);
}

bool ws_gsl_check_allocation(bool allocated, GError **error)
{
    if (!allocated)
        g_set_error_literal(error, WS_ERROR, WS_ERROR_LIMIT,
                            _("The solver ran out of memory. Take fewer points."));
    return allocated;
}
