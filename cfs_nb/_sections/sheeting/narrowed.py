"""What a steel rib loses, by effective widths: EN 1993-1-3 5.5.3.4."""

from collections.abc import Callable, Sequence

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._sections.plates import Loss
from cfs_nb._sections.sheeting.flanges import Flange, compressed_flange, distortional_factor, flange_losses
from cfs_nb._sections.sheeting.rib import Rib
from cfs_nb._sections.sheeting.webs import Web, web_in_bending, web_in_compression
from cfs_nb._sections.stress import Service
from cfs_nb.codes import en1993_1_3 as ec3

# Works all the losses, from the depth in compression and whether that is iterated.
WithWeb = Callable[[Working, Value, bool], list[Loss]]


def in_bending(
    working: Working, rib: Rib, compressed: str, service: Service | None
) -> tuple[list[Loss], WithWeb]:
    """The losses of the flange alone, and the next step."""
    flange, material = compressed_flange(working, rib, compressed, service), rib.metal("web")
    first = flange_losses(working, rib, flange, flange.sigma_cr, service)

    def with_web(draft: Working, e_c: Value, is_iterated: bool) -> list[Loss]:
        sigma, gamma = service or (
            draft.step(ec3.sigma_com_at_resistance, f_yb=material.f_yb, gamma_M0=material.gamma_M0),
            material.gamma_M0,
        )
        rule = ec3.s_eff_0_iterated if is_iterated else ec3.s_eff_0
        s_eff_0 = draft.step(rule, t=material.t, E=material.E, gamma_M0=gamma, sigma_com_Ed=sigma)
        web = web_in_bending(draft, rib, compressed, e_c, s_eff_0, bool(service))
        return _together(draft, rib, [flange], web) if web.sigma_cr else first + web.local

    return first, with_web


def in_compression(working: Working, rib: Rib) -> list[Loss]:
    flanges = [compressed_flange(working, rib, group, None, is_axial=True) for group in ("top", "bottom")]
    return _together(working, rib, flanges, web_in_compression(working, rib))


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
