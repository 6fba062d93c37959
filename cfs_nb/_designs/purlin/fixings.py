"""Forces in the sheet fasteners, the anti-sag bars and the cleats: EN 1993-1-3 10.1.6."""

from collections.abc import Callable

from cfs_nb._actions.action import DEAD, SERVICES
from cfs_nb._actions.loading import line_extremes, points_in_a_bay
from cfs_nb._actions.slope import Slope
from cfs_nb._analysis.analysis import of_way
from cfs_nb._analysis.cases import DOWN, UP, WAYS
from cfs_nb._analysis.forces import has_point_loads
from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import formulae
from cfs_nb._designs.purlin.in_plane import PurlinSurvey
from cfs_nb._designs.purlin.member import between_bars
from cfs_nb._designs.purlin.restraint import ribs_per_fastener
from cfs_nb._designs.purlin.roof import Roof
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KN_PER_M, KN_PER_M2, MM, RATIO, M
from cfs_nb._members.free_flange.flange import Flange
from cfs_nb._members.free_flange.strut import METHOD, Strut
from cfs_nb._members.free_flange.tables import MOST_R, Tables
from cfs_nb.codes import en1993_1_3 as ec3

# The rules for shear and for tension, by way and by whether the section is a Z.
_TABLE_10_4 = {
    ("down", True): (ec3.q_s_gravity_Z, None),
    ("down", False): (ec3.q_s_gravity_C, ec3.q_t_gravity_C),
    ("up", True): (ec3.q_s_uplift_Z, ec3.q_t_uplift_Z),
    ("up", False): (ec3.q_s_uplift_C, ec3.q_t_uplift_C),
}
FORCES = ("q_s", "q_t", "F_v_Ed", "F_t_Ed", "R_1", "R_2", "F_tie")  # each is reported for both ways
_Step = Callable[..., Value]


def fixing_forces(survey: PurlinSurvey, roof: Roof, flange: Flange, tables: Tables, strut: Strut) -> None:
    working, way, run, inputs = survey.working, survey.way, survey.run, survey.part.inputs
    if not is_loaded(working, inputs, roof, way) or way not in flange.springs:
        return
    working.heading(f"Forces in the fixings under {WAYS[way]}")
    working.assume(
        "A fixing is checked only where it is described. Its forces leave out diaphragm action and thermal "
        "movement."
    )
    nothing = Slope(
        working.given("q_0", 0, KN_PER_M, "Stands for a load that is absent", "No such load"),
        working.given("F_0", 0, KN, "", "Above"),
        0,
    )
    L_a, R = tables.spring_coefficient(working, max(run.spans, key=lambda bay: bay.length), way)
    zeta = working.step(ec3.zeta, R=working.step(ec3.R_in_table, "R_tab", R=R) if R > MOST_R else R)
    known = {key: inputs[key] for key in ("a", "b", "h")} | {
        "k_h": flange.k_h[way],
        "k_h_g": flange.k_h["down"],
        "q_Ed": _on_cleats(working, roof, way),
        "zeta": zeta,
        "xi": working.step(ec3.xi_peak, "xi_R", zeta=zeta),
    }

    def step(rule: Clause, name: str, **more: Value) -> Value:
        values = known | more if more else known
        found = working.step(rule, f"{name}_{way}", **{key: values[key] for key in rule._units})
        working.report(found)
        return found

    # A listed dead load may lift too, and then the net uplift can be the greater.
    q_Ed = max(_suction(working, inputs, roof), roof.greatest[UP]) if way == UP else roof.greatest[way]
    q_f = _with_points(survey, roof, flange, L_a, q_Ed)
    shear, tension = _TABLE_10_4[way, inputs.peek.shape == "Z"]
    q_s, q_t = step(shear, "q_s", q_Ed=q_f), step(tension, "q_t", q_Ed=q_f) if tension else None
    if inputs.given.sheet_t_nom:
        e = fastener_pitch(working, inputs)
        step(ec3.shear_on_fastener, "F_v_Ed", q_s=q_s, q_slope=roof.slope.get(way, nothing).line, e=e)
        if q_t:
            step(ec3.tension_in_fastener, "F_t_Ed", q_t=q_t, e=e)
    if presses_cleats(roof, way):
        _on_cleats_and_bars(survey, roof, strut, step, nothing)


def is_loaded(working: Working, inputs: Inputs, roof: Roof, way: str) -> bool:
    """Suction pulls on the sheet fasteners even where the purlin is too heavy to lift."""
    return presses_cleats(roof, way) or (way == UP and _suction(working.draft(), inputs, roof) > 0)


def presses_cleats(roof: Roof, way: str) -> bool:
    """Says whether any net load acts this way."""
    return roof.greatest[way] > 0 or bool(_points(roof, way, True))


def fastener_pitch(working: Working, inputs: Inputs) -> Value:
    pitch = ribs_per_fastener(inputs) * known(inputs.plain.sheet_rib_pitch)
    return working.given("e_f", pitch, MM, "Pitch of the sheet fasteners", "Input")


def _suction(working: Working, inputs: Inputs, roof: Roof) -> Value:
    """Only the cladding's weight relieves the fasteners, as other dead loads may hang from the purlin."""
    loading, zones = roof.analysis.loading, inputs.peek.w_up
    w = max(inputs.each(working, "w_up", len(zones) if isinstance(zones, tuple) else 1))
    if inputs.peek.loads:
        lifts = [0.0]
        for each in (each for each in loading.combinations if each.is_ultimate):
            pairs = zip(each.factors, loading.actions, strict=True)
            variable = each._replace(factors=tuple(0 if x.kind in (DEAD, SERVICES) else f for f, x in pairs))
            lifts.append(-line_extremes(loading.combined(variable, "normal"), loading.bays)[0])
        what = "The characteristic suction that gives the greatest design uplift of the variable actions"
        w = max(
            w,
            working.given(
                "w_max",
                max(lifts) / (inputs.factors.gamma_Q * inputs.layout.spacing),
                KN_PER_M2,
                what,
                "Above",
            ),
        )
    return working.step(
        formulae.suction_on_fasteners,
        w=w,
        s=inputs.symbol(working, inputs.layout.spacing, "s"),
        alpha=inputs.symbol(working, inputs.layout.pitch, "alpha"),
        **{key: inputs[key] for key in ("gamma_Q", "gamma_G_inf", "g_k")},
    )


def _points(roof: Roof, way: str, is_fixed_only: bool) -> list[tuple[float, float]]:
    """Gives the line load and the point loads of one bay, for each combination that has any this way."""
    loading, sign, found = roof.analysis.loading, 1 if way == DOWN else -1, []
    for each in loading.combinations if has_point_loads(roof.design) else ():
        loads = loading.combined(each, "normal")
        moving = 0 if is_fixed_only else max(sign * loading.moving(each)[0], 0)
        if each.is_ultimate and (force := points_in_a_bay(loads, loading.bays, sign) + moving):
            found.append((max(sign * line_extremes(loads, loading.bays)[sign > 0], 0), force))
    return found


def _on_cleats(working: Working, roof: Roof, way: str) -> Value:
    """Gives the uniform load that bears on a cleat at least as much as any case does, but for `Q_k`."""
    if not (pairs := _points(roof, way, True)):
        return roof.greatest[way]
    L = max(bay.length for bay in roof.run.spans)
    size = max(roof.greatest[way], *(line + 2 * force / L for line, force in pairs))
    what = "Uniform load whose end reaction is that of the line load and all the point loads of a bay"
    return working.given(f"q_R_{way}", size, KN_PER_M, what, "Statics")


def _with_points(survey: PurlinSurvey, roof: Roof, flange: Flange, L_a: Value, q_Ed: Value) -> Value:
    """Works the load on the fasteners, which is `q_Ed` where there are no point loads."""
    working = survey.working
    if not (pairs := _points(roof, survey.way, False)):
        return q_Ed
    dead, point = (max(each) for each in zip(*pairs, strict=True))
    k, where = (2, "at a free end") if roof.run.overhang else (0.5, "far from an end")
    return working.step(
        formulae.pressure_on_fasteners,
        f"q_f_{survey.way}_F",
        q_Ed=q_Ed,
        g_Ed=working.given("g_Ed", dead, KN_PER_M, "Design load that acts with the point load", "Above"),
        F=working.given("F", point, KN, "Design point loads of one bay, taken together", "Above"),
        k=working.given("k", k, RATIO, f"For a point load {where}", METHOD),
        K=flange.springs[survey.way],
        E=survey.part.section.material.E,
        I_fz=flange.I_fz,
        L_a=L_a,
    )


def _on_cleats_and_bars(survey: PurlinSurvey, roof: Roof, strut: Strut, step: _Step, nothing: Slope) -> None:
    working, run, slope = survey.working, survey.run, roof.slope.get(survey.way)
    is_inner, blocks = len(run.bays) > 1, of_way(roof.design, survey.way) or roof.design
    k_R = working.given(
        "k_R",
        2.2 if is_inner else 1,
        RATIO,
        f"At an {'inner' if is_inner else 'end'} support",
        "EN 1993-1-3 10.1.6(2)",
    )
    L = working.given("L", max(bay.length for bay in run.spans), M, "The longest span", "Input")
    R_1_el = working.given(
        "R_1_el",
        max(strut.force_on(forces, run.supports) for forces in blocks),
        KN,
        "Greatest force of the free flange on a support",
        METHOD,
    )
    R_1 = step(ec3.R_1_bottom, "R_1", k_R=k_R, L=L, R_1_el=R_1_el)
    R_slope = (
        working.step(formulae.slope_reaction, k_R=k_R, q=slope.line, L=L, F=slope.point)
        if slope
        else nothing.point
    )
    at_top = ec3.R_2_top_Z if survey.part.inputs.peek.shape == "Z" else ec3.R_2_top_C
    step(at_top, "R_2", k_R=k_R, L=L, R_1=R_1, R_slope=R_slope)
    if run.bars:
        F_h = working.given(
            "F_h",
            max(strut.force_on(forces, run.bars) for forces in blocks),
            KN,
            "Greatest force of the free flange on a bar",
            METHOD,
        )
        carried = slope if slope and roof.takes_slope else nothing
        step(
            formulae.bar_force,
            "F_tie",
            F_h=F_h,
            q=carried.line,
            F=carried.point,
            L_a=between_bars(working, run, survey.part),
        )
