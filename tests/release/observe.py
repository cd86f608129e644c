"""Asks a worldsheet-cli what it does. Run as a script, it records the answers of a release:

    WORLDSHEET_CLI=PROGRAM PYTHONPATH=tests python3 tests/release/observe.py 1.1.0 >tests/release/1.1.0.json
"""
import json
import os
import pathlib
import re
import shlex
import sys
import typing

from command import columns, run

HERE = pathlib.Path(__file__).resolve().parent
COMMANDS = "solve converge sweep spectrum fixed-mesh".split()
SMALL = "--n-tau 41 --n-sigma 25"
DRUM = "--dimensions 2 --n-sigma 13 --tau-end 0.1 --width 0.25"


class Questions(typing.NamedTuple):
    documents: list
    results: list
    refusals: list
    outlines: list  # results whose keys and columns are promised, but not their numbers


QUESTIONS = {
    "1.0.0": Questions(
        documents="formula.worldsheet table.worldsheet drawing.worldsheet ../io/format-1.worldsheet".split(),
        results=[
            "solve",
            "solve --method direct --raw-slopes",
            "solve --order 4 --n-tau auto --n-sigma 25 --tension 2000 --t-dot 1.5 --tau-end 0.3",
            "solve --order 6 --n-tau auto --n-sigma 25 --method direct --left free --velocity -0.5",
            "solve --n-tau auto --amplitude -0.5 --center 0.3 --width 0.2 --mass 10 --quartic 50 --right free",
            "solve --n-tau 56",
            "solve --n-tau auto --tension 100",
            *(f"solve {name}.worldsheet" for name in ("formula", "table", "drawing", "../io/format-1")),
            f"converge {SMALL} --levels 2 --all-orders --n-tau auto",
            f"converge {SMALL} --levels 3",
            f"sweep {SMALL} --n-tau auto --vary tension=100:1e4:3:log",
            "spectrum --n-tau 12 --n-sigma 8",
            f"fixed-mesh {SMALL}",
        ],
        refusals=[
            "", "slove", "solve --tenson 1", "solve --tension", "solve --tension 0", "solve --left open",
            "solve --example none",
            "solve --formula 0,5*s", "solve --formula s --profile p", "solve --json --csv -", "solve --image a.gif",
            "solve --n-tau 1000 --n-sigma 501", "solve none.worldsheet", "solve --profile .", "solve --csv /dev/full",
            "solve --csv none/a.csv", "sweep", "sweep --vary tension=10:100:2", "converge --tension 100",
        ],
        outlines=[]),
    "1.1.0": Questions(
        documents="both-maps.worldsheet membrane.worldsheet absorbing.worldsheet later-view.worldsheet".split(),
        results=[
            "solve --method direct",
            "solve --n-tau auto --n-sigma 25 --clock balanced --tension 500 --no-error-estimate",
            "solve --maps both --n-sigma 25 --method direct --right free --mass 5",
            "solve --maps both --n-sigma 25 --n-tau 30 --method direct",
            "solve --order 4 --n-sigma 25 --left absorbing --impedance 0.5 --method direct",
            f"solve {DRUM} --center-y 0.4 --bottom free --quartic 20",
            "solve both-maps.worldsheet",
            "solve membrane.worldsheet",
            "converge --maps both --n-sigma 25 --tau-end 0.1 --levels 2",
            f"sweep {DRUM} --vary center-y=0.4:0.6:2",
            "sweep --maps both --n-sigma 25 --right absorbing --vary impedance=0.5:2:2:log",
            f"fixed-mesh {SMALL} --tau-end 0.2",
        ],
        refusals=[
            "solve --dimensions 3", "solve --dimensions 2 --maps both", "solve --maps none", "solve --refinement 1",
            "solve --impedance 0", "solve --dimensions 2 --n-sigma 1001", "solve --dimensions 2 table.worldsheet",
            "solve --ghost=maybe", "solve --csv --json", "solve --csv a --charge-csv a", "solve --video a.avi",
            "solve --video a.mp4 --view spectrum", "solve --speed 11", "solve --columns 1", "solve --cut 0.2",
            "solve --profile ../shapes/tables/pandas.csv --columns none", "solve ../shapes/tables/pandas.csv",
        ],
        # This release's clock did not converge at an absorbing wall at order 2 with x = σ.
        outlines=[
            "solve absorbing.worldsheet --method direct",
            f"solve {DRUM} --top absorbing --method direct",
            "sweep --n-sigma 25 --right absorbing --vary impedance=0.5:2:2",
        ]),
}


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


def outline_of_result(line):
    found = result(line)
    return {"exit": found.pop("exit"), "json": types_in(found.pop("json")),
            **{flag: table["header"] for flag, table in found.items()}}


def types_in(value):
    if isinstance(value, dict):
        return {key: types_in(item) for key, item in value.items() if key != "warnings"}
    if isinstance(value, list):
        return [types_in(item) for item in value]
    return "number" if type(value) in (int, float) else type(value).__name__


PARTS = {
    "flags": lambda _: {command: flags(command) for command in COMMANDS},
    "examples": lambda _: {line.split()[0]: True for line in ask("examples").stdout.splitlines()},
    "refusals": lambda asked: {line: ask(line).returncode for line in asked.refusals},
    "results": lambda asked: {line: result(line) for line in asked.results},
    "outlines": lambda asked: {line: outline_of_result(line) for line in asked.outlines},
    "documents": lambda asked: {name: saved(name) for name in asked.documents},
}

if __name__ == "__main__":
    os.environ["WORLDSHEET_CLI"] = os.path.abspath(os.environ["WORLDSHEET_CLI"])
    answers = {name: observe(QUESTIONS[sys.argv[1]]) for name, observe in PARTS.items()}
    print(json.dumps(answers, indent=1, ensure_ascii=False))
