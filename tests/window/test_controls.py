"""Sliders, handles, the formula, the banner and Stop."""
import time

import tap
from driver import WindowTest, wait_for, xdotool


class Controls(WindowTest):
    def test_a_drag_is_direct_and_one_step(self):
        window = self.start()
        window.drag("Tension", "slider", (0.42, 0.5), (0.55, 0.5), (0.7, 0.5), release=False)
        window.wait_for_text("^Solved · direct march")
        xdotool("mouseup", 1)
        window.wait_for_text("^Solved · minimizer")
        self.assertGreater(float(window.field("Tension, value")), 5e4)
        window.key("ctrl+z")
        window.wait_for_field("Tension, value", "10000")
        self.assertFalse(window.enabled("undo"))

    def test_handles_and_pencil(self):
        window = self.start()
        window.drag("Initial shape", "image", (0.5, 0.23), (0.5, 0.35), (0.5, 0.54))
        wait_for(lambda: 0.4 < float(window.field("Height, value")) < 0.6, "half the height")
        window.drag("Initial shape", "image", (0.5, 0.85), (0.45, 0.85), (0.31, 0.85))
        wait_for(lambda: 0.28 < float(window.field("Center, value")) < 0.32, "the bump to move")
        window.drag("Initial shape", "image", (0.41, 0.74), (0.45, 0.74), (0.5, 0.74))
        wait_for(lambda: 0.18 < float(window.field("Width, value")) < 0.22, "the bump to widen")

        window.key("ctrl+r")
        window.click("Draw the Shape", "button")
        wait_for(lambda: window.field("Height, value") == "1", "the reset")
        window.drag("Initial shape", "image", (0.1, 0.52), (0.3, 0.7), (0.5, 0.7), (0.9, 0.52))
        window.wait_for_text("Drawing or table")
        window.wait_for_figure("Current slice", r"from −0\.[3-6]")

    def test_formula(self):
        window = self.start()
        window.key("ctrl+f")
        window.find("Formula", "text")
        xdotool("type", "0,5*s")
        window.wait_for_text("decimal point")
        window.type_into("Formula", "-0.5 SIN (pi*x)**2", then=None)
        window.wait_for_figure("Current slice", r"from −0\.49")
        window.type_into("Formula", "0.1 sin(pi s) x", then=None)
        window.wait_for_text(r"^Read as 0\.1\*sin\(pi\*s\)\*.\n.*has two of them")
        window.act("shape", "standing-mode")
        window.wait_for_field("Formula", "sin(2πs)")

    def test_half_a_formula_gives_no_verdict(self):
        window = self.start()
        window.wait_until_solved()
        window.key("ctrl+f")
        window.find("Formula", "text")
        xdotool("type", "sin(2*pi*s")
        time.sleep(1.5)
        self.assertNotIn("Breakdown", " ".join(window.labels()))
        window.wait_for_figure("Current slice", r"^Out of date: .* to 0\.9")
        self.assertFalse(window.enabled("undo"))
        xdotool("type", ")")
        window.wait_until_solved()
        window.wait_for_figure("Current slice", r"from −0\.9")

        window.type_into("Formula", "s", then=None)
        window.wait_for_text(r"^Breakdown\.")
        xdotool("type", "+")
        window.wait_for_text("^Out of date")
        window.key("Escape")
        window.wait_for_field("Formula", "s")

    def test_drawing_in_the_whole_window(self):
        window = self.start()
        window.click("Draw in the Whole Window", "button")
        self.assertGreater(window.box("Initial shape, large", "image")[2], 900)
        window.press("Clear")
        window.wait_for_text("Drawing or table")
        window.drag("Initial shape, large", "image", (0.2, 0.53), (0.4, 0.7), (0.6, 0.7), (0.8, 0.53))
        window.press("Done")
        window.wait_for_figure("Current slice", r"from −0\.[3-6]")

    def test_a_number_is_never_cut_short(self):
        window = self.start()
        narrow = window.box("Height, value", "text")[2]
        window.type_into("Height, value", "1.23456e-7")
        wait_for(lambda: window.box("Height, value", "text")[2] > 1.5 * narrow, "a wider field")
        window.type_into("Height, value", "1.23456789012345e-7")
        window.wait_for_field("Height, value", "≈1.2346e-7")
        window.key("Return", "ctrl+z")
        window.wait_for_field("Height, value", "1.23456e-7")

    def test_a_bad_number_changes_nothing(self):
        window = self.start()
        window.type_into("Tension, value", "<b>-5")
        window.wait_for_text("“<b>-5” is not a number")
        self.assertFalse(window.enabled("undo"))
        window.key("Tab")
        window.wait_for_field("Tension, value", "10000")

    def test_a_field_is_grayed_out_in_mid_typing(self):
        window = self.start()
        window.type_into("Width, value", "0.3", then=None)
        window.wait_for_field("Width, value", "0.3")
        window.act("shape", "standing-mode")
        window.wait_for_field("Width, value", "0.1")
        time.sleep(1.5)  # GTK would warn when the cursor next blinks
        window.key("ctrl+z")
        wait_for(lambda: not window.enabled("undo"), "the only step to be undone")

    def test_a_slider_grows_to_reach_its_value(self):
        window = self.start()
        window.act("example", "low-tension")
        window.wait_for_field("Tension, value", "10")
        slider = window.find("Tension", "slider").queryValue()
        slider.currentValue += 0.3
        window.wait_for_field("Tension, value", "20")
        window.act("reset")
        window.wait_for_field("Tension, value", "10000")
        self.assertEqual(slider.minimumValue, 2)

    def test_the_banner_fixes_the_grid(self):
        window = self.start()
        window.act("example", "unstable")
        window.wait_for_text(r"^Unstable\. The time steps")
        window.wait_for_figure("Conventional energy", "Unstable")
        window.press("Fix the Grid")
        window.wait_until_solved()
        self.assertEqual(window.find("Courant number", "level bar").description, "0.90")

    def test_the_gauge_rises_as_the_run_turns_unstable(self):
        window = self.start()
        readings = []
        for points, verdict in ((48, "^Marginal"), (49, "Slices .* to 73"), (52, "Slices .* to 78")):
            window.set(n_tau=60, n_sigma=points)
            window.wait_for_text(verdict)
            gauge = window.find("Courant number", "level bar")
            readings.append(float(gauge.description))
        self.assertTrue(1 < readings[0] < readings[1] < readings[2] < 1.25, readings)

    def test_a_limit_offers_the_direct_method(self):
        window = self.start()
        window.set(n_sigma=700)
        window.wait_for_text("limit of 500,000")
        window.press("Use Direct Method")
        wait_for(lambda: window.state("method") == "direct", "the method")

    def test_stop_and_close_in_mid_solve(self):
        window = self.start()
        window.wait_until_solved()
        window.set(n_sigma=560, n_tau=890, order=6)
        window.press("Stop")
        window.wait_for_text("^Stopped. The figures do not show")
        window.wait_for_text("^Out of date: ")
        window.press("Solve")
        window.find("Stop", "button")
        window.key("ctrl+w")
        window.wait_for_exit()


tap.main()
