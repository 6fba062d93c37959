"""The keys of a metal and its partial factors."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated, Any, ClassVar

from cfs_nb._calc.standard import Standard
from cfs_nb._calc.working import Working
from cfs_nb._inputs.case import CODE, Case
from cfs_nb._inputs.keys import Key, choice, number, read_text
from cfs_nb._measure import MM, N_PER_MM2, PERCENT, RATIO
from cfs_nb._standards.grades import NAMES, at_thickness, find_grade
from cfs_nb._standards.material import Grade
from cfs_nb.codes import en1999_1_4 as ec9
from cfs_nb.codes import stainless as ss
from cfs_nb.codes.en1993_1_1 import ELASTIC_CONSTANTS
from cfs_nb.codes.en1993_1_3 import FACTORS

MATERIAL, DURABILITY = "Material", "Durability"


class _Grades(tuple[str]):
    """Every grade of a metal, for a key that applies only to them. Its one entry says which, in words."""

    def __contains__(self, grade: object) -> bool:
        return isinstance(grade, str) and find_grade(grade).kind.standard.metal == self[0]


def only_for(metal: str) -> dict[str, Any]:
    return {"when": ("grade", _Grades((metal,)))}


CARBON, STAINLESS, ALUMINIUM = map(only_for, ("carbon steel", "stainless steel", "aluminium"))
_OUTDOORS: dict[str, Any] = {"when": ("chlorides", tuple(ss.CHLORIDES)[1:]), "needed": True}


def factor(label: str, least: float = 1.0, most: float = 2.5, **more: Any) -> Key:
    return number(CODE, label, RATIO, least, most, rare=True, **more)


def _metal_factor(what: str, help: str = "") -> Key:
    return factor(f"Partial factor for {what}", help=help, otherwise="from the grade")


def _override(label: str, least: float, most: float) -> Key:
    return number(MATERIAL, label, N_PER_MM2, least, most, rare=True, otherwise="from the grade")


GRADE = Key(
    "text",
    MATERIAL,
    "Grade",
    "A carbon steel, such as S350GD+Z275; a stainless one, such as 1.4401 or 1.4401 CP500; or, for sheeting, "
    "an aluminium alloy, such as EN AW-3004 H46.",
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


def usual_of(grade: Any) -> dict[str, Any]:
    try:
        return find_grade(read_text(grade)).rules.usual()
    except ValueError:  # not given, or reported with the other keys
        return {}


class MetalCase(Case):
    _overrides: ClassVar[tuple[str, ...]] = ("f_yb", "f_u", "E")

    if TYPE_CHECKING:  # each design declares it among its own sizes
        t_nom: float

    grade: Annotated[str, GRADE]
    product_form: Annotated[
        str | None,
        choice(
            MATERIAL,
            "Product form",
            ss.PRODUCT_FORMS,
            "It sets the strengths.",
            otherwise="cold_rolled_strip, or the weakest for welded_I",
            **STAINLESS,
        ),
    ] = None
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
    f_yb: Annotated[float | None, _override("Basic yield or proof strength", 100, 1200)] = None
    f_u: Annotated[float | None, _override("Ultimate strength", 100, 1500)] = None
    E: Annotated[float, _override("Modulus of elasticity", 5e4, 3e5)] = ELASTIC_CONSTANTS["E"]
    chlorides: Annotated[
        str | None,
        choice(
            DURABILITY,
            "Exposure to chlorides",
            [*ss.CHLORIDES, *ss.TABLE_3_6],
            "Of Table 3.3 of the stainless manual; severe is its last row. A pool is an indoor one.",
            rare=True,
            otherwise="not checked",
            **STAINLESS,
        ),
    ] = None
    sulphur_dioxide: Annotated[
        str | None, choice(DURABILITY, "Exposure to sulphur dioxide", list(ss.SULPHUR_DIOXIDE), **_OUTDOORS)
    ] = None
    washing: Annotated[str | None, choice(DURABILITY, "Washing", list(ss.WASHING), **_OUTDOORS)] = None
    gamma_M0: Annotated[float, _metal_factor("cross-sections")] = FACTORS["gamma_M0"]
    gamma_M1: Annotated[float, _metal_factor("buckling", "In aluminium, for cross-sections too.")] = FACTORS[
        "gamma_M1"
    ]
    gamma_M2: Annotated[float, _metal_factor("net sections")] = FACTORS["gamma_M2"]
    gamma_M3: Annotated[float, factor("Partial factor for joints", **ALUMINIUM)] = ec9.FACTORS["gamma_M3"]
    eta: Annotated[float, factor("Factor for hardening in shear", 1, 1.2, **STAINLESS)] = 1.2
    eta_f_y_max: Annotated[
        float | None,
        number(
            CODE,
            "Yield strength above which eta is 1",
            N_PER_MM2,
            100,
            1200,
            rare=True,
            otherwise="from the annex, or none",
            **STAINLESS,
        ),
    ] = None
    gamma_M_ser: Annotated[float, factor("Partial factor in service")] = FACTORS["gamma_M_ser"]
    t_cor_min: Annotated[
        float, number(CODE, "Least core thickness for design by calculation", MM, 0.3, 1.5, rare=True)
    ] = 0.45

    @classmethod
    def _usual(cls, given: Mapping[str, Any]) -> dict[str, Any]:
        return usual_of(given.get("grade"))

    def _grade(self) -> Grade:
        grade = find_grade(self.grade, self.product_form or ss.PRODUCT_FORMS[0])
        return at_thickness(grade, self.t_nom - (self.t_coating or 0))

    def _misplaced(self) -> Iterator[tuple[str, str]]:
        # An annex gives its values to every metal, and any metal may be called cold rolled strip.
        harmless = {"eta_f_y_max"} | ({"product_form"} if self.product_form == ss.PRODUCT_FORMS[0] else set())
        return (problem for problem in super()._misplaced() if problem[0] not in harmless)

    def _standard(self) -> Standard:
        return self._grade().kind.standard

    def _own_title(self) -> str:
        return self._title.replace("EN 1993-1-3", self._standard().name)

    def _conclude(self, working: Working) -> None:
        self._grade().rules.conclude(working)

    def _need_members(self, what: str) -> Iterator[tuple[str, str]]:
        if not (kind := self._grade().kind).covers_members:
            yield (
                "grade",
                f"{kind.standard.name} covers {kind.standard.metal} trapezoidal sheeting, "
                f"but not {what}; give a "
                "steel grade",
            )

    def _conflicts(self) -> Iterator[tuple[str, str]]:
        grade, standard = self._grade(), self._standard()
        f_yb, f_u, usual = self.f_yb or grade.f_yb, self.f_u or grade.f_u, grade.rules.usual()
        if self.edition != standard.edition:
            yield (
                "edition",
                f"is not that for {standard.metal}; give {standard.edition}, or leave it out",
            )
        if not 0.47 <= self.E / (E := usual.get("E", ELASTIC_CONSTANTS["E"])) <= 1.43:
            yield "E", f"is not that of {standard.metal}; give about {E:g} N/mm², or leave it out"
        if grade.is_cold_worked and self.product_form in ss.PRODUCT_FORMS[2:]:
            yield "product_form", "is not cold worked; give a strip, or the annealed grade"
        if f_yb is None or f_u is None:
            key = "f_yb" if f_yb is None else "f_u"
            yield key, f"is missing; {grade.name} has no strength in {grade.source}, so give f_yb and f_u"
            return
        if f_yb > f_u:
            key = "f_yb" if self.f_yb else "f_u"
            yield key, f"f_yb = {f_yb:g} is above f_u = {f_u:g} N/mm²; give both, with f_u the greater"
        coating = grade.t_coating if self.t_coating is None else self.t_coating
        if coating > self.t_nom / 2:
            key = "t_nom" if self.t_coating is None else "t_coating"
            yield key, f"the coating, {coating:g} mm, is over half of t_nom = {self.t_nom:g} mm; check both"

    def _density(self) -> float:
        """In kg/m³."""
        return self._grade().density
