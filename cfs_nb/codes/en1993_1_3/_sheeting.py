"""5.5.3.4 and 10.4: sheeting with stiffeners or holes; and the interactions of 6.1 for a unit width."""

from math import sqrt

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import Angle, Area, Length, LineLoad, Ratio, SecondMoment, SectionModulus, Stress, deg, sin


@clause(EN_1993_1_3, "Table 5.1")
def sloping_web_in_range(*, h: Length, t: Length, phi: Angle) -> bool:
    """Slope and depth-to-thickness ratio of the web."""
    return 45 * deg <= phi <= 90 * deg and h / t <= 500 * sin(phi)


@clause(EN_1993_1_3, "5.5.3.4.2(1)", symbol="A_s")
def A_s_groove(*, t: Length, b_s: Length, b_e_1: Length, b_e_2: Length) -> Area:
    """Effective area of the stiffener."""
    return t * (b_e_1 + b_s + b_e_2)


@clause(EN_1993_1_3, "5.5.3.4.2(2)", symbol="b_p_mod")
def b_p_beside_groove(*, b_p: Length, b_r: Length) -> Length:
    """Flat width for the critical stress, which is greater beside a wide groove."""
    return max(b_p, 0.25 * (3 * b_p + b_r))


@clause(EN_1993_1_3, "5.5.3.4.2(2)", expression="5.22", symbol="sigma_cr_s")
def sigma_cr_s_one_groove(
    *, k_w: Ratio, E: Stress, A_s: Area, I_s: SecondMoment, t: Length, b_p: Length, b_s: Length
) -> Stress:
    """Elastic critical stress of one central stiffener."""
    return 4.2 * k_w * E / A_s * sqrt(I_s * t**3 / (4 * b_p**2 * (2 * b_p + 3 * b_s)))


@clause(EN_1993_1_3, "5.5.3.4.2(3)", symbol="b_e")
def b_e_two_grooves(*, b_p_1: Length, b_p_2: Length, b_s: Length) -> Length:
    """Developed width of the flange."""
    return 2 * b_p_1 + b_p_2 + 2 * b_s


@clause(EN_1993_1_3, "5.5.3.4.2(3)", symbol="b_1")
def b_1_two_grooves(*, b_p_1: Length, b_r: Length) -> Length:
    """Web to the middle of a stiffener."""
    return b_p_1 + 0.5 * b_r


@clause(EN_1993_1_3, "5.5.3.4.2(3)", expression="5.23a", symbol="sigma_cr_s")
def sigma_cr_s_two_grooves(
    *, k_w: Ratio, E: Stress, A_s: Area, I_s: SecondMoment, t: Length, b_1: Length, b_e: Length
) -> Stress:
    """Elastic critical stress of two stiffeners."""
    return 4.2 * k_w * E / A_s * sqrt(I_s * t**3 / (8 * b_1**2 * (3 * b_e - 4 * b_1)))


@clause(EN_1993_1_3, "5.5.3.4.2(4)", expression="5.23c", symbol="sigma_cr_s")
def sigma_cr_s_many_grooves(*, E: Stress, I_s: SecondMoment, t: Length, b_o: Length, b_e: Length) -> Stress:
    """Elastic critical stress of a flange with three or more stiffeners."""
    return 1.8 * E * sqrt(I_s * t / (b_o**2 * b_e**3)) + 3.6 * E * t**2 / b_o**2


@clause(EN_1993_1_3, "5.5.3.4.2(4)", expression="5.23b", symbol="t_red")
def t_red_many_grooves(*, rho: Ratio, rho_loc: Ratio, t: Length) -> Length:
    """Thickness that gives the effective area, and no more than local buckling leaves."""
    return min(rho, rho_loc) * t


@clause(EN_1993_1_3, "5.5.3.4.2(5)", expression="5.24")
def k_w(*, k_wo: Ratio, l_b: Length, s_w: Length) -> Ratio:
    """Factor for the restraint by the webs."""
    if l_b / s_w >= 2:
        return k_wo
    return k_wo - (k_wo - 1) * (2 * l_b / s_w - (l_b / s_w) ** 2)


@clause(EN_1993_1_3, "5.5.3.4.2(7)", expression="5.25", symbol="l_b")
def l_b_one_groove(*, I_s: SecondMoment, b_p: Length, b_s: Length, t: Length) -> Length:
    """Buckling wavelength of the flange."""
    return 3.07 * (I_s * b_p**2 * (2 * b_p + 3 * b_s) / t**3) ** 0.25


@clause(EN_1993_1_3, "5.5.3.4.2(7)", expression="5.26", symbol="k_wo")
def k_wo_one_groove(*, s_w: Length, b_p: Length, b_s: Length) -> Ratio:
    """Factor for the restraint by the webs, for a long wave."""
    b_d = 2 * b_p + b_s
    return sqrt((s_w + 2 * b_d) / (s_w + 0.5 * b_d))


@clause(EN_1993_1_3, "5.5.3.4.2(7)", expression="5.27", symbol="l_b")
def l_b_two_grooves(*, I_s: SecondMoment, b_1: Length, b_e: Length, t: Length) -> Length:
    """Buckling wavelength of the flange."""
    return 3.65 * (I_s * b_1**2 * (3 * b_e - 4 * b_1) / t**3) ** 0.25


@clause(EN_1993_1_3, "5.5.3.4.2(7)", expression="5.28", symbol="k_wo")
def k_wo_two_grooves(*, s_w: Length, b_1: Length, b_e: Length) -> Ratio:
    """Factor for the restraint by the webs, for a long wave."""
    return sqrt(
        (2 * b_e + s_w) * (3 * b_e - 4 * b_1) / (b_1 * (4 * b_e - 6 * b_1) + s_w * (3 * b_e - 4 * b_1))
    )


@clause(EN_1993_1_3, "5.5.3.4.3(16)", expression="5.41", symbol="s_eff_0")
def s_eff_0_iterated(*, t: Length, E: Stress, gamma_M0: Ratio, sigma_com_Ed: Stress) -> Length:
    """Basic effective width of the web, where the neutral axis is iterated."""
    return 0.95 * t * sqrt(E / (gamma_M0 * sigma_com_Ed))


@clause(EN_1993_1_3, "5.5.3.4.3(5)", expression="5.33", symbol="s_eff")
def s_eff_at_depth(*, h: Length, e_c: Length, s_eff_0: Length) -> Length:
    """Effective strip of the web, at a depth below the compressed flange."""
    return (1 + 0.5 * h / e_c) * s_eff_0


@clause(EN_1993_1_3, "5.5.3.4.3(6)")
def flat_is_effective(*, s_1: Length, s_2: Length, s: Length) -> bool:
    """Whether the two strips fill the compressed part of this flat."""
    return s_1 + s_2 >= s


@clause(EN_1993_1_3, "5.5.3.4.3(6)", expression="5.34 to 5.38", symbol="s_eff")
def s_eff_revised(*, s_1: Length, s_2: Length, s: Length) -> Length:
    """The strip, scaled so that the two just fill it."""
    return s * s_1 / (s_1 + s_2)


@clause(EN_1993_1_3, "5.5.3.4.3(3)", expression="5.30")
def A_sa(*, t: Length, s_eff_2: Length, s_eff_3: Length, s_sa: Length) -> Area:
    """Effective area of the web stiffener."""
    return t * (s_eff_2 + s_eff_3 + s_sa)


@clause(EN_1993_1_3, "5.5.3.4.3(7)", expression="5.39b", symbol="s_1")
def s_1_one_fold(*, s_a: Length, s_sa: Length, s_c: Length) -> Length:
    """Span of the web that holds the stiffener."""
    return 0.9 * (s_a + s_sa + s_c)


@clause(EN_1993_1_3, "5.5.3.4.3(7)", expression="5.39c", symbol="s_1")
def s_1_two_folds(*, s_a: Length, s_sa: Length, s_b: Length, s_sb: Length, s_c: Length) -> Length:
    """Span of the web that holds the stiffener."""
    return s_a + s_sa + s_b + 0.5 * (s_sb + s_c)


@clause(EN_1993_1_3, "5.5.3.4.3(7), (8)", expression="5.39a, d")
def sigma_cr_sa(
    *, E: Stress, I_s: SecondMoment, t: Length, A_sa: Area, s_1: Length, s_a: Length, s_sa: Length
) -> Stress:
    """Elastic critical stress of the web stiffener, with `k_f` = 1."""
    s_2 = s_1 - s_a - 0.5 * s_sa
    return 1.05 * E * sqrt(I_s * t**3 * s_1) / (A_sa * s_2 * (s_1 - s_2))


@clause(EN_1993_1_3, "5.5.3.4.4(1)")
def beta_s(*, h_a: Length, h_sa: Length, e_c: Length) -> Ratio:
    """Stress in the web stiffener over that in the flange."""
    return 1 - (h_a + 0.5 * h_sa) / e_c


@clause(EN_1993_1_3, "5.5.3.4.4(1)", expression="5.42")
def sigma_cr_mod(*, sigma_cr_s: Stress, sigma_cr_sa: Stress, beta_s: Ratio) -> Stress:
    """Elastic critical stress of the flange and web stiffeners together."""
    return sigma_cr_s / (1 + (beta_s * sigma_cr_s / sigma_cr_sa) ** 4) ** 0.25


@clause(EN_1993_1_3, "5.5.3.4.3(9)", expression="5.40", symbol="t_red_sa")
def t_red_web_stiffener(*, chi_d: Ratio, beta_s: Ratio, t: Length) -> Length:
    """Thickness that gives the reduced area of the web stiffener."""
    return min(chi_d / beta_s, 1) * t


@clause(EN_1993_1_3, "10.4(2)")
def perforation_in_range(*, d: Length, a: Length) -> bool:
    """The holes are in the range of the rules for perforated sheeting."""
    return 0.2 <= d / a <= 0.9


@clause(EN_1993_1_3, "10.4(2)", expression="10.25")
def t_a_eff(*, t: Length, d: Length, a: Length) -> Length:
    """Thickness of a perforated part, for its area."""
    return min(1.18 * t * (1 - d / (0.9 * a)), t)


@clause(EN_1993_1_3, "10.4(3)", expression="10.26")
def t_b_eff(*, t: Length, d: Length, a: Length) -> Length:
    """Thickness of a perforated part, for its buckling."""
    return min(t * (1.18 * (1 - d / a)) ** (1 / 3), t)


@clause(EN_1993_1_3, "10.4(4)", expression="10.27")
def t_c_eff(*, t: Length, d: Length, a: Length, k_per: Ratio) -> Length:
    """Thickness of a perforated web, for crippling; `k_per` is `s_per`/`s_w`."""
    return t * (1 - (d / a) ** 2 * k_per) ** 1.5


@clause(EN_1993_1_3, "6.1.10(1)")
def sheet_shear_is_low(*, V_Ed: LineLoad, V_w_Rd: LineLoad) -> bool:
    """Whether the shear is low enough to leave the other resistances as they are."""
    return V_Ed <= 0.5 * V_w_Rd


@clause(EN_1993_1_3, "6.1.10(1)", expression="6.27", symbol="eta_V")
def sheet_shear_and_bending(
    *, eta: Ratio, W_f: SectionModulus, W_pl: SectionModulus, V_Ed: LineLoad, V_w_Rd: LineLoad
) -> Ratio:
    """Shear with axial force and bending."""
    return eta + (1 - W_f / W_pl) * (2 * V_Ed / V_w_Rd - 1) ** 2


@clause(EN_1993_1_3, "6.1.11(1)", expression="6.28c", symbol="eta_F")
def sheet_bending_and_local_force(*, eta: Ratio, F_Ed: LineLoad, R_w_Rd: LineLoad) -> Ratio:
    """Bending with a local force, as a share of the 1.25 that is allowed."""
    return (eta + F_Ed / R_w_Rd) / 1.25
