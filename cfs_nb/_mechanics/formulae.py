"""Geometry and statics that belong to no standard, written as clauses so that they print."""

from cfs_nb._calc.clause import clause
from cfs_nb.units import (
    Angle,
    Area,
    FirstMoment,
    Force,
    Length,
    LineLoad,
    Moment,
    Ratio,
    SecondMoment,
    SectionModulus,
    Span,
    Stress,
    sin,
    tan,
)

GEOMETRY, STATICS = "Geometry", "Statics"


@clause(GEOMETRY)
def between_corners(*, b: Length, t_nom: Length) -> Length:
    """Size on the mid-line."""
    return b - t_nom


@clause(GEOMETRY)
def from_square_corner(*, b: Length, t_nom: Length) -> Length:
    """Size on the mid-line."""
    return b - t_nom / 2


@clause(GEOMETRY)
def from_sloping_corner(*, c: Length, t_nom: Length, phi: Angle) -> Length:
    """Size on the mid-line."""
    return c - t_nom / 2 * tan(phi / 2)


@clause(GEOMETRY)
def from_shear_centre(*, z: Length, z_gc: Length, z_0: Length) -> Length:
    """Distance from the shear centre."""
    return z - (z_gc + z_0)


@clause(GEOMETRY)
def centroid(*, S: FirstMoment, A: Area) -> Length:
    """Position of the centroid."""
    return S / A


@clause(GEOMETRY)
def about_centroid(*, I_0: SecondMoment, A: Area, e: Length) -> SecondMoment:
    """Second moment of area about the centroid."""
    return I_0 - A * e**2


@clause(GEOMETRY)
def area_left(*, A_g: Area, Delta_A: Area) -> Area:
    """Effective area."""
    return A_g - Delta_A


@clause(GEOMETRY)
def centroid_shift(*, Delta_S: FirstMoment, A_eff: Area) -> Length:
    """Shift of the centroid."""
    return -Delta_S / A_eff


@clause(GEOMETRY)
def second_moment_left(*, I_g: SecondMoment, Delta_I: SecondMoment, A_eff: Area, e: Length) -> SecondMoment:
    """Effective second moment of area, about the shifted axis."""
    return I_g - Delta_I - A_eff * e**2


@clause(GEOMETRY)
def section_modulus(*, I: SecondMoment, z: Length) -> SectionModulus:
    """Section modulus."""
    return I / abs(z)


@clause(GEOMETRY)
def modulus_at(*, I: SecondMoment, z: Length, e: Length) -> SectionModulus:
    """Section modulus of a fibre."""
    return I / abs(z - e)


@clause(GEOMETRY)
def least_modulus(*, I: SecondMoment, y_1: Length, y_2: Length, y_c: Length) -> SectionModulus:
    """Section modulus of the edge that is farther from the centroid."""
    return I / max(y_c - y_1, y_2 - y_c)


@clause(STATICS)
def stress_ratio(*, z_1: Length, z_2: Length, e: Length) -> Ratio:
    """Stress ratio, from the distances of the two edges to the neutral axis."""
    return (z_2 - e) / (z_1 - e)


@clause(STATICS)
def stress_ratio_gross(*, z_1: Length, z_2: Length) -> Ratio:
    """Stress ratio, from the distances of the two edges to the gross neutral axis."""
    return z_2 / z_1


@clause(STATICS)
def bending_stress(*, M: Moment, W: SectionModulus) -> Stress:
    """Bending stress."""
    return M / W


@clause(STATICS)
def greater_bending_stress(*, M: Moment, W_eff: SectionModulus, W_el: SectionModulus) -> Stress:
    """Bending stress on the effective section, and no less than on the gross one."""
    return M / min(W_eff, W_el)


@clause(STATICS)
def fibre_stress(*, M: Moment, z: Length, I: SecondMoment) -> Stress:
    """Bending stress at a distance from the neutral axis."""
    return M * z / I


@clause(GEOMETRY)
def reduced_modulus_at(*, beta: Ratio, I: SecondMoment, z: Length, e: Length) -> SectionModulus:
    """Section modulus of a fibre, with a reduction applied to the whole section."""
    return beta * I / abs(z - e)


@clause(STATICS)
def span_moment(*, q: LineLoad, L: Span) -> Moment:
    """Bending moment at mid-span."""
    return q * L**2 / 8


@clause(STATICS)
def moment_along_span(*, q: LineLoad, L: Span, x: Span) -> Moment:
    """Bending moment at a distance from a support."""
    return q * x * (L - x) / 2


@clause(STATICS)
def end_shear(*, q: LineLoad, L: Span) -> Force:
    """Shear force and reaction at a support."""
    return q * L / 2


@clause(STATICS)
def span_deflection(*, q: LineLoad, L: Length, E: Stress, I: SecondMoment) -> Length:
    """Deflection at mid-span."""
    return 5 * q * L**4 / (384 * E * I)


@clause(GEOMETRY)
def between_sloping_corners(*, c: Length, t_nom: Length, phi: Angle) -> Length:
    """Size on the mid-line."""
    return c - t_nom / 2 * tan(phi / 2) - t_nom / 2


@clause(GEOMETRY)
def half(*, b: Length) -> Length:
    """Half of a width."""
    return b / 2


@clause(STATICS)
def vertical_part(*, V: Force, phi: Angle) -> Force:
    """Part along z of a force in a sloping web."""
    return V * sin(phi)


@clause(STATICS)
def all_webs(*, n_w: Ratio, R: Force) -> Force:
    """Resistance of the equal webs together."""
    return n_w * R


@clause(STATICS)
def free_bending_moment(
    *, M_1: Moment, M_2: Moment, I_1: SecondMoment, I_2: SecondMoment, I_yz: SecondMoment
) -> Moment:
    """Moment about one axis that gives the stresses of free bending, where the axes are not principal."""
    return (M_1 - M_2 * (I_yz / I_2)) / (1 - I_yz**2 / (I_1 * I_2))


@clause(STATICS)
def magnitude(*, F: Force) -> Force:
    """Size of a force."""
    return abs(F)


@clause(GEOMETRY)
def in_corner(*, r_m: Length, phi: Angle) -> Length:
    """Part of a notional width that lies in the corner; the tables list it as a half corner."""
    return r_m * sin(phi / 2)


@clause(GEOMETRY)
def between_effective_parts(*, b_c: Length, b_e1: Length, b_e2: Length) -> Length:
    """Width that is lost, between the effective parts."""
    return b_c - b_e1 - b_e2


@clause(GEOMETRY)
def beyond_effective_part(*, b_c: Length, b_eff: Length) -> Length:
    """Width that is lost, farthest from the support."""
    return b_c - b_eff


@clause(STATICS)
def shares_together(*, eta_1: Ratio, eta_2: Ratio) -> Ratio:
    """The two together."""
    return eta_1 + eta_2


@clause(STATICS)
def lesser_stress(*, f_1: Stress, f_2: Stress) -> Stress:
    """The lesser of the two."""
    return min(f_1, f_2)


@clause(GEOMETRY)
def within_thickness(*, t_nom: Length, t_max: Length) -> bool:
    """The grade has these strengths at this thickness."""
    return t_nom <= t_max
