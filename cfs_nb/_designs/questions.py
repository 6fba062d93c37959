"""The lightest section, the greatest span or load, and a table of those, for any design."""

import math
import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from cfs_nb._calc.items import Check
from cfs_nb._calc.ledger import trials
from cfs_nb._calc.working import Working
from cfs_nb._designs.search import Trial, greatest_passing
from cfs_nb._errors import InputError, quoted
from cfs_nb._inputs.case import Case, keys_of, unknown_key_message
from cfs_nb._inputs.subclass import subclass_name

if TYPE_CHECKING:
    import pandas

AnyCase = TypeVar("AnyCase", bound=Case)
Catalogue = Mapping[str, Mapping[str, Any]] | Iterable[str | float] | str | os.PathLike[str] | None

# A search for a size goes on past a check that fails by less than this, to learn how the others stand.
_HOPELESS = 2.0
_SMALLEST = 1e-6  # of a key's range, where that starts at zero
_MOST_CELLS = 2000


class _GivenUp(Exception):
    pass


class _Impatient(Working):
    """Stops a trial at the first check whose utilisation is over `most`."""

    most = 1.0

    def check(self, *arguments: Any, **named: Any) -> None:
        super().check(*arguments, **named)
        if type(last := self._lines[-1]) is Check and last.utilisation > self.most:
            raise _GivenUp


def lightest(case: AnyCase, catalogue: Catalogue = None) -> AnyCase | None:
    """The case with the lightest size that passes, or None if none does.

    `catalogue` is a table file, what `cfs.catalogue` returns, or a list of names or thicknesses. Without it,
    the case's own is used, or else the generic sizes of its shape, or the usual thicknesses of sheeting.
    """
    by_weight = sorted(_resized(case, catalogue).values(), key=lambda each: each._weight())
    return next((each for each in by_weight if _trial(each, give_up_over=1).passes), None)


def greatest(case: AnyCase, key: str) -> AnyCase | None:
    """The case with the greatest value of `key` that passes, to three figures, or None if none does.

    The search comes down from the top of the key's range, so a lower value may still fail. A list keeps its
    proportions, and a negative value its sign.
    """
    least, most, shape = _range(case, key)
    cases: dict[float, AnyCase] = {}
    refusals = []

    def attempt(size: float) -> Trial:
        value = [float(f"{size * share:.6g}") for share in shape] if shape[1:] else size * shape[0]
        try:
            cases[size] = case.replace(**{key: value})
        except InputError as error:
            refusals.append(error)
            return Trial(False, {})
        return _trial(cases[size], give_up_over=_HOPELESS)

    size = greatest_passing(attempt, least, most)
    if not cases:
        raise refusals[-1]
    return None if size is None else cases[size]


def load_span_table(
    case: Case, spans: Iterable[Any], load: str, catalogue: Catalogue = None, *, governing: bool = False
) -> "pandas.DataFrame":
    """The greatest `load` for each span, with a row for the case's section or for each size of `catalogue`.

    With `governing`, each cell is text that names its governing check too. A cell is empty where nothing
    passes. `attrs["cases"][row, column]` is the case behind a cell.
    """
    import pandas

    _range(case, load)
    keys = keys_of(type(_checked(case)))
    if (length := next((name for name in ("span", "L") if name in keys), None)) is None:
        raise InputError({"design": f"{case._design} has no span; give another"})
    if isinstance(spans, str) or not isinstance(spans, Iterable):
        raise InputError({"spans": f"{quoted(spans)} is not a list; give one such as [5, 6, 7]"})
    rows = (
        {getattr(case, "size", None) or "section": case} if catalogue is None else _resized(case, catalogue)
    )
    spans = [span for span, _ in zip(spans, range(_MOST_CELLS + 1), strict=False)]
    if not 0 < len(rows) * len(spans) <= _MOST_CELLS:
        raise InputError(
            {"spans": f"must make a table of 1 to {_MOST_CELLS} cells; give other spans or sizes"}
        )
    trials = [(name, _with_span(each, length, span)) for name, each in rows.items() for span in spans]
    cases = {(name, getattr(each, length)): greatest(each, load) for name, each in trials}
    columns = list(dict.fromkeys(span for _, span in cases))
    cells = [[_cell(cases[name, span], load, governing) for span in columns] for name in rows]
    table = pandas.DataFrame(cells, list(rows), pandas.Index(columns, name=length, tupleize_cols=False))
    table.attrs = {"units": {length: keys[length].unit.name, load: keys[load].unit.name}, "cases": cases}
    return table


def answer(case: AnyCase, key: str | None) -> tuple[AnyCase | None, str]:
    """The greatest `key`, or with None the lightest size; and the answer in words."""
    if key is None:
        found = lightest(case)
        return (
            found,
            f"The lightest size that passes is {found._size_name()}." if found else "No size passes.",
        )
    if not (found := greatest(case, key)):
        return None, f"No value of {key} passes."
    value, unit = getattr(found, key), keys_of(type(case))[key].unit
    is_capped = max(map(abs, value if isinstance(value, tuple) else [value])) == _range(case, key)[1]
    ending = ", which is the most that can be given." if is_capped else "."
    numbers = "; ".join(f"{x:g}" for x in (value if isinstance(value, tuple) else [value]))
    return found, f"The greatest {key} that passes is {numbers} {unit.label}".strip() + ending


def _with_span(case: Case, key: str, span: Any) -> Case:
    """One length is the longest of a case that lists its spans."""
    present = getattr(case, key)
    if isinstance(present, tuple) and not isinstance(size := _read(case, key, span), tuple):
        span = [float(f"{size * each / max(present):.6g}") for each in present]
    return case.replace(**{key: span})


def _read(case: Case, key: str, given: Any) -> Any:
    try:
        return keys_of(type(case))[key].validate(given)
    except ValueError as error:
        raise InputError({key: str(error)}) from None


def _cell(case: Case | None, load: str, with_check: bool) -> object:
    if not with_check:
        return getattr(case, load, math.nan)
    with trials():
        return f"{getattr(case, load)} ({case.calculate().governing})" if case else ""


def _trial(case: Case, give_up_over: float) -> Trial:
    impatient = _Impatient(case._standard())
    impatient.most = give_up_over
    try:
        with trials():
            # A subclass may do anything after the design's own working, so it is never cut short.
            calculation = case.calculate() if subclass_name(type(case)) else case._calculate(impatient)
        passes, working = calculation.status == "pass", calculation._working
    except _GivenUp:
        passes, working = False, impatient
    return Trial(passes, {item.id: item.utilisation for item in working.decisive if type(item) is Check})


def _checked(case: AnyCase) -> AnyCase:
    if not isinstance(case, Case):
        raise InputError(
            {"case": f"{quoted(case)} is not a case; give one such as cfs.Purlin(...), not its result"}
        )
    return case


def _resized(case: AnyCase, catalogue: Catalogue) -> dict[str, AnyCase]:
    """A catalogue's sizes that this design cannot take are passed over; one that is asked for is refused."""
    source = (
        os.fspath(catalogue)
        if isinstance(catalogue, str | os.PathLike)
        else getattr(_checked(case), "catalogue", None)
    )
    sizes: Mapping[str, Mapping[str, Any]] = _checked(case)._sizes(source)
    if isinstance(catalogue, Mapping):
        sizes, source = catalogue, None
    elif catalogue is not None and not isinstance(catalogue, str | os.PathLike):
        named = {"catalogue": source} if source else {}
        sizes = {str(name): case._supplied({"size": name} | named) or {"t_nom": name} for name in catalogue}
    cases, refusal = {}, InputError({"catalogue": "has no size of this shape; give a catalogue of your own"})
    for name, keys in sizes.items():
        try:
            cases[name] = case._resized(name, keys, source)
        except InputError as error:
            if sizes is not catalogue and not isinstance(catalogue, str | os.PathLike | None):
                raise
            refusal = error
    if not cases:
        raise refusal
    return cases


def _range(case: Case, name: str) -> tuple[float, float, list[float]]:
    """The least and greatest magnitude, and each entry's share of it."""
    keys = keys_of(type(_checked(case)))
    if name not in keys:
        raise InputError({str(name): unknown_key_message(type(case), str(name))})
    if (limits := keys[name].limits) is None:
        raise InputError({name: "is not a size or a load; give a key such as span"})
    present = getattr(case, name) or 1
    entries = present if isinstance(present, tuple) else (present,)
    peak = max(map(abs, entries))
    shape = [entry / peak if peak else 1 for entry in entries]
    most = abs(limits[shape[0] >= 0])
    return max(limits[0], _SMALLEST * most), most, shape
