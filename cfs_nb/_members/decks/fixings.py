"""The fasteners that hold sheeting or liner trays to their supports."""

import math
from collections.abc import Sequence

from cfs_nb._analysis.forces import ANALYSIS, STRIP, Forces
from cfs_nb._analysis.run import Run
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._joints.attached import check_attached, fastener_keys
from cfs_nb._joints.formulae import on_one_fixing, slope_on_support
from cfs_nb._measure import KN_PER_M, RATIO, M
from cfs_nb._members.decks.in_plane import InPlane, strip_width, with_point
from cfs_nb._sections.sheeting import formulae
from cfs_nb._sections.sheeting.rib import Rib


def check_fixings(
    working: Working, inputs: Inputs, run: Run, rib: Rib, design: Sequence[Forces], in_plane: InPlane
) -> None:
    uplift = max(0.0, *(-float(forces.reactions.min()) for forces in design)) / STRIP
    if not inputs.plain.fastener:
        working.assume("The fixings are not checked.")
        if uplift > 1e-6:
            working.note(
                f"The fixings must hold down {uplift:.3g} kN/m, factored. Give `fastener` to check them."
            )
        return
    working.heading("Forces on the fasteners")
    working.assume(
        "The fasteners take the greatest uplift and the greatest force along the sheet together, but "
        "no prying, diaphragm action or thermal movement."
    )
    reactions = {"F_t_Ed": working.given("R_up", uplift, KN_PER_M, "Greatest uplift at a support", ANALYSIS)}
    if along := _along_the_sheet(working, run, in_plane):
        reactions["F_v_Ed"] = along
    n = _fasteners_that_count(working, inputs)
    forces = {
        name: working.step(on_one_fixing, name, R=reaction, b_R=rib.pitch, n=n)
        for name, reaction in reactions.items()
    }
    working.report(*forces.values())
    if rib.holes and "bottom" in rib.holes.groups:
        working.outside_scope(
            "fastener_holes", "Fasteners in a perforated flange are not covered", "EN 1993-1-3 8.3"
        )
    if rib.widths["bottom"] > 150:
        working.outside_scope(
            "fastener_flange",
            "The tables cover fasteners in a flange at most 150 mm wide",
            "EN 1993-1-3 8.3(9)",
        )
    sheet = {
        key: inputs.raw(key)
        for key in ("t_nom", "grade", "product_form", "f_yb", "f_u", "t_coating", "tol")
        if key in inputs
    }
    sheet |= {"sheet_span": max(bay.length for bay in run.spans) / 1e3, "sheet_depth": float(rib.h)}
    support = {"t_sup_nom": inputs.plain.support_t_nom, "grade_sup": inputs.plain.support_grade}
    keys = fastener_keys(inputs) | sheet | support | {name: force / 1e3 for name, force in forces.items()}
    d = known(inputs.peek.fastener_d)
    most = math.ceil(known(inputs.peek.fasteners_per_rib))
    if (most - 1) * max(3 * d, d_w := inputs.peek.fastener_d_w or d) + d_w > rib.widths["bottom"]:
        working.outside_scope(
            "fastener_fit", "The fasteners and their washers do not fit in the trough", "Geometry"
        )
    if most > 1:
        working.assume("With more than one in a trough, the fasteners are taken at its quarter points.")
        keys["position"] = "both_quarters"
    check_attached(working, inputs, keys, "fastener", "sheet fasteners")


def _along_the_sheet(working: Working, run: Run, in_plane: InPlane) -> Value | None:
    R, slope = None, in_plane.slope
    if slope:
        length = max(bay.length for bay in run.spans) + run.overhang
        L = working.given("L", length, M, "The longest span, with any overhang", "Input")
        R = working.step(slope_on_support, q=slope.line, L=L, s=(s := strip_width(working)))
        if slope.point:
            values = with_point(working, slope)
            R = working.step(formulae.slope_reaction_with_point, R_slope=R, L=L, s=s, **values)
    if in_plane.N_Ed:
        R = R or working.given("R_slope", 0, KN_PER_M, "There is no load down the slope", "Input")
        R = working.step(formulae.reaction_with_axial_force, R_slope=R, N_Ed=in_plane.N_Ed)
    return R


def _fasteners_that_count(working: Working, inputs: Inputs) -> Value:
    """Where troughs differ, the one with the fewest fasteners still has the load of its own rib."""
    n = inputs.symbol(working, inputs.fixings.fasteners_per_rib, "n_r")
    if (least := n // 1 or min(n, 0.5)) == n:
        return n
    return working.given("n_r_min", least, RATIO, "Where the pattern is sparsest", "Above")
