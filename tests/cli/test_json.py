"""A script that reads only the JSON misses nothing that a person is told."""
import json
import re

import tap
from command import FolderTest, run

SMALL = "--n-sigma 17 --n-tau auto --tau-end 0.1".split()
COMMANDS = (["solve"], ["converge", "--levels", "2"], ["sweep", "--vary", "tension=1e4:1e5:2"], ["spectrum"],
            ["fixed-mesh"])


class Json(FolderTest):
    def ask(self, *words, status=0):
        """Also checks that the JSON has every warning and error of standard error."""
        done = run(*words, "--json", cwd=self.home)
        self.assertEqual(done.returncode, status, done.stderr)
        record = json.loads(done.stdout)
        self.assertEqual(record["warnings"], re.findall("^worldsheet-cli: warning: (.*)", done.stderr, re.MULTILINE))
        for error in record["errors"]:
            self.assertIn(f"worldsheet-cli: {error}\n", done.stderr)
        self.assertEqual(f"worldsheet-cli {record['version']}\n", run("--version").stdout)
        return record

    def test_every_command_tells_its_warnings_and_readings(self):
        (self.home / "typo.worldsheet").write_text("n-tau=auto\ntenson=100\n")
        (self.home / "p.csv").write_text("x,phi,sigma\n0,0,0.1\n0.25,0.5,0.2\n0.5,0.7,0.4\n0.75,0.5,0.5\n1,0,0.7\n")
        for command in COMMANDS:
            record = self.ask(*command, "typo.worldsheet", *SMALL, "--profile", "p.csv", "--dark", "--csv", "a.nc")
            for words in ("“tenson” is unknown", "several ways", "--dark has no effect", "“a.nc” is named like"):
                self.assertIn(words, " ".join(record["warnings"]), command)
            self.assertRegex(record["readings"]["profile"], "^Read 5 points .* σ is “x”")
            self.assertEqual((record["errors"], record["settings"]["n_sigma"]), ([], 17))

    def test_formulas_are_read_back_and_doubted(self):
        record = self.ask("spectrum", *SMALL, "--formula", "sin(pi*x[0])*sin(pi*x[1])")
        self.assertIn("x and y", record["warnings"][0])
        record = self.ask("solve", *SMALL, "--formula", "2x(1-x)", "--rate", "sin(πx)", "--potential", "2phi^2")
        self.assertEqual({key: text.replace(" ", "").replace("·", "*") for key, text in record["readings"].items()},
                         {"formula": "2*x*(1-x)", "rate": "sin(pi*x)", "potential": "2*phi^2"})
        self.assertEqual(self.ask("solve", *SMALL)["readings"], {})

    def test_a_late_warning_or_error_is_there_too(self):
        record = self.ask("solve", "--n-tau", 50, "--replay", "--video", "a.gif", "--size", "64x64",
                          "--charge-csv", "/dev/full", status=1)
        self.assertIn("took no steps", record["warnings"][-1])
        self.assertEqual((record["status"], len(record["errors"])), ("unstable", 1))

    def test_a_failure_prints_json(self):
        for words, status in (("converge --tension 100", 3), ("fixed-mesh --tension 100", 3),
                              ("converge --levels 8 --order 4", 2), ("sweep", 2), ("spectrum none.worldsheet", 1)):
            record = self.ask(*words.split(), status=status)
            self.assertEqual((record["trusted"], [record["message"]]), (False, record["errors"]), words)
        self.assertEqual(record["settings"], {})
        for words in ("--tension 0", "--n-tau 1000 --n-sigma 501", "--formula x+"):
            record = self.ask("solve", *words.split(), status=2)
            self.assertEqual((record["status"], [record["message"]]), ("refused", record["errors"]), words)

    def test_the_settings_are_all_there_and_make_the_document_again(self):
        words = [*SMALL, "--formula", "x(1-x)", "--maps", "both", "--overlay", "--figures", "mesh,charge", "--order", 4]
        settings = self.ask("solve", *words, "--save", "first.worldsheet")["settings"]
        self.assertEqual([settings[key] for key in ("n_tau", "order", "tau_end", "maps", "overlay", "profile")],
                         ["auto", 4, 0.1, "both", True, None])
        (self.home / "again.worldsheet").write_text(
            "".join(f"{key}={value}\n" for key, value in settings.items() if value is not None))
        self.assertEqual(self.ask("solve", "again.worldsheet", "--save", "again.worldsheet")["settings"], settings)
        self.assertEqual((self.home / "again.worldsheet").read_text(), (self.home / "first.worldsheet").read_text())
        flags = {flag for command in COMMANDS
                 for flag in re.findall("^  --([a-z-]+)", run(command[0], "--help").stdout, re.MULTILINE)}
        self.assertEqual(flags - {key.replace("_", "-") for key in settings},
                         set("example columns no-error-estimate charge-csv fields times csv json image video replay "
                             "probe-csv speed size dark save".split()))


tap.main()
