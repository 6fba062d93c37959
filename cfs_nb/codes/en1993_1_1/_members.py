"""6.3 and Annex B: buckling of members, with effective properties."""

from math import pi, sqrt
from types import MappingProxyType

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_1._general import EN_1993_1_1
from cfs_nb.units import Area, Force, Length, Moment, Ratio, SecondMoment, SectionModulus, Stress

# The imperfection factor of each buckling curve.
TABLE_6_1 = MappingProxyType({"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76})


@clause(EN_1993_1_1, "6.3.1.2", symbol="N_cr")
def N_cr_flexural(*, E: Stress, I: SecondMoment, L_cr: Length) -> Force:
    """Elastic critical force for flexural buckling."""
    return pi**2 * E * I / L_cr**2


@clause(EN_1993_1_1, "6.3.1.3, 6.3.1.4", expression="6.51, 6.53")
def lambda_bar(*, A_eff: Area, f_y: Stress, N_cr: Force) -> Ratio:
    """Relative slenderness."""
    return sqrt(A_eff * f_y / N_cr)


@clause(EN_1993_1_1, "6.3.1.2", expression="6.49")
def chi(*, lambda_bar: Ratio, alpha: Ratio) -> Ratio:
    """Reduction factor for buckling."""
    if lambda_bar <= 0.2:
        return 1.0
    Phi = 0.5 * (1 + alpha * (lambda_bar - 0.2) + lambda_bar**2)
    return 1 / (Phi + sqrt(Phi**2 - lambda_bar**2))


@clause(EN_1993_1_1, "6.3.1.1", expression="6.48")
def N_b_Rd(*, chi_y: Ratio, chi_z: Ratio, chi_T: Ratio, A_eff: Area, f_y: Stress, gamma_M1: Ratio) -> Force:
    """Buckling resistance, in the worst mode."""
    return min(chi_y, chi_z, chi_T) * A_eff * f_y / gamma_M1


@clause(EN_1993_1_1, "6.3.2.2")
def lambda_bar_LT(*, W_com: SectionModulus, W_ten: SectionModulus, f_y: Stress, M_cr: Moment) -> Ratio:
    """Relative slenderness for lateral-torsional buckling."""
    return sqrt(min(W_com, W_ten) * f_y / M_cr)


@clause(EN_1993_1_1, "6.3.2.2", expression="6.56")
def chi_LT(*, lambda_bar_LT: Ratio, alpha_LT: Ratio) -> Ratio:
    """Reduction factor for lateral-torsional buckling."""
    if lambda_bar_LT <= 0.2:
        return 1.0
    Phi_LT = 0.5 * (1 + alpha_LT * (lambda_bar_LT - 0.2) + lambda_bar_LT**2)
    return 1 / (Phi_LT + sqrt(Phi_LT**2 - lambda_bar_LT**2))


@clause(EN_1993_1_1, "6.3.2.1", expression="6.55")
def M_b_Rd(
    *, chi_LT: Ratio, W_com: SectionModulus, W_ten: SectionModulus, f_y: Stress, gamma_M1: Ratio
) -> Moment:
    """Buckling resistance moment."""
    return chi_LT * min(W_com, W_ten) * f_y / gamma_M1


@clause(EN_1993_1_1, "6.3.3(4)", symbol="n")
def n_buckling(*, N_Ed: Force, chi: Ratio, A_eff: Area, f_y: Stress, gamma_M1: Ratio) -> Ratio:
    """Share of the resistance to this mode that the axial force uses."""
    return N_Ed / (chi * A_eff * f_y / gamma_M1)


@clause(EN_1993_1_1, "Table B.3", symbol="C_m")
def C_m_end_moments(*, psi: Ratio) -> Ratio:
    """Equivalent uniform moment factor."""
    return max(0.6 + 0.4 * psi, 0.4)


@clause(EN_1993_1_1, "Table B.1", symbol="k")
def k_own_axis(*, C_m: Ratio, lambda_bar: Ratio, n: Ratio) -> Ratio:
    """Interaction factor, for an elastic section."""
    return C_m * (1 + 0.6 * min(lambda_bar, 1) * n)


@clause(EN_1993_1_1, "Table B.1", symbol="k_zy")
def k_zy_stiff(*, k_yy: Ratio) -> Ratio:
    """Interaction factor, for a member that does not twist."""
    return 0.8 * k_yy


@clause(EN_1993_1_1, "Table B.2", symbol="k_zy")
def k_zy_twisting(*, C_mLT: Ratio, lambda_bar_z: Ratio, n_z: Ratio) -> Ratio:
    """Interaction factor, for a member that can twist."""
    return max(1 - 0.05 * min(lambda_bar_z, 1) * n_z / (C_mLT - 0.25), 0)


@clause(EN_1993_1_1, "6.3.3(4)", expression="6.61, 6.62", symbol="eta")
def member_interaction(*, n: Ratio, k_y: Ratio, m_y: Ratio, k_z: Ratio, m_z: Ratio) -> Ratio:
    """Compression with bending."""
    return n + k_y * m_y + k_z * m_z


@clause(EN_1993_1_1, "6.3.1.1", expression="6.48", symbol="N_b_Rd")
def N_b_Rd_one_mode(*, chi: Ratio, A_eff: Area, f_y: Stress, gamma_M1: Ratio) -> Force:
    """Buckling resistance."""
    return chi * A_eff * f_y / gamma_M1
