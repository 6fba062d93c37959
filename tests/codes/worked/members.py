"""The statics and elastic theory that the torsion, bearings and free flanges of members use."""

from cfs_nb._mechanics import stability
from cfs_nb._members.formulae import shared_bearing
from tests.codes.worked import sides, worked

WORKED = [
    worked(shared_bearing, "From the outer edge of one to that of the other", 45 + 130, s_s=45, s_F=130),
    worked(stability.twist_spring, "A force K h at an arm h", 0.013 * 202 * 202, K=0.013, h=202),
    worked(
        stability.critical_factor_together,
        "Dunkerley's sum",
        1 / (3 / 17 + 2 / 7),
        N_Ed=3e3,
        N_cr=17e3,
        M_Ed=-2e6,
        M_cr=7e6,
    ),
    worked(
        stability.critical_factor_together,
        "Tension is left out",
        3.5,
        N_Ed=-3e3,
        N_cr=17e3,
        M_Ed=2e6,
        M_cr=7e6,
    ),
    worked(stability.central_load, "M = F L/4", 3200, M=-2.4e6, L=3000),
    worked(stability.whole_line_load, "M = q L²/8", 0.7 + 3.2, w=-0.7, M=-3.6e6, L=3000),
    worked(stability.shear_of_end_moments, "The slope of the moment", 1120, M=-2.4e6, psi=-0.4, L=3000),
    *sides(
        stability.flange_shear_is_low,
        "1.5 V/A = 0.5 x 180/1.2",
        "V_y_Ed",
        met=12000,
        broken=12001,
        A_v=240,
        f_bv=180,
        gamma_M0=1.2,
    ),
]
