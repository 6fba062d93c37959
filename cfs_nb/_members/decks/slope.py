"""The load down the slope of a roof, which sheeting carries along its ribs to the fixings."""

from collections.abc import Mapping
from typing import NamedTuple

from cfs_nb._actions import load_formulae
from cfs_nb._analysis.loads import Slope
from cfs_nb._analysis.run import Run
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import M
from cfs_nb._mechanics.formulae import shares_together
from cfs_nb._members.decks.deck import Deck
from cfs_nb._sections.sheeting import formulae


class WithPoint(NamedTuple):
    """The point load acts with the dead load alone."""

    g: Value
    F: Value
    b_Q: Value


class DownSlope(NamedTuple):
    """Design loads on a strip `s` wide."""

    line: Value
    point: WithPoint | None
    s: Value


def down_slope(
    working: Working, inputs: Inputs, slopes: Mapping[str, Slope], s: Value, g_self: Value
) -> DownSlope | None:
    if not slopes:
        return None
    working.heading("Load down the slope", 2)
    line, F = slopes["down"].line, slopes["down"].point
    if not F:
        return DownSlope(line, None, s)
    g = working.step(
        load_formulae.dead, g_k=inputs["g_k"], g_k_services=inputs["g_k_services"], s=s, g_self=g_self
    )
    alpha = inputs.symbol(working, "pitch", "alpha")
    g = working.step(
        load_formulae.dead_down_slope,
        None,
        "Its design value down the slope",
        gamma_G=inputs["gamma_G"],
        g=g,
        alpha=alpha,
    )
    return DownSlope(line, WithPoint(g, F, inputs.symbol(working, "Q_k_width", "b_Q")), s)


def with_slope_force(working: Working, run: Run, deck: Deck, slope: DownSlope, n: Value | None) -> Value:
    """The share of the resistance that all the axial forces use. `n` is that of `N_Ed`."""
    working.assume(
        "Each support takes the load down the slope from the sheet beside it. The greatest axial force that "
        "this causes is taken to act everywhere."
    )
    length = max(bay.length if bay.is_overhang else bay.length / 2 for bay in run.bays)
    L = working.given("L_s", length, M, "Half of the longest span, or an overhang if that is more", "Input")
    N_s = working.step(formulae.slope_force, q=slope.line, L=L, s=slope.s)
    if slope.point:
        N_s = working.step(formulae.slope_force_with_point, N_s=N_s, L=L, s=slope.s, **slope.point._asdict())
    M_Rd = min(each.M_Rd for each in deck.bending.values())
    n_s = working.step(formulae.slope_force_used, N_s=N_s, h=deck.rib.h, M_Rd=M_Rd)
    return working.step(shares_together, "n_tot", eta_1=n, eta_2=n_s) if n else n_s
