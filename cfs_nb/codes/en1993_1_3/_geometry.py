"""5.1, 5.2 and 5.4: corners, proportions and flange curling."""

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import Angle, Length, Stress, deg, sin, tan


@clause(EN_1993_1_3, "Figure 5.1")
def r_m(*, r: Length, t: Length) -> Length:
    """Radius of the mid-line at a corner."""
    return r + t / 2


@clause(EN_1993_1_3, "Figure 5.1")
def g_r(*, r_m: Length, phi: Angle) -> Length:
    """Distance from where the mid-lines meet to the midpoint of the corner."""
    return r_m * (tan(phi / 2) - sin(phi / 2))


@clause(EN_1993_1_3, "5.1(1)", symbol="b_p")
def b_p_internal(*, b_m: Length, g_r_1: Length, g_r_2: Length) -> Length:
    """Notional flat width between two corners."""
    return b_m - g_r_1 - g_r_2


@clause(EN_1993_1_3, "5.1(1)", symbol="b_p")
def b_p_outstand(*, b_m: Length, g_r: Length) -> Length:
    """Notional flat width from a corner to a free edge."""
    return b_m - g_r


@clause(EN_1993_1_3, "5.1(3)")
def corners_may_be_ignored(*, r: Length, t: Length, b_p: Length) -> bool:
    """Corners are tight enough to be taken as sharp."""
    return r <= 5 * t and r <= 0.1 * b_p


@clause(EN_1993_1_3, "5.1(6)")
def radius_needs_no_tests(*, r: Length, t: Length, E: Stress, f_yb: Stress) -> bool:
    """Corner radius is small enough for design by calculation."""
    return r <= 0.04 * t * E / f_yb


@clause(EN_1993_1_3, "Table 5.1")
def outstand_in_range(*, b: Length, t: Length) -> bool:
    """Width-to-thickness ratio of an element with a free edge."""
    return b / t <= 50


@clause(EN_1993_1_3, "Table 5.1")
def lipped_flange_in_range(*, b: Length, t: Length) -> bool:
    """Width-to-thickness ratio of a flange with a single edge fold."""
    return b / t <= 60


@clause(EN_1993_1_3, "Table 5.1")
def internal_in_range(*, b: Length, t: Length) -> bool:
    """Width-to-thickness ratio of an element that is held along both edges."""
    return b / t <= 500


@clause(EN_1993_1_3, "Table 5.1")
def double_fold_flange_in_range(*, b: Length, t: Length) -> bool:
    """Width-to-thickness ratio of a flange with a double edge fold."""
    return b / t <= 90


@clause(EN_1993_1_3, "Table 5.1")
def first_fold_in_range(*, c: Length, t: Length) -> bool:
    """Width-to-thickness ratio of the first part of a double edge fold."""
    return c / t <= 60


@clause(EN_1993_1_3, "5.2(2)", expression="5.2b")
def return_is_long_enough(*, d: Length, b: Length) -> bool:
    """The second fold is long enough to count."""
    return d / b >= 0.1


@clause(EN_1993_1_3, "5.2(2)", expression="5.2b")
def return_is_short_enough(*, d: Length, b: Length) -> bool:
    """The second fold is short enough not to buckle first."""
    return d / b <= 0.3


@clause(EN_1993_1_3, "5.2(2), Note 2", symbol="c_n")
def c_perpendicular(*, c: Length, phi: Angle) -> Length:
    """Size of a sloping lip, measured square to its flange."""
    return c * sin(phi)


@clause(EN_1993_1_3, "5.2(2)", expression="5.2a")
def lip_is_long_enough(*, c: Length, b: Length) -> bool:
    """The lip is long enough to count."""
    return c / b >= 0.2


@clause(EN_1993_1_3, "5.2(2)", expression="5.2a")
def lip_is_short_enough(*, c: Length, b: Length) -> bool:
    """The lip is short enough not to buckle first."""
    return c / b <= 0.6


@clause(EN_1993_1_3, "5.5.3.2(1)")
def lip_angle_in_range(*, phi: Angle) -> bool:
    """Angle between an edge stiffener and its flange."""
    return 45 * deg <= phi <= 135 * deg


@clause(EN_1993_1_3, "5.4(2)", expression="5.3a", symbol="u")
def u_curling(*, sigma_a: Stress, b_s: Length, E: Stress, t: Length, z: Length) -> Length:
    """Curling of a flange towards the neutral axis."""
    return 2 * (sigma_a**2 / E**2) * (b_s**4 / (t**2 * z))


@clause(EN_1993_1_3, "5.4(1)")
def curling_is_negligible(*, u: Length, h: Length) -> bool:
    """Flange curling may be neglected."""
    return u < 0.05 * h
