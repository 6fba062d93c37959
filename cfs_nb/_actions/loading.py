"""A member's actions with their combinations, and the lines of the sheet that state them."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from cfs_nb._actions import formulae
from cfs_nb._actions.action import (
    ACCIDENTAL,
    DEAD,
    DESIGN,
    IMPOSED,
    ROOF_IMPOSED,
    SERVICES,
    SNOW,
    WIND,
    Action,
    Bay,
    Loads,
)
from cfs_nb._actions.combinations import Combination, Factors, apart_from_services, combine
from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN_PER_M, RATIO
from cfs_nb._mechanics.loads import LINE, POINT
from cfs_nb.codes import en1990

_PSI_KEYS = {IMPOSED: "psi_0_imposed", ROOF_IMPOSED: "psi_0_roof", SNOW: "psi_0_snow", WIND: "psi_0_wind"}
_TABLE_A1_1 = "EN 1990 Table A1.1"
_COLUMNS = (
    *(Column(name, is_symbol=False) for name in ("No.", "Expression", "Factors on the actions")),
    *(Column(name, KN_PER_M) for name in ("q_max", "q_min", "q_slope")),
)


class Loading(NamedTuple):
    bays: Sequence[Bay]
    actions: Sequence[Action]
    combinations: Sequence[Combination]
    is_continuous: bool  # a load on one bay bends the others
    is_patterned: bool  # imposed loads are tried on some of the bays, as well as on all

    def name(self, combination: Combination) -> str:
        """Names a combination in words, such as "Least dead and wind: suction"."""
        leading = combination.leading
        present = [i for i, factor in enumerate(combination.factors) if factor]
        others = [i for i in present if i != leading and self.actions[i].kind not in (DEAD, SERVICES)]
        words = "Least dead" if combination.is_least else "Dead"
        words += " load alone" if leading is None and not others else ""
        words += "" if leading is None else f" and {_words(self.actions[leading])}"
        return words + "".join(f", with {_words(self.actions[i])}" for i in others)

    def combined(self, combination: Combination, way: str) -> Loads:
        """Gives the factored loads that act one way: normal, sideways, axial or slope."""
        found: Loads = {}
        for factor, action in zip(combination.factors, self.actions, strict=True):
            if factor:
                for load, size in getattr(action, way).items():
                    found[load] = found.get(load, 0) + factor * size
        return found

    def moving(self, combination: Combination) -> tuple[float, float]:
        """Gives the normal and slope parts of the factored load that may act anywhere."""
        if combination.leading is None or not (parts := self.actions[combination.leading].moving):
            return 0, 0
        factor = combination.factors[combination.leading]
        return factor * parts[0], factor * parts[1]


def line_extremes(loads: Loads, bays: Sequence[Bay]) -> tuple[float, float]:
    """Gives the least and the greatest intensity of the line loads, anywhere along the member."""
    lines = [(load, size) for load, size in loads.items() if load.kind == LINE]
    if len(lines) <= len(bays) and (whole := [loads.get(bay.uniform) for bay in bays]).count(None) + len(
        lines
    ) == len(bays):
        sizes = [size or 0 for size in whole]
    else:
        edges = sorted(
            {bays[0].start, bays[-1].end, *(x for load, _ in lines for x in (load.start, load.end))}
        )
        sizes = [
            sum(size * load.at(x) for load, size in lines if load.start <= start and end <= load.end)
            for start, end in pairwise(edges)
            for x in (start, end)
        ]
    return min(sizes), max(sizes)


def points_in_a_bay(loads: Loads, bays: Sequence[Bay], sign: int = 0) -> float:
    """Gives the greatest sum of the point loads of one bay that act one way (1 or -1), or either way (0)."""
    points = [
        (load.start, max(sign * size, 0) if sign else abs(size))
        for load, size in loads.items()
        if load.kind == POINT
    ]
    return max(sum(size for x, size in points if bay.start <= x <= bay.end) for bay in bays) if points else 0


def combined_loading(
    working: Working,
    inputs: Inputs,
    bays: Sequence[Bay],
    actions: Sequence[Action],
    is_continuous: bool,
    with_slope: bool = False,
    has_single_webs: bool = True,
) -> Loading:
    """Combines the actions, and puts the table of combinations on the sheet."""
    has_imposed = any(x.kind in (IMPOSED, ROOF_IMPOSED) and x.normal for x in actions)
    is_patterned = is_continuous and has_imposed and bool(inputs.plain.pattern_loading)
    factors = _factors(working, inputs, actions)
    combinations = combine(actions, factors, is_patterned, with_slope, is_convex=has_single_webs)
    loading = Loading(bays, actions, combinations, is_continuous, is_patterned)
    _tabulate(working, loading)
    return loading


def greatest_line_load(working: Working, inputs: Inputs, loading: Loading, sign: int, name: str) -> Value:
    """Works the greatest design line load towards the surface (1) or away from it (-1)."""
    best, number = 0.0, 0
    for i, combination in enumerate(loading.combinations, 1):
        if combination.is_ultimate:
            size = sign * line_extremes(loading.combined(combination, "normal"), loading.bays)[sign > 0]
            if size > best:
                best, number = size, i
    way = "towards the surface" if sign > 0 else "away from the surface"
    if not number:
        return working.given(name, 0, KN_PER_M, f"There is no net line load {way}", "Above")
    what = f"Greatest design line load {way}, in combination {number}"
    worked = _by_expression(working, inputs, loading, loading.combinations[number - 1], sign, name, what)
    return worked or working.given(name, best, KN_PER_M, what, "Table above")


def _by_expression(
    working: Working,
    inputs: Inputs,
    loading: Loading,
    combination: Combination,
    sign: int,
    name: str,
    what: str,
) -> Value | None:
    """Works (6.10) as a line of the sheet, if the loads are uniform and it has one of the usual forms."""
    acting = [action for action, factor in zip(loading.actions, combination.factors, strict=True) if factor]
    acting = [action for action in acting if action.normal or action.kind == DEAD]
    if combination.expression != "6.10" or not all(action.lines for action in acting):
        return None
    normal = loading.combined(combination, "normal")
    bay = max(loading.bays, key=lambda each: sign * normal.get(each.uniform, 0))
    lines = {action.kind: action.lines[bay.span] for action in acting if action.lines}
    variable = [action for action in acting if action.kind in _PSI_KEYS]
    variable.sort(key=lambda action: loading.actions.index(action) != combination.leading)
    senses = {action.normal.get(bay.uniform, 0) * sign >= 0 for action in variable}
    has_services = any(action.kind == SERVICES and action.normal for action in loading.actions)
    if False in senses or DEAD not in lines or combination.is_least != (sign < 0):
        return None
    G_k, gamma_Q = lines[DEAD], inputs.factors.gamma_Q if variable else None
    if sign < 0:
        if len(variable) != 1 or SERVICES in lines or not gamma_Q:
            return None
        values = {"gamma_Q": gamma_Q, "Q_k_1": lines[variable[0].kind], "G_k_inf": G_k}
        return working.step(
            en1990.q_Ed_relieved, name, what, gamma_G_inf=inputs.factors.gamma_G_inf, **values
        )
    if len(variable) > 2 or has_services != (SERVICES in lines):
        return None
    if variable and loading.actions.index(variable[0]) != combination.leading:
        return None
    if has_services:
        G_k = working.step(formulae.with_services, G_k=G_k, G_k_ser=lines[SERVICES])
    values = {"gamma_G": inputs.factors.gamma_G, "G_k": G_k}
    if gamma_Q:
        values |= {"gamma_Q": gamma_Q, "Q_k_1": lines[variable[0].kind]}
    if variable[1:]:
        values |= {"psi_0": _psi_0(working, inputs, variable[1].kind), "Q_k_2": lines[variable[1].kind]}
    rule = (en1990.q_Ed_permanent, en1990.q_Ed_one_variable, en1990.q_Ed_two_variable)[len(variable)]
    return working.step(rule, name, what, **values)


def _psi_0(working: Working, inputs: Inputs, kind: str) -> Value:
    key = _PSI_KEYS[kind]
    if kind == IMPOSED and key not in inputs and _category(inputs) == "E":
        return working.given("psi_0_E", en1990.TABLE_A1_1["E"][0], RATIO, "For storage", _TABLE_A1_1)
    return inputs[key]


def _category(inputs: Inputs) -> str:
    return str(inputs.peek.category)[0] if inputs.given.category else ""


def _factors(working: Working, inputs: Inputs, actions: Sequence[Action]) -> Factors:
    """Reads only the keys that these actions need, so that one that is given in vain is reported."""
    kinds, can_relieve = (
        {x.kind for x in actions},
        any(x.kind == DEAD and any(x.normal.values()) for x in actions),
    )
    variable = [kind for kind in _PSI_KEYS if kind in kinds]
    is_split = inputs.plain.combination != "6.10"

    def accompanies(kind: str) -> bool:
        others = {*variable} - {kind}
        others -= {SNOW, WIND} if kind == ROOF_IMPOSED else {ROOF_IMPOSED} if kind != IMPOSED else set()
        return is_split or bool(others)

    psi_0 = tuple(
        (kind, float(_psi_0(working, inputs, kind)) if accompanies(kind) else 0.0) for kind in variable
    )
    _flag_doubts(working, inputs, kinds, dict(psi_0))
    psi_1_2 = {}
    if ACCIDENTAL in kinds:
        working.assume(
            "An accidental load is unfactored, and takes the place of the snow. The resistances keep their "
            "partial factors."
        )
        # With no category, the factors are the greatest of those that go with this psi_0.
        row = _category(inputs) or (
            "E" if dict(psi_0).get(IMPOSED, 0) > 0.7 or known(inputs.peek.psi_0_imposed) > 0.7 else "C"
        )
        table = {IMPOSED: en1990.TABLE_A1_1.get(row, en1990.TABLE_A1_1["C"]), WIND: en1990.TABLE_A1_1["wind"]}
        psi_1_2 = {kind: psi[1:] for kind, psi in table.items() if kind in kinds}
    return Factors(
        float(inputs.factors.gamma_G),
        float(inputs.factors.gamma_G_inf) if can_relieve else known(inputs.peek.gamma_G_inf),
        float(inputs.factors.gamma_Q) if variable else 0,
        psi_0,
        float(inputs.factors.xi) if is_split else None,
        tuple(psi_1_2.items()),
    )


def _flag_doubts(working: Working, inputs: Inputs, kinds: set[str], psi_0: dict[str, float]) -> None:
    if ROOF_IMPOSED in kinds and kinds & {SNOW, WIND}:
        working.unconfirmed.append(
            "EN 1991-1-1 3.3.2: that imposed load on a roof is not combined with snow or wind was not "
            "checked against a printed copy"
        )
    if psi_0.get(SNOW) and inputs.is_default("psi_0_snow"):
        working.unconfirmed.append(
            f"{_TABLE_A1_1}: the combination factor for snow, 0.5, was not checked against a printed copy; "
            "it is higher above 1000 m and in the Nordic countries"
        )
    if ACCIDENTAL in kinds and kinds & {IMPOSED, WIND}:
        working.unconfirmed.append(
            "EN 1990 (6.11b): the expression was not checked against a printed copy; the main accompanying "
            "action is given its frequent value, which is the greater of the two that an annex may choose"
        )
    if psi_0.get(IMPOSED, 1) < 1 and psi_0[IMPOSED] and _category(inputs) == "E":
        working.note(f"`psi_0_imposed` is below the 1.0 that {_TABLE_A1_1} recommends for storage.")


def _words(action: Action) -> str:
    if action.kind == DESIGN:
        return "the design values"
    return "`Q_k`" if action.moving else action.name.replace(ROOF_IMPOSED, "roof imposed", 1)


def _tabulate(working: Working, loading: Loading) -> None:
    actions, count = loading.actions, 5 + any(action.slope for action in loading.actions)

    groups = apart_from_services(loading.combinations, [x.kind == SERVICES for x in actions])

    def row(alike: Sequence[Combination]) -> Row:
        terms = ""
        for factor, other, action in zip(alike[0].factors, alike[-1].factors, actions, strict=True):
            if factor:
                term = f"{factor:.4g} {action.symbol}".removeprefix("1 ")
                terms += f" + {term}" if other else f" [+ {term}]"
        normal, slope = (
            [q for each in alike for q in line_extremes(loading.combined(each, way), loading.bays)]
            for way in ("normal", "slope")
        )
        numbers = ", ".join(str(loading.combinations.index(each) + 1) for each in alike)
        words = numbers, f"({alike[0].expression})", terms.removeprefix(" + ")
        return (*words, max(normal), min(normal), max(map(abs, slope)))[:count]

    working.heading("Combinations", 2)
    legend = ", ".join(
        dict.fromkeys(f"{x.symbol.partition('(')[0]} is {x.kind.replace('_', ' ')}" for x in actions)
    )
    caption = (
        f"{legend}. `q_max` and `q_min` are the greatest and least line load towards the surface, without "
        "point loads. A combination that lies between two of these cannot govern, and is left out. (6.14b) "
        "is for deflection."
    )
    if len(groups) < len(loading.combinations):
        caption += " Where a row has two numbers, the first has the term in brackets and the second does not."
    reference = "EN 1990 6.4.3, 6.5.3"
    working.table(caption, reference, _COLUMNS[:count], lambda: list(map(row, groups)), "combinations")
