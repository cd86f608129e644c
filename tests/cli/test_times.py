"""Fields at physical times, against d'Alembert's standing wave."""
import re

import numpy

import tap
from command import FolderTest, run, table

RIGID = "solve --method direct --n-tau auto --no-error-estimate --tension 1e12 --tau-end 0.3".split()


def arrays(*words):
    return {name: numpy.array(values) for name, values in table(*words).items()}


def error(fields):
    """Against sin(πx) cos(πt), or the drum's lowest mode."""
    across = numpy.sin(numpy.pi * fields["y"]) if "y" in fields else 1
    frequency = numpy.pi * (2**0.5 if "y" in fields else 1)
    return abs(fields["phi"] - numpy.sin(numpy.pi * fields["x"]) * across * numpy.cos(frequency * fields["t"])).max()


class Times(FolderTest):
    def test_the_error_between_slices_is_no_larger_than_on_them(self):
        for flags in ("--n-sigma 41", "--n-sigma 41 --order 4", "--n-sigma 41 --order 6",
                      "--n-sigma 41 --maps both --refinement 0.3", "--n-sigma 21 --dimensions 2 --order 4",
                      "--n-sigma 81 --maps both --refinement 0.3 --order 6", "--n-sigma 41 --maps follow --order 4",
                      "--n-sigma 21 --dimensions 2 --maps follow"):
            words = [*RIGID, *flags.split(), "--formula", "sin(πx) sin(πy)" if "dimensions" in flags else "sin(πx)"]
            at_times = arrays(*words, "--times", "0.003,0.01:0.55:7")
            self.assertEqual(sorted(set(at_times["t"])), [0.003, 0.01, 0.1, 0.19, 0.28, 0.37, 0.46, 0.55])
            self.assertLess(error(at_times), 1.2 * error(arrays(*words)), flags)

    def test_points_move_with_both_maps_and_stand_still_otherwise(self):
        words = [*RIGID, "--velocity", 1, "--center", 0.3]
        still = arrays(*words, "--times", 0.33)
        self.assertEqual(list(still["x"]), list(still["sigma"]))
        slices, moved = arrays(*words, "--maps", "both"), arrays(*words, "--maps", "both", "--times", 0.33)
        for name in ("x", "tau"):
            straight = [numpy.interp(0.33, slices["t"][j::48], slices[name][j::48]) for j in range(48)]
            numpy.testing.assert_allclose(moved[name], straight, atol=2e-3)
        self.assertGreater(abs(moved["x"] - slices["x"][:48]).max(), 0.1)

    def test_a_following_membrane_moves_in_y_too(self):
        words = [*RIGID, "--dimensions", 2, "--n-sigma", 21, "--maps", "follow", "--center-y", 0.3, "--width", 0.15]
        slices, moved = arrays(*words), arrays(*words, "--times", 0.33)
        for name in "xy":
            straight = [numpy.interp(0.33, slices["t"][j::441], slices[name][j::441]) for j in range(441)]
            numpy.testing.assert_allclose(moved[name], straight, atol=1e-3)
            self.assertGreater(abs(moved[name] - slices[name][:441]).max(), 0.03)

    def test_time_zero_is_the_first_slice(self):
        first, whole = table("solve", "--times", 0), table("solve")
        self.assertEqual(first, {**{name: values[:48] for name, values in whole.items()}, "t": [0] * 48})

    def test_it_names_the_last_time_and_takes_it(self):
        for flags, status in (("", 2), ("--maps both", 2), ("--n-tau 50", 3)):
            words = ["solve", "--method", "direct", *flags.split()]
            done = run(*words, "--times", "0.1,5", "--fields", "f.nc", "--charge-csv", "q.csv", cwd=self.home)
            self.assertEqual((done.returncode, [path.name for path in self.home.iterdir()]), (status, ["q.csv"]))
            last = float(re.search(r"last time .* is ([\d.]+)\.", done.stderr)[1])
            reached = table(*words, "--times", last)
            self.assertEqual((set(reached["t"]), set(reached.get("status", ["valid"]))), ({last}, {"valid"}))
            self.assertEqual(run(*words, "--times", last * 1.0001, "--csv", "-").stdout, "")

    def test_bad_lists(self):
        for text in ("", "a", "-1", "1,0.5", "0.5,0.5", "0:1", "0:1:1", "0:1:2.5", "1:0:3", "0:1:1e9", "0.5,", "nan"):
            done = run("solve", f"--times={text}", "--csv", "-")
            self.assertEqual((done.returncode, done.stdout), (2, ""), text)
            self.assertIn("FROM:TO:COUNT", done.stderr)
        done = run(*RIGID, "--n-sigma", 200, "--times", "0:0.1:90000", "--csv", "-")
        self.assertIn("at most 80000 times", done.stderr)
        self.assertIn("--times has no effect without --fields or --csv", run("solve", "--times", 1).stderr)


tap.main()
