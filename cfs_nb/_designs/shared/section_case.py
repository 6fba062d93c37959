"""The keys of a cross-section and its metal."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Any, ClassVar, Self

from cfs_nb._calc.working import Working
from cfs_nb._designs.case import CODE, METHOD, Case, keys_of
from cfs_nb._designs.keys import Key, choice, flag, number, read_text
from cfs_nb._designs.shared import geometry_keys as geometry
from cfs_nb._designs.shared.catalogue import CATALOGUE, SIZE, catalogue, generic_size, names_in, size_in
from cfs_nb._designs.shared.outlines import outline_of, relief_faults
from cfs_nb._measure import MM, N_PER_MM2, PERCENT, RATIO
from cfs_nb._sections.fit import misfit
from cfs_nb._sections.grades import NAMES, find_grade
from cfs_nb._sections.layout import bare_profile
from cfs_nb.codes.en1993_1_1 import ELASTIC_CONSTANTS
from cfs_nb.codes.en1993_1_3 import FACTORS

MATERIAL, SUPPORTS = "Material", "Supports"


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
CLEATS = flag(SUPPORTS, "Cleats at the supports", "They stop the web distorting, and carry the reaction.")


_TOLERANCE = number(
    MATERIAL,
    "Minus tolerance on thickness",
    PERCENT,
    0,
    30,
    "Over 5 % lowers the design thickness.",
    rare=True,
)
_FINITE_STRIP = ["none", "distortional", "local_and_distortional"]


def _read_tolerance(given: Any) -> Any:
    if 0 < (percentage := _TOLERANCE.read(given)) < 1:
        raise ValueError(
            "looks like millimetres or a fraction; give a percentage of the thickness, such as 8"
        )
    return percentage


class SectionCase(Case):
    """An open section of one strip, given by its sizes."""

    _overrides: ClassVar[tuple[str, ...]] = ("f_yb", "f_u", "E")

    size: Annotated[str | None, SIZE] = None
    catalogue: Annotated[str | None, CATALOGUE] = None
    shape: Annotated[
        str, choice(geometry.SECTION, "Shape", ["C", "Z", "sigma", "U", "hat"], "A hat stands on its brims.")
    ]
    h: Annotated[float | None, geometry.KEYS["h"]] = None
    b: Annotated[float | None, geometry.KEYS["b"]] = None
    b_bottom: Annotated[float | None, geometry.KEYS["b_bottom"]] = None
    c: Annotated[float | None, geometry.KEYS["c"]] = None
    lip_angle: Annotated[float, geometry.KEYS["lip_angle"]] = 90.0
    r: Annotated[float, geometry.KEYS["r"]]
    t_nom: Annotated[float, geometry.KEYS["t_nom"]]

    web_flat: Annotated[float | None, geometry.KEYS["web_flat"]] = None
    web_fold: Annotated[float | None, geometry.KEYS["web_fold"]] = None
    web_offset: Annotated[float | None, geometry.KEYS["web_offset"]] = None
    d: Annotated[float | None, geometry.KEYS["d"]] = None
    grooves_web: Annotated[int, geometry.KEYS["grooves_web"]] = 0
    groove_web_width: Annotated[float | None, geometry.KEYS["groove_web_width"]] = None
    groove_web_base: Annotated[float | None, geometry.KEYS["groove_web_base"]] = None
    groove_web_depth: Annotated[float | None, geometry.KEYS["groove_web_depth"]] = None
    groove_web_edge: Annotated[float | None, geometry.KEYS["groove_web_edge"]] = None
    grooves_flange: Annotated[int, geometry.KEYS["grooves_flange"]] = 0
    groove_flange_width: Annotated[float | None, geometry.KEYS["groove_flange_width"]] = None
    groove_flange_base: Annotated[float | None, geometry.KEYS["groove_flange_base"]] = None
    groove_flange_depth: Annotated[float | None, geometry.KEYS["groove_flange_depth"]] = None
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

    corners: Annotated[
        str, choice(METHOD, "Corners", ["rounded", "sharp"], "Sharp is the textbook model.", rare=True)
    ] = "rounded"
    iterate: Annotated[
        bool,
        flag(
            METHOD,
            "Iterate the stiffeners",
            "Refines distortional buckling, as 5.5.3.2(10) allows.",
            rare=True,
        ),
    ] = True
    annex_d: Annotated[
        bool,
        flag(METHOD, "Outstands by Annex D", "The mixed method of effective width and thickness.", rare=True),
    ] = False
    finite_strip: Annotated[
        str,
        choice(
            METHOD,
            "Critical stresses by finite strips",
            _FINITE_STRIP,
            "In place of the formulae, as 5.5.1(7) allows.",
            rare=True,
        ),
    ] = "none"

    gamma_M0: Annotated[float, factor("Partial factor for cross-sections")] = FACTORS["gamma_M0"]
    gamma_M1: Annotated[float, factor("Partial factor for buckling")] = FACTORS["gamma_M1"]
    gamma_M2: Annotated[float, factor("Partial factor for net sections")] = FACTORS["gamma_M2"]
    gamma_M_ser: Annotated[float, factor("Partial factor in service")] = FACTORS["gamma_M_ser"]
    t_cor_min: Annotated[
        float, number(CODE, "Least core thickness for design by calculation", MM, 0.3, 1.5, rare=True)
    ] = 0.45

    @classmethod
    def _supplied(cls, given: Mapping[str, Any]) -> dict[str, Any]:
        return size_in(given)

    @classmethod
    def _suggestions(cls, given: Mapping[str, Any]) -> dict[str, tuple[str, ...]]:
        return {"size": names_in(given)}

    def _derived_defaults(self) -> dict[str, Any]:
        return {"b_bottom": self.b}

    def _misfit(self, t_nom: float) -> tuple[str, str] | None:
        inputs = self._inputs().changed(t_nom=t_nom)
        return next(relief_faults(inputs), None) or misfit(outline_of(Working(), inputs), self.r, t_nom)

    def _sizes(self) -> dict[str, dict[str, Any]]:
        sizes = catalogue(self.catalogue)
        return sizes if self.catalogue else {k: v for k, v in sizes.items() if v["shape"] == self.shape}

    def _resized(self, name: str, keys: Mapping[str, Any], source: str | None) -> Self:
        cleared = {key: None for key in ("size", "catalogue", *geometry.KEYS) if key in keys_of(type(self))}
        if "r" not in keys:
            cleared["r"] = self.r  # type: ignore[assignment]
        if source or generic_size(name) == keys:
            return self.replace(**cleared | {"size": name, "catalogue": source})
        return self.replace(**cleared | {"title": self.title or name, **keys})

    def _weight(self) -> float:
        inputs = self._inputs()
        profile, _ = bare_profile(
            Working(), outline_of(Working(), inputs), inputs["r"], inputs["t_nom"], True
        )
        return self.t_nom * sum(piece.length for _, piece in profile.parts)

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
        if fault := self._misfit(self.t_nom):
            yield ("b" if fault[0] == "b_bottom" and self.b_bottom is None else fault[0]), fault[1]


class AnyShapeCase(SectionCase):
    shape: Annotated[str, geometry.KEYS["shape"]]
    points: Annotated[tuple[tuple[float, ...], ...] | None, geometry.KEYS["points"]] = None
