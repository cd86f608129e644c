"""Prints how many tests passed and how many failed in one of meson's JUnit logs, if it exists."""
import sys
import xml.etree.ElementTree as xml
from pathlib import Path


def count(log: Path) -> tuple[int, int]:
    cases = list(xml.parse(log).iter("testcase")) if log.exists() else []
    outcomes = [{child.tag for child in case} & {"error", "failure", "skipped"} for case in cases]
    return outcomes.count(set()), sum(bool(tags - {"skipped"}) for tags in outcomes)


print(*count(Path(sys.argv[1])))
