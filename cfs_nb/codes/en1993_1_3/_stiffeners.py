"""5.5.3: distortional buckling of stiffeners."""

from math import sqrt

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import Area, Length, Ratio, SecondMoment, Stress


@clause(EN_1993_1_3, "5.5.3.2(5)", expression="5.13b, c", symbol="k_sigma")
def k_sigma_lip(*, b_p_c: Length, b_p: Length) -> Ratio:
    """Buckling factor of a single edge fold."""
    if b_p_c / b_p <= 0.35:
        return 0.5
    return 0.5 + 0.83 * ((b_p_c / b_p - 0.35) ** 2) ** (1 / 3)


@clause(EN_1993_1_3, "5.5.3.2(5)", expression="5.13c")
def k_sigma_lip_applies(*, b_p_c: Length, b_p: Length) -> bool:
    """The lip is in the range of its buckling factor."""
    return b_p_c / b_p <= 0.6


@clause(EN_1993_1_3, "5.5.3.2(5)", expression="5.13a, e")
def c_eff(*, rho: Ratio, b_p_c: Length) -> Length:
    """Effective width of the lip."""
    return rho * b_p_c


@clause(EN_1993_1_3, "5.5.3.1(5)")
def k_f(*, A_s2: Area, A_s1: Area) -> Ratio:
    """Factor for the compression in the other flange."""
    return A_s2 / A_s1


@clause(EN_1993_1_3, "5.5.3.1(5)", expression="5.10b", symbol="K")
def K_edge(*, E: Stress, t: Length, nu: Ratio, b_1: Length, b_2: Length, h_w: Length, k_f: Ratio) -> Stress:
    """Spring stiffness of an edge stiffener."""
    return E * t**3 / (4 * (1 - nu**2) * (b_1**2 * h_w + b_1**3 + 0.5 * b_1 * b_2 * h_w * k_f))


@clause(EN_1993_1_3, "5.5.3.1(5)", expression="5.10b", symbol="K")
def K_edge_alone(*, E: Stress, t: Length, nu: Ratio, b_1: Length, h_w: Length) -> Stress:
    """Spring stiffness of an edge stiffener; the other flange is in tension, so `k_f` = 0."""
    return E * t**3 / (4 * (1 - nu**2) * (b_1**2 * h_w + b_1**3))


@clause(EN_1993_1_3, "5.5.3.2(7)", expression="5.15", symbol="sigma_cr_s")
def sigma_cr_s_edge(*, K: Stress, E: Stress, I_s: SecondMoment, A_s: Area) -> Stress:
    """Elastic critical stress of an edge stiffener."""
    return 2 * sqrt(K * E * I_s) / A_s


@clause(EN_1993_1_3, "5.5.3.1(6)", expression="5.9, 5.11", symbol="K")
def K_intermediate(*, E: Stress, t: Length, nu: Ratio, b_1: Length, b_2: Length) -> Stress:
    """Spring stiffness of an intermediate stiffener."""
    return 3 * (b_1 + b_2) / (b_1**2 * b_2**2) * (E * t**3 / (12 * (1 - nu**2)))


@clause(EN_1993_1_3, "5.5.3.1(3), (6)", expression="5.9, 5.11", symbol="K")
def K_intermediate_pair(*, E: Stress, t: Length, nu: Ratio, b_1: Length, b_2: Length, b_3: Length) -> Stress:
    """Spring stiffness of an intermediate stiffener, with a unit load on the other one too."""
    b = b_1 + b_2
    f_own = b_1**2 * b_2**2 / (3 * b)
    f_other = b_1 * b_3 * (b**2 - b_1**2 - b_3**2) / (6 * b)
    return E * t**3 / (12 * (1 - nu**2) * (f_own + f_other))


@clause(EN_1993_1_3, "5.5.3.3(6)", expression="5.19", symbol="sigma_cr_s")
def sigma_cr_s_intermediate(*, K: Stress, E: Stress, I_s: SecondMoment, A_s: Area) -> Stress:
    """Elastic critical stress of an intermediate stiffener."""
    return 2 * sqrt(K * E * I_s) / A_s


@clause(EN_1993_1_3, "5.5.3.3(1)")
def fold_is_fully_effective(*, b: Length, t: Length, epsilon: Ratio) -> bool:
    """The widest flat of an intermediate stiffener does not buckle locally."""
    return b / t / (28.4 * epsilon * 2) <= 0.673


@clause(EN_1993_1_3, "5.5.1(7)", symbol="lambda_bar_p")
def lambda_bar_p_numerical(*, f_yb: Stress, sigma_cr: Stress) -> Ratio:
    """Plate slenderness, from the least local buckling stress of the section."""
    return sqrt(f_yb / sigma_cr)


@clause(EN_1993_1_3, "5.5.3.4.3(4)", symbol="sigma_com_Ed")
def sigma_com_at_resistance(*, f_yb: Stress, gamma_M0: Ratio) -> Stress:
    """Stress in the compression flange when the resistance is reached."""
    return f_yb / gamma_M0


@clause(EN_1993_1_3, "5.5.3.4.3(4)", expression="5.32")
def s_eff_0(*, t: Length, E: Stress, gamma_M0: Ratio, sigma_com_Ed: Stress) -> Length:
    """Basic effective width of a stiffened web."""
    return 0.76 * t * sqrt(E / (gamma_M0 * sigma_com_Ed))


@clause(EN_1993_1_3, "5.5.3.1(7)", expression="5.12d")
def lambda_bar_d(*, f_yb: Stress, sigma_cr_s: Stress) -> Ratio:
    """Relative slenderness of a stiffener."""
    return sqrt(f_yb / sigma_cr_s)


@clause(EN_1993_1_3, "5.5.3.1(7)", expression="5.12")
def chi_d(*, lambda_bar_d: Ratio) -> Ratio:
    """Reduction factor for distortional buckling of a stiffener."""
    if lambda_bar_d <= 0.65:
        return 1.0
    if lambda_bar_d < 1.38:
        return 1.47 - 0.723 * lambda_bar_d
    return 0.66 / lambda_bar_d


@clause(EN_1993_1_3, "5.5.3", expression="5.16, 5.20", symbol="lambda_bar_p_red")
def lambda_bar_p_stiffener(*, lambda_bar_p: Ratio, chi_d: Ratio) -> Ratio:
    """Plate slenderness at the stress that the stiffener can reach."""
    return lambda_bar_p * sqrt(chi_d)


@clause(EN_1993_1_3, "Figures 5.8, 5.10", symbol="chi_d")
def chi_d_adopted(*, chi_d_n: Ratio, chi_d_prev: Ratio) -> Ratio:
    """Reduction factor adopted: the lower of the last two passes."""
    return min(chi_d_n, chi_d_prev)


@clause(EN_1993_1_3, "5.5.3", expression="5.17, 5.21")
def t_red(*, chi_d: Ratio, t: Length) -> Length:
    """Reduced thickness of the stiffener, with `sigma_com_Ed` = `f_yb`/`gamma_M0`."""
    return chi_d * t


@clause(EN_1993_1_3, "5.5.3", expression="5.17, 5.21", symbol="t_red")
def t_red_at_stress(
    *, chi_d: Ratio, t: Length, f_yb: Stress, gamma_M0: Ratio, sigma_com_Ed: Stress
) -> Length:
    """Reduced thickness of the stiffener at a stress other than yield."""
    return min(chi_d * t * (f_yb / gamma_M0 / sigma_com_Ed), t)
