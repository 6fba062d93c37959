"""The loads on a run. Each line load is a list, with an entry for each span."""

from collections.abc import Callable
from typing import NamedTuple

from cfs_nb._actions import load_formulae as formulae
from cfs_nb._analysis.combinations import Combination, Combiner, Dead, by_span
from cfs_nb._analysis.run import Run
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, RATIO

WAYS = {"down": "gravity", "up": "uplift"}


class Slope(NamedTuple):
    """Design loads along the roof's slope."""

    line: Value
    point: Value


class Loads(NamedTuple):
    combinations: list[Combination]
    slope: dict[str, Slope]  # by way; empty on a flat roof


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
    deads = [Dead("Dead", working.step(formulae.dead_normal, g=g, alpha=alpha), "gamma_G")]
    if inputs.option("w_up") or not run.is_simple:
        G_k_inf = working.step(
            formulae.dead_relieving, g_k=inputs["g_k"], s=s, g_self=least_weight, alpha=alpha
        )
        deads.append(Dead("Least dead", G_k_inf, "gamma_G_inf"))
    variable, snow = {}, {}
    if inputs.option("q_k"):
        variable["imposed"] = [
            working.step(formulae.imposed_normal, q_k=inputs["q_k"], s=s, alpha=alpha)
        ] * count
    if inputs.option("s_k"):
        snow = {key: inputs.each(working, key, count) for key in ("mu", "s_k")}
        variable["snow"] = by_span(
            working, count, formulae.snow_normal, "S_k", None, s=s, alpha=alpha, **snow
        )
    winds = {
        way: by_span(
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
    combiner = Combiner(working, inputs, run)
    combinations = list(combiner.towards(deads, variable, F_k))
    combiner.report_greatest("down")
    slope = _down_slope(working, inputs, g, s, alpha, snow, "up" in winds) if alpha else {}
    working.heading("Combinations away from the roof", 2)
    combinations += combiner.away(deads[-1], winds["up"]) if "up" in winds else []
    if "up" in winds and not run.is_simple and (not run.is_even or len(set(winds["up"])) > 1):
        combinations += combiner.uneven_suction(deads[0], winds["up"])
    if "up" in winds and not run.is_simple:
        combinations += combiner.with_suction(deads, variable, winds["up"])
    combiner.report_greatest("up")
    return Loads(combinations, slope)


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
