"""Rows that sum up the rows above them, such as a mean or a total.

No list of words covers every language, so the formulae and the arithmetic are looked at too.
"""

import math
import re
import statistics
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from cfs_nb._errors import quoted
from cfs_nb._files.sheets.cells import Cell, column_name
from cfs_nb._files.table import Line, Table

# Without their accents, in English, German, the Romance, Nordic and Slavic languages, and some others.
_MEANS_AND_TOTALS = """
    mean average avg ave total totals subtotal sum mittel mittelwert durchschnitt summe gesamt
    zwischensumme moyenne moy somme media promedio suma soma somma totale gemiddelde gemiddeld totaal
    som medel medelvarde summa middel middelverdi gennemsnit gjennomsnitt keskiarvo yhteensa srednia
    razem prumer priemer celkem soucet atlag osszesen medie prosjek ukupno ortalama toplam среднее итого
    сумма всего середнє разом μεσος συνολο Σ ∑ 平均 平均值 平均値 合计 合計 总计 평균 합계
"""
_OTHER_STATISTICS = """min max minimum maximum median sd stdev std cov variance void stabw
    standardabweichung varianz ecart desviacion deviazione desvio odchylenie"""
_SUMMING = re.compile(r"\b(?:SUM|AVERAGEA?|SUBTOTAL|AGGREGATE)\(", re.IGNORECASE)
_OTHER_FUNCTIONS = re.compile(
    r"\b(?:MIN|MAX|MEDIAN|COUNTA?|STDEV|VAR|GEOMEAN|PERCENTILE)[\w.]*\(", re.IGNORECASE
)
_NUMBER = re.compile(r"[-+]?\d{1,20}(?:[.,](\d{1,20}))?(?=\s*[^\d\s+;]*\d?$)")
_MOST_COMPARED = 300  # rows, for the statistics that cannot be kept as running sums


class Total(NamedTuple):
    line: Line
    evidence: str
    is_sure: bool


def totals(table: Table, are_samples: bool) -> Iterator[Total]:
    """Where the rows are samples, such as tests, any statistic is out of place.

    Among cases, the greatest of the loads above is a case too, so only means and sums are looked for.
    """
    words = set(_plain(_MEANS_AND_TOTALS + (_OTHER_STATISTICS if are_samples else "")).split())
    named = [i for i, field in enumerate(table.fields) if field.is_label]
    numeric = [i for i, field in enumerate(table.fields) if field.is_number]
    if len(table.lines) > 1:  # a word in every row's name, as in Media 1, marks none of them
        words -= set.intersection(*({w for i in named for w in _words(x.cells[i].text)} for x in table.lines))
    every, block, last = _Above(), _Above(), 0
    for line in table.lines:
        labels = {i: line.cells[i].text for i in named}
        cells = {i: line.cells[i] for i in numeric if line.cells[i].text}
        statistic = every.statistic(cells, are_samples) or block.statistic(cells, are_samples)
        signs = _Signs(
            formula=next((x.formula for i, x in cells.items() if _sums(x, table.places[i], are_samples)), ""),
            word=_marking(list(labels.values()), words, bool(statistic)),
            statistic=statistic,
            is_coincidence=len(cells) < 2 and any(labels.values()),
            is_finer=every.is_finer(cells),
            is_unlike=every.is_unlike(labels, are_samples),
            has_gap=0 < last < line.number - 1,
            is_last=line is table.lines[-1],
        )
        last, is_sure = line.number, signs.is_sure(are_samples)
        is_doubtful = bool(cells) and signs.is_doubtful(are_samples)
        if is_sure or is_doubtful:
            yield Total(line, signs.evidence, is_sure)
        if signs.has_gap or is_sure:
            block = _Above()
        if cells and not (is_sure or (is_doubtful and statistic)):
            every.add(labels, cells)
            block.add(labels, cells)


class _Signs(NamedTuple):
    """What suggests that one row sums up those above it."""

    formula: str
    word: str
    statistic: str | None  # that its numbers equal
    is_coincidence: bool  # that may well be chance, as it has a name and only one number
    is_finer: bool  # it has more decimals than any row above
    is_unlike: bool  # in its label
    has_gap: bool  # an empty row stands above it
    is_last: bool

    def is_sure(self, are_samples: bool) -> bool:
        """Arithmetic alone proves little, as 5 may well follow 4 and 6."""
        if self.formula or (self.word and (are_samples or self.statistic)):
            return True
        if not are_samples:
            return self.statistic == "total" and self.is_unlike and not self.is_coincidence
        is_set_apart = self.is_unlike or (self.has_gap and self.is_last)
        return self.statistic in ("total", "standard deviation", "deviation") or (
            is_set_apart and bool(self.statistic)
        )

    def is_doubtful(self, are_samples: bool) -> bool:
        if self.word or (are_samples and (self.is_unlike or (self.statistic and self.is_finer))):
            return True
        is_set_apart = self.is_unlike or (self.is_last and (self.has_gap or are_samples))
        return self.statistic in ("mean", "total") and is_set_apart

    @property
    def evidence(self) -> str:
        if self.formula:
            return f"sums up its column, by {quoted(self.formula)}"
        if self.word:
            return f"is marked {quoted(self.word)}"
        if self.statistic:
            return f"equals the {self.statistic} of the rows above it"
        return "is set apart from the rows above it"


class _Above:
    """The rows so far, or those of one block of them."""

    def __init__(self) -> None:
        self._count = 0
        self._labelled: dict[int, int] = {}  # how many rows have a label in each column
        self._numbered: dict[int, int] = {}  # and how many of those have a digit in it
        self._values: dict[int, list[float]] = {}
        self._sums: dict[int, float] = {}
        self._varied: set[int] = set()
        self._longest: dict[int, int] = {}  # label in each column
        self._finest = math.inf  # rounding of any number

    def add(self, labels: dict[int, str], cells: dict[int, Cell]) -> None:
        self._count += 1
        for i, label in labels.items():
            self._labelled[i] = self._labelled.get(i, 0) + bool(label)
            self._numbered[i] = self._numbered.get(i, 0) + any(map(str.isdigit, label))
            self._longest[i] = max(self._longest.get(i, 0), len(label))
        for i, cell in cells.items():
            if number := _number(cell):
                self._finest = min(self._finest, number[1])
                (values := self._values.setdefault(i, [])).append(number[0])
                self._sums[i] = self._sums.get(i, 0) + number[0]
                if number[0] != values[0]:
                    self._varied.add(i)

    def is_unlike(self, labels: dict[int, str], are_samples: bool) -> bool:
        """Says whether the row lacks the number or name that all the others have, or alone has a name."""
        if self._count < 2:
            return False
        for i, label in labels.items():
            if self._labelled[i] == self._count:
                is_word = self._numbered[i] == self._count or len(label) > 2 >= self._longest[i]
                return not label or (is_word and not any(map(str.isdigit, label)))
        return are_samples and any(label and not self._labelled[i] for i, label in labels.items())

    def is_finer(self, cells: dict[int, Cell]) -> bool:
        return any((number := _number(cell)) and number[1] < self._finest for cell in cells.values())

    def statistic(self, cells: dict[int, Cell], are_samples: bool) -> str | None:
        """Names what every one of these cells is of its column, to the digits that it shows."""
        numbers = {i: number for i, cell in cells.items() if (number := _number(cell))}
        if not numbers or any(len(self._values.get(i, ())) < 2 for i in numbers):
            return None
        candidates = [self._matches(i, *number, are_samples) for i, number in numbers.items()]
        shared = [name for name in candidates[0] if all(name in each for each in candidates)]
        # A value that only repeats those above it is no mean.
        telling = [name for name in shared if name == "total" or self._varied & numbers.keys()]
        return telling[0] if telling and any(value for value, _ in numbers.values()) else None

    def _matches(self, i: int, value: float, rounding: float, are_samples: bool) -> list[str]:
        values = self._values[i]
        known = {"mean": self._sums[i] / len(values), "total": self._sums[i]}
        if are_samples and len(values) <= _MOST_COMPARED:
            known |= _other_statistics(values)
        return [name for name, each in known.items() if math.isclose(value, each, abs_tol=rounding)]


def _other_statistics(values: Sequence[float]) -> dict[str, float]:
    return {
        "standard deviation": statistics.stdev(values),
        "deviation": statistics.pstdev(values),
        "least": min(values),
        "greatest": max(values),
        "median": statistics.median(values),
        "count": len(values),
    }


def _number(cell: Cell) -> tuple[float, float] | None:
    """Gives a cell's one number, and how far rounding to its digits can have moved it."""
    if not (match := _NUMBER.match(cell.digits or cell.text[:50])):
        return None
    return float(match[0].replace(",", ".")), 0.5001 * 10.0 ** -len(match[1] or "")


def _sums(cell: Cell, place: int, are_samples: bool) -> bool:
    """Says whether its formula is a statistic of a range of its own column, or of a column of a table."""
    if not (_SUMMING.search(cell.formula) or (are_samples and _OTHER_FUNCTIONS.search(cell.formula))):
        return False
    name = column_name(place)
    return bool(re.search(rf"[(,;](\[\.)?\$?{name}\$?\d+:\.?\$?{name}\$?\d|\(\d+,\w*\[[^@#]", cell.formula))


def _marking(labels: list[str], words: set[str], is_statistic: bool) -> str:
    """Gives the label that calls its row a statistic. A remark such as "max. load at 3 mm" does not."""
    for i, label in enumerate(labels):
        own = _words(label)
        if own & words and (is_statistic or "void" in own or (i == 0 and len(own) <= 2)):
            return label
    return ""


def _words(label: str) -> set[str]:
    return set(re.findall(r"∑|[^\W\d_]+", re.sub(r"st(andard)?\.? ?dev\w*", "stdev", _plain(label[:50]))))


def _plain(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.replace("x̄", "mean").casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
