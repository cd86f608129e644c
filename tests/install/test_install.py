"""What meson install brings, checked by the desktop's own validators. It runs in the build folder."""
import json
import os
import pathlib
import subprocess
import tempfile
import unittest
import xml.etree.ElementTree as xml

import tap

APP_ID = "org.worldsheet.Worldsheet"


def output_of(*words, **options):
    done = subprocess.run(words, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, **options)
    assert done.returncode == 0, done.stdout
    return done.stdout


class Install(unittest.TestCase):
    def setUp(self):
        stage = tempfile.TemporaryDirectory()
        self.addCleanup(stage.cleanup)
        output_of("meson", "install", "--no-rebuild", "--destdir", stage.name)
        self.cli = next(pathlib.Path(stage.name).glob("**/bin/worldsheet-cli"))
        self.share = self.cli.parent.parent / "share"

    def test_programs(self):
        self.assertEqual(json.loads(output_of(self.cli, "solve", "--example", "sbp242", "--json"))["status"], "ok")
        self.assertRegex(output_of(self.cli.with_name("worldsheet"), "--version"), r"^worldsheet \d")
        self.assertTrue((self.share / "locale/de/LC_MESSAGES/worldsheet.mo").exists())

    def test_desktop_file(self):
        path = self.share / f"applications/{APP_ID}.desktop"
        self.assertNotRegex(output_of("desktop-file-validate", path), "error|warning")
        self.assertIn("Comment[de]=", path.read_text())

    def test_appstream(self):
        """The project has no home page to give, which newer validators remark on."""
        done = subprocess.run(["appstreamcli", "validate", "--no-net", self.share / f"metainfo/{APP_ID}.metainfo.xml"],
                              capture_output=True, text=True)
        remarks = [line for line in done.stdout.splitlines() if line.startswith(("E:", "W:"))]
        self.assertEqual([line for line in remarks if "url-homepage-missing" not in line], [])
        self.assertTrue(remarks or done.returncode == 0, done.stderr)

    def test_mime_type(self):
        output_of("update-mime-database", self.share / "mime")
        self.assertIn("application/x-worldsheet:*.worldsheet", (self.share / "mime/globs2").read_text())

    def test_schema(self):
        folder = self.share / "glib-2.0/schemas"
        output_of("glib-compile-schemas", "--strict", folder)
        self.assertIn("image-size", output_of("gsettings", "--schemadir", folder, "list-keys", APP_ID))

    def test_icons(self):
        for name in (f"scalable/apps/{APP_ID}.svg", f"symbolic/apps/{APP_ID}-symbolic.svg"):
            self.assertTrue(xml.parse(self.share / "icons/hicolor" / name).getroot().tag.endswith("}svg"))

    def test_manuals(self):
        for name in ("worldsheet", "worldsheet-cli"):
            done = subprocess.run(["man", "--warnings", "-l", self.share / f"man/man1/{name}.1"], capture_output=True)
            self.assertEqual((done.returncode, done.stderr), (0, b""))
            self.assertIn(b"SYNOPSIS", done.stdout)

    def test_completion(self):
        script = ('. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _worldsheet_cli "$1"; echo "${COMPREPLY[@]}"')
        for typed, offered in (("s", "solve sweep spectrum"), ("solve --te", "--tension"),
                               ("solve --left f", "fixed free"), ("sweep --va", "--vary"),
                               ("solve --maps f", "follow"), ("solve --left d", "driven"),
                               ("solve --potential s", "sine-gordon"), ("solve --tim", "--time-order --times"),
                               ("solve --maps b", "both"), ("solve --example pub", "published")):
            self.assertEqual(output_of("bash", "-c", script, self.share / "bash-completion/completions/worldsheet-cli",
                                       os.fspath(self.cli), *typed.split()).strip(), offered)


tap.main()
