"""An unrestrained purlin twisted by the load down the slope too, with every other action: 6.1.6.

The peak of each stress is added, wherever it lies and whichever way the flanges point.
"""

from collections.abc import Sequence

import numpy as np

from cfs_nb._actions.slope import Slope
from cfs_nb._analysis.cases import DOWN
from cfs_nb._analysis.forces import ANALYSIS
from cfs_nb._calc.items import Check, Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import formulae
from cfs_nb._designs.purlin.roof import Roof
from cfs_nb._measure import KN, KNM, KNM2, MM, RATIO
from cfs_nb._mechanics import stability
from cfs_nb._mechanics.foundation import MOST_FACTOR
from cfs_nb._mechanics.thin_member import Loads
from cfs_nb._members.folded import Folded
from cfs_nb._members.formulae import with_stress
from cfs_nb._members.lateral import Bracing, LateralBuckling
from cfs_nb._members.survey import Survey
from cfs_nb._members.torsion_checks import Torsion
from cfs_nb.codes import en1993_1_3 as ec3

_METHOD = "Finite elements"
_ACTIONS = (
    ("B_Ed", KNM2, "bimoment"),
    ("T_t_Ed", KNM, "uniform torsion"),
    ("T_w_Ed", KNM, "warping torsion"),
)


def check_all_actions(
    survey: Survey,
    roof: Roof,
    part: Folded,
    bracing: Bracing,
    forces: Sequence[Value],
    further: Value | None,
    m_b: Value | None,
) -> Value | None:
    """Follows the checks of a free beam. Gives `m_b`, the share of its buckling moment, with the twist."""
    working, section, constants = survey.working, part.section, part.constants
    assert constants is not None
    earlier = {item.id: item.effect for item in working.decisive if type(item) is Check}
    slope = roof.slope.get(DOWN)
    if not (slope and (slope.line or slope.point)):
        if "torsion_direct" not in earlier:
            return m_b
        slope = None
    working.heading("Torsion with all the actions")
    torsion = Torsion(section, part.effective, constants, is_free=survey.is_free)
    sigma, tau = _under_normal_loads(survey, part, torsion, earlier)
    stresses = [further] if further else []
    if slope:
        actions = _slope_actions(survey, part, bracing, slope)
        stresses.append(warping := torsion.warping_stress(working, actions["B_Ed"]))
        tau = working.step(with_stress, "tau_Ed", sigma=tau, sigma_add=torsion.shear_stress(working, actions))
        m_b = _with_warping(working, part, m_b, earlier.get("lateral_torsional_buckling"), warping)
    axial = [
        working.step(ec3.sigma_N_Ed, f"sigma_{x.name}", N_Ed=x, A=part.A_eff if x > 0 else part.A_g)
        for x in forces
    ]
    stresses += [max(axial)] if axial else []
    for i, each in enumerate(stresses, 1):
        sigma = working.step(with_stress, f"sigma_Ed_{i}", sigma=sigma, sigma_add=each)
    torsion.check_direct(draft := working.draft(), sigma)
    torsion.check_shear(draft, tau)
    torsion.check_combined(draft, sigma, tau)
    working.extend_as(draft, "_all", "under all the actions")
    return m_b


def _under_normal_loads(
    survey: Survey, part: Folded, torsion: Torsion, earlier: dict[str, Value]
) -> tuple[Value, Value]:
    """The greatest direct and shear stresses."""
    working = survey.working
    if "torsion_direct" in earlier:
        sigma, tau = earlier["torsion_direct"], earlier["torsion_shear"]
        return (
            working.given("sigma_n", sigma, sigma.unit, "Greatest direct stress so far", "Above"),
            working.given("tau_n", tau, tau.unit, "Greatest shear stress so far", "Above"),
        )
    moments = survey.peak(1), -survey.peak(-1)

    def stress(moment: float) -> float:
        bending = part.effective.against("y", moment)
        return abs(moment) / min(bending.W_com, bending.W_ten)

    M_Ed = working.given("M_Ed", max(moments, key=stress), KNM, "Moment of the greatest stress", ANALYSIS)
    shear = max(float(abs(forces.V).max()) for forces in survey.blocks)
    bending, V_Ed = (
        part.effective.against("y", M_Ed),
        working.given("V_Ed", shear, KN, "Greatest shear force", ANALYSIS),
    )
    sigma = working.step(ec3.sigma_M_Ed, "sigma_n", M_Ed=M_Ed, W_com=bending.W_com, W_ten=bending.W_ten)
    tau = torsion.shear_stress(working, {"V_Ed": V_Ed})
    return sigma, working.given("tau_n", tau, tau.unit, "Greatest shear stress so far", "Above")


def _slope_actions(survey: Survey, part: Folded, bracing: Bracing, slope: Slope) -> dict[str, Value]:
    working, run = survey.working, survey.run
    working.assume("The load down the slope acts in the plane of the top flange.")
    height = abs(part.height(1))
    arm = working.given("e_slope", height, MM, "Top flange to the shear centre", "Geometry")
    working.text(
        f"`{slope.line.name}` acts at `e_slope` on whichever spans are the worst"
        + f", and `{slope.point.name}` at the worst place" * bool(slope.point)
        + ". Finite elements give the twist, with the gross `I_t` and `I_w`."
    )
    quiet = Survey(working.draft(), survey.printer, run, survey.blocks, part)
    places, peaks = np.array(list(run.places())), []
    for model in LateralBuckling(quiet, part, bracing).models.values():
        on_bay = np.array([(bay.start < model.samples) & (model.samples < bay.end) for bay in run.bays])
        by_bay = np.array(model.twist(Loads(on_bay * (slope.line * arm))))
        worst = np.maximum(by_bay.clip(min=0).sum(axis=1), -by_bay.clip(max=0).sum(axis=1))
        if slope.point:
            worst += abs(
                np.array(model.twist(Loads(None, places, np.eye(len(places)) * (slope.point * arm))))
            ).max(axis=1)
        peaks.append(worst.max(axis=1))
    return {
        name: working.given(name, peak, unit, f"Greatest {what} from it", _METHOD)
        for (name, unit, what), peak in zip(_ACTIONS, np.max(peaks, 0).tolist(), strict=True)
    }


def _with_warping(
    working: Working, part: Folded, m_b: Value | None, m: Value | None, warping: Value
) -> Value:
    """`m` is the share of the buckling moment that bending alone uses."""
    f_yb, gamma_M1 = part.section.material.f_yb, part.inputs.factors.gamma_M1
    if not (m_b and m):
        return working.step(formulae.stress_used, "m_T", sigma=warping, f_yb=f_yb, gamma_M1=gamma_M1)
    M_cr = working.values.get("M_cr")
    factor = M_cr / (m * working.values["M_b_Rd"]) if M_cr else MOST_FACTOR
    alpha_cr = working.given("alpha_cr", factor, RATIO, "Of the case that governs buckling", "Above")
    values = {"m": m_b, "sigma_w_Ed": warping, "f_y": f_yb, "gamma_M1": gamma_M1, "alpha_cr": alpha_cr}
    return working.step(stability.buckling_with_twist, "m_T", **values)
