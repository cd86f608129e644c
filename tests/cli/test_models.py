"""The command line beyond the paper's case. The expected values are from an independent SciPy solver."""
import json
import math

import tap
from command import FolderTest, result, run, table

BOTH = "solve --maps both --refinement 0 --n-tau 94 --tension 100 --velocity 0.7 --center 0.3".split()
ABSORBING = "solve --n-tau 100 --left absorbing --right absorbing".split()
COARSE = "solve --width 0.03 --n-sigma 96 --n-tau auto --tension 1e6 --method direct".split()
FIELDS = "tau,sigma,t,x,phi,t_dot,t_prime,phi_dot,phi_prime"
CHARGE = "tau,t_mean,charge,charge_coordinate,charge_field,energy_conventional"


class Models(FolderTest):
    def balanced(self, books, key, sides=("left", "right")):
        for row, total in enumerate(books[f"{key}_total"]):
            self.assertAlmostEqual(total, books[key][0], 12)
            taken = sum(books[f"{key}_taken_{side}"][row] for side in sides)
            self.assertAlmostEqual(total, books[key][row] + taken, 12)

    def test_both_maps(self):
        found, fields, books = result(*BOTH), table(*BOTH), table(*BOTH, flag="--charge-csv")
        slack = json.loads(run(*BOTH, "--tension", 20, "--json").stdout)
        for key, value in (("charge", 3.09720174537174), ("momentum", 0.533562636231407), ("boost", 1.43540920983841)):
            self.assertAlmostEqual(slack[key], value, 12)
            self.assertLess(found[f"{key}_drift"], 1e-12)
            self.assertAlmostEqual(found[f"{key}_at_end"], books[key][-1], 14)
        self.assertEqual(",".join(fields), FIELDS + ",x_dot,x_prime")
        self.assertGreater(max(abs(x - sigma) for x, sigma in zip(fields["x"], fields["sigma"])), 0.01)
        middle = 48 * 30 + 20
        self.assertAlmostEqual(fields["x_prime"][middle], (fields["x"][middle + 1] - fields["x"][middle - 1]) * 47 / 2)
        self.assertAlmostEqual(fields["x_dot"][middle], (fields["x"][middle + 48] - fields["x"][middle - 48]) * 93)
        self.assertTrue(",".join(books).startswith(CHARGE + ",momentum,"))
        self.balanced(books, "momentum")
        self.balanced(books, "boost")

    def test_absorbing_walls(self):
        found, books = result(*ABSORBING), table(*ABSORBING, flag="--charge-csv")
        self.assertEqual(",".join(books), CHARGE + ",charge_taken_left,charge_taken_right,charge_total")
        self.balanced(books, "charge")
        # With the uniform clock, half of Q − ṫ₀ leaves.
        self.assertAlmostEqual((found["charge_at_end"] - 2.5) / (found["charge"] - 2.5), 0.5, 1)
        self.assertNotIn("momentum", found)
        runs = table("sweep", *ABSORBING[1:], "--velocity", 1, "--tau-end", 0.4, "--vary", "impedance=0.25:4:3:log")
        for peak, returned in zip(runs["last_peak"], (0.6, 0, -0.6)):
            self.assertAlmostEqual(peak, returned, delta=0.06)
        self.assertEqual(",".join(table(*ABSORBING)), FIELDS)

    def test_membrane(self):
        words = "solve --dimensions 2 --n-sigma 13 --n-tau 20 --t-dot 1.5 --width 0.2".split()
        self.assertAlmostEqual(result(*words)["charge"], 1.50038849829679, 12)
        words += ["--formula", "sin(πx) sin(2πy)", "--top", "absorbing", "--n-tau", "40"]
        fields = table(*words)
        self.assertEqual(",".join(fields), FIELDS + ",y,t_y,phi_y")
        self.assertEqual(list(zip(fields["y"], fields["x"])),
                         [(i / 12, j / 12) for i in range(13) for j in range(13)] * 40)
        for x, y, phi in list(zip(fields["x"], fields["y"], fields["phi"]))[:169]:
            self.assertAlmostEqual(phi, math.sin(math.pi * x) * math.sin(2 * math.pi * y), 12)
        self.balanced(table(*words, flag="--charge-csv"), "charge", ("left", "right", "bottom", "top"))

    def test_new_models_choose_their_own_slices(self):
        for words in ("--maps both", "--dimensions 2", "--left absorbing"):
            words = ["solve", "--method", "direct", "--no-error-estimate", *words.split()]
            self.assertEqual(result(*words)["status"], "ok")
            self.assertIn("n-tau=60\n", run(*words, "--n-tau", 60, "--save", "-").stdout)

    def test_what_is_not_built_is_refused_by_name(self):
        for words, name in (("--dimensions 2 --maps both", "maps"), ("--dimensions 2 --profile -", "table"),
                            ("--formula x*y", "membrane")):
            done = run("solve", *words.split(), input="0\n1\n0\n")
            self.assertEqual(done.returncode, 2)
            self.assertIn(name, done.stderr.splitlines()[-1])

    def test_a_large_error_is_a_warning(self):
        done = run(*COARSE, "--json")
        found = json.loads(done.stdout)
        self.assertEqual((done.returncode, found["status"]), (0, "ok"))
        self.assertGreater(found["error_estimate"], 0.2)
        self.assertIn(found["warnings"][-1], done.stderr)
        self.assertRegex(run(*COARSE).stdout, r"Error estimate +\d+ %")
        refined = result(*COARSE, "--maps", "both")
        self.assertTrue(0.0125 < refined["error_estimate"] < 0.05 and not refined["warnings"], refined)
        skipped = result(*COARSE, "--no-error-estimate")
        self.assertEqual((skipped["error_estimate"], skipped["warnings"]), (None, []))

    def test_a_flag_that_does_not_apply(self):
        for words, need in (("solve --refinement 0.5", "--maps both or --maps follow"),
                            ("solve --impedance 2", "--left absorbing or --left driven or --right absorbing"),
                            ("solve --dark", "--image or --video"), ("spectrum --size 400x300", "--image"),
                            ("solve --maps both --clock balanced", "--maps time"),
                            ("solve --top free", "--dimensions 2"), ("solve --view boost", "--maps both"),
                            ("sweep --vary refinement=0:0.5:2", "--maps both or --maps follow"),
                            ("solve --columns 1,2", "--profile")):
            done = run(*words.split(), "--n-tau", "auto")
            self.assertEqual(done.returncode, 0)
            self.assertIn(f"has no effect without {need}.", done.stderr)
        self.assertEqual(run(*ABSORBING, "--impedance", 2, "--maps", "both", "--refinement", 0.1).stderr, "")
        for words in ("solve --width 0.3", "sweep --vary center=0.3:0.4:2"):
            self.assertIn("no effect on this shape", run(*words.split(), "--formula", "sin(pi x)").stderr)
        self.assertNotIn("no effect", run("solve", "--dimensions", 2, "--maps", "both").stderr)

    def test_a_heavy_potential_needs_tension_more_than_points(self):
        words = "solve --method direct --maps both --refinement 0 --width 0.2 --mass 30 --n-tau auto --n-sigma 100"
        heavy, light = (result(*words.split(), "--tension", tension) for tension in (1e3, 1e4))
        self.assertIn("Damping holds them together, and so does a higher Tension", heavy["warnings"][0])
        self.assertLess(light["error_estimate"], 0.1 * heavy["error_estimate"])

    def test_the_bare_tension_is_named_where_it_counts(self):
        for center, named in ((0.3, True), (0.5, False)):
            done = run("solve", "--maps", "both", "--n-tau", "auto", "--center", center)
            self.assertEqual("tension of the bare string" in done.stdout, named)
        # Without a wave, that is all the momentum there is.
        words = ["solve", "--maps", "both", "--n-tau", "auto", "--n-sigma", 96, "--center", 0.3, "--tension", 1e16,
                 "--method", "direct"]
        ends = table(*words)["t"][-96:]
        self.assertAlmostEqual(result(*words)["momentum_at_end"] / (2.5 * (ends[-1] - ends[0])), 1, 1)

    def test_only_new_physics_needs_format_2(self):
        for words, lines in (("--maps both", "format=2 maps=both refinement=0.6"), ("--clock balanced", "format=2"),
                             ("--right absorbing --impedance 4", "format=2 right=absorbing impedance=4"),
                             ("--refinement 0.3 --lock-scales", "format=1 refinement=0.3 lock-scales=true")):
            saved = run("solve", "--n-tau", "auto", *words.split(), "--save", "-").stdout
            self.assertLessEqual(set(lines.split()), set(saved.split()))
            self.assertEqual(run("solve", "-", "--save", "-", input=saved).stdout, saved)
        self.assertLessEqual({"format=1", "view-2=error"}, set(run("solve", "--view=error", "--save=-").stdout.split()))
        saved = run("sweep", "--vary", "impedance=1:2:2", "--save", "-").stdout
        self.assertLessEqual({"format=1", "vary-2=impedance=1:2:2"}, set(saved.split()))
        self.assertEqual(run("sweep", "-", "--save", "-", input=saved).stdout, saved)

    def test_the_summary_shows_how_a_formula_was_read(self):
        words = ["solve", "--n-tau", "auto", "--formula", "e^-100 (x-0.5)^2"]
        done = run(*words)
        self.assertRegex(done.stdout, r"Formula read as +e\^\(-100\)\*\(x - 0.5\)\^2\n")
        self.assertIn("exp(…)", done.stderr)
        self.assertIn("exp(…)", result(*words)["warnings"][0])

    def test_locked_scales_are_those_of_the_document(self):
        (self.home / "d.worldsheet").write_text("n-tau=auto\nview=slice")
        pictures = []
        for words in ([], ["--lock-scales"]):
            run("solve", self.home / "d.worldsheet", "--amplitude", 0.2, *words, "--image", self.home / "a.svg")
            pictures.append((self.home / "a.svg").read_text())
        self.assertNotEqual(*pictures)

    def test_error_against_cost(self):
        costs = result("fixed-mesh", "--tension", 1e6)["costs"]
        for maps in ("fixed", "time", "both"):
            first, *_, last = [cost for cost in costs if cost["maps"] == maps]
            self.assertTrue(last["points"] > first["points"] and last["error"] < first["error"] and last["seconds"] > 0)


tap.main()
