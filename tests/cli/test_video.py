"""Videos, read back by ffmpeg's own tools."""
import json
import os
import signal
import subprocess
import time

from PIL import Image, ImageChops, ImageStat

import tap
from command import FolderTest, result, run

QUICK = "solve --n-tau auto --view slice --size 321x201 --speed 10".split()


class Video(FolderTest):
    def setUp(self):
        super().setUp()
        self.scratch = self.home / "scratch"
        self.scratch.mkdir()

    def film(self, name, *words, status=0, **environment):
        done = run(*QUICK, *words, "--video", name, cwd=self.home,
                   environment={"TMPDIR": str(self.scratch), **environment})
        self.assertEqual(done.returncode, status, done.stderr)
        self.assertEqual(list(self.scratch.iterdir()), [])
        return done

    def probe(self, name):
        words = ["ffprobe", "-v", "error", "-count_frames", "-show_streams", "-of", "json", self.home / name]
        return json.loads(subprocess.check_output(words))["streams"][0]

    def distance(self, video, frame, *words):
        """Between a frame and the still picture that the flags ask for."""
        subprocess.run(["ffmpeg", "-v", "error", "-y", "-i", video, "-vf", f"select=eq(n\\,{frame})", "-frames:v", "1",
                        "frame.png"], cwd=self.home, check=True)
        with Image.open(self.home / "frame.png") as shown:
            run(*QUICK, *words, "--size", "{}x{}".format(*shown.size), "--image", self.home / "still.png")
            with Image.open(self.home / "still.png") as still:
                return max(ImageStat.Stat(ImageChops.difference(shown.convert("RGB"), still.convert("RGB"))).rms)

    def test_formats_play_from_the_first_slice_to_the_last(self):
        for name, codec, size in (("a.mp4", "h264", (322, 202)), ("a.WEBM", "vp9", (322, 202)),
                                  ("a.gif", "gif", (321, 201))):
            self.film(name)
            stream = self.probe(name)
            self.assertEqual((stream["codec_name"], (stream["width"], stream["height"]), stream["nb_read_frames"]),
                             (codec, size, "15"))
            self.assertEqual(stream["pix_fmt"] == "yuv420p", codec != "gif")
            for frame, cursor in ((0, 0), (14, 1)):
                self.assertLess(1.5 * self.distance(name, frame, "--cursor", cursor),
                                self.distance(name, frame, "--cursor", 1 - cursor), name)

    def test_replay_shows_each_iterate(self):
        self.film("r.gif", "--replay", "--view", "field")
        last = int(self.probe("r.gif")["nb_read_frames"]) - 1
        self.assertGreaterEqual(last, result(*QUICK)["iterations"])
        self.assertLess(2 * self.distance("r.gif", last, "--view", "field"),
                        self.distance("r.gif", 0, "--view", "field"))

    def test_a_name_never_meets_a_shell(self):
        name = "-i $(touch x); 'a:b%d'.mp4"
        self.film(name)
        self.assertEqual({path.name for path in self.home.iterdir()}, {name, "scratch"})

    def test_refusals(self):
        self.assertIn("apt install ffmpeg", self.film("a.mp4", status=1, PATH=str(self.home)).stderr)
        self.assertIn(".mp4, .webm or .gif", self.film("a.avi", status=2).stderr)
        self.assertIn("no playback", self.film("a.mp4", "--view", "spectrum", status=2).stderr)
        self.assertIn("--method minimize", self.film("a.mp4", "--replay", "--method", "direct", status=2).stderr)
        self.assertIn("no effect without --video", run("solve", "--replay").stderr)

    def test_a_failing_ffmpeg_leaves_the_old_file(self):
        (self.home / "ffmpeg").write_text("#!/bin/sh\necho 'Unknown encoder' >&2\nexit 1\n")
        (self.home / "ffmpeg").chmod(0o755)
        (self.home / "a.mp4").write_text("old")
        self.assertIn("Unknown encoder", self.film("a.mp4", status=1, PATH=str(self.home)).stderr)
        self.assertEqual((self.home / "a.mp4").read_text(), "old")

    def test_an_interrupt_leaves_nothing(self):
        with subprocess.Popen([os.environ["WORLDSHEET_CLI"], "solve", "--speed", "0.1", "--video", "a.mp4"],
                              cwd=self.home, env={**os.environ, "TMPDIR": str(self.scratch)},
                              stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
            while process.poll() is None and not list(self.scratch.glob("*/film")):
                time.sleep(0.02)
            process.terminate()
        self.assertEqual(process.returncode, -signal.SIGTERM)
        self.assertEqual(list(self.home.glob("**/*")), [self.scratch])


tap.main()
