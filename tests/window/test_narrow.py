"""The window as half of a laptop's screen."""
import pyatspi

import tap
from command import german
from driver import WindowTest, wait_for

PAGES = ["overview", "field-page", "mesh-page", "charge-page", "convergence", "sweep", "spectrum", "fixed-mesh"]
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
