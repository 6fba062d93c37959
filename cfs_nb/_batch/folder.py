"""A batch that writes to a folder, and takes up again where it stopped."""

import hashlib
import json
import os
import time
from collections import Counter
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import ExitStack, closing, suppress
from functools import cache
from itertools import chain, compress
from operator import not_
from pathlib import Path

from cfs_nb._batch import summaries
from cfs_nb._batch.columns import Columns
from cfs_nb._batch.journal import Entry, Journal, file_digest
from cfs_nb._batch.plan import Job, Plan
from cfs_nb._batch.reads import ReadLog, Reads
from cfs_nb._batch.run import progress, runner
from cfs_nb._batch.work import WORKED, Outcome, Settings, failed
from cfs_nb._designs.named_files import files_in
from cfs_nb._designs.registry import model_of
from cfs_nb._errors import InputError
from cfs_nb._files.write import drafted, make_folder, write_atomically

_SUMMARIES = {
    "summary.csv": summaries.csv_writer,
    "summary.xlsx": summaries.xlsx_writer,
    "index.html": summaries.index_writer,
}
_ENDINGS = (".ipynb", ".pdf")
_CURE = "is not as this batch left it; move it, or replace it with --force"
_SUMMARY_SHARE = 0.01  # of the time, at most, goes on keeping summary.csv up to date
_ENCODER = json.JSONEncoder(default=repr)


class Batch:
    def __init__(
        self, plan: Plan, settings: Settings, folder: Path, force: bool, sources: Iterable[Path]
    ) -> None:
        """`sources` are the files that the cases were read from."""
        self._plan, self._settings, self._folder, self._force = plan, settings, folder, force
        template = settings.template
        self._endings = [".ipynb", *[".pdf"] * settings.pdf] if template else []
        self._method = _digest([template and template.notebook, settings.pdf])
        self._reads: ReadLog | None = None  # for a notebook with code of its own
        self._is_done = bytearray()  # for each case
        self._sources = _names_in(folder, [*sources, *plan.files])
        self._file_digest = cache(file_digest)
        self.counts: Counter[str] = Counter()
        self.troubles: list[str] = []  # the first few
        self.kept = 0  # from an earlier run
        self.outdated: set[str] = set()  # sheets that stay only because they are the user's

    def run(self, jobs: int | None, scheduler: str | None, redo: bool, say: Callable[[str], None]) -> None:
        """`say` tells the user why rows are not kept."""
        self._spare_sources()
        with runner(self._settings, len(self._plan), jobs, scheduler) as run:
            make_folder(self._folder)
            with closing(Journal(self._folder)) as self._journal:
                if edited := [name for name in _SUMMARIES if self._is_users(name)]:
                    raise InputError({str(self._folder / name): _CURE for name in edited})
                self._journal.facts["design"] = self._plan.design
                if (template := self._settings.template) and not template.is_plain:
                    self._reads = ReadLog(self._journal.facts, template.folder, redo or bool(scheduler))
                    if self._reads.why_again:
                        say(f"Every row is worked again, as {self._reads.why_again}.")
                    if scheduler:
                        self._reads.add(
                            Reads({}, [], "the last run was on a cluster, whose files cannot be seen")
                        )
                if redo:
                    self._journal.outdate()
                self._journal.set_plan(map(self._planned, self._plan))
                try:
                    self._summarise(["summary.csv"])
                    self._work(run(compress(self._plan, map(not_, self._is_done))))
                except KeyboardInterrupt:
                    self._summarise(["summary.csv"])
                    raise
                if self._reads and not scheduler:
                    self._check_reads(self._reads, say)
                self._summarise(list(_SUMMARIES))

    @property
    def doubt(self) -> str:
        """Why the next run cannot keep the rows of this one."""
        return self._reads.doubt if self._reads else ""

    def _check_reads(self, reads: ReadLog, say: Callable[[str], None]) -> None:
        changed, is_edit = reads.finish()
        if is_edit:
            self._journal.outdate()
            self._remove_stale([job.stem + ending for job in self._plan for ending in _ENDINGS])
            self.kept = 0
            say(f"{changed} was changed while the batch ran, so no row holds. Run the same command again.")
        elif changed:
            say(f"Warning: {changed} changed while the batch ran. If results depend on that, run it again.")

    def _spare_sources(self) -> None:
        written = (job.stem + ending for ending in self._endings for job in self._plan)
        for name in chain(_SUMMARIES, written if self._endings else ()):
            if name.casefold() in self._sources:
                cure = "is an input of this batch, and a result would replace it; give --out another folder"
                raise InputError({str(self._folder / name): cure})

    def _planned(self, job: Job) -> tuple[str, str, str]:
        """Sheets that may no longer hold go before any work, as the run may be stopped."""
        inputs, earlier = self._inputs(job), self._journal.entry(job.stem)
        if earlier and earlier.inputs != inputs:
            self._remove_stale([job.stem + ending for ending in _ENDINGS])
        is_worked = earlier and earlier[:2] == (inputs, self._method) and earlier.status in WORKED
        self._is_done.append(bool(is_worked and len(self._files(job)) == len(self._endings)))
        self.kept += self._is_done[-1]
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
        code = [self._settings.version, self._reads.mark if self._reads else ""]
        return _digest([code, self._plan.design, job.id, sorted(job.keys.items()), job.fault, files])

    def _files(self, job: Job) -> list[str]:
        return [name for ending in self._endings if (self._folder / (name := job.stem + ending)).is_file()]

    def _is_users(self, name: str) -> bool:
        return not self._force and self._journal.is_users(name)

    def _keep(self, job: Job, outcome: Outcome) -> None:
        row = outcome.row
        if self._reads and outcome.reads:
            self._reads.add(outcome.reads)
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

    def _listed(self, columns: Columns) -> Generator[summaries.Listed, None, None]:
        self.counts, self.troubles = Counter(), []
        for job, worked in zip(self._plan, self._journal.planned_rows(self._method), strict=True):
            row = worked or {"inputs": job.keys, "status": "pending", "values": {}}
            self.counts[row["status"]] += 1
            if row["status"] in ("refused", "error") and len(self.troubles) < 10:
                self.troubles.append(f"{job.id}: {row['status']}. {row['message']}")
            yield summaries.Listed(columns.cells(job, row), self._files(job))

    def _summarise(self, names: Sequence[str]) -> None:
        """In one pass over the rows. A file that cannot be written does not stop the others."""
        columns, problems = Columns(self._plan, self._journal.units), dict[str, str]()

        def writing(name: str) -> Generator[None, summaries.Listed | None, None]:
            try:
                with drafted(self._folder / name) as draft:
                    with _SUMMARIES[name](draft, columns) as add:
                        while row := (yield):
                            add(row)
                    self._journal.claim(name, file_digest(draft))
            except InputError as error:
                problems.update(error.problems)
            while True:
                yield

        with ExitStack() as stack:
            writers = [stack.enter_context(closing(writing(name))) for name in names]
            rows = stack.enter_context(closing(self._listed(columns)))
            for row in chain([None], rows, [None]):  # None starts a writer, and ends it
                for writer in writers:
                    writer.send(row)
        if problems:
            raise InputError(problems)


def _digest(parts: object) -> str:
    return hashlib.sha256(_ENCODER.encode(parts).encode()).hexdigest()[:24]


def _names_in(folder: Path, paths: Iterable[Path]) -> set[str]:
    """Of those that are in the folder, or are links to a file there."""
    names = set()
    for path in set(paths):
        with suppress(OSError, ValueError):
            places = path, Path(os.path.realpath(path))
            names |= {place.name.casefold() for place in places if place.parent.samefile(folder)}
    return names
