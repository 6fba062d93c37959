"""The cells of one sheet that are not empty, whatever kind of file they came from."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from cfs_nb._errors import InputError, quoted

MOST_ROWS, MOST_COLUMNS = 10_000, 200  # that are not empty
MOST_ABOVE = 100  # rows over the headings

# LibreOffice keeps a stored result through opening and saving, however wrong it is.
RECALCULATE = "open the workbook, press F9 in Excel or Ctrl+Shift+F9 in LibreOffice, and save it"

# A spreadsheet's errors, as each language writes them: #REF!, #BEZUG!, #¿NOMBRE?, #N/A, Err:502, ####.
_ERROR = re.compile(
    r"#[¡¿]?[^\W\d_]{3}[\w/.]*[!?]|#(N/[ABD]|NV|N\.D\.|I/T|Н/Д|SAKNAS|BEZUG|DIV/0)|#{3,}|(Err|Fehler):\d{3}"
)


class Cell(NamedTuple):
    text: str = ""  # as it is shown, but with every digit
    digits: str = ""  # of a cell that the file stores as a number
    unit: str = ""  # that its format shows after the number
    formula: str = ""  # in English, where the file keeps it
    objection: str = ""  # why its text cannot be taken for its value

    @property
    def fault(self) -> str:
        """Says why the cell has no value to work with, or is empty if it has one."""
        if self.objection:
            return f"{quoted(self.text)} {self.objection}"
        if _ERROR.fullmatch(self.text) and (not self.text.startswith("#") or self.text == self.text.upper()):
            return f"{quoted(self.text)} is a spreadsheet's error; mend the cell that it came from"
        return ""


def uncalculated(formula: str) -> Cell:
    return Cell(formula, formula=formula, objection=f"is a formula that was never calculated; {RECALCULATE}")


Row = dict[int, Cell]  # by column, counted from 1


class Merge(NamedTuple):
    left: int
    top: int
    right: int
    bottom: int


@dataclass
class Sheet:
    path: Path
    rows: dict[int, Row] = field(default_factory=dict)  # by number, counted from 1
    columns: set[int] = field(default_factory=set)
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    doubts: list[str] = field(default_factory=list)

    def put(self, row: int, column: int, cell: Cell) -> None:
        if not cell.text:
            return
        self.rows.setdefault(row, {})[column] = cell
        self.columns.add(column)
        if len(self.rows) > MOST_ROWS + MOST_ABOVE or len(self.columns) > MOST_COLUMNS:
            raise too_large(self.path)

    def pass_over(self, read: str, others: list[str]) -> None:
        """Names the other sheets of the workbook that have anything in them."""
        if others:
            self.doubts.append(
                f"Only the sheet {quoted(read)} of {self.path.name} was read, and not "
                f"{listed([quoted(name) for name in others])}."
            )


def too_large(path: Path) -> InputError:
    return InputError({str(path): f"has over {MOST_ROWS} rows or {MOST_COLUMNS} columns; give fewer"})


def column_name(column: int) -> str:
    letters = ""
    while column:
        column, rest = divmod(column - 1, 26)
        letters = chr(ord("A") + rest) + letters
    return letters


def listed(words: list[str], most: int = 8) -> str:
    """Joins them for a message, and counts those that would make it too long."""
    if len(words) > most:
        words = [*words[:most], f"{len(words) - most} more"]
    return words[0] if len(words) == 1 else f"{', '.join(words[:-1])} and {words[-1]}"
