"""Every resistance of a cross-section, in the order of the sheet."""

from collections.abc import Callable
from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.memory import remembered
from cfs_nb._inputs.values import Inputs
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.given_section import average_yield
from cfs_nb._sections.resistance.axial import Compression, compression_resistance, tension_resistance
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
        return self.bending[axis][1 if moment < 0 else 0]


def work_resistances(
    working: Working,
    inputs: Inputs,
    section: CrossSection,
    axes: str,
    allowances: Callable[[str, Value], Allowances] = lambda axis, f_ya: Allowances(f_ya),
) -> Resistances:
    working.heading("Tension")
    f_ya = average_yield(working, inputs, section)
    N_t_Rd = tension_resistance(working, section, f_ya, inputs.method.F_n_Rd)
    if (inputs.peek.N_Ed or 0) < 0 and not inputs.given.F_n_Rd:
        working.assume(
            "The section has no holes, and the tension enters all of it evenly "
            f"({working.cite('EN 1993-1-3 6.1.2')})."
        )
    working.heading("Compression")
    compression = compression_resistance(working, section, f_ya)
    bending = {axis: _both_ways(working, section, axis, allowances(axis, f_ya)) for axis in axes}
    return Resistances(
        f_ya, N_t_Rd, compression, bending, *shear(working, section, bool(inputs.plain.cleats))
    )


@remembered
def _both_ways(
    working: Working, section: CrossSection, axis: str, allowances: Allowances
) -> tuple[Bending, Bending]:
    working.heading(_title(Loading(axis)))
    positive = bending_resistance(working, section, Loading(axis), allowances)
    working.heading(_title(Loading(axis, -1)))
    return positive, reversed_resistance(working, section, positive, allowances)


@remembered
def shear(working: Working, section: CrossSection, cleats: bool) -> tuple[list[Web], Value | None]:
    working.heading("Shear along z")
    if not (webs := webs_of(working, section)):
        working.text("No element is at 45° or more to y, so there is no web.")
        return webs, None
    if any(web.panel.free_end is not None for web in webs):
        working.note(
            f"A web has a free edge. {working.cite('EN 1993-1-3 6.1.5')} does not cover that, so `V_b_Rd` "
            "is only a guide."
        )
    return webs, shear_resistance(working, section, webs, cleats)


def _title(loading: Loading) -> str:
    return loading.description[0].upper() + loading.description[1:]
