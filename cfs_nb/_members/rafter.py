"""The axial force in a rafter, and its buckling under that force with bending."""

from cfs_nb._actions.loading import Loading
from cfs_nb._actions.slope import whole_slope_load
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN, RATIO
from cfs_nb._members import formulae
from cfs_nb._members.folded import Folded
from cfs_nb._members.stability import Buckling
from cfs_nb._members.survey import Survey
from cfs_nb._sections.resistance.members import Strut
from cfs_nb.codes import en1993_1_3 as ec3


def along_slope(working: Working, loading: Loading) -> Value | None:
    """Works a rafter's greatest axial force, which is taken to act everywhere and in every case."""
    if not (
        total := max(whole_slope_load(loading, each) for each in loading.combinations if each.is_ultimate)
    ):
        return None
    working.heading("Axial force along the slope", 2)
    working.assume("The supports take no thrust from other members, such as a rafter that leans on this one.")
    what = "Greatest sum of the loads down the slope, all of which the lowest support may take"
    working.report(N_Ed := working.given("N_Ed", total, KN, what, "Table above"))
    return N_Ed


def check_buckling(
    survey: Survey, part: Folded, strut: Strut, moments: list[Value], buckling: Buckling | None
) -> None:
    """The force meets the greatest moment, wherever that lies."""
    working, section, N_Ed = survey.working, part.section, survey.N_Ed
    assert N_Ed is not None
    n = working.step(ec3.force_ratio, "n_b", N_Ed=N_Ed, N_Rd=strut.N_b_Rd)
    ratios = [
        working.step(ec3.moment_ratio, f"m_{i}", M_Ed=moment, M_Rd=part.M_Rd[moment < 0])
        for i, moment in enumerate(moments, 1)
    ] or [working.given("m_1", 0, RATIO, "The loads bend nothing", "Above")]
    m_y, m_z = max(*ratios, buckling.used if buckling else ratios[0]), _shift_ratio(working, part, "z", N_Ed)
    if buckling and buckling.sideways:
        m_z = working.step(formulae.with_shift, "m_z_tot", m=buckling.sideways, m_shift=m_z)
    if m_shift := _shift_ratio(working, part, "y", N_Ed):
        m_y = working.step(formulae.with_shift, "m_y_tot", m=m_y, m_shift=m_shift)
    eta = section.material.rules.compression_with_bending(working, "eta_b", n, strut.slenderness, m_y, m_z)
    working.check("buckling_bending", "Axial force with bending", "EN 1993-1-3 6.2.5", eta)


def _shift_ratio(working: Working, part: Folded, axis: str, N_Ed: Value) -> Value:
    """Works the share of the moment resistance that the shift of the centroid uses."""
    effective, name = part.effective.compression.effective, f"m_{axis}_shift"
    e_N = effective.e_N_y if axis == "y" else effective.e_N_z
    if not e_N:
        return working.given(name, 0, RATIO, f"The {axis} axis does not shift", "Above")
    if axis not in part.effective.bending:
        return working.given(name, 0, RATIO, "The deck takes the moment from the shift along y", "Assumed")
    moment = working.step(ec3.Delta_M_Ed, f"Delta_M_{axis}_Ed", N_Ed=N_Ed, e_N=e_N)
    return working.step(ec3.moment_ratio, name, M_Ed=moment, M_Rd=part.effective.against(axis, moment).M_c_Rd)
