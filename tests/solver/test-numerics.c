/* GMRES and the solver of the mesh's rule, on problems whose answers are known. */
#include "solver/numerics/gmres.h"
#include "solver/numerics/neumann.h"

#include <math.h>

/* A shift round a ring, on which GMRES gains nothing until it has gone all the way round. */
static bool shift(void *context, const double *v, double *guess, double *image)
{
    const int size = *(const int *)context;

    for (int i = 0; i < size; i++) {
        guess[i] = v[i];
        image[(i + 1) % size] = v[i];
    }
    return true;
}

static void test_gmres_stalls(void)
{
    for (int size = 50; size <= 500; size *= 10) {
        WsGmres *gmres = ws_gmres_new(size);
        g_autofree double *x = g_new0(double, size);

        x[0] = 1;
        /* It starts again after 400 steps. */
        g_assert_cmpint(ws_gmres_solve(gmres, shift, &size, x, 1e-8, x), ==, size == 50);
        g_assert_cmpfloat_with_epsilon(x[size - 1], size == 50, 1e-12);
        ws_gmres_free(gmres);
    }
}

static void test_neumann(void)
{
    enum {
        N = 9
    };

    for (int i = 0; i < 4; i++) {
        const int directions = 1 + i % 2, points = directions > 1 ? N * N : N;
        const double a = i < 2 ? 0 : 1, b = 0.3;
        g_autoptr(WsNeumann) neumann = ws_neumann_new(N, directions, a, b);
        g_autoptr(GRand) random = g_rand_new_with_seed(i);
        double u[N * N] = {0}, f[N * N] = {0};

        for (int j = 0; j < points; j++)
            u[j] = g_rand_double(random);
        for (int j = 0; j < points; j++) {
            f[j] = a * u[j];
            for (int d = 0, stride = 1; d < directions; d++, stride = N) {
                const int place = j / stride % N;
                f[j] -= b * (N - 1) * (N - 1) *
                        (u[place > 0 ? j - stride : j + stride] - 2 * u[j] +
                         u[place < N - 1 ? j + stride : j - stride]);
            }
        }
        ws_neumann_solve(neumann, f);
        for (int j = 0; j < points; j++)
            g_assert_cmpfloat_with_epsilon(f[j] - (a == 0 ? f[0] - u[0] : 0), u[j], 1e-12);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/numerics/gmres-stalls", test_gmres_stalls);
    g_test_add_func("/numerics/neumann", test_neumann);
    return g_test_run();
}
