"""The summaries in a batch's folder. None outlives its results, and none that was changed is lost."""

import hashlib
import os
import zipfile
from collections.abc import Callable, Collection, Generator, Sequence
from contextlib import closing, suppress
from itertools import count
from pathlib import Path

from cfs_nb._batch import summaries
from cfs_nb._batch.columns import Columns
from cfs_nb._batch.journal import JOURNAL_NAME, Journal, file_digest
from cfs_nb._errors import InputError
from cfs_nb._files.write import drafted, patiently

WRITERS = {
    "summary.csv": summaries.write_csv,
    "summary.xlsx": summaries.write_xlsx,
    "index.html": summaries.write_index,
}
Say = Callable[[str], None]
Rows = Generator[summaries.Listed, None, None]


def withdraw_summaries(folder: Path, spared: Collection[str], say: Say) -> bool:
    """Removes the last run's summaries, before this run can fail. Returns whether there were any."""
    if not os.path.isfile(folder / JOURNAL_NAME):  # noqa: PTH113 - Path raises if it may not look
        return False
    try:
        journal = Journal(folder)
    except InputError:  # only the journal knows which files are ours to remove
        say(f"Warning: any summaries in {folder} are not from this run, and may not hold.")
        raise
    has_removed = False
    with journal:
        for name in WRITERS:
            if name in spared or not journal.has_written(name) or not (folder / name).is_file():
                continue
            try:
                _move_aside_if_changed(journal, name, say)
                patiently((folder / name).unlink, missing_ok=True)
                has_removed = True
            except OSError as error:
                say(
                    f"Warning: {folder / name} is from an earlier run, and cannot be removed "
                    f"({error.strerror}). Close it if another program has it open."
                )
    return has_removed


def write_summaries(
    journal: Journal, names: Sequence[str], columns: Columns, rows: Callable[[], Rows], say: Say
) -> None:
    """Calls `rows` afresh for each file. A file that cannot be written does not stop the others."""
    problems: dict[str, str] = {}
    for name in names:
        try:
            with drafted(journal.folder / name) as draft:
                with closing(rows()) as listed:
                    WRITERS[name](draft, columns, listed)
                _move_aside_if_changed(journal, name, say)
                journal.claim(name, file_digest(draft))
                if digest := _cells_digest(draft):
                    journal.claim(name, digest)
        except InputError as error:
            problems.update(error.problems)
    if problems:
        raise InputError(problems)


def _move_aside_if_changed(journal: Journal, name: str, say: Say) -> None:
    path = journal.folder / name
    if not (journal.has_written(name) and path.is_file() and journal.is_users(name)):
        return
    if journal.has_written(name, _cells_digest(path)):
        return
    names = (path.with_name(f"{path.stem} (outdated {number}){path.suffix}") for number in count(1))
    patiently(path.rename, aside := next(each for each in names if not os.path.lexists(each)))
    say(f"{path} was changed since the batch wrote it, so it is kept as {aside.name}.")


def _cells_digest(path: Path) -> str:
    """Digests a workbook without the labels that SharePoint and the like add. Other files have none."""
    with (
        suppress(OSError, ValueError, NotImplementedError, zipfile.BadZipFile),
        zipfile.ZipFile(path) as book,
    ):
        parts = [(part.filename, part.CRC, part.file_size) for part in book.infolist()]
        own = sorted(part for part in parts if part[0].startswith("xl/") and "_rels/" not in part[0])
        return hashlib.sha256(ascii(own).encode()).hexdigest()
    return ""
