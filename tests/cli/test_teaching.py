"""The docs say what Help says, and the exercises' answers are what their set-ups give."""
import configparser
import re
import subprocess
import sys
import unittest

import tap
from command import SOURCE, result, run, table

EXERCISES = configparser.ConfigParser(interpolation=None)
EXERCISES.read(SOURCE / "data/help/exercises.ini", encoding="utf-8")


def flags(name):
    keys = {"n-tau": "auto", **EXERCISES[name]}
    unused = "title", "note", "answer", "controls", "view", "figures", "method"
    return [word for key, value in keys.items() if key not in unused
            for word in ([f"--{key}"] if value == "true" else [f"--{key}", value])]


def solve(name, *words, status=0):
    return result("solve", *flags(name), "--method", "direct", *words, status=status)


def slices(name, *words):
    fields = table("solve", *flags(name), "--method", "direct", "--no-error-estimate", *words)
    width = fields["tau"].count(0)
    return {key: [values[i:i + width] for i in range(0, len(values), width)] for key, values in fields.items()}


class Docs(unittest.TestCase):
    def test_they_have_the_texts_of_help(self):
        written = subprocess.run([sys.executable, SOURCE / "scripts/write-teaching", "--print"], check=True,
                                 capture_output=True, encoding="utf-8").stdout
        self.assertIn(EXERCISES["scaling"]["answer"], written)
        self.assertEqual(written, (SOURCE / "docs/teaching.md").read_text("utf-8"), "run scripts/write-teaching")

    def test_the_lecture_is_the_first_examples_in_45_minutes(self):
        steps = re.findall(r"^\| (\d+) \| (.*?) \|", (SOURCE / "docs/teaching.md").read_text("utf-8"), re.MULTILINE)
        minutes = [int(minute) for minute, _ in steps]
        examples = [line.split(maxsplit=1) for line in run("examples").stdout.splitlines()][:len(steps)]
        self.assertEqual([title for _, title in steps], [title for _, title in examples])
        self.assertTrue(all(end - start >= 2 for start, end in zip(minutes, [*minutes[1:], 45])), minutes)
        documents = [(SOURCE / f"data/examples/{name}.worldsheet").read_text("utf-8") for name, _ in examples]
        for text in documents:
            self.assertRegex(text, r"\n(figures=[\w-]+, [\w-]+|view=(wave|slice|mesh|mapping|action))\n")
        self.assertIn("maps=follow", documents[-1])


class Answers(unittest.TestCase):
    def test_each_has_a_test(self):
        for name in EXERCISES.sections():
            self.assertTrue(hasattr(self, "test_" + name.replace("-", "_")), name)

    def test_scaling(self):
        plain, low, soft = (solve("scaling", *words)["charge"] - 2.5
                            for words in ((), ("--amplitude", 0.5), ("--tension", 5000)))
        self.assertAlmostEqual(low / plain, 0.25)
        self.assertAlmostEqual(soft / plain, 2)

    def test_fewest_slices(self):
        found = [solve("fewest-slices", "--n-tau", count) for count in (64, 65)]
        self.assertEqual([each["status"] for each in found], ["marginal", "ok"])
        self.assertAlmostEqual(found[1]["max_tilt"], 0.07, delta=0.005)

    def test_softest_mesh(self):
        self.assertEqual(solve("softest-mesh", "--tension", 750)["status"], "ok")
        self.assertIn("light cone", solve("softest-mesh", "--tension", 600, status=3)["message"])

    def test_period(self):
        for mass, period in (0, 1), (10, 0.53):
            fields = slices("period", "--mass", mass)
            t, phi = ([row[12] for row in fields[name]] for name in ("t", "phi"))
            zeros = [t[i] + (t[i + 1] - t[i]) * phi[i] / (phi[i] - phi[i + 1])
                     for i in range(len(t) - 1) if phi[i] * phi[i + 1] < 0]
            self.assertAlmostEqual(zeros[2] - zeros[0], period, delta=0.005)

    def test_two_walls(self):
        for wall, sign in ("fixed", -1), ("free", 1):
            fields = slices("two-walls", "--right", wall)
            self.assertGreater(sign * max(fields["phi"][-1], key=abs), 0.75)
            self.assertGreater(sign * max((row[-1] - 2.5 for row in fields["t_dot"]), key=abs), 0.01)

    def test_no_trace(self):
        def early_bend(*words):
            rates = slices("no-trace", *words)["t_dot"]
            return max(abs(rate - 2.5) for row in rates[:len(rates) // 3] for rate in row)
        self.assertLess(early_bend(), 0.25 * early_bend("--velocity", 0))

    def test_matching_points(self):
        both, even = solve("matching-points"), solve("matching-points", "--maps", "time", "--n-sigma", 512)
        self.assertEqual((both["n_tau"], even["n_tau"]), (188, 737))
        for found in both, even:
            self.assertAlmostEqual(found["error_estimate"], 0.026, delta=0.002)

    def test_best_refinement(self):
        even, best, crowded = (solve("best-refinement", "--refinement", share)["error_estimate"]
                               for share in (0, 0.6, 0.8))
        self.assertLess(best, min(even, crowded))

    def test_error_floor(self):
        for words, floor in ((), 7.7e-4), (("--tension", 1e5), 8e-5):
            sixth = result("converge", *flags("error-floor"), *words)["other_orders"][-1]
            self.assertAlmostEqual(sixth["levels"][-1]["error_wave"] / floor, 1, delta=0.3)

    def test_more_slices(self):
        self.assertAlmostEqual(solve("more-slices")["error_estimate"], 0.14, delta=0.005)
        self.assertAlmostEqual(solve("more-slices", "--n-tau", 60)["error_estimate"], 0.067, delta=0.0005)

    def test_who_does_what(self):
        followed, even = solve("who-does-what"), solve("who-does-what", "--refinement", 0)
        self.assertLess(followed["error_estimate"], 0.03)
        self.assertGreater(even["error_estimate"], 0.8)
        self.assertLess(max(followed["charge_drift"], even["charge_drift"]), 1e-12)


tap.main()
