"""The moments along a column."""

from itertools import product

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KNM
from cfs_nb._mechanics import formulae, stability
from cfs_nb._members.bending_checks import Moments


def moment_cases(working: Working, inputs: Inputs) -> list[Moments]:
    """Every pairing of the extreme moments about the two axes."""
    extremes = [_extremes(working, inputs, axis) for axis in "yz"]
    return [dict(zip("yz", pair, strict=True)) for pair in product(*extremes)]


def end_moment_cases(working: Working, inputs: Inputs) -> list[Moments]:
    """Every pairing of the moments that can act at an end."""
    at_ends = []
    for axis in "yz":
        moments = [moment := inputs[f"M_{axis}_Ed"]]
        if moment and axis == "y" and inputs.peek.moment_shape != "end_moments":
            moments = [working.given("M_y_pin", 0, KNM, "The ends are pinned", "Statics")]
        elif moment and (psi := inputs.raw(f"psi_{axis}")) < 0:
            what = f"At the other end: `psi_{axis}` times `{moment.name}`"
            moments.append(working.given(f"M_{axis}_far", psi * moment, KNM, what, "Input"))
        at_ends.append(moments)
    return [dict(zip("yz", pair, strict=True)) for pair in product(*at_ends)]


def shape_of(inputs: Inputs, axis: str) -> str:
    """How the moment varies: by end moments, by a transverse load, or "mixed"."""
    if axis == "z":
        return "end_moments"
    shape = inputs.loads.moment_shape if inputs.peek.M_y_Ed else "uniform_load"
    if not inputs.peek.w_Ed:
        return shape if inputs.peek.M_y_Ed else "end_moments"
    return shape if shape == "uniform_load" else "mixed"


def is_applied(inputs: Inputs, axis: str) -> bool:
    """Says whether the actions bend the member about this axis."""
    return bool(inputs.raw(f"M_{axis}_Ed") or (axis == "y" and inputs.peek.w_Ed))


def _extremes(working: Working, inputs: Inputs, axis: str) -> list[Value]:
    moment, has_wind = inputs[f"M_{axis}_Ed"], axis == "y" and inputs.plain.w_Ed
    if not has_wind and not (moment and inputs.raw(f"psi_{axis}") < 0):
        return [moment]
    if has_wind:
        M_w = working.step(
            formulae.span_moment, "M_w", "Moment from the wind", q=inputs.loads.w_Ed, L=inputs.restraints.L
        )
    else:
        M_w = working.given("M_w", 0, KNM, f"No transverse load bends it about {axis}", "Input")
    values = {"M": moment, "psi": inputs[f"psi_{axis}"], "M_w": M_w}
    both = [
        working.step(stability.greatest_moment, f"M_{axis}_max", **values),
        working.step(stability.least_moment, f"M_{axis}_min", **values),
    ]
    return [extreme for extreme in both if extreme]


def uses_annex_b(working: Working, inputs: Inputs, is_skew: bool) -> bool:
    if inputs.method.interaction != "annex_b":
        return False
    if is_skew:
        working.note("Annex B is for bending about principal axes, so (6.36) is used.")
    else:
        working.unconfirmed.append(
            f"{working.cite('EN 1993-1-1 6.3.3')}: it is written for doubly symmetric sections; its use "
            "with the torsional mode in place of buckling about z is common practice, not a rule"
        )
    return not is_skew
