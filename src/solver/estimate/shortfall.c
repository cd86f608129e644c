/* Each remedy is tried on small grids, and its error extrapolated to the largest that it may have.
 */
#include "solver/estimate/shortfall.h"

#include "base/i18n.h"
#include "base/progress.h"
#include "solver/estimate/refinement.h"
#include "solver/verdict/size-limits.h"

#include <math.h>

/* Of the points that the limits allow. */
#define TRIAL_SHARE 0.06
/* An extrapolation is no promise: it must beat the tolerance, or the error reached, by this. */
#define MARGIN 0.7

typedef struct {
    const char *name; /* untranslated; it begins a sentence */
    WsCure cure;
} Remedy;

/* The smaller change comes first. */
static const Remedy remedies[] = {
    {.name = N_("Order 4"),
     .cure = {.label = N_("Use Order 4"), .changes = {{"order", 4}, {"time-order", WS_AUTO}}}},
    {.name = N_("Order 6"),
     .cure = {.label = N_("Use Order 6"), .changes = {{"order", 6}, {"time-order", WS_AUTO}}}},
    {.name = N_("Order 2 in τ"),
     .cure = {.label = N_("Use Order 2 in τ"), .changes = {{"time-order", 2}}}},
    {.name = N_("A mesh with both maps"),
     .cure = {.label = N_("Use Both Maps"), .changes = {{"maps", WS_MAPS_BOTH}}}},
    {.name = N_("A mesh that follows the wave"),
     .cure = {.label = N_("Follow the Wave"), .changes = {{"maps", WS_MAPS_FOLLOW}}}},
    {.name = N_("Order 4 on a mesh that follows the wave"),
     .cure = {.label = N_("Follow at Order 4"),
              .changes = {{"maps", WS_MAPS_FOLLOW}, {"order", 4}, {"time-order", WS_AUTO}}}},
    {.name = N_("The time map"),
     .cure = {.label = N_("Use the Time Map"), .changes = {{"maps", WS_MAPS_TIME}}}},
};

/* On the largest grid of the direct method; NaN if there is no telling. */
static double least_error(const WsEstimate *estimate, double rate)
{
    const WsParameters *grid = &estimate->solution->parameters;
    const int most = ws_most_points(grid, (WsAllowance){.method = WS_METHOD_DIRECT, .share = 1});

    return estimate->error < WS_SATURATED_ERROR
               ? estimate->error * pow((grid->n_sigma - 1.0) / (most - 1), rate)
               : NAN;
}

static bool is_same_method(const WsParameters *a, const WsParameters *b)
{
    return ws_parameters_model(a) == ws_parameters_model(b) && a->order == b->order &&
           ws_parameters_time_order(a) == ws_parameters_time_order(b);
}

static double least_error_with(const WsParameters *changed, const WsStop *stop)
{
    WS_PROGRESS_PART(0.2);
    g_auto(WsRefinement) trial = {0};

    if (!ws_refine(&trial, changed, (WsAllowance){.method = WS_METHOD_DIRECT, .share = TRIAL_SHARE},
                   stop, NULL))
        return NAN;
    return least_error(trial.best, fmin(trial.rate, ws_parameters_rate(changed)));
}

typedef struct {
    const char *name; /* NULL if nothing is known to help */
    WsCure cure;
    double error;
    bool needs_direct;
} Outlook;

static bool takes_more_directly(const WsParameters *parameters, WsMethod method)
{
    return ws_limit_n_tau(parameters, WS_METHOD_DIRECT) > ws_limit_n_tau(parameters, method);
}

static Outlook find_outlook(const WsEstimate *estimate, WsMethod method, const WsStop *stop)
{
    const WsParameters *parameters = &estimate->solution->parameters;
    const double direct = least_error(estimate, ws_parameters_rate(parameters));
    Outlook best = {.error =
                        isnan(estimate->error) ? WS_SATURATED_ERROR : MARGIN * estimate->error};

    if (takes_more_directly(parameters, method))
        best = (Outlook){.name = N_("The direct method"), .error = fmin(direct, best.error)};
    for (size_t i = 0; i < G_N_ELEMENTS(remedies) && best.error > MARGIN * parameters->tolerance;
         i++) {
        WsParameters changed = *parameters; /* borrows the shape */
        ws_cure_apply(&remedies[i].cure, &changed);
        const double error =
            is_same_method(&changed, parameters) ? NAN : least_error_with(&changed, stop);
        if (error < best.error)
            best = (Outlook){.name = remedies[i].name,
                             .cure = remedies[i].cure,
                             .error = error,
                             .needs_direct = takes_more_directly(&changed, method)};
    }
    return best;
}

static void say_outlook(GString *text, const Outlook *outlook, double tolerance)
{
    if (!outlook->name)
        g_string_append(
            text,
            _("No other order or mesh is known to do better. Raise Tolerance, smooth the shape, or lower Duration."));
    else if (outlook->error <= MARGIN * tolerance)
        /* Translators: %s is a remedy, such as "Order 4". */
        g_string_append_printf(text, _("%s should meet it."), _(outlook->name));
    else if (outlook->error <= tolerance)
        g_string_append_printf(text, _("%s may just meet it."), _(outlook->name));
    else
        /* xgettext:c-format */
        g_string_append_printf(text, _("%s should get to about %s %%."), _(outlook->name),
                               ws_number_label(100 * outlook->error, 1).text);
    if (outlook->needs_direct)
        g_string_append_printf(text, " %s", _("Take the direct method for that."));
}

void ws_advise_on_shortfall(WsEstimate *estimate, WsMethod method, const WsStop *stop)
{
    const WsParameters *parameters = &estimate->solution->parameters;
    const WsNumberText wanted = ws_number_label(100 * parameters->tolerance, 3);
    g_autofree char *grid = ws_grid_name(parameters, parameters->n_tau);
    GString *text = g_string_new(NULL);

    if (isnan(estimate->error)) {
        /* xgettext:c-format */
        g_string_printf(text, _("The tolerance of %s %% cannot be checked on %s points."),
                        wanted.text, grid);
        g_string_append_printf(text, " %s ", estimate->warning);
    } else {
        g_string_printf(
            text,
            /* xgettext:c-format */
            _("The tolerance of %s %% is not met: the least error within the limits is %s %%, on %s points."),
            wanted.text, ws_number_label(100 * estimate->error, 2).text, grid);
        g_string_append_c(text, ' ');
    }

    const Outlook outlook = find_outlook(estimate, method, stop);
    say_outlook(text, &outlook, parameters->tolerance);
    estimate->cure = outlook.cure;
    g_free(estimate->warning);
    estimate->warning = g_string_free(text, FALSE);
}
