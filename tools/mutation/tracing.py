"""Runs the tests unmutated, to learn which pass, what each costs and which lines each executes."""

import hashlib
import json
import re
import sys
import time
from collections.abc import Generator, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import coverage
import pytest

from tools.mutation.mutants import digest
from tools.mutation.processes import Reply, preload, run_each, run_pytest

# Only tests of values may kill. These test the interface and the printing, or hold our output to itself.
NOT_OF_VALUES = (
    *(
        f"tests/{name}/"
        for name in ("batch", "browser", "calc", "cli", "install", "render", "tools", "workbook")
    ),
    "tests/codes/test_branches.py",
    "tests/codes/test_every_clause.py",
    "tests/course/test_notebooks.py",
    "tests/course/test_teaching.py",
    "tests/designs/test_sheets.py",
    "tests/test_docs.py",
)
_SHARES_RESULTS = re.compile(r"\b(lru_)?cache\b|scope=")


class Trace(NamedTuple):
    """Of one file of tests."""

    tests: list[tuple[str, float]]  # those that pass, with their seconds of CPU
    failed: list[str]
    lines: dict[str, dict[str, int]]  # by file and line, a bit for each test that executes it
    shared: dict[str, list[int]]  # lines that any of its tests may rest on without executing them
    libraries: list[str]
    read: dict[str, str]  # the digest of each file of the project that it rests on


def value_tests(root: Path, within: Sequence[str]) -> list[str]:
    names = (path.relative_to(root).as_posix() for path in sorted((root / "tests").rglob("test_*.py")))
    return [name for name in names if is_within(name, within) and not name.startswith(NOT_OF_VALUES)]


def is_within(name: str, paths: Sequence[str]) -> bool:
    return not paths or any(Path(name).is_relative_to(path) for path in paths)


def traces(files: list[str], sources: list[str], copies: list[Path], store: Path) -> dict[str, Trace]:
    """A stored trace serves for as long as every file that it rests on is unchanged."""
    store.mkdir(parents=True, exist_ok=True)
    paths = {file: store / f"{digest(file)[:16]}.json" for file in files}
    found = {file: trace for file in files if (trace := _stored(paths[file], copies[0]))}
    if missing := [file for file in files if file not in found]:
        print(f"Running {len(missing)} files of tests unmutated.", flush=True)
        preload(["numpy", "scipy.linalg", "scipy.optimize", "pydantic.main", "forallpeople"])
    for (file, _), trace in run_each(_trace, [(file, sources) for file in missing], copies):
        found[file] = Trace(*trace) if trace else Trace([], [file], {}, {}, [], {})
        if not found[file].failed:
            paths[file].write_text(json.dumps(trace), encoding="utf-8")
    return dict(sorted(found.items()))


def _stored(path: Path, copy: Path) -> Trace | None:
    try:
        trace = Trace(*json.loads(path.read_text(encoding="utf-8")))
        return trace if all(file_digest(copy / name) == was for name, was in trace.read.items()) else None
    except (OSError, ValueError, TypeError):
        return None


@cache
def file_digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()[:16]


class _Tracer:
    def __init__(self, sources: list[str]) -> None:
        self.coverage = coverage.Coverage(data_file=None, config_file=False, include=["cfs_nb/*"])
        self.modules = [
            name.removesuffix(".py").removesuffix("/__init__").replace("/", ".") for name in sources
        ]
        self.seconds: dict[str, float] = {}
        self.failed: list[str] = []
        self.skipped: list[str] = []

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        self.failed += [report.nodeid] * report.failed

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        self.failed += [report.nodeid] * report.failed
        self.skipped += [report.nodeid] * report.skipped

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self, item: pytest.Item) -> Generator[None, object, object]:
        # A cached function would be put down only to the first test that calls it.
        for module in filter(None, map(sys.modules.get, self.modules)):
            for value in vars(module).values():
                if hasattr(type(value), "cache_clear") and value.__module__ == module.__name__:
                    value.cache_clear()
        self.coverage.switch_context(item.nodeid)
        start = time.process_time()
        result = yield
        self.seconds[item.nodeid] = time.process_time() - start
        return result


def _trace(job: tuple[str, list[str]], reply: Reply) -> None:
    (file, sources), copy = job, Path.cwd()
    tracer = _Tracer(sources)
    tracer.coverage.set_option("run:include", [str(copy / name) for name in sources])
    tracer.coverage.start()
    run_pytest([file], tracer)
    tracer.coverage.stop()

    tests = [each for each in tracer.seconds.items() if each[0] not in tracer.failed + tracer.skipped]
    bits = {test: 1 << number for number, (test, _) in enumerate(tests)}
    shares = _SHARES_RESULTS.search(Path(file).read_text(encoding="utf-8"))
    tracer.coverage.set_option("run:disable_warnings", ["no-data-collected"])
    data, lines, shared = tracer.coverage.get_data(), {}, {}
    for path in data.measured_files():
        name, contexts = Path(path).relative_to(copy).as_posix(), data.contexts_by_lineno(path)
        lines[name] = {str(line): sum(bits.get(test, 0) for test in by) for line, by in contexts.items()}
        shared[name] = [line for line, by in contexts.items() if shares or "" in by]

    loaded: dict[str, Any] = {
        name: vars(module).get("__file__") for name, module in sys.modules.copy().items()
    }
    own = {Path(path) for path in loaded.values() if path and Path(path).is_relative_to(copy)}
    tables = (path for folder in ("cfs_nb", "tests", "tools") for path in (copy / folder).rglob("*"))
    own |= {copy / file, *(path for path in tables if path.suffix in (".toml", ".csv", ".json"))}
    read = {path.relative_to(copy).as_posix(): file_digest(path) for path in own}
    libraries = [name for name, path in loaded.items() if path and Path(path) not in own]
    reply((tests, tracer.failed, lines, shared, libraries, read))
