"""Labels, the keyboard, contrast, large text, and German."""
import pyatspi

import tap
from command import columns, german
from driver import WindowTest, wait_for

CONTROLS = {"push button", "toggle button", "slider", "text", "check box", "combo box", "level bar", "image"}
PAGES = ["overview", "field-page", "mesh-page", "charge-page", "convergence", "sweep", "spectrum", "fixed-mesh"]


class Access(WindowTest):
    def test_every_control_has_a_name(self):
        window = self.start()
        for name in ("Physics", "Solver"):
            window.press(name)
        window.find("Quartic", "slider")
        for page in PAGES:
            window.set(view=page)
            wait_for(lambda: window.state("view") == page, page)
            nameless = [f"{node.getRoleName()} in {node.parent.name}" for node in window.nodes()
                        if node.getRoleName() in CONTROLS - {"image"} and not node.name]
            self.assertEqual(nameless, [], page)

    def test_every_figure_describes_its_result(self):
        window = self.start()
        for view, name, words in (
                ("tilt", "Tilt", "t′ runs from −0.07"), ("energy", "Conventional energy", "E runs"),
                ("solver", "Solver history", "went from"), ("convergence", "Convergence", "rates 2.0"),
                ("fixed-mesh", "Fixed mesh", "moving mesh"), ("spectrum", "Spectrum", "2 of the plain")):
            window.set(view=view)
            window.wait_for_figure(name, words)

    def test_the_keyboard_reaches_everything(self):
        window = self.start()
        wanted = {"Examples", "Export", "Solve", "Choose a Shape", "Draw the Shape", "Height", "Tension",
                  "Automatic Nτ", "SBP order: 4", "Physics", "Mesh", "Pin", "Surface", "Space-time mesh",
                  "Current slice", "Play", "Time cursor", "Watch It Converge"}
        visited = []

        def on_focus(event):
            if event.detail1:
                visited.append(event.source.name)
        window.wait_until_solved()
        pyatspi.Registry.registerEventListener(on_focus, "object:state-changed:focused")
        self.addCleanup(pyatspi.Registry.deregisterEventListener, on_focus, "object:state-changed:focused")
        while len(visited) < 150 and not (wanted <= set(visited) and visited[-1] == "Space-time mesh"):
            before = len(visited)
            window.key("Tab")
            wait_for(lambda: len(visited) > before, f"the focus to leave {visited[-1:]}")
        self.assertEqual(wanted - set(visited), set())

        window.key("shift+Left", "Return")
        window.wait_for_figure("Probes", r"x = 0\.[45]")
        window.key("ctrl+question")
        window.wait_for_text("^Copy as command$")

    def test_high_contrast_and_large_text(self):
        def darkest_share(window):
            window.wait_until_solved()
            shades = wait_for(lambda: [found for found in [window.screenshot("Noether charge").convert("L").histogram()]
                                       if sum(found[:128]) > 500], "the figure")[0]
            window.act("close")
            window.wait_for_exit()
            return sum(shades[:128]) / sum(shades)
        plain = darkest_share(self.start())
        self.assertGreater(darkest_share(self.start(ADW_DEBUG_HIGH_CONTRAST="1")), 1.2 * plain)
        (self.home / "gtk-4.0").mkdir()
        (self.home / "gtk-4.0/settings.ini").write_text("[Settings]\ngtk-font-name=Sans 14\n")
        self.assertGreater(darkest_share(self.start()), 1.2 * plain)

    def test_german(self):
        window = self.start(**german())
        window.wait_for_text("^Gelöst · ")
        for typed, shown in (("1,5", "1,5"), ("2.25", "2,25"), ("2,5", "2,5")):
            window.type_into("Uhrgang, Wert", typed)
            window.wait_for_field("Uhrgang, Wert", shown)
        window.type_into("Spannung, Wert", "10.000")
        window.wait_for_text("„10.000“.*10000")
        window.type_into("Spannung, Wert", "2e3")
        window.wait_for_figure("Noether-Ladung", "2,51532268034947")
        window.act("export-charge")
        window.choose_file("Ladung exportieren", self.home / "q.csv")
        self.assertAlmostEqual(columns(self.wait_for_file("q.csv").read_text())["charge"][0], 2.51532268034947, 13)
        window.act("save")
        window.choose_file("Dokument speichern", self.home / "d.worldsheet")
        self.assertIn("t-dot=2.5\n", self.wait_for_file("d.worldsheet").read_text())
        window.focus()
        window.set(view="mesh-page")
        window.resize(1024, 640)


tap.main()
