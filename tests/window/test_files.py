"""Documents, tables, exports and the clipboard."""
import os
import pathlib
import shutil
import subprocess
import sys
import time

from PIL import Image

import tap
from command import SOURCE, columns
from driver import WindowTest, wait_for, xdotool


def clipboard(kind):
    return subprocess.run(["xclip", "-o", "-selection", "clipboard", "-t", kind], capture_output=True).stdout


class Files(WindowTest):
    def open_sample(self):
        shutil.copy(SOURCE / "tests/io/format-1.worldsheet", self.home / "d.worldsheet")
        window = self.start("d.worldsheet")
        window.wait_for_text("^A <frozen> sample & “its” note$")
        return window

    def drop(self, window, path):
        source = subprocess.Popen([sys.executable, pathlib.Path(__file__).with_name("drag_source.py"), path])
        try:
            other = wait_for(lambda: xdotool("search", "--onlyvisible", "--name", "^Drag source$"), "the source")
            xdotool("windowmove", "--sync", other, 2550, 20, "sleep", 0.3, "mousemove", 2600, 70, "mousedown", 1)
            for x in range(2590, 2500, -15):
                xdotool("mousemove", x, 70, "sleep", 0.05)
            for across in (0.6, 0.55, 0.5):
                window.point("Time cursor", "slider", across)
            xdotool("sleep", 0.3, "mouseup", 1, "sleep", 0.7)
        finally:
            source.kill()
            source.wait()

    def start_with_portal(self, *answers):
        """Returns the window, and a function that gives the next name suggested to the portal."""
        portal = subprocess.Popen([sys.executable, pathlib.Path(__file__).with_name("portal.py"), *answers],
                                  stdout=subprocess.PIPE, text=True)
        self.addCleanup(portal.communicate)
        self.addCleanup(portal.kill)
        self.assertEqual(portal.stdout.readline(), "ready\n")
        # GTK itself warns about the portal's error, and about the portals that are missing.
        window = self.start(GTK_USE_PORTAL="1", GDK_DEBUG="portals", G_DEBUG="fatal-criticals")
        return window, lambda: portal.stdout.readline().strip()

    def test_a_failed_portal_blocks_no_later_dialog(self):
        window, suggested = self.start_with_portal("error", self.home / "second.worldsheet")
        window.act("save-as")
        suggested()
        time.sleep(0.5)
        window.act("save-as")
        window.choose_file("Save Document", self.home / "first")
        self.wait_for_file("first.worldsheet")
        window.act("save-as")
        self.wait_for_file("second.worldsheet")

    def test_only_a_name_that_the_portal_gave_is_written(self):
        (self.home / "a.worldsheet").write_text("precious")
        window, suggested = self.start_with_portal(self.home / "a", self.home / "b")
        window.act("save-as")
        self.assertEqual([suggested(), suggested()], ["worldsheet.worldsheet", "a.worldsheet"])
        self.wait_for_file("b")
        self.assertEqual([path.read_text() for path in self.home.glob("*.worldsheet")], ["precious"])

    def test_a_number_being_typed_is_saved(self):
        window = self.open_sample()
        window.type_into("Tension, value", "4321", then="ctrl+s")
        wait_for(lambda: "tension=4321\n" in (self.home / "d.worldsheet").read_text(), "the number in the file")
        window.type_into("Tension, value", "5432", then="ctrl+k")
        wait_for(lambda: b"5432" in clipboard("UTF8_STRING"), "the number in the command")
        window.key("ctrl+s")
        window.type_into("Tension, value", "6543", then="ctrl+w")
        window.press("Save")
        window.wait_for_exit()
        self.assertIn("tension=6543\n", (self.home / "d.worldsheet").read_text())

    def test_closing_asks(self):
        window = self.open_sample()
        window.set(mass=5)
        window.key("ctrl+w")
        window.press("Cancel")
        window.act("close")
        window.press("Save")
        window.wait_for_exit()
        self.assertIn("mass=5\n", (self.home / "d.worldsheet").read_text())

    def test_discarding_leaves_the_file(self):
        window = self.open_sample()
        window.set(mass=5)
        window.act("example", "published")
        window.press("Discard")
        window.wait_for_text("^The published case$")
        self.assertIn("mass=2\n", (self.home / "d.worldsheet").read_text())

    def test_a_bad_document_leaves_the_work(self):
        window = self.start()
        window.set(tension=5000)
        (self.home / "new.worldsheet").write_text("[Worldsheet]\nformat=99\n")
        window.key("ctrl+o")
        window.choose_file("Open Document", self.home / "new.worldsheet")
        window.wait_for_text("from a later version")
        self.assertEqual(window.field("Tension, value"), "5000")

    def test_import_dialog(self):
        window = self.start()
        (self.home / "wave.txt").write_text("2\t0\r\n1\t-0.5\r\n0\t0\r\n", encoding="utf-16")
        window.key("ctrl+i")
        window.choose_file("Import Table", self.home / "wave.txt")
        window.wait_for_text("mapped to σ from 0 to 1")
        window.wait_for_figure("Current slice", r"from −0\.4[89]")

    def import_table(self, window, text):
        (self.home / "t.csv").write_text(text)
        window.act("import-table")
        window.choose_file("Import Table", self.home / "t.csv")

    def test_a_doubtful_table_gets_a_preview(self):
        window = self.start()
        self.import_table(window, "x,<b>,c\n0,0,0\n0.5,0.25,-0.75\n1,0,0\n")
        window.wait_for_text("(?s)^Read 3 points.*φ is “<b>”.*several ways")
        window.wait_for_text("^-0.75$")
        self.assertFalse(window.enabled("undo"))
        window.focus(window.x_window("^t.csv$"))
        window.key("space")
        time.sleep(0.5)
        window.key("End", "Return")
        window.wait_for_text("φ is “c”, from −0.75")
        window.press("Use This Curve")
        window.wait_for_figure("Current slice", r"from −0\.7")

    def test_a_refused_table_gets_a_preview(self):
        window = self.start()
        self.import_table(window, "0,0\n0.25,1\n0.5,oops\n0.75,1\n1,0\n")
        window.wait_for_text("(?i)line 3")
        window.wait_for_text("^oops$")
        window.focus(window.x_window("^t.csv$"))
        window.key("Escape")
        wait_for(lambda: not window.x_window("^t.csv$"), "the preview to close")
        self.assertFalse(window.enabled("undo"))

    def test_drops(self):
        window = self.start()
        (self.home / "wave.csv").write_text("x;y\n0;0\n1;-0,25\n2;0\n")
        self.drop(window, self.home / "wave.csv")
        window.wait_for_figure("Current slice", r"from −0\.24")
        self.drop(window, SOURCE / "data/examples/sbp242.worldsheet")
        window.wait_for_field("Slices, value", "16")

    def test_the_state_comes_back(self):
        window = self.start()
        window.resize(1100, 700)
        window.set(tension=5000, view="mesh-page")
        window.key("ctrl+d")
        wait_for(lambda: window.state("color-scheme") == "dark", "the dark")
        window.act("close")
        window.wait_for_exit()
        again = self.start()
        again.wait_for_field("Tension, value", "5000")
        self.assertEqual((again.state("view"), again.state("color-scheme"), again.geometry()[2:]),
                         ("mesh-page", "dark", (1100, 700)))

    def test_the_copied_command_gives_the_export(self):
        window = self.open_sample()
        window.set(title="")
        window.wait_for_text("^Solved · direct Newton")
        window.act("export-image", "png")
        window.choose_file("Export Image", self.home / "window.png")
        exported = self.wait_for_file("window.png")
        window.focus()
        window.key("ctrl+k")
        wait_for(lambda: b"worldsheet-cli solve" in clipboard("UTF8_STRING"), "the command")
        line = clipboard("UTF8_STRING")
        path = f"{pathlib.Path(os.environ['WORLDSHEET_CLI']).parent}:{os.environ['PATH']}"
        subprocess.run(["sh", "-c", line], cwd=self.home, env={**os.environ, "PATH": path}, check=True,
                       capture_output=True)
        self.assertEqual(exported.read_bytes(), (self.home / "worldsheet.png").read_bytes())
        window.key("ctrl+shift+c")
        wait_for(lambda: clipboard("image/png").startswith(b"\x89PNG"), "the image")

    def test_frames_vectors_and_tables(self):
        window = self.start()
        window.act("example", "sbp242")
        window.wait_until_solved()
        window.act("image-size", "480x300")
        for action, text, title, name in (("export-image", "pdf", "Export Image", "v"),
                                          ("export-fields", None, "Export Fields", "fields.csv")):
            window.act(action, text)
            window.choose_file(title, self.home / name)
        (self.home / "frames").mkdir()
        (self.home / "frames/worldsheet-frame-0007.png").write_text("precious")
        window.act("export-frames")
        window.choose_file("Export Frames", self.home / "frames")
        self.wait_for_file("frames/worldsheet-frame2-0016.png")
        self.assertEqual((self.home / "frames/worldsheet-frame-0007.png").read_text(), "precious")
        frames = [Image.open(path) for path in self.home.glob("frames/worldsheet-frame2-*.png")]
        self.assertEqual((len({frame.tobytes() for frame in frames}), frames[0].size), (16, (480, 300)))
        self.assertEqual(self.wait_for_file("v.pdf").read_bytes()[:4], b"%PDF")
        self.assertEqual(len(columns(self.wait_for_file("fields.csv").read_text())["phi"]), 16 * 24)

    def test_a_failed_save_says_why_and_keeps_the_window(self):
        window = self.open_sample()
        (self.home / "d.worldsheet").unlink()
        (self.home / "d.worldsheet").symlink_to("/dev/full")
        window.set(mass=5)
        window.act("close")
        window.press("Save")
        window.wait_for_text("No space left on device")
        self.assertIsNone(window.process.poll())


tap.main()
