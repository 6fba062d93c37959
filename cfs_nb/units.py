"""Units, and the dimension types that clauses are annotated with.

The units are forallpeople quantities, so `6 * m` can be given for any length. Inside a clause they
stand for their size in N and mm. Angles are plain numbers in degrees.
"""

import math as _math
from typing import Annotated as _Annotated
from typing import Any as _Any

from cfs_nb import _measure


class _Degree(float):
    """Lets a clause tell `90 * deg` from a plain 90."""


mm: _Any = _measure.MM.quantity(1.0)
m: _Any = _measure.M.quantity(1e3)
N: _Any = _measure.NEWTON.quantity(1.0)
kN: _Any = _measure.KN.quantity(1e3)
kNm: _Any = _measure.KNM.quantity(1e6)
kPa: _Any = _measure.KN_PER_M2.quantity(1e-3)
MPa: _Any = _measure.N_PER_MM2.quantity(1.0)
deg: float = _Degree(1.0)

Ratio = _Annotated[float, _measure.RATIO]
Angle = _Annotated[float, _measure.DEG]
Length = _Annotated[float, _measure.MM]
Span = _Annotated[float, _measure.M]
Area = _Annotated[float, _measure.MM2]
FirstMoment = _Annotated[float, _measure.MM3]
SectionModulus = _Annotated[float, _measure.MM3]
SecondMoment = _Annotated[float, _measure.MM4]
SecondMomentPerWidth = _Annotated[float, _measure.MM4_PER_M]
SectorialProduct = _Annotated[float, _measure.MM5]
WarpingConstant = _Annotated[float, _measure.MM6]
Force = _Annotated[float, _measure.KN]
Moment = _Annotated[float, _measure.KNM]
Bimoment = _Annotated[float, _measure.KNM2]
MomentPerWidth = _Annotated[float, _measure.KNM_PER_M]
LineLoad = _Annotated[float, _measure.KN_PER_M]
AreaLoad = _Annotated[float, _measure.KN_PER_M2]
UnitWeight = _Annotated[float, _measure.KN_PER_M3]
Stress = _Annotated[float, _measure.N_PER_MM2]


def sin(angle: Angle) -> Ratio:
    """Sine of an angle in degrees."""
    return 0.0 if angle % 180 == 0 else _math.sin(_math.radians(angle))


def cos(angle: Angle) -> Ratio:
    """Cosine of an angle in degrees."""
    return 0.0 if angle % 180 == 90 else _math.cos(_math.radians(angle))


def tan(angle: Angle) -> Ratio:
    """Tangent of an angle in degrees."""
    return sin(angle) / cos(angle)


def atan(ratio: Ratio) -> Angle:
    """Arc tangent, in degrees."""
    return _math.degrees(_math.atan(ratio))
