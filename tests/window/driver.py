"""Drives the real window from outside: by keys and pointer, by accessibility, and by its actions."""
import ctypes
import os
import pathlib
import re
import subprocess
import tempfile
import time
import unittest

import pyatspi
from gi.repository import Gio, GLib
from PIL import ImageGrab

PATIENCE = int(os.environ.get("PATIENCE", 30))  # seconds
APP_ID = "org.worldsheet.Worldsheet"
GTK_VERSION = (4, ctypes.CDLL("libgtk-4.so.1").gtk_get_minor_version())


def wait_for(probe, what):
    deadline = time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        while GLib.MainContext.default().iteration(False):
            pass
        try:
            found = probe()
        except GLib.Error:  # a widget went away while it was being read
            found = None
        if found:
            return found
        time.sleep(0.05)
    raise AssertionError(f"timed out waiting for {what() if callable(what) else what}")


def xdotool(*words):
    return subprocess.run(["xdotool", *map(str, words)], capture_output=True, text=True).stdout.strip()


def count_colors(image):
    """The parts of it that are red, and blue."""
    pixels = list(image.convert("RGB").reduce(3).getdata())
    return (sum(red > blue + 60 for red, _, blue in pixels) / len(pixels),
            sum(blue > red + 60 for red, _, blue in pixels) / len(pixels))


def descendants(node):
    for child in node:
        if child is not None:
            yield child
            yield from descendants(child)


def is_called(node, name, role):
    """libadwaita 1.2 says a dialog's buttons twice, and the roles of buttons vary with GTK's version."""
    return node.name in (name, f"{name} {name}") and node.getRoleName().endswith(role)


class Window:
    def __init__(self, home, *arguments, program=None, **environment):
        self.log = tempfile.TemporaryFile("w+")
        self.scale = int(environment.get("GDK_SCALE", 1))
        settings = {"XDG_CONFIG_HOME": str(home), "XDG_STATE_HOME": str(home / "state"), "G_DEBUG": "fatal-warnings",
                    **environment}
        self.process = subprocess.Popen([program or os.environ["WORLDSHEET"], *map(str, arguments)], cwd=home,
                                        env={**os.environ, **settings}, stdout=self.log, stderr=self.log)
        self.bus = Gio.bus_get_sync(Gio.BusType.SESSION)
        self.known = {}
        self.appear()

    def appear(self):
        self.id = wait_for(lambda: self.x_window("Worldsheet$"), self.output)
        self.focus()

    def output(self):
        self.log.seek(0)
        return f"the window, which said: {self.log.read()}"

    def x_window(self, title):
        return xdotool("search", "--all", "--onlyvisible", "--pid", self.process.pid, "--name", title).split("\n")[0]

    def focus(self, window=None):
        window = window or self.id
        wait_for(lambda: xdotool("windowactivate", window, "getactivewindow") == window, "the focus")

    def call(self, method, signature, *values):
        path = "/" + APP_ID.replace(".", "/") + "/window/1"
        return self.bus.call_sync(APP_ID, path, "org.gtk.Actions", method, GLib.Variant(signature, values),
                                  None, 0, 1000 * PATIENCE).unpack()

    def act(self, name, text=None):
        self.call("Activate", "(sava{sv})", name, [] if text is None else [GLib.Variant("s", text)], {})

    def set(self, **settings):
        for key, value in settings.items():
            pair = GLib.Variant("(ss)", (key.replace("_", "-"), str(value)))
            self.call("Activate", "(sava{sv})", "set", [pair], {})

    def state(self, action):
        return self.call("Describe", "(s)", action)[0][2][0]

    def enabled(self, action):
        return self.call("Describe", "(s)", action)[0][0]

    def root(self):
        root = wait_for(lambda: [app for app in pyatspi.Registry.getDesktop(0)
                                 if app and app.get_process_id() == self.process.pid], self.output)[0]
        # Clearing a cache instead can recurse for ever in libatspi 2.46, while a dialog comes or goes.
        root.set_cache_mask(pyatspi.cache.NONE)
        return root

    def nodes(self):
        return descendants(self.root())

    def look_for(self, name, role):
        found = self.known.pop((name, role), None)  # asking a widget that is gone raises an error
        if found is None or not is_called(found, name, role) or found.getIndexInParent() < 0:
            found = next((node for node in self.nodes() if is_called(node, name, role)), None)
        self.known[name, role] = found
        return found

    def find(self, name, role):
        return wait_for(lambda: [node for node in [self.look_for(name, role)] if node is not None],
                        f"the {role} “{name}”")[0]

    def labels(self):
        return [node.name for node in self.nodes() if node.getRoleName() == "label"]

    def wait_for_text(self, pattern):
        """Returns the match in the first label that has one."""
        return wait_for(lambda: next(filter(None, (re.search(pattern, text) for text in self.labels())), None),
                        lambda: f"“{pattern}” among {self.labels()}")

    def wait_until_solved(self):
        self.wait_for_text("^Solved")

    def wait_for_figure(self, name, pattern):
        """The same in a figure's accessible description."""
        def description():
            return self.find(name, "image").description
        return wait_for(lambda: re.search(pattern, description()), lambda: f"“{pattern}” in “{description()}”")

    def box(self, name, role):
        """On the screen, in its pixels."""
        extents = self.find(name, role).queryComponent().getExtents(pyatspi.WINDOW_COORDS)
        # Versions of GTK disagree about the frame's extents, but not about those of its content.
        content = self.root()[0][0].queryComponent().getExtents(pyatspi.WINDOW_COORDS)
        left, top, width, _ = self.geometry()
        border = (width - self.scale * content.width) // 2 - self.scale * content.x
        return (left + border + self.scale * extents.x, top + border + self.scale * extents.y,
                self.scale * extents.width, self.scale * extents.height)

    def geometry(self):
        values = dict(line.split("=") for line in xdotool("getwindowgeometry", "--shell", self.id).split())
        return tuple(int(values[key]) for key in ("X", "Y", "WIDTH", "HEIGHT"))

    def resize(self, width, height):
        xdotool("windowmove", self.id, 0, 0, "windowsize", self.id, width, height)
        wait_for(lambda: self.geometry()[2:] == (width, height), lambda: f"the size, not {self.geometry()}")

    def point(self, name, role, across=0.5, down=0.5):
        left, top, width, height = self.box(name, role)
        xdotool("mousemove", round(left + across * width), round(top + down * height), "sleep", 0.05)

    def click(self, name, role, across=0.5, down=0.5):
        self.point(name, role, across, down)
        xdotool("click", 1)

    def drag(self, name, role, *path, release=True):
        self.point(name, role, *path[0])
        xdotool("mousedown", 1)
        for place in path[1:]:
            self.point(name, role, *place)
        if release:
            xdotool("mouseup", 1)

    def press(self, name):
        self.find(name, "button").queryAction().doAction(0)

    def choose(self, name, steps):
        """The item so many steps down from the first, in the menu of this button."""
        self.click(name, "button")
        wait_for(lambda: any(node.getRoleName().endswith("menu item") and
                             node.getState().contains(pyatspi.STATE_FOCUSED) for node in self.nodes()), "the menu")
        self.key(*["Down"] * steps, "Return")

    def key(self, *keys):
        xdotool("key", *keys)

    def type_into(self, name, text, then="Return"):
        self.click(name, "text")
        self.key("ctrl+a")
        xdotool("type", "--", text)
        if then:
            self.key(then)

    def field(self, name):
        text = self.find(name, "text").queryText()
        return text.getText(0, text.characterCount)

    def wait_for_field(self, name, text):
        wait_for(lambda: self.field(name) == text, lambda: f"“{text}” in {name}, not “{self.field(name)}”")

    def choose_file(self, title, path):
        dialog = wait_for(lambda: self.x_window(f"^{title}$"), f"the dialog “{title}”")
        self.focus(dialog)
        time.sleep(0.5)  # the dialog moves its focus once it has read the folder
        wait_for(lambda: self.fill_and_accept(dialog, title, path),
                 lambda: f"the dialog to close, which shows {self.labels()[-30:]}")

    def fill_and_accept(self, dialog, title, path):
        """The dialog would complete each part of a typed path, and a paste can come late. A busy one may
        ignore Return, but one try too many would reach the window."""
        def is_closed():
            return xdotool("getactivewindow") != dialog and not self.x_window(f"^{title}$")

        if title.startswith(("Open", "Import", "Export Frames")) and xdotool("getactivewindow") == dialog:
            self.key("ctrl+l", "sleep", 0.2)
        for field in [node for top in self.root() if top.name == title for node in descendants(top)
                      if node.getRoleName() == "text" and node.getState().contains(pyatspi.STATE_FOCUSED)]:
            field.queryEditableText().setTextContents(str(path))
            time.sleep(0.4)
            if xdotool("getactivewindow") == dialog:
                self.key("Return")
        deadline = time.monotonic() + 5
        while time.monotonic() < deadline:
            if is_closed():
                return True
            time.sleep(0.05)
        xdotool("windowactivate", dialog)
        return False

    def screenshot(self, name=None, role="image"):
        left, top, width, height = self.box(name, role) if name else self.geometry()
        return ImageGrab.grab((left, top, left + width, top + height), xdisplay=os.environ["DISPLAY"])

    def wait_for_exit(self):
        status = self.process.wait(PATIENCE)
        assert status == 0, f"exit status {status} from {self.output()}"

    def kill(self):
        """As a crash would end it. That is then no fault."""
        self.process.kill()
        self.process.wait()
        self.process.returncode = 0

    def end(self):
        crashed = self.process.poll()
        self.process.terminate()  # a build for coverage then writes its counts
        self.process.wait()
        xdotool("mouseup", 1)
        output = self.output()
        self.log.close()
        assert not crashed, f"exit status {crashed} from {output}"


class WindowTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.home = pathlib.Path(folder.name)

    def start(self, *arguments, kind=Window, first=False, **environment):
        """Unless it is a first start, or there are preferences already, the Overview was last open."""
        preferences = self.home / "glib-2.0/settings/keyfile"
        if not first and not preferences.exists():
            preferences.parent.mkdir(parents=True)
            preferences.write_text("[org/worldsheet/Worldsheet]\ndocument='[Worldsheet]\\nformat=1\\nn-tau=auto'\n")
        window = kind(self.home, *arguments, **environment)
        self.addCleanup(window.end)
        return window

    def wait_for_file(self, name):
        wait_for((self.home / name).exists, name)
        return self.home / name
