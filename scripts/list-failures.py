"""Prints each test program that failed in one of meson's JSON logs, with the end of what it said."""
import json
import sys
from pathlib import Path

LINES_KEPT = 15

log = Path(sys.argv[1])
for test in map(json.loads, log.read_text(encoding="utf-8").splitlines() if log.exists() else []):
    if test["result"] not in ("OK", "SKIP"):
        print(f"FAILED: {test['name']} ({test['result']})")
        for stream in ("stderr", "stdout"):
            said = [line for line in test.get(stream, "").splitlines() if line and not line.startswith("ok ")]
            print(*(f"    {line}\n" for line in said[-LINES_KEPT:]), sep="", end="")
