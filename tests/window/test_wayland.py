"""The window under a headless Wayland compositor, at a scale of 125 %."""
import io
import os
import pathlib
import subprocess
import tempfile

from PIL import Image

import tap
from driver import GTK_VERSION, Window, WindowTest, count_colors, wait_for

NOBODY = 65534


class WaylandWindow(Window):
    def appear(self):
        self.root()


class Wayland(WindowTest):
    def start_compositor(self):
        """Returns the environment of its clients. Sway is not meant to run as root."""
        folder = tempfile.TemporaryDirectory(dir="/tmp")
        self.addCleanup(folder.cleanup)
        place = pathlib.Path(folder.name)
        (place / "config").write_text("xwayland disable\noutput * resolution 1600x1000 scale 1.25\n")
        identity = {"user": NOBODY, "group": NOBODY, "extra_groups": []} if os.getuid() == 0 else {}
        for path in (place, place / "config") if identity else ():
            os.chown(path, NOBODY, NOBODY)
        sway = subprocess.Popen(["sway", "-c", place / "config"], stderr=subprocess.DEVNULL, cwd=place, **identity,
                                env={"PATH": os.environ["PATH"], "XDG_RUNTIME_DIR": place, "WLR_BACKENDS": "headless",
                                     "WLR_RENDERER": "pixman", "WLR_LIBINPUT_NO_DEVICES": "1"})
        self.addCleanup(sway.wait)
        self.addCleanup(sway.terminate)
        socket = wait_for(lambda: next(place.glob("wayland-?"), None), "the compositor")
        return {"WAYLAND_DISPLAY": str(socket), "GDK_BACKEND": "wayland"}

    def test_solve_play_and_present(self):
        environment = self.start_compositor()

        def screen():
            shot = subprocess.run(["grim", "-t", "ppm", "-"], env={**os.environ, **environment}, capture_output=True)
            return Image.open(io.BytesIO(shot.stdout))
        window = self.start(kind=WaylandWindow, G_MESSAGES_DEBUG="Worldsheet", **environment)
        window.wait_for_text("^Solved · minimizer")
        window.set(tension=2000, view="surface")
        wait_for(lambda: min(count_colors(screen().crop((500, 200, 1600, 900)))) > 0.02, "crests and troughs")
        self.assertRegex(window.output(), "surface is drawn by GL(ES)?\n")
        # An older GTK draws at twice the size, and the compositor scales that down.
        self.assertIn(f"at a scale of {1.25 if GTK_VERSION >= (4, 12) else 2}\n", window.output())
        window.act("present")
        window.find("Leave the Presentation", "button")
        window.press("Play")
        window.wait_for_text(r"^τ = 0\.[1-4]")
        window.act("close")
        window.wait_for_exit()


tap.main()
