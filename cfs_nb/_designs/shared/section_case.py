"""The keys of a cross-section and its metal."""

from collections.abc import Iterator
from typing import Annotated, Any

from cfs_nb._calc.working import Working
from cfs_nb._designs.case import CODE, Case, keys_of
from cfs_nb._designs.keys import Key, choice, flag, number, read_text
from cfs_nb._designs.shared.cross_section import outline_of
from cfs_nb._designs.values import Inputs
from cfs_nb._measure import DEG, MM, N_PER_MM2, PERCENT, RATIO
from cfs_nb._sections.fit import misfits
from cfs_nb._sections.grades import NAMES, find_grade
from cfs_nb.codes.en1993_1_1 import ELASTIC_CONSTANTS
from cfs_nb.codes.en1993_1_3 import FACTORS

SECTION, MATERIAL, SUPPORTS = "Section", "Material", "Supports"


def factor(label: str, least: float = 0.8, most: float = 2.5) -> Key:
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
CLEATS = flag(SUPPORTS, "Cleats at the supports", "They stop the web distorting, and carry the reaction.")


class SectionCase(Case):
    shape: Annotated[str, choice(SECTION, "Shape", ["C", "Z"])]
    h: Annotated[float, number(SECTION, "Depth", MM, 10, 1500, "Outside size.")]
    b: Annotated[float, number(SECTION, "Top flange width", MM, 5, 1000, "Outside size.")]
    b_bottom: Annotated[
        float | None, number(SECTION, "Bottom flange width", MM, 5, 1000, "Outside size.", otherwise="b")
    ] = None
    c: Annotated[
        float,
        number(SECTION, "Lip", MM, 0, 500, "Along the lip, from where the outer faces meet; 0 for none."),
    ]
    lip_angle: Annotated[float, number(SECTION, "Lip angle", DEG, 5, 175, "The turn from the flange.")] = 90.0
    r: Annotated[float, number(SECTION, "Inner corner radius", MM, 0, 100)]
    t_nom: Annotated[float, number(SECTION, "Nominal thickness", MM, 0.1, 25, "With any metal coating.")]
    corners: Annotated[
        str, choice(SECTION, "Corners", ["rounded", "sharp"], "Sharp is the textbook model.", rare=True)
    ] = "rounded"
    iterate: Annotated[
        bool,
        flag(
            SECTION,
            "Iterate the stiffeners",
            "Refines distortional buckling, as 5.5.3.2(10) allows.",
            rare=True,
        ),
    ] = True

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
    tol: Annotated[
        float,
        number(
            MATERIAL,
            "Minus tolerance on thickness",
            PERCENT,
            0,
            30,
            "Over 5 % lowers the design thickness.",
            rare=True,
        ),
    ] = 5.0
    f_yb: Annotated[float | None, _override("Basic yield strength", 100, 1200)] = None
    f_u: Annotated[float | None, _override("Ultimate strength", 100, 1500)] = None
    E: Annotated[float, number(MATERIAL, "Modulus of elasticity", N_PER_MM2, 1e5, 3e5, rare=True)] = (
        ELASTIC_CONSTANTS["E"]
    )
    forming: Annotated[
        str,
        choice(
            MATERIAL,
            "Forming",
            ["other", "roll"],
            "Roll forming gives a higher average yield strength.",
            rare=True,
        ),
    ] = "other"

    gamma_M0: Annotated[float, factor("Partial factor for cross-sections")] = FACTORS["gamma_M0"]
    gamma_M1: Annotated[float, factor("Partial factor for buckling")] = FACTORS["gamma_M1"]
    gamma_M2: Annotated[float, factor("Partial factor for net sections")] = FACTORS["gamma_M2"]
    gamma_M_ser: Annotated[float, factor("Partial factor in service")] = FACTORS["gamma_M_ser"]

    def _derived_defaults(self) -> dict[str, Any]:
        return {"b_bottom": self.b}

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
        inputs = Inputs(self, keys_of(type(self)), self._derived_defaults())
        for key, message in misfits(outline_of(Working(), inputs), self.r, self.t_nom):
            yield ("b" if key == "b_bottom" and self.b_bottom is None else key), message
