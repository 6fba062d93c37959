"""A beam that nothing holds along its length, and whose axes y and z are not principal: a Z or an angle.

It curves sideways in proportion to M_z less M_y I_yz / I_y. So it moves sideways as a beam on plan would
under the same loads, and the moments that restraints cause in that beam give M_z.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cfs_nb._analysis.forces import ANALYSIS, Forces, along
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import KNM
from cfs_nb._mechanics.continuous_beam import Solution
from cfs_nb._mechanics.formulae import free_bending_moment
from cfs_nb._mechanics.hermite import Array
from cfs_nb._members.survey import Survey
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.resistance.members import skew_of

_MOST_SKEW = 0.1  # degrees between y and a principal axis, that are neglected
_SLIGHT = 1e-9  # a share of the greatest moment that is rounding


def bends_sideways(section: CrossSection) -> bool:
    """Says whether a load along z would move this section sideways, if nothing held it."""
    return bool(section.gross.I_yz) and abs(skew_of(section)) > _MOST_SKEW


class FreeBending(NamedTuple):
    section: CrossSection
    bars: Sequence[float]  # the places between the supports that are held sideways
    bears_sideways_loads: bool = True

    def state(self, working: Working) -> None:
        working.text(
            "y is not a principal axis, so the loads bend the member about both axes. The checks use the "
            "moments about y and z that give the stresses of that free bending."
        )
        if self.bars:
            working.text("The restraints resist the sideways bending, and their reactions are in `M_z_Ed`.")

    def apply_to(self, survey: Survey) -> None:
        """Makes the checks of a survey use the stresses of free bending."""
        survey.is_free = True
        for forces in survey.blocks:
            (M_z, V_y), share = self.held(forces), survey.share(forces)
            survey.held[forces] = M_z if share is None else M_z * share, V_y

    def held(self, forces: Forces) -> tuple[Array, Array]:
        """Gives the moment about z and the shear along y that the restraints cause, by case and station."""
        if not self.bars:
            return np.zeros(forces.M.shape), np.zeros(forces.M.shape)
        gross, (held, bare) = self.section.gross, self._on_plan(forces)
        M, V = np.subtract(along(held, forces.stations), along(bare, forces.stations))
        sizes = forces.cases.normal.sizes * (gross.I_yz / gross.I_y)
        return -sizes @ M, sizes @ V

    def moment(self, forces: Forces) -> Array:
        """Gives the moment about y of free bending, by case and station."""
        gross, M_z = self.section.gross, self.held(forces)[0]
        if self.bears_sideways_loads and forces.sideways:
            M_z = M_z + forces.sideways[0]
        return np.asarray(
            free_bending_moment._run(M_1=forces.M, M_2=M_z, I_1=gross.I_y, I_2=gross.I_z, I_yz=gross.I_yz)
        )

    def down(self, forces: Forces) -> Array:
        """Gives what `Forces.deflections` does, for the free section."""
        gross = self.section.gross
        return forces.deflections() + self.sideways(forces) * (gross.I_yz / gross.I_y)

    def sideways(self, forces: Forces) -> Array:
        """Gives the deflection towards +y in the same form, so it too is times E I_y."""
        gross, x, moved = self.section.gross, forces.deflection_places, forces.deflections()
        if self.bars:
            held, bare = (each.deflection(x.ravel()) for each in self._on_plan(forces))
            moved = moved + (forces.cases.normal.sizes @ (held - bare)).reshape(moved.shape)
        moved = moved * gross.I_yz
        if self.bears_sideways_loads and (loads := forces.cases.sideways):
            moved += (loads.sizes @ forces.on_plan.deflection(x.ravel())).reshape(moved.shape) * gross.I_y
        return moved / (gross.I_z - gross.I_yz**2 / gross.I_y)

    def _on_plan(self, forces: Forces) -> list[Solution]:
        """Solves the beam on plan for the loads along z, with the restraints and without them."""
        loads = forces.cases.normal.shapes.loads
        return [Solution(forces.model.held_at(bars), loads) for bars in (self.bars, ())]


def greatest_free_moments(survey: Survey, axis: str) -> list[Value]:
    """Gives the greatest moment of free bending of each sign that occurs, about one axis."""
    felt = np.concatenate([at.felt[axis].ravel() for at in survey.everywhere])
    peaks = {"pos": float(felt.max()), "neg": float(felt.min())}
    return [
        survey.working.given(f"M_{axis}_free_{end}", peak, KNM, "Greatest in free bending", ANALYSIS)
        for (end, peak), sign in zip(peaks.items(), (1, -1), strict=True)
        if sign * peak > _SLIGHT * abs(felt).max()
    ]
