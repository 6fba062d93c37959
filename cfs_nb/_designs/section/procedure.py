"""The sheet of the section design."""

import math

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.section.web_checks import check_local_force
from cfs_nb._inputs.values import Inputs
from cfs_nb._mechanics import formulae
from cfs_nb._members.bending_checks import Combination, check_axial_force_and_bending
from cfs_nb._members.fire import check_fire, exposed_section
from cfs_nb._members.loaded_limits import limit_loaded_section
from cfs_nb._members.shear_checks import check_shear, check_shear_with_bending
from cfs_nb._members.torsion_checks import Torsion
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.given_section import cross_section
from cfs_nb._sections.resistance.bending import Allowances
from cfs_nb._sections.resistance.wide_flanges import shear_lag
from cfs_nb._sections.resistances import Resistances, work_resistances
from cfs_nb._sections.torsion_constants import further_constants

TORSION_KEYS = ("T_t_Ed", "T_w_Ed", "B_Ed")
_ACTIONS = ("N_Ed", "M_y_Ed", "M_z_Ed", "V_Ed", "F_Ed", *TORSION_KEYS)
_NEARLY_PRINCIPAL = math.tan(math.radians(2 * 2))  # 2° between y and a principal axis


def work(working: Working, inputs: Inputs) -> None:
    section = cross_section(working, inputs)
    torsion = further_constants(working, section)
    if not section.profile.is_covered:
        return
    working.assume("Only the cross-section is checked: not buckling of the member, nor shear along y.")
    is_free = _bends_freely(working, inputs, section)
    resistances = _resistances(working, inputs, section)
    actions = {key: inputs[key] for key in _ACTIONS if inputs.raw(key)}

    applied = {axis: inputs[f"M_{axis}_Ed"] for axis in "yz"}
    worked = check_axial_force_and_bending(working, section, resistances, inputs["N_Ed"], [applied], is_free)
    limit_loaded_section(
        working, section, resistances, inputs["N_Ed"], [x.moments for x in worked], not actions
    )
    if "V_Ed" in actions:
        working.heading("Shear force")
        if actions["V_Ed"] < 0:
            actions["V_Ed"] = working.step(formulae.magnitude, "V_z_Ed", F=actions["V_Ed"])
        check_shear(working, resistances, actions["V_Ed"])
        if worked:
            check_shear_with_bending(working, section, resistances, actions["V_Ed"], worked[0])
    check_local_force(working, inputs, section, resistances, worked[0] if worked else None)
    if actions.keys() & TORSION_KEYS:
        _torsion(working, Torsion(section, resistances, torsion, is_free), actions, worked)
    elif actions.keys() & {"V_Ed", "F_Ed"}:
        working.assume("The loads pass through the shear centre, or the member is held against twisting.")
    if inputs.raw("fire_minutes"):
        sets = [each.moments for each in worked]
        fire = exposed_section(working, section, resistances, inputs["N_Ed"], sets, actions.get("V_Ed"))
        check_fire(working, inputs, fire)
    section.material.rules.describe(working, section.material)


def _torsion(
    working: Working, torsion: Torsion, actions: dict[str, Value], worked: list[Combination]
) -> None:
    working.heading("Torsion")
    if actions.keys() & {"T_w_Ed", "B_Ed"} and not torsion.warps:
        reason = "This section does not warp; give the whole torque as `T_t_Ed`"
        working.outside_scope("warping", reason, "EN 1993-1-3 6.1.6")
        return
    torsion.check_peaks(working, actions, [each.moments for each in worked])


def _bends_freely(working: Working, inputs: Inputs, section: CrossSection) -> bool:
    """Whether moments about y and z must allow for those not being principal axes."""
    if not section.gross.I_yz:
        return False
    is_held = inputs.option("restrained")
    if is_held is None:
        is_held = inputs.raw("M_y_Ed") and len(section.profile.panels) > 2
    elif is_held and inputs.raw("M_z_Ed"):
        working.note(
            "A member that is held sideways cannot bend about z, so with `M_z_Ed` it is taken as free."
        )
    is_held = is_held and not inputs.raw("M_z_Ed")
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
    if not inputs.option("plastic_reserve"):
        return False
    gross = section.gross
    is_principal = abs(2 * gross.I_yz) <= _NEARLY_PRINCIPAL * abs(gross.I_y - gross.I_z)
    others = any(inputs.raw(key) for key in ("N_Ed", *TORSION_KEYS))
    others = others or (inputs.raw("F_Ed") and not inputs.raw("cleats"))  # 6.1.11 does not allow 6.1.4.2
    if not is_principal or others or (inputs.raw("M_y_Ed") and inputs.raw("M_z_Ed")):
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
    if (L_e := inputs.optional("L_e")) is None:
        working.assume(
            "There is no shear lag: zero moments are over 50 flange outstands apart. If not, give `L_e`."
        )
        return None
    working.heading(f"Shear lag in bending about {axis}")
    return shear_lag(working, section, axis, L_e, inputs.option("in_span"))
