#include "solver/models/potential.h"

#include "base/ref-count.h"
#include "solver/formulas.h"

#include <math.h>

enum {
    CHUNK = 256,
    DOUBLINGS = 40,
};

struct WsPotential {
    WsProgram *program; /* U, U′ and U″; or NULL for ½m²φ² + ¼gφ⁴, which has a faster loop */
    double mass_squared, quartic;
};

WsPotential *ws_potential_new(const WsParameters *parameters)
{
    if (!parameters->potential && parameters->mass == 0 && parameters->quartic == 0)
        return NULL;

    const WsSliders sliders = ws_parameters_sliders(parameters);
    WsPotential *potential = g_atomic_rc_box_new(WsPotential);
    *potential = (WsPotential){
        .program = parameters->potential
                       ? ws_program_new_derivatives(parameters->potential, 3, &sliders)
                       : NULL,
        .mass_squared = parameters->mass * parameters->mass,
        .quartic = parameters->quartic};
    return potential;
}

WsPotential *ws_potential_ref(WsPotential *potential)
{
    return potential ? g_atomic_rc_box_acquire(potential) : NULL;
}

static void clear_potential(void *box)
{
    ws_program_free(((WsPotential *)box)->program);
}

void ws_potential_unref(WsPotential *potential)
{
    if (potential)
        ws_release(potential, clear_potential);
}

WS_VECTORIZED void ws_potential_evaluate(const WsPotential *potential, double scale,
                                         const double *psi, int count, double *const out[3])
{
    double *value = out[0], *slope = out[1], *curvature = out[2];

    if (potential && !potential->program) {
        const double m2 = potential->mass_squared, g = potential->quartic * scale * scale;
#pragma omp simd
        for (int j = 0; j < count; j++) {
            value[j] = psi[j] * psi[j] * (0.5 * m2 + 0.25 * g * psi[j] * psi[j]);
            slope[j] = psi[j] * (m2 + g * psi[j] * psi[j]);
            curvature[j] = m2 + 3 * g * psi[j] * psi[j];
        }
        return;
    }
    for (int first = 0; potential && first < count; first += CHUNK) {
        const int size = MIN(CHUNK, count - first);
        const double inverse = 1 / scale;
        double phi[CHUNK];

        for (int j = 0; j < size; j++)
            phi[j] = scale * psi[first + j];
        ws_program_run(potential->program, phi, NULL, size,
                       (double *[]){value + first, slope + first, curvature + first});
#pragma omp simd
        for (int j = first; j < first + size; j++) {
            value[j] *= inverse * inverse;
            slope[j] *= inverse;
        }
    }
}

WsPotentialValues ws_potential_at(const WsPotential *potential, double scale, double psi)
{
    WsPotentialValues at = {0};

    if (potential)
        ws_potential_evaluate(potential, scale, &psi, 1,
                              (double *[]){&at.value, &at.slope, &at.curvature});
    return at;
}

bool ws_potential_is_harmonic(const WsPotential *potential)
{
    return !potential || (!potential->program && potential->quartic == 0);
}

double ws_potential_mass_squared(const WsPotential *potential)
{
    const double curvature = ws_potential_at(potential, 1, 0).curvature;

    return isfinite(curvature) ? fmax(curvature, 0) : 0;
}

double ws_lowest_frequency(const WsParameters *parameters)
{
    return parameters->potential ? 0 : parameters->mass;
}

bool ws_potential_is_bottomless(const WsPotential *potential, double phi)
{
    const WsPotentialValues start = ws_potential_at(potential, 1, phi);
    const double step = -copysign(fmax(fabs(phi), 1), start.slope);
    double before = start.value;

    for (int k = 0; k < DOUBLINGS && isfinite(before); k++) {
        const double value = ws_potential_at(potential, 1, phi + ldexp(step, k)).value;
        if (!(value < before))
            return false;
        before = value;
    }
    return start.curvature < 0 && before < start.value - 1e6 * fabs(start.slope * step);
}
