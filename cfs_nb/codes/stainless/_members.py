"""6.3, 6.4.2, 6.4.6, 6.5 and Annex E: buckling and deflection of members."""

from math import pi, sqrt
from types import MappingProxyType

from cfs_nb._calc.clause import clause
from cfs_nb.codes.stainless._grades import MANUAL
from cfs_nb.units import Force, Length, Moment, Ratio, SecondMoment, Stress, WarpingConstant

# alpha and lambda_0 of cold formed or welded members. A ferritic RHS takes those of a CHS in Table 6.1.
TABLE_6_1 = MappingProxyType(
    {
        "angle or channel": (0.76, 0.2),
        "lipped channel": (0.49, 0.2),
        "RHS": (0.49, 0.3),
        "CHS": (0.49, 0.2),
        "welded, major axis": (0.49, 0.2),
        "welded, minor axis": (0.76, 0.2),
    }
)
TABLE_6_2 = MappingProxyType({kind: x if "welded" in kind else (0.49, 0.4) for kind, x in TABLE_6_1.items()})
TORSIONAL_CURVE = (0.34, 0.2)
# The Ramberg-Osgood exponent.
TABLE_6_4 = MappingProxyType({"ferritic": 14, "austenitic": 7, "duplex": 8})
# D_1, D_2 and D_3.
TABLE_6_6 = MappingProxyType(
    {
        ("RHS", "ferritic"): (1.3, 0.45, 1.6),
        ("RHS", "austenitic"): (2.0, 0.3, 1.3),
        ("RHS", "duplex"): (1.5, 0.4, 1.4),
        ("CHS", "ferritic"): (1.9, 0.35, 1.3),
        ("CHS", "austenitic"): (2.5, 0.3, 1.3),
        ("CHS", "duplex"): (2.0, 0.38, 1.3),
    }
)
_LOST = "the expression is missing from the copy at hand, and was not checked against a printed one"


@clause(MANUAL, "6.3.3", expression="6.4, 6.5")
def chi(*, lambda_bar: Ratio, alpha: Ratio, lambda_bar_0: Ratio) -> Ratio:
    """Reduction factor for buckling."""
    if lambda_bar <= lambda_bar_0:
        return 1.0
    phi = 0.5 * (1 + alpha * (lambda_bar - lambda_bar_0) + lambda_bar**2)
    return 1 / (phi + sqrt(phi**2 - lambda_bar**2))


@clause(MANUAL, "6.4.2", expression="6.14, 6.15")
def chi_LT(*, lambda_bar_LT: Ratio, alpha_LT: Ratio) -> Ratio:
    """Reduction factor for lateral-torsional buckling."""
    if lambda_bar_LT <= 0.4:
        return 1.0
    phi_LT = 0.5 * (1 + alpha_LT * (lambda_bar_LT - 0.4) + lambda_bar_LT**2)
    return 1 / (phi_LT + sqrt(phi_LT**2 - lambda_bar_LT**2))


@clause(MANUAL, "E.2", expression="E.1")
def M_cr(
    *,
    C_1: Ratio,
    C_2: Ratio,
    E: Stress,
    G: Stress,
    I_z: SecondMoment,
    I_t: SecondMoment,
    I_w: WarpingConstant,
    L: Length,
    z_g: Length,
) -> Moment:
    """Elastic critical moment, between fork supports."""
    N_z: Force = pi**2 * E * I_z / L**2
    return C_1 * N_z * (sqrt(I_w / I_z + G * I_t / N_z + (C_2 * z_g) ** 2) - C_2 * z_g)


@clause(MANUAL, "6.4.6", expression="6.53", symbol="E_S")
def secant_modulus(*, E: Stress, sigma: Stress, f_y: Stress, n: Ratio) -> Stress:
    """Secant modulus at a stress."""
    return E / (1 + 0.002 * (E / f_y) * (sigma / f_y) ** (n - 1))


@clause(MANUAL, "6.4.6", expression="6.52")
def E_S(*, E_S1: Stress, E_S2: Stress) -> Stress:
    """Secant modulus for deflection."""
    return (E_S1 + E_S2) / 2


@clause(MANUAL, "6.4.6", symbol="I_fic")
def I_secant(*, I: SecondMoment, E_S: Stress, E: Stress) -> SecondMoment:
    """Second moment of area that gives the secant stiffness with `E`."""
    return I * (E_S / E)


@clause(MANUAL, "6.5.2", expression="6.61, 6.62", symbol="k")
def k_open(*, lambda_bar: Ratio, n: Ratio) -> Ratio:
    """Interaction factor of an open section."""
    return min(max(1 + 2 * (lambda_bar - 0.5) * n, 1.2), 1.2 + 2 * n)


@clause(MANUAL, "6.5.2", expression="6.63, 6.64", symbol="k")
def k_hollow(*, lambda_bar: Ratio, n: Ratio, D_1: Ratio, D_2: Ratio, D_3: Ratio) -> Ratio:
    """Interaction factor of a hollow section."""
    return max(1 + D_1 * (min(lambda_bar, D_3) - D_2) * n, 0)


@clause(MANUAL, "6.5.2", expression="6.56", symbol="eta")
def member_in_plane(*, n: Ratio, k_y: Ratio, m_y: Ratio) -> Ratio:
    """Compression with bending about y."""
    return n + k_y * m_y


@clause(MANUAL, "6.5.2", expression="6.58, 6.59", symbol="eta", unconfirmed=_LOST)
def member_biaxial(*, n: Ratio, k_y: Ratio, m_y: Ratio, k_z: Ratio, m_z: Ratio) -> Ratio:
    """Compression with bending."""
    return n + k_y * m_y + k_z * m_z


@clause(MANUAL, "6.5.2", expression="6.57, 6.60", symbol="eta", unconfirmed=_LOST)
def member_twisting(*, n_1: Ratio, m_LT: Ratio, k_z: Ratio, m_z: Ratio) -> Ratio:
    """Compression with bending and lateral-torsional buckling; `k_LT` is 1."""
    return n_1 + m_LT + k_z * m_z
