"""The keys of the sheeting design."""

from collections.abc import Iterator
from typing import Annotated, Any, ClassVar

from cfs_nb._calc.working import Working
from cfs_nb._inputs.case import METHOD, STIFFENERS
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.keys import Key, choice, count, flag, number
from cfs_nb._inputs.member_keys import LOADS
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN_PER_M, MM, RATIO
from cfs_nb._members.decks.keys import (
    DeckCase,
    corner_faults,
    groove_faults,
    groove_keys,
    grooves_of,
    size,
)
from cfs_nb._sections.keys.geometry_keys import KEYS, SECTION
from cfs_nb._sections.sheeting.outline import Folds, Trace, rib_trace

HOLES = "Perforation"
PERFORATED = {
    "none": (),
    "web": ("web",),
    "top_flange": ("top",),
    "bottom_flange": ("bottom",),
    "flanges": ("top", "bottom"),
    "all": ("top", "web", "bottom"),
}

EXAMPLE = {
    "h_w": 70,
    "rib_pitch": 212.5,
    "b_top": 65,
    "b_bottom": 57,
    "r": 3,
    "t_nom": 0.75,
    "grooves_top": 1,
    "groove_top_width": 20,
    "groove_top_base": 8,
    "groove_top_depth": 6,
    "grade": "S320GD+Z",
    "span": 3.5,
    "spans": 2,
    "s_s": 100,
    "g_k": 0.3,
    "s_k": 1.0,
    "w_up": 1.2,
}

_TOP, _BOTTOM = groove_keys("top", "top"), groove_keys("bottom", "bottom")


def _fold(label: str, least: float, help: str, counts: tuple[int, ...] = (1, 2)) -> Key:
    return number(STIFFENERS, label, MM, least, 300, help, when=("folds_web", counts), needed=True)


def _hole(label: str, help: str) -> Key:
    return number(HOLES, label, MM, 0.5, 100, help, when=("perforated", tuple(PERFORATED)[1:]), needed=True)


class Sheeting(DeckCase):
    """Trapezoidal sheeting on one or more continuous spans, to EN 1993-1-3."""

    _design: ClassVar[str] = "sheeting"
    _title: ClassVar[str] = "Profiled sheeting to EN 1993-1-3"

    h_w: Annotated[float, size("Depth", 8, 300, "Between the mid-lines of the flanges.")]
    rib_pitch: Annotated[float, size("Rib pitch", 30, 1200)]
    b_top: Annotated[float, size("Top flange width", 5, 1000, "On the mid-line, with any grooves.")]
    b_bottom: Annotated[float, size("Bottom flange width", 5, 1000, "On the mid-line, with any grooves.")]
    r: Annotated[float, KEYS["r"]]
    t_nom: Annotated[float, KEYS["t_nom"]]
    inverted: Annotated[
        bool, flag(SECTION, "Laid upside down", "The top flange then lies on the supports.")
    ] = False
    grooves_top: Annotated[int, _TOP["count"]] = 0
    groove_top_width: Annotated[float | None, _TOP["width"]] = None
    groove_top_base: Annotated[float | None, _TOP["base"]] = None
    groove_top_depth: Annotated[float | None, _TOP["depth"]] = None
    groove_top_spacing: Annotated[float | None, _TOP["spacing"]] = None
    grooves_bottom: Annotated[int, _BOTTOM["count"]] = 0
    groove_bottom_width: Annotated[float | None, _BOTTOM["width"]] = None
    groove_bottom_base: Annotated[float | None, _BOTTOM["base"]] = None
    groove_bottom_depth: Annotated[float | None, _BOTTOM["depth"]] = None
    groove_bottom_spacing: Annotated[float | None, _BOTTOM["spacing"]] = None
    folds_web: Annotated[
        int, count(STIFFENERS, "Folds in each web", 0, 2, "Steps between parallel flats.")
    ] = 0
    fold_web_top: Annotated[
        float | None, _fold("Top flange to the fold", 2, "Measured down, to where the upper fold starts.")
    ] = None
    fold_web_bottom: Annotated[
        float | None,
        _fold("Bottom flange to the fold", 2, "Measured up, to where the lower fold ends.", (2,)),
    ] = None
    fold_web_height: Annotated[float | None, _fold("Height of a fold", 0, "Square to the flanges.")] = None
    fold_web_width: Annotated[
        float | None, _fold("Width of a fold", -50, "Parallel to the flanges, the way the web slopes.")
    ] = None

    perforated: Annotated[
        str, choice(HOLES, "Perforated parts", list(PERFORATED), "With holes in equilateral triangles.")
    ] = "none"
    hole_d: Annotated[float | None, _hole("Hole diameter", "")] = None
    hole_pitch: Annotated[float | None, _hole("Hole pitch", "Between their centres.")] = None
    hole_web_share: Annotated[
        float,
        number(
            HOLES,
            "Perforated share of the web",
            RATIO,
            0.05,
            1,
            "A band about its middle.",
            when=("perforated", ("web", "all")),
        ),
    ] = 1.0

    N_Ed: Annotated[
        float,
        number(
            LOADS,
            "Design axial force",
            KN_PER_M,
            -2e3,
            2e3,
            "Already factored; compression is positive. It acts with every case.",
            rare=True,
        ),
    ] = 0.0
    plastic_reserve: Annotated[
        bool, flag(METHOD, "Let the tension side yield", "As 6.1.4.2 allows.", rare=True)
    ] = False

    def _work(self, working: Working, inputs: Inputs) -> None:
        from cfs_nb._designs.sheeting.procedure import work  # it loads numpy, which a refusal can do without

        work(working, inputs, self._trace_of(inputs), self._lengths(), PERFORATED[inputs.geometry.perforated])

    def _derived_defaults(self) -> dict[str, Any]:
        return {"Q_k_width": max(self.rib_pitch / 1e3, 0.05)}

    def _trace(self) -> Trace:
        return self._trace_of(self._inputs())

    def _trace_of(self, inputs: Inputs) -> Trace:
        sides = ("bottom", "top") if inputs.geometry.inverted else ("top", "bottom")
        widths = [inputs.option(f"b_{side}") for side in sides]
        return rib_trace(
            self.h_w,
            self.rib_pitch,
            widths,
            [grooves_of(inputs, side) for side in sides],
            self._folds(inputs),
        )

    def _folds(self, inputs: Inputs) -> Folds:
        if not inputs.geometry.folds_web:
            return Folds()
        height, depths = known(inputs.plain.fold_web_height), [known(inputs.plain.fold_web_top)]
        depths += [self.h_w - known(inputs.plain.fold_web_bottom) - height] if self.folds_web == 2 else []
        return Folds(
            [self.h_w - height - x for x in reversed(depths)] if self.inverted else depths,
            height,
            known(inputs.plain.fold_web_width),
        )

    def _conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super()._conflicts()
        if self.hole_d and self.hole_pitch and self.hole_d >= 0.89 * self.hole_pitch:
            yield "hole_d", "leaves no metal by (10.25); give under 0.89 of hole_pitch"
        yield from list(self._shape_faults()) or corner_faults(self._trace(), self.r, self.t_nom)

    def _shape_faults(self) -> Iterator[tuple[str, str]]:
        inputs, run = self._inputs(), (self.rib_pitch - self.b_top - self.b_bottom) / 2
        if run < 0:
            yield (
                "rib_pitch",
                f"is less than the two flanges, {self.b_top + self.b_bottom:g} mm; a dovetail profile "
                "is not covered",
            )
        for side in ("top", "bottom"):
            yield from groove_faults(inputs, side, inputs.raw(f"b_{side}"), self.h_w)
        depths, height, width = self._folds(inputs)
        edges = [0, *(x for depth in depths for x in (depth, depth + height)), self.h_w]
        if any(foot - top < 1 for top, foot in zip(edges[::2], edges[1::2], strict=True)):
            yield "fold_web_top", "leaves no flat above, between or below the folds; check it against h_w"
        elif depths:
            slope = (run - len(depths) * width) / (self.h_w - len(depths) * height)
            if slope < 0 or abs(width - slope * height) / (1 + slope**2) ** 0.5 < self.t_nom:
                yield (
                    "fold_web_width",
                    "must step the web by at least t_nom, without tipping its flats past upright; change it",
                )
