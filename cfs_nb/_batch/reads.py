"""What a user's notebook has read. Its rows hold for as long as that stays as it was."""

import hashlib
import os
import secrets
import stat
from pathlib import Path
from typing import Any, NamedTuple

_LARGEST = 50_000_000  # bytes; a larger file goes by its size and time
_MOST_NOTED = 20_000
# The ways to depend on something. Each starts a key, as in "read C:\loads.csv".
READ, LOOK, LIST, PACKAGES, VARIABLE = "read", "look", "list", "packages", "variable"
_WORDS = {LIST: "the list of files in {}", PACKAGES: "what is installed in {}", VARIABLE: "the variable {}"}


class Reads(NamedTuple):
    states: dict[str, str]  # by key
    written: list[str]  # paths
    doubt: str = ""  # what it did that cannot be followed


def state_of(key: str) -> str:
    use, name = key.split(" ", 1)
    try:
        if use == VARIABLE:
            return _digest(os.environ.get(name))
        if use == LIST:
            return _digest(sorted(x.name for x in Path(name).iterdir() if x.name != "__pycache__"))
        if use == PACKAGES:
            return _digest(sorted((x.name, x.stat().st_mtime_ns) for x in Path(name).glob("*-info")))
        if not stat.S_ISREG((found := Path(name).stat()).st_mode):
            return "not a file"
        if use == LOOK or found.st_size > _LARGEST:
            return f"{found.st_size} {found.st_mtime_ns}"
        return hashlib.sha256(Path(name).read_bytes()).hexdigest()
    except (OSError, ValueError):
        return ""


class ReadLog:
    """One for the whole batch, as a library may keep for a later case what it read for an earlier one."""

    def __init__(self, facts: dict[str, Any], folder: Path | None, afresh: bool) -> None:
        """It is kept among the `facts` of the journal. `folder` is the notebook's."""
        earlier = facts.get("reads")
        self.why_again = "" if afresh or not earlier else _change(earlier, str(folder))
        if afresh or not earlier or self.why_again:
            facts["reads"] = {"mark": secrets.token_hex(), "folder": str(folder), "states": {}, "doubt": ""}
        self._log = facts["reads"]
        self._changed: set[str] = set()
        self._written: set[str] = set()
        self._is_blind = False

    @property
    def mark(self) -> str:
        """It changes when earlier rows no longer hold."""
        return str(self._log["mark"])

    @property
    def doubt(self) -> str:
        return str(self._log["doubt"])

    def add(self, reads: Reads) -> None:
        states = self._log["states"]
        self._written.update(reads.written)
        if len(states) > _MOST_NOTED:
            reads = Reads({}, [], f"the notebook read over {_MOST_NOTED:,} files")
        if reads.doubt:
            self._is_blind, self._log["doubt"] = True, reads.doubt
        for key, state in reads.states.items():
            if states.setdefault(key, state) != state:
                self._note_change(key)

    def finish(self) -> tuple[str, bool]:
        """What changed while the batch ran, and whether that is an edit to a file that the notebook read."""
        for key, state in self._log["states"].items():
            if not key.startswith(VARIABLE) and state_of(key) != state:
                self._note_change(key)
        changed = sorted(key for key in self._changed if key.split(" ", 1)[1] not in self._written)
        # A program that the notebook ran may have made the change.
        edits = [key for key in changed if key.startswith(READ) and not self._is_blind]
        return (_in_words((edits or changed)[0]) if changed else ""), bool(edits)

    def _note_change(self, key: str) -> None:
        self._changed.add(key)
        self._log["doubt"] = self.doubt or f"{_in_words(key)} changed while the batch ran"


def _change(log: dict[str, Any], folder: str) -> str:
    if log["folder"] != folder:
        return "the notebook has moved"
    changed = (key for key, state in log["states"].items() if state_of(key) != state)
    return str(log["doubt"] or next((f"{_in_words(key)} has changed" for key in changed), ""))


def _in_words(key: str) -> str:
    use, name = key.split(" ", 1)
    return _WORDS.get(use, "{}").format(name)


def _digest(thing: object) -> str:
    return hashlib.sha256(ascii(thing).encode()).hexdigest()
