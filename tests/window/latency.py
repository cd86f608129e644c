"""Measures the time from a slider's move to the new figure on the screen. It is no test: see docs/performance.md."""
import ctypes
import pathlib
import statistics
import tempfile
import time

from driver import Window, xdotool

MOVES = 40
CASES = {
    "default": ({}, "Center"),
    "both maps": ({"maps": "both"}, "Refinement"),
    "membrane": ({"dimensions": 2}, "Center"),
}


class Image(ctypes.Structure):
    """The beginning of an XImage."""
    _fields_ = [("width", ctypes.c_int), ("height", ctypes.c_int), ("xoffset", ctypes.c_int),
                ("format", ctypes.c_int), ("data", ctypes.c_void_p)]


class Screen:
    """Talks to the X server itself, as starting a program would take longer than a frame."""

    def __init__(self):
        self.x11, self.xtest = ctypes.CDLL("libX11.so.6"), ctypes.CDLL("libXtst.so.6")
        self.x11.XOpenDisplay.restype = ctypes.c_void_p
        self.x11.XGetImage.restype = ctypes.POINTER(Image)
        self.display = ctypes.c_void_p(self.x11.XOpenDisplay(None))
        self.root = ctypes.c_ulong(self.x11.XDefaultRootWindow(self.display))

    def move(self, x, y):
        self.xtest.XTestFakeMotionEvent(self.display, -1, x, y, ctypes.c_ulong(0))

    def row(self, left, top, width):
        image = self.x11.XGetImage(self.display, self.root, left, top, width, 1, ctypes.c_ulong(-1), 2)
        pixels = ctypes.string_at(image.contents.data, 4 * width)
        self.x11.XDestroyImage(image)
        return pixels


def measure(window, screen, slider):
    left, top, width, height = window.box(slider, "slider")
    x, y, across, down = window.box("Space-time mesh", "image")
    window.point(slider, "slider", 0.5)
    xdotool("mousedown", 1)
    for move in range(MOVES):
        time.sleep(0.3)
        before, start = screen.row(x, y + 2 * down // 3, across), time.monotonic()
        screen.move(left + round(width * (0.44 if move % 2 else 0.56)), top + height // 2)
        while screen.row(x, y + 2 * down // 3, across) == before:
            assert time.monotonic() < start + 10, "the mesh did not change"
            time.sleep(0.001)
        yield 1000 * (time.monotonic() - start)


def main():
    screen = Screen()
    for name, (settings, slider) in CASES.items():
        with tempfile.TemporaryDirectory() as home:
            window = Window(pathlib.Path(home))
            window.set(**settings)
            window.wait_for_text("^Solved · minimizer")
            times = sorted(measure(window, screen, slider))
            window.end()
        print(f"{name}: median {statistics.median(times):.0f} ms, nine in ten within {times[9 * MOVES // 10]:.0f} ms")


main()
