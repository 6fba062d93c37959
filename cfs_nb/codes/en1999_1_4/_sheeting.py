"""5 to 7: effective thickness, resistance and stiffness, where they differ from those of steel."""

from math import pi, sqrt

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1999_1_4._alloys import EN_1999_1_4
from cfs_nb.units import Area, Length, LineLoad, Ratio, SecondMoment, Stress, mm


@clause(EN_1999_1_4, "5.1(3)")
def corners_may_be_ignored(*, r: Length, t: Length, b_p: Length) -> bool:
    """Corners are tight enough to be taken as sharp."""
    return r <= 10 * t and r <= 0.15 * b_p


@clause(EN_1999_1_4, "5.2(2)")
def flange_in_range(*, b: Length, t: Length) -> bool:
    """Width-to-thickness ratio of a flange."""
    return b / t <= 300


@clause(EN_1999_1_4, "5.2(2)")
def web_in_range(*, s_w: Length, t: Length, E: Stress, f_yb: Stress) -> bool:
    """Depth-to-thickness ratio of the web."""
    return s_w / t <= 0.5 * E / f_yb


@clause(EN_1999_1_4, "Table 5.3")
def k_sigma(*, psi: Ratio) -> Ratio:
    """Buckling factor. A stress ratio below the table is taken as its least."""
    if psi >= 0:
        return 8.2 / (1.05 + psi)
    if psi >= -1:
        return 7.81 - 6.26 * psi + 9.78 * psi**2
    return 5.98 * (1 - max(psi, -3)) ** 2


@clause(
    EN_1999_1_4,
    "Table 5.5",
    unconfirmed="the table is illegible in the copy at hand; each flat of a web is taken whole, at the full "
    "proof strength, which is the safe reading",
)
def psi(*, e_c: Length, h_1: Length, h_2: Length) -> Ratio:
    """Stress ratio of a flat whose edges are `h_1` and `h_2` from the compressed flange."""
    return (e_c - h_2) / (e_c - h_1)


@clause(EN_1999_1_4, "5.5.2(4)", expression="5.3")
def lambda_bar_p(*, b_p: Length, t: Length, f_o: Stress, E: Stress, k_sigma: Ratio) -> Ratio:
    """Plate slenderness."""
    return 1.052 * (b_p / t) * sqrt(f_o / (E * k_sigma))


@clause(
    EN_1999_1_4,
    "5.5.2(4)",
    expression="5.2",
    unconfirmed="0.517 and 0.9, of Table 5.2, are missing from the copy at hand, and every effective section "
    "depends on them",
)
def t_eff(*, lambda_bar_p: Ratio, t: Length) -> Length:
    """Effective thickness."""
    if lambda_bar_p <= 0.517:
        return t
    rho = min(0.9 * (1 - 0.22 / lambda_bar_p) / lambda_bar_p, 1)
    return rho * t


@clause(EN_1999_1_4, "5.5.3.3(4), 5.5.4.3(3)", expression="5.8, 5.20")
def A_s(*, t_eff_1: Length, b_1: Length, t_s: Length, b_s: Length, t_eff_2: Length, b_2: Length) -> Area:
    """Effective area of the stiffener, with the strips beside it."""
    return t_eff_1 * b_1 + t_s * b_s + t_eff_2 * b_2


@clause(EN_1999_1_4, "Table 5.4", expression="5.7")
def chi_d(*, f_o: Stress, sigma_cr_s: Stress) -> Ratio:
    """Reduction factor for buckling of a stiffener."""
    lambda_bar_s = sqrt(f_o / sigma_cr_s)
    if lambda_bar_s <= 0.25:
        return 1.0
    if lambda_bar_s < 1.04:
        return 1.155 - 0.62 * lambda_bar_s
    return 0.53 / lambda_bar_s


@clause(EN_1999_1_4, "5.5.3.3(10)")
def t_red(*, chi_d: Ratio, t_eff: Length) -> Length:
    """Reduced thickness of a part of the stiffener."""
    return chi_d * t_eff


@clause(EN_1999_1_4, "5.5.3.2(2)", symbol="t_s")
def t_of_grooves(*, n: Ratio, t_s: Length, t_eff: Length) -> Length:
    """Mean thickness of the grooves. Two count; the rest are part of the flat between them."""
    return (2 * t_s + (n - 2) * min(t_eff, t_s)) / n


@clause(EN_1999_1_4, "6.1.7.2(5)", expression="6.13a", symbol="l_a")
def l_a_category_1(*, s_s: Length) -> Length:
    """Effective bearing length."""
    return min(s_s, 40 * mm)


@clause(
    EN_1999_1_4,
    "6.1.11(1)",
    expression="6.22",
    symbol="eta_F",
    unconfirmed="the power of the moment is illegible in the copy at hand; it is taken as 1, which is safe",
)
def bending_and_local_force(*, eta: Ratio, F_Ed: LineLoad, R_w_Rd: LineLoad) -> Ratio:
    """Bending with a local force."""
    return 0.94 * eta + (F_Ed / R_w_Rd) ** 2


@clause(
    EN_1999_1_4,
    "6.2.2.1",
    expression="6.24, 6.25",
    unconfirmed="the expressions are missing from the copy at hand; the slenderness is that of the gross "
    "section, which is the safe reading",
)
def chi(*, l: Length, I: SecondMoment, A: Area, f_o: Stress, E: Stress) -> Ratio:
    """Reduction factor for flexural buckling."""
    lambda_bar = l / (pi * sqrt(I / A)) * sqrt(f_o / E)
    phi = 0.5 * (1 + 0.13 * (lambda_bar - 0.2) + lambda_bar**2)
    return min(1 / (phi + sqrt(phi**2 - lambda_bar**2)), 1)


@clause(EN_1999_1_4, "6.2.3", expression="6.26", symbol="eta")
def member_with_bending(*, n: Ratio, m_y: Ratio) -> Ratio:
    """Compression with bending, with `omega_x` = 1."""
    return n + m_y


@clause(EN_1999_1_4, "6.4")
def perforation_in_range(*, d: Length, a: Length) -> bool:
    """The holes are in the range of all the rules for perforated sheeting."""
    return 0.2 <= d / a <= 0.8


@clause(
    EN_1999_1_4,
    "7.1(3)",
    expression="7.1",
    unconfirmed="the stress that divides is missing from the copy at hand; the design strength is used, "
    "which is the safe reading",
)
def I_eff_ser(
    *, I_gr: SecondMoment, I_eff: SecondMoment, sigma_gr: Stress, f_o: Stress, gamma_M1: Ratio
) -> SecondMoment:
    """Second moment of area for deflection."""
    return I_gr - min(sigma_gr / (f_o / gamma_M1), 1) * (I_gr - I_eff)
