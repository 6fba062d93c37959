"""Whether a report's record is what its own case gives when it is worked again."""

import textwrap
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from cfs_nb._calc.calculation import Calculation
from cfs_nb._designs.case_file import may_name_file
from cfs_nb._files.console import one_line
from cfs_nb._inputs.case import Case, keys_of
from cfs_nb._render.changes import Change, changes, changes_text, flat, is_close
from cfs_nb._version import __version__

_COUNTED = ("inputs", "checks", "limits", "values")
_NEVER_COMPARED = (
    "the printed pages",
    "the values and bounds of limits",
    "the wording of names, clauses, assumptions and notes",
)
_WIDTH = 100
# By version and key. A default that changes is added here, or that version's reports no longer agree.
_FORMER_DEFAULTS = {("0.1.0", "finite_strip"): "none", ("0.1.0", "product_form"): "cold_rolled_strip"}


class Agreement(NamedTuple):
    version: str  # that made the report
    differences: list[Change]
    compared: dict[str, int]  # how many of each kind
    passed_over: dict[str, list[str]]  # names, by the reason that they could not be compared

    def to_dict(self) -> dict[str, Any]:
        return {
            "version": self.version,
            "agrees": not self.differences,
            "differences": [change._asdict() for change in self.differences],
            "compared": self.compared,
            "not_compared": self._not_compared(),
        }

    def text(self) -> str:
        lines = [f"The report is from cfs-nb {self.version}. Worked again, its results "]
        if self.differences:
            lines[0] += "DO NOT AGREE (recorded -> now)."
            lines.append(changes_text(self.differences, {}))
        else:
            lines[0] += "still agree."
        counts = [f"{n} {kind.removesuffix('s') if n == 1 else kind}" for kind, n in self.compared.items()]
        scope = (
            "Compared with the record inside the file: the status, the utilisation, the governing check, "
            f"{', '.join(counts[:-1])} and {counts[-1]}.",
            f"Not compared: {'; '.join(self._not_compared())}.",
        )
        return "\n".join([*lines, *(textwrap.fill(one_line(words), _WIDTH) for words in scope)])

    def _not_compared(self) -> list[str]:
        return [*_NEVER_COMPARED, *(f"{why} ({', '.join(x)})" for why, x in self.passed_over.items())]


def agreement_of(stored: Mapping[str, Any], case: Case, calculation: Calculation) -> Agreement:
    """`case` is the record's own, so an edit to either the case or the results shows."""
    now = calculation._record()["result"]
    before, after = flat(stored), flat(now)
    compared = {kind: len(before[kind] | after[kind]) for kind in _COUNTED}
    compared["inputs"] -= 1  # the design's name is not a key
    differences: list[Change] = []
    passed_over: dict[str, list[str]] = {}
    for change in changes(stored, now):
        if why := _for_a_file(change, stored, case) or _for_a_version(change, stored, case):
            passed_over.setdefault(why, []).append(change.name)
            compared[change.kind] -= 1
        else:
            differences.append(change)
    differences += _verdict_changes(stored, now)
    differences.sort(key=lambda change: change.kind != "status")
    return Agreement(stored["version"], differences, compared, passed_over)


def _for_a_file(change: Change, stored: Mapping[str, Any], case: Case) -> str | None:
    """Why an honest record may differ in this input: its case has a file's values in place of its name."""
    keys, is_given = keys_of(type(case)), change.name in case.model_fields_set
    if change.kind != "inputs" or change.name not in keys:
        return None
    absent = keys.keys() - case.model_fields_set
    files = [name for name in absent if may_name_file(keys[name], stored["inputs"].get(name))]
    if not is_given and (change.name in files or (change.name == "size" and "catalogue" in files)):
        return "names from files, which are carried as the values that they gave"
    if files and is_given and change.old is None:
        return "inputs that the record does not list, as it leaves out a file's unused values"
    return None


def _for_a_version(change: Change, stored: Mapping[str, Any], case: Case) -> str | None:
    """Gives why another version's honest record may differ in this. Its verdict never may."""
    if (version := stored["version"]) == __version__:
        return None
    if change.kind in ("checks", "limits") and change.old is None and _is_whole(stored, change.kind):
        is_met = change.new == "met" if change.kind == "limits" else change.new <= stored["utilisation"]
        return f"{change.kind} that the report lacks, and that do not govern" if is_met else None
    if change.kind == "values" and change.old is None:
        return "values that only this version gives"
    if change.kind != "inputs" or change.name not in keys_of(type(case)).keys() - case.model_fields_set:
        return None
    if change.old is None or (change.new is None and change.old == case._inputs().raw(change.name)):
        return "defaults that only one of the versions lists"
    if change.old == _FORMER_DEFAULTS.get((version, change.name)):
        return "defaults that have changed since that version"
    return None


def _is_whole(stored: Mapping[str, Any], kind: str) -> bool:
    """A record that has none of this kind, or lacks its own governing check, has been cut down."""
    has_governing = stored["governing"] in (check["id"] for check in stored["checks"])
    return bool(stored[kind]) and has_governing and stored["utilisation"] is not None


def _verdict_changes(stored: Mapping[str, Any], now: Mapping[str, Any]) -> Iterator[Change]:
    if not is_close(stored["utilisation"], now["utilisation"]):
        yield Change("status", "utilisation", stored["utilisation"], now["utilisation"])
    # Of two checks that tie, either may govern on another machine.
    tied = [x["id"] for x in now["checks"] if is_close(x["utilisation"], now["utilisation"])]
    if stored["governing"] not in (now["governing"], *tied):
        yield Change("status", "governing", stored["governing"], now["governing"])
