"""The sheet of the column design."""

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.column import coupled, figures
from cfs_nb._designs.column.actions import end_shear, equivalent_moment_factors, state_assumptions
from cfs_nb._designs.column.buckling_moments import BucklingMoments
from cfs_nb._designs.column.critical import CriticalMoments
from cfs_nb._designs.column.interaction import Member
from cfs_nb._designs.column.lengths import buckling_lengths, restraint_places
from cfs_nb._designs.column.moments import is_applied, moment_cases, shape_of
from cfs_nb._designs.column.transverse import Twisted, check_bearings, check_torsion
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import M
from cfs_nb._mechanics import stability
from cfs_nb._members.bending_checks import Moments, check_axial_force_and_bending
from cfs_nb._members.critical_moment import folded_section
from cfs_nb._members.fire import check_fire, exposed_section
from cfs_nb._members.loaded_limits import limit_loaded_section
from cfs_nb._members.shear_checks import check_shear, check_shear_with_bending, limit_flange_shear
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.given_section import cross_section
from cfs_nb._sections.resistance.bending import Allowances
from cfs_nb._sections.resistance.lateral_torsional import cold_formed_imperfection
from cfs_nb._sections.resistance.members import Axes, Lengths, member_axes, skew_of, strut_resistance
from cfs_nb._sections.resistance.wide_flanges import shear_lag
from cfs_nb._sections.resistances import Resistances, work_resistances
from cfs_nb._sections.torsion_constants import further_constants
from cfs_nb.codes import en1993_1_3 as ec3

_TWISTING = "EN 1993-1-3 6.2.4"
_MOST_SKEW = 5  # degrees between y and a principal axis, for the formula for M_cr


def work(working: Working, inputs: Inputs) -> None:
    section = cross_section(working, inputs)
    constants = further_constants(working, section)
    if not section.profile.is_covered:
        return
    _state_scope(working, inputs, section)
    resistances = work_resistances(
        working,
        inputs,
        section,
        "yz",
        lambda axis, f_ya: Allowances(f_ya, _shear_lag(working, inputs, section, axis)),
    )
    N_Ed = inputs["N_Ed"]
    has_boards, is_skew = "board_fixing_spacing" in inputs, abs(skew_of(section)) > _MOST_SKEW
    is_free = bool(section.gross.I_yz) and not (has_boards and not inputs.raw("M_z_Ed"))
    is_coupled, is_bent = is_skew and is_free, is_applied(inputs, "y") or is_applied(inputs, "z")

    working.heading("Lengths and moments")
    lengths, applied = buckling_lengths(working, inputs), moment_cases(working, inputs)
    axes = _axes(about_axes := working.draft(), inputs, section, lengths)
    thin = folded_section(section, resistances, axes, working.values["y_j"], working.values["z_j"])
    critical = CriticalMoments(inputs, thin, lengths, _shifts(inputs, resistances), is_coupled)
    can_buckle = not is_coupled or (is_bent and coupled.has_known_restraints(inputs, lengths))
    is_restrained = is_coupled and is_bent and bool(restraint_places(inputs))
    cases = coupled.restrained_cases(working, section, critical) if is_restrained else applied
    worked = check_axial_force_and_bending(working, section, resistances, N_Ed, cases, is_free)
    sets = [each.moments for each in worked]
    limit_loaded_section(working, section, resistances, N_Ed, sets)
    V_Ed = end_shear(working, inputs)
    if V_Ed is not None:
        check_shear(working, resistances, V_Ed)
        check_shear_with_bending(working, section, resistances, V_Ed, worked[0])
        check_bearings(working, inputs, section, resistances, V_Ed, worked[0], is_free)
    _limit_flange_shear(working, inputs, section, critical if is_restrained else None)

    working.heading("Buckling in compression")
    working.extend(about_axes)
    A_eff, gamma_M1 = resistances.compression.effective.A_eff, inputs["gamma_M1"]
    curve = inputs.option("buckling_curve") or inputs.option("buckling_table")
    strut = strut_resistance(working, section, axes, lengths, A_eff, gamma_M1, curve)
    if N_Ed > 0:
        working.check("buckling", "Buckling in compression", "EN 1993-1-3 6.2.2, 6.2.3", N_Ed, strut.N_b_Rd)
    buckling = BucklingMoments(inputs, section, resistances, critical if can_buckle else None)
    uses_annex_b = _uses_annex_b(working, inputs, is_skew)
    member = Member(inputs, section, resistances, lengths, strut, buckling, uses_annex_b)
    figures.resistance_against_length(working, member, axes)
    twisted = None
    if V_Ed and can_buckle:
        twisted = check_torsion(working, member, thin, constants, V_Ed, worked, is_coupled)

    working.heading("Buckling with bending")
    if is_coupled:
        coupled.state_method(working, is_bent, can_buckle)
    if is_coupled and can_buckle and (is_restrained or all(is_applied(inputs, axis) for axis in "yz")):
        sets += coupled.as_applied(working, applied)
    _bending(working, member, sets, max((case["y"] for case in applied), key=abs), can_buckle, twisted)
    if not is_coupled:
        figures.interaction_diagram(working, member, cases, is_free)
    if inputs.raw("fire_minutes"):
        _fire(working, member, sets, V_Ed)


def _shifts(inputs: Inputs, resistances: Resistances) -> dict[str, float]:
    """Gives the moments from the shift of the centroid, which only compression causes."""
    effective, compression = resistances.compression.effective, max(inputs["N_Ed"], 0)
    shifts = {"y": effective.e_N_y, "z": effective.e_N_z}
    return {axis: ec3.Delta_M_Ed._run(N_Ed=compression, e_N=e_N) for axis, e_N in shifts.items()}


def _fire(working: Working, member: Member, sets: list[Moments], V_Ed: Value | None) -> None:
    inputs, twisting = member.inputs, {}
    fire = exposed_section(working, member.section, member.resistances, inputs["N_Ed"], sets, V_Ed)
    for axis in "yz":
        found = [member.buckling.against(working, axis, each[axis])[0] for each in sets if each[axis]]
        if critical := min(filter(None, found), default=None):
            twisting[axis] = critical, cold_formed_imperfection(working)
    effective = member.resistances.compression.effective
    is_plain = not (effective.e_N_y or effective.e_N_z or member.section.gross.I_yz)
    beta_M = equivalent_moment_factors(working, inputs, member.lengths) if is_plain else {}
    check_fire(working, inputs, fire._replace(modes=member.strut.modes, twisting=twisting, beta_M=beta_M))


def _state_scope(working: Working, inputs: Inputs, section: CrossSection) -> None:
    state_assumptions(working, inputs)
    if section.profile.outline.twin and "fastener_spacing" not in inputs:
        working.note(
            "The channels are taken as joined continuously. For separate fasteners, give fastener_spacing."
        )


def _axes(working: Working, inputs: Inputs, section: CrossSection, lengths: Lengths) -> Axes:
    spacing = inputs.symbol(working, "fastener_spacing", "a") if "fastener_spacing" in inputs else None
    has_boards = bool(inputs.raw("board_fixing_spacing"))
    is_braced = bool(
        inputs.raw("noggings")
        or restraint_places(inputs)
        or has_boards
        or ("L_cr_z" in inputs and lengths.z < min(lengths.y, inputs["L"]))
    )
    axes = member_axes(working, section, is_braced, spacing)
    if spacing:
        L_cr = inputs["L"] if has_boards else lengths.z
        working.limit(
            "fastener_spacing", stability.fasteners_are_close, L_cr=L_cr, I_z=section.gross.I_z, **axes.slip
        )
        if section.profile.is_hollow:
            working.limit("closed_cell", stability.cell_is_closed, a=spacing, h=inputs["h"])
    return axes


def _uses_annex_b(working: Working, inputs: Inputs, is_skew: bool) -> bool:
    if inputs.raw("N_Ed") <= 0 or inputs.option("interaction") != "annex_b":
        return False
    if is_skew:
        working.note("Annex B is for bending about principal axes, so (6.36) is used.")
    else:
        working.unconfirmed.append(
            f"{working.cite('EN 1993-1-1 6.3.3')}: it is written for doubly symmetric sections; its use "
            "with the torsional mode in place of buckling about z is common practice, not a rule"
        )
    return not is_skew


def _bending(
    working: Working,
    member: Member,
    all_sets: list[Moments],
    M_y: float,
    can_buckle: bool,
    twisted: Twisted | None,
) -> None:
    N_Ed = member.inputs["N_Ed"]
    M_cr, M_b_Rd = member.buckling.against(working, "y", M_y)
    if M_cr:
        working.report(M_cr=M_cr, M_b_Rd=M_b_Rd)
    sets = [each for each in all_sets if any(each.values())]
    ratios: list[Value] = []
    etas, with_twist = [], []
    for number, moments in enumerate(sets, 1):
        tag = f"_{number}" * (len(sets) > 1)
        for axis, moment in moments.items():
            if moment:
                member.buckling.against(working, axis, moment)
        working.heading(
            "With " + " and ".join(f"`{moment.name}`" for moment in moments.values() if moment), 3
        )
        shares = member.ratios(working, moments, tag)
        ratios += shares.values()
        used = max(shares.values())
        if N_Ed or all(moments.values()):
            etas.append(eta := member.interaction(working, N_Ed, moments, shares, tag))
            used = max(used, eta)
        if twisted and moments["y"]:
            with_twist.append(_with_twist(working, member, twisted, moments["y"], used, tag))
    if can_buckle and ratios:
        working.check("lateral_torsional_buckling", "Lateral-torsional buckling", _TWISTING, max(ratios))
    if etas:
        clause = (
            "EN 1993-1-1 6.3.3"
            if member.uses_annex_b
            else "EN 1993-1-3 6.3"
            if N_Ed < 0
            else "EN 1993-1-3 6.2.5"
        )
        name = "Buckling with axial force and bending" if N_Ed else "Buckling with bending about both axes"
        working.check("buckling_bending", name, clause, max(etas))
    if with_twist:
        working.check("buckling_torsion", "Buckling with torsion", _TWISTING, max(with_twist))
        if max(with_twist) > 1:
            working.note(
                "The transverse load twists the member, and the twist grows without bound as it nears "
                "buckling. The cures are boards (`board_fixing_spacing`), more `noggings` with "
                "`noggings_stop_twist`, or a `load_line` nearer the shear centre."
            )


def _with_twist(
    working: Working, member: Member, twisted: Twisted, M_y: Value, used: Value, tag: str
) -> Value:
    M_cr, N_cr = member.buckling.against(working, "y", M_y)[0], member.strut.modes["T"].N_cr
    assert M_cr is not None
    alpha_cr = working.step(
        stability.critical_factor_together, N_Ed=member.inputs["N_Ed"], N_cr=N_cr, M_Ed=M_y, M_cr=M_cr
    )
    return twisted.torsion.with_buckling(
        working, used, twisted.B_Ed, alpha_cr, member.inputs["gamma_M1"], tag
    )


def _shear_lag(working: Working, inputs: Inputs, section: CrossSection, axis: str) -> Value | None:
    """A moment that is uniform, or absent, has no shear to lag."""
    is_loaded = shape_of(inputs, axis) != "end_moments"
    if not is_loaded and not (inputs.raw(f"M_{axis}_Ed") and inputs.option(f"psi_{axis}") < 1):
        return None
    working.heading(f"Shear lag in bending about {axis}")
    what = "Length between zero moments" + ("" if is_loaded else ", taken as no more than `L`")
    return shear_lag(
        working, section, axis, working.given("L_e", inputs["L"], M, what, "EN 1993-1-5 3.2.1"), is_loaded
    )


def _limit_flange_shear(
    working: Working, inputs: Inputs, section: CrossSection, restrained: CriticalMoments | None
) -> None:
    """No clause covers shear along y in an open section, so it must be low enough not to matter.

    `restrained` is given where the restraints' reactions add to it.
    """
    if not restrained and (not inputs.raw("M_z_Ed") or inputs.option("psi_z") == 1):
        return
    working.heading("Shear along y")
    if restrained:
        V_y_Ed = coupled.restrained_shear(working, restrained)
    else:
        V_y_Ed = working.step(
            stability.shear_of_end_moments, M=inputs["M_z_Ed"], psi=inputs["psi_z"], L=inputs["L"]
        )
    limit_flange_shear(working, section, V_y_Ed)
