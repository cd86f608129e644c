"""worldsheet-cli solve: its JSON, CSV, images and documents. Programs rely on these names."""
import math
import os
import pty
import re
import subprocess
import xml.etree.ElementTree as xml

from PIL import Image, ImageChops

import tap
from command import SOURCE, FolderTest, columns, result, run, table

CHARGE = 2.50306453606989  # of the published case, from an independent SciPy solver
VIEWS = ("overview field surface spacetime mesh time-map t-dot tilt charge energy initial solver spectrum "
         "field-page mesh-page charge-page drift slice probe fixed-mesh").split()


class Solve(FolderTest):
    def test_json(self):
        found = result("solve")
        self.assertEqual(list(found), "status message method n_tau n_sigma order charge charge_drift gradient_norm "
                         "branch_gap iterations local_courant max_tilt t_end_min t_end_max seconds warnings "
                         "error_estimate charge_at_end errors readings settings version".split())
        self.assertEqual([found[key] for key in ("status", "method", "n_tau", "n_sigma", "order")],
                         ["marginal", "minimize", 60, 48, 2])
        self.assertAlmostEqual(found["charge"], CHARGE, 13)
        self.assertGreater(found["iterations"], 2)
        self.assertLess(found["gradient_norm"], 1e-12)

    def test_fields_csv(self):
        fields = table("solve")
        self.assertEqual(",".join(fields), "tau,sigma,t,x,phi,t_dot,t_prime,phi_dot,phi_prime")
        self.assertEqual(fields["sigma"], [j / 47 for j in range(48)] * 60)
        self.assertEqual(max(fields["t"][-48:]), result("solve")["t_end_max"])

    def test_charge_csv(self):
        charge = table("solve", flag="--charge-csv")
        self.assertEqual(",".join(charge), "tau,t_mean,charge,charge_coordinate,charge_field,energy_conventional")
        self.assertEqual(len(charge["tau"]), 60)
        for total, coordinate, field in zip(charge["charge"], charge["charge_coordinate"], charge["charge_field"]):
            self.assertAlmostEqual(total, CHARGE, 13)
            self.assertAlmostEqual(coordinate + field, CHARGE, 13)
        energy = charge["energy_conventional"]
        self.assertAlmostEqual(max(energy) / energy[0], 1.16, 2)

    def test_a_failed_run_never_looks_good(self):
        found = result("solve", "--n-tau", 56, "--csv", self.home / "f.csv", "--image", self.home / "f.pdf", status=3)
        self.assertEqual((found["status"], found["t_end_max"]), ("unstable", None))
        marks = columns((self.home / "f.csv").read_text())["status"]
        self.assertEqual((marks[0], marks[-1]), ("valid", "unstable"))
        self.assertIn("Unstable", self.pdf_text("f.pdf"))

    def pdf_text(self, name):
        return subprocess.check_output(["pdftotext", self.home / name, "-"], text=True)

    def test_every_view(self):
        pictures = set()
        for view in VIEWS:
            done = run("solve", "--view", view, "--size", "640x400", "--image", self.home / "v.png")
            self.assertEqual(done.returncode, 0, done.stderr)
            with Image.open(self.home / "v.png") as image:
                self.assertEqual((image.size, image.getpixel((0, 0))), ((640, 400), (255, 255, 255)))
                self.assertGreater(len(image.getcolors(1 << 20)), 200, view)
                pictures.add(image.tobytes())
        self.assertEqual(len(pictures), len(VIEWS))

    def test_vector_images_match_the_png(self):
        for name in ("a.png", "a.pdf"):
            run("solve", "--size", "1600x1000", "--image", self.home / name)
        subprocess.run(["pdftoppm", "-r", "96", "-png", "-singlefile", "a.pdf", "b"], cwd=self.home, check=True)
        with Image.open(self.home / "a.png") as a, Image.open(self.home / "b.png") as b:
            self.assertEqual(a.size, b.size)
            self.assertLess(ImageChops.difference(a.reduce(40), b.reduce(40)).convert("L").getextrema()[1], 45)

    def test_a_users_text_stays_text(self):
        (self.home / "d.worldsheet").write_text(
            "title=<b>a_b & c</b>\nformula=(s<0.5 && s>0)*sin(2*pi*s)^4\nn-tau=auto\n")
        for name in ("d.svg", "d.pdf"):
            self.assertEqual(run("solve", self.home / "d.worldsheet", "--image", self.home / name).returncode, 0)
        self.assertTrue(xml.parse(self.home / "d.svg").getroot().tag.endswith("svg"))
        self.assertIn("<b>a_b & c</b>", self.pdf_text("d.pdf"))

    def test_documents(self):
        (self.home / "wave.csv").write_text("x;y\n0;0\n1;0,5\n2;1\n3;0,5\n4;0\n")
        first = run("solve", "--profile", self.home / "wave.csv", "--mass", 3, "--n-tau", "auto", "--csv", "-",
                    "--save", self.home / "d.worldsheet")
        self.assertIn("warning", first.stderr)
        (self.home / "wave.csv").unlink()
        self.assertEqual(run("solve", self.home / "d.worldsheet", "--csv", "-").stdout, first.stdout)
        self.assertEqual(result("solve", self.home / "d.worldsheet", "--n-sigma", 20)["n_sigma"], 20)
        self.assertEqual(result("solve", SOURCE / "tests/io/format-1.worldsheet")["order"], 4)

    def test_a_formula_is_the_bump_in_any_locale(self):
        done = run("solve", "--formula", "SIN (π·σ) * exp(−((x−0.5)/0.1)**2)", "--charge-csv", "-",
                   environment={"LC_ALL": "C"})
        self.assertAlmostEqual(columns(done.stdout)["charge"][0], CHARGE, 13)

    def test_progress_only_on_a_terminal(self):
        words = "solve --order 4 --n-tau 400 --n-sigma 200 --json".split()
        screen, terminal = pty.openpty()
        subprocess.run([os.environ["WORLDSHEET_CLI"], *words], stdout=subprocess.DEVNULL, stderr=terminal, check=True)
        os.write(terminal, b"end")
        self.assertRegex(os.read(screen, 4096).decode(), r"Solving \[#* *\] +\d+%")
        os.close(screen)
        os.close(terminal)
        self.assertEqual(run(*words, "--method", "direct").stderr, "")

    def test_help_and_version(self):
        self.assertRegex(run("--version").stdout, r"^worldsheet-cli \d+\.\d+")
        self.assertIn("converge", run("--help").stdout)
        self.assertIn("default 2.5", run("solve", "--help").stdout)

    def test_the_manual_names_every_flag_and_choice(self):
        manual = (SOURCE / "docs/command-line.md").read_text(encoding="utf-8")
        words = "".join(run(command, "--help").stdout for command in ("solve", "converge", "sweep"))
        choices = ", ".join(re.findall(r"\(one of (.*);", words)).split(", ")
        names = {*re.findall(r"(?m)^  (--[a-z-]+)", words), *choices}
        self.assertEqual({name for name in names if not re.search(rf"[` ]{name}\b", manual)}, set())

    def test_the_readmes_commands_work(self):
        lines = re.findall(r"(?m)^    \S*worldsheet-cli (.*)", (SOURCE / "README.md").read_text(encoding="utf-8"))
        self.assertEqual([(done.returncode, done.stderr) for done in (run(*line.split(), cwd=self.home)
                                                                      for line in lines)], [(0, "")] * 2)

    def test_it_links_no_gtk(self):
        self.assertNotIn("gtk", subprocess.check_output(["ldd", os.environ["WORLDSHEET_CLI"]], text=True))

    def test_probes_read_a_standing_wave(self):
        probes = table("solve", "--n-tau", "auto", "--order", 4, "--tension", 1e9, "--formula", "sin(pi*x)",
                       "--probes", "0.25,0.6", flag="--probe-csv")
        self.assertEqual(set(zip(probes["probe"], probes["x"])), {(1, 0.25), (2, 0.6)})
        for x, t, phi in zip(probes["x"], probes["t"], probes["phi"]):
            self.assertAlmostEqual(phi, math.sin(math.pi * x) * math.cos(math.pi * t), 3)


tap.main()
