"""Shear in a column, and the reactions of a transverse load."""

import math

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.column.actions import end_shear
from cfs_nb._designs.column.moments import shape_of
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, RATIO
from cfs_nb._mechanics import stability
from cfs_nb._members import classed_checks as checks
from cfs_nb._members.classed import Classed
from cfs_nb._members.point_checks import check_shear
from cfs_nb._sections.classed import formulae
from cfs_nb._sections.classed.given import stiffening_of
from cfs_nb._sections.classed.resistance import Resistances
from cfs_nb._sections.classed.shape import CHS
from cfs_nb._sections.classed.webs import Seat, check_stiffeners, cross_shear_resistance
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import stainless as ss


def check_shears(working: Working, part: Classed, eta: Value | None) -> Value | None:
    """Gives the shear force along z, or the whole of it on a round tube."""
    inputs, resistances, stiffening = part.inputs, part.by_class, part.stiffening
    shape, V_y = resistances.shape, _along_y(working, inputs, resistances)
    V_Ed = end_shear(working, inputs)
    if V_y and shape.kind == CHS:
        V_Ed = working.step(formulae.both_shears, V_y=V_y, V_z=V_Ed) if V_Ed else V_y
    if V_Ed is None:
        return None
    check_shear(working, part, V_Ed, eta, 0)  # it is the same for either sign of the moment
    is_borne, borne = shape_of(inputs, "y") != "end_moments", [_under_load(working, inputs, resistances, eta)]
    if is_borne and not inputs.given.board_fixing_spacing:
        checks.limit_load_line(working, inputs, shape)
    if is_borne and not stiffening.at_supports:
        if inputs.given.s_s:
            working.heading("At the ends", 2)
            seat, at_end = Seat(inputs.required.s_s, 0, False, 1), _used_at_end(working, inputs, resistances)
            borne.append(checks.check_local_force(working, shape, stiffening, seat, V_Ed, at_end))
        else:
            checks.no_bearing(working, "web_crippling")
    checks.check_welds(working, shape, V_Ed, borne)
    if stiffening.b:
        F_Ed = working.given(
            "F_st_Ed", 2 * V_Ed * is_borne, KN, "The whole transverse load, at most", "Statics"
        )
        check_stiffeners(working, shape, stiffening, F_Ed, V_Ed)
    return V_Ed


def _along_y(working: Working, inputs: Inputs, resistances: Resistances) -> Value | None:
    if not inputs.peek.M_z_Ed or inputs.peek.psi_z == 1:
        return None
    working.heading("Shear along y")
    V_y = working.step(
        formulae.end_moment_shear, M=inputs.loads.M_z_Ed, psi=inputs.loads.psi_z, L=inputs.restraints.L
    )
    if resistances.shape.kind != CHS:
        checks.check_cross_shear(working, V_y, cross_shear_resistance(working, resistances))
    return V_y


def _under_load(
    working: Working, inputs: Inputs, resistances: Resistances, eta: Value | None
) -> tuple[Value, Value] | None:
    """Checks the web under a central point load, and gives what the welds carry."""
    if not inputs.peek.M_y_Ed or inputs.peek.moment_shape != "point_load":
        return None
    if inputs.layout.load_cleats:
        if not inputs.peek.stiffener_b:
            working.assume("A cleat or a stiffener carries the point load. It is not checked.")
        return None
    working.heading("Under the point load", 2)
    shape, s_s, L = resistances.shape, inputs.layout.s_s_load, inputs.restraints.L
    F_Ed = working.step(stability.central_load, M=inputs.loads.M_y_Ed, L=L)
    clear = math.floor(max((L - s_s - (inputs.peek.s_s or 0)) / 2, 0))
    seat, stiffening = Seat(s_s, clear, clear <= 1.5 * shape.h, 0), stiffening_of(working, inputs)
    return checks.check_local_force(working, shape, stiffening, seat, F_Ed, eta, "web_crippling_load")


def _used_at_end(working: Working, inputs: Inputs, resistances: Resistances) -> Value | None:
    """The share of the section that the axial force and the end moments use, where the reaction bears."""
    N_Ed, is_applied = inputs.loads.N_Ed, {"y": inputs.peek.moment_shape == "end_moments", "z": True}
    moments = {axis: inputs[f"M_{axis}_Ed"] for axis in "yz" if is_applied[axis]}
    if not (N_Ed or any(moments.values())):
        return None
    N_Rd = resistances.N_c_Rd if N_Ed > 0 else resistances.N_t_Rd
    m = {f"m_{x}": checks.share(working, f"m_{x}_end", M, resistances.M_Rd[x]) for x, M in moments.items()}
    if "m_y" not in m:
        m["m_y"] = working.given("m_y_end", 0, RATIO, "The end is pinned", "Statics")
    n = working.step(ec3.force_ratio, N_Ed=N_Ed, N_Rd=N_Rd)
    return working.step(ss.linear_interaction, "eta_end", n=n, **m)
