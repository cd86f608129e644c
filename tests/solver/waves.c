#include "waves.h"

#include <math.h>

#define GAMMA "(m/sqrt(1-v^2))"
#define SOLITON "potential=sine-gordon left=free right=free "

static double narrowing(const WsParameters *parameters)
{
    return parameters->mass / sqrt(1 - parameters->velocity * parameters->velocity);
}

static double kink_wave(const WsParameters *parameters, double t, double x)
{
    return 4 *
           atan(exp(narrowing(parameters) * (x - parameters->center - parameters->velocity * t)));
}

static double collision_wave(const WsParameters *parameters, double t, double x)
{
    const double k = narrowing(parameters), v = parameters->velocity;

    return 4 * atan(sinh(k * v * (t - 0.6)) / (v * cosh(k * (x - parameters->center))));
}

static double breather_wave(const WsParameters *parameters, double t, double x)
{
    const double k = narrowing(parameters), v = parameters->velocity, from = x - parameters->center;

    return 4 *
           atan(sqrt(3) * cos(0.5 * k * (t - v * from)) / cosh(sqrt(0.75) * k * (from - v * t)));
}

static double well_wave(const WsParameters *parameters, double t, double x)
{
    return tanh(narrowing(parameters) * (x - parameters->center - parameters->velocity * t));
}

#define ACROSS "cosh(" GAMMA "*(x-center))"
#define APART "sinh(0.6*v*" GAMMA ")"
#define PHASE "(0.5*v*" GAMMA "*(x-center))"
#define LUMP "(sqrt(0.75)*" GAMMA "*(x-center))"

const Soliton kink = {
    SOLITON "formula=4*atan(exp(" GAMMA "*(x-center))) rate=-2*v*" GAMMA "/" ACROSS, kink_wave};
const Soliton collision = {SOLITON "formula=-4*atan(" APART "/(v*" ACROSS ")) rate=4*v^2*" GAMMA
                                   "*cosh(0.6*v*" GAMMA ")*" ACROSS "/((v*" ACROSS ")^2+" APART
                                   "^2)",
                           collision_wave};
const Soliton breather = {SOLITON "formula=4*atan(sqrt(3)*cos" PHASE "/cosh" LUMP
                                  ") rate=4*sqrt(3)*" GAMMA "*(0.5*sin" PHASE "*cosh" LUMP
                                  "+sqrt(0.75)*v*cos" PHASE "*sinh" LUMP ")/((cosh" LUMP
                                  ")^2+3*(cos" PHASE ")^2)",
                          breather_wave};
const Soliton well_kink = {
    "potential=double-well left=free right=free formula=tanh(" GAMMA "*(x-center))", well_wave};

double sent_pulse(const WsParameters *parameters, double t, double x)
{
    const double returns = (1 - parameters->impedance) / (1 + parameters->impedance);

    return exp(-pow((t - x - 0.5) * parameters->frequency, 2)) +
           returns * exp(-pow((t + x - 2.5) * parameters->frequency, 2));
}

double error_against(const WsSolution *solution, TrueWave wave)
{
    double error = 0, height = 0;

    for (int row = 0; row < solution->n_computed; row++)
        for (int j = 0; j < solution->problem->points; j++) {
            const double exact =
                wave(&solution->parameters, ws_solution_value(solution, WS_FIELD_T, false, row, j),
                     ws_solution_value(solution, WS_FIELD_X, false, row, j));
            const double miss =
                fabs(ws_solution_value(solution, WS_FIELD_PHI, false, row, j) - exact);
            error = miss <= error ? error : miss;
            height = fmax(height, fabs(exact));
        }
    return error / height;
}

double time_apart(const WsSolution *coarse, const WsSolution *fine)
{
    const int rows = (ws_solution_rows(fine) - 1) / (ws_solution_rows(coarse) - 1);
    const int columns = (ws_solution_columns(fine) - 1) / (ws_solution_columns(coarse) - 1);
    double apart = 0;

    for (int row = 0; row < ws_solution_rows(coarse); row++)
        for (int j = 0; j < ws_solution_columns(coarse); j++)
            apart =
                fmax(apart, fabs(ws_solution_value(coarse, WS_FIELD_DEFORMATION, false, row, j) -
                                 ws_solution_value(fine, WS_FIELD_DEFORMATION, false, row * rows,
                                                   j * columns)));
    return apart;
}

SwayingMesh swaying_mesh(const WsParameters *parameters)
{
    const int n = parameters->n_sigma, directions = parameters->dimensions,
              points = directions > 1 ? n * n : n;
    SwayingMesh mesh = {0};

    if (parameters->maps != WS_MAPS_FOLLOW)
        return mesh;

    double *next = mesh.values = g_new(double, (size_t)directions * parameters->n_tau * points);
    for (int k = 0; k < directions; k++) {
        mesh.lattice[k] = (WsLattice){.values = next,
                                      .rows = parameters->n_tau,
                                      .columns = n,
                                      .directions = directions,
                                      .stencil = 4};
        for (int row = 0; row < parameters->n_tau; row++)
            for (int j = 0; j < points; j++) {
                const div_t place = div(j, n);
                const double sigma = (k ? place.quot : place.rem) / (n - 1.0),
                             last = (directions > 1 ? place.quot : place.rem) / (n - 1.0);
                const double t =
                    parameters->t_dot * parameters->tau_end * row / (parameters->n_tau - 1);
                *next++ = sigma + (sigma < 1 ? parameters->refinement / 6 * sin(G_PI * sigma) *
                                                   cos(3 * t + 2 * last + k)
                                             : 0);
            }
    }
    return mesh;
}

void swaying_mesh_clear(SwayingMesh *mesh)
{
    g_free(mesh->values);
}

WsSolution *solved(const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    g_autofree char *changes = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return solve(changes, WS_METHOD_DIRECT);
}
