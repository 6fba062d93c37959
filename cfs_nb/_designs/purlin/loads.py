"""The loads on a purlin and their combinations."""

from collections.abc import Iterator
from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.shared import load_formulae as formulae
from cfs_nb._designs.values import Inputs
from cfs_nb._measure import KN_PER_M, KN_PER_M3
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb.codes import en1990


class Load(NamedTuple):
    """Line loads normal to the roof, in one direction."""

    q_Ed: Value
    q_ser: Value


class _Combination(NamedTuple):
    name: str
    actions: dict[str, Value]


def line_loads(working: Working, inputs: Inputs, section: CrossSection) -> tuple[Load, Load]:
    """Towards the roof, and away from it."""
    working.heading("Characteristic loads on one purlin", 2)
    s, alpha = inputs.symbol(working, "spacing", "s"), inputs.symbol(working, "pitch", "alpha")
    g_self = _own_weight(working, inputs, section)
    g = working.step(
        formulae.dead, g_k=inputs["g_k"], g_k_services=inputs["g_k_services"], s=s, g_self=g_self
    )
    G_k = working.step(formulae.dead_normal, g=g, alpha=alpha)
    variable = {}
    if inputs.option("q_k"):
        variable["imposed"] = working.step(formulae.imposed_normal, q_k=inputs["q_k"], s=s, alpha=alpha)
    if inputs.option("s_k"):
        variable["snow"] = working.step(
            formulae.snow_normal, mu=inputs["mu"], s_k=inputs["s_k"], s=s, alpha=alpha
        )
    if inputs.option("w_down"):
        variable["wind"] = working.step(
            formulae.wind_normal, "W_k_down", "Wind pressure", w=inputs["w_down"], s=s
        )

    working.heading("Combinations towards the roof", 2)
    down = _combine(working, inputs, G_k, list(_combinations(working, inputs, variable)))
    if alpha:
        loads = {name: inputs[name] for name in ("gamma_G", "gamma_Q", "q_k", "mu", "s_k")}
        working.report(working.step(formulae.down_slope, g=g, s=s, alpha=alpha, **loads))
        working.assume(
            "The load down the slope, `q_Ed_slope`, is carried in the plane of the sheeting, not by the "
            "purlin. That path and its fixings are not checked (EN 1993-1-3 10.1.1(7))."
        )

    working.heading("Combinations away from the roof", 2)
    up = _uplift(working, inputs, s, g_self, alpha)
    working.report(down.q_Ed, up.q_Ed)
    return down, up


def _own_weight(working: Working, inputs: Inputs, section: CrossSection) -> Value:
    if not inputs.option("self_weight"):
        return working.given("g_self", 0, KN_PER_M, "The purlin's own weight is left out", "Input")
    gamma = working.given("gamma", 78.5 * KN_PER_M3.scale, KN_PER_M3, "Unit weight of steel", "EN 1991-1-1")
    material = section.material
    return working.step(
        formulae.own_weight, gamma=gamma, A_g=section.gross.A_g, t_nom=material.t_nom, t=material.t
    )


def _combinations(working: Working, inputs: Inputs, variable: dict[str, Value]) -> Iterator[_Combination]:
    if "imposed" in variable:
        yield _Combination("Dead and imposed", {"Q_k_1": variable["imposed"]})
        if len(variable) > 1:
            working.unconfirmed.append(
                "EN 1991-1-1 3.3.2: that imposed load on a roof is not combined with snow or wind was not "
                "checked against a printed copy"
            )
    for leading, other in (("snow", "wind"), ("wind", "snow")):
        if leading in variable and other in variable:
            actions = {
                "Q_k_1": variable[leading],
                "psi_0": inputs[f"psi_0_{other}"],
                "Q_k_2": variable[other],
            }
            yield _Combination(f"Dead and {leading}, with {other}", actions)
            if other == "snow" and "psi_0_snow" not in inputs:
                working.unconfirmed.append(
                    "EN 1990 Table A1.1: the combination factor for snow, 0.5, was not checked against a "
                    "printed copy; it is higher above 1000 m and in the Nordic countries"
                )
        elif leading in variable:
            yield _Combination(f"Dead and {leading}", {"Q_k_1": variable[leading]})


def _combine(working: Working, inputs: Inputs, G_k: Value, combinations: list[_Combination]) -> Load:
    gamma_G, worked = inputs["gamma_G"], []
    if not combinations:
        q_Ed = working.step(en1990.q_Ed_permanent, "q_Ed_down", gamma_G=gamma_G, G_k=G_k)
        return Load(q_Ed, working.step(en1990.q_ser_permanent, "q_ser_down", G_k=G_k))
    for number, (name, actions) in enumerate(combinations, 1):
        tag = number if len(combinations) > 1 else "down"
        ultimate, service = (
            (en1990.q_Ed_two_variable, en1990.q_ser_two_variable)
            if "psi_0" in actions
            else (en1990.q_Ed_one_variable, en1990.q_ser_one_variable)
        )
        factors = {"gamma_G": gamma_G, "gamma_Q": inputs["gamma_Q"]}
        q_Ed = working.step(ultimate, f"q_Ed_{tag}", f"{name}: design load", G_k=G_k, **factors, **actions)
        worked.append(
            Load(q_Ed, working.step(service, f"q_ser_{tag}", f"{name}: in service", G_k=G_k, **actions))
        )
    if len(worked) == 1:
        return worked[0]
    q_Ed, q_ser = max(load.q_Ed for load in worked), max(load.q_ser for load in worked)
    return Load(
        working.given("q_Ed_down", q_Ed, KN_PER_M, f"The greatest design load is `{q_Ed.name}`", "Above"),
        working.given("q_ser_down", q_ser, KN_PER_M, f"The greatest service load is `{q_ser.name}`", "Above"),
    )


def _uplift(working: Working, inputs: Inputs, s: Value, g_self: Value, alpha: Value) -> Load:
    if not inputs.option("w_up"):
        nothing = working.given("q_Ed_up", 0, KN_PER_M, "There is no wind suction", "Input")
        return Load(nothing, nothing)
    actions = {
        "Q_k_1": working.step(formulae.wind_normal, "W_k_up", "Wind suction", w=inputs["w_up"], s=s),
        "G_k_inf": working.step(formulae.dead_relieving, g_k=inputs["g_k"], s=s, g_self=g_self, alpha=alpha),
    }
    factors = {"gamma_Q": inputs["gamma_Q"], "gamma_G_inf": inputs["gamma_G_inf"]}
    return Load(
        working.step(en1990.q_Ed_relieved, "q_Ed_up", "Net uplift: design load", **factors, **actions),
        working.step(en1990.q_ser_relieved, "q_ser_up", "Net uplift: in service", **actions),
    )
