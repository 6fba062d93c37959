"""Whether the rows of a user's own notebook may be kept.

Its code may depend on anything. So they are kept only to finish a run that was stopped, and only while the
files beside the notebook are as they were when that run began.
"""

import os
import re
import secrets
from collections.abc import Collection, Mapping
from itertools import islice
from pathlib import Path
from typing import Any

from cfs_nb._batch.journal import file_digest
from cfs_nb._batch.snapshot import present_digest

FACT = "reads"  # its name among the facts of the journal
_MOST_ENTRIES = 5_000
_MOST_HASHED = 100_000_000  # bytes in all; the files after that go by their size and time
# What editors, file managers and our own writing leave about.
_LITTER = re.compile(
    r"~\$.*|\.~.*|\..*\.sw.|\.cfs-nb-.*\.tmp|\.DS_Store|Thumbs\.db|desktop\.ini|batch\.sqlite.*"
)
_NOT_THE_USERS = ("pyvenv.cfg", "conda-meta")  # each marks a folder that is passed over
_CLUSTER = "the files on a cluster cannot be seen"
_TOO_MANY = f"the notebook has over {_MOST_ENTRIES:,} files beside it, which is too many to compare"


class Surroundings:
    def __init__(
        self, facts: dict[str, Any], notebook: Path, outputs: Collection[Path], is_remote: bool
    ) -> None:
        """`outputs` are the files that the batch itself writes."""
        self._notebook, self._outputs, self._is_remote = notebook, outputs, is_remote
        beside = None if is_remote else self._listing()
        # Why a later run could not keep the rows of this one.
        self.doubt = _CLUSTER if is_remote else _TOO_MANY if beside is None else ""
        fresh = {"mark": secrets.token_hex(), "notebook": str(notebook), "beside": beside, "read": {}}
        earlier = facts.get(FACT)
        self.why_again = (self.doubt or _change(earlier, fresh)) if earlier else ""
        facts[FACT] = earlier if earlier and not self.why_again else fresh
        self._log: dict[str, Any] = facts[FACT]

    @property
    def mark(self) -> str:
        """It changes when earlier rows no longer hold."""
        return str(self._log["mark"])

    def note(self, digests: Mapping[str, str]) -> None:
        """Of the files that cfs-nb read for a row at the word of the notebook's code, such as an annex."""
        if not self._is_remote:
            for name, digest in digests.items():
                if self._log["read"].setdefault(name, digest) != digest:
                    self._log["read"][name] = "more than one"

    def edited(self) -> list[str]:
        """The files that were noted, and are no longer as they were read."""
        return _edited(self._log)

    def finish(self) -> list[str]:
        """Gives the files beside the notebook that changed in the run. It may have written them itself."""
        before, self._log["beside"] = self._log["beside"], None
        now = (self._listing() or before) if before else {}
        return [name for name, state in (before or {}).items() if now.get(name) != state]

    def _listing(self) -> dict[str, str] | None:
        """The state of each file in the notebook's folder and those below it; None if there are too many."""
        states, folders = {}, [self._notebook.parent]
        entries_left, bytes_left = _MOST_ENTRIES, _MOST_HASHED
        for folder in folders:  # the list grows, so the nearest files are the first to be hashed
            paths = self._entries(folder, entries_left + 1)
            if (entries_left := entries_left - len(paths)) < 0:
                return None
            for path in paths:
                if os.path.isdir(path):  # noqa: PTH112 - Path raises if it may not look
                    if _is_users_folder(path):
                        folders.append(path)
                elif os.path.isfile(path):  # noqa: PTH113
                    states[str(path)], hashed = _state(path, bytes_left)
                    bytes_left -= hashed
        return states

    def _entries(self, folder: Path, most: int) -> list[Path]:
        try:
            with os.scandir(folder) as entries:
                paths = (Path(entry) for entry in entries if not _LITTER.fullmatch(entry.name))
                return sorted(
                    islice((x for x in paths if x != self._notebook and x not in self._outputs), most)
                )
        except OSError:
            return []


def _is_users_folder(path: Path) -> bool:
    is_hidden = path.name.startswith(".") or path.name == "__pycache__"
    return not (is_hidden or any(os.path.lexists(path / name) for name in _NOT_THE_USERS))


def _state(path: Path, most_hashed: int) -> tuple[str, int]:
    """With the number of bytes that were hashed for it."""
    try:
        found = path.stat()
    except OSError:
        return "", 0
    if found.st_size > most_hashed:
        return f"{found.st_size} {found.st_mtime_ns}", 0
    return file_digest(path), found.st_size


def _change(earlier: Mapping[str, Any], now: Mapping[str, Any]) -> str:
    if (before := earlier.get("beside")) is None:
        return "the rows of your own notebook are kept only to finish a run that was stopped"
    if earlier["notebook"] != now["notebook"]:
        return "the notebook has moved"
    changed = sorted({name for name, _ in before.items() ^ now["beside"].items()}) or _edited(earlier)
    return f"{changed[0]} has changed" if changed else ""


def _edited(log: Mapping[str, Any]) -> list[str]:
    return [name for name, digest in log["read"].items() if present_digest(name) != digest]
