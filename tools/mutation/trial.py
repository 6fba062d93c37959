"""Runs tests on one mutant until one fails."""

import contextlib
import threading
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import psutil
import pytest

from tools.mutation.mutants import Mutant
from tools.mutation.processes import Reply, run_pytest

_FIRST_TESTS = 4  # most mutants die in these, and then no other file of tests is imported
_GRACE = 20  # seconds of CPU for imports, or beyond five times a test's own, before it is taken to hang
_MOST_MEMORY = 3 << 30


class Trial(NamedTuple):
    mutant: Mutant
    tests: list[tuple[str, float]]
    budget: float  # seconds of CPU, after which no more tests are started


class Outcome(NamedTuple):
    is_killed: bool
    how: str
    test: str = ""
    seconds: float = 0.0


@contextlib.contextmanager
def mutated(trial: Trial, copy: Path) -> Iterator[None]:
    """The change is made on disk, as a clause reads its own source."""
    path = copy / trial.mutant.file
    source = path.read_text(encoding="utf-8")
    _write(path, trial.mutant.applied_to(source))
    try:
        yield
    finally:
        _write(path, source)


def _write(path: Path, source: str) -> None:
    path.write_text(source, encoding="utf-8")
    # Python would trust the old bytecode of a file of the same size that was written in the same second.
    for compiled in (path.parent / "__pycache__").glob(f"{path.stem}.*.pyc"):
        compiled.unlink()


def try_mutant(trial: Trial, reply: Reply) -> None:
    """The first reply counts; the process is ended once it is read."""
    judge = _Judge(trial, reply)
    threading.Thread(target=judge.watch, daemon=True).start()
    start, size = 0, _FIRST_TESTS
    while (batch := trial.tests[start : start + size]) and not judge.is_over:
        judge.batch = dict(batch)
        run_pytest(dict.fromkeys(test.partition("::")[0] for test in judge.batch), judge)
        start, size = start + size, 6 * size
    judge.say(False, f"{judge.passed} of {len(trial.tests)} tests were run")


class _Judge:
    def __init__(self, trial: Trial, reply: Reply) -> None:
        self.batch: dict[str, float] = {}
        self.passed = 0
        self.is_over = False
        self._budget, self._reply = trial.budget, reply
        self._test, self._deadline = "", time.process_time() + _GRACE

    def say(self, is_killed: bool, how: str) -> None:
        self.is_over = True
        self._reply((is_killed, how, self._test if is_killed else "", round(time.process_time(), 1)))

    def watch(self) -> None:
        while time.process_time() < self._deadline and psutil.Process().memory_info().rss < _MOST_MEMORY:
            time.sleep(0.5)
        self.say(True, "hang")

    def pytest_collectstart(self) -> None:
        self._deadline = time.process_time() + _GRACE

    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        by_id = {item.nodeid: item for item in items}
        items[:] = [by_id[test] for test in self.batch if test in by_id]

    def pytest_runtest_setup(self, item: pytest.Item) -> None:
        if self.is_over or (self.passed and time.process_time() > self._budget):
            self.is_over = True
            pytest.exit("The budget is spent.")
        self._test, self._deadline = item.nodeid, time.process_time() + _GRACE + 5 * self.batch[item.nodeid]

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self.passed += report.when == "call" and report.passed

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, call: pytest.CallInfo[None]) -> None:
        """Answers before pytest spends time on a traceback."""
        if call.excinfo and not call.excinfo.errisinstance((pytest.skip.Exception, pytest.xfail.Exception)):
            is_assertion = call.excinfo.errisinstance((AssertionError, pytest.fail.Exception))
            self.say(True, "assertion" if is_assertion else "exception")

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        if report.failed:
            self._test = report.nodeid
            self.say(True, "exception")
