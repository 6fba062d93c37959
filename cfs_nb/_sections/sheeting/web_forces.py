"""Shear and local transverse forces on the webs, for a unit width: EN 1993-1-3 6.1.5 and 6.1.7."""

import math
from itertools import pairwise
from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.memory import remembered
from cfs_nb._measure import MM, MM4, RATIO
from cfs_nb._mechanics.formulae import vertical_part
from cfs_nb._sections.sheeting import formulae
from cfs_nb._sections.sheeting.rib import Rib
from cfs_nb._sections.sheeting.webs import fold_second_moment
from cfs_nb.codes import en1993_1_3 as ec3


class Seat(NamedTuple):
    flange: str  # that is loaded
    s_s: float
    beta_V: float | None  # None in Category 1


@remembered
def shear_resistance(working: Working, rib: Rib) -> Value:
    material, plates = rib.metal("web"), [each.plate for each in rib.group("web")]
    values = {"t": material.t, "f_yb": material.f_yb, "E": material.E}
    if len(plates) == 1:
        slenderness = working.step(ec3.lambda_bar_w, s_w=rib.s_w, **values)
    else:
        s_eff = material.rules.beside_fold(working, material)
        moments = [fold_second_moment(working, rib, fold, s_eff, fold.tag) for fold in plates[1::2]]
        Sigma_I_s = working.given("Sigma_I_s", sum(moments), MM4, "All the folds", "Sum")
        s_d = working.given("s_d", rib.developed("web"), MM, "Developed height of the web", "Geometry")
        k_tau = working.step(ec3.k_tau, Sigma_I_s=Sigma_I_s, s_d=s_d, t=material.t)
        slenderness = working.step(
            ec3.lambda_bar_w_stiffened,
            s_d=s_d,
            s_p=max(flat.b_p for flat in plates[::2]),
            k_tau=k_tau,
            **values,
        )
    f_bv = material.rules.shear_strength(working, material, slenderness, cleats=False)
    t = rib.holes.t_area if rib.holes and "web" in rib.holes.groups else material.t
    V = working.step(
        ec3.V_b_Rd, "V_b_Rd_web", h_w=rib.h, phi=rib.phi, t=t, f_bv=f_bv, gamma_M0=material.gamma_M0
    )
    if rib.phi != 90:
        V = working.step(vertical_part, "V_z_Rd_web", V=V, phi=rib.phi)
    return working.step(formulae.webs_per_width, "V_b_Rd", R=V, b_R=rib.pitch)


def crippling_resistance(
    working: Working, rib: Rib, seat: Seat, alphas: tuple[float, float], gamma_M1: Value, name: str
) -> Value:
    """`alphas` are for Categories 1 and 2."""
    material, is_clear = rib.material, seat.beta_V is not None
    sizes = {"t": (rib.holes and rib.holes.t_crippling) or material.t, "r": rib.r, "phi": rib.phi}
    working.limit("web_crippling_range", ec3.several_webs_in_range, h_w=rib.h, **sizes)
    where = "over 1.5 `h_w` clear of" if is_clear else "within 1.5 `h_w` of"
    alpha = working.given(
        "alpha_R",
        alphas[is_clear],
        RATIO,
        f"Category {1 + is_clear}: {where} an end or another force",
        "EN 1993-1-3 6.1.7.3(5)",
    )
    if seat.beta_V is None:
        l_a = material.rules.end_bearing(working, seat.s_s)
    else:
        s_s = working.given("s_s_1", seat.s_s, MM, "Length of stiff bearing here", "Input")
        beta_V = working.given(
            "beta_V", seat.beta_V, RATIO, "Imbalance of the shear forces, rounded up", "Elastic analysis"
        )
        l_a = working.step(ec3.l_a_category_2, s_s=s_s, beta_V=beta_V)
    R = working.step(
        ec3.R_w_Rd_several_webs,
        "R_w_Rd_web",
        alpha=alpha,
        l_a=l_a,
        f_yb=material.f_yb,
        E=material.E,
        gamma_M1=gamma_M1,
        **sizes,
    )
    if len(rib.group("web")) > 1:
        R = _with_folds(working, rib, seat.flange, R, sizes["t"])
    return working.step(formulae.webs_per_width, name, R=R, b_R=rib.pitch)


def _with_folds(working: Working, rib: Rib, flange: str, R: Value, t: Value) -> Value:
    plates = [each.plate for each in rib.group("web")]
    (y0, z0), (y1, z1) = plates[0].strip.ends[0], plates[-1].strip.ends[1]
    length = math.hypot(y1 - y0, z1 - z0)
    offsets = [
        ((z - z0) * (y1 - y0) - (y - y0) * (z1 - z0)) / length
        for y, z in (each.strip.ends[1] for each in plates[:-1])
    ]
    if any(first * second >= 0 for first, second in list(pairwise(offsets))[::2]):
        working.outside_scope(
            "web_folds",
            "Web crippling is covered only where each fold crosses the system line of the web",
            "EN 1993-1-3 6.1.7.4(1)",
        )
        return R
    e_min = working.given(
        "e_min",
        min(map(abs, offsets)),
        MM,
        "Nearest corner of a fold, from the system line of the web",
        "Geometry",
    )
    e_max = working.given("e_max", max(map(abs, offsets)), MM, "Farthest corner", "Geometry")
    working.limit("web_folds", ec3.web_folds_in_range, e_max=e_max, t=t)
    b_d = working.given(
        "b_d",
        rib.developed(flange),
        MM,
        f"Developed width of the {flange} flange, which is loaded",
        "Geometry",
    )
    kappa = working.step(
        ec3.kappa_a_s, e_max=e_max, e_min=e_min, t=t, b_d=b_d, s_p=plates[0 if flange == "top" else -1].b_p
    )
    return working.step(ec3.R_w_Rd_stiffened, kappa_a_s=kappa, R_w_Rd=R)
