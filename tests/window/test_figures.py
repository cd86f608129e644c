"""Reading, probing, zooming and comparing; the replay, the studies and the presentation."""
import time

import pyatspi
from PIL import ImageChops

import tap
from driver import WindowTest, wait_for, xdotool


def same(a, b):
    return ImageChops.difference(a.convert("RGB"), b.convert("RGB")).getbbox() is None


class Figures(WindowTest):
    def setUp(self):
        super().setUp()
        self.window = self.start()
        self.window.wait_for_text("^Solved · minimizer")

    def picture(self, name):
        """With the pointer away, and without the corner of the buttons."""
        xdotool("mousemove", 0, 0)
        time.sleep(0.3)
        image = self.window.screenshot(name)
        return image.crop((8, 40, image.width - 8, image.height - 8))

    def test_hover_and_probe(self):
        window = self.window
        window.act("view", "field")
        window.wait_for_figure("Field map", "φ runs")
        window.point("Field map", "image", 0.49, 0.25)
        found = window.wait_for_text(r"τ = (.*)\nσ = (.*)\nt = (.*)\nφ = (.*)\nṫ = .*\nt′ = ")
        tau, sigma, t, phi = (float(text.replace("−", "-")) for text in found.groups())
        self.assertAlmostEqual(t, 2.5 * tau, 1)
        self.assertLess(phi, -0.5)
        xdotool("click", 1)
        window.key("Escape")
        self.assertAlmostEqual(float(window.wait_for_figure("Probes", r"x = ([\d.]+):")[1]), sigma, 2)
        window.press("Remove the Probes")
        window.find("Initial and boundary data", "image")

    def test_measuring(self):
        window = self.window
        window.set(tau_end=4, width=0.2, tension=1e7)
        window.key("ctrl+6")
        window.wait_for_figure("Probe spectrum", r"highest: ω = 3\.14, mode 1;")
        window.press("Add a Probe")
        window.type_into("Probe 2, x", "0,4")
        window.type_into("Probe 1, x", "7")
        window.wait_for_text("^x must be a number from 0 to 1")
        window.wait_for_figure("Probes", r"^x = 0\.5: .* x = 0\.4: ")

        window.drag("Field in space-time", "image", (0.3, 0.8), (0.4, 0.7), (0.6, 0.5))
        found = window.wait_for_figure("Field in space-time", r"Δt = ([3-4][\d.]*), Δx = (0\.3\d*), speed = ([\d.]*\d)")
        self.assertAlmostEqual(float(found[3]), float(found[2]) / float(found[1]), 2)
        window.act("undo")
        wait_for(lambda: "Δt" not in window.find("Field in space-time", "image").description, "one step of undo")

        window.act("export-probes")
        window.choose_file("Export Probes", self.home / "probes.csv")
        lines = self.wait_for_file("probes.csv").read_text().splitlines()
        self.assertEqual(lines[0], "probe,x,tau,t,phi")
        self.assertRegex(lines[-1], r"^2,0\.4,4,")

    def test_the_keys_draw_a_ruler(self):
        window = self.window
        window.act("view", "spacetime")
        window.click("Field in space-time", "image", 0.02, 0.5)
        window.key("shift+Right", "r", *["shift+Right", "shift+Up"] * 4, "r")
        found = window.wait_for_figure("Field in space-time", r"Δt = (0\.\d+), Δx = (0\.\d+), speed = ([\d.]*\d)")
        self.assertAlmostEqual(float(found[3]) * float(found[1]) / float(found[2]), 1, 1)

    def test_a_click_on_a_probes_curve_goes_to_its_time(self):
        window = self.window
        window.set(maps="both", probes="0.5", view="probe")
        window.wait_for_text("^t = 0.000")
        window.wait_for_text("^Solved · minimizer")
        window.click("Probes", "image", 0.5, 0.2)
        window.wait_for_text(r"^t = 0\.[5-7]\d\d$")

    def test_the_readout_stands_clear_of_the_pointer(self):
        window = self.window
        window.resize(900, 600)
        for across in (0.3, 0.5, 0.9):
            window.point("Noether charge", "image", across, 0.7)
            x = int(xdotool("getmouselocation").split()[0][2:])
            text = window.wait_for_text(r"(?s)^τ = .*Q = .*")[0]

            def is_clear():
                left, _, width, _ = window.box(text, "label")
                return not left - 10 < x < left + width + 10
            wait_for(is_clear, "the readout to move aside")

    def test_zoom_pan_orbit_and_reset(self):
        window = self.window
        for name in ("Space-time mesh", "Surface"):
            before = self.picture(name)
            window.point(name, "image")
            xdotool("click", "--repeat", 3, 4)
            wait_for(lambda: not same(self.picture(name), before), "the zoom")
            zoomed = self.picture(name)
            window.drag(name, "image", (0.5, 0.5), (0.45, 0.55), (0.4, 0.6))
            wait_for(lambda: not same(self.picture(name), zoomed), "the move")
            window.key("0")
            wait_for(lambda: same(self.picture(name), before), "the reset")
        window.key("Return")
        wait_for(lambda: window.state("view") == "surface", "the figure to fill the window")

    def test_a_figure_goes_back_to_the_page_it_came_from(self):
        for page, figure in (("overview", "solver"), ("charge-page", "solver"), ("measure", "probe")):
            self.window.act("page", page)
            self.window.act("view", figure)
            self.window.act("back-to-page")
            self.assertEqual(self.window.state("view"), page)

    def test_a_lecturer_picks_figures_and_controls(self):
        window = self.window

        def shown():
            return [node.name for node in window.nodes() if node.getRoleName() == "image"
                    and node.description and node.name != "Initial shape"]

        def is_picked(name):
            states = window.find(name, "button").getState()
            return states.contains(pyatspi.STATE_PRESSED) or states.contains(pyatspi.STATE_CHECKED)
        window.key("F4")
        for name in ("Tilt", "Moving wave", "Noether charge", "Tilt", "Magnification"):
            if name == "Magnification":
                window.find("Controls", "tab").queryAction().doAction(0)
            was_picked = is_picked(name)
            window.press(name)
            wait_for(lambda: is_picked(name) != was_picked, f"“{name}” to turn")
        window.focus(wait_for(lambda: window.x_window("^Figures and Controls$"), "the dialog"))
        window.key("Escape")
        wait_for(lambda: not window.x_window("^Figures and Controls$"), "the dialog to close")
        wait_for(lambda: shown() == ["Moving wave", "Noether charge"], shown)
        window.act("save-as")
        window.choose_file("Save Document", self.home / "picked.worldsheet")
        text = self.wait_for_file("picked.worldsheet").read_text()
        self.assertIn("figures=wave,charge\n", text)
        self.assertIn("controls=magnification\n", text)
        window.focus()
        window.key("ctrl+0")
        wait_for(lambda: shown() == ["Moving wave", "Space-time mesh", "Noether charge"], shown)

    def test_menus_list_what_suits_the_model(self):
        window = self.window

        def items():
            return [node.name for node in window.nodes() if node.getRoleName().endswith("menu item")]
        for maps, count in (("time", 0), ("both", 1)):
            window.act("maps", maps)
            window.click("Show One Figure", "button")
            listed = wait_for(lambda: "Probes" in items() and items(), lambda: f"the menu, not {items()}")
            self.assertEqual(listed.count("Momentum"), count)
            window.key("Escape")
            wait_for(lambda: not items(), "the menu to close")
        window.click("Choose What It Shows", "button")
        window.wait_for_text("^Surface stands on$")

    def test_one_cursor_links_the_views(self):
        window, names = self.window, ("Surface", "Space-time mesh", "Noether charge", "Current slice")
        before = [self.picture(name) for name in names]
        window.find("Time cursor", "slider").queryValue().currentValue = 30
        window.key("F7")
        window.wait_for_text(f"^τ = {31 / 142:.3f}")
        for name, picture in zip(names, before):
            wait_for(lambda: not same(self.picture(name), picture), f"the cursor in {name}")

    def test_watch_it_converge(self):
        window = self.window
        window.act("replay")
        window.act("play")
        window.wait_for_text("^iterate 0 of")
        window.wait_for_figure("Noether charge", r"drift of 0\.00")
        window.press("Step Forward")
        window.wait_for_text("^Not yet converged · minimizer, 1 iteration")
        window.press("Play")
        window.wait_for_text(r"^iterate (\d+) of \1")
        window.wait_for_figure("Noether charge", r"drift of .*10⁻¹.*Solved")

    def test_pin(self):
        window = self.window
        alone = self.picture("Space-time mesh")
        window.press("Pin")
        wait_for(lambda: not same(self.picture("Space-time mesh"), alone), "two meshes")
        window.key("ctrl+p")
        wait_for(lambda: same(self.picture("Space-time mesh"), alone), "one mesh")

    def test_a_click_in_a_sweep_opens_the_run(self):
        window = self.window
        window.act("example", "rigid-limit")
        window.wait_for_text("^Q runs from")
        window.click("Sweep", "image", 0.307, 0.3)
        window.wait_for_field("Tension, value", "2e7")
        self.assertEqual(window.state("view"), "overview")

    def test_presentation(self):
        window = self.window
        window.key("F11")
        wait_for(lambda: window.geometry()[2] > 2000, "the full screen")
        window.find("Leave the Presentation", "button")
        window.known.clear()
        window.find("Clock rate", "slider").queryValue().currentValue = 2
        window.wait_for_figure("Noether charge", "charge is 2.00")
        window.key("Escape")
        wait_for(lambda: window.geometry()[2] < 2000, "the window")


tap.main()
