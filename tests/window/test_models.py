"""Both maps, the error estimate, absorbing walls and the membrane, as a user meets them."""
import tap
from command import columns
from driver import WindowTest, count_colors, wait_for, xdotool

NARROW = {"width": 0.03, "n_sigma": 96, "tension": 1e6}


def error_of(window):
    """In percent, from the status line."""
    return float(window.wait_for_text(r"^Solved .*error\D*([\d.]+) %")[1])


class Models(WindowTest):
    def test_both_maps_from_the_first_start(self):
        window = self.start()
        window.resize(1024, 640)
        self.assertIsNone(window.look_for("Refinement", "slider"))
        window.set(maps="time", **NARROW)
        window.wait_for_text(r"^Large error\. ")
        self.assertGreater(error_of(window), 20)
        window.click("Maps: Time and space", "button")
        wait_for(lambda: error_of(window) < 5, "a smaller error")
        window.wait_for_text(r"^t = 0\.000")

        window.drag("Refinement", "slider", (0.63, 0.5), (0.4, 0.5), (0.02, 0.5), release=False)
        wait_for(lambda: error_of(window) > 20, "the error to follow the drag")
        xdotool("mouseup", 1)
        window.key("ctrl+z")
        window.wait_for_field("Refinement, value", "0.6")
        window.key("space")
        window.wait_for_text(r"^t = 0\.[2-9]")

        window.act("export-fields")
        window.choose_file("Export Fields", self.home / "f.csv")
        start = columns(self.wait_for_file("f.csv").read_text())["x"][:96]
        self.assertGreater(sum(0.4 < x < 0.6 for x in start), 45)
        window.act("save")
        window.choose_file("Save Document", self.home / "d.worldsheet")
        self.assertIn("maps=both\n", self.wait_for_file("d.worldsheet").read_text())
        window.focus()
        window.key("ctrl+z")
        wait_for(lambda: window.state("maps") == "time", "the time map")

    def test_the_banner_cures(self):
        window = self.start()
        for settings, words, button in (
                ({"tension": 300}, "Breakdown.*light cone", "Use Both Maps"),
                ({"tension": 1e4, "width": 0.02, "refinement": 0.8}, "Breakdown.*fold", None),
                ({"maps": "time", "width": 0.1, "n_sigma": 20}, "Large error", "Refine the Grid")):
            window.set(**settings)
            window.wait_for_text("^" + words)
            banner = next(node for node in window.nodes() if node.name.startswith(words[:5])).parent
            while banner.getRoleName() not in ("alert", "notification"):
                banner = banner.parent
            cure = banner[banner.childCount - 1]
            self.assertEqual(cure.name, button or cure.name)
            cure.queryAction().doAction(0)
            wait_for(lambda: not any(text.startswith(words[:5]) for text in window.labels()), "the cure")
            window.wait_until_solved()

    def test_an_absorbing_wall(self):
        window = self.start()
        window.wait_until_solved()
        window.press("Physics")
        self.assertIsNone(window.look_for("Impedance", "slider"))
        pictures = set()
        for steps in (1, 2):
            pictures.add(window.screenshot("Initial shape").tobytes())
            window.choose("Right wall", steps)
            wait_for(lambda: window.screenshot("Initial shape").tobytes() not in pictures, "another wall")
        window.find("Impedance", "slider")
        window.set(velocity=1, cursor=1)
        window.wait_for_figure("Current slice", r"from −0\.0\d* to 0\.0")

    def test_the_switch_keeps_what_it_can(self):
        window = self.start()
        window.act("shape", "standing-mode")
        window.set(maps="both", n_sigma=200, n_tau=500, method="direct")
        window.click("Dimensions: Membrane", "button")
        window.wait_for_field("Formula", "sin(πx) sin(2πy)")
        window.wait_for_figure("Membrane", "Solved")
        for name in ("Maps: Time and space", "Draw the Shape"):
            self.assertIsNone(window.look_for(name, "button"), name)
        self.assertFalse(window.enabled("import-table"))
        window.type_into("Formula", "x(1-x) y(1-y)")
        window.wait_for_text(r"^Read as x\*")
        window.click("Dimensions: String", "button")
        window.wait_for_text("^A string has no y")
        window.key("ctrl+z", "ctrl+z", "ctrl+z")
        window.wait_for_field("Points, value", "200")
        self.assertEqual((window.state("maps"), window.field("Formula")), ("both", "sin(2πs)"))

    def test_a_membrane(self):
        window = self.start()
        window.set(n_sigma=25, width=0.15, method="direct")
        window.act("dimensions", "2")
        window.drag("Plan of the drum", "image", (0.5, 0.5), (0.46, 0.42), (0.42, 0.34))
        wait_for(lambda: 0.25 < float(window.field("Center, value")) < 0.4 and
                 0.65 < float(window.field("Center y, value")) < 0.75, "the bump to move")
        wait_for(lambda: count_colors(window.screenshot("Membrane"))[0] > 0.003, "the crest")
        window.key("space")
        wait_for(lambda: count_colors(window.screenshot("Membrane"))[1] > 0.003, "a trough")
        window.key("space")

        window.set(cursor=0)
        window.point("Membrane", "image", 0.62, 0.6)
        y = float(window.wait_for_text(r"(?s)\by = ([\d.]+).*φ = ")[1])
        xdotool("click", 1)
        wait_for(lambda: abs(float(window.field("Cut, value").lstrip("≈")) - y) < 1e-3, "the cut to follow")
        window.wait_for_figure("Probes", "φ")
        window.press("Pin")
        window.set(mass=5)
        window.act("export-fields")
        window.choose_file("Export Fields", self.home / "f.csv")
        self.assertEqual(len(set(columns(self.wait_for_file("f.csv").read_text())["y"])), 25)

    def test_a_note_does_not_outlive_its_model(self):
        window = self.start()
        window.act("example", "riding-mesh")
        window.wait_for_text("^The mesh rides on the pulse$")
        window.press("Dimensions: Membrane")
        wait_for(lambda: "The mesh rides on the pulse" not in window.labels(), "the note to go")
        window.act("undo")
        window.wait_for_text("^The mesh rides on the pulse$")


tap.main()
