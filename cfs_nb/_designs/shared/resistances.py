"""Every resistance of a cross-section, in the order of the sheet."""

from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.resistance.axial import Compression
from cfs_nb._sections.resistance.bending import Allowances, Bending, bending_resistance, reversed_resistance
from cfs_nb._sections.resistance.shear import Web, shear_resistance, webs_of
from cfs_nb._sections.stress import Loading


class Resistances(NamedTuple):
    f_ya: Value
    N_t_Rd: Value
    compression: Compression
    bending: dict[str, tuple[Bending, Bending]]  # by axis: positive, then negative
    webs: list[Web]
    V_b_Rd: Value | None

    def against(self, axis: str, moment: float) -> Bending:
        return self.bending[axis][moment < 0]


def both_ways(
    working: Working, section: CrossSection, axis: str, allowances: Allowances
) -> tuple[Bending, Bending]:
    working.heading(_title(Loading(axis)))
    positive = bending_resistance(working, section, Loading(axis), allowances)
    working.heading(_title(Loading(axis, -1)))
    return positive, reversed_resistance(working, section, positive, allowances)


def shear(working: Working, section: CrossSection, cleats: bool) -> tuple[list[Web], Value | None]:
    working.heading("Shear along z")
    if not (webs := webs_of(working, section)):
        working.text("No element is at 45° or more to y, so there is no web.")
        return webs, None
    if any(web.panel.free_end is not None for web in webs):
        working.note(
            "A web has a free edge. EN 1993-1-3 6.1.5 does not cover that, so `V_b_Rd` is only a guide."
        )
    return webs, shear_resistance(working, section, webs, cleats)


def _title(loading: Loading) -> str:
    return loading.description[0].upper() + loading.description[1:]
