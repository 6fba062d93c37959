"""The loads on a run and their combinations. Each line load is a list, with an entry for each span."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.runs.run import Run
from cfs_nb._designs.shared import load_formulae as formulae
from cfs_nb._designs.values import Inputs
from cfs_nb._measure import KN, KN_PER_M, RATIO
from cfs_nb.codes import en1990

WAYS = {"down": "gravity", "up": "uplift"}


class Combination(NamedTuple):
    name: str
    way: str
    is_ultimate: bool
    loads: Sequence[float]  # towards the roof
    bare: Sequence[float] | None = None  # on spans that a pattern leaves without imposed load
    point: float = 0


class Slope(NamedTuple):
    """Design loads along the roof's slope."""

    line: Value
    point: Value


class Loads(NamedTuple):
    combinations: list[Combination]
    slope: dict[str, Slope]  # by way; empty on a flat roof


class _Dead(NamedTuple):
    name: str
    G_k: Value
    factor: str  # its key


def roof_loads(
    working: Working,
    inputs: Inputs,
    run: Run,
    s: Value,
    weights: tuple[Value, Value],
    spread: Callable[[Value], Value] | None = None,
) -> Loads:
    """`s` is the loaded width; `weights` the least and most own weight. `spread` shares a point load."""
    alpha, count, (least_weight, weight) = inputs.symbol(working, "pitch", "alpha"), len(run.spans), weights
    g = working.step(
        formulae.dead, g_k=inputs["g_k"], g_k_services=inputs["g_k_services"], s=s, g_self=weight
    )
    deads = [_Dead("Dead", working.step(formulae.dead_normal, g=g, alpha=alpha), "gamma_G")]
    if inputs.option("w_up") or not run.is_simple:
        G_k_inf = working.step(
            formulae.dead_relieving, g_k=inputs["g_k"], s=s, g_self=least_weight, alpha=alpha
        )
        deads.append(_Dead("Least dead", G_k_inf, "gamma_G_inf"))
    variable, snow = {}, {}
    if inputs.option("q_k"):
        variable["imposed"] = [
            working.step(formulae.imposed_normal, q_k=inputs["q_k"], s=s, alpha=alpha)
        ] * count
    if inputs.option("s_k"):
        snow = {key: inputs.each(working, key, count) for key in ("mu", "s_k")}
        variable["snow"] = _by_span(
            working, count, formulae.snow_normal, "S_k", None, s=s, alpha=alpha, **snow
        )
    winds = {
        way: _by_span(
            working,
            count,
            formulae.wind_normal,
            f"W_k_{way}",
            what,
            w=inputs.each(working, f"w_{way}", count),
            s=s,
        )
        for way, what in (("down", "Wind pressure"), ("up", "Wind suction"))
        if inputs.option(f"w_{way}")
    }
    variable |= {"wind": winds["down"]} if "down" in winds else {}
    F_k = (
        working.step(formulae.point_normal, Q_k=inputs["Q_k"], alpha=alpha) if inputs.option("Q_k") else None
    )
    F_k = spread(F_k) if F_k and spread else F_k

    working.heading("Combinations towards the roof", 2)
    combiner = _Combiner(working, inputs, run)
    combinations = list(combiner.towards(deads, variable, F_k))
    combiner.report_greatest("down")
    slope = _down_slope(working, inputs, g, s, alpha, snow, "up" in winds) if alpha else {}
    working.heading("Combinations away from the roof", 2)
    combinations += combiner.away(deads[-1], winds["up"]) if "up" in winds else []
    if "up" in winds and not run.is_simple and (not run.is_even or len(set(winds["up"])) > 1):
        combinations += combiner.uneven_suction(deads[0], winds["up"])
    combiner.report_greatest("up")
    return Loads(combinations, slope)


class _Combiner:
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
        self, deads: list[_Dead], variable: dict[str, list[Value]], F_k: Value | None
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
                if is_least and self._run.is_even and not is_varied:
                    continue
                other = {"snow": "wind", "wind": "snow"}.get(leading)
                second = (other, variable[other]) if other and other in variable else None
                name = f"{dead.name} and {leading}" + (f", with {other}" if second else "")
                for i, each in enumerate(self._worked(dead, name, (leading, loads), second)):
                    yield (
                        each._replace(bare=alone[i].loads) if leading == "imposed" and is_patterned else each
                    )
            for each in alone if F_k else ():
                yield each._replace(name=each.name.replace(" alone", ""), point=self._point(each, F_k))

    def away(self, dead: _Dead, wind: list[Value]) -> list[Combination]:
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

    def uneven_suction(self, dead: _Dead, wind: list[Value]) -> list[Combination]:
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
        dead: _Dead,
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
        return _by_span(self._working, self._count, rule, name, what, **values)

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


def _by_span(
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


def _down_slope(
    working: Working,
    inputs: Inputs,
    g: Value,
    s: Value,
    alpha: Value,
    snow: dict[str, list[Value]],
    has_uplift: bool,
) -> dict[str, Slope]:
    none = working.given("F_0", 0, KN, "Stands for a point load that is absent", "No such load")
    mu, s_k = (
        max(zip(*snow.values(), strict=True), key=lambda pair: pair[0] * pair[1])
        if snow
        else (working.given("mu_0", 0, RATIO, "There is no snow", "No such load"), inputs["s_k"])
    )
    gamma_G, gamma_Q = inputs["gamma_G"], inputs["gamma_Q"]
    line = working.step(
        formulae.down_slope,
        g=g,
        s=s,
        alpha=alpha,
        gamma_G=gamma_G,
        gamma_Q=gamma_Q,
        q_k=inputs["q_k"],
        mu=mu,
        s_k=s_k,
    )
    point = (
        working.step(formulae.point_down_slope, gamma_Q=gamma_Q, Q_k=inputs["Q_k"], alpha=alpha)
        if inputs.raw("Q_k")
        else none
    )
    dead = working.step(formulae.dead_down_slope, gamma_G=gamma_G, g=g, alpha=alpha) if has_uplift else line
    return {"down": Slope(line, point), "up": Slope(dead, none)}
