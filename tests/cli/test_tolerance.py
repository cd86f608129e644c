"""--tolerance, as a script meets it."""
import json
import math

import tap
from command import FolderTest, result, run, table


class Tolerance(FolderTest):
    def test_a_standing_wave_is_as_near_as_asked(self):
        words = "solve --formula sin(3*pi*x) --tension 1e12 --tolerance 0.002".split()
        record, fields = result(*words), table(*words)
        error = max(abs(phi - math.sin(3 * math.pi * x) * math.cos(3 * math.pi * t))
                    for t, x, phi in zip(fields["t"], fields["x"], fields["phi"]))
        self.assertTrue(0.001 <= record["error_estimate"] <= 0.002 and record["tolerance_met"])
        self.assertTrue(0.2 < error / 0.002 < 1.5, error)
        self.assertEqual(len(fields["phi"]), record["n_tau"] * record["n_sigma"])
        self.assertRegex(run(*words).stdout, f"Chosen grid +{record['n_tau']} × {record['n_sigma']}\n")
        self.assertNotIn("tolerance_met", result("solve"))

    def test_every_model_and_method(self):
        for words in ("--maps both", "--maps follow", "--method minimize", "--dimensions 2 --t-dot 0.5",
                      "--dimensions 2 --t-dot 0.5 --maps follow"):
            record = result("solve", "--tolerance", 0.05, *words.split())
            self.assertTrue(0.02 < record["error_estimate"] <= 0.05, (words, record))
            self.assertEqual(record["method"], "minimize" if "minimize" in words else "direct")

    def test_past_the_limits_it_says_what_would_do(self):
        done = run("solve", "--tolerance", 2e-4, "--method", "minimize", "--t-dot", 25, "--tension", 1e8, "--json")
        record = json.loads(done.stdout)
        self.assertEqual((done.returncode, record["status"], record["tolerance_met"]), (3, "ok", False))
        self.assertRegex(" ".join(record["warnings"]), r"0\.02 % is not met: .* \d+ points\. .* should ")

    def test_a_document_keeps_it_until_a_grid_is_given(self):
        path = self.home / "a.worldsheet"
        chosen = result("solve", "--tolerance", 0.05, "--save", path)
        self.assertIn("format=3\n", path.read_text())
        self.assertEqual(result("solve", path)["n_sigma"], chosen["n_sigma"])
        self.assertEqual(result("solve", path, "--n-sigma", 30)["n_sigma"], 30)
        both = result("solve", "--tolerance", 0.05, "--n-sigma", 30)
        self.assertEqual(both["n_sigma"], chosen["n_sigma"])
        self.assertIn("have no effect", both["warnings"][0])


tap.main()
