"""Resistances of a cross-section: EN 1993-1-3 6.1."""

from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM, RATIO
from cfs_nb._mechanics import formulae
from cfs_nb._sections import drawings
from cfs_nb._sections.effective import CrossSection, in_bending, in_compression
from cfs_nb._sections.plates import Slenderness
from cfs_nb._sections.profile import Web
from cfs_nb._sections.stress import Loading, Service, StressField
from cfs_nb.codes import en1993_1_3 as ec3


class Bending(NamedTuple):
    loading: Loading
    I_eff: Value
    W_el: Value  # gross, at the compressed fibre
    W_com: Value
    W_ten: Value
    M_c_Rd: Value


def compression_resistance(working: Working, section: CrossSection, f_ya: Value) -> Value:
    material = section.material
    result = in_compression(working, section)
    working.figure(
        "Effective section in compression",
        lambda: drawings.effective(section, result.losses, {0: result.e_N_y, 90: result.e_N_z}),
    )
    strength = {"f_yb": material.f_yb, "gamma_M0": material.gamma_M0}
    slenderness, limit = _most_slender(result.slenderness)
    # An outstand is fully effective a little past its limit, where (6.3) would fall below yield.
    if result.losses or slenderness >= limit:
        N_c_Rd = working.step(ec3.N_c_Rd, A_eff=result.A_eff, **strength)
    else:
        what = "Limiting slenderness of the element that is nearest to its own"
        lambda_bar_e0 = working.given("lambda_bar_e0", limit, RATIO, what, "EN 1993-1-3 6.1.3(1)")
        N_c_Rd = working.step(
            ec3.N_c_Rd_stocky,
            A_g=section.gross.A_g,
            f_ya=f_ya,
            lambda_bar_e=slenderness,
            lambda_bar_e0=lambda_bar_e0,
            **strength,
        )
    working.report(result.A_eff, result.e_N_y, result.e_N_z, N_c_Rd)
    return N_c_Rd


def bending_resistance(working: Working, section: CrossSection, loading: Loading) -> Bending:
    material, axis, suffix = section.material, loading.axis, loading.suffix
    result = in_bending(working, section, loading)
    working.figure(
        "Effective section in bending",
        lambda: drawings.effective(section, result.losses, {0 if axis == "y" else 90: result.shift}),
    )
    working.heading("Moment resistance", 3)
    fibres = [_fibre(working, section, loading, side) for side in (1, -1)]
    W_com, W_ten = (
        working.step(
            formulae.modulus_at,
            f"W_eff_{axis}_{side[:3]}{suffix}",
            f"Effective section modulus, {side} side",
            I=result.I_eff,
            z=fibre,
            e=result.shift,
        )
        for side, fibre in zip(("compression", "tension"), fibres, strict=True)
    )
    I_g = section.gross.I_y if axis == "y" else section.gross.I_z
    what = "Gross section modulus, compression side"
    W_el = working.step(formulae.section_modulus, f"W_el_{axis}_com{suffix}", what, I=I_g, z=fibres[0])
    M_c_Rd = working.step(
        ec3.M_c_Rd,
        f"M_c{axis}_Rd{suffix}",
        W_eff_com=W_com,
        W_eff_ten=W_ten,
        f_yb=material.f_yb,
        gamma_M0=material.gamma_M0,
    )
    working.report(result.I_eff, W_com, W_ten, M_c_Rd)
    return Bending(loading, result.I_eff, W_el, W_com, W_ten, M_c_Rd)


def reversed_resistance(working: Working, section: CrossSection, first: Bending, loading: Loading) -> Bending:
    """For bending the other way; a symmetrical section is not worked twice."""
    if not section.profile.is_alike_either_way(loading.axis):
        return bending_resistance(working, section, loading)
    I_eff, W_el, W_com, W_ten, M_c_Rd = (
        working.given(
            value.name + loading.suffix, value, value.unit, f"The same as `{value.name}`", "Symmetry"
        )
        for value in first[1:]
    )
    working.report(I_eff, W_com, W_ten, M_c_Rd)
    return Bending(loading, I_eff, W_el, W_com, W_ten, M_c_Rd)


def limit_curling(working: Working, section: CrossSection, moment: Value, depth: Value) -> None:
    """Flange curling under a moment about y, for the flange that curls most."""
    material, gross = section.material, section.gross
    flanges = [p for p in section.profile.plates if abs(p.strip.direction[1]) < 1e-9 and not p.is_ignored]
    flange = max(flanges, key=lambda p: abs(p.edge(0)[1] - gross.z_gc) * p.midline**4)
    what = f"The {flange.name}, which curls most, from the gross centroid"
    z = working.given("z", abs(flange.edge(0)[1] - gross.z_gc), MM, what, "Geometry")
    sigma_a = working.step(formulae.fibre_stress, "sigma_a", "Its mean stress", M=moment, z=z, I=gross.I_y)
    u = working.step(ec3.u_curling, sigma_a=sigma_a, b_s=flange.midline, E=material.E, t=material.t, z=z)
    working.limit("flange_curling", ec3.curling_is_negligible, u=u, h=depth)


def shear_resistance(working: Working, section: CrossSection, web: Web, cleats: bool) -> Value:
    material = section.material
    slenderness = working.step(ec3.lambda_bar_w, s_w=web.s_w, t=material.t, f_yb=material.f_yb, E=material.E)
    f_bv = working.step(
        ec3.f_bv_cleated if cleats else ec3.f_bv, lambda_bar_w=slenderness, f_yb=material.f_yb
    )
    V_b_Rd = working.step(
        ec3.V_b_Rd, h_w=web.h_w, phi=web.phi, t=material.t, f_bv=f_bv, gamma_M0=material.gamma_M0
    )
    working.report(V_b_Rd)
    return V_b_Rd


def end_crippling_resistance(
    working: Working, section: CrossSection, web: Web, s_s: Value, gamma_M1: Value
) -> Value:
    t, f_yb, r = section.material.t, section.material.f_yb, section.profile.r
    working.limit("web_crippling_range", ec3.single_web_in_range, h_w=web.h_w, t=t, r=r, phi=web.phi)
    k_1 = working.step(ec3.k_1, k=working.step(ec3.k_strength, f_yb=f_yb))
    k_2, k_3 = working.step(ec3.k_2, r=r, t=t), working.step(ec3.k_3, phi=web.phi)
    rule = ec3.R_w_Rd_end_lipped if len(section.profile.stiffeners) == 2 else ec3.R_w_Rd_end_plain
    return working.step(
        rule, k_1=k_1, k_2=k_2, k_3=k_3, h_w=web.h_w, t=t, s_s=s_s, f_yb=f_yb, gamma_M1=gamma_M1
    )


def service_stiffness(
    working: Working, section: CrossSection, bending: Bending, M_ser: Value, gamma_M_ser: Value
) -> Value:
    """The second moment of area for deflection under a greatest service moment."""
    what = "Greatest compressive stress on the gross section"
    sigma_gr = working.step(formulae.bending_stress, "sigma_gr", what, M=M_ser, W=bending.W_el)
    what = "Stress that the effective section is worked for"
    sigma = working.step(
        formulae.greater_bending_stress,
        "sigma_com_ser",
        what,
        M=M_ser,
        W_eff=bending.W_com,
        W_el=bending.W_el,
    )
    I_eff = in_bending(working, section, bending.loading, Service(sigma, gamma_M_ser)).I_eff
    name = f"I_fic{bending.loading.suffix}"
    return working.step(ec3.I_fic, name, I_gr=section.gross.I_y, I_eff=I_eff, sigma_gr=sigma_gr, sigma=sigma)


def _fibre(working: Working, section: CrossSection, loading: Loading, side: int) -> Value:
    """The extreme fibre of the mid-line on the compressed side (1) or the other (-1)."""
    y, z = (side * x for x in loading.towards_compression)
    reach = section.profile.reach((y, z))
    field = StressField(loading, section.gross.centroid, section.profile.size)
    name, what = ("com", "compression") if side > 0 else ("ten", "tension")
    what = f"Extreme fibre of the mid-line in {what}, from the gross centroid"
    return working.given(
        f"{loading.across}_{name}", field.ordinate((reach * y, reach * z)), MM, what, "Geometry"
    )


def _most_slender(elements: list[Slenderness]) -> Slenderness:
    return max(elements, key=lambda element: element.value / element.limit)
