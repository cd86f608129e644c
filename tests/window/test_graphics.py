"""The main job, with each way of drawing: change T, play, undo, save and reopen, export."""
import re

from PIL import Image

import tap
from command import columns
from driver import GTK_VERSION, WindowTest, count_colors, wait_for

CHARGE_AT_2000 = 2.51532268034947  # from an independent SciPy solver
# What makes GTK offer each way of drawing.
RENDERERS = {
    "GL": {"GDK_DEBUG": "gl-prefer-gl" if GTK_VERSION >= (4, 14) else ""},
    "GLES": {"GDK_DEBUG": "" if GTK_VERSION >= (4, 14) else "gl-gles"},
    "Cairo": {"GDK_DISABLE": "gl"} if GTK_VERSION >= (4, 16) else {"GDK_DEBUG": "gl-disable"},
}


class Graphics(WindowTest):
    def start_drawing_by(self, renderer, *arguments, **environment):
        window = self.start(*arguments, G_MESSAGES_DEBUG="Worldsheet", **RENDERERS[renderer], **environment)
        drawn_by = wait_for(lambda: re.search(r"surface is drawn by (\w+)\n", window.output()), window.output)[1]
        self.assertEqual(drawn_by, renderer)
        return window

    def do_the_main_job(self, renderer, **environment):
        window = self.start_drawing_by(renderer, **environment)
        window.resize(1024 * window.scale, 640 * window.scale)
        window.wait_for_text(r"^Solved · minimizer, \d+ iterations")
        wait_for(lambda: min(count_colors(window.screenshot("Surface"))) > 0.005, "red crests and blue troughs")

        window.type_into("Tension, value", "2e3")
        window.wait_for_figure("Noether charge", f"charge is {CHARGE_AT_2000}")
        window.key("ctrl+z")
        window.wait_for_field("Tension, value", "10000")
        window.key("ctrl+shift+z")
        window.wait_for_field("Tension, value", "2000")

        window.press("Play")
        window.wait_for_text(r"^τ = 0\.[1-4]")
        window.press("Pause")
        wait_for(lambda: not window.state("play"), "the pause")
        moment = window.wait_for_text(r"^τ = .*")[0]

        window.key("ctrl+shift+q")
        window.choose_file("Export Charge", self.home / "charge")
        for charge in columns(self.wait_for_file("charge.csv").read_text())["charge"]:
            self.assertAlmostEqual(charge, CHARGE_AT_2000, 13)
        window.focus()
        window.key("ctrl+e")
        window.choose_file("Export Image", self.home / "view.png")
        with Image.open(self.wait_for_file("view.png")) as image:
            self.assertEqual(image.size, (1600, 1000))
            self.assertGreater(min(count_colors(image.crop((0, 100, 800, 600)))), 0.01)
        window.focus()
        window.key("ctrl+s")
        window.choose_file("Save Document", self.home / "lecture")
        self.wait_for_file("lecture.worldsheet")
        window.act("close")
        window.wait_for_exit()

        again = self.start_drawing_by(renderer, "lecture.worldsheet", XDG_CONFIG_HOME=str(self.home / "another"),
                                      **environment)
        again.wait_for_field("Tension, value", "2000")
        again.wait_for_text(moment)

    def test_gl(self):
        self.do_the_main_job("GL")

    def test_gles(self):
        self.do_the_main_job("GLES")

    def test_no_gl(self):
        self.do_the_main_job("Cairo")

    def test_double_scale(self):
        self.do_the_main_job("GL", GDK_SCALE="2")

    def test_gl_and_cairo_agree(self):
        shares = []
        for renderer in ("GL", "Cairo"):
            window = self.start_drawing_by(renderer)
            window.wait_until_solved()
            shares.append(wait_for(lambda: [found for found in [count_colors(window.screenshot("Surface"))]
                                            if min(found) > 0.01], "the surface")[0])
            window.act("close")
            window.wait_for_exit()
        for by_gl, by_cairo in zip(*shares):
            self.assertAlmostEqual(by_gl / by_cairo, 1, delta=0.05)


tap.main()
