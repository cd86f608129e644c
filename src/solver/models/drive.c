#include "solver/models/drive.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/ref-count.h"
#include "solver/formulas.h"

#include <math.h>

enum {
    TIMES = 1025,
    PLACES = 33, /* along the wall of a membrane */
};

/* Far beyond any wave that a grid can carry, yet its square is finite. */
#define LARGEST_DRIVE 1e30

static WsDriveValues larger(WsDriveValues a, double value, double rate, double acceleration)
{
    return (WsDriveValues){.value = fmax(a.value, fabs(value)),
                           .rate = fmax(a.rate, fabs(rate)),
                           .acceleration = fmax(a.acceleration, fabs(acceleration))};
}

/* Returns a time at which the drive is not finite, or NaN. */
static double survey_place(WsDrive *drive, double t_end, double place)
{
    g_autofree double *block = g_new(double, 5 * (size_t)TIMES);
    double *t = block, *y = t + TIMES, *g = y + TIMES, *rate = g + TIMES,
           *acceleration = rate + TIMES;
    const double step = t_end / (TIMES - 1);

    for (int k = 0; k < TIMES; k++) {
        t[k] = k * step;
        y[k] = place;
    }
    ws_program_run(drive->program, t, y, TIMES, (double *[]){g, rate, acceleration});
    drive->first = larger(drive->first, g[0], rate[0], acceleration[0]);
    for (int k = 0; k < TIMES; k++) {
        if (!(fabs(g[k]) + fabs(rate[k]) + fabs(acceleration[k]) < LARGEST_DRIVE))
            return t[k];
        drive->most = larger(drive->most, g[k], rate[k], acceleration[k]);
    }
    for (int k = 1; k < TIMES; k++)
        drive->jump = fmax(drive->jump, fabs(g[k] - g[k - 1]) - step * drive->most.rate);
    return NAN;
}

WsDrive *ws_drive_new(const WsParameters *parameters, GError **error)
{
    const WsFormula *formula = ws_parameters_drive(parameters);
    const WsSliders sliders = ws_parameters_sliders(parameters);
    const int places = ws_formula_uses(formula, WS_VARIABLE_Y) ? PLACES : 1;
    if (places > 1 && parameters->dimensions == 1) {
        g_set_error_literal(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("The drive uses y, which only a membrane has. Take y out, or set dimensions 2."));
        return NULL;
    }

    g_autoptr(WsDrive) drive = g_atomic_rc_box_new0(WsDrive);
    drive->program = ws_program_new_derivatives(formula, 3, &sliders);
    for (int i = 0; i < places; i++) {
        const double t =
            survey_place(drive, parameters->t_dot * parameters->tau_end, (double)i / (PLACES - 1));
        if (!isnan(t)) {
            g_set_error(
                error, WS_ERROR, WS_ERROR_INPUT,
                _("The drive or its rate is not a finite number at t = %s. Give a formula that is smooth from t = 0 to the end of the run."),
                ws_number_label(t, 3).text);
            return NULL;
        }
    }
    return g_steal_pointer(&drive);
}

WsDrive *ws_drive_ref(WsDrive *drive)
{
    return drive ? g_atomic_rc_box_acquire(drive) : NULL;
}

static void clear_drive(void *box)
{
    ws_program_free(((WsDrive *)box)->program);
}

void ws_drive_unref(WsDrive *drive)
{
    if (drive)
        ws_release(drive, clear_drive);
}

WsDriveValues ws_drive_at(const WsDrive *drive, double t, double y)
{
    WsDriveValues at = {0};

    ws_program_run(drive->program, &t, &y, 1, (double *[]){&at.value, &at.rate, &at.acceleration});
    return at;
}
