"""Both maps, the error estimate and absorbing walls, as a user meets them."""
import tap
from command import columns
from driver import WindowTest, wait_for, xdotool

NARROW = {"width": 0.03, "n_sigma": 96, "tension": 1e6}


def error_of(window):
    """In percent, from the status line."""
    return float(window.wait_for_text(r"^Converged .*error\D*([\d.]+) %")[1])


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
            window.wait_for_text("^Converged")

    def test_a_slow_estimate_can_be_stopped(self):
        window = self.start()
        window.set(method="direct", order=6, n_sigma=200)
        window.wait_for_text("^Estimating the error")
        window.wait_for_text("^Converged · direct Newton")
        window.key("Escape")
        window.wait_for_text("^Stopped before the error")

    def test_an_absorbing_wall(self):
        window = self.start()
        window.wait_for_text("^Converged")
        window.press("Physics")
        self.assertIsNone(window.look_for("Impedance", "slider"))
        pictures = set()
        for wall in ("Free", "Absorbing"):
            pictures.add(window.screenshot("Initial shape").tobytes())
            window.click(f"Right wall: {wall}", "button")
            wait_for(lambda: window.screenshot("Initial shape").tobytes() not in pictures, "another wall")
        window.find("Impedance", "slider")
        window.set(velocity=1, cursor=1)
        window.wait_for_figure("Current slice", r"from −0\.0\d* to 0\.0")


tap.main()
