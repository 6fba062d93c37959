"""A cross-section, ready for its effective sections to be worked."""

from typing import NamedTuple

from cfs_nb._sections.gross import Gross
from cfs_nb._sections.material import Material
from cfs_nb._sections.profile import Profile
from cfs_nb._sections.stress import Loading, StressField


class Options(NamedTuple):
    iterate: bool = True
    annex_d: bool = False
    finite_strip: str = "none"  # names the critical stresses that are taken from it


class CrossSection(NamedTuple):
    profile: Profile
    material: Material
    gross: Gross
    options: Options = Options()

    def stress_field(self, loading: Loading) -> StressField:
        return StressField(loading, self.gross.centroid, self.profile.size)

    def extreme_fibre(self, loading: Loading, side: int) -> float:
        """The mid-line's reach from the gross centroid, on the compressed side (1) or the other (-1)."""
        y, z = (side * x for x in loading.towards_compression)
        reach = self.profile.reach((y, z))
        return self.stress_field(loading).ordinate((reach * y, reach * z))
