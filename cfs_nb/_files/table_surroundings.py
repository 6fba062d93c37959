"""Rows that are not cases: titles, settings, rows of units and further headings.

Each is used, refused or named in a warning. None is passed over in silence.
"""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress

from cfs_nb._errors import InputError, quoted
from cfs_nb._files.sheets.cells import Cell, Row, Sheet, column_name, listed
from cfs_nb._files.table_headings import NO_UNIT, Field, Names
from cfs_nb._measure import read_unit

_BRACKETED = re.compile(r"[(\[]\s*([^\d\s\[(+-][^\[\]]*?|[-–—]?)\s*[)\]]")
_SETTING = re.compile(r"([^=:]+?)\s*[=:]\s*(.*)", re.DOTALL)
_LONGEST = 200  # characters, of a unit or a setting
_LONGEST_UNIT = 8  # characters, of one with no brackets
_ONE_TABLE = "keep one row of headings, with every case below it"
_ALSO_A_TITLE = "loads"  # a key, but also a usual word over a group of columns


class Surroundings:
    def __init__(self, sheet: Sheet, names: Names, heading: int) -> None:
        self._sheet, self._names, self._heading = sheet, names, heading
        self._headings = sheet.rows[heading]
        self._fields = {place: self._fields_of(cell) for place, cell in self._headings.items()}
        self._numeric = [place for place, fields in self._fields.items() if any(x.is_number for x in fields)]
        self._above = sorted(number for number in sheet.rows if number < heading)
        self.body = sorted(number for number in sheet.rows if number > heading)
        self.units: dict[int, str] = {}

    def sort_out(self) -> None:
        """Leaves the numbers of the cases' rows in `body`, and what a row of units gives in `units`."""
        rows, units_row = self._sheet.rows, None
        if self.body and (self._has_units(rows[self.body[0]]) or self._is_only_words() or self._is_ruled()):
            self._take_units(units_row := self.body.pop(0))
        if self._above and self._is_like_units(rows[self._above[-1]]):
            self._take_units(units_row := self._above.pop())
        self._account_for_rows_above()
        repeated = [_texts(rows[number]) for number in (self._heading, units_row) if number]
        self.body = [number for number in self.body if _texts(rows[number]) not in repeated]
        for number in (*self._above, *self.body):
            self._refuse_further_headings(number)

    def _fields_of(self, heading: Cell) -> list[Field]:
        return [self._names.field(name) for name in self._names.meant_by(heading.text) or [heading.text]]

    def _has_units(self, row: Row, is_above: bool = False) -> bool:
        """A title in brackets may stand above the headings, so there the unit must be a known one."""
        cells = ((place, row[place].text) for place in self._numeric if place in row)
        return any(self._is_unit(place, text, is_above) for place, text in cells if len(text) < _LONGEST)

    def _is_unit(self, place: int, text: str, must_be_known: bool) -> bool:
        if (unit := _bare(text)) in NO_UNIT or re.match(r"[-+−.,\d]", unit):
            return False
        with suppress(ValueError):
            read_unit(unit)
            return True
        is_bracketed = unit != text and not must_be_known
        return is_bracketed or any(field.takes_unit(unit) for field in self._fields[place])

    def _is_like_units(self, row: Row) -> bool:
        """A unit that is not known is told from a title by its brackets, or by being short and small."""
        texts = [cell.text for cell in row.values()]
        are_short = all(_bare(x) != x or (len(x) <= _LONGEST_UNIT and x[0].islower()) for x in texts)
        is_over_numbers = row.keys() <= set(self._numeric) and not any(map(self._is_heading, row.values()))
        return (are_short and is_over_numbers) or self._has_units(row, is_above=True)

    def _is_only_words(self) -> bool:
        """Says whether the first row lacks the next one's label, and has words where that has numbers."""
        if len(self.body) < 2:
            return False
        first, second = (self._sheet.rows[number] for number in self.body[:2])
        labels = [place for place, fields in self._fields.items() if fields[0].is_label and place in second]
        words = [first[place].text for place in self._numeric if place in first]
        is_worded = bool(words) and all(word[0].isalpha() and not re.search(r"\d\d", word) for word in words)
        return is_worded and bool(labels) and not any(place in first for place in labels)

    def _is_ruled(self) -> bool:
        """Says whether the first row has only dashes, which stand for no unit."""
        return all(_bare(cell.text) in NO_UNIT for cell in self._sheet.rows[self.body[0]].values())

    def _take_units(self, number: int) -> None:
        others = {}
        for place, cell in self._sheet.rows[number].items():
            unit = _bare(cell.text)
            if unit in NO_UNIT:
                continue
            if place not in self._fields or self._fields[place][0].is_label:
                others[place] = cell
            elif self.units.setdefault(place, unit) != unit or re.match(r"[-+.,\d]", unit):
                cure = "give only units in that row, or put each in brackets after its heading"
                raise self._refusal(number, f"is a row of units, but has {quoted(cell.text)}; {cure}")
        self._pass_over({number: others}, "in the row of units")

    def _account_for_rows_above(self) -> None:
        rows = self._sheet.rows
        for number in self._above:
            if len(rows[number]) > 1 and all(self._is_heading(cell) for cell in rows[number].values()):
                message = f"is a second row of headings, after those in row {number}; {_ONE_TABLE}"
                raise self._refusal(self._heading, message)
            for name, value in self._settings(number):
                message = (
                    f"has {name} and {quoted(value)} above the headings in row {self._heading}, where they "
                    f"would not be used; give {name} a column, or delete them"
                )
                raise self._refusal(number, message)
        self._pass_over({number: rows[number] for number in self._above}, "above the headings")

    def _settings(self, number: int) -> Iterator[tuple[str, str]]:
        """Gives each name in that row that has a value with it, beside it or below it."""
        row = self._sheet.rows[number]
        below = self._sheet.rows[number + 1] if number + 1 in self._above else {}
        places = sorted(row)
        for i, place in enumerate(places):
            text = row[place].text[:_LONGEST]
            heading, within = match.groups() if (match := _SETTING.fullmatch(text)) else (text, "")
            beside = [row[each].text for each in places[i + 1 :] if row[each].text not in (text, "=", ":")]
            values = [within] if within else [*beside[:1], below.get(place, Cell()).text]
            for name in self._names.meant_by(heading):
                field = self._names.field(name)
                for value in () if field.is_label else filter(None, values):
                    is_number = name != _ALSO_A_TITLE and re.match(r"[-+−]?[.,]?\d", value)
                    if is_number or field.takes_value(value):
                        yield name, value

    def _refuse_further_headings(self, number: int) -> None:
        row = self._sheet.rows[number]
        if self._has_units(row, is_above=True):
            cure = "give each column one unit, in brackets after its heading or in the row next to it"
            raise self._refusal(number, f"has a unit but no number; {cure}")
        if number < self._heading or not (named := {i for i, x in row.items() if self._is_heading(x)}):
            return
        # An id or a shape such as C may be a name too, but a number never is.
        telling = named & set(self._numeric) | {
            place for place in named if row[place].text == self._headings.get(place, Cell()).text
        }
        if telling and len(named) >= min(len(row), 2):
            message = f"is a second row of headings, after those in row {self._heading}; {_ONE_TABLE}"
            raise self._refusal(number, message)

    def _is_heading(self, cell: Cell) -> bool:
        return not cell.digits and self._names.meant_by(cell.text) not in ([], [_ALSO_A_TITLE])

    def _pass_over(self, rows: Mapping[int, Row], where: str) -> None:
        places: dict[str, str] = {}
        for number, row in rows.items():
            for place in sorted(row):
                places.setdefault(row[place].text, f"{column_name(place)}{number}")
        if cells := [f"{quoted(text)} in {place}" for text, place in places.items()]:
            self._sheet.doubts.append(f"Not used, {where} of {self._sheet.path.name}: {listed(cells)}.")

    def _refusal(self, number: int, message: str) -> InputError:
        return InputError({f"{self._sheet.path}, row {number}": message})


def _bare(text: str) -> str:
    return match[1] if len(text) < _LONGEST and (match := _BRACKETED.fullmatch(text)) else text


def _texts(row: Row) -> dict[int, str]:
    return {place: cell.text for place, cell in row.items()}
