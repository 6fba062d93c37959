"""Bending: 6.1.4, and stiffness in service: 7.1."""

from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM
from cfs_nb._mechanics import formulae
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.effective import Bent, in_bending
from cfs_nb._sections.losses import walls
from cfs_nb._sections.plates import Loss
from cfs_nb._sections.resistance.axial import draw_effective, stockiness
from cfs_nb._sections.resistance.classes import classify
from cfs_nb._sections.resistance.plastic import plastic_modulus
from cfs_nb._sections.stress import Loading, Service
from cfs_nb._standards.records import InService
from cfs_nb.codes import en1993_1_3 as ec3


class Allowances(NamedTuple):
    f_ya: Value
    beta_ult: Value | None = None  # for shear lag, where it is not negligible
    plastic_reserve: bool = False


class Bending(NamedTuple):
    loading: Loading
    losses: list[Loss]  # of the way that was worked, where the other is the same by symmetry
    I_eff: Value
    W_el: Value  # gross, at the compressed fibre
    W_com: Value
    W_ten: Value
    M_c_Rd: Value


def bending_resistance(
    working: Working, section: CrossSection, loading: Loading, allowances: Allowances
) -> Bending:
    axis, suffix = loading.axis, loading.suffix
    result = in_bending(working, section, loading)
    draw_effective(working, section, "bending", result.losses, {0 if axis == "y" else 90: result.shift})
    working.heading("Moment resistance", 3)
    fibres = {side: _fibre(working, section, loading, side) for side in ("compression", "tension")}
    W_com, W_ten = (_modulus(working, loading, result, *pair, allowances.beta_ult) for pair in fibres.items())
    I_g = section.gross.I_y if axis == "y" else section.gross.I_z
    what = "Gross section modulus, compression side"
    W_el = working.step(
        formulae.section_modulus, f"W_el_{axis}_com{suffix}", what, I=I_g, z=fibres["compression"]
    )
    M_c_Rd = _moment(working, section, loading, result, (W_com, W_ten), allowances)
    working.report(result.I_eff, W_com, W_ten, M_c_Rd)
    return Bending(loading, result.losses, result.I_eff, W_el, W_com, W_ten, M_c_Rd)


def reversed_resistance(
    working: Working, section: CrossSection, first: Bending, allowances: Allowances
) -> Bending:
    """For bending the other way; a symmetrical section is not worked twice."""
    loading = first.loading._replace(sign=-1, suffix="_neg")
    if not section.profile.is_alike_either_way(loading.axis, section.gross.centroid):
        return bending_resistance(working, section, loading, allowances)
    I_eff, W_el, W_com, W_ten, M_c_Rd = (
        working.given(
            value.name + loading.suffix, value, value.unit, f"The same as `{value.name}`", "Symmetry"
        )
        for value in first[2:]
    )
    working.report(I_eff, W_com, W_ten, M_c_Rd)
    return Bending(loading, first.losses, I_eff, W_el, W_com, W_ten, M_c_Rd)


def service_stiffness(
    working: Working, section: CrossSection, bending: Bending, M_ser: Value, gamma_M_ser: Value
) -> Value:
    """The second moment of area for deflection under a greatest service moment."""
    what = "Greatest compressive stress on the gross section"
    sigma_gr = working.step(formulae.bending_stress, "sigma_gr", what, M=M_ser, W=bending.W_el)
    material, name = section.material, f"I_fic{bending.loading.suffix}"

    def at_stress() -> tuple[Value, Value]:
        what = "Stress that the effective section is worked for"
        moduli = {"W_eff": bending.W_com, "W_el": bending.W_el}
        sigma = working.step(formulae.greater_bending_stress, "sigma_com_ser", what, M=M_ser, **moduli)
        return sigma, in_bending(working, section, bending.loading, Service(sigma, gamma_M_ser)).I_eff

    has_ignored_lip = any(panel.is_ignored for panel in section.profile.panels)
    I_gross = section.gross.I_y if bending.loading.axis == "y" else section.gross.I_z
    state = InService(I_gross, sigma_gr, bending.I_eff, M_ser, bending.W_ten, at_stress, has_ignored_lip)
    return material.rules.stiffness(working, material, name, state)


def _fibre(working: Working, section: CrossSection, loading: Loading, side: str) -> Value:
    position = section.extreme_fibre(loading, 1 if side == "compression" else -1)
    what = f"Extreme fibre of the mid-line in {side}, from the gross centroid"
    return working.given(f"{loading.across}_{side[:3]}", position, MM, what, "Geometry")


def _modulus(
    working: Working, loading: Loading, result: Bent, side: str, fibre: Value, beta: Value | None
) -> Value:
    name, what = f"W_eff_{loading.axis}_{side[:3]}{loading.suffix}", f"Effective section modulus, {side} side"
    values = {"I": result.I_eff, "z": fibre, "e": result.shift}
    if beta is None:
        return working.step(formulae.modulus_at, name, what, **values)
    return working.step(formulae.reduced_modulus_at, name, f"{what}, with shear lag", beta=beta, **values)


def _moment(
    working: Working,
    section: CrossSection,
    loading: Loading,
    result: Bent,
    moduli: tuple[Value, Value],
    allowances: Allowances,
) -> Value:
    material, name, (W_com, W_ten) = section.material, f"M_c{loading.axis}_Rd{loading.suffix}", moduli
    strength = {"f_yb": material.f_yb, "gamma_M0": material.gamma_M0}
    is_whole = not result.losses and allowances.beta_ult is None
    may_yield = allowances.plastic_reserve and allowances.beta_ult is None
    left = walls(section.profile, result.losses, material.t)
    if section_class := classify(working, section, loading.axis):
        working.report(section_class)
        if is_whole and may_yield and section_class <= 2:
            W_pl = plastic_modulus(working, section, left, loading, "W_pl", "Plastic section modulus")
            return working.step(ec3.M_Rd_of_modulus, name, "Plastic moment resistance", W=W_pl, **strength)
    elif is_whole and may_yield and _webs_are_steep(section, loading):
        reserve = stockiness(working, result.slenderness, "EN 1993-1-3 6.1.4.1(1)")
        if reserve:
            W_pl = plastic_modulus(working, section, left, loading, "W_pl", "Plastic section modulus")
            return working.step(
                ec3.M_c_Rd_partly_plastic, name, W_el=min(moduli), W_pl=W_pl, **reserve, **strength
            )
    if may_yield and W_ten < W_com * (1 - 1e-9):
        what = "Partially plastic section modulus"
        W_pp = plastic_modulus(working, section, left, loading, "W_pp_eff", what, is_plastic=False)
        return working.step(
            ec3.M_Rd_of_modulus, name, "Moment resistance, with yield in tension", W=W_pp, **strength
        )
    if is_whole:
        average = {"f_ya": allowances.f_ya, "gamma_M0": material.gamma_M0}
        return working.step(ec3.M_c_Rd_average_yield, name, W_com=W_com, W_ten=W_ten, **average)
    return working.step(ec3.M_c_Rd, name, W_eff_com=W_com, W_eff_ten=W_ten, **strength)


def _webs_are_steep(section: CrossSection, loading: Loading) -> bool:
    """6.1.4.1(2)c: every main element is a flange, or a web at over 60° to the flanges."""
    slopes = (
        p.slope if loading.axis == "y" else 90 - p.slope for p in section.profile.panels if not p.is_lip
    )
    return all(slope < 2 or slope > 60 for slope in slopes)
