"""Tension and compression: 6.1.2 and 6.1.3."""

from typing import NamedTuple

from cfs_nb._calc.drawing import Drawing
from cfs_nb._calc.items import Value
from cfs_nb._calc.lazy import once
from cfs_nb._calc.working import Working
from cfs_nb._inputs.memory import remembered
from cfs_nb._measure import RATIO
from cfs_nb._sections import drawings
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.effective import Compressed, in_compression
from cfs_nb._sections.losses import walls
from cfs_nb._sections.plates import Loss, Slenderness
from cfs_nb._sections.resistance.classes import classify
from cfs_nb.codes import en1993_1_3 as ec3


class Compression(NamedTuple):
    effective: Compressed
    N_c_Rd: Value


def tension_resistance(working: Working, section: CrossSection, f_ya: Value, F_n_Rd: Value | None) -> Value:
    values = {"f_ya": f_ya, "A_g": section.gross.A_g, "gamma_M0": section.material.gamma_M0}
    if F_n_Rd is None:
        N_t_Rd = working.step(ec3.N_t_Rd, **values)
    else:
        N_t_Rd = working.step(ec3.N_t_Rd_with_holes, F_n_Rd=F_n_Rd, **values)
    working.report(N_t_Rd)
    return N_t_Rd


@remembered
def compression_resistance(working: Working, section: CrossSection, f_ya: Value) -> Compression:
    material, result = section.material, in_compression(working, section)
    draw_effective(working, section, "compression", result.losses, {0: result.e_N_y, 90: result.e_N_z})
    strength = {"f_yb": material.f_yb, "gamma_M0": material.gamma_M0}
    if section_class := classify(working, section, None):
        working.report(section_class)
    if (
        not result.losses
        and not section_class
        and (reserve := stockiness(working, result.slenderness, "EN 1993-1-3 6.1.3(1)"))
    ):
        N_c_Rd = working.step(ec3.N_c_Rd_stocky, A_g=section.gross.A_g, f_ya=f_ya, **reserve, **strength)
    else:
        N_c_Rd = working.step(ec3.N_c_Rd, A_eff=result.A_eff, **strength)
    working.report(result.A_eff, result.e_N_y, result.e_N_z, N_c_Rd)
    return Compression(result, N_c_Rd)


def stockiness(working: Working, elements: list[Slenderness], source: str) -> dict[str, Value]:
    """The slenderness and limit of the element that is nearest to its limit.

    Empty if it is past it, as an outstand can be while fully effective: the rule would then
    fall below yield.
    """
    nearest = max(elements, key=lambda element: element.value / element.limit)
    slenderness, limit = nearest.value, nearest.limit
    if slenderness >= limit:
        return {}
    what = f"Slenderness of the element that is nearest to its limit, `{slenderness.name}`"
    return {
        "lambda_bar_e": working.given("lambda_bar_e", slenderness, RATIO, what, "Above"),
        "lambda_bar_e0": working.given("lambda_bar_e0", limit, RATIO, "That limit", source),
    }


def draw_effective(
    working: Working, section: CrossSection, state: str, losses: list[Loss], axes: dict[int, float]
) -> None:
    def draw() -> Drawing:
        left = (wall[1:] for wall in walls(section.profile, losses, section.material.t))
        return drawings.effective(section, left, axes)

    if losses:
        working.figure(f"Effective section in {state}", once(draw))
