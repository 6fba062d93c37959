"""Forces in the sheet fasteners, the anti-sag bars and the cleats: EN 1993-1-3 10.1.6."""

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Value
from cfs_nb._designs.purlin import formulae
from cfs_nb._designs.purlin.foundation import METHOD, Foundation
from cfs_nb._designs.purlin.free_flange import FreeFlange
from cfs_nb._designs.purlin.member import between_bars
from cfs_nb._designs.purlin.restraint import ribs_per_fastener
from cfs_nb._designs.purlin.sideways import spring_coefficient
from cfs_nb._designs.purlin.survey import Survey
from cfs_nb._designs.runs.loads import Slope
from cfs_nb._measure import KN, KN_PER_M, MM, RATIO, M
from cfs_nb.codes import en1993_1_3 as ec3

# The rules for shear and for tension, by way and by whether the section is a Z.
_TABLE_10_4 = {
    ("down", True): (ec3.q_s_gravity_Z, None),
    ("down", False): (ec3.q_s_gravity_C, ec3.q_t_gravity_C),
    ("up", True): (ec3.q_s_uplift_Z, ec3.q_t_uplift_Z),
    ("up", False): (ec3.q_s_uplift_C, ec3.q_t_uplift_C),
}


def fixing_forces(
    survey: Survey, flange: FreeFlange, foundation: Foundation, slope: Slope | None, is_on_purlin: bool
) -> None:
    """`is_on_purlin` says that the purlin takes the load down the slope, and not the sheeting."""
    working, way, run, inputs = survey.working, survey.way, survey.run, survey.part.inputs
    q_Ed, is_Z = working.values[f"q_Ed_{way}"], inputs.raw("shape") == "Z"
    if not q_Ed or way not in flange.springs:
        return
    working.heading("Forces in the fixings", 2)
    working.assume(
        "A fixing is checked only where it is described. Its forces leave out diaphragm action and "
        "the force that "
        "stabilises the purlin, and those of the sheet fasteners leave out `Q_k`."
    )
    nothing = Slope(
        working.given("q_0", 0, KN_PER_M, "Stands for a load that is absent", "No such load"),
        working.given("F_0", 0, KN, "", "Above"),
    )
    R = spring_coefficient(working, survey.part, flange, max(run.spans, key=lambda bay: bay.length), way)[1]
    zeta = working.step(ec3.zeta, R=working.step(ec3.R_in_table, "R_tab", R=R) if R > 40 else R)
    known = {key: inputs[key] for key in ("a", "b", "h")} | {
        "k_h": flange.k_h[way],
        "k_h_g": flange.k_h["down"],
        "q_Ed": q_Ed,
        "zeta": zeta,
    }
    known["xi"] = working.step(ec3.xi_peak, "xi_R", zeta=zeta)

    def step(rule: Clause, name: str, **more: Value) -> Value:
        values = known | more if more else known
        found = working.step(rule, f"{name}_{way}", **{key: values[key] for key in rule._units})
        working.report(found)
        return found

    shear, tension = _TABLE_10_4[way, is_Z]
    q_s, q_t = step(shear, "q_s"), step(tension, "q_t") if tension else None
    if "sheet_t_nom" in inputs:
        pitch = ribs_per_fastener(inputs) * inputs.option("sheet_rib_pitch")
        e = working.given("e_f", pitch, MM, "Pitch of the sheet fasteners", "Input")
        step(ec3.shear_on_fastener, "F_v_Ed", q_s=q_s, q_slope=(slope or nothing).line, e=e)
        if q_t:
            step(ec3.tension_in_fastener, "F_t_Ed", q_t=q_t, e=e)

    is_inner = len(run.bays) > 1
    known["k_R"] = working.given(
        "k_R",
        2.2 if is_inner else 1,
        RATIO,
        f"At an {'inner' if is_inner else 'end'} support",
        "EN 1993-1-3 10.1.6(2)",
    )
    L = known["L"] = working.given("L", max(bay.length for bay in run.spans), M, "The longest span", "Input")
    R_1_el = working.given(
        "R_1_el",
        max(foundation.force_on(case, run.supports) for case in survey.cases),
        KN,
        "Greatest force of the free flange on a support",
        METHOD,
    )
    R_1 = step(ec3.R_1_bottom, "R_1", R_1_el=R_1_el)
    R_slope = (
        working.step(formulae.slope_reaction, k_R=known["k_R"], q=slope.line, L=L, F=slope.point)
        if slope
        else nothing.point
    )
    step(ec3.R_2_top_Z if is_Z else ec3.R_2_top_C, "R_2", R_1=R_1, R_slope=R_slope)
    if run.bars:
        F_h = working.given(
            "F_h",
            max(foundation.force_on(case, run.bars) for case in survey.cases),
            KN,
            "Greatest force of the free flange on a bar",
            METHOD,
        )
        carried = slope if slope and is_on_purlin else nothing
        step(
            formulae.bar_force,
            "F_tie",
            F_h=F_h,
            q=carried.line,
            F=carried.point,
            L_a=between_bars(working, run, survey.part),
        )
