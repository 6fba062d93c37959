"""The keys of the test series design."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Annotated, Any, ClassVar

from cfs_nb._calc.working import Working
from cfs_nb._designs.test_series.procedure import UNITS, work
from cfs_nb._designs.test_series.results_table import COLUMNS, read_results
from cfs_nb._errors import InputError, quoted
from cfs_nb._files.paths import read_path
from cfs_nb._files.table import ENDINGS
from cfs_nb._inputs.case import CODE, METHOD, keys_of
from cfs_nb._inputs.keys import Key, choice, flag, number, series
from cfs_nb._inputs.lists import entries_of, share_unit
from cfs_nb._inputs.typed_rows import rows_with_units
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KNM, MM, N_PER_MM2, RATIO, M, Unit, read_number, unit_typed
from cfs_nb._sections.keys.metal_case import MetalCase
from cfs_nb.codes.en1993_1_3 import FAILURE_FACTORS

TESTS, SPECIMENS = "Tests", "Specimens"
MOST_TESTS = 200
_ADJUSTED = ("resistance", "moment_rotation", "proof_loads")
_READING_FORM = (
    "give [test, F, delta_el, delta_pl] for each load: its test's number from 1, kN, and two net "
    "deflections in mm"
)

EXAMPLE = {
    "kind": "resistance",
    "R_obs": [14.2, 13.6, 14.9, 13.9, 14.4],
    "unit": "kNm",
    "grade": "S350GD+Z",
    "t_nom": 2.0,
    "f_yb_obs": 385,
    "t_obs": [1.97, 1.95, 1.99, 1.96, 1.98],
}
_IN_THEIR_UNIT = ("R_obs", "R_calc", "R_wanted", "G_self", "G_rest", "Q", "F_Ed")


def _only(*kinds: str) -> dict[str, Any]:
    return {"when": ("kind", kinds)}


def _each(group: str, label: str, unit: Unit, least: float, most: float, help: str, **more: Any) -> Key:
    return series(number(group, label, unit, least, most, help, **more), MOST_TESTS)


def _load(label: str, help: str = "", **more: Any) -> Key:
    return number(
        TESTS, label, RATIO, 0, 1e6, f"{help} In the unit above.".strip(), **_only("proof_loads"), **more
    )


def _read_readings(given: Any) -> tuple[tuple[float, ...], ...]:
    rows = rows_with_units(given, (RATIO, KN, MM, MM), _READING_FORM)
    if not 2 <= len(rows) <= 10 * MOST_TESTS:
        raise ValueError(f"is not 2 to {10 * MOST_TESTS} readings; {_READING_FORM}")
    readings = []
    for row in rows:
        if not isinstance(row, list | tuple) or len(row) != 4:
            raise ValueError(f"has {quoted(row)} for a reading; {_READING_FORM}")
        test, force, rising, falling = (
            read_number(x, unit) for x, unit in zip(row, (RATIO, KN, MM, MM), strict=True)
        )
        if not (test in range(1, 21) and 0 <= force <= 1e4 and 0 <= rising <= falling <= 5e3):
            raise ValueError(
                f"has {quoted(row)} for a reading; {_READING_FORM}, with delta_pl the greater, for up "
                "to 20 tests"
            )
        readings.append((test, force, rising, falling))
    for number_ in range(1, round(max(row[0] for row in readings)) + 1):
        turns = [round(row[3] - row[2], 9) for row in readings if row[0] == number_]
        if len(turns) < 2 or turns[0] or turns != sorted(set(turns)):
            raise ValueError(
                f"must start test {number_} at its peak, where the two deflections are equal, and go "
                "on as they part"
            )
        if (forces := [row[1] for row in readings if row[0] == number_])[0] < max(forces):
            raise ValueError(f"has a load above the first of test {number_}; start each test at its peak")
    return tuple(readings)


class TestSeries(MetalCase):
    """Test loads, and design values from tests, to EN 1993-1-3 Annex A."""

    __test__ = False  # for pytest, which goes by the name
    _design: ClassVar[str] = "test_series"
    _title: ClassVar[str] = "Test series to EN 1993-1-3"
    _first_group: ClassVar[str] = TESTS

    kind: Annotated[
        str,
        choice(
            TESTS,
            "What is wanted",
            ["resistance", "stiffness", "torsional_restraint", "moment_rotation", "proof_loads"],
        ),
    ] = "resistance"
    table: Annotated[
        str | None,
        Key(
            "text",
            TESTS,
            "Table of results",
            f"A CSV file or workbook with any of the columns {', '.join(COLUMNS)}.",
            read_path,
            rare=True,
            files=ENDINGS,
        ),
    ] = None
    R_obs: Annotated[
        float | tuple[float, ...] | None,
        _each(
            TESTS,
            "Results",
            RATIO,
            1e-6,
            1e9,
            "Write 14.2; 13.6. For torsional restraint, the load in kN at a movement of h/10.",
            needed=True,
            **_only("resistance", "stiffness", "torsional_restraint"),
        ),
    ] = None
    unit: Annotated[
        str, choice(TESTS, "Their unit", list(UNITS), **_only("resistance", "stiffness", "proof_loads"))
    ] = "kN"
    failure: Annotated[str, choice(TESTS, "Mode of failure", list(FAILURE_FACTORS), **_only(*_ADJUSTED))] = (
        "instability"
    )
    R_calc: Annotated[
        float | tuple[float, ...] | None,
        _each(
            TESTS,
            "Predicted results",
            RATIO,
            1e-6,
            1e9,
            "For a family: what its expression gives for each test, with nominal values.",
            rare=True,
            **_only("resistance"),
        ),
    ] = None
    R_wanted: Annotated[
        float | None,
        number(
            TESTS,
            "Prediction for the member that is wanted",
            RATIO,
            1e-6,
            1e9,
            rare=True,
            otherwise="only the factor",
            **_only("resistance"),
        ),
    ] = None
    h: Annotated[
        float | None,
        number(TESTS, "Depth of the purlin", MM, 20, 1000, needed=True, **_only("torsional_restraint")),
    ] = None
    readings: Annotated[
        tuple[tuple[float, ...], ...] | None,
        Key(
            "points",
            TESTS,
            "Readings (test, kN, mm, mm)",
            "For each load, from the peak down: its net deflection on the rising curve, then on the "
            "falling one.",
            _read_readings,
            needed=True,
            **_only("moment_rotation"),
        ),
    ] = None
    s: Annotated[
        float | None, number(TESTS, "Test span", M, 0.2, 20, needed=True, **_only("moment_rotation"))
    ] = None
    e: Annotated[
        float, number(TESTS, "Support to the nearer gauge", MM, 0, 2000, **_only("moment_rotation"))
    ] = 0.0
    M_dead: Annotated[
        float,
        number(
            TESTS,
            "Moment from dead load",
            KNM,
            0,
            100,
            "It is added to each result.",
            **_only("moment_rotation"),
        ),
    ] = 0.0
    G_self: Annotated[float, _load("Own weight during the test")] = 0.0
    G_rest: Annotated[float, _load("The rest of the permanent load")] = 0.0
    Q: Annotated[float, _load("Variable load")] = 0.0
    F_Ed: Annotated[float | None, _load("Total design load", "At the ultimate limit state.", needed=True)] = (
        None
    )
    mu_F: Annotated[
        float | None,
        number(
            TESTS,
            "Load adjustment",
            RATIO,
            0.5,
            3,
            "The calculated strength with the measured yield over that with the nominal.",
            otherwise="mu_R",
            **_only("proof_loads"),
        ),
    ] = None

    specimen: Annotated[
        str,
        choice(
            SPECIMENS,
            "What was tested",
            ["member", "sheeting", "connection"],
            "Sheeting includes liner trays.",
            **_only(*_ADJUSTED),
        ),
    ] = "member"
    t_nom: Annotated[float, number(SPECIMENS, "Nominal thickness", MM, 0.1, 25, "With any metal coating.")]
    f_yb_obs: Annotated[
        float | tuple[float, ...] | None,
        _each(
            SPECIMENS,
            "Measured yield strength",
            N_PER_MM2,
            50,
            1500,
            "One, or one for each test.",
            **_only(*_ADJUSTED),
        ),
    ] = None
    t_obs: Annotated[
        float | tuple[float, ...] | None,
        _each(
            SPECIMENS,
            "Measured core thickness",
            MM,
            0.1,
            30,
            "Without the coating. One, or one for each test.",
            **_only(*_ADJUSTED),
        ),
    ] = None
    b_p: Annotated[
        float | None,
        number(
            SPECIMENS,
            "Flat width of the element that buckles",
            MM,
            1,
            2000,
            "For a member.",
            rare=True,
            otherwise="slender",
            **_only(*_ADJUSTED),
        ),
    ] = None
    k_sigma: Annotated[
        float, number(SPECIMENS, "Its buckling factor", RATIO, 0.4, 100, rare=True, **_only(*_ADJUSTED))
    ] = 0.43

    adjust: Annotated[
        bool,
        flag(
            METHOD,
            "Adjust to nominal values",
            "Turn off only if the sheet did not take part in the failure.",
            rare=True,
            **_only("resistance"),
        ),
    ] = True
    gamma_M: Annotated[
        float | None,
        number(
            CODE,
            "Partial factor",
            RATIO,
            1,
            2.5,
            rare=True,
            otherwise="that of a joint for a connection, else gamma_M1",
        ),
    ] = None
    eta_sys: Annotated[
        float,
        number(
            CODE,
            "Factor from test to service",
            RATIO,
            0.3,
            1,
            "1 is for the standard tests. For aluminium it is 1/gamma_sys.",
            rare=True,
        ),
    ] = 1.0

    def _work(self, working: Working, inputs: Inputs) -> None:
        work(working, inputs, self._count())

    def _count(self) -> int:
        if self.readings:
            return round(max(row[0] for row in self.readings))
        lists = [self.R_obs] if self.R_obs else [self.f_yb_obs, self.t_obs]
        return max(len(x) if isinstance(x, tuple) else 1 for x in lists)

    def _derived_defaults(self) -> dict[str, Any]:
        return {
            "gamma_M": getattr(self, self._grade().kind.joint_factor)
            if self.specimen == "connection"
            else self.gamma_M1
        }

    @classmethod
    def _supplied(cls, given: Mapping[str, Any]) -> dict[str, Any]:
        if "table" not in given:
            return {}
        try:
            return read_results(Path(read_path(given["table"])), keys_of(cls))
        except (InputError, ValueError) as error:
            raise InputError({"table": str(error)}) from None

    @classmethod
    def _converted(cls, values: Mapping[str, Any]) -> dict[str, Any]:
        try:
            unit = UNITS[keys_of(cls)["unit"].validate(values.get("unit", "kN"))]
        except ValueError:  # reported with the other keys
            return {}
        converted = {}
        for name in (name for name in _IN_THEIR_UNIT if name in values):
            try:
                entries = share_unit(entries_of(values[name], MOST_TESTS), unit)
                if any(isinstance(x, str) and unit_typed(x) for x in entries):
                    numbers = [read_number(x, unit) for x in entries]
                    converted[name] = numbers if numbers[1:] else numbers[0]
            except ValueError as error:
                raise InputError({name: f"{quoted(values[name])} {error} (`unit` is {unit.name})"}) from None
        return converted

    def _conflicts(self) -> Iterator[tuple[str, str]]:
        if self.kind != "resistance":
            yield from self._need_members("this kind of test")
        elif self.specimen == "member" and not self._grade().kind.covers_members:
            yield "specimen", "cannot be a member in this metal; give sheeting or connection"
        yield from super()._conflicts()
        count = self._count()
        for key in ("f_yb_obs", "t_obs", "R_calc"):
            if isinstance(listed := getattr(self, key), tuple) and len(listed) != count:
                yield key, f"lists {len(listed)} values for {count} tests; give one, or one for each"
        for key in ("f_yb_obs", "t_obs"):
            if self.kind in _ADJUSTED and self.adjust and not self.mu_F and getattr(self, key) is None:
                yield key, "is missing; A.6.2 adjusts every result for the measured strength and thickness"
        if self.R_calc and count < 4:
            yield "R_calc", "is for a family of four tests or more; leave it out"
        if self.R_wanted and not self.R_calc:
            yield "R_wanted", "is for a family; give R_calc too"
        if self.s and self.e >= 400 * self.s:
            yield "e", "puts the gauges at the middle of the span; give less"
        if self.F_Ed is not None and self.F_Ed < self.G_self + self.G_rest + self.Q:
            yield "F_Ed", "is less than the characteristic loads together; give the factored total"
