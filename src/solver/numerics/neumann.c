#include "solver/numerics/neumann.h"

#include "solver/numerics/matrix.h"
#include "solver/numerics/vector.h"

#include <math.h>

/* Divided by b/Δσ², and halved at the ends, each line's equation is d u[i] − u[i−1] − u[i+1] = r.
 */
struct WsNeumann {
    int count, lanes; /* each lane is a cosine, or the line itself */
    double scale;     /* Δσ²/b */
    double *pivots;   /* their inverses */
    double *analysis, *synthesis, *amplitudes;
};

static void find_cosines(WsNeumann *neumann)
{
    const size_t n = neumann->count, period = 2 * (n - 1);
    g_autofree double *cosine = g_new(double, period);

    for (size_t k = 0; k < period; k++)
        cosine[k] = cos(G_PI * (double)k / (double)(n - 1));
    for (size_t j = 0; j < n; j++)
        for (size_t k = 0; k < n; k++) {
            const double value = cosine[j * k % period] * (j == 0 || j == n - 1 ? 0.5 : 1);
            neumann->analysis[j * n + k] = value * 2 / (double)(n - 1);
            neumann->synthesis[j * n + k] = value;
        }
}

WsNeumann *ws_neumann_new(int columns, int directions, double a, double b)
{
    const size_t lanes = directions > 1 ? columns : 1, size = lanes * columns;
    const double spacing = 1.0 / (columns - 1);
    double *block = ws_values_new(size * (directions > 1 ? 4 : 1));
    WsNeumann *neumann = g_new(WsNeumann, 1);

    *neumann = (WsNeumann){
        .count = columns, .lanes = (int)lanes, .scale = spacing * spacing / b, .pivots = block};
    for (size_t lane = 0; lane < lanes; lane++) {
        const double diagonal =
            2 + a * neumann->scale + pow(2 * sin(0.5 * G_PI * (double)lane * spacing), 2);
        double inverse = 0;
        for (int i = 0; i < columns; i++) {
            const bool singular = a == 0 && lane == 0 && i == columns - 1;
            inverse =
                singular ? 0 : 1 / (diagonal * (i == 0 || i == columns - 1 ? 0.5 : 1) - inverse);
            neumann->pivots[i * lanes + lane] = inverse;
        }
    }
    if (directions > 1) {
        neumann->analysis = block + size;
        neumann->synthesis = block + 2 * size;
        neumann->amplitudes = block + 3 * size;
        find_cosines(neumann);
    }
    return neumann;
}

void ws_neumann_free(WsNeumann *neumann)
{
    g_free(neumann->pivots);
    g_free(neumann);
}

WS_INLINE void eliminate(const WsNeumann *neumann, size_t lanes, double *restrict u)
{
    const double *restrict pivots = neumann->pivots;
    const size_t last = lanes * (neumann->count - 1), end = last + lanes;
    const double scale = neumann->scale;

    for (size_t k = 0; k < lanes; k++) {
        u[k] *= 0.5;
        u[last + k] *= 0.5;
    }
    for (size_t k = 0; k < end; k++)
        u[k] *= scale * pivots[k];
    for (size_t line = lanes; line < end; line += lanes)
        for (size_t k = line; k < line + lanes; k++)
            u[k] += pivots[k] * u[k - lanes];
    for (size_t line = last; line > 0; line -= lanes)
        for (size_t k = line - lanes; k < line; k++)
            u[k] += pivots[k] * u[k + lanes];
}

WS_VECTORIZED void ws_neumann_solve(WsNeumann *neumann, double *f)
{
    const int n = neumann->count;

    if (neumann->lanes == 1) {
        eliminate(neumann, 1, f);
        return;
    }
    ws_multiply(f, neumann->analysis, n, n, n, neumann->amplitudes);
    eliminate(neumann, n, neumann->amplitudes);
    ws_multiply(neumann->amplitudes, neumann->synthesis, n, n, n, f);
}
