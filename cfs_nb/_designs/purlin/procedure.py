"""The sheet of the purlin design."""

from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin.free_flange import free_flange
from cfs_nb._designs.purlin.loads import Load, line_loads
from cfs_nb._designs.purlin.restraint import lateral_restraint
from cfs_nb._designs.purlin.uplift import free_flange_stresses
from cfs_nb._designs.shared import load_formulae
from cfs_nb._designs.shared.cross_section import average_yield, cross_section
from cfs_nb._designs.values import Inputs
from cfs_nb._measure import KNM
from cfs_nb._mechanics import formulae
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.resistance.axial import compression_resistance
from cfs_nb._sections.resistance.bending import (
    Allowances,
    Bending,
    bending_resistance,
    reversed_resistance,
    service_stiffness,
)
from cfs_nb._sections.resistance.crippling import Bearing, crippling_resistance
from cfs_nb._sections.resistance.shear import Web, shear_resistance, webs_of
from cfs_nb._sections.resistance.wide_flanges import limit_curling, shear_lag
from cfs_nb._sections.stress import TOP_COMPRESSED
from cfs_nb.codes import en1993_1_3 as ec3

_FLANGES = "EN 1993-1-3 10.1.4.1"
_DIRECTIONS = {"down": "gravity", "up": "uplift"}


class _Beam(NamedTuple):
    section: CrossSection
    L: Value
    V_b_Rd: Value
    webs: list[Web]


def work(working: Working, inputs: Inputs) -> None:
    section = cross_section(working, inputs)
    if not section.profile.is_covered:
        return
    _state_scope(working, inputs, section)

    working.heading("Loads")
    down, up = line_loads(working, inputs, section)

    working.heading("Average yield strength and shear lag")
    f_ya, L = average_yield(working, inputs, section), inputs.symbol(working, "span", "L")
    allowances = Allowances(f_ya, shear_lag(working, section, "y", L, in_span=True))

    working.heading("Effective section, top flange compressed")
    sagging, hogging = bending_resistance(working, section, TOP_COMPRESSED, allowances), None
    if up.q_Ed or up.q_ser:
        working.heading("Effective section, bottom flange compressed")
        hogging = reversed_resistance(working, section, sagging, allowances)

    working.heading("Flange curling and shear resistance")
    limit_curling(working, section, "y", max(bending.M_c_Rd for bending in (sagging, hogging) if bending))
    webs = webs_of(working, section)
    beam = _Beam(section, L, shear_resistance(working, section, webs, inputs.option("cleats")), webs)

    working.heading("Lateral restraint")
    is_restrained = lateral_restraint(working, inputs, section, L)

    working.heading("Gravity load")
    _gravity(working, inputs, beam, down.q_Ed, sagging)
    if hogging and up.q_Ed:
        working.heading("Uplift")
        _uplift(working, inputs, beam, up.q_Ed, hogging, is_restrained)

    _deflection(working, inputs, beam, down, sagging, "down")
    if hogging:
        _deflection(working, inputs, beam, up, hogging, "up")

    if is_restrained and not up.q_Ed:
        _free_flange_for_reference(working, inputs, beam)
    working.heading("For reference: compression resistance")
    compression_resistance(working, section, f_ya)


def _state_scope(working: Working, inputs: Inputs, section: CrossSection) -> None:
    for key in ("spans", "system"):
        inputs.option(key)
    working.assume("One simply supported span under uniform load, with no axial force, point load or hole.")
    working.assume(
        "The supports stop the purlin twisting and moving sideways (EN 1993-1-3 10.1.1(7)). "
        "Cleats, bolts, sheeting and sheet fasteners are not checked."
    )
    if not inputs.option("cleats"):
        working.note(
            "There are no cleats. EN 1993-1-3 10.1.1(7) needs another detail that "
            "stops the purlin rotating at "
            "its supports, or tests."
        )
    if not any(inputs.option(key) for key in ("g_k", "g_k_services", "q_k", "s_k", "w_down", "w_up")):
        working.note("No load is applied to the roof.")
    working.heading("Range of the rules for purlins", 2)
    t = section.material.t
    working.limit("purlin_depth", ec3.purlin_depth_in_range, h=inputs["h"], t=t)
    if section.profile.chains[0].stiffeners:
        working.limit("purlin_lip", ec3.purlin_lip_in_range, c=inputs["c"], t=t)


def _in_plane(
    working: Working, inputs: Inputs, beam: _Beam, q_Ed: Value, bending: Bending, way: str
) -> tuple[Value, Value, Value]:
    """Checks bending, shear and the top flange. Gives M_Ed, V_Ed and the design strength."""
    material, under = beam.section.material, f"under {_DIRECTIONS[way]}"
    working.heading("Bending and shear", 2)
    M_Ed = working.step(formulae.span_moment, f"M_Ed_span_{way}", q=q_Ed, L=beam.L)
    working.check(f"bending_{way}", f"Bending {under}", "EN 1993-1-3 6.1.4.1", M_Ed, bending.M_c_Rd)
    V_Ed = working.step(formulae.end_shear, f"V_Ed_{way}", q=q_Ed, L=beam.L)
    working.check(f"shear_{way}", f"Shear {under}", "EN 1993-1-3 6.1.5", V_Ed, beam.V_b_Rd)
    working.text(
        "Bending with shear (6.1.10) cannot govern. Along a simple span under uniform load, (6.27) is met "
        "wherever the two checks above are."
    )
    f_yd = working.step(
        ec3.f_yd_purlin,
        f_yb=material.f_yb,
        W_eff_y=bending.W_com,
        W_el_y=bending.W_el,
        gamma_M0=material.gamma_M0,
        gamma_M1=inputs["gamma_M1"],
    )
    W_top = bending.W_com if way == "down" else bending.W_ten
    sigma = working.step(ec3.sigma_restrained_flange, "sigma_r_Ed", M_y_Ed=M_Ed, W_eff_y=W_top)
    working.check(f"restrained_flange_{way}", f"Restrained flange {under}", _FLANGES, sigma, f_yd)
    working.report(M_Ed, V_Ed)
    return M_Ed, V_Ed, f_yd


def _gravity(working: Working, inputs: Inputs, beam: _Beam, q_Ed: Value, bending: Bending) -> None:
    working.report(working.given("M_Ed_support_down", 0, KNM, "Moment at a simple support", "Statics"))
    if not q_Ed:
        working.report(working.given("M_Ed_span_down", 0, KNM, "No load acts towards the roof", "Statics"))
        return
    M_Ed, V_Ed, f_yd = _in_plane(working, inputs, beam, q_Ed, bending, "down")
    sigma = working.step(ec3.sigma_free_flange_in_tension, "sigma_f_Ed", M_y_Ed=M_Ed, W_eff_y=bending.W_ten)
    working.check("free_flange_down", "Free flange under gravity", _FLANGES, sigma, f_yd)
    working.heading("Web at the supports", 2)
    if inputs.option("cleats"):
        working.text("Cleats carry the reaction, so the web cannot cripple (EN 1993-1-3 6.1.7.1(3)).")
    elif "s_s" in inputs:
        bearing = Bearing(inputs["s_s"], inputs["gamma_M1"])
        if (R_w_Rd := crippling_resistance(working, beam.section, beam.webs, bearing)) is not None:
            working.check(
                "web_crippling", "Web crippling at the supports", "EN 1993-1-3 6.1.7.2", V_Ed, R_w_Rd
            )
    else:
        reason = "Web crippling cannot be checked; set cleats to true, or give the bearing length `s_s`"
        working.outside_scope("web_crippling", reason, "EN 1993-1-3 6.1.7")


def _uplift(
    working: Working, inputs: Inputs, beam: _Beam, q_Ed: Value, bending: Bending, is_restrained: bool
) -> None:
    _, _, f_yd = _in_plane(working, inputs, beam, q_Ed, bending, "up")
    if not is_restrained:
        reason = "The free flange cannot be checked without the restraint that the sheeting gives"
        working.outside_scope("free_flange_up", reason, "EN 1993-1-3 10.1.4")
        return
    flange = free_flange(working, inputs, beam.section, beam.L)
    working.heading("Stresses in the free flange", 2)
    sigma, sigma_b = free_flange_stresses(
        working, flange, inputs.option("sag_bars"), q_Ed, beam.L, bending.W_com
    )
    working.check("free_flange_up", "Free flange under uplift", _FLANGES, sigma, f_yd)
    f_bd = working.step(ec3.f_bd_free_flange, f_yb=beam.section.material.f_yb, gamma_M1=inputs["gamma_M1"])
    working.check(
        "free_flange_buckling_up", "Free flange buckling under uplift", "EN 1993-1-3 10.1.4.2", sigma_b, f_bd
    )


def _deflection(
    working: Working, inputs: Inputs, beam: _Beam, load: Load, bending: Bending, way: str
) -> None:
    if not load.q_ser:
        return
    name = f"Deflection under {_DIRECTIONS[way]}"
    working.heading(name)
    M_ser = working.step(formulae.span_moment, "M_ser", "Service moment at mid-span", q=load.q_ser, L=beam.L)
    I_fic = service_stiffness(working, beam.section, bending, M_ser, inputs["gamma_M_ser"])
    E = beam.section.material.E
    delta = working.step(formulae.span_deflection, f"delta_{way}", q=load.q_ser, L=beam.L, E=E, I=I_fic)
    n_lim = inputs.symbol(working, "deflection_limit", "n_lim")
    allowed = working.step(load_formulae.deflection_allowed, L=beam.L, n_lim=n_lim)
    working.check(f"deflection_{way}", name, "EN 1993-1-3 7.3", delta, allowed)
    working.report(I_fic, delta)


def _free_flange_for_reference(working: Working, inputs: Inputs, beam: _Beam) -> None:
    """Its results belong to every purlin, but its limits bind only one that is lifted."""
    draft = Working()
    draft.heading("For reference: the free flange")
    draft.text("There is no net uplift, so no check uses these values.")
    free_flange(draft, inputs, beam.section, beam.L)
    if not draft.broken:
        working.extend_for_reference(draft)
