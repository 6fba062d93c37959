"""6.2 and 6.3: buckling of members."""

from math import pi, sqrt
from types import MappingProxyType

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import Angle, Area, Force, Length, Ratio, SecondMoment, Stress, WarpingConstant, deg

# l_T over L_T, by the restraint of twist and warping at the ends: 6.2.3(9).
TORSIONAL_LENGTHS = MappingProxyType({"partial": 1.0, "significant": 0.7})


@clause(EN_1993_1_3, "6.2.3(5)", expression="6.33b")
def i_0(*, I_y: SecondMoment, I_z: SecondMoment, A: Area, y_0: Length, z_0: Length) -> Length:
    """Polar radius of gyration about the shear centre."""
    return sqrt((I_y + I_z) / A + y_0**2 + z_0**2)


@clause(EN_1993_1_3, "6.2.3(5)", expression="6.33a")
def N_cr_T(
    *, i_0: Length, G: Stress, I_t: SecondMoment, E: Stress, I_w: WarpingConstant, l_T: Length
) -> Force:
    """Elastic critical force for torsional buckling."""
    return 1 / i_0**2 * (G * I_t + pi**2 * E * I_w / l_T**2)


@clause(EN_1993_1_3, "6.2.3(7)", expression="6.35")
def N_cr_TF(*, N_cr_y: Force, N_cr_T: Force, y_0: Length, i_0: Length) -> Force:
    """Elastic critical force for torsional-flexural buckling."""
    beta = 1 - (y_0 / i_0) ** 2
    n_T = N_cr_T / N_cr_y
    return N_cr_y / (2 * beta) * (1 + n_T - sqrt((1 - n_T) ** 2 + 4 * (y_0 / i_0) ** 2 * n_T))


@clause(EN_1993_1_3, "6.2.4(2)")
def axes_stay_aligned(*, Delta_alpha: Angle) -> bool:
    """The principal axes of the effective section are near those of the gross one."""
    return Delta_alpha <= 10 * deg


@clause(EN_1993_1_3, "6.2.5(2), 6.3", expression="6.36", symbol="eta")
def member_with_bending(*, n: Ratio, m_y: Ratio, m_z: Ratio) -> Ratio:
    """Axial force with bending."""
    return n**0.8 + m_y**0.8 + m_z**0.8
