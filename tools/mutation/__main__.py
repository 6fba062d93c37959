"""Mutates a seeded sample of the clauses and design procedures, and reports what the tests miss."""

import argparse
import math
import os
import signal
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from tools.mutation.mutants import Mutant, digest, mutants_of, sample
from tools.mutation.processes import copy_project, preload, run_each
from tools.mutation.results import EQUIVALENT, Journal, described, equivalents, report
from tools.mutation.scope import source_files
from tools.mutation.selection import Selector
from tools.mutation.tracing import file_digest, is_within, traces, value_tests
from tools.mutation.trial import Outcome, Trial, mutated, try_mutant

ROOT = Path(__file__).resolve().parents[2]
STORE = ROOT / "build" / "mutation"
_DIED = Outcome(False, "its process died")  # it may have been ended from outside, so this is no kill


def main() -> int:
    options = _options()
    os.environ |= {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the copies are removed
    with tempfile.TemporaryDirectory(prefix="cfs-nb-mutation-") as name:
        folder = Path(name).resolve()
        original = copy_project(ROOT, folder / "original")  # the project may be edited during the run
        chosen = _chosen(original, options)
        if options.list:
            print("\n".join(map(described, chosen)))
            return 0
        journal = Journal(STORE / "outcomes.jsonl", _state(original, options))
        known = journal.current
        if options.survivors:
            known = {id: outcome for id, outcome in journal.latest.items() if outcome.is_killed} | known
        outcomes = {mutant: known[mutant.id] for mutant in chosen if mutant.id in known}
        if outcomes:
            print(f"{len(outcomes)} outcomes are kept from earlier runs.")
        if waiting := [mutant for mutant in chosen if mutant not in outcomes]:
            for mutant, outcome in _tried(waiting, original, options):
                if outcome is not _DIED:
                    journal.add(mutant, outcome)
                outcomes[mutant] = outcome
                word = "killed" if outcome.is_killed else "SURVIVED"
                print(f"{len(outcomes)}/{len(chosen)} {word} {mutant.file}:{mutant.line}", file=sys.stderr)
    return 0 if report(outcomes) else 1


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m tools.mutation", description=__doc__)
    add = parser.add_argument
    add("paths", nargs="*", type=_in_project, help="files or folders to mutate (default: all)")
    add("--count", type=_positive, default=300, help="size of the sample (default: 300)")
    add("--seed", type=int, default=1, help="seed of the sample (default: 1)")
    add("--workers", type=_positive, default=os.cpu_count() or 1, help="processes (default: one a core)")
    add("--tests", nargs="+", type=_in_project, default=[], help="use only these files or folders of tests")
    add(
        "--budget",
        type=float,
        default=15,
        help="seconds of CPU for a mutant, or 0 for no limit (default: 15)",
    )
    add("--survivors", action="store_true", help="keep the kills of earlier runs, and try only the rest")
    add("--id", nargs="+", default=[], help="try these mutants in place of a sample")
    add("--list", action="store_true", help="print the sample and run nothing")
    return parser.parse_args()


def _in_project(text: str) -> str:
    path = Path(text).resolve()
    if not path.exists() or not path.is_relative_to(ROOT):
        raise argparse.ArgumentTypeError(f"{text} is not a file or folder of the project")
    return path.relative_to(ROOT).as_posix()


def _positive(text: str) -> int:
    if not text.isdigit() or not int(text):
        raise argparse.ArgumentTypeError(f"{text} is not a whole number of 1 or more")
    return int(text)


def _chosen(copy: Path, options: argparse.Namespace) -> list[Mutant]:
    files = [file for file in source_files(copy) if is_within(file, options.paths)]
    every = {m.id: m for file in files for m in mutants_of(file, (copy / file).read_text(encoding="utf-8"))}
    if unknown := [id for id in options.id if id not in every]:
        raise SystemExit(f"No mutant has the id {', '.join(unknown)}. An id changes when its line does.")
    if options.id:
        return [every[id] for id in dict.fromkeys(options.id)]
    listed = equivalents()
    for id, entry in listed.items():
        if id not in every and is_within(entry["file"], options.paths):
            print(f"{EQUIVALENT.name} lists {id}, which no longer exists.")
    chosen = sample((mutant for id, mutant in every.items() if id not in listed), options.count, options.seed)
    if not chosen:
        raise SystemExit("There is nothing to mutate there. Give clauses or design procedures.")
    left_out = len(every.keys() & listed.keys())
    print(f"{len(chosen)} of {len(every)} mutants, with seed {options.seed}; {left_out} are equivalent.")
    return chosen


def _state(copy: Path, options: argparse.Namespace) -> str:
    """An outcome holds for as long as this does."""
    files = [path for path in sorted(copy.rglob("*")) if path.is_file() and path.name != EQUIVALENT.name]
    return digest([file_digest(path) for path in files], sorted(options.tests), options.budget)[:16]


def _tried(
    mutants: list[Mutant], original: Path, options: argparse.Namespace
) -> Iterator[tuple[Mutant, Outcome]]:
    sources, files = source_files(original), value_tests(original, options.tests)
    copies = [copy_project(original, original.with_name(f"worker_{n}")) for n in range(options.workers)]
    traced = traces(files, sources, copies, STORE / "traces")
    for test in (test for trace in traced.values() for test in trace.failed):
        print(f"{test} fails unmutated, so it is left out.")
    if not any(trace.tests for trace in traced.values()):
        raise SystemExit("No test of values passes there. Give other tests.")
    preload(name for trace in traced.values() for name in trace.libraries)
    selector = Selector(original, sources, traced)
    trials = (Trial(mutant, selector.tests_for(mutant), options.budget or math.inf) for mutant in mutants)
    for trial, reply in run_each(try_mutant, trials, copies, mutated):
        yield trial.mutant, Outcome(*reply) if reply else _DIED


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        sys.exit("Stopped. The same command goes on from here.")
