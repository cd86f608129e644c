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
        xdotool("type", "700x450\n")
        wait_for(lambda: window.state("image-size") == "700x450", "the size")


tap.main()
