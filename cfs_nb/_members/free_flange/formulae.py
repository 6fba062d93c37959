"""Statics and elastic theory of a free flange, where no clause gives the formula."""

from math import pi, sqrt

from cfs_nb._calc.clause import clause
from cfs_nb._mechanics.formulae import STATICS
from cfs_nb._mechanics.stability import THEORY
from cfs_nb.units import Length, MomentPerWidth, Ratio, SecondMoment, Stress


@clause(THEORY, symbol="l_fz")
def length_of_critical_stress(*, E: Stress, i_fz: Length, alpha_cr: Ratio, sigma: Stress) -> Length:
    """Buckling length of the free flange."""
    return pi * i_fz * sqrt(E / (alpha_cr * sigma))


@clause(
    THEORY,
    symbol="k_h0",
    unconfirmed="Figure 10.3 has no hat section; each brim is pushed sideways by its own shear flow",
)
def brim_shear_flow(*, t: Length, z_gc: Length, c: Length, I_y: SecondMoment) -> Ratio:
    """Lateral load factor of one brim."""
    return t * z_gc * c**2 / (2 * I_y)


@clause(STATICS, symbol="C_D_leg")
def for_one_leg(*, C_D: MomentPerWidth) -> MomentPerWidth:
    """The two webs of a hat share the restraint."""
    return C_D / 2
