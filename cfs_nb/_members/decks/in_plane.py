"""The forces that sheeting carries along its ribs: those that are given, and the load down the slope."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from cfs_nb._actions.listed import listed_loads
from cfs_nb._actions.slope import Slope, has_slope_load, slope_loads
from cfs_nb._analysis.analysis import Analysis
from cfs_nb._analysis.forces import STRIP
from cfs_nb._analysis.run import Run
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN_PER_M, M
from cfs_nb._mechanics.formulae import shares_together
from cfs_nb._members.decks.deck import Deck
from cfs_nb._sections.sheeting import formulae

_STEEP = 45  # degrees


class InPlane(NamedTuple):
    n: Value | None  # the share of the section's resistance that they use, which is taken everywhere
    N_Ed: Value | None  # the given force of the greatest size
    slope: Slope | None
    check_buckling: Callable[[Value | None], None] | None  # given the share of the moment resistance


def in_plane_actions(working: Working, inputs: Inputs, run: Run, deck: Deck, analysis: Analysis) -> InPlane:
    forces, loading = list(_axial_forces(working, inputs, analysis)), analysis.loading
    if forces and not deck.axial:
        reason = "An axial force in a liner tray is not covered; carry it on another member"
        working.outside_scope("axial_force", reason, "EN 1993-1-3 10.2")
    axial = [deck.axial(N_Ed) for N_Ed in forces if deck.axial]
    n, slope = max((each.n for each in axial), default=None), None
    if any(action.sideways for action in loading.actions):
        reason = (
            "A sideways load on sheeting is carried by shear in its plane; check it with the diaphragm design"
        )
        working.outside_scope("sideways_load", reason, "EN 1993-1-3 10.3.3")
    if has_slope_load(loading):
        working.heading("Load down the slope", 2)
        slope = slope_loads(working, loading, analysis.combinations(analysis.design), "Ed_slope")
        if deck.is_tray:
            working.assume(
                "The trays run across the slope, and the outer sheeting takes the load down it to their ends."
            )
            _limit_hung_loads(working, inputs)
        else:
            n_s = _slope_share(working, run, deck, slope)
            n = working.step(shares_together, "n_tot", eta_1=n, eta_2=n_s) if n else n_s
    buckling = next((each.check_buckling for each in axial if each.check_buckling), None)
    return InPlane(n, max(forces, key=abs, default=None), slope, buckling)


def _limit_hung_loads(working: Working, inputs: Inputs) -> None:
    """On a gentler slope, the check of the part that is normal to the tray keeps such a load small."""
    hung = (x for x in listed_loads(inputs.peek.loads) if x.kind in ("point", "line") and x.action != "wind")
    if known(inputs.peek.pitch) > _STEEP and any(hung):
        reason = "A weight that hangs on a liner tray in a wall is not covered; carry it on another member"
        working.outside_scope("hung_load", reason, "EN 1993-1-3 10.2")


def with_point(working: Working, slope: Slope) -> dict[str, Value]:
    """Works the loads of a combination that has point loads down the slope."""
    g = working.given(
        "g_Ed_slope", slope.beside, KN_PER_M, "Greatest line load that acts with them", "Table above"
    )
    return {"g": g, "F": slope.point}


def strip_width(working: Working) -> Value:
    return working.given("s", STRIP, M, "Width of the strip that is analysed", "Assumed")


def _axial_forces(working: Working, inputs: Inputs, analysis: Analysis) -> Iterator[Value]:
    """Gives the greatest compression and the greatest tension, if there is any, for a unit width."""
    N_Ed = inputs.loads.N_Ed if inputs.given.N_Ed and inputs.plain.N_Ed else None
    listed = [forces.N for forces in analysis.design if forces.N is not None]
    if not listed:
        yield from filter(None, [N_Ed])
        return
    for sign, name, words in ((1, "N_c_Ed", "compression"), (-1, "N_t_Ed", "tension")):
        if (size := max(float((sign * each).max()) for each in listed) / STRIP + sign * (N_Ed or 0)) > 0:
            what = f"Greatest {words}, which is taken to act everywhere and in every case"
            yield working.given(name, sign * size, KN_PER_M, what, "Table above")


def _slope_share(working: Working, run: Run, deck: Deck, slope: Slope) -> Value:
    working.assume(
        "Each support takes the load down the slope from the sheet beside it. The greatest axial force that "
        "this causes is taken to act everywhere."
    )
    length = max(bay.length if bay.is_overhang else bay.length / 2 for bay in run.bays)
    L = working.given("L_s", length, M, "Half of the longest span, or an overhang if that is more", "Input")
    s = strip_width(working)
    N_s = working.step(formulae.slope_force, q=slope.line, L=L, s=s)
    if slope.point:
        N_s = working.step(formulae.slope_force_with_point, N_s=N_s, L=L, s=s, **with_point(working, slope))
    M_Rd = min(each.M_Rd for each in deck.bending.values())
    return working.step(formulae.slope_force_used, N_s=N_s, h=deck.rib.h, M_Rd=M_Rd)
