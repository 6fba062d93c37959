"""A column's section, and its checks under design values."""

from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.column import coupled
from cfs_nb._designs.column.actions import end_shear, state_assumptions
from cfs_nb._designs.column.classed_shear import check_shears
from cfs_nb._designs.column.critical import CriticalMoments
from cfs_nb._designs.column.moments import shape_of
from cfs_nb._designs.column.transverse import check_bearings
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import M
from cfs_nb._mechanics import stability
from cfs_nb._members.bending_checks import Moments, check_axial_force_and_bending
from cfs_nb._members.classed import Classed
from cfs_nb._members.classed_checks import check_section
from cfs_nb._members.folded import Folded
from cfs_nb._members.loaded_limits import limit_loaded_section
from cfs_nb._members.point_checks import check_shear
from cfs_nb._members.shear_checks import limit_flange_shear
from cfs_nb._sections.classed.given import open_sheet, resist
from cfs_nb._sections.classed.shape import CHS
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.given_section import cross_section
from cfs_nb._sections.resistance.bending import Allowances
from cfs_nb._sections.resistance.wide_flanges import shear_lag
from cfs_nb._sections.resistances import work_resistances
from cfs_nb._sections.torsion_constants import further_constants


class Checked(NamedTuple):
    sets: list[Moments]  # each pair of moments that may act with the force, as the section feels them
    V_Ed: Value | None


def column_section(working: Working, inputs: Inputs, is_classed: bool) -> Folded | Classed | None:
    """Works the resistances, unless the section is outside the rules."""
    if is_classed:
        if not (shape := open_sheet(working, inputs)):
            return None
        state_assumptions(working, inputs)
        return Classed(working, inputs, resist(working, inputs, shape, *_zero_moment_length(working, inputs)))
    section = cross_section(working, inputs)
    constants = further_constants(working, section)
    if not section.profile.is_covered:
        return None
    state_assumptions(working, inputs)

    def allowances(axis: str, f_ya: Value) -> Allowances:
        return Allowances(f_ya, _shear_lag(working, inputs, section, axis))

    part = Folded(inputs, section, work_resistances(working, inputs, section, "yz", allowances))
    part.constants = constants
    return part


def check_folded(
    working: Working, part: Folded, applied: list[Moments], is_free: bool, restrained: CriticalMoments | None
) -> Checked:
    """`restrained` is given where restraints cause a moment about z."""
    inputs, section, resistances, N_Ed = part.inputs, part.section, part.effective, part.inputs.loads.N_Ed
    cases = coupled.restrained_cases(working, section, restrained) if restrained else applied
    worked = check_axial_force_and_bending(working, section, resistances, N_Ed, cases, is_free)
    sets = [each.moments for each in worked]
    limit_loaded_section(working, section, resistances, N_Ed, sets)
    if (V_Ed := end_shear(working, inputs)) is not None:
        check_shear(working, part, V_Ed, worked[0].eta, worked[0].moments["y"])
        check_bearings(working, inputs, section, resistances, V_Ed, worked[0], is_free)
    _limit_flange_shear(working, inputs, section, restrained)
    return Checked(sets, V_Ed)


def check_classed(working: Working, part: Classed, applied: list[Moments]) -> Checked:
    """The section is symmetrical, so only the greatest moment about each axis matters."""
    N_Ed = part.inputs.loads.N_Ed
    moments = {axis: max((case[axis] for case in applied), key=abs) for axis in "yz"}
    eta = check_section(working, part.by_class, N_Ed, moments) if N_Ed or any(moments.values()) else None
    part.is_plain = not (N_Ed or moments["z"])
    return Checked([moments], check_shears(working, part, eta))


def _zero_moment_length(working: Working, inputs: Inputs) -> tuple[Value | None, bool]:
    """Works the length for shear lag, and says whether it is a simple span. A uniform moment has none."""
    L, psi = inputs.restraints.L, known(inputs.peek.psi_y)
    has_gradient = inputs.peek.M_y_Ed and inputs.peek.moment_shape == "end_moments" and psi < 1
    if inputs.peek.shape == CHS or not (has_gradient or shape_of(inputs, "y") != "end_moments"):
        return None, False
    length, what = float(L), "Length between zero moments"
    if has_gradient:
        length, what = 2 * L / (1 - psi), "Twice the length over which the end moment falls to zero"
        length = min(length, L) if inputs.peek.w_Ed else length
    return working.given("L_e", length, M, what, "EN 1993-1-5 3.2.1"), not has_gradient


def _shear_lag(working: Working, inputs: Inputs, section: CrossSection, axis: str) -> Value | None:
    """A moment that is uniform, or absent, has no shear to lag."""
    is_loaded = shape_of(inputs, axis) != "end_moments"
    if not is_loaded and not (inputs.raw(f"M_{axis}_Ed") and inputs.option(f"psi_{axis}") < 1):
        return None
    working.heading(f"Shear lag in bending about {axis}")
    what = "Length between zero moments" + ("" if is_loaded else ", taken as no more than `L`")
    return shear_lag(
        working,
        section,
        axis,
        working.given("L_e", inputs.restraints.L, M, what, "EN 1993-1-5 3.2.1"),
        is_loaded,
    )


def _limit_flange_shear(
    working: Working, inputs: Inputs, section: CrossSection, restrained: CriticalMoments | None
) -> None:
    """No clause covers shear along y in an open section, so it must be low enough not to matter.

    `restrained` is given where the restraints' reactions add to it.
    """
    if not restrained and (not inputs.peek.M_z_Ed or inputs.plain.psi_z == 1):
        return
    working.heading("Shear along y")
    if restrained:
        V_y_Ed = coupled.restrained_shear(working, restrained)
    else:
        V_y_Ed = working.step(
            stability.shear_of_end_moments,
            M=inputs.loads.M_z_Ed,
            psi=inputs.loads.psi_z,
            L=inputs.restraints.L,
        )
    limit_flange_shear(working, section, V_y_Ed)
