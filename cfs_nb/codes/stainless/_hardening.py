"""Annexes B, C and D: cold forming, the stress-strain curve, and the Continuous Strength Method."""

from math import log, pi, sqrt
from types import MappingProxyType

from cfs_nb._calc.clause import clause
from cfs_nb.codes.stainless._grades import MANUAL
from cfs_nb.units import Area, Force, Length, Moment, Ratio, SectionModulus, Stress, mm

# C_1, C_2 and C_3.
TABLE_D_1 = MappingProxyType(
    {"austenitic": (0.1, 0.16, 1.0), "duplex": (0.1, 0.16, 1.0), "ferritic": (0.4, 0.45, 0.6)}
)
_LOST = "the expression is missing from the copy at hand, and was not checked against a printed one"


@clause(MANUAL, "Annex C", expression="C.6, C.7")
def epsilon_u(*, C_3: Ratio, f_y: Stress, f_u: Stress) -> Ratio:
    """Ultimate strain."""
    return C_3 * (1 - f_y / f_u)


@clause(MANUAL, "Annex B", expression="B.10")
def epsilon_p02(*, f_y: Stress, E: Stress) -> Ratio:
    """Strain at the proof strength."""
    return 0.002 + f_y / E


@clause(MANUAL, "Annex B", expression="B.12")
def n_p(*, f_y: Stress, f_u: Stress, epsilon_p02: Ratio, epsilon_u: Ratio) -> Ratio:
    """Exponent of hardening."""
    return log(f_y / f_u) / log(epsilon_p02 / epsilon_u)


@clause(MANUAL, "Annex B", expression="B.7")
def epsilon_c(*, t: Length, r: Length) -> Ratio:
    """Strain from forming a corner."""
    return t / (2 * (2 * r + t))


@clause(MANUAL, "Annex B", expression="B.8")
def epsilon_f(*, t: Length, b: Length, h: Length) -> Ratio:
    """Strain from forming the flat faces of a box."""
    return t / (900 * mm) + pi * t / (2 * (b + h - 2 * t))


@clause(MANUAL, "Annex B", expression="B.9", unconfirmed=_LOST)
def epsilon_CHS(*, t: Length, d: Length) -> Ratio:
    """Strain from forming a round tube."""
    return t / (2 * (d - t))


@clause(MANUAL, "Annex B", expression="B.4 to B.6, B.11", symbol="f_yc")
def f_formed(*, epsilon: Ratio, epsilon_p02: Ratio, n_p: Ratio, f_y: Stress, f_u: Stress) -> Stress:
    """Yield strength after forming."""
    K = f_y / epsilon_p02**n_p
    return min(max(0.85 * K * (epsilon + epsilon_p02) ** n_p, f_y), f_u)


@clause(MANUAL, "Annex B", expression="B.13", symbol="A_c")
def A_c_pressed(*, n_c: Ratio, t: Length, r: Length) -> Area:
    """Area of the corners."""
    return n_c * pi * t * (2 * r + t) / 4


@clause(MANUAL, "Annex B", expression="B.14", symbol="A_c")
def A_c_rolled(*, n_c: Ratio, t: Length, r: Length) -> Area:
    """Area of the corners, with 2`t` on each side."""
    return n_c * pi * t * (2 * r + t) / 4 + 4 * n_c * t**2


@clause(MANUAL, "Annex B", expression="B.1, B.2")
def f_ya(*, f_yc: Stress, f_yf: Stress, A_c: Area, A: Area) -> Stress:
    """Average yield strength after cold forming."""
    return f_yf + (f_yc - f_yf) * min(A_c / A, 1)


@clause(MANUAL, "Annex C", expression="C.1", symbol="epsilon")
def strain_to_yield(*, sigma: Stress, E: Stress, f_y: Stress, n: Ratio) -> Ratio:
    """Strain at a stress up to yield."""
    return sigma / E + 0.002 * (sigma / f_y) ** n


@clause(MANUAL, "Annex C", expression="C.2, C.5, C.8", symbol="epsilon", unconfirmed=_LOST)
def strain_past_yield(
    *, sigma: Stress, E: Stress, f_y: Stress, f_u: Stress, n: Ratio, epsilon_u: Ratio
) -> Ratio:
    """Strain at a stress past yield."""
    E_y = E / (1 + 0.002 * n * (E / f_y))
    m = 1 + 2.8 * f_y / f_u
    return 0.002 + f_y / E + (sigma - f_y) / E_y + epsilon_u * ((sigma - f_y) / (f_u - f_y)) ** m


@clause(MANUAL, "D.2", expression="D.1")
def E_sh(*, f_y: Stress, f_u: Stress, E: Stress, C_2: Ratio, epsilon_u: Ratio) -> Stress:
    """Modulus of strain hardening."""
    return (f_u - f_y) / (C_2 * epsilon_u - f_y / E)


@clause(MANUAL, "D.3.1", symbol="r_max")
def greatest_strain_ratio(*, C_1: Ratio, epsilon_u: Ratio, f_y: Stress, E: Stress) -> Ratio:
    """Greatest strain that may be used, over the yield strain."""
    return min(15, C_1 * epsilon_u / (f_y / E))


@clause(MANUAL, "D.3.2", expression="D.4", symbol="lambda_bar_csm")
def lambda_bar_plate(*, b: Length, t: Length, k_sigma: Ratio, f_y: Stress, E: Stress, nu: Ratio) -> Ratio:
    """Slenderness of a plate."""
    f_cr_p = k_sigma * pi**2 * E * t**2 / (12 * (1 - nu**2) * b**2)
    return sqrt(f_y / f_cr_p)


@clause(MANUAL, "D.3.2", expression="D.5", symbol="lambda_bar_csm")
def lambda_bar_tube(*, d: Length, t: Length, f_y: Stress, E: Stress, nu: Ratio) -> Ratio:
    """Slenderness of a round tube."""
    f_cr_c = E / sqrt(3 * (1 - nu**2)) * (2 * t / d)
    return sqrt(f_y / f_cr_c)


@clause(MANUAL, "D.3.1", expression="D.2", symbol="r_csm")
def strain_ratio_plate(*, lambda_bar: Ratio, r_max: Ratio) -> Ratio:
    """Strain that the section can reach, over the yield strain."""
    if lambda_bar <= 0.68:
        return min(0.25 / lambda_bar**3.6, r_max)
    return (1 - 0.222 / lambda_bar**1.05) / lambda_bar**1.05


@clause(MANUAL, "D.3.1", expression="D.3", symbol="r_csm", unconfirmed=_LOST)
def strain_ratio_tube(*, lambda_bar: Ratio, r_max: Ratio) -> Ratio:
    """Strain that the tube can reach, over the yield strain."""
    if lambda_bar <= 0.3:
        return min(0.00444 / lambda_bar**4.5, r_max)
    return (1 - 0.224 / lambda_bar**0.342) / lambda_bar**0.342


@clause(MANUAL, "D.4", expression="D.6 to D.8")
def N_csm_Rd(*, r: Ratio, A: Area, f_y: Stress, E: Stress, E_sh: Stress, gamma_M0: Ratio) -> Force:
    """Compression resistance, with strain hardening."""
    if r < 1:
        return r * A * f_y / gamma_M0
    return A * f_y * (1 + E_sh / E * (r - 1)) / gamma_M0


@clause(MANUAL, "D.5.1", expression="D.9, D.10")
def M_csm_Rd(
    *,
    r: Ratio,
    W_el: SectionModulus,
    W_pl: SectionModulus,
    f_y: Stress,
    E: Stress,
    E_sh: Stress,
    alpha: Ratio,
    gamma_M0: Ratio,
) -> Moment:
    """Moment resistance, with strain hardening."""
    if r < 1:
        return r * W_el * f_y / gamma_M0
    w = W_el / W_pl
    return W_pl * f_y / gamma_M0 * (1 + E_sh / E * w * (r - 1) - (1 - w) / r**alpha)


@clause(MANUAL, "D.6.1", expression="D.11, D.12", symbol="eta")
def stocky_box_interaction(*, n: Ratio, m: Ratio, a: Ratio) -> Ratio:
    """Compression with bending about one axis; `a` is the share of the area in the webs."""
    return max(n + (1 - 0.5 * min(a, 0.5)) * m, m)


@clause(MANUAL, "D.6.2", expression="D.15", symbol="eta")
def stocky_tube_interaction(*, n: Ratio, m: Ratio) -> Ratio:
    """Compression with bending."""
    return max(n**1.7 + m, n)
