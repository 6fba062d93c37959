"""A batch that writes to a folder, and takes up again where it stopped."""

import hashlib
import json
import os
import secrets
import time
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, suppress
from functools import cache
from itertools import chain
from pathlib import Path

from cfs_nb._batch import summaries
from cfs_nb._batch.columns import Columns
from cfs_nb._batch.journal import Entry, Journal, file_digest
from cfs_nb._batch.plan import Job, Plan
from cfs_nb._batch.run import progress, runner
from cfs_nb._batch.work import WORKED, Outcome, Row, Settings, failed
from cfs_nb._designs.case_file import files_in
from cfs_nb._designs.registry import model_of
from cfs_nb._errors import InputError
from cfs_nb._files.write import drafted, make_folder, write_atomically

_SUMMARIES = {
    "summary.csv": summaries.write_csv,
    "summary.xlsx": summaries.write_xlsx,
    "index.html": summaries.write_index,
}
_ENDINGS = (".ipynb", ".pdf")
_CURE = "is not as this batch left it; move it, or replace it with --force"
_SUMMARY_SHARE = 0.02  # of the time, at most, goes on keeping summary.csv up to date


class Batch:
    def __init__(
        self, plan: Plan, settings: Settings, folder: Path, force: bool, sources: Iterable[Path]
    ) -> None:
        """`sources` are the files that the cases were read from."""
        self._plan, self._settings, self._folder, self._force = plan, settings, folder, force
        template = settings.template
        self._endings = [".ipynb", *[".pdf"] * settings.pdf] if template else []
        self._method = _digest([template and template.notebook, settings.pdf])
        # A user's code may read any module or file, so nothing that an earlier run made of it can be trusted.
        self._code = [settings.version, secrets.token_hex() if template and not template.is_plain else ""]
        self._sources = _names_in(folder, [*sources, *plan.files])
        self._file_digest = cache(file_digest)
        self.counts: Counter[str] = Counter()
        self.troubles: list[str] = []  # the first few
        self.kept = 0  # from an earlier run
        self.outdated: set[str] = set()  # sheets that stay only because they are the user's

    def run(self, jobs: int | None, scheduler: str | None) -> None:
        self._spare_sources()
        with runner(self._settings, len(self._plan), jobs, scheduler) as run:
            make_folder(self._folder)
            with closing(Journal(self._folder)) as self._journal:
                if edited := [name for name in _SUMMARIES if self._is_users(name)]:
                    raise InputError({str(self._folder / name): _CURE for name in edited})
                self._journal.facts["design"] = self._plan.design
                self._journal.set_plan(map(self._planned, self._plan))
                try:
                    self._summarise(["summary.csv"])
                    self._work(run(job for job in self._plan if not self._is_done(job)))
                except KeyboardInterrupt:
                    self._summarise(["summary.csv"])
                    raise
                self._summarise(list(_SUMMARIES))

    def _spare_sources(self) -> None:
        written = (job.stem + ending for ending in self._endings for job in self._plan)
        for name in chain(_SUMMARIES, written):
            if name.casefold() in self._sources:
                cure = "is an input of this batch, and a result would replace it; give --out another folder"
                raise InputError({str(self._folder / name): cure})

    def _planned(self, job: Job) -> tuple[str, str, str]:
        """Sheets that may no longer hold go before any work, as the run may be stopped."""
        inputs, earlier = self._inputs(job), self._journal.entry(job.stem)
        if earlier and earlier.inputs != inputs:
            self._remove_stale([job.stem + ending for ending in _ENDINGS])
        elif earlier:
            self.kept += self._is_done(job)
        return job.stem, job.id, inputs

    def _work(self, finished: Iterator[tuple[Job, Outcome]]) -> None:
        if self.kept < len(self._plan):  # they would show results that no longer hold
            for name in ("summary.xlsx", "index.html"):
                with suppress(OSError):
                    (self._folder / name).unlink()
        commit_at = summary_at = time.monotonic() + 0.5
        with progress(len(self._plan) - self.kept) as advance:
            for job, outcome in finished:
                self._keep(job, outcome)
                advance()
                if (now := time.monotonic()) > commit_at or self._endings:
                    self._journal.commit()
                    commit_at = now + 0.5
                if now > summary_at:
                    with suppress(InputError):  # Excel has it open; the last one reports that
                        self._summarise(["summary.csv"])
                    summary_at = now + max(0.5, (time.monotonic() - now) / _SUMMARY_SHARE)

    def _inputs(self, job: Job) -> str:
        files = [self._file_digest(Path(name)) for name in files_in(model_of(self._plan.design), job.keys)]
        return _digest([self._code, self._plan.design, job.id, sorted(job.keys.items()), job.fault, files])

    def _entry(self, job: Job) -> Entry | None:
        entry = self._journal.entry(job.stem)
        return entry if entry and entry[:2] == (self._inputs(job), self._method) else None

    def _is_done(self, job: Job) -> bool:
        entry = self._entry(job)
        return bool(entry and entry.status in WORKED and len(self._files(job)) == len(self._endings))

    def _files(self, job: Job) -> list[str]:
        return [name for ending in self._endings if (self._folder / (name := job.stem + ending)).is_file()]

    def _is_users(self, name: str) -> bool:
        return not self._force and self._journal.is_users(name)

    def _keep(self, job: Job, outcome: Outcome) -> None:
        row = outcome.row
        try:
            for ending, content in outcome.files.items():
                if self._is_users(name := job.stem + ending):
                    raise InputError({name: _CURE})
                self._journal.claim(name, hashlib.sha256(content).hexdigest())
                write_atomically(self._folder / name, content, overwrite=True)
                self.outdated.discard(name)
            if row["status"] not in WORKED and self._journal.entry(job.stem):
                self._remove_stale([job.stem + x for x in _ENDINGS if x not in outcome.files])
        except InputError as error:
            row = failed(self._settings, job, "error", str(error)).row
        self._journal.add(job.stem, Entry(self._inputs(job), self._method, row["status"]), row)

    def _remove_stale(self, names: Sequence[str]) -> None:
        for name in names:
            if name.casefold() not in self._sources and not self._journal.is_users(name):
                with suppress(OSError):
                    (self._folder / name).unlink()
            if os.path.lexists(self._folder / name):
                self.outdated.add(name)

    def _rows(self) -> Iterator[tuple[Job, Row]]:
        for job in self._plan:
            waiting = {"inputs": job.keys, "status": "pending", "values": {}}
            yield job, self._journal.row(job.stem) if self._entry(job) else waiting

    def _summarise(self, names: Sequence[str]) -> None:
        columns, problems = Columns(self._plan, self._journal.units), dict[str, str]()

        def listed() -> Iterator[summaries.Listed]:
            self.counts, self.troubles = Counter(), []
            for job, row in self._rows():
                self.counts[row["status"]] += 1
                if row["status"] in ("refused", "error") and len(self.troubles) < 10:
                    self.troubles.append(f"{job.id}: {row['status']}. {row['message']}")
                yield summaries.Listed(columns.cells(job, row), self._files(job))

        for name in reversed(names):  # summary.csv goes last, as the counts are of its rows
            try:
                with drafted(self._folder / name) as draft:
                    _SUMMARIES[name](draft, columns, listed())
                    self._journal.claim(name, file_digest(draft))
            except InputError as error:
                problems |= error.problems
        if problems:
            raise InputError(problems)


def _digest(parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, default=repr).encode()).hexdigest()[:24]


def _names_in(folder: Path, paths: Iterable[Path]) -> set[str]:
    """Of those that are in the folder, or are links to a file there."""
    names = set()
    for path in set(paths):
        with suppress(OSError, ValueError):
            places = path, Path(os.path.realpath(path))
            names |= {place.name.casefold() for place in places if place.parent.samefile(folder)}
    return names
