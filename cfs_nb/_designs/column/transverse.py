"""What a load across a column does besides bend it: it twists the member, and it bears on the web."""

import math
from typing import TYPE_CHECKING, NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.column.lengths import restraint_places
from cfs_nb._designs.column.moments import end_moment_cases, shape_of
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KNM, KNM2, MM, RATIO
from cfs_nb._mechanics import stability
from cfs_nb._members.bending_checks import Combination, Moments, share_used
from cfs_nb._members.folded import Folded
from cfs_nb._members.torsion_checks import Torsion, load_arm
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.resistance.crippling import Bearing, crippling_resistance, has_single_webs
from cfs_nb._sections.resistance.members import Lengths
from cfs_nb._sections.resistances import Resistances
from cfs_nb.codes import en1993_1_3 as ec3

if TYPE_CHECKING:
    from cfs_nb._mechanics.thin_member import Twist

_LOCAL, _METHOD = "EN 1993-1-3 6.1.7", "Finite elements"
_MOST_BAYS = 21  # as many as noggings can make


class Twisted(NamedTuple):
    """The torsion of a member, for its check of buckling."""

    torsion: Torsion
    B_Ed: Value


def point_load(working: Working, inputs: Inputs) -> Value | None:
    """Works the central load that causes M_y_Ed, if one does."""
    if not inputs.peek.M_y_Ed or inputs.loads.moment_shape != "point_load":
        return None
    return working.step(stability.central_load, M=inputs.loads.M_y_Ed, L=inputs.restraints.L)


def check_bearings(
    working: Working,
    inputs: Inputs,
    section: CrossSection,
    resistances: Resistances,
    V_Ed: Value,
    worst: Combination,
    is_free: bool,
) -> None:
    """Checks the web at the ends, and under a point load, wherever no cleat carries the force."""
    if shape_of(inputs, "y") == "end_moments":
        return
    if not inputs.layout.cleats:
        _check_ends(working, inputs, section, resistances, V_Ed, is_free)
    draft = working.draft()
    draft.heading("Under the point load", 2)
    if (F_Ed := point_load(draft, inputs)) is None:
        return
    if inputs.layout.load_cleats:
        working.assume("A cleat or a stiffener carries the point load. It is not checked.")
        return
    bearing = _under_load(draft, inputs, has_single_webs(section, resistances.webs))
    near = 1.5 * max((web.h_w for web in resistances.webs), default=0)
    if not inputs.peek.cleats and (bearing.end_distance or 0) <= near:
        reason = "The point load is so near the supports that they oppose it; use the beam design, or cleats"
        draft.outside_scope("opposed_load", reason, _LOCAL)
    if (R_w_Rd := crippling_resistance(draft, section, resistances.webs, bearing, "R_w_Rd_F")) is not None:
        draft.check("web_crippling_load", "Web crippling under the load", _LOCAL, F_Ed, R_w_Rd)
        if R_w_Rd > 0:
            eta = draft.step(ec3.bending_and_local_force, eta=worst.eta, F_Ed=F_Ed, R_w_Rd=R_w_Rd)
            draft.check("web_crippling_bending", "Web crippling with bending", "EN 1993-1-3 6.1.11", eta)
    working.extend_again(draft)


def _check_ends(
    working: Working,
    inputs: Inputs,
    section: CrossSection,
    resistances: Resistances,
    V_Ed: Value,
    is_free: bool,
) -> None:
    if not inputs.given.s_s:
        reason = "Web crippling at the ends cannot be checked; set cleats to true, or give the bearing `s_s`"
        working.outside_scope("web_crippling", reason, _LOCAL)
        return
    bearing = Bearing(inputs.required.s_s, inputs.factors.gamma_M1)
    if (R_w_Rd := crippling_resistance(working, section, resistances.webs, bearing)) is None:
        return
    working.check("web_crippling", "Web crippling at the ends", _LOCAL, V_Ed, R_w_Rd)
    draft = working.draft()
    draft.heading("With the axial force and the moments at the ends", 2)
    cases, N_Ed = end_moment_cases(draft, inputs), inputs.loads.N_Ed
    if R_w_Rd > 0 and (N_Ed or any(moment for case in cases for moment in case.values())):
        working.extend(draft)
        used = share_used(working, section, resistances, N_Ed, cases, is_free, "_end")
        eta = working.step(ec3.bending_and_local_force, "eta_R_end", eta=used, F_Ed=V_Ed, R_w_Rd=R_w_Rd)
        name = "Web crippling at the ends, with the other actions"
        working.check("web_crippling_end_bending", name, "EN 1993-1-3 6.1.11", eta)


def _under_load(working: Working, inputs: Inputs, is_single: bool) -> Bearing:
    s_s = inputs.layout.s_s_load
    clear = max((inputs.restraints.L - s_s - (inputs.peek.s_s or 0)) / 2, 0)
    c = working.given("c_end", clear, MM, "Clear distance from the load to the supports", "Geometry")
    bearing = Bearing(s_s, inputs.factors.gamma_M1, c)
    if is_single:
        return bearing
    what = "The shear forces on the two sides of the load are equal"
    return bearing._replace(support_distance=c, beta_V=working.given("beta_V", 0, RATIO, what, "Statics"))


def check_torsion(
    working: Working,
    part: Folded,
    lengths: Lengths,
    V_Ed: Value,
    sets: list[Moments],
    is_coupled: bool,
) -> Twisted | None:
    """Checks the stresses of 6.1.6, with all their peaks taken to lie at one place."""
    inputs, section = part.inputs, part.section
    if shape_of(inputs, "y") == "end_moments" or inputs.given.board_fixing_spacing:
        return None
    line = inputs.loads.load_line
    # The load's sign does not say which flange it is fixed to, so the worse is taken.
    if not (arm := max(abs(load_arm(section, line, side)) for side in (1, -1))):
        working.assume("The transverse load passes through the shear centre.")
        return None
    working.heading("Torsion")
    if inputs.restraints.L < lengths.T:
        reason = (
            "The transverse load twists the member, and an end is free to twist; hold both ends and give "
            "`L_cr_T`, or put the load through the shear centre with `load_line`"
        )
        working.outside_scope("torsion_free_end", reason, "EN 1993-1-3 6.1.6")
    e_T = working.given("e_T", arm, MM, f"Line of the load ({line}) from the shear centre", "Geometry")
    q_T, F_T = _loads(working, inputs)
    twist = _twist(working, part, lengths, e_T * q_T, e_T * F_T)
    actions = {"N_Ed": inputs.loads.N_Ed, "V_Ed": V_Ed} | {
        name: working.given(name, abs(values).max(), unit, what, _METHOD)
        for name, values, unit, what in (
            ("B_Ed", twist.bimoment, KNM2, "Greatest bimoment"),
            ("T_t_Ed", twist.uniform, KNM, "Greatest uniform torsion"),
            ("T_w_Ed", twist.warping, KNM, "Greatest warping torsion"),
        )
    }
    assert part.constants is not None
    torsion = Torsion(section, part.effective, part.constants, is_free=is_coupled)
    torsion.check_peaks(working, actions, sets)
    return Twisted(torsion, actions["B_Ed"]) if actions["B_Ed"] else None


def _loads(working: Working, inputs: Inputs) -> tuple[Value, Value]:
    """Works the line load and the central load that twist the member. Their signs are taken to agree."""
    M = inputs.loads.M_y_Ed
    if M and inputs.loads.moment_shape != "uniform_load":
        M = working.given("M_q", 0, KNM, "No line load causes `M_y_Ed`", "Input")
    q = working.step(stability.whole_line_load, w=inputs.loads.w_Ed, M=M, L=inputs.restraints.L)
    return q, point_load(working, inputs) or working.given("F_Ed", 0, KN, "There is no point load", "Input")


def _twist(working: Working, part: Folded, lengths: Lengths, line: float, central: float) -> "Twist":
    """Finds the torsion under a uniform torque and one at the middle."""
    L = part.inputs.restraints.L
    if places := restraint_places(part.inputs):
        where = "its ends and its restraints"
    else:
        bays = min(max(math.floor(L / lengths.T + 1e-6), 1), _MOST_BAYS)
        places = [L * i / bays for i in range(1, bays)]
        where = f"its ends and at restraints that make {bays} equal lengths" if places else "its ends alone"
    span = part.thin.span(L, places)
    working.text(
        f"The member is held against twist, but not warping, at {where}. It is {len(span.nodes) - 1} cubic "
        "elements with the gross `I_t` and `I_w`, under these loads at `e_T`."
    )
    return span.twist(line, central)
