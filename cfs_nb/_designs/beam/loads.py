"""A beam's loads, and every arrangement of them that must be checked."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import product
from typing import NamedTuple

from cfs_nb._actions import load_formulae as formulae
from cfs_nb._analysis.analysis import LoadCase, patterns_of
from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KN_PER_M, KN_PER_M2, RATIO, M
from cfs_nb._mechanics.continuous_beam import Points
from cfs_nb._standards.material import Material
from cfs_nb.codes import en1990
from cfs_nb.codes.en1991_1_1 import TABLE_6_2
from cfs_nb.units import cos

_TABLE = "EN 1991-1-1 Table 6.2"
_NAMES = {"Q": "imposed", "S": "snow", "W": "wind"}


class Loads(NamedTuple):
    """Characteristic loads, normal to the member."""

    G: Value
    G_inf: Value
    Q: Value
    S: Value
    W_down: Value
    W_up: Value
    moving: float
    points: list[tuple[float, float, float]]  # x, dead and imposed
    alpha: Value


class Combination(NamedTuple):
    name: str
    factors: dict[str, float]  # f_G, f_Q, f_S and f_W
    actions: dict[str, Value]  # G_k, Q_k, S_k and W_k

    def line_load(self, has_imposed: bool) -> float:
        return float(
            en1990.q_combined._run(
                **self.factors | {"f_Q": self.factors["f_Q"] * has_imposed}, **self.actions
            )
        )


def characteristic_loads(working: Working, inputs: Inputs, material: Material, A_g: Value) -> Loads:
    alpha = inputs.symbol(working, "pitch", "alpha")
    s = (
        inputs.symbol(working, "spacing", "s")
        if "spacing" in inputs
        else working.given("s", 0, M, "No loaded width", "Input")
    )
    if inputs.option("self_weight"):
        gamma = material.rules.unit_weight(working)
        g_self = working.step(formulae.own_weight, gamma=gamma, A_g=A_g, t_nom=material.t_nom, t=material.t)
    else:
        g_self = working.given("g_self", 0, KN_PER_M, "The member's own weight is left out", "Input")
    q_k, Q_k = _imposed(working, inputs)

    def with_line(name: str, key: str, rule: Clause, **values: Value) -> Value:
        if not inputs.option(key):
            return working.step(rule, name, **values)
        return working.step(
            formulae.with_line_load,
            name,
            q=working.step(rule, f"{name}_0", **values),
            q_line=inputs[key],
            alpha=alpha,
        )

    g = working.step(
        formulae.dead, g_k=inputs["g_k"], g_k_services=inputs["g_k_services"], s=s, g_self=g_self
    )
    G = with_line("G_k", "g_line", formulae.dead_normal, g=g, alpha=alpha)
    G_inf = with_line(
        "G_k_inf", "g_line", formulae.dead_relieving, g_k=inputs["g_k"], s=s, g_self=g_self, alpha=alpha
    )
    Q = with_line("Q_k_udl", "q_line", formulae.imposed_normal, q_k=q_k, s=s, alpha=alpha)
    S = working.step(formulae.snow_normal, mu=inputs["mu"], s_k=inputs["s_k"], s=s, alpha=alpha)
    W_down = working.step(formulae.wind_normal, "W_k_down", "Wind pressure", w=inputs["w_down"], s=s)
    W_up = working.step(formulae.wind_normal, "W_k_up", "Wind suction", w=inputs["w_up"], s=s)
    normal = 1e3 * cos(alpha)
    points = [
        (round(x * 1e3, 6), dead * normal, imposed * normal)
        for x, dead, imposed in inputs.option("point_loads") or ()
    ]
    if alpha and (points or Q_k):
        working.text("Point loads are vertical; the load cases have them times cos `alpha`.")
    return Loads(G, G_inf, Q, S, W_down, W_up, Q_k * cos(alpha), points, alpha)


def load_cases(
    inputs: Inputs, loads: Loads, nodes: Sequence[float], places: Sequence[float], is_ultimate: bool
) -> Iterator[LoadCase]:
    """`places` are where the concentrated load is tried."""
    count = len(nodes) - 1
    gamma_G, gamma_Q = (inputs["gamma_G"], inputs["gamma_Q"]) if is_ultimate else (1.0, 1.0)
    gamma_inf = inputs["gamma_G_inf"] if is_ultimate else 1.0

    def combination(name: str, is_relieving: bool, W: Value = loads.W_down, **factors: float) -> Combination:
        every = {"f_G": gamma_inf if is_relieving else gamma_G, "f_Q": 0.0, "f_S": 0.0, "f_W": 0.0} | factors
        actions = {"G_k": loads.G_inf if is_relieving else loads.G, "Q_k": loads.Q, "S_k": loads.S, "W_k": W}
        return Combination(("Least dead" if is_relieving else "Dead") + name, every, actions)

    def case(mix: Combination, pattern: tuple[bool, ...], name: str = "", moving: Points = ()) -> LoadCase:
        f_G, f_Q = mix.factors["f_G"], mix.factors["f_Q"]
        spans = (min(sum(x >= node for node in nodes[1:]), count - 1) for x, _, _ in loads.points)
        points = tuple(
            (x, f_G * G + f_Q * Q * pattern[span])
            for (x, G, Q), span in zip(loads.points, spans, strict=True)
        )
        lines, wind = (
            [mix.line_load(is_loaded) for is_loaded in pattern],
            mix.factors["f_W"] * mix.actions["W_k"],
        )
        return LoadCase(
            mix.name + name, lines, points + moving, bool(moving), wind, partial(_explain, mix, pattern)
        )

    def accompanying(action: str) -> float:
        return gamma_Q * inputs[f"psi_0_{_NAMES[action]}"]

    def with_imposed_load(is_relieving: bool) -> Iterator[Combination]:
        """Snow and pressure may be absent, and suction adds to an imposed load on another span."""
        if loads.W_up:
            f_Q, f_W = accompanying("Q"), -accompanying("W")
            yield combination(" and imposed, with suction", is_relieving, loads.W_up, f_Q=gamma_Q, f_W=f_W)
            yield combination(" and suction, with imposed", is_relieving, loads.W_up, f_Q=f_Q, f_W=-gamma_Q)
        elif len(variable) > 1:
            yield combination(" and imposed", is_relieving, f_Q=gamma_Q)

    can_oppose = count > 1  # on one span, all the downward loads act the same way at the places that govern
    everywhere, dead_levels = (True,) * count, (False, True) if count > 1 else (False,)
    present = {"Q": loads.Q or any(Q for _, _, Q in loads.points), "S": loads.S, "W": loads.W_down}
    variable = [action for action, size in present.items() if size]
    patterns = (
        patterns_of(count)
        if count > 1 and "Q" in variable and inputs.option("pattern_loading")
        else [everywhere]
    )
    for is_relieving in dead_levels:
        yield case(combination(" load alone", is_relieving), everywhere)
    for leading, is_relieving in product(variable, dead_levels):
        others = [action for action in variable if action != leading]
        factors = {f"f_{action}": accompanying(action) for action in others}
        name = f" and {_NAMES[leading]}" + "".join(f", with {_NAMES[action]}" for action in others)
        mixes = [combination(name, is_relieving, loads.W_down, **factors, **{f"f_{leading}": gamma_Q})]
        if leading == "Q" and can_oppose:
            mixes += with_imposed_load(is_relieving)
        for mix, pattern in product(mixes, patterns):
            loaded = ", ".join(str(number) for number, is_on in enumerate(pattern, 1) if is_on)
            yield case(mix, pattern, f"; imposed on span {loaded or 'none'}" * (not all(pattern)))
    if loads.W_up:
        # A dead load on a cantilever adds to the suction on the span behind it.
        for is_relieving in (True, False) if can_oppose else (True,):
            yield case(combination(" and wind suction", is_relieving, loads.W_up, f_W=-gamma_Q), everywhere)
    for x, is_relieving in product(places if loads.moving else (), dead_levels):
        yield case(
            combination(" load", is_relieving),
            everywhere,
            f" and `Q_k` at {x / 1e3:.4g} m",
            ((x, gamma_Q * loads.moving),),
        )


def _explain(mix: Combination, pattern: tuple[bool, ...], working: Working) -> None:
    for is_loaded in sorted({*pattern} if mix.factors["f_Q"] else {True}, reverse=True):
        factors = mix.factors | {"f_Q": mix.factors["f_Q"] * is_loaded}
        values = {
            name: working.given(
                name, size, RATIO, f"Factor on `{mix.actions[name[2] + '_k'].name}`", "EN 1990"
            )
            for name, size in factors.items()
        }
        what = "Load on a span" + (" without imposed load" * (not is_loaded))
        working.step(en1990.q_combined, "q_1" if is_loaded else "q_0", what, **values, **mix.actions)


def _imposed(working: Working, inputs: Inputs) -> list[Value]:
    category, found = inputs.option("category"), []
    for index, (key, unit, what) in enumerate(
        (("q_k", KN_PER_M2, "Imposed load"), ("Q_k", KN, "Concentrated load"))
    ):
        listed = TABLE_6_2[category][index] if category else 0
        if key in inputs:
            found.append(inputs[key])
            if inputs.raw(key) < listed:
                working.note(
                    f"`{key}` is below the {listed:g} {unit.label} that {_TABLE} recommends "
                    f"for category {category}."
                )
        else:
            words = f"{what}, category {category}" if category else f"No {what.lower()}"
            found.append(
                working.given(key, listed * unit.scale, unit, words, _TABLE if category else "Default")
            )
    return found
