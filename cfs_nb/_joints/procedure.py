"""The sheet of the connection design."""

from cfs_nb._calc.items import Check, Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._joints import figures, formulae, parts
from cfs_nb._joints.buckling import check_between_fasteners
from cfs_nb._joints.by_metal import joints_of
from cfs_nb._joints.corrosion import Exposure, exposure_of, limit_corrosion
from cfs_nb._joints.durability import check_durability
from cfs_nb._joints.group import Forces, Group, forces_on, group_of, turned
from cfs_nb._joints.modes import Mode, Modes
from cfs_nb._joints.plies import Plies, plies_of
from cfs_nb._measure import MM, RATIO
from cfs_nb._mechanics.formulae import magnitude
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_8 as ec8

_MOST_ROWS = 50
_USUAL_SIZE = 6  # mm, to draw a spot weld


def work(working: Working, inputs: Inputs, member: Exposure | None = None) -> None:
    """`member` is given for the fixings of a purlin or of sheeting, whose own design covers its yield."""
    working.heading("Plies")
    plies, kind = plies_of(working, inputs), inputs.plain.fastener
    limit_corrosion(working, inputs, plies, member or exposure_of(working, inputs), member is not None)
    working.assume(
        "The joint is a single lap under mainly static load, and both plies have the same distances. "
        "The tension that is given includes any prying. Each part is held against buckling as a member."
    )
    d = inputs.peek.d or inputs.peek.d_w or _USUAL_SIZE
    group, forces, modes = _fasteners(working, inputs, plies, d)
    _parts(working, inputs, plies, group, forces, modes, d, is_strip=member is None)
    if kind == "fillet_weld":
        figures.draw_fillets(working, inputs)
    else:
        figures.draw_layout(working, group, forces, d)
        check_between_fasteners(working, inputs, plies, group)
        _number_needed(working, inputs, plies, group, d)
    figures.draw_modes(working, modes, forces)
    check_durability(working, inputs, plies)


def _fasteners(working: Working, inputs: Inputs, plies: Plies, d: float) -> tuple[Group, Forces, Modes]:
    kind = known(inputs.peek.fastener)
    working.heading("Forces")
    group = group_of(working, inputs, d)
    forces = forces_on(working, inputs, group)
    working.report(F_v_Ed=forces.shear, F_t_Ed=forces.tension)
    joints = joints_of(plies.material.rules.grade, plies.support_grade)
    fastener = None if kind in joints.welds else joints.fastener(working, inputs, plies, group)
    modes = (
        fastener.modes(bool(forces.tension))
        if fastener
        else joints.welds[kind](working, inputs, plies, group)
    )
    working.report(
        *(
            mode.resistance
            for mode in (*modes.shear, *modes.tension, *modes.sections)
            if mode.resistance is not None
        )
    )
    if forces.shear or forces.tension:
        working.heading("Checks")
        _check(working, inputs, group, forces, modes)
        if fastener:
            fastener.check_service(forces)
            fastener.limit_ductility(modes, forces)
    return group, forces, modes


def _parts(
    working: Working,
    inputs: Inputs,
    plies: Plies,
    group: Group,
    forces: Forces,
    modes: Modes,
    d: float,
    is_strip: bool = True,
) -> None:
    if group.width and (forces.moment or forces.across):
        working.heading("Yield of the plies")
        parts.check_yield_in_plane(working, inputs, plies, group, forces)
    elif group.width and forces.shear and is_strip and not modes.has_yield:
        working.heading("Yield of the plies")
        parts.check_yield(working, inputs, plies, group, working.step(magnitude, "N_g_Ed", F=forces.along))
    elif not modes.hole:  # fillet welds
        working.report(parts.gross_section(working, inputs, plies, group))
    if modes.hole:
        parts.check_block_tearing(working, inputs, plies, group, forces, modes.hole, 0)
    if group.is_oblique and "e_1" in group.distances:  # else the missing distance is already reported
        _across(working, inputs, plies, group, forces, modes, d)


def _across(
    working: Working, inputs: Inputs, plies: Plies, group: Group, forces: Forces, modes: Modes, d: float
) -> None:
    if not (modes.sections_of and modes.hole) or forces.across is None:
        return
    working.heading("Net section under the force along y")
    other = turned(working, group, d)
    sections = modes.sections_of(other)
    force = working.step(formulae.net_force, V=forces.across, n=other.n_across, F_v_Ed=forces.shear)
    for mode in sections:
        _check_mode(working, mode._replace(id=f"{mode.id}_across", name=f"{mode.name}, across"), force)
    if forces.across and not modes.has_yield:
        pull = working.step(magnitude, "N_g_Ed", F=forces.across)
        parts.check_yield(working, inputs, plies, other, pull, "_across")
    parts.check_block_tearing(working, inputs, plies, other, forces, modes.hole, 1)


def _check(working: Working, inputs: Inputs, group: Group, forces: Forces, modes: Modes) -> None:
    shear = _in_a_long_joint(working, inputs, group, modes.shear) if forces.shear else []
    for own, force in ((shear, forces.shear), (modes.tension if forces.tension else [], forces.tension)):
        for mode in own:
            _check_mode(working, mode, force)
    if forces.shear:
        force = working.step(formulae.net_force, V=forces.along, n=group.n_across, F_v_Ed=forces.shear)
        for mode in modes.sections:
            _check_mode(working, mode, force)
    if modes.hole and not {"e_1", "e_2"} <= group.distances.keys():
        if forces.shear:
            working.outside_scope(
                "distances",
                "The end and edge distances cannot be checked; give `e_1` and `e_2`",
                "EN 1993-1-3 8.3",
            )
        else:
            working.assume("The end and edge distances that are not given are within the range of the table.")
    if (
        forces.shear
        and forces.tension
        and all((mode.resistance or 0) > 0 for mode in (*shear, *modes.tension, modes.net) if mode)
    ):
        _together(working, inputs, group, forces, modes._replace(shear=shear))


def _check_mode(working: Working, mode: Mode, force: Value) -> None:
    if mode.resistance is not None:
        working.check(mode.id, mode.name, mode.reference, force, mode.resistance)
    else:
        cure = f"give {mode.needs}" if mode.needs else "the standard has no rule for it"
        working.outside_scope(mode.id, f"{mode.name} cannot be checked; {cure}", mode.reference)


def _in_a_long_joint(working: Working, inputs: Inputs, group: Group, modes: list[Mode]) -> list[Mode]:
    length = max(group.extent(0), group.extent(1) * group.is_oblique)
    if not inputs.peek.d or length <= 15 * inputs.geometry.d:
        return modes
    beta = working.step(
        ec8.beta_Lf,
        L_j=working.given("L_j", length, MM, "Length between the end fasteners", "Geometry"),
        d=inputs.geometry.d,
    )
    working.report(beta)
    return [
        mode._replace(
            resistance=working.step(
                formulae.times, f"{mode.resistance.name}_L", "In a long joint", k=beta, F=mode.resistance
            )
        )
        if mode.resistance
        else mode
        for mode in modes
    ]


def _together(working: Working, inputs: Inputs, group: Group, forces: Forces, modes: Modes) -> None:
    """The last mode of each kind is that of the fastener itself, and the others are those of the plies."""
    shears, tensions = ([mode.resistance for mode in own if mode.resistance] for own in modes[:2])
    assert modes.net and modes.net.resistance
    net = working.step(
        formulae.for_each, "F_n_Rd_f", "Net section, for each fastener", F=modes.net.resistance, n=group.n
    )
    loads = {"F_v_Ed": forces.shear, "F_t_Ed": forces.tension}
    eta = working.step(
        ec3.shear_and_tension, F_t_Rd=min(tensions[:-1]), F_v_Rd=min(*shears[:-1], net), **loads
    )
    working.check("shear_tension", "The plies in shear with tension", "EN 1993-1-3 8.3(8)", eta)
    if inputs.peek.fastener != "screw" and any(f"F_{x}_Rk" in inputs for x in "po"):
        working.unconfirmed.append(
            f"{working.cite('EN 1993-1-3 8.3(8)')}: it is written for calculated resistances, and is used "
            "here with a tested one"
        )
    rule = ec8.bolt_in_shear_and_tension if inputs.peek.fastener == "bolt" else ec3.shear_and_tension
    eta = working.step(rule, "eta_f", F_t_Rd=tensions[-1], F_v_Rd=shears[-1], **loads)
    working.check(
        "fastener_shear_tension", "The fastener in shear with tension", working.own(rule).reference, eta
    )


def _number_needed(working: Working, inputs: Inputs, plies: Plies, group: Group, d: float) -> None:
    """By trying each number of rows in turn, as a longer joint can be the weaker."""
    if inputs.peek.layout or not any(inputs.raw(key) for key in ("V_Ed", "V_2_Ed", "M_Ed", "T_Ed", "N_Ed")):
        return
    pitch = inputs.peek.p_1 or 4.5 * d
    for rows in range(1 + (group.is_oblique and group.n_across == 1), _MOST_ROWS + 1):
        draft, trial = working.draft(), inputs.changed(n_1=rows, p_1=pitch if rows > 1 else None)
        joint = _fasteners(draft, trial, plies, d)
        if _passes(draft):
            _parts(draft, trial, plies, *joint, d)
        if _passes(draft):
            working.heading("Number of fasteners needed")
            what = (
                f"The fewest that pass the checks above: {rows} along the load at {pitch:g} mm, by "
                f"{group.n_across:g} across"
            )
            working.report(working.given("n_needed", rows * group.n_across, RATIO, what, "By trial"))
            return


def _passes(working: Working) -> bool:
    checks = [item for item in working.decisive if type(item) is Check]
    return bool(checks) and not working.broken and all(check.utilisation <= 1 for check in checks)
