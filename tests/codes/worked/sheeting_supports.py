"""Sheeting where it is held down, and under load down a slope."""

from cfs_nb._sections.sheeting import formulae
from tests.codes.worked import worked

STRIP = {"L": 2600, "s": 1000}
POINT = STRIP | {"g": 0.3, "F": 2.5 * STRIP["s"]}

WORKED = [
    worked(formulae.share_of_ribs_fixed, "Approval T18-007: 5.18 of 10.36 kNm/m", 5.18 / 10.36, n_r=0.51),
    worked(formulae.share_of_ribs_fixed, "Only the fixed ribs", 0.49, n_r=0.49),
    worked(formulae.moment_of_fixed_ribs, "Approval T18-007", 5180, k_fix=0.5, M_c_Rd=10360),
    worked(formulae.shear_of_fixed_ribs, "Approval T18-007", 14.09, k_fix=0.5, V_b_Rd=28.17).within(1e-3),
    worked(formulae.slope_force, "Statics", 0.8 * 2.6, q=0.8, **STRIP),
    worked(formulae.slope_force_with_point, "Statics", 0.3 * 2.6 + 2.5, N_s=3.2, **POINT),
    worked(formulae.slope_force_with_point, "Statics", 3.3, N_s=3.3, **POINT),
    worked(
        formulae.slope_force_used, "Each flange resists M/h", 1.6 / (7200 / 120), N_s=3.2, h=120, M_Rd=7200
    ),
    worked(formulae.slope_reaction_with_point, "Statics", 1.25 * 0.3 * 2.6 + 2.5, R_slope=3.4, **POINT),
    worked(formulae.slope_reaction_with_point, "Statics", 3.5, R_slope=3.5, **POINT),
    worked(formulae.reaction_with_axial_force, "Statics", 3.5 + 12, R_slope=3.5, N_Ed=-12),
    worked(formulae.reaction_with_axial_force, "Statics", 3.5 + 7, R_slope=3.5, N_Ed=7),
]
