"""6.1.6: stresses in a section under torsion."""

from math import sqrt

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import (
    Area,
    Bimoment,
    FirstMoment,
    Force,
    Length,
    Moment,
    Ratio,
    SecondMoment,
    SectionModulus,
    Stress,
    WarpingConstant,
)


@clause(EN_1993_1_3, "6.1.6(5)")
def sigma_N_Ed(*, N_Ed: Force, A: Area) -> Stress:
    """Direct stress from the axial force."""
    return abs(N_Ed) / A


@clause(EN_1993_1_3, "6.1.6(5)")
def sigma_M_Ed(*, M_Ed: Moment, W_com: SectionModulus, W_ten: SectionModulus) -> Stress:
    """Greatest direct stress from a bending moment."""
    return abs(M_Ed) / min(W_com, W_ten)


@clause(EN_1993_1_3, "6.1.6(5)")
def sigma_w_Ed(*, B_Ed: Bimoment, omega_max: Area, I_w: WarpingConstant) -> Stress:
    """Greatest direct stress from warping."""
    return abs(B_Ed) * omega_max / I_w


@clause(EN_1993_1_3, "6.1.6(5)", symbol="tau_Vz_Ed")
def tau_V_Ed(*, V_Ed: Force, S: FirstMoment, I: SecondMoment, t: Length) -> Stress:
    """Greatest shear stress from the shear force."""
    return V_Ed * S / (I * t)


@clause(EN_1993_1_3, "6.1.6(5)")
def tau_t_Ed(*, T_t_Ed: Moment, W_t: SectionModulus) -> Stress:
    """Shear stress from uniform torsion."""
    return abs(T_t_Ed) / W_t


@clause(EN_1993_1_3, "6.1.6(5)")
def tau_w_Ed(*, T_w_Ed: Moment, S_omega: SecondMoment, I_w: WarpingConstant, t: Length) -> Stress:
    """Greatest shear stress from warping."""
    return abs(T_w_Ed) * S_omega / (I_w * t)


@clause(EN_1993_1_3, "6.1.6(5)", expression="6.12a")
def sigma_tot_Ed(
    *, sigma_N_Ed: Stress, sigma_My_Ed: Stress, sigma_Mz_Ed: Stress, sigma_w_Ed: Stress
) -> Stress:
    """Total direct stress."""
    return sigma_N_Ed + sigma_My_Ed + sigma_Mz_Ed + sigma_w_Ed


@clause(EN_1993_1_3, "6.1.6(5)", expression="6.12b")
def tau_tot_Ed(*, tau_Vz_Ed: Stress, tau_t_Ed: Stress, tau_w_Ed: Stress) -> Stress:
    """Total shear stress."""
    return tau_Vz_Ed + tau_t_Ed + tau_w_Ed


@clause(EN_1993_1_3, "6.1.6(4)", expression="6.11a")
def sigma_Rd(*, f_y: Stress, gamma_M0: Ratio) -> Stress:
    """Direct stress allowed."""
    return f_y / gamma_M0


@clause(EN_1993_1_3, "6.1.6(4)", expression="6.11b")
def tau_Rd(*, f_y: Stress, gamma_M0: Ratio) -> Stress:
    """Shear stress allowed."""
    return f_y / (sqrt(3) * gamma_M0)


@clause(EN_1993_1_3, "6.1.6(4)", expression="6.11c", symbol="eta_T")
def combined_stresses(*, sigma_tot_Ed: Stress, tau_tot_Ed: Stress, f_y: Stress, gamma_M0: Ratio) -> Ratio:
    """Direct and shear stress together, as a share of what is allowed."""
    return sqrt(sigma_tot_Ed**2 + 3 * tau_tot_Ed**2) / (1.1 * f_y / gamma_M0)
