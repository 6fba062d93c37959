"""The sheet of the section design."""

import math

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.section.bending_checks import Combination, check_axial_force_and_bending
from cfs_nb._designs.section.torsion_checks import TORSION_KEYS, check_torsion
from cfs_nb._designs.section.web_checks import check_local_force, check_shear
from cfs_nb._designs.shared.cross_section import average_yield, cross_section
from cfs_nb._designs.shared.resistances import Resistances, both_ways, shear
from cfs_nb._designs.values import Inputs
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.proportions import limit_freed_webs
from cfs_nb._sections.resistance.axial import compression_resistance, tension_resistance
from cfs_nb._sections.resistance.bending import Allowances
from cfs_nb._sections.resistance.wide_flanges import limit_curling, shear_lag
from cfs_nb._sections.stress import COMPRESSION, Loading
from cfs_nb._sections.torsion_constants import further_constants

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
    is_loaded = any(inputs.raw(key) for key in _ACTIONS)

    combination = check_axial_force_and_bending(working, inputs, section, resistances, is_free)
    _limit_short_brims(working, inputs, section, combination)
    working.heading("Flange curling")
    for axis in "yz":
        _curling(
            working, section, resistances, axis, combination, binds_unloaded=axis == "y" and not is_loaded
        )
    V_Ed = check_shear(working, inputs, section, resistances, combination)
    check_local_force(working, inputs, section, resistances, combination)
    check_torsion(working, inputs, section, resistances, torsion, combination, V_Ed, is_free)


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
    working.heading("Tension")
    f_ya = average_yield(working, inputs, section)
    N_t_Rd = tension_resistance(working, section, f_ya, inputs.optional("F_n_Rd"))
    if inputs.raw("N_Ed") < 0 and "F_n_Rd" not in inputs:
        working.assume(
            "The section has no holes, and the tension enters all of it evenly (EN 1993-1-3 6.1.2)."
        )
    working.heading("Compression")
    compression = compression_resistance(working, section, f_ya)
    may_yield = _may_yield(working, inputs, section)
    bending = {
        axis: both_ways(
            working, section, axis, Allowances(f_ya, _shear_lag(working, inputs, section, axis), may_yield)
        )
        for axis in "yz"
    }
    return Resistances(f_ya, N_t_Rd, compression, bending, *shear(working, section, inputs.option("cleats")))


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
        "The member cannot twist or buckle laterally, so the plastic reserve may be used (EN 1993-1-3 6.1.4)."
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


def _limit_short_brims(
    working: Working, inputs: Inputs, section: CrossSection, combination: Combination | None
) -> None:
    if combination is None:
        draft = Working()
        limit_freed_webs(draft, section, [COMPRESSION])
        working.extend_for_reference(draft)
        return
    bent = [Loading(axis, 1 if moment > 0 else -1) for axis, moment in combination.moments.items() if moment]
    limit_freed_webs(working, section, bent + [COMPRESSION] * (inputs.raw("N_Ed") > 0))


def _curling(
    working: Working,
    section: CrossSection,
    resistances: Resistances,
    axis: str,
    combination: Combination | None,
    binds_unloaded: bool,
) -> None:
    """At the design moment; or, with none, at the resistance, which then only needs a warning."""
    draft, moment = Working(), combination.moments[axis] if combination else None
    draft.heading(f"In bending about {axis}", 3)
    limit_curling(
        draft, section, axis, moment or max(bending.M_c_Rd for bending in resistances.bending[axis])
    )
    if len(draft.items) == 1:
        draft.text("No element lies along this axis.")
    if moment or binds_unloaded:
        working.extend(draft)
    else:
        working.extend_for_reference(draft)
