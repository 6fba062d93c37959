"""Lateral-torsional buckling, from the elastic critical moment on: 6.2.4."""

import math

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import DEG, RATIO
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.losses import walls
from cfs_nb._sections.resistance.bending import Bending
from cfs_nb._sections.resistance.members import skew_of
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3


def buckling_moment(
    working: Working, section: CrossSection, bending: Bending, M_cr: Value | None, gamma_M1: Value, tag: str
) -> Value:
    """With no critical moment, the member cannot buckle."""
    values = {"W_com": bending.W_com, "W_ten": bending.W_ten, "f_y": section.material.f_yb}
    if M_cr is None:
        chi = working.given(f"chi_LT{tag}", 1, RATIO, "There is no lateral-torsional buckling", "Above")
    else:
        slenderness = working.step(ec1.lambda_bar_LT, f"lambda_bar_LT{tag}", M_cr=M_cr, **values)
        alpha = cold_formed_imperfection(working)
        chi = working.step(ec1.chi_LT, f"chi_LT{tag}", lambda_bar_LT=slenderness, alpha_LT=alpha)
    return working.step(ec1.M_b_Rd, f"M_b_Rd{tag}", chi_LT=chi, gamma_M1=gamma_M1, **values)


def cold_formed_imperfection(working: Working) -> Value:
    what = "Imperfection factor of a cold-formed section"
    return working.given("alpha_LT", ec1.TABLE_6_1["b"], RATIO, what, "EN 1993-1-3 6.2.4(1)")


def limit_turn_of_axes(working: Working, section: CrossSection, bending: Bending, id: str) -> None:
    if not bending.losses or section.profile.is_hollow:
        return
    parts = [
        (piece.moments(), t) for _, piece, t in walls(section.profile, bending.losses, section.material.t)
    ]
    area = sum(m.length * t for m, t in parts)
    y, z = sum(m.length * t * m.y for m, t in parts) / area, sum(m.length * t * m.z for m, t in parts) / area
    I_y = sum(t * (m.zz + m.length * (m.z - z) ** 2) for m, t in parts)
    I_z = sum(t * (m.yy + m.length * (m.y - y) ** 2) for m, t in parts)
    I_yz = sum(t * (m.yz + m.length * (m.y - y) * (m.z - z)) for m, t in parts)
    turn = math.remainder(
        working.own(ec3.alpha_principal)(I_y=I_y, I_z=I_z, I_yz=I_yz) - skew_of(section), 90
    )
    what = "Angle between the principal axes of the effective and the gross section"
    angle = working.given("Delta_alpha", round(abs(turn), 6), DEG, what, "Sums over the effective parts")
    working.limit(
        id, ec3.axes_stay_aligned, "Turn of the effective section's principal axes", Delta_alpha=angle
    )
