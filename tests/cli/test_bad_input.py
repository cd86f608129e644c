"""Every bad value gets a message that names it, and the right exit status, under a cap on memory."""
import itertools
import re

import tap
from command import FolderTest, run

CAP = 150 << 20
JUNK = ["nan", "inf", "1e400", "1e30", "-1e30", "2x", "", "0x10", "1 2"]


def settings():
    """Each setting's command, and values that it must refuse: junk in turn, and those just out of range."""
    junk = itertools.cycle(JUNK)
    found = {}
    for command in ("converge", "solve"):
        for name, text in re.findall(r"--([a-z-]+)=\S+ .*\((.*); default", run(command, "--help").stdout):
            ends = re.search(r"from (\S+) to (\S+)", text)
            outside = [float(ends[1]) - 1e-3, float(ends[2]) * 1.001] if ends else [-1]
            found[name] = command, [*outside, *itertools.islice(junk, 2)]
    return found


class BadInput(FolderTest):
    def refused(self, words, pattern, status=2, memory=CAP):
        done = run(*words, memory=memory, cwd=self.home)
        self.assertEqual(done.returncode, status, (words, done.stderr))
        self.assertRegex(done.stderr, pattern)

    def test_every_key_is_a_flag(self):
        saved = run("solve", "--rate", "x", "--save", "-").stdout
        keys = {line.split("=")[0] for line in saved.splitlines() if re.search("=(?!false)", line)}
        self.assertEqual(keys - {"format", "title", "note", "vary", "rate"}, set(settings()))

    def test_flags_and_keys(self):
        for name, (command, values) in {**settings(), "tension": ("solve", JUNK)}.items():
            for value in values:
                self.refused([command, f"--{name}", value], f"{name} must be .*(from .+ to |one of )")
            (self.home / "d.worldsheet").write_text(f"[Worldsheet]\nformat=1\n{name}={values[0]}\n")
            self.refused(["solve", "d.worldsheet"], f"d.worldsheet: {name} must be .*(from .+ to |one of )")

    def test_sizes(self):
        for size in ("16385x100", "100x16385", "0x0", "-5x100", "100", "100x100x1", "nanxnan", "1e3x1e3",
                     "9" * 30 + "x99"):
            self.refused(["solve", "--image", "a.png", "--size", size], "size must be .* 16384")
        self.refused(["solve", "--image", "a.png", "--size", "16384x16384"], "smaller size")
        self.refused(["solve", "--image", "a.gif"], r"\.png, \.svg or \.pdf")
        self.assertEqual(list(self.home.iterdir()), [])

    def test_sweeps(self):
        for count in ("0", "1", "-3", "1001", "1e9", "nan", "3x", "2.5"):
            self.refused(["sweep", "--vary", f"mass=0:1:{count}"], "count must be .* 2 to 1000")
        self.refused(["sweep", "--vary", "tension=0:1:3"], "tension must be")
        self.refused(["sweep", "--vary", "mass=0:1:3:log"], "above zero")
        self.refused(["sweep", "--vary", "left=0:1:3"], "must name one of")
        self.refused(["sweep"], "needs --vary")

    def test_limits(self):
        self.refused(["solve", "--n-tau", 4000000, "--n-sigma", 100000, "--method", "direct"], "16 million")
        self.refused(["solve", "--n-tau", 1000, "--n-sigma", 501], "500,000")
        self.refused(["solve", "--n-tau", 5000, "--n-sigma", 3000, "--method", "direct"], "memory")
        self.refused(["solve", "--order", 4, "--n-tau", 1000, "--n-sigma", 500], "memory")
        self.refused(["converge", "--levels", 8], "levels can be at most 7", memory=4 * CAP)
        self.refused(["solve", "--formula", "s+" * 2048 + "s"], "4,?096")
        self.refused(["solve", "--profile", "/dev/zero"], "50", memory=4 * CAP)

    def test_usage(self):
        self.refused([], "Usage")
        self.refused(["slove"], "slove")
        self.refused(["solve", "--tenson", 1], "--tenson")
        self.refused(["solve", "--tension"], "--tension")
        self.refused(["solve", "--example", "none"], "examples")
        self.refused(["solve", "--formula", "0,5*s"], "decimal point")
        self.refused(["solve", "--formula", "s", "--profile", "p"], "one of them")
        self.refused(["solve", "--json", "--csv", "-"], "standard output")
        self.refused(["solve", "--csv", "a.csv", "--charge-csv", "./a.csv"], "named twice")

    def test_files(self):
        self.refused(["solve", "none.worldsheet"], "none.worldsheet", status=1)
        self.refused(["solve", "--profile", "."], "is a folder", status=1)
        self.refused(["solve", "--csv", "/dev/full", "--charge-csv", "q.csv"], "No space left", status=1)
        self.assertTrue((self.home / "q.csv").exists())
        for name in ("a.png", "a.svg", "a.pdf"):
            (self.home / name).symlink_to("/dev/full")
            self.refused(["solve", "--image", name], "No space left", status=1, memory=None)


tap.main()
