"""Annex E: simplified design of purlins."""

from math import pi, sqrt
from types import MappingProxyType

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import Length, Moment, MomentPerWidth, Ratio, SecondMoment, SectionModulus, Stress, mm

# (a_1, a_2) for one span under gravity and under uplift, then for a continuous purlin under each.
TABLE_E_2 = MappingProxyType(
    {
        "Z": ((1.0, 0.0), (1.3, 0.0), (1.0, 0.0), (1.4, 0.010)),
        "C": ((1.1, 0.002), (3.5, 0.050), (1.6, 0.020), (2.7, 0.040)),
        "sigma": ((1.1, 0.002), (1.9, 0.020), (1.6, 0.020), (1.0, 0.0)),
    }
)
# k_theta, and k, under gravity and under uplift, by the number of spans. None: it does not buckle.
TABLE_E_3 = MappingProxyType({1: (None, 0.210), 2: (0.07, 0.029), 3: (0.15, 0.066), 4: (0.10, 0.053)})
TABLE_E_4 = MappingProxyType({1: (None, 10.3), 2: (17.7, 27.7), 3: (12.2, 18.3), 4: (14.6, 20.5)})

_ROWS = "which row is for which number of spans was inferred, as the table's sketches could not be read"


@clause(EN_1993_1_3, "Table E.1")
def annex_e_walls_in_range(*, t: Length, b: Length, h: Length, c: Length) -> bool:
    """The thickness is in the range of Annex E."""
    return t >= 1.25 * mm and b / t <= 55 and h / t <= 160 and c / t <= 20


@clause(EN_1993_1_3, "Table E.1")
def annex_e_shape_in_range(*, b: Length, h: Length, c: Length, L: Length) -> bool:
    """The proportions are in the range of Annex E."""
    return h / b <= 3.43 and b <= 4 * c and L / h >= 15


@clause(EN_1993_1_3, "E(2)", expression="E.2")
def M_LT_Rd(*, f_y: Stress, gamma_M1: Ratio, W_eff_y: SectionModulus, chi_LT: Ratio, k_d: Ratio) -> Moment:
    """Moment resistance of the purlin."""
    return f_y / gamma_M1 * W_eff_y * (chi_LT / k_d)


@clause(
    EN_1993_1_3,
    "E(2)",
    expression="E.4",
    unconfirmed="a root may be printed here; leaving it out is the safer",
)
def alpha_LT_eff(*, alpha_LT: Ratio, W_el_y: SectionModulus, W_eff_y: SectionModulus) -> Ratio:
    """Imperfection factor, allowing for local buckling."""
    return alpha_LT * max(W_el_y / W_eff_y, 1)


@clause(EN_1993_1_3, "E(2)", expression="E.5")
def k_d(*, a_1: Ratio, a_2: Ratio, L: Length, h: Length) -> Ratio:
    """Factor for the part of the purlin that is not restrained."""
    return max(a_1 - a_2 * (L / h), 1)


@clause(EN_1993_1_3, "E(3)", expression="E.7, E.8", unconfirmed=_ROWS)
def rotation_is_held(
    *, C_D: MomentPerWidth, W_el_u: SectionModulus, f_y: Stress, E: Stress, I_v: SecondMoment, k_theta: Ratio
) -> bool:
    """Whether the restraint is stiff enough to prevent buckling."""
    return (W_el_u * f_y) ** 2 / (E * I_v) * k_theta <= C_D


@clause(EN_1993_1_3, "E(4)", expression="E.9, E.10", symbol="M_cr", unconfirmed=_ROWS)
def M_cr_purlin(
    *, k: Ratio, L: Length, G: Stress, I_t: SecondMoment, C_D: MomentPerWidth, E: Stress, I_v: SecondMoment
) -> Moment:
    """Elastic critical moment, with the rotational restraint."""
    I_t_fic = I_t + C_D * L**2 / (pi**2 * G)
    return k / L * sqrt(G * I_t_fic * E * I_v)


@clause(EN_1993_1_3, "E(4)", expression="E.11", symbol="C_D_tot")
def C_D_with_distortion(*, K: Stress, h: Length) -> MomentPerWidth:
    """Rotational stiffness with the distortion of the section, which `K` includes."""
    return K * h**2
