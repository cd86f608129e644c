"""The command line with a driven wall, any potential, and a mesh that follows."""
import numpy

import tap
from command import FolderTest, result, run, table

FIELDS = "tau sigma t x phi t_dot t_prime phi_dot phi_prime".split()
CHARGE = "tau t_mean charge charge_coordinate charge_field energy_conventional".split()
QUICK = "solve --n-sigma 17 --tau-end 0.05 --width 0.3 --no-error-estimate".split()


class Physics(FolderTest):
    def test_the_work_is_the_energy_of_the_wave_that_was_sent(self):
        """The wave g(t − x) has the energy ∫g′² dt, and Q − ṫ₀ is ṫ₀/T times that."""
        words = "solve --left driven --amplitude 0 --drive exp(-((t-0.4)/0.1)^2) --t-dot 1 --tau-end 0.8 " \
                "--tension 1e6 --n-sigma 201 --method direct".split()
        books = table(*words, flag="--charge-csv")
        self.assertEqual(list(books), [*CHARGE, "charge_taken_left", "charge_taken_right", "charge_total", "work"])
        self.assertAlmostEqual(1e6 * books["work"][-1] / ((numpy.pi / 2)**0.5 / 0.1), 1, delta=0.01)
        numpy.testing.assert_allclose(numpy.subtract(books["charge"], books["work"]), 1, rtol=1e-13)
        self.assertEqual(result(*words)["work_at_end"], books["work"][-1])
        self.assertRegex(run(*words).stdout, r"the drive added +1\.2\d+×10⁻⁵\n  the walls took +0\n")
        self.assertNotIn("work_at_end", result(*QUICK, "--left", "absorbing"))

    def test_a_following_mesh_has_its_points_in_x_and_y(self):
        for flags, more in (([], ["x_dot", "x_prime"]), (["--dimensions", 2], ["y", "t_y", "phi_y"])):
            words = [*QUICK, "--maps", "follow", "--center", 0.3, *flags, *(["--center-y", 0.7] if flags else [])]
            fields = table(*words)
            self.assertEqual((list(fields), list(table(*words, flag="--charge-csv"))), (FIELDS + more, CHARGE))
            points = 17**2 if flags else 17
            x, y, phi = (numpy.array(fields.get(name, [0.5] * points)[:points]) for name in ("x", "y", "phi"))
            bump = numpy.sin(numpy.pi * x) * numpy.sin(numpy.pi * y) * numpy.exp(
                -((x - 0.3)**2 + (y - (0.7 if flags else 0.5))**2) / 0.09)
            numpy.testing.assert_allclose(phi, bump, atol=1e-12)
            self.assertGreater(abs(x - fields["sigma"][:len(x)]).max(), 0.02)

    def test_defaults_give_a_good_run(self):
        for flags in ("--damping 0.1", "--order 4 --time-order 2", "--rate sin(πx)", "--left driven",
                      "--potential sine-gordon --mass 20", "--maps follow", "--maps follow --dimensions 2"):
            self.assertEqual(result("solve", "--no-error-estimate", *flags.split())["status"], "ok", flags)
        self.assertEqual(result(*QUICK, "--maps", "follow", "--method", "minimize")["method"], "minimize")

    def test_the_summary_has_the_damping_in_use(self):
        self.assertIn("ν = 0.1\n", run(*QUICK, "--maps", "follow").stdout)
        self.assertNotIn("ν", run(*QUICK).stdout)

    def test_idle_flags(self):
        for flags, need in (("--frequency 3", "--left driven"), ("--drive t^3", "--left driven"),
                            ("--refinement 0.3", "--maps both or --maps follow"),
                            ("--clock uniform --maps follow", "--maps time"), ("--potential double-well", "--mass")):
            words = flags.split()
            self.assertIn(f"{words[0]} has no effect without {need}.", result(*QUICK, *words)["warnings"])
        for flags in ("--left driven --impedance 2 --frequency 3", "--maps follow --refinement 0.3 --damping 0.05",
                      "--potential double-well --mass 3", "--potential phi^4"):
            self.assertNotIn("no effect", run(*QUICK, *flags.split()).stderr)
        swept = run("sweep", *QUICK[1:-1], "--potential", "sine-gordon", "--vary", "mass=1:2:2")
        self.assertEqual((swept.returncode, "no effect" in swept.stderr), (0, False))


tap.main()
