"""A calculation: its working, its verdict and its results."""

import difflib
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

from cfs_nb._calc import ledger
from cfs_nb._calc.bounds import bound_of, wording
from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Check, Input, Limit, Step, Value, subject_of
from cfs_nb._calc.numbers import utilisation_text
from cfs_nb._calc.verdict import Verdict
from cfs_nb._calc.working import Working
from cfs_nb._errors import InputError, quoted
from cfs_nb._measure import RATIO, Physical, SheetNumber
from cfs_nb._version import __version__

if TYPE_CHECKING:
    import pandas

RESULT_FORMAT = 1
BY_ACTION = "reactions_by_action"  # the table that is also a field of the result


class Calculation:
    """What `calculate()` returns. Make an empty one to write a sheet of your own."""

    def __init__(self, title: str = "Calculation") -> None:
        self._title = title
        self._design = "custom"
        self._has_units: bool | None = None  # of the steps that the user adds
        self._list_inputs: Callable[[], Sequence[Input]] = tuple
        self._working = Working()
        self._case: Callable[[], dict[str, Any]] | None = None
        ledger.note_worked(self)

    @property
    def status(self) -> str:
        """`fail` if a utilisation is over 1; else `outside_scope` if a limit is broken; else `pass`."""
        return self._verdict.status

    @property
    def utilisation(self) -> float | None:
        """The greatest utilisation, or None where nothing is loaded."""
        return self._verdict.utilisation

    @property
    def governing(self) -> str | None:
        """The id of the check with the greatest utilisation."""
        return self._verdict.governing_id

    @property
    def tables(self) -> dict[str, "pandas.DataFrame"]:
        """Tables by name, in the sheet's units, which `attrs["units"]` lists."""
        import pandas

        frames = {}
        for name, table in self._working.tables.items():
            rows = [
                [
                    x if x is None or isinstance(x, str) or c.unit.scale == 1 else x / c.unit.scale
                    for x, c in zip(row, table.columns, strict=True)
                ]
                for row in table.rows()
            ]
            frames[name] = pandas.DataFrame(rows, columns=[column.name for column in table.columns])
            frames[name].attrs["units"] = {column.name: column.unit.name for column in table.columns}
        return frames

    def __getitem__(self, name: str) -> float:
        """A result, in the sheet's unit."""
        value = self._value(name)
        number = SheetNumber(value / value.unit.scale)
        number.name, number.unit = value.name, value.unit
        return number

    def __contains__(self, name: object) -> bool:
        return name in self._working.values

    def quantity(self, name: str) -> Any:
        """A result as a forallpeople quantity; a float if it has no dimension."""
        value = self._value(name)
        return value.unit.quantity(value)

    def to_dict(self) -> dict[str, Any]:
        """The result, as `cfs-nb check --json` prints it."""
        verdict = self._verdict
        return {
            "format": RESULT_FORMAT,
            "version": __version__,
            "design": self._design,
            "status": verdict.status,
            "utilisation": verdict.utilisation,
            "governing": verdict.governing_id,
            "inputs": {line.key: line.plain for line in self._inputs},
            "values": {
                name: {"value": value / value.unit.scale, "unit": value.unit.name}
                for name, value in self._working.values.items()
            },
            "checks": [
                {"id": c.id, "name": plain(c.name), "clause": c.reference, "utilisation": c.utilisation}
                for c in verdict.checks
            ],
            "limits": [_limit_fields(limit) for limit in verdict.limits],
            "reactions": self._reactions(),
            "assumptions": [plain(text) for text in self._assumptions],
            "unconfirmed": [plain(text) for text in self._unconfirmed],
            "notes": [plain(text) for text in self._notes],
        }

    def heading(self, text: str) -> None:
        """Start a new part of the sheet."""
        self._added_to().heading(str(text))

    def assume(self, text: str) -> None:
        """Add to the sheet's assumptions."""
        self._added_to().assume(str(text))

    def step(self, rule: Clause, name: str | None = None, /, **arguments: Any) -> Any:
        """Work a clause onto the sheet as `name`, and return what calling it would."""
        step = self._own_step(rule, name, arguments, condition=False)
        if step.result.name in self:
            cure = f'pass another, as in step({rule.__name__}, "{step.result.name}_2", ...)'
            raise InputError({step.result.name: f"this name is already on the sheet; {cure}"})
        self._added_to().items.append(step)
        self._working.report(step.result)
        return rule._answer(step, arguments)

    def limit(self, id: str, condition: Clause, /, **arguments: Any) -> bool:
        """Add a limit of validity: a clause that returns bool. If it is broken, the sheet cannot pass."""
        self._claim(id)
        step = self._own_step(condition, None, arguments, condition=True)
        self._added_to().items.append(
            Limit(
                id, step.description or id, condition.reference, bool(step.result), step, subject_of(str(id))
            )
        )
        return bool(step.result)

    def check(self, id: str, effect: str, resistance: str | None = None, *, name: str | None = None) -> None:
        """Check one named result against another, or a named ratio against 1."""
        self._claim(id)
        demand, supply = self._value(effect), None if resistance is None else self._value(resistance)
        if demand.unit.dimension != (RATIO if supply is None else supply.unit).dimension:
            raise InputError({effect: f"is {demand.unit.kind}; check it against a resistance of that kind"})
        if demand < 0:
            raise InputError({effect: "is negative; check its magnitude"})
        rule = demand if supply is None else supply
        steps = (item for item in self._working.items if type(item) is Step and item.result is rule)
        reference = next((step.clause.reference for step in steps), "")
        self._added_to().check(id, name or id, reference, demand, supply)

    def __repr__(self) -> str:
        ledger.note_shown(self)
        check = self._governing
        detail = f", utilisation {utilisation_text(check.utilisation)} ({plain(check.name)})" if check else ""
        return f"<Calculation {self._design}: {self.status}{detail}>"

    def _repr_html_(self) -> str:
        from cfs_nb._render.notebook import sheet_html

        ledger.note_shown(self)
        return sheet_html(self)

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        from cfs_nb._render.notebook import kept

        return kept(self)

    def _record(self, name: str = "") -> dict[str, Any]:
        """What a report carries of it."""
        ledger.note_shown(self)
        result = self.to_dict() | {"inputs": {line.key: line.shown for line in self._inputs}}
        return {"name": name, "case": self._case and self._case(), "result": result}

    @property
    def _inputs(self) -> Sequence[Input]:
        return self._list_inputs()

    @property
    def _verdict(self) -> Verdict:
        return Verdict(self._working.decisive)

    @property
    def _checks(self) -> list[Check]:
        return self._verdict.checks

    @property
    def _limits(self) -> list[Limit]:
        return self._verdict.limits

    @property
    def _governing(self) -> Check | None:
        return self._verdict.governing

    @property
    def _assumptions(self) -> list[str]:
        return list(dict.fromkeys(self._working.assumptions))

    @property
    def _notes(self) -> list[str]:
        return list(dict.fromkeys(self._working.notes))

    @property
    def _unconfirmed(self) -> list[str]:
        rules = [rule for rule in self._working.clauses if rule.unconfirmed]
        used = [f"{rule.reference}: {rule.unconfirmed}" for rule in rules]
        return list(dict.fromkeys(used + self._working.unconfirmed))

    def _reactions(self) -> dict[str, list[float]]:
        if not (table := self._working.tables.get(BY_ACTION)):
            return {}
        columns = list(zip(table.columns, *table.rows(), strict=True))[1:]
        return {column.name: [force / column.unit.scale for force in forces] for column, *forces in columns}

    def _value(self, name: str) -> Value:
        values = self._working.values
        if name not in values:
            near = difflib.get_close_matches(str(name), values, n=3) or values
            raise KeyError(f"{name} is not a result of this calculation. It has {', '.join(near)}.")
        return values[name]

    def _added_to(self) -> Working:
        self._case = None  # it no longer gives this sheet, and might pass where this fails
        return self._working

    def _claim(self, id: str) -> None:
        if id in [check.id for check in self._checks] + [limit.id for limit in self._limits]:
            raise InputError({id: "this id is already on the sheet; choose another"})

    def _own_step(self, rule: Clause, name: str | None, arguments: dict[str, Any], condition: bool) -> Step:
        if not isinstance(rule, Clause):
            raise InputError({quoted(rule): "is not a clause; put @clause above its def"})
        if (rule._unit is None) != condition:
            cure = "must return bool to be a limit" if condition else "returns bool; add it with limit()"
            raise InputError({rule.__name__: cure})
        if name is not None and not str(name).isidentifier():
            raise InputError({"name": f"{quoted(name)} is not a symbol; write it like M_c_Rd"})
        step = rule._step(name or rule.symbol, None, arguments)
        rule._trace(step)  # what cannot be printed must not count towards the status
        self._refuse_mixed_units(rule, arguments)
        return step

    def _refuse_mixed_units(self, rule: Clause, arguments: dict[str, Any]) -> None:
        """A bare number is in N and mm, which is seldom meant on a sheet whose other steps have units."""
        units = rule._units
        sized = {k: x for k, x in arguments.items() if (units[k].force or units[k].length) and x}
        if not sized:
            return
        has_units = any(isinstance(x, Physical | SheetNumber) for x in sized.values())
        if self._has_units not in (None, has_units):
            fault = (
                "has a unit, though earlier steps have none"
                if has_units
                else "has no unit, though earlier steps do"
            )
            raise InputError({next(iter(sized)): f"{fault}; give every step its units, from cfs_nb.units"})
        self._has_units = has_units


def _limit_fields(limit: Limit) -> dict[str, Any]:
    found = bound_of(limit)
    return {
        "id": limit.id,
        "name": plain(wording(limit)),
        "clause": limit.reference,
        "met": limit.met,
        "value": found.value if found else None,
        "bound": found.bound if found else None,
        "unit": found.unit.name if found else None,
    }


def plain(text: str) -> str:
    """Without the backticks that mark symbols for the renderer."""
    return text.replace("`", "")
