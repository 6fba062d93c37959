"""Forces in the sheet fasteners, the anti-sag bars and the cleats: EN 1993-1-3 10.1.6."""

from collections.abc import Callable

from cfs_nb._analysis.loads import WAYS, Slope
from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import formulae
from cfs_nb._designs.purlin.foundation import METHOD, Foundation
from cfs_nb._designs.purlin.free_flange import FreeFlange
from cfs_nb._designs.purlin.member import between_bars
from cfs_nb._designs.purlin.restraint import ribs_per_fastener
from cfs_nb._designs.purlin.roof import Roof
from cfs_nb._designs.purlin.sideways import MOST_R, spring_coefficient
from cfs_nb._designs.purlin.survey import Survey
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KN_PER_M, MM, RATIO, M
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


def fixing_forces(survey: Survey, roof: Roof, flange: FreeFlange, foundation: Foundation) -> None:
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
    )
    L_a, R = spring_coefficient(working, survey.part, flange, max(run.spans, key=lambda bay: bay.length), way)
    zeta = working.step(ec3.zeta, R=working.step(ec3.R_in_table, "R_tab", R=R) if R > MOST_R else R)
    known = {key: inputs[key] for key in ("a", "b", "h")} | {
        "k_h": flange.k_h[way],
        "k_h_g": flange.k_h["down"],
        "q_Ed": roof.greatest[way],
        "zeta": zeta,
        "xi": working.step(ec3.xi_peak, "xi_R", zeta=zeta),
    }

    def step(rule: Clause, name: str, **more: Value) -> Value:
        values = known | more if more else known
        found = working.step(rule, f"{name}_{way}", **{key: values[key] for key in rule._units})
        working.report(found)
        return found

    q_f = _suction(working, inputs) if way == "up" else _pressure(survey, roof, flange, L_a)
    shear, tension = _TABLE_10_4[way, inputs.raw("shape") == "Z"]
    q_s, q_t = step(shear, "q_s", q_Ed=q_f), step(tension, "q_t", q_Ed=q_f) if tension else None
    if "sheet_t_nom" in inputs:
        e = fastener_pitch(working, inputs)
        step(ec3.shear_on_fastener, "F_v_Ed", q_s=q_s, q_slope=roof.loads.slope.get(way, nothing).line, e=e)
        if q_t:
            step(ec3.tension_in_fastener, "F_t_Ed", q_t=q_t, e=e)
    if roof.greatest[way]:
        _on_cleats_and_bars(survey, roof, foundation, step, nothing)


def is_loaded(working: Working, inputs: Inputs, roof: Roof, way: str) -> bool:
    """Suction pulls on the sheet fasteners even where the purlin is too heavy to lift."""
    if way == "up" and inputs.raw("w_up"):
        return _suction(working.draft(), inputs) > 0
    return roof.greatest[way] > 0


def fastener_pitch(working: Working, inputs: Inputs) -> Value:
    pitch = ribs_per_fastener(inputs) * inputs.option("sheet_rib_pitch")
    return working.given("e_f", pitch, MM, "Pitch of the sheet fasteners", "Input")


def _suction(working: Working, inputs: Inputs) -> Value:
    zones = inputs.raw("w_up")
    return working.step(
        formulae.suction_on_fasteners,
        w=max(inputs.each(working, "w_up", len(zones) if isinstance(zones, tuple) else 1)),
        s=inputs.symbol(working, "spacing", "s"),
        alpha=inputs.symbol(working, "pitch", "alpha"),
        **{key: inputs[key] for key in ("gamma_Q", "gamma_G_inf", "g_k")},
    )


def _pressure(survey: Survey, roof: Roof, flange: FreeFlange, L_a: Value) -> Value:
    working, q_Ed = survey.working, roof.greatest["down"]
    pairs = [(max(case.loads), force) for case in survey.cases for _, force in case.solved.case.points]
    if not pairs:
        return q_Ed
    dead, point = (max(each) for each in zip(*pairs, strict=True))
    k, where = (2, "at a free end") if roof.run.overhang else (0.5, "far from an end")
    return working.step(
        formulae.pressure_on_fasteners,
        q_Ed=q_Ed,
        g_Ed=working.given("g_Ed", dead, KN_PER_M, "Design load that acts with the point load", "Above"),
        F=working.given("F", point, KN, "Design point load", "Above"),
        k=working.given("k", k, RATIO, f"For a point load {where}", METHOD),
        K=flange.springs["down"].K,
        E=survey.part.section.material.E,
        I_fz=flange.I_fz,
        L_a=L_a,
    )


def _on_cleats_and_bars(
    survey: Survey, roof: Roof, foundation: Foundation, step: _Step, nothing: Slope
) -> None:
    working, run, slope = survey.working, survey.run, roof.loads.slope.get(survey.way)
    is_inner = len(run.bays) > 1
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
        max(foundation.force_on(case, run.supports) for case in survey.cases),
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
    at_top = ec3.R_2_top_Z if survey.part.inputs.raw("shape") == "Z" else ec3.R_2_top_C
    step(at_top, "R_2", k_R=k_R, L=L, R_1=R_1, R_slope=R_slope)
    if run.bars:
        F_h = working.given(
            "F_h",
            max(foundation.force_on(case, run.bars) for case in survey.cases),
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
