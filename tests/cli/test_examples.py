"""Each example does what its note says, and so does what the note says to try."""
import math
import unittest

import tap
from command import SOURCE, result, run, table


def example(name, *words, command="solve", status=0):
    return result(command, "--example", name, *words, status=status)


def direct(name, *words, status=0):
    return example(name, "--method", "direct", *words, status=status)


def books(name, *words):
    return table("solve", "--example", name, "--method", "direct", "--no-error-estimate", *words, flag="--charge-csv")


def slices(name, *words):
    """The fields, as a list of slices of each."""
    fields = table("solve", "--example", name, "--method", "direct", "--no-error-estimate", *words)
    width = fields["tau"].count(0)
    return {key: [values[i:i + width] for i in range(0, len(values), width)] for key, values in fields.items()}


def moments(name, times, *words):
    """For each of these physical times, the columns of the fields."""
    fields = table("solve", "--example", name, "--method", "direct", "--no-error-estimate", *words,
                   "--times", ",".join(map(str, times)))
    size = len(fields["phi"]) // len(times)
    return [{key: values[i:i + size] for key, values in fields.items()} for i in range(0, len(fields["phi"]), size)]


def crossings(moment, level):
    """Where φ passes a level."""
    x, phi = moment["x"], moment["phi"]
    return [x[j] + (x[j + 1] - x[j]) * (level - phi[j]) / (phi[j + 1] - phi[j])
            for j in range(len(x) - 1) if (phi[j] - level) * (phi[j + 1] - level) < 0]


def cell_at(x, place):
    """Its size, where that of an even mesh is 1."""
    j = min(nearest(x, place), len(x) - 2)
    return (x[j + 1] - x[j]) * (len(x) - 1)


def error(name, *words):
    """Of a run whose charge is exact."""
    found = direct(name, *words)
    assert found["charge_drift"] < 1e-12, found["charge_drift"]
    return found["error_estimate"]


def swing(values):
    return (max(values) - min(values)) / values[0]


def energy_swing(name, *words):
    return swing(table("solve", "--example", name, *words, flag="--charge-csv")["energy_conventional"])


def peak(rows):
    return max(map(max, rows))


def nearest(values, value):
    return min(range(len(values)), key=lambda i: abs(values[i] - value))


def points_to_one_percent(*words):
    """For each kind of mesh, by the power law between the levels on both sides of 1 %."""
    costs = example("error-and-cost", *words, command="fixed-mesh")["costs"]
    return {fine["maps"]: fine["points"] * (coarse["points"] / fine["points"])
            ** math.log(0.01 / fine["error"], coarse["error"] / fine["error"])
            for coarse, fine in zip(costs, costs[1:]) if coarse["error"] > 0.01 >= fine["error"]}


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
        self.assertAlmostEqual(100 * (peak(rates) / 2.5 - 1), 0.5, delta=0.1)
        self.assertAlmostEqual(passing[19], 2.5, delta=0.001)

    def test_action(self):
        plain = direct("action")["charge"]
        for flag in "--mass", "--quartic":
            found = direct("action", flag, 20)
            self.assertGreater(found["charge"], plain + 1e-4)
            self.assertLess(found["charge_drift"], 1e-12)

    def test_clock_ridge(self):
        def ridge(*words):
            rates = slices("clock-ridge", *words)["t_dot"]
            return max(abs(rate - 2.5) for rate in rates[2 * len(rates) // 5][30:66])  # the pulses are at the walls
        self.assertGreater(ridge(), 0.008)
        self.assertLess(ridge("--clock", "balanced"), 0.0005)
        self.assertLess(direct("clock-ridge", "--clock", "balanced")["max_tilt"], direct("clock-ridge")["max_tilt"] / 3)

    def test_same_points(self):
        alone, both = direct("same-points"), direct("same-points", "--maps", "both")
        self.assertGreater(alone["error_estimate"], 0.4)
        self.assertLess(both["error_estimate"], 0.03)
        self.assertEqual((both["n_sigma"], round(both["n_tau"] / alone["n_tau"], 1)), (96, 1.4))

    def test_riding_mesh(self):
        fields = slices("riding-mesh")
        for i, phi in enumerate(fields["phi"]):
            crest = max(range(96), key=lambda j: abs(phi[j]))
            t_dot, x_prime, x_dot, t_prime = (fields[key][i][crest] for key in ("t_dot", "x_prime", "x_dot", "t_prime"))
            self.assertLess((t_dot * x_prime - x_dot * t_prime) / 2.5, 0.6)  # the size of the cell there
        self.assertLess(max(error("riding-mesh"), error("riding-mesh", "--center", 0.35)), 0.04)

    def test_error_and_cost(self):
        narrow, wide = points_to_one_percent(), points_to_one_percent("--width", 0.1)
        self.assertGreater(narrow["fixed"], 10 * narrow["both"])
        self.assertGreater(narrow["time"], 0.95 * narrow["fixed"])
        self.assertLess(wide["fixed"], 3 * wide["both"])

    def test_low_tension(self):
        def measure(*words):
            fields = slices("low-tension", *words)
            self.assertAlmostEqual(fields["x"][0][32], 32 / 127, 12)
            middle = [phi[64] for phi in fields["phi"]]
            return fields["t"][middle.index(min(middle))][64], max(max(t) - min(t) for t in fields["t"])
        heavy, stiff = measure(), measure("--tension", 1000)
        self.assertEqual((round(heavy[0], 1), round(stiff[0], 1)), (1.4, 1))
        self.assertGreater(heavy[1], 0.1)
        self.assertLess(stiff[1], 0.005)

    def test_three_charges(self):
        found, rows = direct("three-charges"), books("three-charges")
        self.assertLess(max(found[name + "_drift"] for name in ("charge", "momentum", "boost")), 1e-12)
        self.assertLess(swing(rows["charge"]), 1e-12)
        self.assertAlmostEqual(rows["momentum"][-1] / rows["momentum"][0], -1, 1)
        taken = rows["momentum_taken_left"][-1] + rows["momentum_taken_right"][-1]
        self.assertAlmostEqual(taken / rows["momentum"][0], 2, 1)
        absorbed = direct("three-charges", "--right", "absorbing")
        self.assertLess(absorbed["charge_at_end"] - 2.5, 0.02 * (absorbed["charge"] - 2.5))

    def test_folded_mesh(self):
        self.assertRegex(example("folded-mesh", status=3)["message"], r"Near t = 0\.(7[5-9]|8[0-4]?) the mesh folds")
        self.assertEqual(direct("folded-mesh", "--refinement", 0.6)["status"], "ok")
        self.assertEqual(direct("folded-mesh", "--n-sigma", 96)["status"], "ok")

    def test_slow_packet(self):
        fields = slices("slow-packet")
        x, phi = fields["x"][len(fields["x"]) // 2], fields["phi"][len(fields["x"]) // 2:]
        self.assertGreater(x[64] - x[63], 1.5 / 127)
        self.assertGreater(max(abs(row[64]) for row in phi), 0.9 * max(abs(value) for row in phi for value in row))
        self.assertLess(direct("slow-packet", "--refinement", 0)["error_estimate"],
                        0.5 * direct("slow-packet")["error_estimate"])

    def test_pulse_leaves(self):
        rows = books("pulse-leaves")
        wave, between = rows["charge"][0] - 2.5, nearest(rows["t_mean"], 0.5)
        taken = [rows["charge_taken_" + wall][row] / wave for row in (between, -1) for wall in ("left", "right")]
        self.assertEqual([round(part, 1) for part in taken], [0.5, 0, 0.5, 0.5])
        self.assertLess(swing(rows["charge_total"]), 1e-12)
        echoed = slices("pulse-leaves", "--impedance", 3)["phi"]
        half_way = echoed[len(echoed) // 2]  # one pulse has come back, and the other is still on its way
        self.assertAlmostEqual(min(half_way) / max(half_way), -0.5, 1)

    def test_impedance(self):
        runs = example("impedance", command="sweep")["runs"]
        for each in runs:
            self.assertAlmostEqual(each["last_peak"], (1 - each["impedance"]) / (1 + each["impedance"]), delta=0.02)
        self.assertAlmostEqual(runs[len(runs) // 2]["impedance"], 1)
        self.assertAlmostEqual(runs[len(runs) // 2]["charge_left"], 0, delta=0.01)

    def test_drum_ripple(self):
        self.assertLess(direct("drum-ripple", "--no-error-estimate")["charge_drift"], 1e-12)
        fields = slices("drum-ripple", "--n-sigma", 33, "--t-dot", 1.4)  # to t = 0.7, on a lighter grid
        cut = [phi[14 * 33:15 * 33] for phi in fields["phi"]]
        ring = cut[nearest([t[0] for t in fields["t"]], 0.25)]
        self.assertAlmostEqual(ring.index(max(ring[14:])) / 32, 0.42 + 0.25, delta=0.06)
        self.assertLess(max(ring), 0.25 * max(cut[0]))
        self.assertAlmostEqual(cut[-1].index(min(cut[-1][:14])) / 32, 0.7 - 0.42, delta=0.1)
        self.assertLess(min(cut[-1][:14]), -0.1)
        self.assertGreater(max(fields["t"][-1]) - min(fields["t"][-1]), 1e-4)

    def test_drum_mode(self):
        for words, period in ((), 0.89), (("--mass", 10), 0.51):
            fields = slices("drum-mode", *words)
            t, phi = ([row[10 * 41 + 20] for row in fields[name]] for name in ("t", "phi"))
            zeros = [t[i] + (t[i + 1] - t[i]) * phi[i] / (phi[i] - phi[i + 1])
                     for i in range(len(t) - 1) if phi[i] * phi[i + 1] < 0]
            self.assertAlmostEqual(zeros[2] - zeros[0], period, delta=0.008)

    def test_ring_leaves(self):
        rows = books("ring-leaves")
        self.assertLess(abs(rows["charge"][-1] - 2.5), 0.05 * (rows["charge"][0] - 2.5))
        self.assertLess(swing(rows["charge_total"]), 1e-12)
        self.assertGreater(rows["energy_conventional"][-1], 0.002 * rows["energy_conventional"][0])
        self.assertGreater(books("ring-leaves", "--top", "fixed")["charge"][-1] - 2.5, 0.1 * (rows["charge"][0] - 2.5))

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
        self.assertAlmostEqual(found["error_estimate"], 0.3, delta=0.02)
        self.assertLess(found["charge_drift"], 1e-12)

    def test_rigid_limit(self):
        found = example("rigid-limit", command="sweep")
        self.assertAlmostEqual(found["deformation_power"], -1, 1)
        self.assertAlmostEqual(found["runs"][-1]["error_wave"] / found["runs"][-4]["error_wave"], 1, 2)

    def test_fixed_mesh(self):
        found = example("fixed-mesh", command="fixed-mesh")
        self.assertAlmostEqual(found["moving"]["error_wave"] / found["fixed"]["error_wave"], 1, 1)
        soft = example("fixed-mesh", "--tension", 2000, command="fixed-mesh")
        self.assertGreater(soft["moving"]["error_wave"], 1.05 * soft["fixed"]["error_wave"])
        rows = table("fixed-mesh", "--example", "fixed-mesh")
        self.assertAlmostEqual(swing(rows["energy_conventional"][:72]), swing(rows["energy_conventional"][72:]), 1)

    def test_unstable(self):
        found = example("unstable", status=3)
        self.assertEqual(found["status"], "unstable")
        self.assertLess(found["charge_drift"], 1e-12)

    def test_light_cone(self):
        self.assertIn("Near t = 0.48", example("light-cone", status=3)["message"])
        self.assertEqual(example("light-cone", "--tension", 1000)["status"], "ok")
        self.assertEqual(example("light-cone", "--maps", "both")["status"], "ok")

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
        self.assertAlmostEqual(fourth["levels"][-1]["error_wave"] / sixth["levels"][-1]["error_wave"], 1, 1)

    def test_wave_on_a_grid(self):
        turned, met = moments("wave-on-a-grid", (0.75, 1))
        self.assertAlmostEqual(min(turned["phi"]), -0.5, 1)
        self.assertAlmostEqual(min(met["phi"]), -1, 1)
        self.assertLess(max(turned["phi"]), 0.005)
        self.assertGreater(max(moments("wave-on-a-grid", [0.75], "--n-sigma", 32)[0]["phi"]), 0.04)
        found = example("wave-on-a-grid")
        self.assertEqual((found["status"], found["warnings"]), ("ok", []))

    def test_grid_and_image(self):
        soft, stiff = (direct("grid-and-image", "--tension", tension)["t_end_max"] - 1.25 for tension in (1e4, 1e5))
        self.assertAlmostEqual(soft / stiff, 10, delta=0.3)

    def test_kink_sticks(self):
        for moment in moments("kink-sticks", (0.4, 0.99)):
            self.assertAlmostEqual(crossings(moment, math.pi)[0], 0.3, delta=0.02)
            self.assertLess(min(moment["phi"]), -0.1)
        fine, = moments("kink-sticks", [0.99], "--n-sigma", 256)
        self.assertAlmostEqual(crossings(fine, math.pi)[0], 0.745, delta=0.01)

    def test_followed_kink(self):
        for time, moment in zip((0.3, 0.99), moments("followed-kink", (0.3, 0.99))):
            self.assertAlmostEqual(crossings(moment, math.pi)[0], 0.25 + 0.5 * time, delta=0.003)
            self.assertGreater(sum(0.1 < phi < 2 * math.pi - 0.1 for phi in moment["phi"]), 64 / 3)
        self.assertLess(error("followed-kink"), 0.03)
        even = direct("followed-kink", "--maps", "time")
        self.assertEqual(even["error_estimate"], direct("kink-sticks")["error_estimate"])
        self.assertGreater(direct("followed-kink")["n_tau"], 2 * even["n_tau"])

    def test_kinks_pass(self):
        before, after = moments("kinks-pass", (0.01, 0.9))
        later, = moments("kinks-pass", [0.98])
        self.assertAlmostEqual(max(before["phi"]), 2 * math.pi, 1)
        self.assertAlmostEqual(min(after["phi"]), -2 * math.pi, 1)
        place = crossings(later, -math.pi)[1]
        self.assertAlmostEqual((place - crossings(after, -math.pi)[1]) / 0.08, 0.5, 2)
        for x, phi in zip(later["x"], later["phi"]):
            kink = -4 * math.atan(math.exp(30 / math.sqrt(0.75) * (place - 0.5 - abs(x - 0.5))))
            self.assertAlmostEqual(phi, kink, delta=0.02)

    def test_kinks_bounce(self):
        after, later = (crossings(moment, 0) for moment in moments("kinks-bounce", (0.8, 1.45)))
        self.assertTrue(0.15 < (later[1] - after[1]) / 0.65 < 0.35, (after, later))
        stuck = moments("kinks-bounce", [1 + 0.03 * i for i in range(16)], "--velocity", 0.15)
        self.assertTrue(all(abs(place - 0.5) < 0.1 for moment in stuck for place in crossings(moment, 0)))
        middle = [moment["phi"][64] for moment in stuck]
        self.assertGreater(max(middle) - min(middle), 1)

    def test_followed_collision(self):
        apart, merged, parted = (moment["x"] for moment in moments("followed-collision", (0.1, 0.58, 1.1)))
        self.assertLess(max(cell_at(apart, 0.25), cell_at(merged, 0.5), cell_at(parted, 0.77)), 0.5)
        self.assertGreater(min(cell_at(apart, 0.5), cell_at(merged, 0.25), cell_at(parted, 0.5)), 1)
        self.assertLess(error("followed-collision"), 0.02)
        self.assertGreater(error("followed-collision", "--refinement", 0), 1)
        for moment in moments("followed-collision", (0.6, 0.8, 1, 1.19), "--refinement", 0):
            self.assertGreater(moment["phi"][32], math.pi)

    def test_followed_breather(self):
        self.assertLess(error("followed-breather"), 0.02)
        self.assertGreater(error("followed-breather", "--damping", 0), 0.5)

    def test_followed_pulse(self):
        start, later = moments("followed-pulse", (0.01, 0.75))
        self.assertAlmostEqual(cell_at(start["x"], 0.6), 1, 2)
        self.assertLess(cell_at(later["x"], 0.6), 0.35)
        for x, phi in zip(later["x"], later["phi"]):
            self.assertAlmostEqual(phi, math.exp(-((0.6 - x) / 0.03)**2), delta=0.01)
        self.assertLess(error("followed-pulse"), 0.01)
        self.assertGreater(error("followed-pulse", "--maps", "both"), 0.2)

    def test_followed_packet(self):
        self.assertLess(cell_at(moments("followed-packet", [0.37])[0]["x"], 0.5), 0.7)
        self.assertLess(error("followed-packet"), 0.06)
        self.assertAlmostEqual(error("followed-packet", "--maps", "both"), 0.19, 2)

    def test_ring_collapses(self):
        radii = []
        for moment in moments("ring-collapses", (0.01, 0.35)):
            line = {key: values[24 * 48:25 * 48] for key, values in moment.items()}
            place = crossings(line, math.pi)[1]
            radii.append(place - 0.5)
            self.assertLess(cell_at(line["x"], place), 0.7)
        self.assertAlmostEqual(radii[0], 0.3, 2)
        self.assertAlmostEqual(radii[1], 0.3 * math.cos(0.35 / 0.3), delta=0.02)  # as a thin ring
        self.assertGreater(error("ring-collapses", "--maps", "time"), 5 * error("ring-collapses"))

    def test_resonance(self):
        runs = example("resonance", command="sweep")["runs"]
        peaks = [here["frequency"] for before, here, after in zip(runs, runs[1:], runs[2:])
                 if here["response"] > max(before["response"], after["response"], 1)]
        self.assertEqual([round(frequency / math.pi, 1) for frequency in peaks], [1, 2, 3])

        def gain(*words):
            times = [9 + 0.05 * i for i in range(20)]
            on, off = (peak(moment["phi"] for moment in moments("resonance", times, "--frequency", omega, *words))
                       for omega in (2 * math.pi, 2.5 * math.pi))
            return on / off
        self.assertGreater(gain(), 4)
        self.assertAlmostEqual(gain("--impedance", 1), 1, 1)

    def test_mass_gap(self):
        def height(*words):
            late = moments("mass-gap", [2.5 + 0.02 * i for i in range(22)], *words)
            return [max(abs(moment["phi"][j]) for moment in late) for j in (0, 13, 96)]
        wall, near, far = height()
        self.assertAlmostEqual(math.log(wall / near) / (13 / 127), math.sqrt(20**2 - 15**2), delta=0.5)
        self.assertLess(far, 0.02 * wall)  # what starting the wall sends at higher frequencies
        wall, _, far = height("--frequency", 28)
        self.assertGreater(far, 0.5 * wall)

    def test_two_slits(self):
        for omega in 35, 25:
            late = moments("two-slits", [1 + 0.02 * i for i in range(12)], "--frequency", omega)
            heights = [max(abs(moment["phi"][64 * row + 32]) for moment in late) for row in range(32, 60)]
            quiet = heights.index(min(heights[:22]))
            x, y = 32 / 63, (32 + quiet) / 63
            self.assertAlmostEqual(math.hypot(x, y - 0.33) - math.hypot(x, y - 0.67), math.pi / omega, delta=0.02)
            self.assertLess(heights[quiet], 0.3 * heights[0])


tap.main()
