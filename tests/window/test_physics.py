"""Potentials, rates, solitons and drives, as a user meets them."""
import tap
from driver import WindowTest, wait_for

PLOT = "Plot of the potential"


def visited(window):
    found = window.wait_for_figure(PLOT, r"from (\S+) to (\S+)\.$")
    return [float(number.replace("−", "-")) for number in found.groups()]


def choose(window, menu, steps):
    """The item so many steps down from the first."""
    window.click(menu, "button")
    window.find("Type a Formula", "menu item")
    window.key(*["Down"] * steps, "Return")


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
        self.assertEqual((window.state("potential"), window.state("left")), ("sine-gordon", "free"))
        window.act("undo")
        window.wait_for_field("Tension, value", "10000")
        self.assertEqual((window.state("potential"), window.state("rate")), ("polynomial", "auto"))
        self.assertFalse(window.enabled("undo"))

    def test_a_typed_potential(self):
        window = self.open()
        window.press("Physics")
        choose(window, "Potential", 3)
        window.wait_for_field("Potential, formula", "m^2 phi^2/2 + g phi^4/4")
        window.type_into("Potential, formula", "50 x^2", then=None)
        window.wait_for_text("A potential depends on phi")
        window.type_into("Potential, formula", "50 phi^6")
        window.wait_for_text(r"^Read as 50\*phi\^6")
        wait_for(lambda: 0.98 < visited(window)[1] < 1.02, "the bump's height")
        choose(window, "Potential", 1)
        window.wait_for_field("Mass, value", "10")
        self.assertEqual(window.state("potential"), "sine-gordon")
        self.assertNotIn("Potential, formula", [node.name for node in window.nodes()])


tap.main()
