"""Shear along z: 6.1.5."""

from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import DEG, KN, MM, MM4, RATIO
from cfs_nb._mechanics import formulae
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.intermediate_stiffeners import frame_of
from cfs_nb._sections.profile import Panel
from cfs_nb._sections.stiffener_shape import Stretch, stiffener_shape
from cfs_nb._sections.widths import the
from cfs_nb.codes import en1993_1_3 as ec3


class Web(NamedTuple):
    """A web, standing for `copies` equal ones."""

    panel: Panel
    copies: int
    h_w: Value
    phi: Value


def web_panels(section: CrossSection) -> list[Panel]:
    return [panel for panel in section.profile.panels if panel.slope >= 44.9 and not panel.is_lip]


def webs_of(working: Working, section: CrossSection) -> list[Web]:
    groups: dict[tuple[float, ...], list[Panel]] = {}
    for panel in web_panels(section):
        sizes = panel.slope, panel.developed, *sorted(plate.b_p for plate in panel.plates)
        groups.setdefault(tuple(round(size, 6) for size in sizes), []).append(panel)
    webs = []
    for panel, *others in groups.values():
        plate, h_w = panel.plate, panel.plate.midline
        tag = f"_{plate.tag}" if len(groups) > 1 else ""
        phi = working.given(f"phi_w{tag}", panel.slope, DEG, f"Slope of {the(plate.name)}", "Geometry")
        if phi != 90:
            height = abs(plate.strip.ends[1][1] - plate.strip.ends[0][1])
            h_w = working.given(f"h_z{tag}", height, MM, "Its height between the flanges", "Geometry")
        webs.append(Web(panel, 1 + len(others), h_w, phi))
    return webs


def shear_resistance(working: Working, section: CrossSection, webs: list[Web], cleats: bool) -> Value:
    material, forces = section.material, []
    for web in webs:
        slenderness = _slenderness(working, section, web.panel)
        f_bv = material.rules.shear_strength(working, material, slenderness, cleats)
        name = "V_b_Rd" if len(webs) == web.copies == 1 and web.phi == 90 else f"V_b_Rd_{web.panel.plate.tag}"
        V = working.step(
            ec3.V_b_Rd, name, h_w=web.h_w, phi=web.phi, t=material.t, f_bv=f_bv, gamma_M0=material.gamma_M0
        )
        forces.append(
            V if web.phi == 90 else working.step(formulae.vertical_part, f"{name}_z", V=V, phi=web.phi)
        )
    V_b_Rd = together(working, "V_b_Rd", webs, forces)
    working.report(V_b_Rd)
    return V_b_Rd


def together(working: Working, name: str, webs: list[Web], forces: list[Value]) -> Value:
    """The resistance of all the webs, from that of one of each kind."""
    if forces[0].name == name:
        return forces[0]
    if len(webs) == 1:
        n_w = working.given("n_w", webs[0].copies, RATIO, "Number of equal webs", "Geometry")
        return working.step(formulae.all_webs, name, n_w=n_w, R=forces[0])
    terms = " + ".join(f"{web.copies} × `{force.name}`" for web, force in zip(webs, forces, strict=True))
    total = sum(web.copies * force for web, force in zip(webs, forces, strict=True))
    return working.given(name, total, KN, f"All the webs: {terms}", "Sum")


def _slenderness(working: Working, section: CrossSection, panel: Panel) -> Value:
    material = section.material
    values = {"t": material.t, "f_yb": material.f_yb, "E": material.E}
    if not panel.stiffeners:
        return working.step(ec3.lambda_bar_w, s_w=panel.plate.b_p, **values)
    sigma = working.borrow(ec3.sigma_com_at_resistance, f_yb=material.f_yb, gamma_M0=material.gamma_M0)
    s_eff = working.step(
        ec3.s_eff_0, t=material.t, E=material.E, gamma_M0=material.gamma_M0, sigma_com_Ed=sigma
    )
    working.text("Each stiffener takes `s_eff_0` of the flat on either side, but no more than half of it.")
    moments = []
    for stiffener in panel.stiffeners:
        working.heading(stiffener.name.capitalize(), 3)
        before, after = (
            Stretch(flat, *flat.between(end, 0, min(s_eff, flat.b_p / 2)))
            for flat, end in ((stiffener.before, 1), (stiffener.after, 0))
        )
        stretches = [before, *(Stretch(fold, 0, fold.strip.width) for fold in stiffener.folds), after]
        moments.append(
            stiffener_shape(working, stretches, [s_eff], frame_of(stiffener), material.t, stiffener.tag).I_s
        )
    working.heading(f"Shear buckling of {the(panel.plate.name)}", 3)
    terms = " + ".join(f"`{moment.name}`" for moment in moments)
    Sigma_I_s = working.given("Sigma_I_s", sum(moments), MM4, f"All the stiffeners: {terms}", "Sum")
    k_tau = working.step(ec3.k_tau, Sigma_I_s=Sigma_I_s, s_d=panel.developed, t=material.t)
    s_p = max(flat.b_p for flat in panel.flats)
    return working.step(ec3.lambda_bar_w_stiffened, s_d=panel.developed, s_p=s_p, k_tau=k_tau, **values)
