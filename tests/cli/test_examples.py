"""Each example does what its note says, and so does what the note says to try."""
import unittest

import tap
from command import SOURCE, result, run, table


def example(name, *words, command="solve", status=0):
    return result(command, "--example", name, *words, status=status)


def slices(name, *words):
    """The fields, as a list of slices of each."""
    fields = table("solve", "--example", name, "--method", "direct", *words)
    width = fields["tau"].count(0)
    return {key: [values[i:i + width] for i in range(0, len(values), width)] for key, values in fields.items()}


def swing(values):
    return (max(values) - min(values)) / values[0]


def energy_swing(name, *words):
    return swing(table("solve", "--example", name, *words, flag="--charge-csv")["energy_conventional"])


def peak(rows):
    return max(map(max, rows))


class Examples(unittest.TestCase):
    def test_each_has_a_test(self):
        listed = {line.split()[0] for line in run("examples").stdout.splitlines()}
        self.assertEqual(listed, {path.stem for path in (SOURCE / "data/examples").glob("*.worldsheet")})
        for name in listed:
            self.assertTrue(hasattr(self, "test_" + name.replace("-", "_")), name)

    def test_published(self):
        found = example("published")
        self.assertEqual((found["n_tau"], found["n_sigma"], found["status"]), (60, 48, "marginal"))
        self.assertAlmostEqual(found["charge"], 2.50306453607, 11)
        self.assertEqual(example("published", "--n-sigma", 49, status=3)["status"], "unstable")

    def test_sbp242(self):
        found = example("sbp242")
        self.assertEqual((found["n_tau"], found["n_sigma"], found["order"]), (16, 24, 4))
        self.assertLess(found["charge_drift"], 1e-12)
        self.assertEqual(example("sbp242", "--t-dot", 2.5, status=3)["status"], "unstable")

    def test_refinement(self):
        rates = slices("refinement")["t_dot"]
        finest = min(rates, key=min)
        self.assertIn(finest.index(min(finest)), (0, 95))
        self.assertAlmostEqual(rates.index(finest) / len(rates), 0.4, delta=0.1)
        passing = rates[len(rates) // 4]  # the pulses are near σ = 0.19
        self.assertGreater(passing[41], 2.508)
        self.assertAlmostEqual(passing[19], 2.5, delta=0.001)

    def test_charge_and_energy(self):
        self.assertGreater(energy_swing("charge-and-energy"), 0.1)
        self.assertLess(energy_swing("charge-and-energy", "--n-sigma", 96), 0.6 * energy_swing("charge-and-energy"))
        self.assertLess(example("charge-and-energy", "--n-sigma", 96)["charge_drift"], 1e-12)

    def test_last_slice(self):
        raw, corrected = slices("last-slice")["t_dot"][-1], slices("published")["t_dot"][-1]
        self.assertEqual([round(max(rates) - min(rates), 3) for rates in (raw, corrected)], [0.044, 0.009])

    def test_spectrum(self):
        values = example("spectrum", command="spectrum")["values"]
        zeros = [value["kind"] for value in values
                 if value["direction"] == "tau" and abs(complex(value["real"], value["imaginary"])) < 1e-3]
        self.assertEqual(zeros, ["plain", "plain"])

    def test_convergence(self):
        found = example("convergence", command="converge")
        self.assertEqual([round(found[key], 1) for key in ("rate_t", "rate_phi")], [2, 2])
        self.assertLess(found["rate_wave"], 1.8)
        self.assertGreater(example("convergence", "--tension", 1e6, command="converge")["rate_wave"], 1.9)

    def test_clock_rates(self):
        for each in example("clock-rates", command="sweep")["runs"]:
            self.assertAlmostEqual(each["charge"] / each["t_dot"], 2.50306453606989 / 2.5, 13)
            self.assertLess(each["charge_drift"], 1e-12)
            self.assertGreater(energy_swing("clock-rates", "--t-dot", each["t_dot"]), 0.05)

    def test_strong_coupling(self):
        found = example("strong-coupling")
        self.assertEqual(round((found["t_end_max"] - 1.25) / (example("published")["t_end_max"] - 1.25)), 8)
        self.assertGreater(found["max_tilt"], 0.5)
        self.assertLess(found["charge_drift"], 1e-12)

    def test_rigid_limit(self):
        found = example("rigid-limit", command="sweep")
        self.assertAlmostEqual(found["deformation_power"], -1, 1)
        self.assertAlmostEqual(found["runs"][-1]["error_wave"] / found["runs"][-4]["error_wave"], 1, 2)

    def test_fixed_mesh(self):
        found = example("fixed-mesh", command="fixed-mesh")
        self.assertAlmostEqual(found["moving"]["error_wave"] / found["fixed"]["error_wave"], 1, 1)
        rows = table("fixed-mesh", "--example", "fixed-mesh")
        self.assertAlmostEqual(swing(rows["energy_conventional"][:72]), swing(rows["energy_conventional"][72:]), 1)

    def test_unstable(self):
        found = example("unstable", status=3)
        self.assertEqual(found["status"], "unstable")
        self.assertLess(found["charge_drift"], 1e-12)

    def test_light_cone(self):
        self.assertIn("Near t = 0.48", example("light-cone", status=3)["message"])
        self.assertEqual(example("light-cone", "--tension", 1000)["status"], "ok")

    def test_traveling_pulse(self):
        fields = slices("traveling-pulse")
        self.assertLess(min(fields["phi"][-1]), -0.75)
        self.assertLess(max(fields["phi"][-1]), 0.1)
        bends = [max(abs(rate - 2.5) for rate in rates) for rates in fields["t_dot"]]
        self.assertLess(max(bends[:len(bends) // 3]), 0.1 * max(bends))

    def test_free_wall(self):
        phi = slices("free-wall")["phi"]
        self.assertAlmostEqual(max(row[-1] for row in phi) / max(phi[0]), 2, 1)
        self.assertGreater(max(phi[-1]), 0.75)

    def test_massive_packet(self):
        def measure(*words):
            weights = [value**2 for value in slices("massive-packet", *words)["phi"][-1]]
            middle = sum(j * weight for j, weight in enumerate(weights)) / sum(weights)
            spread = sum((j - middle)**2 * weight for j, weight in enumerate(weights)) / sum(weights)
            return middle, spread, max(weights)
        massive, massless = measure(), measure("--mass", 0)
        self.assertLess(massive[0], 0.9 * massless[0])
        self.assertGreater(massive[1], 2 * massless[1])
        self.assertLess(massive[2], 0.8 * massless[2])

    def test_quartic_collision(self):
        coupled, free = slices("quartic-collision")["phi"], slices("quartic-collision", "--quartic", 0)["phi"]
        self.assertLess(peak(row[62:66] for row in coupled), 0.9 * peak(row[62:66] for row in free))
        self.assertGreater(max(map(abs, coupled[-1][56:72])), 10 * max(map(abs, free[-1][56:72])))
        self.assertEqual(example("quartic-collision")["status"], "ok")

    def test_orders(self):
        second = example("orders", command="converge")
        fourth, sixth = second["other_orders"]
        self.assertGreaterEqual(sixth["levels"][0]["error_phi"], fourth["levels"][0]["error_phi"])
        finest = [series["levels"][-1]["error_phi"] for series in (second, fourth, sixth)]
        self.assertLess(finest[2], min(finest[0] / 50, finest[1]))
        self.assertTrue(fourth["rate_phi"] < 4 and sixth["rate_phi"] < 6)


tap.main()
