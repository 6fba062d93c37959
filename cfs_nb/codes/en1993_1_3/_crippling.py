"""6.1.7.2: local transverse forces on a single unstiffened web."""

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import Angle, Force, Length, MPa, Ratio, Stress, deg


@clause(EN_1993_1_3, "6.1.7.2(1)", expression="6.14")
def single_web_in_range(*, h_w: Length, t: Length, r: Length, phi: Angle) -> bool:
    """The web is in the range of the rules for crippling."""
    return h_w / t <= 200 and r / t <= 6 and 45 * deg <= phi <= 90 * deg


@clause(EN_1993_1_3, "6.1.7.2(3)", symbol="k")
def k_strength(*, f_yb: Stress) -> Ratio:
    """Strength ratio."""
    return f_yb / (228 * MPa)


@clause(EN_1993_1_3, "6.1.7.2(3)")
def k_1(*, k: Ratio) -> Ratio:
    """Factor for strength, near an end."""
    return 1.33 - 0.33 * k


@clause(EN_1993_1_3, "6.1.7.2(3)")
def k_2(*, r: Length, t: Length) -> Ratio:
    """Factor for the corner radius, near an end."""
    return min(max(1.15 - 0.15 * r / t, 0.5), 1.0)


@clause(EN_1993_1_3, "6.1.7.2(3)")
def k_3(*, phi: Angle) -> Ratio:
    """Factor for the slope of the web."""
    return 0.7 + 0.3 * (phi / (90 * deg)) ** 2


@clause(EN_1993_1_3, "6.1.7.2(2)", expression="6.15a", symbol="R_w_Rd")
def R_w_Rd_end_lipped(
    *, k_1: Ratio, k_2: Ratio, k_3: Ratio, h_w: Length, t: Length, s_s: Length, f_yb: Stress, gamma_M1: Ratio
) -> Force:
    """Web crippling resistance to one force near an end, with stiffened flanges."""
    return k_1 * k_2 * k_3 * (9.04 - h_w / t / 60) * (1 + 0.01 * s_s / t) * t**2 * f_yb / gamma_M1


@clause(EN_1993_1_3, "6.1.7.2(2)", expression="6.15b, c", symbol="R_w_Rd")
def R_w_Rd_end_plain(
    *, k_1: Ratio, k_2: Ratio, k_3: Ratio, h_w: Length, t: Length, s_s: Length, f_yb: Stress, gamma_M1: Ratio
) -> Force:
    """Web crippling resistance to one force near an end, with unstiffened flanges."""
    if s_s / t <= 60:
        return k_1 * k_2 * k_3 * (5.92 - h_w / t / 132) * (1 + 0.01 * s_s / t) * t**2 * f_yb / gamma_M1
    return k_1 * k_2 * k_3 * (5.92 - h_w / t / 132) * (0.71 + 0.015 * s_s / t) * t**2 * f_yb / gamma_M1
