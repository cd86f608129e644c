"""Dialogs that are filled in and finished, and the keys afterward."""
import tap
from driver import WindowTest, wait_for, xdotool


class Dialogs(WindowTest):
    def open_dialog(self, window, title):
        window.focus(wait_for(lambda: window.x_window(f"^{title}$"), f"the dialog “{title}”"))

    def test_the_note_is_applied(self):
        window = self.start()
        window.key("F2")
        self.open_dialog(window, "Note")
        xdotool("type", "A <title>\tA note & more")
        window.wait_for_field("Note", "A note & more")
        window.press("Apply")
        window.wait_for_text("^A <title>$")
        window.wait_for_text("^A note & more$")

    def test_another_size(self):
        window = self.start()
        window.act("custom-size")
        self.open_dialog(window, "Image Size")
        xdotool("type", "wide")
        window.wait_for_text("must be WIDTHxHEIGHT")
        window.key("Return", "ctrl+a")
        xdotool("type", "700x450")
        window.key("Return")
        wait_for(lambda: window.state("image-size") == "700x450", "the size")

    def test_a_key_says_why_it_does_nothing(self):
        def says(key, reason):
            """A notice does not stay, so a slow look may need the key again."""
            wait_for(lambda: window.key(key) or any(text.startswith(reason) for text in window.labels()), reason)
        window = self.start()
        says("ctrl+z", "There is nothing to undo")
        says("ctrl+shift+t", "Go to Studies first")
        window.set(n_sigma=12)
        window.act("dimensions", "2")
        says("ctrl+i", "A membrane takes no table")


tap.main()
