"""
Which test is running, and how it ended. This module is also a pytest plugin.

PYTEST_DONT_REWRITE
"""

from __future__ import annotations

import functools
import os
import sys
from typing import Any

from . import journal, sites, watcher
from .observed import is_wanted

# A new test gets this many more inspections of a function that has used up its own.
FRESH_LOOKS = 20

inherited = journal.test
is_pytest = False
failed: set[str] = set()


def begin(test: str) -> None:
    journal.test = os.environ[journal.TEST_VARIABLE] = test.replace("\0", "")
    for site in list(sites.by_code.values()):
        if site and not is_wanted(site):
            site.looks -= FRESH_LOOKS
    watcher.dull_calls.clear()


def end(*, passed: bool) -> None:
    journal.record({"e": "test", "test": journal.test, "passed": passed})
    journal.flush_counts()
    journal.test = inherited
    os.environ.pop(journal.TEST_VARIABLE, None)


def join_pytest() -> None:
    """Pytest imports what PYTEST_PLUGINS names. Its children must not see ours."""
    named = os.environ.get("PYTEST_PLUGINS")
    os.environ["PYTEST_PLUGINS"] = ",".join(filter(None, (named, __name__)))


def pytest_addoption() -> None:
    global is_pytest
    is_pytest = True
    watcher.current().stop()
    journal.note_interpreter(sys.executable)
    named = os.environ.pop("PYTEST_PLUGINS", "").split(",")
    if others := [name for name in named if name and name != __name__]:
        os.environ["PYTEST_PLUGINS"] = ",".join(others)


def pytest_runtest_logstart(nodeid: str) -> None:
    begin(nodeid)


# The hook is on only while the test's own code runs: pytest's is most of a short test.
def pytest_fixture_setup() -> None:
    watcher.current().wake()


def pytest_runtest_call() -> None:
    watcher.current().wake()


def pytest_runtest_makereport() -> None:
    watcher.current().stop()


def pytest_runtest_logreport(report: Any) -> None:
    if not report.passed:
        failed.add(report.nodeid)


def pytest_runtest_logfinish(nodeid: str) -> None:
    # Under xdist the controller hears of several tests at once.
    journal.test = nodeid.replace("\0", "")
    end(passed=nodeid not in failed)


def join_unittest(case: type) -> None:
    run = case.run

    def count_faults(result: Any) -> int:
        kinds = ("failures", "errors", "expectedFailures", "skipped")
        return sum(len(getattr(result, kind, ())) for kind in kinds)

    @functools.wraps(run)
    def run_watched(self: Any, result: Any = None) -> Any:
        if is_pytest or result is None:
            return run(self, result)
        faults, passed = count_faults(result), False
        begin("::".join(self.id().rsplit(".", 1)))
        watcher.current().wake()
        try:
            outcome = run(self, result)
            passed = count_faults(result) == faults
            return outcome
        finally:
            end(passed=passed)

    case.run = run_watched
