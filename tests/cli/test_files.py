"""The command line loses no file, and takes its flags as they are meant."""
import os
import struct
import subprocess

from PIL import Image

import tap
from command import FolderTest, run

TABLE = "sigma,phi\n0,0\n0.5,1\n1,0\n"


class Files(FolderTest):
    def refused(self, words, pattern, status=2, **options):
        done = run("solve", *words.split(), cwd=self.home, **options)
        self.assertEqual((done.returncode, done.stdout), (status, ""), (words, done.stderr))
        self.assertRegex(done.stderr, pattern)

    def test_no_output_replaces_an_input_or_another_output(self):
        (self.home / "data").mkdir()
        (self.home / "link").symlink_to("data")
        (self.home / "data/p.csv").write_text(TABLE)
        (self.home / "d.worldsheet").write_text("tension=2e4")
        os.link(self.home / "data/p.csv", self.home / "twin.csv")
        for words in ("--profile data/p.csv --csv link/p.csv", "--profile twin.csv --charge-csv data/p.csv",
                      "--profile link/p.csv --save data/p.csv", "--csv data/new.csv --charge-csv link/new.csv",
                      "d.worldsheet --csv link/../d.worldsheet --save e.worldsheet",
                      "--csv d.worldsheet -- d.worldsheet"):
            self.refused(words, "named twice")
        with open(self.home / "twin.csv") as table:
            self.refused("--profile - --csv data/p.csv", "named twice", stdin=table)
        self.assertEqual((self.home / "data/p.csv").read_text(), TABLE)
        self.assertEqual(run("solve", "d.worldsheet", "--save", "./d.worldsheet", cwd=self.home).returncode, 0)
        self.assertIn("tension=20000", (self.home / "d.worldsheet").read_text())

    def test_an_output_that_cannot_be_written_is_refused_before_the_solve(self):
        for words in ("--csv no/f.csv", "--image no/f.png", "--save .", "--video no/f.gif", "--csv " + "x" * 300):
            self.refused(f"--charge-csv q.csv {words}", "Cannot write", status=1)
        self.assertEqual(list(self.home.iterdir()), [])

    def test_a_save_keeps_extended_attributes(self):
        path = self.home / "d.worldsheet"
        path.write_text("")
        try:
            os.setxattr(path, "user.tags", b"lecture")
        except OSError:
            self.skipTest("The file system has no extended attributes.")
        run("solve", "--save", path)
        self.assertEqual((os.getxattr(path, "user.tags"), path.read_text()[:12]), (b"lecture", "[Worldsheet]"))

    def test_a_save_does_not_widen_access(self):
        def access_list(user):
            entries = ((1, 6, -1), (2, 6, user), (4, 4, -1), (16, 6, -1), (32, 0, -1))
            return struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *entry) for entry in entries)
        private, shared, new = (self.home / name for name in ("private", "shared", "new"))
        for path in (private, shared):
            path.write_text("")
            path.chmod(0o640)
        try:
            os.setxattr(self.home, "system.posix_acl_default", access_list(1234))
            os.setxattr(shared, "system.posix_acl_access", access_list(4321))
        except OSError:
            self.skipTest("The file system has no access control lists.")
        self.assertEqual(run("solve", "--save", private, "--csv", shared, "--charge-csv", new).returncode, 0)
        self.assertNotIn("system.posix_acl_access", os.listxattr(private))
        self.assertEqual(private.stat().st_mode & 0o777, 0o640)
        self.assertEqual(os.getxattr(shared, "system.posix_acl_access"), access_list(4321))
        self.assertEqual(os.getxattr(new, "system.posix_acl_access"), access_list(1234))

    def test_a_closed_pipe_ends_quietly(self):
        reader, writer = os.pipe()
        os.close(reader)
        for words in (["--csv", "-"], ["--json"], ["--image", "-"], []):
            done = subprocess.run([os.environ["WORLDSHEET_CLI"], "solve", "--n-tau", "auto", "--charge-csv", "q.csv",
                                   *words], stdout=writer, stderr=subprocess.PIPE, cwd=self.home)
            self.assertEqual((done.returncode, done.stderr), (0, b""))
            (self.home / "q.csv").unlink()
        os.close(writer)

    def test_switches_take_values(self):
        for word, ground in (("--dark=false", 255), ("--dark=No", 255), ("--dark=1", 0), ("--dark", 0)):
            run("solve", word, "--size", "64x64", "--image", self.home / "a.png")
            with Image.open(self.home / "a.png") as image:
                self.assertAlmostEqual(image.getpixel((0, 0))[0], ground, delta=64)
        (self.home / "d.worldsheet").write_text("overlay=true")
        self.assertIn("overlay=false", run("solve", self.home / "d.worldsheet", "--overlay=off", "--save", "-").stdout)
        self.assertNotIn("{", run("solve", "--json=false").stdout)
        self.refused("--ghost=maybe", "ghost must be one of false, true")

    def test_a_flag_is_no_value(self):
        for words in ("--csv --json", "--save --tension=5", "--csv --jsno", "--image -h"):
            self.refused(words, "needs a value")
        self.assertEqual(list(self.home.iterdir()), [])
        self.assertEqual(run("solve", "--amplitude", "-1", "--csv=--json", cwd=self.home).returncode, 0)
        self.assertTrue((self.home / "--json").exists())

    def test_a_table_and_a_document_are_told_apart(self):
        (self.home / "p.csv").write_text(TABLE)
        self.refused("p.csv", "is a table.*--profile")
        run("solve", "--save", self.home / "d.worldsheet")
        self.refused("--profile d.worldsheet", "is a document")

    def test_it_says_what_it_read_of_a_table(self):
        (self.home / "p.csv").write_text("x,y,z\n0,0,0\n1,2,1\n2,0,0\n")
        guessed = run("solve", "--profile", self.home / "p.csv", "--save", "-")
        self.assertIn("Read 3 points from lines 2 to 4. σ is “x”, from 0 to 2; φ is “y”", guessed.stderr)
        self.assertRegex(guessed.stderr, "warning: .*--columns")
        for columns in ("x,z", "1,3", "Z"):
            chosen = run("solve", "--profile", self.home / "p.csv", "--columns", columns, "--save", "-")
            self.assertIn("profile=table-v1 0:0 0.5:1 1:0", chosen.stdout)
            self.assertNotIn("--columns", chosen.stderr)
        self.refused("--profile p.csv --columns x,w", "no column “w”")

    def test_a_cap_on_memory_gives_a_result_or_a_message(self):
        (self.home / "big.csv").write_text("0.5\n" * 3000000)
        for words, caps in (("--image a.png", range(100, 300, 20)), ("--profile big.csv", (100, 130, 160, 200, 400))):
            runs = [run("solve", "--method", "direct", "--amplitude", 0, *words.split(),
                        memory=cap << 20, cwd=self.home) for cap in caps]
            self.assertEqual((runs[0].returncode, runs[-1].returncode), (2, 0))
            for done in runs:
                self.assertTrue(done.returncode == 0 or (done.returncode == 2 and "memory" in done.stderr), done)

    def test_a_redirection_is_an_output_too(self):
        with open(self.home / "o.txt", "w") as stream:
            done = subprocess.run([os.environ["WORLDSHEET_CLI"], "solve", "--json", "--csv", self.home / "o.txt"],
                                  stdout=stream, stderr=subprocess.PIPE, text=True)
        self.assertEqual((done.returncode, (self.home / "o.txt").read_text()), (2, ""))
        self.assertIn("Only one output", done.stderr)


tap.main()
