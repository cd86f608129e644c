"""The translation is whole, and a German desktop changes no file."""
import subprocess

import tap
from command import SOURCE, FolderTest, german, run


class Languages(FolderTest):
    def test_every_string_is_translated(self):
        subprocess.run([SOURCE / "scripts/extract-messages", self.home / "all.pot"], check=True)
        for language in (SOURCE / "po/LINGUAS").read_text().split():
            catalog = SOURCE / f"po/{language}.po"
            for words in (["msgcmp", catalog, self.home / "all.pot"],
                          ["msgfmt", "--check", "-o", "/dev/null", catalog]):
                done = subprocess.run(words, capture_output=True, text=True)
                self.assertEqual(done.returncode, 0, done.stderr)

    def test_messages_are_german(self):
        self.assertIn("2,50306453606989", run("solve", environment=german()).stdout)
        self.assertIn("muss", run("solve", "--tension", 0, environment=german()).stderr)
        self.assertIn("Der veröffentlichte Fall", run("examples", environment=german()).stdout)

    def test_files_keep_their_decimal_point(self):
        for words in (["solve", "--csv"], ["solve", "--charge-csv"], ["solve", "--t-dot", "1.5", "--save"],
                      ["solve", "--formula", "0.5*sin(pi*s)", "--csv"], ["sweep", "--vary", "mass=0.5:1.5:2", "--csv"]):
            plain = run(*words, "-").stdout
            self.assertIn(".5", plain)
            self.assertEqual(run(*words, "-", environment=german()).stdout, plain)
        self.assertIn('"charge" : 2.503', run("solve", "--json", environment=german()).stdout)


tap.main()
