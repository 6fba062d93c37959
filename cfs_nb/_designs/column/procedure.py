"""The sheet of a column that has design values, whatever its section."""

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.column import coupled, figures
from cfs_nb._designs.column.actions import equivalent_moment_factors
from cfs_nb._designs.column.critical import CriticalMoments
from cfs_nb._designs.column.cross_section import Checked, check_classed, check_folded, column_section
from cfs_nb._designs.column.interaction import Stanchion
from cfs_nb._designs.column.lengths import buckling_lengths, prepare_strut, restraint_places
from cfs_nb._designs.column.moments import is_applied, moment_cases, uses_annex_b
from cfs_nb._designs.column.transverse import Twisted, check_torsion
from cfs_nb._inputs.values import Inputs
from cfs_nb._mechanics import stability
from cfs_nb._members import classed_checks
from cfs_nb._members.bending_checks import Moments
from cfs_nb._members.classed import Classed
from cfs_nb._members.fire import check_fire, exposed_section
from cfs_nb._members.folded import Folded
from cfs_nb.codes import en1993_1_3 as ec3


def work(working: Working, inputs: Inputs, is_classed: bool) -> None:
    if not (part := column_section(working, inputs, is_classed)):
        return
    N_Ed, is_bent = inputs.loads.N_Ed, is_applied(inputs, "y") or is_applied(inputs, "z")
    is_skew, is_held = isinstance(part, Folded) and part.is_skew, inputs.given.board_fixing_spacing
    is_free = (
        isinstance(part, Folded)
        and bool(part.section.gross.I_yz)
        and not (is_held and not inputs.peek.M_z_Ed)
    )
    is_coupled = is_skew and is_free

    working.heading("Lengths and moments")
    lengths, applied = buckling_lengths(working, inputs), moment_cases(working, inputs)
    prepare_strut(about_axes := working.draft(), inputs, part, lengths)
    shifts = {
        axis: working.own(ec3.Delta_M_Ed)._run(N_Ed=max(N_Ed, 0), e_N=e_N)
        for axis, e_N in part.shifts.items()
    }
    critical = CriticalMoments(inputs, part.thin, lengths, shifts, is_coupled)
    can_buckle = not is_coupled or (is_bent and coupled.has_known_restraints(inputs, lengths))
    is_restrained = is_coupled and is_bent and bool(restraint_places(inputs))
    if isinstance(part, Folded):
        checked = check_folded(working, part, applied, is_free, critical if is_restrained else None)
    else:
        checked = check_classed(working, part, applied)

    working.heading("Buckling in compression")
    working.extend(about_axes)
    strut = part.strut(working, lengths)
    if N_Ed > 0:
        working.check("buckling", "Buckling in compression", part.strut_reference, N_Ed, strut.N_b_Rd)
    is_annex_b = N_Ed > 0 and isinstance(part, Folded) and uses_annex_b(working, inputs, is_skew)
    column = Stanchion(inputs, part, lengths, strut, critical if can_buckle else None, is_annex_b)
    figures.resistance_against_length(working, column)
    twisted = None
    if isinstance(part, Folded) and checked.V_Ed and can_buckle:
        twisted = check_torsion(working, part, lengths, checked.V_Ed, checked.sets, is_coupled)

    if isinstance(part, Folded) or is_bent:
        working.heading("Buckling with bending")
        sets = checked.sets
        if is_coupled:
            coupled.state_method(working, is_bent, can_buckle)
        if is_coupled and can_buckle and (is_restrained or all(is_applied(inputs, axis) for axis in "yz")):
            sets += coupled.as_applied(working, applied)
        _bending(working, column, sets, max((case["y"] for case in applied), key=abs), twisted)
    if isinstance(part, Folded) and not is_coupled:
        figures.interaction_diagram(working, column, part, applied, is_free)
    if inputs.peek.fire_minutes:
        _fire(working, column, part, checked)


def _bending(
    working: Working, column: Stanchion, all_sets: list[Moments], M_y: float, twisted: Twisted | None
) -> None:
    N_Ed, part = column.inputs.loads.N_Ed, column.part
    if M_y or isinstance(part, Folded):
        M_cr, M_b_Rd = column.against(working, "y", M_y)
        if M_cr:
            working.report(M_cr=M_cr, M_b_Rd=M_b_Rd)
    sets = [each for each in all_sets if any(each.values())]
    ratios: list[Value] = []
    etas, with_twist = [], []
    for number, moments in enumerate(sets, 1):
        tag, acting = f"_{number}" * (len(sets) > 1), [axis for axis in "yz" if moments[axis]]
        for axis in acting:
            column.against(working, axis, moments[axis])
        working.heading("With " + " and ".join(f"`{moments[axis].name}`" for axis in acting), 3)
        shares = column.shares(working, moments, tag)
        ratios += [shares.both[f"m_{axis}"] for axis in acting if column.can_buckle(axis)]
        used = max(shares.both.values())
        if (eta := part.interaction(working, column.member, N_Ed, shares, tag)) is not None:
            etas.append(eta)
            used = max(used, eta)
        if twisted and moments["y"]:
            with_twist.append(_with_twist(working, column, twisted, moments["y"], used, tag))
    if ratios:
        name = "Lateral-torsional buckling"
        working.check("lateral_torsional_buckling", name, part.buckling_reference, max(ratios))
    if etas:
        name = "Buckling with axial force and bending" if N_Ed else "Buckling with bending about both axes"
        working.check("buckling_bending", name, part.interaction_reference(column.member, N_Ed), max(etas))
    if with_twist:
        working.check("buckling_torsion", "Buckling with torsion", part.buckling_reference, max(with_twist))
        if max(with_twist) > 1:
            working.note(
                "The transverse load twists the member, and the twist grows without bound as it nears "
                "buckling. The cures are boards (`board_fixing_spacing`), more `noggings` with "
                "`noggings_stop_twist`, or a `load_line` nearer the shear centre."
            )


def _with_twist(
    working: Working, column: Stanchion, twisted: Twisted, M_y: Value, used: Value, tag: str
) -> Value:
    M_cr, N_cr = column.against(working, "y", M_y)[0], column.strut.modes["T"].N_cr
    assert M_cr is not None
    alpha_cr = working.step(
        stability.critical_factor_together, N_Ed=column.inputs.loads.N_Ed, N_cr=N_cr, M_Ed=M_y, M_cr=M_cr
    )
    return twisted.torsion.with_buckling(
        working, used, twisted.B_Ed, alpha_cr, column.inputs.factors.gamma_M1, tag
    )


def _fire(working: Working, column: Stanchion, part: Folded | Classed, checked: Checked) -> None:
    inputs, sets, twisting = column.inputs, checked.sets, {}
    if isinstance(part, Folded):
        fire = exposed_section(working, part.section, part.effective, inputs.loads.N_Ed, sets, checked.V_Ed)
    else:
        fire = classed_checks.exposed(part.by_class, inputs.loads.N_Ed, sets[0])
        fire = fire._replace(shear=(checked.V_Ed, part.shear.V_w_Rd) if checked.V_Ed is not None else None)
    for axis in "yz":
        found = [column.against(working, axis, each[axis])[0] for each in sets if each[axis]]
        if critical := min(filter(None, found), default=None):
            twisting[axis] = critical, part.imperfection(working)
    is_plain = not (part.shifts or part.thin.rigidity.get("EI_yz"))
    beta_M = equivalent_moment_factors(working, inputs, column.lengths) if is_plain else {}
    check_fire(working, inputs, fire._replace(modes=column.strut.modes, twisting=twisting, beta_M=beta_M))
