"""Stresses along the free flange under uplift, at the places of Table 10.1."""

from typing import NamedTuple

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Column, Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin.free_flange import FreeFlange
from cfs_nb._measure import M
from cfs_nb._mechanics import formulae
from cfs_nb.codes import en1993_1_3 as ec3


class _Place(NamedTuple):
    name: str
    bays: float  # from the support
    rule: Clause


class _Stresses(NamedTuple):
    x: Value
    M_y_Ed: Value
    M_fz_Ed: Value
    sigma: Value
    sigma_b: Value


def places(bars: int) -> list[_Place]:
    """Up to mid-span. At the first bar, the end bay's moment is always the greater."""
    if not bars:
        return [_Place("mid-span", 0.5, ec3.M_fz_single_bay)]
    along = [
        _Place("the end bay", 3 / 8, ec3.M_fz_end_bay),
        _Place("the first bar", 1, ec3.M_fz_first_bar),
        _Place("the second bay", 1.5, ec3.M_fz_inner_bay),
        _Place("the second bar", 2, ec3.M_fz_inner_bar),
        _Place("the third bay", 2.5, ec3.M_fz_inner_bay),
    ]
    return along[: bars + 1]


def free_flange_stresses(
    working: Working, flange: FreeFlange, bars: int, q_Ed: Value, L: Value, W_eff_y: Value
) -> tuple[Value, Value]:
    """The greatest stress of (10.3b), and of (10.7)."""
    q_h_Ed, R = working.step(ec3.q_h_Ed, k_h=flange.k_h, q_Ed=q_Ed), flange.R
    if not working.limit("lateral_moment_range", ec3.table_10_1_applies, R=R):
        R = working.step(ec3.R_in_table, "R_tab", R=R)
    worked = []
    for number, place in enumerate(places(bars), 1):
        tag = f"_{number}" if bars else ""
        working.heading(f"At {place.name}".replace("At the end", "In the end"), 3)
        what = f"Distance from the support: {place.bays:g} `L_a`"
        x = working.given(f"x{tag}", place.bays * flange.L_a, M, what, "EN 1993-1-3 Table 10.1")
        M_y_Ed = working.step(formulae.moment_along_span, f"M_y_Ed{tag}", q=q_Ed, L=L, x=x)
        M_fz_Ed = working.step(place.rule, f"M_fz_Ed{tag}", q_h_Ed=q_h_Ed, L_a=flange.L_a, R=R)
        terms = {"M_y_Ed": M_y_Ed, "W_eff_y": W_eff_y, "M_fz_Ed": M_fz_Ed, "W_fz": flange.W_fz}
        sigma = working.step(ec3.sigma_free_flange, f"sigma_f_Ed{tag}", **terms)
        sigma_b = working.step(
            ec3.sigma_free_flange_buckling, f"sigma_b_Ed{tag}", chi_LT=flange.chi_LT, **terms
        )
        worked.append(_Stresses(x, M_y_Ed, M_fz_Ed, sigma, sigma_b))
    if bars:
        working.heading("Greatest stresses in the free flange", 3)
        names = ("x", "M_y_Ed", "M_fz_Ed", "sigma_f_Ed", "sigma_b_Ed")
        columns = [Column(name, value.unit) for name, value in zip(names, worked[0], strict=True)]
        working.table("The places worked above.", "EN 1993-1-3 Table 10.1", columns, lambda: worked)
    return max(row.sigma for row in worked), max(row.sigma_b for row in worked)
