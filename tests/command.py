"""Runs worldsheet-cli as a user does."""
import csv
import functools
import io
import json
import os
import pathlib
import resource
import subprocess
import tempfile
import unittest

SOURCE = pathlib.Path(__file__).resolve().parent.parent


def run(*words, memory=None, file_size=None, environment=None, **options):
    def cap():
        for kind, most in ((resource.RLIMIT_AS, memory), (resource.RLIMIT_FSIZE, file_size)):
            if most:
                resource.setrlimit(kind, (most, most))
    settings = {key: value for key, value in os.environ.items() if key != "DISPLAY"}
    return subprocess.run([os.environ["WORLDSHEET_CLI"], *map(str, words)], capture_output=True, timeout=120,
                          encoding="utf-8", errors="replace", env={**settings, **(environment or {})},
                          preexec_fn=cap if memory or file_size else None, **options)


def result(*words, status=0):
    done = run(*words, "--json")
    assert done.returncode == status, f"exit status {done.returncode}: {done.stderr}"
    return json.loads(done.stdout, parse_constant=int)  # refuses NaN and Infinity


def columns(text):
    """A CSV's columns by name, as numbers where they are."""
    def value(cell):
        try:
            return float(cell)
        except ValueError:
            return cell
    head, *rows = csv.reader(io.StringIO(text))
    return {name: [value(row[i]) for row in rows] for i, name in enumerate(head)}


def table(*words, flag="--csv"):
    return columns(run(*words, flag, "-").stdout)


@functools.cache
def locale_folder():
    folder = tempfile.TemporaryDirectory()
    subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", folder.name + "/de_DE.UTF-8"], check=True)
    return folder


def german():
    """The environment of a German desktop, whether or not the system has that locale."""
    return {"LOCPATH": locale_folder().name, "LC_ALL": "de_DE.UTF-8", "LANGUAGE": "de"}


class FolderTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.home = pathlib.Path(folder.name)
