/* The identities that define the SBP operators. */
#include "solver/numerics/sbp.h"

#include <glib.h>
#include <math.h>

static double entry(const WsSbp *sbp, int i, int j)
{
    const WsSbpRow row = ws_sbp_row(sbp, i);

    return j >= row.first && j < row.first + row.count ? row.entry[j - row.first] : 0;
}

static void test_summation_by_parts(const void *order)
{
    const int fewest = ws_sbp_fewest_points(GPOINTER_TO_INT(order));

    for (int n = fewest; n < fewest + 12; n++) {
        const WsSbp sbp = ws_sbp_make(GPOINTER_TO_INT(order), n, 0.7);
        for (int i = 0; i < n; i++)
            for (int j = 0; j < n; j++)
                g_assert_cmpfloat_with_epsilon(ws_sbp_weight(&sbp, i) * entry(&sbp, i, j) +
                                                   ws_sbp_weight(&sbp, j) * entry(&sbp, j, i),
                                               i != j ? 0 : (i == n - 1) - (i == 0), 1e-14);
    }
}

static void test_polynomials(const void *order)
{
    enum {
        N = 25
    };
    const WsSbp sbp = ws_sbp_make(GPOINTER_TO_INT(order), N, 1);

    for (int power = 0; power <= sbp.order; power++) {
        double u[N], slope[N], integral = 0;
        for (int i = 0; i < N; i++) {
            u[i] = pow(1 + i * sbp.spacing, power);
            integral += ws_sbp_weight(&sbp, i) * u[i];
        }
        if (power < sbp.order)
            g_assert_cmpfloat_with_epsilon(integral, (pow(2, power + 1) - 1) / (power + 1), 1e-13);

        ws_sbp_along(&sbp, sbp.count, u, slope);
        for (int i = 0; i < N; i++) {
            g_assert_cmpfloat_with_epsilon(ws_sbp_at(&sbp, u, 1, i), slope[i], 1e-11);
            if (power <= sbp.order / 2 || (i >= sbp.edge && i < N - sbp.edge))
                g_assert_cmpfloat_with_epsilon(slope[i],
                                               power * pow(1 + i * sbp.spacing, power - 1), 1e-10);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    for (int order = 2; order <= 6; order += 2) {
        g_autofree char *parts = g_strdup_printf("/sbp/%d/summation-by-parts", order);
        g_autofree char *powers = g_strdup_printf("/sbp/%d/polynomials", order);
        g_test_add_data_func(parts, GINT_TO_POINTER(order), test_summation_by_parts);
        g_test_add_data_func(powers, GINT_TO_POINTER(order), test_polynomials);
    }
    return g_test_run();
}
