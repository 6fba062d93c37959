"""2 and 3: partial factors, alloys and thickness."""

from types import MappingProxyType

from cfs_nb._calc.clause import clause
from cfs_nb.units import Length, MPa, Stress, mm

EN_1999_1_4 = "EN 1999-1-4"
ELASTIC_CONSTANTS = MappingProxyType({"E": 70000.0, "nu": 0.3})
FACTORS = MappingProxyType({"gamma_M1": 1.1, "gamma_M3": 1.25, "gamma_M_ser": 1.0})

_ALLOYS: dict[str, dict[str, tuple[float, float, float]]] = {
    "3003": {"H18": (3, 190, 170), "H48": (3, 180, 165)},
    "3004": {
        "H14": (6, 220, 180),
        "H24 H34": (3, 220, 170),
        "H16": (4, 240, 200),
        "H26 H36": (3, 240, 190),
        "H18": (3, 260, 230),
        "H28 H38": (1.5, 260, 220),
        "H44": (3, 210, 180),
        "H46": (3, 230, 200),
        "H48": (3, 260, 220),
    },
    "3005": {"H16": (4, 195, 175), "H18": (3, 220, 200), "H28": (3, 220, 190), "H48": (3, 210, 180)},
    "3103": {"H18": (3, 185, 165)},
    "3105": {"H18": (3, 195, 180), "H28": (1.5, 195, 170), "H48": (3, 195, 170)},
    "5005": {"H18": (3, 185, 165)},
    "5052": {
        "H14": (6, 230, 180),
        "H16": (6, 250, 210),
        "H26 H36": (6, 250, 180),
        "H18": (3, 270, 240),
        "H28 H38": (3, 270, 210),
        "H46": (3, 250, 180),
        "H48": (3, 270, 210),
    },
    "5251": {
        "H14": (6, 210, 170),
        "H16": (4, 230, 200),
        "H26 H36": (4, 230, 170),
        "H18": (3, 255, 230),
        "H28 H38": (3, 255, 200),
        "H46": (3, 210, 165),
        "H48": (3, 250, 215),
    },
    "6025-7072": {"H34": (5, 210, 165), "H36": (5, 220, 185)},
}
# The greatest thickness, f_u and f_o, by alloy and temper.
TABLE_3_1 = MappingProxyType(
    {
        (alloy, temper): row
        for alloy, rows in _ALLOYS.items()
        for tempers, row in rows.items()
        for temper in tempers.split()
    }
)


@clause(EN_1999_1_4, "3.1(2)")
def strength_in_range(*, f_o: Stress) -> bool:
    """The proof strength is enough for design by calculation."""
    return f_o >= 165 * MPa


@clause(EN_1999_1_4, "3.2.2(1)")
def thickness_in_range(*, t: Length) -> bool:
    """The sheet is thick enough for design by calculation."""
    return t >= 0.5 * mm


@clause(EN_1999_1_4, "A.3.2(2), (3)")
def specimens_are_close(*, f_min: Stress, f_max: Stress, f_o: Stress, t_obs: Length, t: Length) -> bool:
    """The specimens are close enough to their nominal strength and design thickness."""
    return f_min >= 0.75 * f_o and f_max <= 1.25 * f_o and t_obs <= 1.12 * t
