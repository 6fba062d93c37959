"""What a batch's folder holds: each finished row, and which files there are the batch's own."""

import hashlib
import json
import math
import os
import sqlite3
import struct
from collections.abc import Iterable, Iterator
from contextlib import closing
from itertools import repeat
from pathlib import Path
from typing import NamedTuple

from cfs_nb._batch.work import Row
from cfs_nb._errors import InputError

JOURNAL_NAME, JOURNAL_FORMAT = "batch.sqlite", 3
_APPLICATION = 0x63667362  # marks the database as ours
_TABLES = f"""
PRAGMA application_id = {_APPLICATION}; PRAGMA user_version = {JOURNAL_FORMAT};
CREATE TABLE plan (stem TEXT, id TEXT, inputs TEXT);
CREATE TABLE rows (stem TEXT PRIMARY KEY, inputs TEXT, method TEXT, status TEXT, row TEXT, numbers BLOB);
CREATE TABLE files (name TEXT, digest TEXT, PRIMARY KEY (name, digest));
CREATE TABLE facts (name TEXT PRIMARY KEY, value TEXT);
"""


class Entry(NamedTuple):
    inputs: str  # a digest of all that decides its result
    method: str  # and one of how it was run
    status: str


class Journal:
    def __init__(self, folder: Path) -> None:
        """It stays locked until it is closed, so that two batches cannot share a folder."""
        self._folder, path = folder, folder / JOURNAL_NAME
        try:
            self._db = sqlite3.connect(path, timeout=1)
            self._db.executescript("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT;")
            if not self._db.execute("SELECT 1 FROM sqlite_master").fetchone():
                self._db.executescript(f"BEGIN; {_TABLES} COMMIT;")
            marks = [
                self._db.execute(f"PRAGMA {x}").fetchone()[0] for x in ("application_id", "user_version")
            ]
        except sqlite3.Error as error:
            raise InputError(
                {
                    str(
                        path
                    ): f"cannot be used ({error}); let any other batch there finish, or choose another folder"
                }
            ) from None
        if marks != [_APPLICATION, JOURNAL_FORMAT]:
            self._db.close()
            raise InputError({str(path): "is not from this version of cfs-nb; choose another folder"})
        self.facts = {name: json.loads(value) for name, value in self._db.execute("SELECT * FROM facts")}
        self.units: dict[str, str] = self.facts.setdefault("units", {})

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

    def outdate(self) -> None:
        """No row that is here counts as done any more."""
        self._db.execute("UPDATE rows SET inputs = ''")

    def set_plan(self, cases: Iterable[tuple[str, str, str]]) -> None:
        """The stem, id and inputs of each case of this run. Other rows are kept in case they come back."""
        self._db.execute("DELETE FROM plan")
        self._db.executemany("INSERT INTO plan VALUES (?, ?, ?)", cases)
        self.commit()

    def planned(self, id: str) -> list[tuple[str, str]]:
        """The stem and inputs of each case of the latest run that has this id."""
        return self._db.execute("SELECT stem, inputs FROM plan WHERE id = ?1 OR stem = ?1", (id,)).fetchall()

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

    def is_users(self, name: str) -> bool:
        if not os.path.lexists(path := self._folder / name):
            return False
        asked = "SELECT 1 FROM files WHERE name = ? AND digest = ?"
        return not (path.is_file() and self._db.execute(asked, (name, file_digest(path))).fetchone())

    def commit(self) -> None:
        self._db.executemany(
            "REPLACE INTO facts VALUES (?, ?)", [(k, json.dumps(v)) for k, v in self.facts.items()]
        )
        self._db.commit()

    def close(self) -> None:
        self.commit()
        self._db.close()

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
