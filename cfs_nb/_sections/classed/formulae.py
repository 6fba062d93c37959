"""Constants of doubly symmetric sections, whole and with strips taken out."""

from math import pi, sqrt

from cfs_nb._calc.clause import clause
from cfs_nb._mechanics.formulae import GEOMETRY, STATICS
from cfs_nb.units import (
    Area,
    Force,
    Length,
    Moment,
    Ratio,
    SecondMoment,
    SectionModulus,
    Span,
    Stress,
    WarpingConstant,
)


@clause(GEOMETRY, symbol="A_g")
def tube_area(*, d: Length, t: Length) -> Area:
    """Gross area."""
    return pi * (d - t) * t


@clause(GEOMETRY, symbol="I")
def tube_second_moment(*, d: Length, t: Length) -> SecondMoment:
    """Second moment of area."""
    return pi * (d**4 - (d - 2 * t) ** 4) / 64


@clause(GEOMETRY, symbol="W_pl")
def tube_plastic_modulus(*, d: Length, t: Length) -> SectionModulus:
    """Plastic section modulus."""
    return (d**3 - (d - 2 * t) ** 3) / 6


@clause(GEOMETRY, symbol="I_t")
def tube_torsion(*, I: SecondMoment) -> SecondMoment:
    """Torsion constant."""
    return 2 * I


@clause(GEOMETRY, symbol="A_g")
def box_area(*, h: Length, b: Length, t: Length, r: Length) -> Area:
    """Gross area."""
    return 2 * t * (h + b - 2 * t) - (4 - pi) * t * (2 * r + t)


@clause(GEOMETRY, symbol="I")
def box_second_moment(*, h: Length, b: Length, t: Length, r: Length) -> SecondMoment:
    """Second moment of area: the flats, and the corners about their centres."""
    z_c = h / 2 - r - t
    I_f = 2 * (b - 2 * r - 2 * t) * t * (t**2 / 12 + (h - t) ** 2 / 4) + 4 * t * z_c**3 / 3
    I_c = pi * ((r + t) ** 4 - r**4) / 4 + 8 * z_c * ((r + t) ** 3 - r**3) / 3 + pi * t * (2 * r + t) * z_c**2
    return I_f + I_c


@clause(GEOMETRY, symbol="W_pl")
def box_plastic_modulus(*, h: Length, b: Length, t: Length, r: Length) -> SectionModulus:
    """Plastic section modulus: the flats, and the corners about their centres."""
    z_c = h / 2 - r - t
    W_f = (b - 2 * r - 2 * t) * t * (h - t) + 2 * t * z_c**2
    return W_f + 4 * ((r + t) ** 3 - r**3) / 3 + pi * t * (2 * r + t) * z_c


@clause(GEOMETRY, symbol="I_t")
def box_torsion(*, h: Length, b: Length, t: Length, r: Length, A: Area) -> SecondMoment:
    """Torsion constant."""
    A_t = (h - t) * (b - t) - (4 - pi) * (r + t / 2) ** 2
    return 4 * A_t**2 * t**2 / A


@clause(GEOMETRY)
def clear_depth(*, h: Length, t_f: Length) -> Length:
    """Depth of the web between the flanges."""
    return h - 2 * t_f


@clause(GEOMETRY, symbol="A_g")
def girder_area(*, b: Length, t_f: Length, h_w: Length, t_w: Length) -> Area:
    """Gross area."""
    return 2 * b * t_f + h_w * t_w


@clause(GEOMETRY, symbol="I_y")
def girder_major(*, h: Length, b: Length, h_w: Length, t_w: Length) -> SecondMoment:
    """Second moment of area about y."""
    return (b * h**3 - (b - t_w) * h_w**3) / 12


@clause(GEOMETRY, symbol="I_z")
def girder_minor(*, b: Length, t_f: Length, h_w: Length, t_w: Length) -> SecondMoment:
    """Second moment of area about z."""
    return (2 * t_f * b**3 + h_w * t_w**3) / 12


@clause(GEOMETRY, symbol="W_pl_y")
def girder_plastic_major(*, h: Length, b: Length, h_w: Length, t_w: Length) -> SectionModulus:
    """Plastic section modulus about y."""
    return (b * h**2 - (b - t_w) * h_w**2) / 4


@clause(GEOMETRY, symbol="W_pl_z")
def girder_plastic_minor(*, b: Length, t_f: Length, h_w: Length, t_w: Length) -> SectionModulus:
    """Plastic section modulus about z."""
    return (2 * t_f * b**2 + h_w * t_w**2) / 4


@clause(GEOMETRY, symbol="I_t")
def girder_torsion(*, b: Length, t_f: Length, h_w: Length, t_w: Length) -> SecondMoment:
    """Torsion constant."""
    return (2 * (b - 0.63 * t_f) * t_f**3 + h_w * t_w**3) / 3


@clause(GEOMETRY, symbol="I_w")
def girder_warping(*, h: Length, b: Length, t_f: Length) -> WarpingConstant:
    """Warping constant."""
    return t_f * b**3 * (h - t_f) ** 2 / 24


@clause(GEOMETRY, symbol="c_w")
def between_welds(*, h_w: Length, a: Length) -> Length:
    """Flat width of the web, between the welds."""
    return h_w - 2 * sqrt(2) * a


@clause(GEOMETRY, symbol="c_f")
def beyond_weld(*, b: Length, t_w: Length, a: Length) -> Length:
    """Flat width of an outstand, beyond the weld."""
    return (b - t_w) / 2 - sqrt(2) * a


@clause(GEOMETRY)
def between_bends(*, b: Length, t: Length, r: Length) -> Length:
    """Flat width between the corners."""
    return b - 2 * (r + t)


@clause(GEOMETRY)
def outer_modulus(*, I: SecondMoment, h: Length) -> SectionModulus:
    """Elastic section modulus."""
    return 2 * I / h


@clause(GEOMETRY, symbol="Delta_A")
def area_lost(*, n: Ratio, rho: Ratio, c: Length, t: Length) -> Area:
    """Area that `n` such parts lose."""
    return n * (1 - rho) * c * t


@clause(GEOMETRY, symbol="A_eff")
def area_left(*, A: Area, Delta_A_f: Area, Delta_A_w: Area) -> Area:
    """Effective area."""
    return A - Delta_A_f - Delta_A_w


@clause(STATICS, symbol="psi")
def web_stress_ratio(*, c: Length, A: Area, Delta_A_f: Area, h: Length, t_f: Length) -> Ratio:
    """Stress ratio of the web, with the flange effective."""
    e_f = Delta_A_f * (h - t_f) / (2 * (A - Delta_A_f))
    return (e_f - c / 2) / (e_f + c / 2)


@clause(STATICS, symbol="psi")
def outstand_stress_ratio(*, b: Length, c: Length) -> Ratio:
    """Stress ratio of an outstand, in bending about z."""
    return 1 - 2 * c / b


@clause(GEOMETRY, symbol="W_eff")
def modulus_left(
    *,
    I: SecondMoment,
    A: Area,
    h: Length,
    t_f: Length,
    Delta_A_f: Area,
    Delta_A_w: Area,
    c: Length,
    b_c: Length,
    rho: Ratio,
) -> SectionModulus:
    """Effective section modulus. The web loses a strip that starts 0.4 `b_eff` from its compressed edge."""
    z_f = (h - t_f) / 2
    l_w = (1 - rho) * b_c
    z_w = c / 2 - 0.4 * rho * b_c - l_w / 2
    A_e = A - Delta_A_f - Delta_A_w
    e_M = (Delta_A_f * z_f + Delta_A_w * z_w) / A_e
    I_e = I - Delta_A_f * z_f**2 - Delta_A_w * (z_w**2 + l_w**2 / 12) - A_e * e_M**2
    return I_e / (h / 2 + e_M)


@clause(GEOMETRY, symbol="W_eff")
def modulus_without_tips(
    *, I: SecondMoment, A: Area, b: Length, Delta_A: Area, c: Length, rho: Ratio
) -> SectionModulus:
    """Effective section modulus. The compressed outstands lose their tips."""
    l_f = (1 - rho) * c
    y_f = (b - l_f) / 2
    e_M = Delta_A * y_f / (A - Delta_A)
    return (I - Delta_A * (y_f**2 + l_f**2 / 12) - (A - Delta_A) * e_M**2) / (b / 2 + e_M)


@clause(GEOMETRY, symbol="I_eff")
def least_second_moment(*, W: SectionModulus, h: Length) -> SecondMoment:
    """Second moment of area. For an effective section, this is a little less than the true one."""
    return W * h / 2


@clause(GEOMETRY, symbol="W_f")
def flange_modulus(*, A_f: Area, Delta_A_f: Area, h: Length, t_f: Length) -> SectionModulus:
    """Plastic modulus of the effective flanges alone."""
    return (A_f - Delta_A_f) * (h - t_f)


@clause(GEOMETRY)
def plate_area(*, b: Length, t: Length) -> Area:
    """Area of one flange."""
    return b * t


@clause(GEOMETRY, symbol="k_f")
def flange_share(*, W_f: SectionModulus, W_pl: SectionModulus) -> Ratio:
    """Share of the plastic modulus that lies in the flanges."""
    return W_f / W_pl


@clause(GEOMETRY, symbol="a_w")
def web_share(*, A: Area, b: Length, t: Length) -> Ratio:
    """Share of the area that lies in the webs."""
    return (A - 2 * b * t) / A


@clause(STATICS)
def shear_of_webs(*, h_w: Length, t: Length, f_bv: Stress, gamma_M0: Ratio) -> Force:
    """Shear buckling resistance of two webs."""
    return 2 * h_w * t * f_bv / gamma_M0


@clause(STATICS)
def lesser_force(*, F_1: Force, F_2: Force) -> Force:
    """The lesser of the two."""
    return min(F_1, F_2)


@clause(STATICS)
def both_moments(*, M_y: Moment, M_z: Moment) -> Moment:
    """The two moments together, on a round tube."""
    return sqrt(M_y**2 + M_z**2)


@clause("Elastic theory", symbol="N_cr_T_st")
def stiffener_twist(*, G: Stress, A: Area, b: Length, t: Length) -> Force:
    """Elastic critical force for twist of flat stiffeners."""
    return G * A * (t / b) ** 2


@clause(GEOMETRY, symbol="A_v")
def both_flanges(*, b: Length, t_f: Length) -> Area:
    """Area of the flanges."""
    return 2 * b * t_f


@clause(STATICS, symbol="V_Ed")
def both_shears(*, V_y: Force, V_z: Force) -> Force:
    """The two shear forces together, on a round tube."""
    return sqrt(V_y**2 + V_z**2)


@clause(STATICS, symbol="tau_w_Ed")
def weld_stress(*, V_Ed: Force, h_w: Length, a: Length) -> Stress:
    """Stress in the two fillets at a flange, if the flanges take all the change of moment."""
    return V_Ed / (2 * a * h_w)


@clause(STATICS, symbol="tau_w_Ed")
def weld_stress_under_force(*, V_Ed: Force, h_w: Length, F_Ed: Force, l_y: Length, a: Length) -> Stress:
    """Resultant stress in the two fillets at a flange, from the shear and a force that bears on it."""
    return sqrt((V_Ed / h_w) ** 2 + (F_Ed / l_y) ** 2) / (2 * a)


@clause(STATICS, symbol="V_y_Ed")
def end_moment_shear(*, M: Moment, psi: Ratio, L: Span) -> Force:
    """Shear force from the end moments."""
    return abs(M) * (1 - psi) / L
