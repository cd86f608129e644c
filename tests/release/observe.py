"""Asks a worldsheet-cli what it does. Run as a script, it records the answers of a release:

    WORLDSHEET_CLI=PROGRAM PYTHONPATH=tests python3 tests/release/observe.py >tests/release/1.0.0.json
"""
import json
import os
import pathlib
import re
import shlex

from command import columns, run

HERE = pathlib.Path(__file__).resolve().parent
COMMANDS = "solve converge sweep spectrum fixed-mesh".split()
DOCUMENTS = "formula.worldsheet table.worldsheet drawing.worldsheet ../io/format-1.worldsheet".split()
SMALL = "--n-tau 41 --n-sigma 25"

RESULTS = [
    "solve",
    "solve --method direct --raw-slopes",
    "solve --order 4 --n-tau auto --n-sigma 25 --tension 2000 --t-dot 1.5 --tau-end 0.3",
    "solve --order 6 --n-tau auto --n-sigma 25 --method direct --left free --velocity -0.5",
    "solve --n-tau auto --amplitude -0.5 --center 0.3 --width 0.2 --mass 10 --quartic 50 --right free",
    "solve --n-tau 56",
    "solve --n-tau auto --tension 100",
    *(f"solve {name}" for name in DOCUMENTS),
    f"converge {SMALL} --levels 2 --all-orders --n-tau auto",
    f"converge {SMALL} --levels 3",
    f"sweep {SMALL} --n-tau auto --vary tension=100:1e4:3:log",
    "spectrum --n-tau 12 --n-sigma 8",
    f"fixed-mesh {SMALL}",
]
REFUSALS = [
    "", "slove", "solve --tenson 1", "solve --tension", "solve --tension 0", "solve --left open",
    "solve --example none",
    "solve --formula 0,5*s", "solve --formula s --profile p", "solve --json --csv -", "solve --image a.gif",
    "solve --n-tau 1000 --n-sigma 501", "solve none.worldsheet", "solve --profile .", "solve --csv /dev/full",
    "solve --csv none/a.csv", "sweep", "sweep --vary tension=10:100:2", "converge --tension 100",
]


def ask(line):
    return run(*shlex.split(line), cwd=HERE, environment={"LC_ALL": "C.UTF-8", "LANGUAGE": ""})


def flags(command):
    """Each flag, whether it takes a value, and its choices."""
    found = re.findall(r"^ +(--[a-z-]+)(=?)\S* +(.*)", ask(f"{command} --help").stdout, re.MULTILINE)
    return {flag: {"value": bool(value), **dict.fromkeys(re.findall(r"[\w-]+", choices[1]) if choices else [], True)}
            for flag, value, text in found for choices in [re.search(r"\(one of (.*);", text)]}


def outline(csv):
    """The header and the length of a CSV, with a row from its first third."""
    table = columns(csv)
    rows = len(next(iter(table.values())))
    return {"header": ",".join(table), "rows": rows, "sample": {key: table[key][rows // 3] for key in table}}


def result(line):
    done = ask(f"{line} --json")
    tables = ["--csv", "--charge-csv"] if line.startswith("solve") else ["--csv"]
    return {"exit": done.returncode, "json": json.loads(done.stdout),
            **{flag: outline(ask(f"{line} {flag} -").stdout) for flag in tables}}


def saved(document):
    """The keys of a document, once it has been opened and saved again."""
    done = ask(f"solve {document} --save -")
    return {"messages": done.stderr.count("key"),
            **dict(line.split("=", 1) for line in done.stdout.splitlines() if "=" in line)}


PARTS = {
    "flags": lambda: {command: flags(command) for command in COMMANDS},
    "examples": lambda: {line.split()[0]: True for line in ask("examples").stdout.splitlines()},
    "refusals": lambda: {line: ask(line).returncode for line in REFUSALS},
    "results": lambda: {line: result(line) for line in RESULTS},
    "documents": lambda: {name: saved(name) for name in DOCUMENTS},
}

if __name__ == "__main__":
    os.environ["WORLDSHEET_CLI"] = os.path.abspath(os.environ["WORLDSHEET_CLI"])
    print(json.dumps({name: observe() for name, observe in PARTS.items()}, indent=1, ensure_ascii=False))
