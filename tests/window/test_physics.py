"""Potentials, rates, solitons and drives, as a user meets them."""
import tap
from driver import WindowTest, wait_for

PLOT = "Plot of the potential"


def visited(window):
    found = window.wait_for_figure(PLOT, r"from (\S+) to (\S+)\.$")
    return [float(number.replace("−", "-")) for number in found.groups()]


def has(window, name):
    return name in [node.name for node in window.nodes()]


class Physics(WindowTest):
    def open(self):
        window = self.start()
        window.resize(1400, 1200)
        window.wait_until_solved()
        return window

    def test_a_soliton_is_one_step(self):
        window = self.open()
        window.act("shape", "kink-antikink")
        window.wait_for_field("Mass, value", "30")
        wait_for(lambda: 0 < window.box("Mass", "slider")[1] - window.box("Width", "slider")[1] < 90, "Mass in sight")
        window.press("Physics")
        # They pass through each other, from 2π down to −2π.
        wait_for(lambda: all(6.2 < abs(end) < 6.4 for end in visited(window)), lambda: visited(window))
        self.assertEqual((window.state("potential"), window.state("left")), ("sine-gordon", "free"))
        window.act("undo")
        window.wait_for_field("Tension, value", "10000")
        self.assertEqual((window.state("potential"), window.state("rate")), ("polynomial", "auto"))
        self.assertFalse(window.enabled("undo"))
        wait_for(lambda: window.box("Mass", "slider")[1] > window.box("Potential", "button")[1], "Mass to go back")

    def test_an_accuracy_is_asked_for(self):
        window = self.open()
        switch = next(node.getRoleName() for node in window.nodes() if node.name == "Automatic Nσ")
        window.click("Automatic Nσ", switch)
        window.wait_for_field("Tolerance, value", "0.01")
        window.wait_for_text(r"grid error ≈ 0\.[5-9]")
        points = int(window.field("Points, value"))
        window.type_into("Tolerance, value", "0.04")
        window.wait_for_text(r"grid error ≈ [23][. ]")
        fewer = window.field("Points, value")
        self.assertAlmostEqual(int(fewer) / points, 0.5, delta=0.1)
        window.click("Automatic Nσ", switch)
        wait_for(lambda: not has(window, "Tolerance, value"), "the tolerance to go")
        window.wait_for_field("Points, value", fewer)

    def test_a_typed_potential(self):
        window = self.open()
        window.press("Physics")
        window.choose("Potential", 3)
        window.wait_for_field("Potential, formula", "m^2 phi^2/2 + g phi^4/4")
        window.type_into("Potential, formula", "50 x^2", then=None)
        window.wait_for_text("A potential depends on phi")
        window.type_into("Potential, formula", "50 phi^6")
        window.wait_for_text(r"^Read as 50\*phi\^6")
        wait_for(lambda: 0.98 < visited(window)[1] < 1.02, "the bump's height")
        window.choose("Potential", 1)
        window.wait_for_field("Mass, value", "5")
        self.assertEqual(window.state("potential"), "sine-gordon")
        self.assertFalse(has(window, "Potential, formula"))

    def test_driven_from_the_defaults(self):
        window = self.open()
        window.press("Physics")
        self.assertFalse(has(window, "Drive"))
        window.choose("Left wall", 3)
        window.wait_for_field("Points, value", "160")
        window.wait_for_text(r"^Solved .*error ≈ \d\.\d %")
        window.choose("Drive", 1)
        window.wait_for_field("Drive, formula", "0.5 exp(-((t - 0.45)/0.12)^2)")
        window.act("left", "fixed")
        window.wait_for_text("^The paper’s bump")

    def test_rows_that_apply(self):
        window = self.open()
        self.assertFalse(has(window, "Order in τ: 2"))
        window.click("SBP order: 4", "button")
        window.click("Order in τ: 4", "button")
        self.assertFalse(has(window, "Order in τ: 6"))
        window.click("SBP order: 2", "button")
        wait_for(lambda: window.state("time-order") == "2", "the time order to follow")
        window.click("Maps: Follow", "button")
        window.find("Refinement", "slider")
        window.act("dimensions", "2")
        wait_for(lambda: not has(window, "Maps: Time and space"), "both maps to go")
        self.assertEqual((window.state("maps"), window.state("method")), ("follow", "direct"))


tap.main()
