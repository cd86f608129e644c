/* A string whose t and x are both dynamical, in conformal gauge. With a = √(1 + 2V) and c = ṫ₀,
 *
 *     e = ½ a (ṫ² − c²t′²) − ½ a (ẋ² − c²x′²) − (ψ̇² − c²ψ′²) / 2a.
 *
 * The terms c² + c (ṫ − c) + c² (x′ − 1) are left out, since they sum to a constant and to terms at
 * the edges. So P_t below is the momentum minus c, and F_x the flow minus c². Without a potential
 * these are three linear wave equations. */
#include "solver/models/model.h"
#include "solver/models/starting-mesh.h"

#include <math.h>

enum {
    T,
    X,
    PSI,
    FIELDS,
    DIRECTIONS = 1,
    FOLLOWS = 0
};

typedef struct {
    double a, inverse;
    double excess; /* a − 1, with all its digits */
    double slope;  /* da/dψ */
} Stiffness;

WS_INLINE Stiffness stiffness(WsSite c)
{
    if (c.no_potential)
        return (Stiffness){1, 1, 0, 0};

    const double twice = 2 * c.potential.value, a = sqrt(1 + twice);
    const double both = 1 / (a * (1 + a)), inverse = both * (1 + a);
    return (Stiffness){a, inverse, twice * a * both, c.potential.slope * inverse};
}

/* The point with the flat sheet's slopes added. */
WS_INLINE WsPoint whole(WsSite c, WsPoint p)
{
    p.dot.of[T] += c.t_dot0;
    p.prime[0].of[X] += 1;
    return p;
}

/* u̇v̇ − c²u′v′ for one field of two points. */
WS_INLINE double product(WsSite c, WsPoint p, WsPoint q, int u)
{
    return p.dot.of[u] * q.dot.of[u] - c.t_dot0 * c.t_dot0 * p.prime[0].of[u] * q.prime[0].of[u];
}

WS_INLINE double map_product(WsSite c, WsPoint p, WsPoint q)
{
    return product(c, p, q, T) - product(c, p, q, X);
}

WS_INLINE double density(WsSite c, WsPoint p)
{
    const Stiffness s = stiffness(c);

    return 0.5 * (map_product(c, p, p) + s.excess * map_product(c, whole(c, p), whole(c, p)) -
                  s.inverse * product(c, p, p, PSI));
}

/* ∂e/∂a */
WS_INLINE double load(WsSite c, Stiffness s, WsPoint p)
{
    return 0.5 * (map_product(c, whole(c, p), whole(c, p)) +
                  s.inverse * s.inverse * product(c, p, p, PSI));
}

/* The fluxes of these slopes at a constant a, and how they change with it. */
WS_INLINE WsFlux linear_flux(WsSite c, double of_maps, double of_wave, WsPoint p)
{
    const double c2 = c.t_dot0 * c.t_dot0;
    const WsValues dot = p.dot, prime = p.prime[0];

    return (WsFlux){.dot = {{of_maps * dot.of[T], -of_maps * dot.of[X], -of_wave * dot.of[PSI]}},
                    .prime = {{{-c2 * of_maps * prime.of[T], c2 * of_maps * prime.of[X],
                                c2 * of_wave * prime.of[PSI]}}}};
}

WS_INLINE WsFlux flux(WsSite c, WsPoint p)
{
    const Stiffness s = stiffness(c);
    WsFlux out = linear_flux(c, s.a, s.inverse, p);

    if (c.no_potential)
        return out;
    out.dot.of[T] += s.excess * c.t_dot0;
    out.prime[0].of[X] += s.excess * c.t_dot0 * c.t_dot0;
    out.wave = s.slope * load(c, s, p);
    return out;
}

WS_INLINE WsFlux flux_change(WsSite c, WsPoint p, WsPoint d)
{
    const Stiffness s = stiffness(c);
    WsFlux out = linear_flux(c, s.a, s.inverse, d);

    if (c.no_potential)
        return out;

    const double da = s.slope * d.wave, inverse2 = s.inverse * s.inverse;
    const WsFlux by_a = linear_flux(c, da, -da * inverse2, whole(c, p));
    const double curvature = (c.potential.curvature - s.slope * s.slope) * s.inverse;
    const double load_change =
        map_product(c, whole(c, p), d) +
        inverse2 * (product(c, p, d, PSI) - da * s.inverse * product(c, p, p, PSI));

    WS_UNROLL
    for (int u = 0; u < FIELDS; u++) {
        out.dot.of[u] += by_a.dot.of[u];
        out.prime[0].of[u] += by_a.prime[0].of[u];
    }
    out.wave = curvature * d.wave * load(c, s, p) + s.slope * load_change;
    return out;
}

WS_INLINE WsValues momenta_at_rest(WsSite c, WsPoint p G_GNUC_UNUSED)
{
    return (WsValues){{[T] = c.no_potential ? 0 : stiffness(c).excess * c.t_dot0}};
}

WS_INLINE WsValues slope_change(WsSite c, WsPoint p G_GNUC_UNUSED, WsValues push, WsValues moves)
{
    const Stiffness s = stiffness(c);

    return (WsValues){{s.inverse * push.of[T], -s.inverse * push.of[X] * moves.of[X],
                       -s.a * push.of[PSI] * moves.of[PSI]}};
}

/* The gauge fixes them: with n = a x′² + ψ′²/a, ṫ = c n / √(a n − x′²ψ_t²). */
WS_INLINE WsValues first_slopes(WsSite c, WsStart start, WsPoint p, WsValues moves)
{
    const Stiffness s = stiffness(c);
    const double x_prime = 1 + p.prime[0].of[X], psi_prime = p.prime[0].of[PSI];
    const double moving = (start.velocity * psi_prime - start.rate * x_prime) * moves.of[PSI];
    const double n = s.a * x_prime * x_prime + s.inverse * psi_prime * psi_prime;
    const double rate = c.t_dot0 / sqrt(s.a * n - moving * moving);

    return (WsValues){{rate * n - c.t_dot0, rate * moving * psi_prime * s.inverse * moves.of[X],
                       -rate * moving * s.a * x_prime}};
}

/* f_ψ = c (ψ̇ − sent · ṫ)/a, and f_t = −f_ψ ψ̇/ṫ takes from the charge the work that it does. */
WS_INLINE WsDrag drag(WsSite c, WsWallSite wall, WsValues rate)
{
    const Stiffness s = stiffness(c);
    const double t_dot = c.t_dot0 + rate.of[T], psi_t = rate.of[PSI] / t_dot;
    const double speed = c.t_dot0 * s.inverse, softening = -s.slope * s.inverse;
    const double on_wave = speed * (rate.of[PSI] - wall.sent * t_dot), on_time = -on_wave * psi_t;
    const double later = speed * wall.sent_change * t_dot;

    return (WsDrag){.force = {{[T] = on_time, [PSI] = on_wave}},
                    .by_time = {{[T] = later * psi_t, [PSI] = -later}},
                    .by_wave = {{[T] = softening * on_time, [PSI] = softening * on_wave}},
                    .by_rate = {[T] = {{[T] = speed * psi_t * psi_t, [PSI] = -speed * wall.sent}},
                                [PSI] = {{[T] = speed * (wall.sent - 2 * psi_t), [PSI] = speed}}}};
}

/* Signals always travel at dσ/dτ = c. Along each light ray, with u± = u̇ ± cu′, the string has the
 * energy t± − |x±| = ψ±² / (t± + |x±|) above that of its length, which at large T is the ordinary
 * energy that crosses the slice. */
WS_INLINE WsMeasures reading(WsSite c, WsPoint p, double wave_number)
{
    const double speed = c.t_dot0;
    const WsValues dot = whole(c, p).dot, prime = whole(c, p).prime[0];
    const double area = dot.of[T] * prime.of[X] - dot.of[X] * prime.of[T];
    const double leftward = dot.of[PSI] + speed * prime.of[PSI],
                 rightward = dot.of[PSI] - speed * prime.of[PSI];
    const double left =
        fabs(dot.of[T] + speed * prime.of[T]) + fabs(dot.of[X] + speed * prime.of[X]);
    const double right =
        fabs(dot.of[T] - speed * prime.of[T]) + fabs(dot.of[X] - speed * prime.of[X]);
    const double length = prime.of[X] * prime.of[X] + prime.of[PSI] * prime.of[PSI];
    const double inverse = 1 / (left * right * length); /* one division serves all */

    return (WsMeasures){.coordinate_charge = p.dot.of[T],
                        .field_charge = c.no_potential ? 0 : stiffness(c).excess * dot.of[T],
                        .energy = (leftward * leftward * right + rightward * rightward * left) *
                                      length * inverse * (0.5 / speed) +
                                  (c.no_potential ? -0.0 : c.potential.value * fabs(prime.of[X])),
                        .frequency_squared =
                            speed * speed * wave_number * wave_number +
                            (c.no_potential ? -0.0 : speed * fabs(area) * ws_restoring(c)),
                        .tilt_squared = prime.of[T] * prime.of[T] * left * right * inverse,
                        .cell = area * (1 / speed)};
}

#include "solver/models/kernels.h"

const WsModel ws_both_maps_model = {
    .fields = FIELDS,
    .directions = DIRECTIONS,
    .field = {[T] = {.role = WS_ROLE_TIME, .inertia = 1, .travels = true},
              [X] = {.role = WS_ROLE_SPACE, .inertia = -1, .travels = true},
              [PSI] = {.role = WS_ROLE_WAVE, .inertia = -1, .travels = true}},
    .traits = WS_TRAIT_STRING | WS_TRAIT_MOVING_X | WS_TRAIT_CURVED_SLICES,
    .charges = WS_N_CHARGES,
    .symmetry = {[WS_CHARGE_ENERGY] = {.shift = {{[T] = 1}}},
                 [WS_CHARGE_MOMENTUM] = {.shift = {{[X] = -1}}},
                 [WS_CHARGE_BOOST] = {.mix = {[T] = {{[X] = 1}}, [X] = {{[T] = 1}}}}},
    .place_points = ws_starting_mesh,
    .kernels = &kernels,
};
