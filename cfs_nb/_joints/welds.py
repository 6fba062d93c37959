"""Spot welds, fillet welds and arc spot welds: EN 1993-1-3 8.4 and 8.5."""

from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._joints import formulae
from cfs_nb._joints.group import Group
from cfs_nb._joints.modes import (
    DISTANCES,
    NO_TENSION,
    Hole,
    Mode,
    Modes,
    limit_distances,
    multiple,
)
from cfs_nb._joints.net_sections import net_mode, plain_section
from cfs_nb._joints.plies import Plies, Ply
from cfs_nb._measure import KN, MM, RATIO
from cfs_nb._sections.classed.formulae import plate_area
from cfs_nb.codes import en1993_1_3 as ec3

_TABLE_8_5, _ARC = "EN 1993-1-3 Table 8.5", "EN 1993-1-3 8.5.3"


def spot_weld(working: Working, inputs: Inputs, plies: Plies, group: Group) -> Modes:
    working.heading("Spot weld")
    working.assume(
        "Shear tests on single laps show that the welding gives the interface diameter "
        f"({working.cite('EN 1993-1-3 8.4(7)')})."
    )
    working.limit("joint_thickness", ec3.spot_weld_plies_in_range, t=plies.thin, t_1=plies.thick)
    rules = {"fusion": ec3.d_s_fusion, "resistance": ec3.d_s_resistance}
    rule = rules.get(inputs.fixings.welding or "") or min(
        rules.values(), key=lambda each: working.own(each)._run(t=plies.thin)
    )
    working.report(d_s := working.step(rule, t=plies.thin))
    limit_distances(working, group, d_s, (2, 0, 3, 3), _TABLE_8_5)
    distances = dict(group.distances)
    if not group.is_grid:
        gap = working.given("p_max", group.longest_gap(), MM, "The longest gap in the pattern", "Geometry")
        distances |= {"p_1": gap, "p_2": gap}
    for (key, name), most in zip(DISTANCES.items(), (6, 4, 8, 6), strict=True):
        if key in distances:
            working.limit(
                f"greatest_{key}",
                ec3.distance_is_not_too_great,
                name,
                e=distances[key],
                e_max=multiple(working, "e_max", most, d_s, _TABLE_8_5),
            )
    strength = {"f_u": min(plies.head.f_u, plies.support.f_u), "gamma_M2": inputs.factors.gamma_M2}
    F_tb = working.step(ec3.F_tb_Rd, t=plies.thin, t_1=plies.thick, d_s=d_s, **strength)
    F_e = working.step(ec3.F_e_Rd, t=plies.thin, e_1=e_1, **strength) if (e_1 := group.along("e")) else None
    F_v = working.step(ec3.F_v_Rd_spot_weld, d_s=d_s, **strength)
    modes = _with_sections(working, inputs, plies, group, Hole(d_s))
    F_n = modes.sections[0].resistance
    pairs = [(F_v, ductile) for ductile in (F_tb, F_e) if ductile]
    pairs += (
        [(working.step(formulae.times, "Sigma_F_v_Rd", "All the welds", k=group.n, F=F_v), F_n)]
        if F_n and F_n > 0
        else []
    )
    F_1, F_2 = max(pairs, key=lambda pair: pair[0] / pair[1])
    k = working.given("k_duct", 1.25, RATIO, "Reserve of the weld in shear", _TABLE_8_5)
    working.limit(
        "ductility_shear",
        ec3.outlasts,
        "Reserve of the weld in shear over tearing of the sheet",
        F_1=F_1,
        k=k,
        F_2=F_2,
    )
    shear = [
        Mode("bearing", "Tearing and bearing", _TABLE_8_5, F_tb),
        Mode("end_tearing", "Tearing to the end", _TABLE_8_5, F_e, "`e_1` and `e_2`"),
        Mode("weld_shear", "Shear of the weld", _TABLE_8_5, F_v),
    ]
    return modes._replace(shear=shear)


def arc_spot_weld(working: Working, inputs: Inputs, plies: Plies, group: Group) -> Modes:
    working.heading("Arc spot weld")
    (t, f_u), d_w, gamma, sheets = (
        plies.head,
        inputs.required.d_w,
        inputs.factors.gamma_M2,
        inputs.symbol(working, inputs.required.sheets, "n_s"),
    )
    Sigma_t = working.step(formulae.all_sheets, n=sheets, t=t)
    working.report(d_s := working.step(ec3.d_s_arc_spot, d_w=d_w, Sigma_t=Sigma_t))
    working.limit("joint_thickness", ec3.arc_spot_in_range, Sigma_t=Sigma_t, d_s=d_s)
    if Sigma_t * f_u > plies.support.t * plies.support.f_u:
        working.outside_scope(
            "ply_order", "The rules are for sheets that are welded to a stronger support", _ARC
        )
    if t < 0.7:
        working.assume(
            "A weld washer is used, as the sheet is under 0.7 mm thick "
            f"({working.cite('EN 1993-1-3 8.5.3(4)')})."
        )
    # A clear distance of d_w from an elongated weld is 1.5 d_w from the centre of its end.
    limit_distances(working, group, d_w, (1.5, 1.5, 1, 1), "EN 1993-1-3 8.5.3(5)")
    values = {
        "d_p": working.step(ec3.d_p, d_w=d_w, Sigma_t=Sigma_t, n=sheets),
        "Sigma_t": Sigma_t,
        "f_u": f_u,
        "gamma_M2": gamma,
    }
    L_w = inputs.fixings.L_w or working.given("L_w", 0, MM, "The weld is round", "Input")
    if L_w:
        working.assume("The weld lies along the load, and its distances are from the centres of its ends.")
        if group.is_oblique:
            working.outside_scope(
                "weld_direction", "An elongated weld is covered only along its length", _ARC
            )
    sheet = (
        working.step(ec3.F_wp_Rd_elongated, L_w=L_w, **values)
        if L_w
        else working.step(ec3.F_wp_Rd_round, **values)
    )
    metal, F_e = (
        working.step(
            ec3.F_w_Rd_arc_spot, "F_wm_Rd", d_s=d_s, L_w=L_w, f_uw=inputs.fixings.f_uw, gamma_M2=gamma
        ),
        None,
    )
    working.report(working.given("F_w_Rd", min(sheet, metal), KN, "The lesser of the two", "Above"))
    if e := group.along("e"):
        if (p := group.along("p")) and p - d_w / 2 - L_w < e:
            e = working.given(
                "e_w",
                p - d_w / 2 - L_w,
                MM,
                "To the edge of the next weld, which is nearer than the end",
                "Geometry",
            )
        F_e = working.step(ec3.F_e_Rd_arc_spot, e=e, t=t, f_u=f_u, gamma_M2=gamma)
    shear = [
        Mode("weld_shear", "Shear of the weld", _ARC, metal),
        Mode("bearing", "Tearing round the weld", _ARC, sheet),
        Mode("end_tearing", "Tearing to the end", "EN 1993-1-3 8.5.3(5)", F_e, "`e_1` and `e_2`"),
    ]
    return _with_sections(working, inputs, plies, group, Hole(d_w, L_w))._replace(shear=shear)


def fillet_welds(working: Working, inputs: Inputs, plies: Plies, group: Group) -> Modes:
    working.heading("Fillet welds")
    working.assume(
        f"The force passes through the centroid of the welds ({working.cite('EN 1993-1-3 8.5.2(2)')})."
    )
    if (throat := inputs.fixings.throat) is None:
        working.assume(
            f"The throat is at least as thick as the thinner ply ({working.cite('EN 1993-1-3 8.5.1(3)')})."
        )
    elif throat < plies.thin:
        reason = f"The rules need a throat as thick as the thinner ply; give at least {plies.thin:g} mm"
        working.outside_scope("throat", reason, "EN 1993-1-3 8.5.1(3)")
    working.limit("joint_thickness", ec3.joint_is_thin, t=plies.thin)
    if group.is_oblique:
        working.outside_scope(
            "weld_direction",
            "The rules for fillet welds cover only a force along the part",
            "EN 1993-1-3 8.5.2",
        )
    values, found = {"b": inputs.geometry.b, "gamma_M2": inputs.factors.gamma_M2, **plies.weak._asdict()}, {}
    for key, rule in (("L_w_s", ec3.F_w_Rd_side_fillet), ("L_w_e", ec3.F_w_Rd_end_fillet)):
        is_barred = key == "L_w_e" and (inputs.peek.L_w_s or 0) > inputs.geometry.b  # by (8.4c)
        if key in inputs and is_barred:
            inputs.option(key)
            working.note("The end fillet is not counted, as the side fillets are longer than `b` (8.4c).")
        if (
            key in inputs
            and not is_barred
            and working.decide(ec3.fillet_is_long_enough, L_w=inputs[key], t=plies.thin)
        ):
            found[rule.symbol] = working.step(rule, L_w=inputs[key], **values)
        else:
            found[rule.symbol] = working.given(
                rule.symbol, 0, KN, "There is no such fillet that counts", "EN 1993-1-3 8.5.2(4)"
            )
    working.report(*found.values())
    welds = Mode(
        "fillet_welds", "Fillet welds", "EN 1993-1-3 8.5.2", working.step(ec3.F_w_Rd_fillets, **found)
    )
    return Modes([welds], NO_TENSION, [welded_strip(working, inputs, plies.weak)])


def welded_strip(working: Working, inputs: Inputs, ply: Ply) -> Mode:
    """With no holes, its net section is the whole of it."""
    A_net = working.step(
        plate_area, "A_net", "Area of the ply that tears first", b=inputs.geometry.b, t=ply.t
    )
    resistance = working.step(ec3.F_n_Rd, A_net=A_net, f_u=ply.f_u, gamma_M2=inputs.factors.gamma_M2)
    return net_mode(resistance, "EN 1993-1-3 6.1.2")


def _with_sections(working: Working, inputs: Inputs, plies: Plies, group: Group, hole: Hole) -> Modes:
    def sections_of(seen: Group) -> list[Mode]:
        return [net_mode(plain_section(working, plies, seen, hole.d, inputs.factors.gamma_M2), _TABLE_8_5)]

    return Modes([], NO_TENSION, sections_of(group), sections_of, hole)
