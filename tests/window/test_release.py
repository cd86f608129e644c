"""The promises of the releases. The files in release/ are what those programs answered and wrote."""
import configparser
import json
import pathlib
import shutil

import tap
from driver import WindowTest, wait_for

RELEASE = pathlib.Path(__file__).with_name("release")
CHOICES = {
    "order": "4 6 2",
    "left": "free absorbing fixed",
    "right": "free absorbing fixed",
    "bottom": "free absorbing fixed",
    "top": "free absorbing fixed",
    "clock": "balanced uniform",
    "maps": "both time",
    "dimensions": "2 1",
    "surface-base": "grid spacetime auto",
    "mesh-color": "wave cell-size auto",
    "drum-color": "time-step phi",
    "method": "direct minimize",
    "surface-field": "t deformation t-dot t-prime phi-dot phi-prime phi",
    "view": "field-page mesh-page charge-page field surface spacetime mesh time-map t-dot tilt charge drift energy "
            "error action initial solver slice probe spectrum convergence sweep fixed-mesh overview",
    "page": "field-page mesh-page charge-page studies overview",
    "color-scheme": "light dark system",
}


def read_preferences(path):
    stored = configparser.ConfigParser(interpolation=None)
    stored.read(path, encoding="utf-8")
    return dict(stored["org/worldsheet/Worldsheet"])


class Release(WindowTest):
    def test_actions(self):
        window = self.start()
        window.wait_for_text("^Solved · minimizer")
        today = {name: {"enabled": enabled, "parameter": parameter, "state": state}
                 for name, (enabled, parameter, state) in window.call("DescribeAll", "()")[0].items()}
        for version in ("1.0.0", "1.1.0"):
            released = json.loads((RELEASE / f"actions-{version}.json").read_text())
            self.assertEqual({name: today.get(name) for name in released}, released)
        for action, choices in CHOICES.items():
            for choice in choices.split():
                window.act(action, choice)
                self.assertEqual(window.state(action), choice)
        for action in ("overlay", "ghost", "raw-slopes", "all-orders", "image-dark", "pin", "lock-scales"):
            window.act(action)
            self.assertTrue(window.state(action), action)
        for shape in ("two-bumps", "wave-packet", "standing-mode", "plucked-string", "bump"):
            window.act("shape", shape)
            window.wait_for_text("(?i)^(the paper’s )?" + shape.replace("-", " "))

    def test_views_of_the_later_models(self):
        window = self.start()
        window.set(n_sigma=17, n_tau="auto")
        for setting, choice, views in (("maps", "both", "momentum boost"), ("maps", "time", "overview"),
                                       ("dimensions", "2", "drum warp plan")):
            window.act(setting, choice)
            for view in views.split():
                window.act("view", view)
                self.assertEqual(window.state("view"), view)

    def test_preferences_of_1_0(self):
        self.check_preferences("preferences-1.0.0.ini", "time")

    def test_preferences_of_1_1(self):
        self.check_preferences("preferences-1.1.0.ini", "both")

    def check_preferences(self, name, maps):
        keyfile = self.home / "glib-2.0/settings/keyfile"
        keyfile.parent.mkdir(parents=True)
        shutil.copy(RELEASE / name, keyfile)
        window = self.start()
        wait_for(lambda: window.geometry()[2:] == (1100, 700), "the size")
        names = ("color-scheme", "sidebar", "image-size", "image-dark", "view", "maps")
        self.assertEqual([window.state(name) for name in names],
                         ["dark", False, "800x500", True, "mesh-page", maps])
        window.act("sidebar")
        window.wait_for_field("Tension, value", "5000")
        window.wait_for_field("Formula", "sin(2πs)")
        window.act("close")
        window.wait_for_exit()
        released, today = read_preferences(RELEASE / name), read_preferences(keyfile)
        self.assertEqual({key for key in released if today[key] != released[key]} - {"document"}, {"sidebar"})
        self.assertLessEqual(set(released["document"].split(r"\n")), set(today["document"].split(r"\n")))


tap.main()
