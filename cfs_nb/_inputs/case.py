"""What every design's input model has in common."""

import difflib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from typing import Annotated, Any, ClassVar, Self

from pydantic.config import ConfigDict
from pydantic.fields import PrivateAttr
from pydantic.main import BaseModel
from pydantic_core import ErrorDetails, ValidationError

from cfs_nb._calc.calculation import Calculation
from cfs_nb._calc.items import Input
from cfs_nb._calc.lazy import once
from cfs_nb._calc.standard import AS_WRITTEN, Standard
from cfs_nb._calc.working import Working
from cfs_nb._errors import InputError, quoted
from cfs_nb._files.doubts import GatheredDoubts
from cfs_nb._inputs import annexes
from cfs_nb._inputs.groups import METHOD as METHOD
from cfs_nb._inputs.groups import ORDER
from cfs_nb._inputs.groups import STIFFENERS as STIFFENERS
from cfs_nb._inputs.keys import Key, applies, choice, count, text
from cfs_nb._inputs.subclass import NOT_THIS_CLASS, SUBCLASS, refuse_hidden_state, subclass_name
from cfs_nb._inputs.values import Inputs

CASE_FORMAT = 1
PROJECT, CODE = "Project", "Standard and factors"
_MOST_KEYS = 500


class Case(BaseModel):
    """The checked input of one calculation. It cannot be changed; `replace` gives a changed copy."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    _design: ClassVar[str]
    _title: ClassVar[str]
    _first_group: ClassVar[str] = "Section"  # in the form and on the sheet
    # Keys whose greatest value the form offers to find.
    _sought: ClassVar[tuple[str, ...]] = ()
    # Keys that a user may well try, with why they are refused.
    _refused: ClassVar[Mapping[str, str]] = {}
    # Keys, other than factors, that replace a value from the standard.
    _overrides: ClassVar[tuple[str, ...]] = ()
    # It is read once, so that the sheet names the annex whose factors the case has.
    _annex: annexes.Annex = PrivateAttr(default_factory=lambda: annexes.RECOMMENDED)
    # What was doubtful in a table that the case names.
    _doubts: tuple[str, ...] = PrivateAttr(default=())

    project: Annotated[str | None, text(PROJECT, "Project")] = None
    job: Annotated[str | None, text(PROJECT, "Job number")] = None
    title: Annotated[str | None, text(PROJECT, "Title of this sheet")] = None
    author: Annotated[str | None, text(PROJECT, "Calculated by")] = None
    checker: Annotated[str | None, text(PROJECT, "Checked by")] = None
    revision: Annotated[str | None, text(PROJECT, "Revision")] = None
    date: Annotated[str | None, text(PROJECT, "Date")] = None
    edition: Annotated[
        str,
        choice(
            CODE,
            "Edition of the standard",
            ["2006", "2007", "2017"],
            "There is one for each metal.",
            rare=True,
            otherwise="from the grade",
        ),
    ] = "2006"
    annex: Annotated[
        str,
        Key(
            "text",
            CODE,
            "National Annex",
            annexes.HELP,
            annexes.read_name,
            choices=annexes.NAMES,
            rare=True,
            files=(".toml",),
        ),
    ] = "recommended"

    def __init__(self, /, **values: Any) -> None:
        if len(values) > _MOST_KEYS:
            raise InputError({"case": f"has {len(values)} keys; no design has over {_MOST_KEYS}"})
        keys = keys_of(type(self))
        given = {key: value for key, value in values.items() if key not in keys or not is_blank(value)}
        if SUBCLASS in given and given[SUBCLASS] == subclass_name(type(self)):
            del given[SUBCLASS]
        problems = dict(self._envelope_problems(given.pop("design", None), given.pop("format", None)))
        with GatheredDoubts() as doubts:
            supplied = self._supplied(given)
        given |= self._converted(supplied | given)
        problems |= self._contradictions(given, supplied)
        annex = annexes.annex_of(given.get("annex"))
        national = {k: v for k, v in annex.values.items() if k in keys}
        # An annex is to EN 1993-1-3, so it may raise another metal's factor but not lower it.
        usual = {k: max(v, national.get(k, v)) for k, v in self._usual(given).items()}
        supplied = national | usual | supplied
        try:
            super().__init__(**supplied | given)
        except ValidationError as error:
            problems |= {str(e["loc"][0]) if e["loc"] else "case": self._message(e) for e in error.errors()}
        if problems := problems or dict(self._misplaced()) or dict(self._conflicts()):
            raise InputError(problems)
        self.model_fields_set.difference_update(supplied.keys() - given.keys())
        self._annex, self._doubts = annex, tuple(doubts)

    def calculate(self) -> Calculation:
        """Work the whole calculation."""
        return self._calculate(Working(self._standard()))

    def _calculate(self, working: Working) -> Calculation:
        calculation, inputs = Calculation(self._own_title()), self._inputs()
        calculation._working = working
        inputs.follow(partial(self._work, working, inputs))
        self._conclude(working)
        national = self._annex.values
        inputs.settle([*self.model_fields_set, *national], partial(self._results_change, working))
        for doubt in self._doubts:
            working.note(doubt.replace("`", "'"))  # in a note, that sign would start a symbol
        self._note_annex(working, inputs)
        self._note_overrides(calculation._working, inputs)
        inputs.note_unused(calculation._working)
        calculation._list_inputs = once(partial(self._input_lines, inputs, inputs.used.copy()))
        calculation._design, calculation._case = self._design, self._portable
        return calculation

    def _results_change(self, working: Working, values: dict[str, float]) -> bool:
        other, inputs = working.draft(), self._inputs().changed(**values)
        try:
            inputs.follow(partial(self._work, other, inputs))
            self._conclude(other)
        except (ArithmeticError, LookupError, ValueError):  # they were not checked, and have reached a rule
            return True
        return other.results != working.results

    def replace(self, /, **changes: Any) -> Self:
        """A copy with these keys changed, and checked again. None takes a key back to its default."""
        model, given = type(self), given_values(self)
        if not subclass_name(model):
            return model(**given | changes)
        if model.replace is Case.replace:
            refuse_hidden_state(self, given)
        # A blank key is left out, so that a default in the subclass's own __init__ holds.
        keys = keys_of(model)
        return model(**{k: v for k, v in (given | changes).items() if k not in keys or not is_blank(v)})

    def _with_only(self, values: Mapping[str, Any]) -> Self:
        """A case of the same class, with these keys in place of all of its own."""
        return self.replace(**dict.fromkeys(self.model_fields_set) | dict(values))

    def model_copy(self, *, update: Mapping[str, Any] | None = None, deep: bool = False) -> Self:
        # pydantic's own would take the new values unchecked.
        return self.replace(**update or {})

    def __repr_args__(self) -> list[tuple[str, Any]]:
        return list(given_values(self).items())

    def _inputs(self) -> Inputs:
        return Inputs(self, keys_of(type(self)), self._derived_defaults(), self._usual(vars(self)))

    def _portable(self) -> dict[str, Any]:
        """Keys that give the same results on any machine: in place of a file, the values that it gave."""
        keys, given, fields = keys_of(type(self)), given_values(self), type(self).model_fields
        if self._annex.label:
            given["annex"] = self._annex.written_out()
        if files := {
            k for k, v in given.items() if keys[k].files and isinstance(v, str) and Path(v).is_absolute()
        }:
            files |= {"size"} if "catalogue" in files else set()
            files |= self._annex.values.keys() - given.keys()  # the annex will give them again
            given = {
                k: given.get(k, getattr(self, k))
                for k in keys
                if k not in files and (k in given or getattr(self, k) != fields[k].default)
            }
        return self._envelope() | given

    def _envelope(self) -> dict[str, Any]:
        """What a stored case says of itself, before its keys."""
        name = subclass_name(type(self))
        return {"design": self._design, "format": CASE_FORMAT} | ({SUBCLASS: name} if name else {})

    def _size_name(self) -> str:
        raise NotImplementedError

    def _sizes(self, path: str | None) -> dict[str, dict[str, Any]]:
        """Those of a catalogue file, or else those that `lightest` chooses from if it is given none."""
        raise InputError({"design": f"{self._design} has no section to choose; give another"})

    def _resized(self, name: str, keys: Mapping[str, Any], source: str | None) -> Self:
        """With another size, which is from the catalogue file `source` if there is one."""
        raise NotImplementedError

    def _weight(self) -> float:
        """In proportion to the metal that it uses."""
        raise NotImplementedError

    def _mass(self) -> tuple[float, str]:
        """With its unit."""
        raise InputError({"design": f"{self._design} has no section to weigh; give another"})

    def _work(self, working: Working, inputs: Inputs) -> None:
        raise NotImplementedError

    def _standard(self) -> Standard:
        return AS_WRITTEN

    def _own_title(self) -> str:
        return self._title

    def _conclude(self, working: Working) -> None:
        """Once every step is worked."""

    @classmethod
    def _usual(cls, given: Mapping[str, Any]) -> dict[str, Any]:
        """Defaults that come with the metal."""
        return {}

    def _conflicts(self) -> Iterator[tuple[str, str]]:
        """Keys that are each acceptable, but not together."""
        return iter(())

    @classmethod
    def _supplied(cls, given: Mapping[str, Any]) -> dict[str, Any]:
        """Keys that another key gives, as a named size gives its dimensions."""
        return {}

    @classmethod
    def _converted(cls, values: Mapping[str, Any]) -> dict[str, Any]:
        """Values that were typed with a unit, where another key says which unit they are kept in."""
        return {}

    @classmethod
    def _suggestions(cls, given: Mapping[str, Any]) -> dict[str, tuple[str, ...]]:
        """What the form offers for a key, where that depends on other keys."""
        return {}

    def _contradictions(self, given: Mapping[str, Any], supplied: Mapping[str, Any]) -> dict[str, str]:
        keys, problems = keys_of(type(self)), {}
        for name in given.keys() & supplied.keys() & keys.keys():
            with suppress(ValueError):  # reported with the other keys
                if keys[name].validate(given[name]) != supplied[name]:
                    problems[name] = (
                        f"{quoted(given[name])} is not the {supplied[name]} that the size or table "
                        "gives; leave out one of them"
                    )
        return problems

    def _misplaced(self) -> Iterator[tuple[str, str]]:
        """Keys that this case needs and lacks, or has and cannot use."""
        keys, values, fields = keys_of(type(self)), vars(self), self.__pydantic_fields__
        for name in _in_order(type(self), self.model_fields_set | _needed(type(self))):
            key = keys[name]
            if values[name] is None:
                if key.needed and applies(keys, name, values):
                    yield name, _missing(key)
            elif (
                key.when and not applies(keys, name, values) and values[name] not in (0, fields[name].default)
            ):
                other, wanted = key.when[0], " or ".join(map(str, key.when[1]))
                yield name, f"does not apply with {other} = {values[other]}, only with {wanted}; leave it out"

    def _note_annex(self, working: Working, inputs: Inputs) -> None:
        if self.annex == "recommended":
            return
        annex, keys = self._annex, keys_of(type(self))
        used = [
            k for k, v in annex.values.items() if k in inputs.used and k not in inputs and inputs.raw(k) == v
        ]
        listed = ", ".join(f"`{name}` = {inputs.raw(name)} {keys[name].unit.label}".strip() for name in used)
        working.note(
            f"From the annex {annex.name}: {listed or 'nothing that this case uses'}. Other values "
            "are the recommended ones."
        )
        if annex.unconfirmed:
            working.unconfirmed.append(f"National Annex, {annex.name}: {annex.unconfirmed}")

    def _note_overrides(self, working: Working, inputs: Inputs) -> None:
        """A changed factor or strength can turn a failure into a pass, so the summary must show it."""
        keys, national = keys_of(type(self)), self._annex.values
        changed = [
            f"`{name}` = {inputs.raw(name):g} {keys[name].unit.label}".strip()
            for name in _in_order(type(self), self.model_fields_set & inputs.used)
            if (name in self._overrides or (keys[name].group == CODE and keys[name].kind == "number"))
            and inputs.raw(name) != self._standard_value(inputs, name, national)
        ]
        if changed:
            working.note(f"Given in place of the standard's values: {', '.join(changed)}.")

    def _standard_value(self, inputs: Inputs, name: str, national: Mapping[str, float]) -> Any:
        usual = inputs.default(name)
        is_own = name in self._usual(vars(self))
        return max(usual, national.get(name, usual)) if is_own else national.get(name, usual)

    def _derived_defaults(self) -> dict[str, Any]:
        """Defaults that depend on other keys."""
        return {}

    def _input_lines(self, inputs: Inputs, used: set[str]) -> list[Input]:
        given = self.model_fields_set
        return [
            Input(
                name,
                key.label,
                key.group,
                inputs.raw(name),
                key.unit,
                inputs.is_default(name),
                bool(key.files),
                self._annex.label if name == "annex" else "",
            )
            for name, key in keys_of(type(self)).items()
            if name in given
            or (name in used and inputs.raw(name) is not None)
            or name in ("edition", "annex")
        ]

    @classmethod
    def _envelope_problems(cls, design: Any, format: Any) -> Iterator[tuple[str, str]]:
        if not is_blank(design) and str(design).strip().lower() != cls._design:
            yield "design", f"{quoted(design)} is not this design; give {cls._design}"
        if not is_blank(format):
            try:
                count("", "", CASE_FORMAT, CASE_FORMAT, cure="a later format needs a later cfs-nb").validate(
                    format
                )
            except ValueError as error:
                yield "format", str(error)

    def _message(self, error: ErrorDetails) -> str:
        keys, name = keys_of(type(self)), str(error["loc"][0]) if error["loc"] else ""
        if error["type"] == "missing":
            return _missing(keys[name])
        if error["type"] == "extra_forbidden":
            return unknown_key_message(type(self), name)
        return error["msg"].removeprefix("Value error, ")


def _missing(key: Key) -> str:
    detail = f", in {key.unit.label}" if key.unit.name else ""
    detail += f": {' or '.join(key.choices)}" if key.kind == "choice" else ""
    return f"is missing; give the {key.label[0].lower()}{key.label[1:]}{detail}"


def unknown_key_message(model: type[Case], name: str) -> str:
    if name == SUBCLASS:
        return NOT_THIS_CLASS
    if name in model._refused:
        return model._refused[name]
    by_lower_case = {key.lower(): key for key in keys_of(model)}
    near = difflib.get_close_matches(name.lower()[:60], by_lower_case, n=2, cutoff=0.7)
    cure = f"did you mean {' or '.join(by_lower_case[key] for key in near)}?" if near else ""
    return f"is not a key of the {model._design} design; " + (
        cure or f"`cfs-nb new {model._design} case.toml` writes a case that lists them all"
    )


def is_blank(value: Any) -> bool:
    """None and empty text mean "not given"."""
    return value is None or (isinstance(value, str) and not value.strip())


@cache
def keys_of(model: type[Case]) -> dict[str, Key]:
    """A design's keys, grouped, in the order of the form and the sheet."""
    fields = model.model_fields
    if own := [name for name, x in fields.items() if not (x.metadata and isinstance(x.metadata[0], Key))]:
        cure = "declare a value of your own as a ClassVar, and give a key its default in __init__"
        raise InputError(dict.fromkeys(own, f"cannot be a field of {model.__name__}; {cure}"))
    keys = {name: field.metadata[0] for name, field in fields.items()}
    last = (CODE, PROJECT)
    usual = dict.fromkeys(key.group for key in keys.values() if key.group not in last)
    groups = sorted(usual, key=lambda group: (group != model._first_group, ORDER.get(group, 0))) + list(last)
    return dict(sorted(keys.items(), key=lambda item: groups.index(item[1].group)))


@cache
def _positions(model: type[Case]) -> dict[str, int]:
    return {name: i for i, name in enumerate(keys_of(model))}


def _in_order(model: type[Case], names: Iterable[str]) -> list[str]:
    return sorted(names, key=_positions(model).__getitem__)


@cache
def _needed(model: type[Case]) -> set[str]:
    return {name for name, key in keys_of(model).items() if key.needed}


def given_values(case: Case) -> dict[str, Any]:
    """The keys that were given, each in its own unit."""
    values = vars(case)
    return {name: values[name] for name in _in_order(type(case), case.model_fields_set)}
