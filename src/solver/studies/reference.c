#include "solver/studies/reference.h"

#include "base/error.h"
#include "base/progress.h"
#include "solver/models/walls.h"

#include <math.h>

enum {
    /* The grid on which two resolutions are compared. A string's has room for a narrow kink. */
    CHECK_POINTS = 97,
    STRING_CHECK_POINTS = 385,
    /* With a quarter more for the second resolution, these fill a continuum by t = 1.25. */
    MOST_STRING_POINTS = 2400,
    MOST_MEMBRANE_POINTS = 160,
};

/* An error in φ, over the amplitude, that no study can notice. */
#define GOOD_ENOUGH 1e-8
/* Of the progress that is left. */
#define SHARE_OF_A_REFERENCE 0.6
#define SHARE_OF_A_SHARPER_ONE 0.3

static double lattices_apart(const WsLattice *a, const WsLattice *b, double tau_end)
{
    const int columns = a->directions > 1 ? CHECK_POINTS : STRING_CHECK_POINTS;
    const int points = columns * ws_side_length(a->directions, columns);
    g_auto(WsResampler) from_a = ws_resampler_new(a, columns);
    g_auto(WsResampler) from_b = ws_resampler_new(b, columns);
    g_autofree double *first = g_new(double, points), *second = g_new(double, points);
    double sum = 0;

    for (int row = 0; row < CHECK_POINTS; row++) {
        ws_resample(&from_a, a, (double)row / (CHECK_POINTS - 1), first);
        ws_resample(&from_b, b, (double)row / (CHECK_POINTS - 1), second);
        for (int j = 0; j < points; j++)
            sum += (first[j] - second[j]) * (first[j] - second[j]);
    }
    return sqrt(sum * tau_end / (CHECK_POINTS * points));
}

static WsDistance compare(const WsContinuum *a, const WsContinuum *b)
{
    return (WsDistance){lattices_apart(&a->field[0], &b->field[0], a->tau_end),
                        lattices_apart(ws_continuum_wave(a), ws_continuum_wave(b), a->tau_end)};
}

typedef WsContinuum *(*Method)(const WsContinuumRequest *request, const WsStop *stop,
                               GError **error);

/* It takes this share of the progress that is left. */
static WsContinuum *solve_once(Method method, const WsContinuumRequest *request, double share,
                               const WsStop *stop, GError **error)
{
    WS_PROGRESS_PART(share);

    return method(request, stop, error);
}

/* Solves on so many points and on a quarter more. Returns whether that gave a better continuum. */
static bool improve(WsReference *reference, Method method, int points, double share,
                    const WsStop *stop, GError **failure)
{
    WS_PROGRESS_PART(share);
    WsContinuumRequest request = {.parameters = reference->parameters, .rigid = reference->rigid};
    GError **error = failure && !*failure ? failure : NULL;

    if (ws_stop_requested(stop))
        return false;
    request.parameters.n_sigma = points;
    g_autoptr(WsContinuum) coarse = solve_once(method, &request, 0.35, stop, error);
    request.parameters.n_sigma += points / 4;
    g_autoptr(WsContinuum) fine = coarse ? solve_once(method, &request, 1, stop, error) : NULL;
    if (!fine)
        return false;

    const WsDistance apart = compare(coarse, fine);
    if (reference->continuum && !(apart.phi < reference->error.phi))
        return false;
    g_clear_pointer(&reference->continuum, ws_continuum_free);
    reference->continuum = g_steal_pointer(&fine);
    reference->error = apart;
    return true;
}

static bool is_good_enough(const WsReference *reference)
{
    return reference->continuum &&
           reference->error.phi <= GOOD_ENOUGH * fabs(reference->parameters.amplitude);
}

/* More standing waves resolve a sharper shape, but with the moving mesh they also amplify
 * round-off. So try several numbers, and keep the best. */
static void try_standing_waves(WsReference *reference, const WsStop *stop, GError **failure)
{
    static const int counts[] = {96, 128, 224};

    for (size_t i = 0; i < G_N_ELEMENTS(counts) && !is_good_enough(reference); i++)
        improve(reference, ws_continuum_by_waves, counts[i], i < 2 ? 0.25 : 0.9, stop, failure);
    if (!reference->continuum)
        improve(reference, ws_continuum_by_waves, counts[0] / 2, 0.9, stop, failure);
}

/* The next march is finer, unless this one was no gain. */
static bool try_march(WsReference *reference, double share, const WsStop *stop, GError **failure)
{
    const bool is_plane = ws_parameters_have(&reference->parameters, WS_TRAIT_PLANE);
    const int points = reference->next_points,
              most = is_plane ? MOST_MEMBRANE_POINTS : MOST_STRING_POINTS;
    const bool better = improve(reference, ws_continuum_by_march, points, share, stop, failure);

    reference->next_points =
        better && points < 0.8 * most ? MIN(is_plane ? 3 * points / 2 : 2 * points, most) : 0;
    return better;
}

/* An even mesh needs more points than one that gathers them. */
static int first_points(const WsParameters *finest, int gathering)
{
    const int wanted = gathering * finest->n_sigma * (finest->order == 2 ? 1 : 2);

    return ws_parameters_have(finest, WS_TRAIT_PLANE) ? CLAMP(wanted / gathering, 56, 144)
                                                      : CLAMP(2 * wanted, 160, 1200);
}

/* Standing waves need a string between walls that reflect, and a soliton needs more of them than is
 * quick. But unlike the march they have no odd and even slices to drift apart. */
static bool suits_standing_waves(const WsParameters *parameters)
{
    return ws_parameters_have(parameters, WS_TRAIT_STRING) && !ws_parameters_absorb(parameters) &&
           (!parameters->potential || ws_parameters_have(parameters, WS_TRAIT_CURVED_SLICES));
}

static WsReference *reference_new(const WsParameters *parameters, bool rigid, int points,
                                  const WsStop *stop, GError **error)
{
    WS_PROGRESS_PART(SHARE_OF_A_REFERENCE);
    g_autoptr(WsReference) reference = g_new(WsReference, 1);
    g_autoptr(GError) failure = NULL;

    *reference = (WsReference){
        .rigid = rigid, .parameters = ws_parameters_copy(parameters), .next_points = points};
    if (suits_standing_waves(parameters))
        try_standing_waves(reference, stop, &failure);
    else if (!try_march(reference, 0.9, stop, &failure))
        improve(reference, ws_continuum_by_march, points / 2, 0.9, stop, &failure);

    if (ws_stop_requested(stop))
        ws_set_stopped_error(error);
    else if (!reference->continuum)
        g_propagate_error(error, g_steal_pointer(&failure));
    else
        return g_steal_pointer(&reference);
    return NULL;
}

/* Borrows the shape. */
static WsParameters on_even_mesh(WsParameters parameters, WsClock clock)
{
    parameters.maps = WS_MAPS_TIME;
    parameters.clock = clock;
    return parameters;
}

WsReference *ws_reference_new(const WsParameters *parameters, const WsStop *stop, GError **error)
{
    const bool follows = ws_parameters_have(parameters, WS_TRAIT_FOLLOWS);
    const WsParameters limit = follows ? on_even_mesh(*parameters, WS_CLOCK_BALANCED) : *parameters;

    return reference_new(&limit, false, first_points(parameters, follows ? 3 : 1), stop, error);
}

WsReference *ws_reference_new_wave(const WsSolution *like, int n_sigma, const WsStop *stop,
                                   GError **error)
{
    const WsParameters *parameters = &like->parameters;
    const double overshoot = fmax(like->t_end_max / parameters->t_dot - parameters->tau_end, 0);
    const int gathering = ws_parameters_have(parameters, WS_TRAIT_MOVING_X) ? 3 : 1;
    WsParameters wave = on_even_mesh(*parameters, WS_CLOCK_UNIFORM);

    wave.n_sigma = n_sigma;
    wave.tau_end = 1.01 * parameters->tau_end + 2 * overshoot;
    return reference_new(&wave, true, first_points(&wave, gathering), stop, error);
}

bool ws_reference_sharpen(WsReference *reference, const WsStop *stop)
{
    return reference->next_points > 0 && !is_good_enough(reference) &&
           try_march(reference, SHARE_OF_A_SHARPER_ONE, stop, NULL);
}

void ws_reference_free(WsReference *reference)
{
    g_clear_pointer(&reference->continuum, ws_continuum_free);
    ws_parameters_clear(&reference->parameters);
    g_free(reference);
}
