"""The way in: the gallery, Help and the tour, by pointer and keys."""
import re

import pyatspi

import tap
from driver import WindowTest, count_colors, descendants, wait_for, xdotool


class Guide(WindowTest):
    def open(self, window, key, title):
        window.key(key)
        return self.enter(window, title)

    def enter(self, window, title):
        dialog = wait_for(lambda: window.x_window(f"^{title}$"), f"the window “{title}”")
        window.focus(dialog)
        return dialog

    def leave(self, window, title):
        wait_for(lambda: not window.x_window(f"^{title}$"), f"“{title}” to close")
        window.focus()
        window.known.clear()

    def wait_for_focus(self, window, name):
        wait_for(lambda: window.find(name, "button").getState().contains(pyatspi.STATE_FOCUSED), f"“{name}”")

    def test_a_first_start_opens_on_the_watch_page(self):
        window = self.start(first=True)
        window.wait_for_figure("Noether charge", r"2\.50306453")
        window.wait_for_text("^A wave, solved together with the time of each")
        self.assertEqual(window.state("view"), "watch")
        window.key("space")
        wait_for(lambda: window.state("play"), "playback")
        window.act("page", "overview")
        wait_for(lambda: window.look_for("Take the Tour", "button") is None, "the sentence to go")

    def test_the_tour_leaves_the_work_alone(self):
        window = self.start(first=True)
        window.resize(600, 560)
        window.set(tension=3000, title="Mine")
        wait_for(lambda: window.enabled("pin"), "a run")
        window.act("pin")
        window.click("Take the Tour", "button")
        tour = self.enter(window, "Tour")
        window.wait_for_text("^Step 1 of 6$")
        window.key("Page_Down", "Page_Up", "Return")
        window.wait_for_text("^Step 2 of 6$")
        for step in range(2, 7):
            window.wait_for_text(f"^Step {step} of 6$")
            top = next(top for top in window.root() if top.name == "Tour")
            sliders = [node for node in descendants(top) if node.getRoleName() == "slider"]
            figures = [node for node in descendants(top) if node.getRoleName() == "image" and node.name]
            self.assertEqual((len(sliders), len(figures)), (1, 1))

            def error():
                found = (re.search("^Solved.*error ≈ (.*)", node.name) for node in descendants(top))
                return next((match[1] for match in found if match), None)
            before = wait_for(error, "the error")
            value = sliders[0].queryValue()
            value.currentValue = 0.7 * value.minimumValue + 0.3 * value.maximumValue
            wait_for(lambda: error() not in (before, None), f"step {step} to answer")
            width, height = map(int, re.search(r"(\d+)x(\d+)", xdotool("getwindowgeometry", tour)).groups())
            self.assertTrue(width <= 600 and height <= 560, (width, height))
            window.key("Return")
        self.leave(window, "Tour")
        self.assertEqual((window.state("pin"), window.enabled("redo")), (True, False))
        window.act("sidebar")
        window.wait_for_field("Tension, value", "3000")
        window.act("tour")
        self.enter(window, "Tour")
        window.act("close")
        window.wait_for_exit()

    def test_the_gallery(self):
        window = self.start()
        window.resize(600, 560)
        self.open(window, "ctrl+shift+o", "Examples")
        wait_for(lambda: count_colors(window.screenshot())[0] > 0.01, "pictures")
        xdotool("type", "no such words")
        window.wait_for_text("^No Example Found$")
        window.key("ctrl+a")
        xdotool("type", "free WALL")
        wait_for(lambda: window.look_for("The action", "button") is None, "the search")
        window.key("Return")
        self.leave(window, "Examples")
        wait_for(lambda: window.state("right") == "free", "the example")

        self.open(window, "ctrl+shift+o", "Examples")
        xdotool("type", "drum")
        window.key("Down")
        self.wait_for_focus(window, "A ripple on a drum")
        window.key("Right")
        self.wait_for_focus(window, "A drum’s mode")
        window.key("Escape")
        self.leave(window, "Examples")
        self.assertEqual(window.state("dimensions"), "1")

        self.open(window, "ctrl+shift+o", "Examples")
        window.press("Lecture")
        wait_for(lambda: window.state("present") and window.state("right") == "fixed", "the lecture")

    def test_help_hides_the_answers_and_sets_an_exercise_up(self):
        window = self.start()
        self.open(window, "F1", "Help")
        window.find("Symbols", "page tab").queryAction().doAction(0)
        window.wait_for_text("^The stiffness of the mesh")
        window.find("Exercises", "page tab").queryAction().doAction(0)
        window.wait_for_text("^Find the lowest “Tension”")
        self.assertFalse([text for text in window.labels() if text.startswith("About 700")])
        window.press("Set It Up: The softest mesh")
        self.leave(window, "Help")
        window.wait_for_field("Tension, value", "2000")
        self.assertEqual(window.state("view"), "tilt")

        self.open(window, "F1", "Help")
        window.press("Answer: The softest mesh")
        window.wait_for_text("^About 700")
        window.key("Escape")
        self.leave(window, "Help")
        window.act("close")
        window.wait_for_exit()

    def test_a_figure_explains_itself(self):
        window = self.start()
        window.set(view="tilt")
        window.wait_for_figure("Tilt", "t′ runs")
        window.click("Explain: Tilt", "button")
        window.wait_for_text("^The tilt t′ of the slices")
        window.key("Escape")
        wait_for(lambda: "What to look for" not in window.labels(), "the text to go")
        self.assertEqual(window.state("view"), "tilt")
        self.assertFalse(window.state("play"))


tap.main()
