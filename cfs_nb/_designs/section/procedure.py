"""The sheet of the section design."""

import math
from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN
from cfs_nb._mechanics import formulae
from cfs_nb._members import classed_checks
from cfs_nb._members.bending_checks import Moments, check_axial_force_and_bending
from cfs_nb._members.classed import Classed
from cfs_nb._members.fire import check_fire, exposed_section
from cfs_nb._members.folded import Folded
from cfs_nb._members.loaded_limits import limit_loaded_section
from cfs_nb._members.point_checks import check_local_force, check_shear
from cfs_nb._members.resistances import Local, Seat
from cfs_nb._members.torsion_checks import Torsion
from cfs_nb._sections.classed.given import open_sheet, resist
from cfs_nb._sections.classed.webs import check_stiffeners
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.given_section import cross_section
from cfs_nb._sections.resistance.bending import Allowances
from cfs_nb._sections.resistance.wide_flanges import shear_lag
from cfs_nb._sections.resistances import Resistances, work_resistances
from cfs_nb._sections.torsion_constants import further_constants
from cfs_nb.codes import stainless as ss

TORSION_KEYS = ("T_t_Ed", "T_w_Ed", "B_Ed")
_ACTIONS = ("N_Ed", "M_y_Ed", "M_z_Ed", "V_Ed", "F_Ed", *TORSION_KEYS)
_NEARLY_PRINCIPAL = math.tan(math.radians(2 * 2))  # 2° between y and a principal axis
_ONLY_THE_SECTION = "Only the cross-section is checked: not buckling of the member, nor shear along y."


class _Bent(NamedTuple):
    """A section that has been checked under its axial force and moments."""

    part: Folded | Classed
    used: Value | None  # the share of the resistance that they use, if there are any
    sets: list[Moments]  # the moments as it feels them, the worst first
    is_free: bool = False


def work(working: Working, inputs: Inputs, is_classed: bool) -> None:
    applied = {axis: inputs[f"M_{axis}_Ed"] for axis in "yz"}
    if not (bent := (_classed if is_classed else _folded)(working, inputs, applied)):
        return
    part, V_Ed = bent.part, inputs.loads.V_Ed
    if V_Ed:
        working.heading("Shear force")
        V_Ed = working.step(formulae.magnitude, "V_z_Ed", F=V_Ed) if V_Ed < 0 else V_Ed
        check_shear(working, part, V_Ed, bent.used, bent.sets[0]["y"] if bent.sets else 0)
    local = _check_local_force(working, inputs, bent)
    if isinstance(part, Classed):
        _check_welds_and_stiffeners(working, inputs, part, V_Ed, local)
    _check_torsion(working, inputs, bent, V_Ed)
    if inputs.peek.fire_minutes:
        _check_fire(working, inputs, bent, V_Ed)
    part.material.rules.describe(working, part.material)


def _folded(working: Working, inputs: Inputs, applied: Moments) -> _Bent | None:
    section, N_Ed = cross_section(working, inputs), inputs.loads.N_Ed
    constants = further_constants(working, section)
    if not section.profile.is_covered:
        return None
    working.assume(_ONLY_THE_SECTION)
    is_free = _bends_freely(working, inputs, section)
    part = Folded(inputs, section, _resistances(working, inputs, section))
    part.constants = constants
    worked = check_axial_force_and_bending(working, section, part.effective, N_Ed, [applied], is_free)
    sets, is_bare = [each.moments for each in worked], not any(inputs.raw(key) for key in _ACTIONS)
    limit_loaded_section(working, section, part.effective, N_Ed, sets, is_bare)
    return _Bent(part, worked[0].eta if worked else None, sets, is_free)


def _classed(working: Working, inputs: Inputs, applied: Moments) -> _Bent | None:
    if not (shape := open_sheet(working, inputs)):
        return None
    working.assume(_ONLY_THE_SECTION)
    if (L_e := inputs.method.L_e) is None:
        working.assume(
            "There is no shear lag: zero moments are over 25 flange widths apart. If not, give `L_e`."
        )
    by_class, N_Ed = (
        resist(working, inputs, shape, L_e, bool(L_e) and inputs.method.in_span),
        inputs.loads.N_Ed,
    )
    is_plain = not (N_Ed or applied["z"])
    part = Classed(working, inputs, by_class, applied["y"] if is_plain else None)
    part.is_plain = is_plain
    if not (N_Ed or any(applied.values())):
        return _Bent(part, None, [applied])
    return _Bent(part, classed_checks.check_section(working, by_class, N_Ed, applied), [applied])


def _check_local_force(working: Working, inputs: Inputs, bent: _Bent) -> Local | None:
    """With a bearing length but no force, a folded section gives the resistance alone."""
    part, F_Ed = bent.part, inputs.loads.F_Ed if inputs.peek.F_Ed else None
    if not F_Ed and (not inputs.given.s_s or inputs.peek.cleats or isinstance(part, Classed)):
        return None
    working.heading("Local transverse force")
    if inputs.layout.cleats:
        clause = working.cite("EN 1993-1-3 6.1.7.1(3)")
        working.text(f"Cleats or stiffeners carry the force, so the web cannot cripple ({clause}).")
        if not inputs.peek.stiffener_b:
            working.assume("Cleats or stiffeners carry `F_Ed`. They are not checked.")
    elif not inputs.given.s_s:
        reason = "Web crippling cannot be checked; set cleats to true, or give the bearing length `s_s`"
        working.outside_scope("web_crippling", reason, part.references.local)
    elif F_Ed:
        return check_local_force(working, part, _seat(working, inputs, part), F_Ed, bent.used)
    else:
        draft = working.draft()
        part.local(draft, _seat(draft, inputs, part), "R_w_Rd")
        working.extend_for_reference(draft)
    return None


def _seat(working: Working, inputs: Inputs, part: Folded | Classed) -> Seat:
    if not (is_opposed := inputs.layout.opposing_forces):
        working.assume("The local force bears on one flange, with no opposing force within 1.5 `h_w`.")
    c_end = inputs.symbol(working, inputs.required.end_distance, "c_end") if inputs.given.end_distance else 0
    seat = Seat(True, inputs.required.s_s, 0, c_end, None, 1, is_opposed, is_given=True)
    if part.has_single_webs:
        return seat
    e_sup = (
        inputs.symbol(working, inputs.required.support_distance, "e_sup")
        if inputs.given.support_distance
        else None
    )
    return seat._replace(support_distance=e_sup, beta_V=inputs.layout.beta_V)


def _check_welds_and_stiffeners(
    working: Working, inputs: Inputs, part: Classed, V_Ed: Value, local: Local | None
) -> None:
    F_Ed = inputs.loads.F_Ed
    classed_checks.check_welds(
        working, part.shape, V_Ed, [(F_Ed, local.l_y) if local and local.l_y else None]
    )
    if F_Ed and not part.stiffening.at_supports:
        F_Ed = working.given("F_st_Ed", 0, KN, "No load bears on a stiffener", "Input")
    check_stiffeners(working, part.shape, part.stiffening, F_Ed, V_Ed)


def _check_torsion(working: Working, inputs: Inputs, bent: _Bent, V_Ed: Value) -> None:
    part, actions = bent.part, {key: inputs[key] for key in TORSION_KEYS if inputs.raw(key)}
    if not actions:
        if V_Ed or inputs.peek.F_Ed:
            working.assume("The loads pass through the shear centre, or the member is held against twisting.")
        return
    working.heading("Torsion")
    if isinstance(part, Classed):
        for key in actions:
            inputs.option(key)
        working.outside_scope("torsion", "Torsion of this shape is not covered", f"{ss.MANUAL} 5.7")
        return
    assert part.constants is not None
    torsion = Torsion(part.section, part.effective, part.constants, bent.is_free)
    if actions.keys() & {"T_w_Ed", "B_Ed"} and not torsion.warps:
        reason = "This section does not warp; give the whole torque as `T_t_Ed`"
        working.outside_scope("warping", reason, "EN 1993-1-3 6.1.6")
        return
    torsion.check_peaks(working, actions | {"N_Ed": inputs.loads.N_Ed, "V_Ed": V_Ed}, bent.sets)


def _check_fire(working: Working, inputs: Inputs, bent: _Bent, V_Ed: Value) -> None:
    part, N_Ed = bent.part, inputs.loads.N_Ed
    if isinstance(part, Folded):
        fire = exposed_section(working, part.section, part.effective, N_Ed, bent.sets, None)
    else:
        fire = classed_checks.exposed(part.by_class, N_Ed, bent.sets[0])
    check_fire(working, inputs, fire._replace(shear=(V_Ed, part.V_w_Rd)) if V_Ed and part.V_w_Rd else fire)


def _bends_freely(working: Working, inputs: Inputs, section: CrossSection) -> bool:
    """Whether moments about y and z must allow for those not being principal axes."""
    if not section.gross.I_yz:
        return False
    is_held = inputs.method.restrained
    if is_held is None:
        is_held = bool(inputs.peek.M_y_Ed) and len(section.profile.panels) > 2
    elif is_held and inputs.peek.M_z_Ed:
        working.note(
            "A member that is held sideways cannot bend about z, so with `M_z_Ed` it is taken as free."
        )
    is_held = is_held and not inputs.peek.M_z_Ed
    if is_held:
        working.assume(
            "y is not a principal axis. The member is held sideways, so that `M_y_Ed` bends it about y alone."
        )
    else:
        working.note(
            "y and z are not principal axes. Each moment resistance is for a member held to "
            "bend about that axis alone."
        )
    return not is_held


def _resistances(working: Working, inputs: Inputs, section: CrossSection) -> Resistances:
    may_yield = _may_yield(working, inputs, section)

    def allowances(axis: str, f_ya: Value) -> Allowances:
        return Allowances(f_ya, _shear_lag(working, inputs, section, axis), may_yield)

    return work_resistances(working, inputs, section, "yz", allowances)


def _may_yield(working: Working, inputs: Inputs, section: CrossSection) -> bool:
    if not inputs.method.plastic_reserve:
        return False
    gross = section.gross
    is_principal = abs(2 * gross.I_yz) <= _NEARLY_PRINCIPAL * abs(gross.I_y - gross.I_z)
    others = any(inputs.raw(key) for key in ("N_Ed", *TORSION_KEYS))
    others = others or bool(inputs.peek.F_Ed and not inputs.peek.cleats)  # 6.1.11 does not allow 6.1.4.2
    if not is_principal or others or (inputs.peek.M_y_Ed and inputs.peek.M_z_Ed):
        working.note(
            "The plastic reserve is not used: it needs bending about one principal axis, with "
            "no axial force, torsion or force on the web."
        )
        return False
    working.assume(
        "The member cannot twist or buckle laterally, so the plastic reserve may be used "
        f"({working.cite('EN 1993-1-3 6.1.4')})."
    )
    return True


def _shear_lag(working: Working, inputs: Inputs, section: CrossSection, axis: str) -> Value | None:
    if (L_e := inputs.method.L_e) is None:
        working.assume(
            "There is no shear lag: zero moments are over 50 flange outstands apart. If not, give `L_e`."
        )
        return None
    working.heading(f"Shear lag in bending about {axis}")
    return shear_lag(working, section, axis, L_e, inputs.method.in_span)
