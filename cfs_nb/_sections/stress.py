"""The state of stress that an effective section is worked for."""

from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._mechanics.pieces import Point, tidy


class Loading(NamedTuple):
    """Uniform compression, or bending that compresses one side."""

    axis: str = ""  # "y" or "z" for bending about it
    sign: int = 1  # 1 where the compressed side has the greater coordinate
    suffix: str = ""  # of the results' names

    @property
    def across(self) -> str:
        """The coordinate that the stress varies with."""
        return "z" if self.axis == "y" else "y"

    @property
    def towards_compression(self) -> Point:
        return (0, self.sign) if self.axis == "y" else (self.sign, 0)

    @property
    def description(self) -> str:
        return _DESCRIPTIONS[self.axis, self.sign]


_DESCRIPTIONS = {
    ("", 1): "uniform compression",
    ("y", 1): "bending about y with the top compressed",
    ("y", -1): "bending about y with the bottom compressed",
    ("z", 1): "bending about z with the +y side compressed",
    ("z", -1): "bending about z with the −y side compressed",
}
COMPRESSION = Loading()
TOP_COMPRESSED = Loading("y", 1)
BOTTOM_COMPRESSED = Loading("y", -1, "_neg")
RIGHT_COMPRESSED = Loading("z", 1)
LEFT_COMPRESSED = Loading("z", -1, "_neg")


class Service(NamedTuple):
    """The greatest compressive stress in service, and the factor on yield that it is compared with."""

    sigma: Value
    gamma_M_ser: Value


class Critical(NamedTuple):
    """Buckling stresses from a numerical analysis, where they replace the formulae."""

    local: Value | None = None
    distortional: Value | None = None


class StressField(NamedTuple):
    loading: Loading
    centroid: Point  # of the gross section
    size: float
    shift: Value | None = None  # of the neutral axis from that centroid
    origin: str = "the gross centroid"  # in words

    def ordinate(self, point: Point) -> float:
        """Position across the neutral axis, from the gross centroid."""
        loading, centroid, size, _, _ = self
        index = 1 if loading.axis == "y" else 0
        # Rounded, so that the two edges of a symmetrical web have a stress ratio of exactly -1.
        return round(tidy(point[index] - centroid[index], size) * 1e10) / 1e10

    def compression(self, point: Point) -> float:
        """In proportion to the compressive stress."""
        (axis, sign, _), _, size, shift, _ = self
        if not axis:
            return 1.0
        return sign * (tidy(self.ordinate(point) - shift, size) if shift else self.ordinate(point))
