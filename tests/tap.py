"""Runs a module's unittest cases and reports them in TAP, which meson reads."""
import sys
import unittest


def cases(suite):
    for item in suite:
        yield from cases(item) if isinstance(item, unittest.TestSuite) else [item]


def main():
    """Arguments, if any, select the cases whose names contain one of them."""
    suite = unittest.defaultTestLoader.loadTestsFromModule(sys.modules["__main__"])
    chosen = [case for case in cases(suite) if any(word in case.id() for word in sys.argv[1:] or [""])]
    print(f"1..{len(chosen)}")
    failed = False
    for number, case in enumerate(chosen, 1):
        result = unittest.TestResult()
        case.run(result)
        for part, trace in result.errors + result.failures:
            print("\n".join("# " + line for line in [str(part), *trace.splitlines()]))
        failed |= not result.wasSuccessful()
        verdict = "ok" if result.wasSuccessful() else "not ok"
        skip = f" # SKIP {result.skipped[0][1]}" if result.skipped else ""
        print(f"{verdict} {number} {case.id().removeprefix('__main__.')}{skip}", flush=True)
    sys.exit(failed)
