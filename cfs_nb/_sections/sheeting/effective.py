"""The effective sections of one rib of sheeting: EN 1993-1-3 5.5.3.4."""

from collections.abc import Sequence
from typing import NamedTuple

from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM
from cfs_nb._sections.plates import Loss
from cfs_nb._sections.sheeting import formulae
from cfs_nb._sections.sheeting.flanges import Flange, compressed_flange, distortional_factor, flange_losses
from cfs_nb._sections.sheeting.rib import Properties, Rib, sum_walls
from cfs_nb._sections.sheeting.webs import Web, web_in_bending, web_in_compression
from cfs_nb._sections.stress import Service
from cfs_nb.codes import en1993_1_3 as ec3

_MOST_PASSES, _SETTLED = 30, 1e-4  # of the depth


class Effective(NamedTuple):
    losses: list[Loss]
    properties: Properties


def in_bending(
    working: Working, rib: Rib, compressed: str, tag: str, iterate: bool, service: Service | None = None
) -> Effective:
    flange = compressed_flange(working, rib, compressed, service)
    first = flange_losses(working, rib, flange, flange.sigma_cr, service)
    working.heading("Neutral axis with the effective flange and gross webs", 3)
    centroid = sum_walls(working, list(rib.walls(first)), "One rib.", "f", with_I=False).z
    material = rib.metal("web")
    sigma = (
        service.sigma
        if service
        else working.step(ec3.sigma_com_at_resistance, f_yb=material.f_yb, gamma_M0=material.gamma_M0)
    )
    stress = {
        "t": material.t,
        "E": material.E,
        "gamma_M0": service.gamma_M_ser if service else material.gamma_M0,
        "sigma_com_Ed": sigma,
    }

    def one_pass(draft: Working, z: Value, is_iterated: bool) -> Effective:
        e_c = from_flange(draft, rib, compressed, z, "e_c")
        s_eff_0 = draft.step(ec3.s_eff_0_iterated if is_iterated else ec3.s_eff_0, **stress)
        web = web_in_bending(draft, rib, compressed, e_c, s_eff_0, bool(service))
        losses = _together(draft, rib, [flange], web) if web.sigma_cr else first + web.local
        draft.heading("Effective section", 3)
        return Effective(losses, sum_walls(draft, list(rib.walls(losses)), "What is left of one rib.", tag))

    working.heading("Web", 3)
    found, rows = one_pass(draft := Working(), centroid, False), list[Row]()
    while iterate and any(loss.plate.tag[0] == "w" for loss in found.losses) and len(rows) < _MOST_PASSES:
        before = found.properties.z
        rows.append((str(len(rows) + 1), centroid, before))
        centroid = (draft := Working()).given(
            "z_prev", before, MM, "Centroid of the pass before", "Table above"
        )
        found = one_pass(draft, centroid, True)
        if abs(found.properties.z - before) < _SETTLED * rib.h:
            break
    if rows:
        columns = [Column("Pass", is_symbol=False), Column("z_in", MM), Column("z_out", MM)]
        working.table(
            "The centroid in each pass. The first uses (5.32); the last is worked in full below.",
            "EN 1993-1-3 5.5.3.4.3(16)",
            columns,
            rows.copy,
        )
    working.extend(draft)
    return found


def in_compression(working: Working, rib: Rib) -> Effective:
    flanges = [compressed_flange(working, rib, group, None, is_axial=True) for group in ("top", "bottom")]
    losses = _together(working, rib, flanges, web_in_compression(working, rib))
    working.heading("Effective section", 3)
    return Effective(
        losses, sum_walls(working, list(rib.walls(losses)), "What is left of one rib.", "eff_N", with_I=False)
    )


def from_flange(working: Working, rib: Rib, group: str, z: Value, name: str) -> Value:
    """The distance from a flange to a centroid."""
    what = f"Centroid to the {group} flange"
    if group == "bottom":
        return working.given(name, z, MM, f"{what}: `{z.name}`", "Above")
    return working.step(formulae.remainder, name, what, h=rib.h, z=z)


def _together(working: Working, rib: Rib, flanges: Sequence[Flange], web: Web) -> list[Loss]:
    """Stiffeners in a flange and in the web buckle together: 5.5.3.4.4."""
    losses, stresses = list(web.local), []
    working.heading("Buckling of the stiffeners", 3)
    for flange in flanges:
        sigma_cr = flange.sigma_cr
        if sigma_cr and web.sigma_cr and web.beta_s:
            sigma_cr = working.step(
                ec3.sigma_cr_mod,
                f"sigma_cr_mod_{flange.group[0]}",
                sigma_cr_s=sigma_cr,
                sigma_cr_sa=web.sigma_cr,
                beta_s=web.beta_s,
            )
            stresses.append(sigma_cr)
        losses += flange_losses(working, rib, flange, sigma_cr)
    if web.sigma_cr and web.beta_s:
        material = rib.metal("web")
        chi_d = distortional_factor(working, material, min(stresses, default=web.sigma_cr), "w")
        t_red = working.step(ec3.t_red_web_stiffener, chi_d=chi_d, beta_s=web.beta_s, t=material.t)
        losses += [Loss(*stretch, t_red) for stretch in web.stiffener if t_red < material.t]
    return losses
