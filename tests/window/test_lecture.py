"""The window on a projector: the keys of a clicker, the note and its controls, playback and video."""
import json
import re
import subprocess
import time

import tap
from command import run
from driver import WindowTest, wait_for, xdotool


def probe_video(path):
    words = ["ffprobe", "-v", "error", "-count_packets", "-show_streams", "-of", "json", path]
    return json.loads(subprocess.run(words, capture_output=True, check=True).stdout)["streams"][0]


class Lecture(WindowTest):
    def write(self, name, text):
        (self.home / f"{name}.worldsheet").write_text(f"[Worldsheet]\nformat=1\n{text}\n")

    def assert_space_plays(self, window):
        for playing in (True, False):
            window.key("space")
            wait_for(lambda: window.state("play") == playing, f"playing to be {playing}")

    def test_space_plays(self):
        window = self.start()
        window.wait_until_solved()
        self.assert_space_plays(window)
        window.click("Pin", "button")
        self.assert_space_plays(window)
        self.assertTrue(window.state("pin"))
        window.type_into("Tension, value", "2e4")
        self.assert_space_plays(window)
        self.assertEqual(window.field("Tension, value"), "20000")

        window.key("F11", "Page_Down")
        window.wait_for_text("^A wave on a grid$")
        window.known.clear()
        window.type_into("Points, value", "40", then=None)
        window.key("Page_Down")
        window.wait_for_text("^The grid and its image$")
        self.assert_space_plays(window)
        self.assertEqual(window.field("Tension, value"), "10000")

    def test_an_unfinished_number_stays_with_its_slide(self):
        for name, controls in (("1", "n-sigma"), ("2", "n-sigma"), ("3", "mass, n-sigma")):
            self.write(name, f"title=Slide {name}\nview=sweep\nvary=mass=0:1:3\ncontrols={controls}")
        window = self.start("1.worldsheet")
        window.wait_for_text("^Slide 1")
        window.key("F11")
        wait_for(lambda: window.geometry()[2] > 2000 and window.look_for("Tension", "slider") is None, "the lectern")
        for name, saved, key, slide in (
                ("Points, value", "48", "Page_Down", 2), ("Points, value", "48", "Page_Down", 3),
                ("Runs", "3", "Page_Up", 2)):
            window.type_into(name, "20", then=None)
            window.wait_for_field(name, "20")
            window.key(key)
            window.wait_for_text(f"^Slide {slide}")
            window.wait_for_field(name, saved)

    def test_a_formula_is_never_typed_out_of_sight(self):
        self.write("d", "controls=quartic, method")
        window = self.start("d.worldsheet")
        window.resize(1024, 640)
        window.key("F11")
        wait_for(lambda: window.geometry()[2] > 2000, "the full screen")
        window.key("ctrl+f")
        wait_for(lambda: window.geometry()[2] < 2000, "the window")
        xdotool("type", "0.1 sin(pi s)")
        window.wait_for_figure("Current slice", r"to 0\.099")
        top = window.geometry()[1]
        wait_for(lambda: top + 100 < window.box("Formula", "text")[1] < top + 500, "the field in sight")

    def test_space_is_left_to_typing_and_to_the_keyboard_user(self):
        window = self.start()
        window.wait_until_solved()
        window.key("ctrl+f")
        window.find("Formula", "text")
        xdotool("type", "0.1 sin(pi s)")
        window.wait_for_field("Formula", "0.1 sin(pi s)")
        window.click("SBP order: 2", "button")
        window.key("Tab", "space")
        wait_for(lambda: window.state("order") == "4", "the button to be pressed")
        self.assertFalse(window.state("play"))

    def test_a_clicker_steps_through_all_the_examples(self):
        titles = [line.split(maxsplit=1)[1] for line in run("examples").stdout.splitlines()]
        self.assertGreater(len(titles), 20)
        window = self.start()
        window.key("F11")
        window.find("Leave the Presentation", "button")
        window.click("Tension", "slider")
        for title in titles:
            window.key("Page_Down")
            window.wait_for_text(f"^{re.escape(title)}$")
        window.key("Page_Down")
        window.wait_for_text("^This is the last one")
        window.key("Page_Up")
        window.wait_for_text(f"^{re.escape(titles[-2])}$")

    def test_a_clicker_steps_through_a_folder(self):
        for name in ("1 start", "10 end", ".hidden"):
            self.write(name, f"title=Slide {name}\nnote=<b>Say {name}")
        (self.home / "2 broken.worldsheet").write_text("no document")
        window = self.start("1 start.worldsheet")
        window.wait_for_text("^Slide 1 start")
        window.key("F11", "Page_Down")
        window.press("Close")
        window.focus()
        window.key("Page_Down")
        window.wait_for_text("^<b>Say 10 end$")
        window.key("n")
        wait_for(lambda: "Slide 10 end" not in window.labels(), "the note to go")
        window.key("Page_Down")
        window.wait_for_text("^This is the last one")

    def test_a_clicker_is_asked_only_about_work_from_before(self):
        for name in "123":
            self.write(name, f"title=Slide {name}")
        window = self.start("1.worldsheet")
        window.wait_for_text("^Slide 1")
        window.set(tension=3000)
        window.key("F11", "Page_Down")
        window.press("Discard")
        window.wait_for_text("^Slide 2")
        window.focus()
        window.set(tension=2000)
        window.key("Page_Down")
        window.wait_for_text("^Slide 3")
        window.key("ctrl+z")
        window.wait_for_text("^Slide 2")
        window.wait_for_field("Tension, value", "2000")

    def test_the_controls_of_a_note_are_at_hand(self):
        self.write("d", "title=T\nnote=" + "Many words. " * 300 + "\ncontrols=quartic, method")
        window = self.start("d.worldsheet")
        window.resize(1024, 640)
        _, top, _, height = window.geometry()
        wait_for(lambda: top < window.box("Method: Direct", "button")[1] < top + height - 50, "the control in sight")
        window.click("Method: Direct", "button")
        wait_for(lambda: window.state("method") == "direct", "the method")
        window.key("F11")
        wait_for(lambda: window.look_for("Tension", "slider") is None, "the sidebar to go")
        window.known.clear()
        window.click("Method: Minimizer", "button")
        wait_for(lambda: window.state("method") == "minimize", "the method")
        window.find("Quartic", "slider")

    def test_playback_ends_without_the_loop_and_at_a_failure(self):
        window = self.start()
        window.wait_until_solved()
        window.key("bracketright", "bracketright", "space")
        window.wait_for_text("^4×$")
        time.sleep(2.5)
        self.assertTrue(window.state("play"))
        window.press("Loop")
        wait_for(lambda: not window.state("play"), "the end")
        window.wait_for_text(r"^τ = 0\.500")

        window.press("Loop")
        window.set(tension=300, n_tau=400, cursor=0)
        window.wait_for_text(r"^Breakdown\.")
        window.key("space")
        wait_for(lambda: window.state("play"), "the start")
        wait_for(lambda: not window.state("play"), "the failure")
        window.wait_for_text(r"^τ = 0\.(1[5-9]|2[0-5])")

    def test_a_pin_ends_with_its_example(self):
        window = self.start()
        for words in (("example", "sbp242"), ("undo",), ("reset",)):
            wait_for(lambda: window.enabled("pin"), "a run")
            window.act("pin")
            window.act("play")
            self.assertEqual((window.state("pin"), window.state("play")), (True, True))
            window.act(*words)
            self.assertEqual((window.state("pin"), window.state("play")), (False, False), words)

    def test_an_export_names_what_has_changed(self):
        window = self.start()
        window.act("example", "published")
        window.set(tension=20000)
        window.wait_for_figure("Noether charge", r"charge is 2\.50153")
        window.act("export-image", "pdf")
        window.choose_file("Export Image", self.home / "p.pdf")
        text = subprocess.run(["pdftotext", self.wait_for_file("p.pdf"), "-"], capture_output=True, text=True).stdout
        self.assertIn("The published case, with T = ", text)

    def test_video(self):
        window = self.start()
        window.set(view="slice")
        window.wait_for_text("^Solved · minimizer")
        window.act("image-size", "321x200")
        window.act("speed", "4")
        window.act("export-video", "mp4")
        window.choose_file("Export Video", self.home / "a; b")
        window.wait_for_text("^Saved “a; b.mp4”")
        stream = probe_video(self.home / "a; b.mp4")
        self.assertEqual((stream["codec_name"], stream["pix_fmt"]), ("h264", "yuv420p"))
        self.assertAlmostEqual(float(stream["duration"]), 1.5, delta=0.2)

        window.act("replay")
        window.act("export-video", "gif")
        window.choose_file("Export Video", self.home / "replay")
        window.wait_for_text("^Saved “replay.gif”")
        self.assertGreater(int(probe_video(self.home / "replay.gif")["nb_read_packets"]), 3)

        window.act("replay")
        window.act("speed", "0.25")
        window.act("image-size", "3200x2000")
        window.act("export-video", "webm")
        window.choose_file("Export Video", self.home / "long")
        window.wait_for_text(r"^Exporting, \d+ %")
        window.press("Cancel")
        window.wait_for_text("^The export was canceled")
        self.assertEqual(list(self.home.glob("*long*")), [])

    def test_video_without_ffmpeg(self):
        window = self.start(PATH=str(self.home))
        window.wait_until_solved()
        window.act("export-video", "mp4")
        window.wait_for_text("(?i)install.*ffmpeg|ffmpeg.*install")


tap.main()
