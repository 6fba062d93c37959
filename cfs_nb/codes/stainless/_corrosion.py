"""3.5: the grade for an environment in Europe."""

from types import MappingProxyType

from cfs_nb._calc.clause import clause
from cfs_nb.codes.stainless._grades import MANUAL
from cfs_nb.units import Ratio

# F_1, F_2 and F_3 of Table 3.3.
CHLORIDES = MappingProxyType(
    {"internal": 1, "low": 0, "medium": -3, "high": -7, "very_high": -10, "severe": -15}
)
SULPHUR_DIOXIDE = MappingProxyType({"low": 0, "medium": -5, "high": -10})
WASHING = MappingProxyType({"rain": 0, "cleaned": -2, "none": -7})
# The corrosion resistance class of each grade.
TABLE_3_5 = MappingProxyType(
    {
        f"1.{number}": level
        for level, numbers in enumerate(
            (
                "4003 4016 4512",
                "4301 4307 4311 4541 4318 4306 4567 4482",
                "4401 4404 4435 4571 4429 4432 4162 4662 4362 4062 4578",
                "4439 4462 4539",
                "4565 4529 4547 4410 4501 4507",
            ),
            1,
        )
        for number in numbers.split()
    }
)
# For each steel of a bolt, the least resistant of the grades that it is made from.
TABLE_2_5 = MappingProxyType(
    {"A2": "1.4301", "A4": "1.4401", "A5": "1.4571", "A8": "1.4529", "D4": "1.4162", "D6": "1.4462"}
)
# Over an indoor swimming pool: the least class, and the grades that are barred.
TABLE_3_6 = MappingProxyType(
    {
        "pool_cleaned": (3, ("1.4162", "1.4662", "1.4362", "1.4062")),
        "pool": (5, ("1.4410", "1.4501", "1.4507")),
    }
)


@clause(MANUAL, "Table 3.3")
def CRF(*, F_1: Ratio, F_2: Ratio, F_3: Ratio) -> Ratio:
    """Corrosion resistance factor."""
    if F_1 + F_2 >= 0:
        return F_1 + F_2
    return F_1 + F_2 + F_3


@clause(MANUAL, "Table 3.4", symbol="CRC_req")
def CRC(*, CRF: Ratio) -> Ratio:
    """Corrosion resistance class that is needed."""
    if CRF >= 1:
        return 1.0
    if CRF > -7:
        return 2.0
    if CRF > -15:
        return 3.0
    if CRF >= -20:
        return 4.0
    return 5.0


@clause(
    MANUAL, "Table 3.5", unconfirmed="the columns of its last rows were not checked against a printed copy"
)
def grade_resists(*, CRC: Ratio, CRC_req: Ratio) -> bool:
    """The grade resists corrosion in this environment."""
    return CRC_req <= CRC
