"""The row of a sheet that holds a table's headings, and the name and unit of each column."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from cfs_nb._errors import InputError, quoted
from cfs_nb._files.sheets.cells import MOST_ABOVE, Row, Sheet, column_name

NO_UNIT = ("", "-", "–", "—")
_LONGEST_HEADING = 200
_HEADING = re.compile(r"([^(\[]+)[(\[](.*)[)\]]", re.DOTALL)


@dataclass(frozen=True)
class Field:
    """What a table's reader needs to know of a name that may head a column."""

    is_label: bool = False  # it names the row, or its sheet, and changes no result
    is_number: bool = False
    takes_unit: Callable[[str], bool] = lambda unit: False
    takes_value: Callable[[str], bool] = lambda text: False


REMARK = Field(is_label=True)


class Column(NamedTuple):
    name: str
    unit: str  # from the brackets after the name, or from a row of units


class Names:
    """The names that may head a column. One that differs only in case or spacing is taken for it."""

    def __init__(self, fields: Mapping[str, Field]) -> None:
        self.fields, self._by_spelling = fields, dict[str, list[str]]()
        for name in fields:
            self._by_spelling.setdefault(_folded(name), []).append(name)

    def meant_by(self, heading: str) -> list[str]:
        return self._by_spelling.get(_folded(split(heading).name), [])

    def field(self, name: str) -> Field:
        return REMARK if name.startswith("#") else self.fields.get(name, Field())

    def best_row(self, sheet: Sheet, needed: str | None) -> tuple[tuple[int, ...], int] | None:
        """Gives the score and number of the row that has the most names, with `needed` among them."""
        scores = []
        for number in sorted(sheet.rows)[:MOST_ABOVE]:
            row = sheet.rows[number]
            found = {names[0] for cell in row.values() if (names := self.meant_by(cell.text))}
            if found and (not needed or needed in found):
                # A title may be a name too. Of rows with one name, the widest wins, then the last.
                scores.append(((len(found), len(row), number if len(found) == 1 else -number), number))
        return max(scores, default=None)

    def columns(self, row: Row, units: Mapping[int, str], path: Path) -> dict[int, Column]:
        """Gives each column by its place. `units` are those of a row of units."""
        for place, cell in row.items():
            if cell.fault:
                raise InputError({f"{path}, the heading of column {column_name(place)}": cell.fault})
        typed = {
            place: _with_unit(split(row[place].text), units.get(place, ""), path) for place in sorted(row)
        }
        as_typed = {name for name, _ in typed.values()}
        # Where a spreadsheet has put capitals on other headings, Q_k may have been typed as q_k.
        is_capitalised = any(
            name[0].isupper() and all(each[0].islower() for each in self.meant_by(name) or ["X"])
            for name in as_typed
            if name.lower() != "id"
        )
        columns: dict[int, Column] = {}
        for place, (name, unit) in typed.items():
            names = self.meant_by(name) or [name]
            if names[1:] and unit:
                names = [each for each in names if self.fields[each].takes_unit(unit)] or names
            if name in names and not (is_capitalised and name[0].isupper() and not set(names) <= as_typed):
                names = [name]
            if names[1:]:
                cure = "give its unit in brackets, or write every heading just as its key"
                raise InputError({f"{path}, column {name}": f"could mean {' or '.join(names)}; {cure}"})
            if names[0] in (other.name for other in columns.values()):
                raise InputError({str(path): f"has two columns headed {quoted(names[0])}; keep one"})
            columns[place] = Column(names[0], unit)
        return columns


def split(heading: str) -> Column:
    """Parts a heading from the unit in brackets after it. A remark's heading stays whole."""
    is_whole = heading.startswith("#") or len(heading) > _LONGEST_HEADING
    match = None if is_whole else _HEADING.fullmatch(heading)
    if not match:
        return Column(heading, "")
    return Column(match[1].strip(), "" if match[2].strip() in NO_UNIT else match[2].strip())


def _with_unit(column: Column, unit: str, path: Path) -> Column:
    if not unit or column.name.startswith("#"):
        return column
    if column.unit not in ("", unit):
        message = f"has the units {quoted(column.unit)} and {quoted(unit)}; keep one"
        raise InputError({f"{path}, column {column.name}": message})
    return column._replace(unit=unit)


def _folded(heading: str) -> str:
    return re.sub(r"[\s_-]+", "_", heading[:_LONGEST_HEADING].casefold())
