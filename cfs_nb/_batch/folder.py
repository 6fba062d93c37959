"""A batch that writes to a folder, and takes up again where it stopped."""

import hashlib
import json
import os
import time
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain, compress
from operator import not_
from pathlib import Path

from cfs_nb._batch import summaries, surroundings
from cfs_nb._batch.columns import Columns
from cfs_nb._batch.journal import JOURNAL_NAME, Entry, Journal
from cfs_nb._batch.outcome import WORKED, Outcome, Settings, failed
from cfs_nb._batch.plan import Job, Plan, caseless
from cfs_nb._batch.run import Runner, progress, runner
from cfs_nb._batch.snapshot import Snapshot, present_digest
from cfs_nb._batch.summary_files import WRITERS, Rows, Say, write_summaries
from cfs_nb._designs.registry import model_of
from cfs_nb._errors import InputError
from cfs_nb._files.write import make_folder, patiently, write_atomically
from cfs_nb._inputs.named_files import files_in

_ENDINGS = (".ipynb", ".pdf")
_CURE = "is not as this batch left it; move it, or replace it with --force"
_SUMMARY_SHARE = 0.01  # of the time, at most, goes on keeping summary.csv up to date
_ENCODER = json.JSONEncoder(default=repr)


class Batch:
    def __init__(
        self, plan: Plan, settings: Settings, folder: Path, force: bool, sources: Sequence[Path], say: Say
    ) -> None:
        """`sources` are the files that the cases were read from. `say` tells the user of what goes on."""
        self._plan, self._folder, self._force, self._say = plan, folder, force, say
        self._snapshot = Snapshot(named := plan.files, plan.catalogues)
        self._settings = settings._replace(files=self._snapshot.files, drawings=self._snapshot.drawings)
        self._as_read = {path: present_digest(str(path)) for path in filter(os.path.isfile, sources)}
        template = settings.template
        self._endings = [".ipynb"] if template else []  # of the sheets that each row has
        if template and settings.pdf:
            self._endings.append(".pdf")
        self._method = _digest([template and template.notebook, settings.pdf])
        self._surroundings: surroundings.Surroundings | None = None  # of a notebook with code of its own
        self._is_done = bytearray()  # for each case
        self._sources = names_in(folder, [*sources, *named])
        self._written: dict[str, list[str]] = {}  # the files of earlier runs, by their names without case
        self.counts: Counter[str] = Counter()
        self.troubles: list[str] = []  # the first few
        self.kept = 0  # from an earlier run
        self._removed = 0  # sheets of earlier runs, of a kind that this one does not write
        self.outdated: set[str] = set()  # sheets that stay only because they are the user's

    def run(self, jobs: int | None, scheduler: str | None, redo: bool) -> None:
        self._spare_sources()
        with runner(self._settings, len(self._plan), jobs, scheduler, self._say) as run:
            make_folder(self._folder)
            with Journal(self._folder) as self._journal:
                foreign = [x for x in WRITERS if not self._journal.has_written(x) and self._is_users(x)]
                if foreign:
                    raise InputError({str(self._folder / name): _CURE for name in foreign})
                self._start(redo, is_remote=bool(scheduler))
                try:
                    self._work(run)
                except (KeyboardInterrupt, InputError):
                    self._drop_edited()
                    self._show_progress()
                    raise
                self._finish()

    @property
    def doubt(self) -> str:
        """Says why the next run cannot keep the rows of this one."""
        return self._surroundings.doubt if self._surroundings else ""

    def _start(self, redo: bool, is_remote: bool) -> None:
        facts, template = self._journal.facts, self._settings.template
        facts["design"] = self._plan.design
        for name in self._journal.written():
            self._written.setdefault(caseless(name), []).append(name)
        is_own = template and not template.is_plain
        if redo or not is_own:
            facts.pop(surroundings.FACT, None)
        if template and template.path and is_own:
            self._surroundings = surroundings.Surroundings(facts, template.path, self._outputs(), is_remote)
            if self._surroundings.why_again:
                self._say(f"Every row is worked again, as {self._surroundings.why_again}.")
        if redo:
            self._journal.outdate()
        for name in facts.get("outdated", []):  # one that is ours has been written again since
            if os.path.lexists(self._folder / name) and self._journal.is_users(name):
                self.outdated.add(name)
        self._journal.set_plan(map(self._planned, self._plan))
        facts["outdated"] = sorted(self.outdated)
        if self._removed:
            self._say(
                f"Sheets of an earlier run that may no longer hold were removed ({self._removed}). To make "
                "them again, leave out --results-only, and give --pdf for PDFs."
            )

    def _outputs(self) -> set[Path]:
        """Lists the files that the batch writes, which may be in the same folder as its notebook."""
        sheets = (job.stem + ending for job in self._plan for ending in self._endings)
        names = JOURNAL_NAME, f"{JOURNAL_NAME}-journal", *WRITERS, *self._journal.written(), *sheets
        folder = self._folder.resolve()
        return {folder / name for name in names}

    def _finish(self) -> None:
        is_edited = self._drop_edited()
        if self._surroundings and (changed := self._surroundings.finish()) and not is_edited:
            self._say(
                f"Warning: {changed[0]} changed while the batch ran. If the notebook reads it, run the batch "
                "again."
            )
        for path in (path for path, digest in self._as_read.items() if present_digest(str(path)) != digest):
            self._say(f"Warning: {path} was changed while the batch ran. These results are for what it was.")
        self._journal.facts["outdated"] = sorted(self.outdated)
        self._count_statuses()
        self._summarise(list(WRITERS))

    def _drop_edited(self) -> bool:
        """Leaves pending each row that was worked from a file that has changed since."""
        # A notebook's own code might write a file for one row, and put it back for another.
        named = self._snapshot.changed(even_if_restored=bool(self._surroundings))
        in_code = self._surroundings.edited() if self._surroundings else []
        if not named and not in_code:
            return False
        model, edited = model_of(self._plan.design), set(named)
        for job, was_kept in zip(self._plan, self._is_done, strict=True):
            if in_code or edited.intersection(files_in(model, job.keys)):
                self._journal.outdate(job.stem)
                self._remove_stale([job.stem + ending for ending in _ENDINGS])
                self.kept -= was_kept
        self._say(
            f"{[*named, *in_code][0]} was changed while the batch ran, so the rows that use it are left "
            "pending. Run the same command again."
        )
        return True

    def _spare_sources(self) -> None:
        written = (job.stem + ending for ending in self._endings for job in self._plan)
        for name in chain(WRITERS, written if self._endings else ()):
            if caseless(name) in self._sources:
                cure = "is an input of this batch, and a result would replace it; give --out another folder"
                raise InputError({str(self._folder / name): cure})

    def _planned(self, job: Job) -> tuple[str, str, str]:
        """Sheets that may no longer hold go before any work, as the run may be stopped."""
        self._remove_namesakes(job)
        inputs, earlier = self._inputs(job), self._journal.entry(job.stem)
        if earlier and earlier.inputs != inputs:
            self._remove_stale([job.stem + ending for ending in _ENDINGS])
        is_worked = earlier and earlier[:2] == (inputs, self._method) and earlier.status in WORKED
        self._is_done.append(bool(is_worked and len(self._files(job)) == len(self._endings)))
        self.kept += self._is_done[-1]
        return job.stem, job.id, inputs

    def _remove_namesakes(self, job: Job) -> None:
        """On Windows and macOS, the sheets of an earlier id `a` would be taken for those of `A`."""
        for name in (job.stem + ending for ending in _ENDINGS):
            for other in self._written.get(caseless(name), ()):
                if other != name:
                    self._remove_stale([other])
                    self._journal.disown(other)
                    self._journal.outdate(other.rpartition(".")[0])

    def _work(self, run: Runner) -> None:
        self._show_progress()
        finished: Iterator[tuple[Job, Outcome]] = run(compress(self._plan, map(not_, self._is_done)))
        commit_at = summary_at = time.monotonic() + 0.5
        with progress(len(self._plan) - self.kept) as advance:
            for job, outcome in finished:
                self._keep(job, outcome)
                advance()
                if (now := time.monotonic()) > commit_at or self._endings:
                    self._journal.commit()
                    commit_at = now + 0.5
                if now > summary_at:
                    self._show_progress()
                    summary_at = now + max(0.5, (time.monotonic() - now) / _SUMMARY_SHARE)

    def _show_progress(self) -> None:
        with suppress(InputError):  # Excel may have it open; the last summary reports that
            self._summarise(["summary.csv"])

    def _inputs(self, job: Job) -> str:
        named = files_in(model_of(self._plan.design), job.keys) if self._snapshot.files else []
        files = [self._snapshot.digests[name] for name in named]
        code = [self._settings.version, self._surroundings.mark if self._surroundings else ""]
        return _digest([code, self._plan.design, job.id, sorted(job.keys.items()), job.fault, files])

    def _files(self, job: Job) -> list[str]:
        return [name for ending in self._endings if (self._folder / (name := job.stem + ending)).is_file()]

    def _is_users(self, name: str) -> bool:
        return not self._force and self._journal.is_users(name)

    def _keep(self, job: Job, outcome: Outcome) -> None:
        row = outcome.row
        if self._surroundings and outcome.read:
            self._surroundings.note(outcome.read)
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
            if not os.path.lexists(path := self._folder / name):
                continue
            if caseless(name) not in self._sources and not self._journal.is_users(name):
                with suppress(OSError):
                    patiently(path.unlink)
                    self._removed += path.suffix not in self._endings
            if os.path.lexists(path):
                self.outdated.add(name)

    def _count_statuses(self) -> None:
        for job, row in zip(self._plan, self._journal.planned_rows(self._method), strict=True):
            self.counts[row["status"] if row else "pending"] += 1
            if row and row["status"] in ("refused", "error") and len(self.troubles) < 10:
                self.troubles.append(f"{job.id}: {row['status']}. {row['message']}")

    def _summarise(self, names: Sequence[str]) -> None:
        columns = Columns(self._plan, self._journal.units)

        def rows() -> Rows:
            for job, worked in zip(self._plan, self._journal.planned_rows(self._method), strict=True):
                row = worked or {"inputs": job.keys, "status": "pending", "values": {}}
                yield summaries.Listed(columns.cells(job, row), self._files(job))

        write_summaries(self._journal, names, columns, rows, self._say)


def _digest(parts: object) -> str:
    return hashlib.sha256(_ENCODER.encode(parts).encode()).hexdigest()[:24]


def names_in(folder: Path, paths: Iterable[Path]) -> set[str]:
    """Gives the names, without case, of the paths that are in the folder or link to a file there."""
    names = set()
    for path in set(paths):
        with suppress(OSError, ValueError):
            places = path, Path(os.path.realpath(path))
            names |= {caseless(place.name) for place in places if place.parent.samefile(folder)}
    return names
