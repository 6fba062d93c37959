"""A cross-section, ready for its effective sections to be worked."""

from dataclasses import dataclass, field
from typing import NamedTuple

from cfs_nb._calc.lazy import Repeated
from cfs_nb._sections.gross import Gross
from cfs_nb._sections.profile import Profile
from cfs_nb._sections.stiffener_shape import Shape
from cfs_nb._sections.stress import Loading, StressField
from cfs_nb._standards.material import Material


class Options(NamedTuple):
    iterate: bool = True
    annex_d: bool = False
    finite_strip: str = "auto"  # names the critical stresses that are taken from it


@dataclass(slots=True, eq=False)
class CrossSection:
    profile: Profile
    material: Material
    gross: Gross
    options: Options
    # Most states of stress leave a stiffener the same widths.
    stiffener_shapes: Repeated[Shape] = field(default_factory=lambda: Repeated(most=16))

    def stress_field(self, loading: Loading) -> StressField:
        return StressField(loading, self.gross.centroid, self.profile.size)

    def extreme_fibre(self, loading: Loading, side: int) -> float:
        """The mid-line's reach from the gross centroid, on the compressed side (1) or the other (-1)."""
        y, z = loading.towards_compression
        y, z = side * y, side * z
        reach = self.profile.reach((y, z))
        return self.stress_field(loading).ordinate((reach * y, reach * z))
