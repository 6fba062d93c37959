"""The keys of a metal and its partial factors."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated, Any, ClassVar

from cfs_nb._designs.case import CODE, Case
from cfs_nb._designs.keys import Key, number, read_text
from cfs_nb._measure import MM, N_PER_MM2, PERCENT, RATIO
from cfs_nb._sections.grades import NAMES, find_grade
from cfs_nb.codes.en1993_1_1 import ELASTIC_CONSTANTS
from cfs_nb.codes.en1993_1_3 import FACTORS

MATERIAL = "Material"


def factor(label: str, least: float = 1.0, most: float = 2.5) -> Key:
    return number(CODE, label, RATIO, least, most, rare=True)


def _override(label: str, least: float, most: float) -> Key:
    return number(MATERIAL, label, N_PER_MM2, least, most, rare=True, otherwise="from the grade")


GRADE = Key(
    "text",
    MATERIAL,
    "Steel grade",
    "From Table 3.1a or 3.1b, or S390GD, S450GD or S550GD. A coating mass may follow, as in S350GD+Z275.",
    lambda given: find_grade(read_text(given)).name,
    choices=NAMES,
)
_TOLERANCE = number(
    MATERIAL,
    "Minus tolerance on thickness",
    PERCENT,
    0,
    30,
    "Over 5 % lowers the design thickness.",
    rare=True,
)


def _read_tolerance(given: Any) -> Any:
    if 0 < (percentage := _TOLERANCE.read(given)) < 1:
        raise ValueError(
            "looks like millimetres or a fraction; give a percentage of the thickness, such as 8"
        )
    return percentage


class MetalCase(Case):
    _overrides: ClassVar[tuple[str, ...]] = ("f_yb", "f_u", "E")

    if TYPE_CHECKING:  # each design declares it among its own sizes
        t_nom: float

    grade: Annotated[str, GRADE]
    t_coating: Annotated[
        float | None,
        number(
            MATERIAL,
            "Coating thickness",
            MM,
            0,
            0.3,
            "Both faces together.",
            rare=True,
            otherwise="from the grade",
        ),
    ] = None
    tol: Annotated[float, replace(_TOLERANCE, read=_read_tolerance)] = 5.0
    f_yb: Annotated[float | None, _override("Basic yield strength", 100, 1200)] = None
    f_u: Annotated[float | None, _override("Ultimate strength", 100, 1500)] = None
    E: Annotated[float, number(MATERIAL, "Modulus of elasticity", N_PER_MM2, 1e5, 3e5, rare=True)] = (
        ELASTIC_CONSTANTS["E"]
    )
    gamma_M0: Annotated[float, factor("Partial factor for cross-sections")] = FACTORS["gamma_M0"]
    gamma_M1: Annotated[float, factor("Partial factor for buckling")] = FACTORS["gamma_M1"]
    gamma_M2: Annotated[float, factor("Partial factor for net sections")] = FACTORS["gamma_M2"]
    gamma_M_ser: Annotated[float, factor("Partial factor in service")] = FACTORS["gamma_M_ser"]
    t_cor_min: Annotated[
        float, number(CODE, "Least core thickness for design by calculation", MM, 0.3, 1.5, rare=True)
    ] = 0.45

    def _conflicts(self) -> Iterator[tuple[str, str]]:
        grade = find_grade(self.grade)
        f_yb, f_u = self.f_yb or grade.f_yb, self.f_u or grade.f_u
        if f_yb > f_u:
            key = "f_yb" if self.f_yb else "f_u"
            yield key, f"f_yb = {f_yb:g} is above f_u = {f_u:g} N/mm²; give both, with f_u the greater"
        coating = grade.t_coating if self.t_coating is None else self.t_coating
        if coating > self.t_nom / 2:
            key = "t_nom" if self.t_coating is None else "t_coating"
            yield key, f"the coating, {coating:g} mm, is over half of t_nom = {self.t_nom:g} mm; check both"

    def _density(self) -> float:
        """In kg/m³."""
        return 7850
