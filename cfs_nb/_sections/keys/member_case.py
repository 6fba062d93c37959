"""The keys that a section, a column and a beam share, with those that only stainless steel has."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, Any

from cfs_nb._calc.working import Working
from cfs_nb._inputs.case import METHOD, STIFFENERS
from cfs_nb._inputs.keys import Key, flag, number
from cfs_nb._measure import MM, RATIO
from cfs_nb._sections.classed.given import open_sheet
from cfs_nb._sections.classed.shape import CHS, RHS, SHAPES, WELDED_I
from cfs_nb._sections.keys import geometry_keys as geometry
from cfs_nb._sections.keys.metal_case import STAINLESS, factor
from cfs_nb._sections.keys.section_case import AnyShapeCase

FIRE = "Fire"
_WELDED: dict[str, Any] = {"when": ("shape", (WELDED_I,))}
_FOLDED = tuple(shape for shape in geometry.KEYS["shape"].choices if shape not in (CHS, WELDED_I))


def _stiffener(label: str, least: float, most: float, help: str = "") -> Key:
    return number(STIFFENERS, label, MM, least, most, help, **_WELDED)


def _fire(label: str, least: float, most: float, help: str, **more: Any) -> Key:
    return number(FIRE, label, RATIO, least, most, help, rare=True, **STAINLESS, **more)


class MemberCase(AnyShapeCase):
    shape: Annotated[str, geometry.KEYS["shape"]]
    r: Annotated[float, replace(geometry.KEYS["r"], when=("shape", _FOLDED), needed=True)] = None  # type: ignore[assignment]
    t_f: Annotated[float | None, geometry.KEYS["t_f"]] = None
    weld: Annotated[float | None, geometry.KEYS["weld"]] = None
    stiffener_spacing: Annotated[
        float | None,
        _stiffener("Spacing of transverse stiffeners", 50, 30000, "Between those at the supports."),
    ] = None
    stiffener_b: Annotated[
        float | None, _stiffener("Outstand of a stiffener", 10, 500, "There is one on each side of the web.")
    ] = None
    stiffener_t: Annotated[float | None, _stiffener("Thickness of a stiffener", 1, 75)] = None
    rigid_end_post: Annotated[bool, flag(STIFFENERS, "The end posts are rigid", rare=True, **_WELDED)] = False

    enhanced_strength: Annotated[
        bool,
        flag(METHOD, "Count the strength from forming", "By Annex B of the manual.", rare=True, **STAINLESS),
    ] = False
    csm: Annotated[
        bool,
        flag(
            METHOD, "Continuous Strength Method", "Annex D of the manual.", rare=True, when=("shape", SHAPES)
        ),
    ] = False

    fire_minutes: Annotated[
        float | None,
        _fire(
            "Fire resistance needed, in minutes",
            1,
            240,
            "Unprotected, in the standard fire.",
            otherwise="no fire",
        ),
    ] = None
    fire_load_level: Annotated[
        float | None, _fire("Load level in fire", 0.01, 1, "The actions in fire, over the design actions.")
    ] = None
    section_factor: Annotated[
        float | None,
        _fire(
            "Section factor, in 1/m", 10, 10000, "Heated surface over volume.", otherwise="heated all round"
        ),
    ] = None
    gamma_M_fi: Annotated[float, factor("Partial factor in fire", **STAINLESS)] = 1.0

    @property
    def _is_classed(self) -> bool:
        return self.shape in SHAPES

    def _misfit(self, t_nom: float) -> tuple[str, str] | None:
        if not self._is_classed:
            return super()._misfit(t_nom)
        h, b = self.h or 0, self.b or self.h or 0
        if self.shape == WELDED_I:
            t_f, leg = self.t_f or 0, 1.5 * (self.weld or 0)
            least = {"h": 2 * (t_f + leg) + t_nom, "b": max(2 * leg + 2 * t_nom, 2 * t_f)}
        else:
            least = dict.fromkeys("hb", max(2 * ((self.r or 0) + t_nom), 3 * t_nom) + t_nom)
        for key, size in (("h", h), ("b", b)):
            if size < least[key]:
                return (
                    key,
                    f"is too small for the thickness and the corners; give at least {least[key]:.4g} mm",
                )
        if self.shape == RHS and b > h:
            return (
                "b",
                "is more than h; give the longer side as h, and the moment about the other axis as M_z_Ed",
            )
        return None

    def _weight(self) -> float:
        if not self._is_classed:
            return super()._weight()
        open_sheet(working := Working(self._standard()), self._inputs())
        return float(working.values["A_g"])

    def _conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super()._conflicts()
        if self.fire_minutes and not self.fire_load_level:
            yield (
                "fire_load_level",
                "is missing; give the actions in fire over the design actions, such as 0.7",
            )
        if self.fire_load_level and not self.fire_minutes:
            yield (
                "fire_minutes",
                "is missing; give the fire resistance that is needed, or leave out fire_load_level",
            )
        for key in ("stiffener_b", "stiffener_t"):
            if not getattr(self, key) and (self.stiffener_spacing or self.stiffener_b or self.stiffener_t):
                yield key, "is missing; a stiffener needs both stiffener_b and stiffener_t"
        if self.stiffener_b and self.stiffener_b > (room := ((self.b or 0) - self.t_nom) / 2):
            yield (
                "stiffener_b",
                f"is wider than the flange's outstand; give at most {room:g} mm, for one side",
            )
        grade = self._grade()
        if self.shape == WELDED_I and grade.is_cold_worked:
            yield "grade", "loses its cold work where it is welded; give the annealed grade"
        is_worked = grade.rules.is_cold_worked(self.f_yb or grade.f_yb or 0)
        if self.enhanced_strength and (self.shape == WELDED_I or is_worked):
            yield "enhanced_strength", "is for a section that is formed from annealed sheet; leave it out"
        elif self.enhanced_strength and (self.f_u or grade.f_u or 0) < 1.1 * (self.f_yb or grade.f_yb or 0):
            yield "enhanced_strength", "needs f_u of at least 1.1 f_yb; leave it out"
