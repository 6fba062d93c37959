"""Flange curling (5.4) and shear lag (6.1.4.3)."""

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM
from cfs_nb._mechanics import formulae
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.profile import Panel
from cfs_nb._sections.stress import Loading
from cfs_nb._sections.widths import the
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_5 as ec5


def limit_curling(working: Working, section: CrossSection, axis: str, moment: Value) -> None:
    """For the flange that curls most."""
    material, gross, loading = section.material, section.gross, Loading(axis)
    field, flanges = section.stress_field(loading), _flanges(section, axis)
    if not flanges:
        working.text("No element lies along this axis.")
        return
    flange = max(
        flanges, key=lambda panel: abs(field.ordinate(panel.plate.edges[0])) * _overhang(section, panel) ** 4
    )
    what = f"{the(flange.plate.name).capitalize()}, which curls most, from the gross centroid"
    if not (
        z := working.given(loading.across, abs(field.ordinate(flange.plate.edges[0])), MM, what, "Geometry")
    ):
        return
    I = gross.I_y if axis == "y" else gross.I_z
    sigma_a = working.step(formulae.fibre_stress, "sigma_a", "Its mean stress", M=moment, z=z, I=I)
    b_s = _overhang_line(working, section, flange, "b_s")
    u = working.step(ec3.u_curling, sigma_a=sigma_a, b_s=b_s, E=material.E, t=material.t, z=z)
    depth = section.extreme_fibre(loading, 1) - section.extreme_fibre(loading, -1)
    h = working.given("h_m", depth, MM, "Depth of the mid-line, across this axis", "Geometry")
    what = f"Flange curling in bending about {axis}"
    working.limit("flange_curling" + "_z" * (axis == "z"), ec3.curling_is_negligible, what, u=u, h=h)


def shear_lag(working: Working, section: CrossSection, axis: str, L_e: Value, in_span: bool) -> Value | None:
    """The reduction for the widest flange, or None where shear lag is negligible."""
    if not (flanges := _flanges(section, axis)):
        return None
    b_0 = _overhang_line(working, section, max(flanges, key=lambda panel: _overhang(section, panel)), "b_0")
    if working.decide(ec5.shear_lag_is_negligible, "Whether shear lag may be neglected", b_0=b_0, L_e=L_e):
        return None
    return working.step(ec5.beta_ult_sagging if in_span else ec5.beta_ult_hogging, b_0=b_0, L_e=L_e)


def _flanges(section: CrossSection, axis: str) -> list[Panel]:
    level = 0 if axis == "y" else 90
    return [
        panel for panel in section.profile.panels if abs(panel.slope - level) < 10 and not panel.is_ignored
    ]


def _is_between_webs(section: CrossSection, panel: Panel) -> bool:
    is_lipped = any(s.flange is panel for chain in section.profile.chains for s in chain.stiffeners)
    return panel.free_end is None and not is_lipped


def _overhang(section: CrossSection, panel: Panel) -> float:
    return panel.plate.midline / (2 if _is_between_webs(section, panel) else 1)


def _overhang_line(working: Working, section: CrossSection, panel: Panel, name: str) -> Value:
    if not _is_between_webs(section, panel):
        return panel.plate.midline
    return working.step(formulae.half, name, f"Half of {the(panel.plate.name)}", b=panel.plate.midline)
