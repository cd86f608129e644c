"""The script of docs/python.md runs, and finds what the page says."""
import os
import pathlib
import re
import subprocess
import sys

from PIL import Image

import tap
from command import SOURCE, FolderTest, result


class Python(FolderTest):
    def test_the_page(self):
        page = (SOURCE / "docs/python.md").read_text(encoding="utf-8")
        script = "\n".join(re.findall("^```python\n(.*?)^```", page, re.MULTILINE | re.DOTALL))
        path = f"{pathlib.Path(os.environ['WORLDSHEET_CLI']).parent}:{os.environ['PATH']}"
        done = subprocess.run([sys.executable, "-c", script], cwd=self.home, capture_output=True, text=True,
                              env={**os.environ, "PATH": path, "MPLBACKEND": "agg"})
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertNotIn("warning", done.stdout)

        def printed(pattern):
            return float(re.search(pattern, done.stdout)[1])
        self.assertLess(printed("ok: the charge varies by (.*)"), 1e-12)
        self.assertAlmostEqual(printed("order 2: .* rate (.*)"), 2, delta=0.2)
        self.assertGreater(printed("order 4: .* rate (.*)"), 2.8)
        error = printed("kink: the error is (.*),")
        self.assertLess(error, 1e-4)
        self.assertTrue(0.5 < printed("estimated as (.*)") / error < 2, done.stdout)
        for name in ("wave", "convergence", "kink"):
            with Image.open(self.home / f"{name}.png") as image:
                self.assertGreater(len(image.getcolors(1 << 20)), 100)
        self.assertLess(result("solve", self.home / "kink.nc", "--n-sigma", 192)["error_estimate"], error / 2)


tap.main()
