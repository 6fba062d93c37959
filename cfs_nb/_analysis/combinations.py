"""The combinations of EN 1990 for a run. Each line load is a list, with an entry for each span."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from cfs_nb._analysis.formulae import against_suction, against_suction_in_service
from cfs_nb._analysis.run import Run
from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN_PER_M, RATIO
from cfs_nb.codes import en1990


class Combination(NamedTuple):
    name: str
    way: str
    is_ultimate: bool
    loads: Sequence[float]  # towards the roof
    bare: Sequence[float] | None = None  # on spans that a pattern leaves without imposed load
    point: float = 0
    overhung: Sequence[float] | None = None  # on overhangs that have imposed load as well


class Dead(NamedTuple):
    name: str
    G_k: Value
    factor: str  # its key


class Combiner:
    def __init__(self, working: Working, inputs: Inputs, run: Run) -> None:
        self._working, self._inputs, self._run, self._count = working, inputs, run, len(run.spans)
        self._design_loads: dict[str, list[Value]] = {"down": [], "up": []}
        self._number = 0
        self._is_split = inputs.option("combination") != "6.10"
        if self._is_split:
            self._no_load = working.given(
                "Q_0", 0, KN_PER_M, "Stands for an action that is absent", "No such load"
            )
            self._no_factor = working.given("psi_0", 0, RATIO, "Its factor", "No such load")

    def towards(
        self, deads: list[Dead], variable: dict[str, list[Value]], F_k: Value | None
    ) -> Iterator[Combination]:
        """Less dead load is worse only where one span's load can lift another."""
        self._flag_unconfirmed(variable)
        is_patterned = (
            "imposed" in variable and not self._run.is_simple and self._inputs.option("pattern_loading")
        )
        for dead in deads[: 1 if self._run.is_simple else None]:
            is_least = dead is not deads[0]
            needs_alone = F_k or is_patterned or not (variable or is_least)
            alone = self._worked(dead, f"{dead.name} load alone") if needs_alone else []
            yield from alone if not variable and not is_least else ()
            for leading, loads in variable.items():
                is_varied = is_patterned if leading == "imposed" else len(set(loads)) > 1
                other = {"snow": "wind", "wind": "snow"}.get(leading)
                second = (other, variable[other]) if other and other in variable else None
                is_varied = is_varied or bool(second and len(set(second[1])) > 1)
                if is_least and self._run.is_even and not is_varied:
                    continue
                if second and is_varied and not self._run.is_simple:  # it can relieve the span beside a zone
                    yield from self._worked(dead, f"{dead.name} and {leading}", (leading, loads))
                name = f"{dead.name} and {leading}" + (f", with {other}" if second else "")
                for i, each in enumerate(self._worked(dead, name, (leading, loads), second)):
                    yield (
                        each._replace(bare=alone[i].loads) if leading == "imposed" and is_patterned else each
                    )
            for each in alone if F_k else ():
                yield each._replace(name=each.name.replace(" alone", ""), point=self._point(each, F_k))

    def away(self, dead: Dead, wind: list[Value]) -> list[Combination]:
        actions: dict[str, Value | list[Value]] = {"Q_k_1": wind, "G_k_inf": dead.G_k}
        factors = {key: self._inputs[key] for key in ("gamma_Q", "gamma_G_inf")}
        design = self._each(en1990.q_Ed_relieved, "q_Ed_net", "Net uplift: design load", **factors, **actions)
        service = self._each(en1990.q_ser_relieved, "q_ser_net", "Net uplift: in service", **actions)
        self._design_loads["up"] += design
        return [
            Combination("Least dead load and wind suction", "up", loads is design, [-q for q in loads])
            for loads in (design, service)
            if max(loads) > 0
        ]

    def uneven_suction(self, dead: Dead, wind: list[Value]) -> list[Combination]:
        """Lifting one span makes the next sag, so the full dead load can be the worse."""
        actions: dict[str, Value | list[Value]] = {"Q_k_1": wind, "G_k_inf": dead.G_k}
        factors = {"gamma_Q": self._inputs["gamma_Q"], "gamma_G_inf": self._inputs["gamma_G"]}
        what = "Net uplift with the full dead load"
        design = self._each(en1990.q_Ed_relieved, "q_Ed_full", f"{what}: design load", **factors, **actions)
        service = self._each(en1990.q_ser_relieved, "q_ser_full", f"{what}: in service", **actions)
        return [
            Combination(
                "Dead load and wind suction",
                "down" if min(loads) < 0 else "up",
                loads is design,
                [-q for q in loads],
            )
            for loads in (design, service)
        ]

    def with_suction(
        self, deads: list[Dead], variable: dict[str, list[Value]], wind: list[Value]
    ) -> Iterator[Combination]:
        """Loads that are in proportion on every span only cancel, so they need no such case."""
        snow, count = variable.get("snow"), self._count
        if snow and (len(set(snow)) > 1 or len(set(wind)) > 1):
            for dead, is_wind_leading in product(deads, (False, True)):
                name, pair = self._against(dead, "snow", snow, wind, is_wind_leading)
                for loads in pair:
                    yield Combination(name, "down" if max(loads) > 0 else "up", loads is pair[0], loads)
        if "imposed" in variable and self._run.overhang and self._inputs.option("pattern_loading"):
            nothing = [self._working.given("Q_0", 0, KN_PER_M, "On the spans", "No such load")] * count
            for is_wind_leading in (False, True)[: 1 + bool(self._inputs["psi_0_roof"])]:
                name, loaded = self._against(deads[-1], "imposed", variable["imposed"], wind, is_wind_leading)
                bare = self._against(deads[-1], "imposed", nothing, wind, is_wind_leading)[1]
                for loads, overhung in zip(bare, loaded, strict=True):
                    if min(loads) < 0:  # or else the case with no suction is the worse
                        yield Combination(name, "up", loads is bare[0], loads, overhung=overhung)

    def _against(
        self, dead: Dead, action: str, loads: list[Value], wind: list[Value], is_wind_leading: bool
    ) -> tuple[str, tuple[list[Value], list[Value]]]:
        """The name; then the design loads, and those in service."""
        inputs, one = (
            self._inputs,
            self._working.given("psi_1", 1, RATIO, "For the leading action", "EN 1990"),
        )
        self._number += 1
        first, second = ("wind suction", action) if is_wind_leading else (action, "wind suction")
        name = f"{dead.name} and {first}, with {second}"
        actions: dict[str, Value | list[Value]] = {
            "G_k": dead.G_k,
            "psi_Q": inputs[f"psi_0_{action.replace('imposed', 'roof')}"] if is_wind_leading else one,
            "Q_k": loads,
            "psi_W": one if is_wind_leading else inputs["psi_0_wind"],
            "W_k": wind,
        }
        factors = {"gamma_G": inputs[dead.factor], "gamma_Q": inputs["gamma_Q"]}
        return name, (
            self._each(against_suction, f"q_Ed_{self._number}", f"{name}: design load", **factors, **actions),
            self._each(against_suction_in_service, f"q_ser_{self._number}", f"{name}: in service", **actions),
        )

    def report_greatest(self, way: str) -> None:
        greatest = max(self._design_loads[way], default=None)
        what = (
            f"The greatest design load is `{greatest.name}`"
            if greatest and greatest > 0
            else "There is no net load"
        )
        self._working.report(
            self._working.given(f"q_Ed_{way}", max(greatest or 0, 0), KN_PER_M, what, "Above")
        )

    def _worked(
        self,
        dead: Dead,
        name: str,
        first: tuple[str, list[Value]] | None = None,
        second: tuple[str, list[Value]] | None = None,
    ) -> list[Combination]:
        """The design combinations, then that in service."""
        inputs, found = self._inputs, []
        self._number += 1
        actions: dict[str, Value | list[Value]] = {"G_k": dead.G_k} | ({"Q_k_1": first[1]} if first else {})
        actions |= {"psi_0": inputs[f"psi_0_{second[0]}"], "Q_k_2": second[1]} if second else {}
        factors = {"gamma_G": inputs[dead.factor]} | (
            {"gamma_Q": inputs["gamma_Q"]} if first or self._is_split else {}
        )
        design, service = (
            (en1990.q_Ed_permanent, en1990.q_ser_permanent),
            (en1990.q_Ed_one_variable, en1990.q_ser_one_variable),
            (en1990.q_Ed_two_variable, en1990.q_ser_two_variable),
        )[bool(first) + bool(second)]
        rules: list[tuple[str, Clause, dict[str, Value]]] = [("", design, {})]
        if self._is_split:
            absent = {"Q_k_1": self._no_load, "psi_0": self._no_factor, "Q_k_2": self._no_load}
            psi = inputs[f"psi_0_{first[0].replace('imposed', 'roof')}"] if first else self._no_factor
            is_adverse = dead.factor == "gamma_G"
            xi = (
                inputs["xi"]
                if is_adverse
                else self._working.given("xi_inf", 1, RATIO, "Relieving load is not reduced", "EN 1990")
            )
            rules = [
                ("a", en1990.q_Ed_permanent_leading, absent | {"psi_0_1": psi}),
                ("b", en1990.q_Ed_permanent_reduced, absent | {"xi": xi}),
            ]
        for letter, rule, more in rules:
            loads = self._each(
                rule, f"q_Ed_{self._number}{letter}", f"{name}: design load", **more | factors | actions
            )
            self._design_loads["down"] += loads
            found.append(Combination(name + f", by (6.10{letter})" * self._is_split, "down", True, loads))
        loads = self._each(service, f"q_ser_{self._number}", f"{name}: in service", **actions)
        return [*found, Combination(name, "down", False, loads)]

    def _point(self, combination: Combination, F_k: Value | None) -> float:
        assert F_k is not None
        if not combination.is_ultimate:
            return F_k
        if combination.name.endswith("a)"):
            psi = self._inputs["psi_0_roof"]
        else:
            psi = self._working.given("psi", 1, RATIO, "The point load leads", "EN 1990")
        return self._working.step(en1990.F_Ed_variable, gamma_Q=self._inputs["gamma_Q"], psi_0=psi, F_k=F_k)

    def _each(self, rule: Clause, name: str, what: str, **values: Value | list[Value]) -> list[Value]:
        return by_span(self._working, self._count, rule, name, what, **values)

    def _flag_unconfirmed(self, variable: dict[str, list[Value]]) -> None:
        if ("imposed" in variable or self._inputs.raw("Q_k")) and variable.keys() - {"imposed"}:
            self._working.unconfirmed.append(
                "EN 1991-1-1 3.3.2: that imposed load on a roof is not combined with snow or wind was not "
                "checked against a printed copy"
            )
        if (
            "snow" in variable
            and ("wind" in variable or self._is_split)
            and self._inputs.is_default("psi_0_snow")
        ):
            self._working.unconfirmed.append(
                "EN 1990 Table A1.1: the combination factor for snow, 0.5, was not checked against a "
                "printed copy; it is higher above 1000 m and in the Nordic countries"
            )


def by_span(
    working: Working, count: int, rule: Clause, name: str, what: str | None, **values: Value | list[Value]
) -> list[Value]:
    """Works a rule once for each set of spans that have the same values."""
    if count == 1:
        row = {key: x[0] if isinstance(x, list) else x for key, x in values.items()}
        return [working.step(rule, name, what, **row)]
    rows = [{key: x[i] if isinstance(x, list) else x for key, x in values.items()} for i in range(count)]
    found: dict[tuple[float, ...], Value] = {}
    for row in rows:
        if (numbers := tuple(row.values())) not in found:
            spans = [str(i) for i, other in enumerate(rows, 1) if other == row]
            if len(spans) == count:
                found[numbers] = working.step(rule, name, what, **row)
            else:
                words = f"{what or rule.description}, on span {', '.join(spans)}"
                found[numbers] = working.step(rule, f"{name}_{spans[0]}", words, **row)
    return [found[tuple(row.values())] for row in rows]
