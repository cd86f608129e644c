"""The window as half of a laptop's screen."""
import pyatspi

import tap
from command import german
from driver import WindowTest, wait_for, xdotool

PAGES = ["watch", "overview", "field-page", "mesh-page", "charge-page", "measure",
         "convergence", "sweep", "spectrum", "fixed-mesh"]
SIZE = (600, 560)


class Narrow(WindowTest):
    def start_narrow(self, **environment):
        window = self.start(**environment)
        window.resize(*SIZE)
        wait_for(lambda: not window.state("sidebar"), "the sidebar to fold")
        return window

    def wait_for_sidebar(self, window, shown):
        wait_for(lambda: window.state("sidebar") == shown, f"the sidebar to be shown: {shown}")

    def test_the_sidebar_folds(self):
        window = self.start_narrow()
        window.click("Sidebar", "button")
        window.type_into("Tension, value", "5000")
        window.click("Dimensions: Membrane", "button")
        wait_for(lambda: window.state("dimensions") == "2", "the membrane")
        window.wait_for_field("Tension, value", "5000")
        window.click("Loop", "button")
        self.wait_for_sidebar(window, False)
        window.key("F9")
        self.wait_for_sidebar(window, True)
        wait_for(lambda: window.key("Escape") or not window.state("sidebar"), "Escape to fold it")
        window.key("ctrl+f")
        self.wait_for_sidebar(window, True)
        window.key("F9")
        window.resize(1100, 700)
        self.wait_for_sidebar(window, True)

    def test_the_note_stays_in_sight(self):
        window = self.start_narrow()
        window.set(title="A title", note="A note")
        window.wait_for_text("^A note$")

    def test_dialogs_are_no_larger_than_the_window(self):
        window = self.start_narrow()
        (self.home / "t.csv").write_text("x,b,c\n0,0,0\n0.5,0.25,-0.75\n1,0,0\n")
        window.act("import-table")
        window.choose_file("Import Table", self.home / "t.csv")
        window.act("shortcuts")
        for title in ("t.csv", "Keyboard Shortcuts"):
            dialog = wait_for(lambda: window.x_window(f"^{title}$"), title)
            size = dict(line.split("=") for line in xdotool("getwindowgeometry", "--shell", dialog).split())
            self.assertLessEqual(int(size["WIDTH"]), SIZE[0], title)
            self.assertLessEqual(int(size["HEIGHT"]), SIZE[1], title)

    def check_every_page(self, window):
        def overhanging():
            boxes = [(node.name, node.queryComponent().getExtents(pyatspi.WINDOW_COORDS)) for node in window.nodes()
                     if node.getRoleName().endswith(("button", "slider", "text"))]
            return [name for name, box in boxes if box.x + box.width > SIZE[0] or box.y + box.height > SIZE[1]]
        for dimensions in "12":
            window.act("dimensions", dimensions)
            for page in PAGES:
                window.set(view=page)
                wait_for(lambda: not overhanging(), lambda: f"{overhanging()} to fit on {page}")
                self.assertEqual(window.geometry()[2:], SIZE, page)

    def test_every_page_fits(self):
        self.check_every_page(self.start_narrow())

    def test_every_page_fits_in_german(self):
        self.check_every_page(self.start_narrow(**german()))


tap.main()
