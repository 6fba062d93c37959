"""What a batch's folder holds: each finished row, and which files there are the batch's own."""

import hashlib
import json
import math
import os
import sqlite3
import struct
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from itertools import repeat
from pathlib import Path
from typing import NamedTuple, Self

from cfs_nb._batch.outcome import Row
from cfs_nb._errors import InputError
from cfs_nb._files.write import IF_FULL, IF_READ_ONLY

JOURNAL_NAME, JOURNAL_FORMAT = "batch.sqlite", 3
_APPLICATION = 0x63667362  # marks the database as ours
_TABLES = f"""
PRAGMA application_id = {_APPLICATION}; PRAGMA user_version = {JOURNAL_FORMAT};
CREATE TABLE plan (stem TEXT, id TEXT, inputs TEXT);
CREATE TABLE rows (stem TEXT PRIMARY KEY, inputs TEXT, method TEXT, status TEXT, row TEXT, numbers BLOB);
CREATE TABLE files (name TEXT, digest TEXT, PRIMARY KEY (name, digest));
CREATE TABLE facts (name TEXT PRIMARY KEY, value TEXT);
"""
_DAMAGED = "give --out another folder, or delete this file and give --force"
_CURES = {
    sqlite3.SQLITE_BUSY: "let the other batch there finish, or choose another folder",
    sqlite3.SQLITE_FULL: IF_FULL,
    sqlite3.SQLITE_READONLY: IF_READ_ONLY,
    sqlite3.SQLITE_CANTOPEN: IF_READ_ONLY,
    sqlite3.SQLITE_PERM: IF_READ_ONLY,
    sqlite3.SQLITE_IOERR: "see that the disk has space and is still connected, and run this again",
}


class Entry(NamedTuple):
    inputs: str  # a digest of all that decides its result
    method: str  # and one of how it was run
    status: str


class Journal:
    """Use it in a `with`, which turns a fault of the disk or the database into a message."""

    def __init__(self, folder: Path, is_read_only: bool = False) -> None:
        """It stays locked until it is closed, so that two batches cannot share a folder."""
        self.folder, self._is_read_only = folder, is_read_only
        try:
            self._db = sqlite3.connect(folder / JOURNAL_NAME, timeout=1)
            try:
                self._open()
            except BaseException:
                self._db.close()
                raise
        except (sqlite3.Error, json.JSONDecodeError) as error:
            raise self._refusal(error) from None

    def _open(self) -> None:
        if not self._is_read_only:
            self._db.executescript("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT;")
            if not self._db.execute("SELECT 1 FROM sqlite_master").fetchone():
                self._db.executescript(f"BEGIN; {_TABLES} COMMIT;")
        marks = [self._db.execute(f"PRAGMA {x}").fetchone()[0] for x in ("application_id", "user_version")]
        if marks != [_APPLICATION, JOURNAL_FORMAT]:
            cure = "is not from this version of cfs-nb; choose another folder"
            raise InputError({str(self.folder / JOURNAL_NAME): cure})
        self.facts = {name: json.loads(value) for name, value in self._db.execute("SELECT * FROM facts")}
        self.units: dict[str, str] = self.facts.setdefault("units", {})

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        try:
            if isinstance(error, sqlite3.Error):
                raise error  # what was committed before it is whole, and the rest is dropped
            if not self._is_read_only:
                self.commit()
        except sqlite3.Error as fault:
            raise self._refusal(fault) from None
        finally:
            with suppress(sqlite3.Error):
                self._db.close()

    def _refusal(self, error: Exception) -> InputError:
        cure = _CURES.get(getattr(error, "sqlite_errorcode", 0) & 0xFF, _DAMAGED)  # the rest is detail
        return InputError({str(self.folder / JOURNAL_NAME): f"cannot be used ({error}); {cure}"})

    def entry(self, stem: str) -> Entry | None:
        found = self._db.execute("SELECT inputs, method, status FROM rows WHERE stem = ?", (stem,)).fetchone()
        return Entry(*found) if found else None

    def row(self, stem: str) -> Row:
        found = self._db.execute("SELECT row, numbers FROM rows WHERE stem = ?", (stem,))
        return self._unpacked(*found.fetchone())

    def planned_rows(self, method: str) -> Iterator[Row | None]:
        """For each case of this run, its row if that was worked from the same inputs by this method."""
        asked = """SELECT row, numbers FROM plan LEFT JOIN rows
            ON rows.stem = plan.stem AND rows.inputs = plan.inputs AND method = ? ORDER BY plan.rowid"""
        with closing(self._db.execute(asked, (method,))) as found:
            for text, numbers in found:
                yield self._unpacked(text, numbers) if text else None

    def outdate(self, stem: str | None = None) -> None:
        """This row, or else every row, no longer counts as done."""
        if stem is None:
            self._db.execute("UPDATE rows SET inputs = ''")
        else:
            self._db.execute("UPDATE rows SET inputs = '' WHERE stem = ?", (stem,))

    def set_plan(self, cases: Iterable[tuple[str, str, str]]) -> None:
        """The stem, id and inputs of each case of this run. Other rows are kept in case they come back."""
        self._db.execute("DELETE FROM plan")
        self._db.executemany("INSERT INTO plan VALUES (?, ?, ?)", cases)
        self.commit()

    def planned(self, id: str) -> list[tuple[str, str]]:
        """The stem and inputs of each case of the latest run that has this id."""
        by_id = self._db.execute("SELECT stem, inputs FROM plan WHERE id = ?", (id,)).fetchall()
        return by_id or self._db.execute("SELECT stem, inputs FROM plan WHERE stem = ?", (id,)).fetchall()

    def add(self, stem: str, entry: Entry, row: Row) -> None:
        """Its values are kept as doubles, in the order of `units`, with NaN for one that it lacks."""
        self.units.update(row.pop("units"))
        values = map(row.pop("values").get, self.units, repeat(math.nan))
        numbers = struct.pack(f"<{len(self.units)}d", *values)
        self._db.execute(
            "REPLACE INTO rows VALUES (?, ?, ?, ?, ?, ?)", (stem, *entry, json.dumps(row), numbers)
        )

    def claim(self, name: str, digest: str) -> None:
        """Before the file is written, so that a crash cannot leave one that looks like the user's."""
        self._db.execute("REPLACE INTO files VALUES (?, ?)", (name, digest))
        self.commit()

    def disown(self, name: str) -> None:
        self._db.execute("DELETE FROM files WHERE name = ?", (name,))

    def written(self) -> list[str]:
        """The name of each file that a batch has written here."""
        return [name for (name,) in self._db.execute("SELECT DISTINCT name FROM files")]

    def has_written(self, name: str, digest: str | None = None) -> bool:
        asked = "SELECT 1 FROM files WHERE name = ?1 AND (digest = ?2 OR ?2 IS NULL)"
        return bool(self._db.execute(asked, (name, digest)).fetchone())

    def is_users(self, name: str) -> bool:
        if not os.path.lexists(path := self.folder / name):
            return False
        return not (path.is_file() and self.has_written(name, file_digest(path)))

    def commit(self) -> None:
        self._db.execute("DELETE FROM facts")
        self._db.executemany(
            "REPLACE INTO facts VALUES (?, ?)", [(k, json.dumps(v)) for k, v in self.facts.items()]
        )
        self._db.commit()

    def _unpacked(self, text: str, numbers: bytes) -> Row:
        row: Row = json.loads(text)
        values = zip(self.units, struct.unpack(f"<{len(numbers) // 8}d", numbers), strict=False)
        row["values"] = {name: value for name, value in values if value == value}  # not NaN
        return row


def file_digest(path: Path) -> str:
    """Empty for a file that cannot be read."""
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except (OSError, ValueError):
        return ""
