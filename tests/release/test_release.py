"""What the releases promised. They wrote the JSON files and the documents here: never change them."""
import json
import math
import unittest

import tap
from observe import HERE, PARTS, QUESTIONS, saved

PROMISED = {version: json.loads((HERE / f"{version}.json").read_text(encoding="utf-8")) for version in QUESTIONS}
# These keep their types. Their values are words for people, timings, or round-off.
FREE = {"message", "warnings", "seconds", "iterations", "gradient_norm", "branch_gap", "charge_drift",
        "reference_error_t", "reference_error_phi", "reference_error_wave"}


def kind(value):
    return float if type(value) is int else type(value)


def breaches(old, new, path=()):
    """Where `new` does not keep what `old` has. It may have more keys."""
    if kind(old) is not kind(new):
        yield path, old, new
    elif path and path[-1] in FREE:
        return
    elif isinstance(old, dict):
        for key in old:
            yield from breaches(old[key], new.get(key, KeyError), (*path, key))
    elif isinstance(old, list) and len(old) == len(new):
        for i, (before, now) in enumerate(zip(old, new)):
            yield from breaches(before, now, (*path, i))
    elif old != new:
        # A study's errors are no better than its reference.
        tolerance = 1e-4 if str(path[-1]).startswith(("error_", "rate_")) else 1e-9
        if kind(old) is not float or not math.isclose(old, new, rel_tol=tolerance, abs_tol=1e-11):
            yield path, old, new


def in_order(results):
    """Eigenvalues come in no promised order, and the multiple zero is found only roughly. The costs of
    each kind of mesh go on for as long as there is time."""
    for line, result in results.items():
        if "costs" in result["json"]:
            result["json"]["costs"] = {cost["maps"]: cost for cost in reversed(result["json"]["costs"])}
        if line.startswith("spectrum"):
            values = result["json"]["values"]
            for value in values:
                value.update({part: round(abs(value[part]), 3) for part in ("real", "imaginary")})
            values.sort(key=lambda value: tuple(value.values()))
            result["--csv"].pop("sample", None)
    return results


class Release(unittest.TestCase):
    maxDiff = None

    def kept(self, part, tidy=dict):
        for version, questions in QUESTIONS.items():
            with self.subTest(version):
                promised = PROMISED[version].get(part, {})
                self.assertEqual(list(breaches(tidy(promised), tidy(PARTS[part](questions)))), [])

    def test_flags_and_their_choices(self):
        self.kept("flags")

    def test_example_names(self):
        self.kept("examples")

    def test_exit_statuses(self):
        self.kept("refusals")

    def test_json_and_csv(self):
        self.kept("results", in_order)
        self.kept("outlines")

    def test_its_documents_open_whole_and_are_saved_as_it_saved_them(self):
        for version, questions in QUESTIONS.items():
            self.assertEqual(PARTS["documents"](questions), PROMISED[version]["documents"])

    def test_a_new_document_has_only_its_keys(self):
        self.assertLessEqual(set(saved("")), set(PROMISED["1.0.0"]["documents"]["table.worldsheet"]))

    def test_a_breach_is_seen(self):
        for new in ({}, {"a": [1.00001]}, {"a": [1, 2]}, {"a": ["1"]}, {"a": [None]}, {"a": [True]}):
            self.assertTrue(list(breaches({"a": [1]}, new)), new)


tap.main()
