"""Videos, read back by ffmpeg's own tools."""
import json
import os
import shutil
import signal
import subprocess
import time

import numpy
from PIL import Image, ImageChops, ImageStat

import tap
from command import FolderTest, result, run

QUICK = "solve --n-tau auto --view slice --size 321x201 --speed 10".split()


class Video(FolderTest):
    def setUp(self):
        super().setUp()
        self.scratch = self.home / "scratch"
        self.scratch.mkdir()

    def film(self, name, *words, status=0, file_size=None, **environment):
        done = run(*QUICK, *words, "--video", name, cwd=self.home, file_size=file_size,
                   environment={"TMPDIR": str(self.scratch), **environment})
        self.assertEqual(done.returncode, status, done.stderr)
        self.assertEqual(list(self.scratch.iterdir()), [])
        return done

    def stand_in(self, script):
        """An ffmpeg in the test's folder, for which $real is the real one."""
        (self.home / "ffmpeg").write_text(
            f"#!/bin/sh\nPATH='{os.environ['PATH']}' real='{shutil.which('ffmpeg')}'\n{script}\n")
        (self.home / "ffmpeg").chmod(0o755)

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
        self.stand_in("echo 'Unknown encoder' >&2; exit 1")
        (self.home / "a.mp4").write_text("old")
        self.assertIn("Unknown encoder", self.film("a.mp4", status=1, PATH=str(self.home)).stderr)
        self.assertEqual((self.home / "a.mp4").read_text(), "old")

    def test_an_ffmpeg_that_cannot_write_leaves_the_old_file(self):
        for name in ("a.mp4", "a.webm", "a.gif"):
            (self.home / name).write_text("old")
            self.assertRegex(self.film(name, status=1, file_size=2048).stderr, "File too large.*room in .*scratch")
            self.assertEqual((self.home / name).read_text(), "old")

    def test_mp4_takes_the_encoder_that_there_is(self):
        self.stand_in('case "$*" in *-encoders*) $real "$@" | sed "s/ libx264 / libopenh264 /"; exit;; esac\n'
                      'echo "$*" >asked; exec $real $(echo "$*" | sed s/libopenh264/libx264/)')
        self.film("a.mp4", PATH=str(self.home))
        self.assertRegex((self.home / "asked").read_text(), "-c:v libopenh264 -b:v (?!.*-(crf|preset))")
        self.assertEqual(self.probe("a.mp4")["nb_read_frames"], "15")
        self.stand_in('$real "$@" | grep -v 264')
        self.assertIn("no encoder for .mp4 (libx264, libopenh264)",
                      self.film("b.mp4", status=1, PATH=str(self.home)).stderr)

    def test_pixels_have_the_color_matrix_of_their_tag(self):
        """Luma is Kr R + (1 − Kr − Kb) G + Kb B, from 16 to 235."""
        words = "--view field --size 320x200 --formula tanh(40cos(πx)) --left free --right free --tau-end 0.05".split()
        run(*QUICK, *words, "--image", self.home / "still.png")
        with Image.open(self.home / "still.png") as still:
            rgb = numpy.asarray(still.convert("RGB"), float)
        colored = rgb.max(axis=2) - rgb.min(axis=2) > 80
        self.assertGreater(colored.mean(), 0.1)
        for name in ("a.mp4", "a.webm"):
            self.film(name, *words)
            self.assertEqual(self.probe(name)["color_space"], "bt709")
            planes = subprocess.check_output(["ffmpeg", "-v", "error", "-i", self.home / name, "-frames:v", "1",
                                              "-f", "rawvideo", "-"])
            luma = numpy.frombuffer(planes, numpy.uint8, colored.size).reshape(colored.shape)
            bt709, bt601 = (numpy.median(abs(16 + 219 / 255 * rgb @ (red, 1 - red - blue, blue) - luma)[colored])
                            for red, blue in ((0.2126, 0.0722), (0.299, 0.114)))
            self.assertTrue(bt709 < 1.5 and bt601 > 3, (name, bt709, bt601))

    def test_a_stalled_ffmpeg_can_be_interrupted(self):
        answers = 'case "$*" in *-encoders*) exec $real "$@";; esac; '
        for start in ("", answers, answers + "cat >/dev/null; "):
            self.stand_in(start + "echo $$ >new; mv new stalled; exec sleep 100")
            with subprocess.Popen([os.environ["WORLDSHEET_CLI"], *QUICK, "--video", "a.mp4"], cwd=self.home,
                                  env={**os.environ, "TMPDIR": str(self.scratch), "PATH": str(self.home)},
                                  stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
                while process.poll() is None and not (self.home / "stalled").exists():
                    time.sleep(0.02)
                time.sleep(0.2)  # lets the first frame fill the pipe
                process.terminate()
                self.assertEqual(process.wait(30), -signal.SIGTERM)
            self.assertRaises(ProcessLookupError, os.kill, int((self.home / "stalled").read_text()), 0)
            (self.home / "stalled").unlink()
            self.assertEqual({path.name for path in self.home.glob("**/*")}, {"ffmpeg", "scratch"})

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
