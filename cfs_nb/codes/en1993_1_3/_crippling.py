"""6.1.7: local transverse forces."""

from math import sqrt

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import Angle, Force, Length, MPa, Ratio, Stress, deg, mm, sin

_CORRIGENDUM = "the 2009 corrigendum, which could not be read, may put h_w for s_s; the lower result is used"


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


@clause(EN_1993_1_3, "6.1.7.2(3)")
def k_4(*, k: Ratio) -> Ratio:
    """Factor for strength, away from an end."""
    return 1.22 - 0.22 * k


@clause(EN_1993_1_3, "6.1.7.2(3)")
def k_5(*, r: Length, t: Length) -> Ratio:
    """Factor for the corner radius, away from an end."""
    return min(1.06 - 0.06 * r / t, 1.0)


@clause(EN_1993_1_3, "Figures 6.7, 6.9")
def is_far_enough(*, c: Length, h_w: Length) -> bool:
    """The force is more than 1.5 web heights clear."""
    return c > 1.5 * h_w


@clause(EN_1993_1_3, "6.1.7.2(2)", expression="6.15d, e", symbol="R_w_Rd")
def R_w_Rd_inner(
    *, k_3: Ratio, k_4: Ratio, k_5: Ratio, h_w: Length, t: Length, s_s: Length, f_yb: Stress, gamma_M1: Ratio
) -> Force:
    """Web crippling resistance to one force away from an end."""
    if s_s / t <= 60:
        return k_3 * k_4 * k_5 * (14.7 - h_w / t / 49.5) * (1 + 0.007 * s_s / t) * t**2 * f_yb / gamma_M1
    return k_3 * k_4 * k_5 * (14.7 - h_w / t / 49.5) * (0.75 + 0.011 * s_s / t) * t**2 * f_yb / gamma_M1


@clause(EN_1993_1_3, "6.1.7.2(2)", expression="6.15f", symbol="R_w_Rd")
def R_w_Rd_end_opposed(
    *, k_1: Ratio, k_2: Ratio, k_3: Ratio, h_w: Length, t: Length, s_s: Length, f_yb: Stress, gamma_M1: Ratio
) -> Force:
    """Web crippling resistance to two opposing forces near an end."""
    return k_1 * k_2 * k_3 * (6.66 - h_w / t / 64) * (1 + 0.01 * s_s / t) * t**2 * f_yb / gamma_M1


@clause(EN_1993_1_3, "6.1.7.2(2)", expression="6.15g", symbol="R_w_Rd")
def R_w_Rd_inner_opposed(
    *, k_3: Ratio, k_4: Ratio, k_5: Ratio, h_w: Length, t: Length, s_s: Length, f_yb: Stress, gamma_M1: Ratio
) -> Force:
    """Web crippling resistance to two opposing forces away from an end."""
    return k_3 * k_4 * k_5 * (21 - h_w / t / 16.3) * (1 + 0.0013 * s_s / t) * t**2 * f_yb / gamma_M1


@clause(EN_1993_1_3, "6.1.7.2(4)")
def k_5_star(*, k: Ratio) -> Ratio:
    """Factor for strength."""
    return max(1.49 - 0.53 * k, 0.6)


@clause(EN_1993_1_3, "6.1.7.2(4)")
def k_6(*, t: Length) -> Ratio:
    """Factor for thickness."""
    return 0.88 - 0.12 * t / (1.9 * mm)


@clause(EN_1993_1_3, "6.1.7.2(4)", unconfirmed=_CORRIGENDUM)
def k_7(*, s_s: Length, h_w: Length, t: Length) -> Ratio:
    """Factor for slenderness."""
    return min(1 + min(s_s, h_w) / t / 750, 1.2)


@clause(EN_1993_1_3, "6.1.7.2(4)", unconfirmed=_CORRIGENDUM)
def k_8(*, s_s: Length, h_w: Length, t: Length, k: Ratio) -> Ratio:
    """Factor for slenderness and strength."""
    return min(1.1 - max(s_s, h_w) / t / 665, 1.0) / k


@clause(EN_1993_1_3, "6.1.7.2(4)")
def k_9(*, t: Length) -> Ratio:
    """Factor for thickness."""
    return 0.82 + 0.15 * t / (1.9 * mm)


@clause(EN_1993_1_3, "6.1.7.2(4)", unconfirmed=_CORRIGENDUM)
def k_10(*, s_s: Length, h_w: Length, t: Length, k: Ratio) -> Ratio:
    """Factor for slenderness and strength."""
    return (0.98 - max(s_s, h_w) / t / 865) / k


@clause(EN_1993_1_3, "6.1.7.2(4)")
def k_11(*, t: Length) -> Ratio:
    """Factor for thickness."""
    return 0.64 + 0.31 * t / (1.9 * mm)


@clause(EN_1993_1_3, "6.1.7.2(4)", expression="6.16a", symbol="R_w_Rd")
def R_w_Rd_held_end(*, k_7: Ratio, t: Length, s_s: Length, f_yb: Stress, gamma_M1: Ratio) -> Force:
    """Crippling resistance of a web that cannot rotate, to one force near an end."""
    return k_7 * (8.8 + 1.1 * sqrt(s_s / t)) * t**2 * f_yb / gamma_M1


@clause(EN_1993_1_3, "6.1.7.2(4)", expression="6.16b", symbol="R_w_Rd")
def R_w_Rd_held_inner(
    *, k_5_star: Ratio, k_6: Ratio, t: Length, s_s: Length, f_yb: Stress, gamma_M1: Ratio
) -> Force:
    """Crippling resistance of a web that cannot rotate, to one force away from an end."""
    return k_5_star * k_6 * (13.2 + 2.87 * sqrt(s_s / t)) * t**2 * f_yb / gamma_M1


@clause(EN_1993_1_3, "6.1.7.2(4)", expression="6.16c", symbol="R_w_Rd")
def R_w_Rd_held_end_opposed(
    *, k_10: Ratio, k_11: Ratio, t: Length, s_s: Length, f_yb: Stress, gamma_M1: Ratio
) -> Force:
    """Crippling resistance of a web that cannot rotate, to opposing forces near an end."""
    return k_10 * k_11 * (8.8 + 1.1 * sqrt(s_s / t)) * t**2 * f_yb / gamma_M1


@clause(EN_1993_1_3, "6.1.7.2(4)", expression="6.16d", symbol="R_w_Rd")
def R_w_Rd_held_inner_opposed(
    *, k_8: Ratio, k_9: Ratio, t: Length, s_s: Length, f_yb: Stress, gamma_M1: Ratio
) -> Force:
    """Crippling resistance of a web that cannot rotate, to opposing forces away from an end."""
    return k_8 * k_9 * (13.2 + 2.87 * sqrt(s_s / t)) * t**2 * f_yb / gamma_M1


@clause(EN_1993_1_3, "6.1.7.3(1)", expression="6.17")
def several_webs_in_range(*, h_w: Length, t: Length, r: Length, phi: Angle) -> bool:
    """The webs are in the range of the rule for crippling."""
    return r / t <= 10 and h_w / t <= 200 * sin(phi) and 45 * deg <= phi <= 90 * deg


@clause(EN_1993_1_3, "6.1.7.3(1)")
def bearing_is_clear_of_end(*, c: Length) -> bool:
    """The bearing is far enough from the free end."""
    return c >= 40 * mm


@clause(EN_1993_1_3, "6.1.7.3(3), (4)", expression="6.19b, c", symbol="l_a")
def l_a_category_2(*, s_s: Length, beta_V: Ratio) -> Length:
    """Effective bearing length."""
    if beta_V <= 0.2:
        return min(s_s, 200 * mm)
    if beta_V >= 0.3:
        return 10 * mm
    return 10 * mm + (min(s_s, 200 * mm) - 10 * mm) * ((0.3 - beta_V) / 0.1)


@clause(EN_1993_1_3, "6.1.7.3(2)", expression="6.18", symbol="R_w_Rd")
def R_w_Rd_several_webs(
    *, alpha: Ratio, t: Length, f_yb: Stress, E: Stress, r: Length, l_a: Length, phi: Angle, gamma_M1: Ratio
) -> Force:
    """Crippling resistance of each of two or more webs."""
    return (
        alpha
        * t**2
        * sqrt(f_yb * E)
        * (1 - 0.1 * sqrt(r / t))
        * (0.5 + sqrt(0.02 * l_a / t))
        * (2.4 + (phi / (90 * deg)) ** 2)
        / gamma_M1
    )


@clause(EN_1993_1_3, "6.1.7.4(1)", expression="6.21")
def web_folds_in_range(*, e_max: Length, t: Length) -> bool:
    """The folds of the web are in the range of the rule for crippling."""
    return 2 < e_max / t < 12


@clause(EN_1993_1_3, "6.1.7.4(2)", expression="6.22")
def kappa_a_s(*, e_max: Length, e_min: Length, t: Length, b_d: Length, s_p: Length) -> Ratio:
    """Factor for a web with folds."""
    return min(1.45 - 0.05 * e_max / t, 0.95 + 35000 * t**2 * e_min / (b_d**2 * s_p))


@clause(EN_1993_1_3, "6.1.7.4(2)", symbol="R_w_Rd_s")
def R_w_Rd_stiffened(*, kappa_a_s: Ratio, R_w_Rd: Force) -> Force:
    """Crippling resistance of a web with folds."""
    return kappa_a_s * R_w_Rd
