"""Annex C: constants of a thin-walled section, from sums taken about its centroid."""

from math import sqrt

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import (
    Angle,
    Area,
    FirstMoment,
    Length,
    Ratio,
    SecondMoment,
    SectionModulus,
    SectorialProduct,
    WarpingConstant,
    atan,
    deg,
)


@clause(EN_1993_1_3, "C.1")
def y_gc(*, S_z0: FirstMoment, A: Area) -> Length:
    """Centroid, across the section."""
    return S_z0 / A


@clause(EN_1993_1_3, "C.1")
def z_gc(*, S_y0: FirstMoment, A: Area) -> Length:
    """Centroid, up the section."""
    return S_y0 / A


@clause(EN_1993_1_3, "C.1", symbol="alpha")
def alpha_principal(*, I_y: SecondMoment, I_z: SecondMoment, I_yz: SecondMoment) -> Angle:
    """Angle from the y axis to the nearer principal axis."""
    if I_z != I_y:
        return 0.5 * atan(2 * I_yz / (I_z - I_y))
    if I_yz == 0:
        return 0
    return 45 * deg


@clause(EN_1993_1_3, "C.1")
def I_u(*, I_y: SecondMoment, I_z: SecondMoment, I_yz: SecondMoment) -> SecondMoment:
    """Second moment of area about the major principal axis."""
    return 0.5 * (I_y + I_z + sqrt((I_z - I_y) ** 2 + 4 * I_yz**2))


@clause(EN_1993_1_3, "C.1")
def I_v(*, I_y: SecondMoment, I_z: SecondMoment, I_yz: SecondMoment) -> SecondMoment:
    """Second moment of area about the minor principal axis."""
    return 0.5 * (I_y + I_z - sqrt((I_z - I_y) ** 2 + 4 * I_yz**2))


@clause(EN_1993_1_3, "C.1")
def y_0(
    *,
    I_y: SecondMoment,
    I_z: SecondMoment,
    I_yz: SecondMoment,
    I_yomega: SectorialProduct,
    I_zomega: SectorialProduct,
) -> Length:
    """Shear centre from the centroid, along y."""
    return (I_zomega * I_z - I_yomega * I_yz) / (I_y * I_z - I_yz**2)


@clause(EN_1993_1_3, "C.1")
def z_0(
    *,
    I_y: SecondMoment,
    I_z: SecondMoment,
    I_yz: SecondMoment,
    I_yomega: SectorialProduct,
    I_zomega: SectorialProduct,
) -> Length:
    """Shear centre from the centroid, along z."""
    return (I_zomega * I_yz - I_yomega * I_y) / (I_y * I_z - I_yz**2)


@clause(EN_1993_1_3, "C.1")
def I_w(
    *,
    I_omegaomega: WarpingConstant,
    I_yomega: SectorialProduct,
    I_zomega: SectorialProduct,
    y_0: Length,
    z_0: Length,
) -> WarpingConstant:
    """Warping constant."""
    return max(I_omegaomega + z_0 * I_yomega - y_0 * I_zomega, 0)


@clause(EN_1993_1_3, "C.1", symbol="I_t")
def I_t_open(*, A: Area, t: Length) -> SecondMoment:
    """Torsion constant of an open section of one thickness."""
    return A * t**2 / 3


@clause(EN_1993_1_3, "C.3", symbol="I_t")
def I_t_closed(*, A_t: Area, S_t: Ratio) -> SecondMoment:
    """Torsion constant of a closed cell."""
    return 4 * A_t**2 / S_t


@clause(EN_1993_1_3, "C.3")
def S_t(*, s_t: Length, t: Length) -> Ratio:
    """Length round the cell over its thickness."""
    return s_t / t


@clause(EN_1993_1_3, "C.1", symbol="W_t")
def W_t_open(*, I_t: SecondMoment, t: Length) -> SectionModulus:
    """Torsion modulus."""
    return I_t / t


@clause(EN_1993_1_3, "C.3", symbol="W_t")
def W_t_closed(*, A_t: Area, t: Length) -> SectionModulus:
    """Torsion modulus of a closed cell."""
    return 2 * A_t * t


@clause(EN_1993_1_3, "C.1")
def W_w(*, I_w: WarpingConstant, omega_max: Area) -> SecondMoment:
    """Warping modulus."""
    return I_w / omega_max


@clause(EN_1993_1_3, "C.1")
def I_p(*, I_y: SecondMoment, I_z: SecondMoment, A: Area, y_0: Length, z_0: Length) -> SecondMoment:
    """Polar second moment of area about the shear centre."""
    return I_y + I_z + A * (y_0**2 + z_0**2)


@clause(EN_1993_1_3, "C.1")
def z_j(*, z_0: Length, J: SectorialProduct, I: SecondMoment) -> Length:
    """Non-symmetry factor."""
    return z_0 - 0.5 * J / I
