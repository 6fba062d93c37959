"""The keys of a cross-section and its metal."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Self

from cfs_nb._calc.items import Input
from cfs_nb._calc.working import Working
from cfs_nb._inputs.case import METHOD, keys_of
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.keys import choice, flag
from cfs_nb._inputs.memory import remembered
from cfs_nb._inputs.values import Inputs
from cfs_nb._sections.classed.shape import SHAPES
from cfs_nb._sections.fit import misfit
from cfs_nb._sections.given_outline import outline_of, relief_faults
from cfs_nb._sections.keys import drawn_keys as drawn
from cfs_nb._sections.keys import geometry_keys as geometry
from cfs_nb._sections.keys.catalogue import CATALOGUE, SIZE, catalogue, generic_size, names_in, size_in
from cfs_nb._sections.keys.metal_case import MATERIAL, MetalCase
from cfs_nb._sections.layout import bare_profile

_FINITE_STRIP = ["auto", "none", "distortional", "local_and_distortional"]


@remembered
def _fault_of_outline(working: Working, inputs: Inputs) -> tuple[str, str] | None:
    """A key whose size does not fit the others, with the cure."""
    fault = next(relief_faults(inputs), None)
    return fault or misfit(outline_of(working, inputs), known(inputs.peek.r), known(inputs.peek.t_nom))


class SectionCase(MetalCase):
    """An open section of one strip, given by its sizes."""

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
            "As 5.5.1(7) allows. Auto uses them only for a grooved web under axial force.",
            rare=True,
        ),
    ] = "auto"

    @classmethod
    def _supplied(cls, given: Mapping[str, Any]) -> dict[str, Any]:
        return size_in(given)

    @classmethod
    def _suggestions(cls, given: Mapping[str, Any]) -> dict[str, tuple[str, ...]]:
        return {"size": names_in(given)}

    def _derived_defaults(self) -> dict[str, Any]:
        return {"b_bottom": self.b}

    def _misfit(self, t_nom: float) -> tuple[str, str] | None:
        inputs = self._inputs() if t_nom == self.t_nom else self._inputs().changed(t_nom=t_nom)
        return _fault_of_outline(Working(self._standard()), inputs)

    def _size_name(self) -> str:
        return self.size or self.title or ""

    def _sizes(self, path: str | None) -> dict[str, dict[str, Any]]:
        sizes = catalogue(path)
        return sizes if path else {k: v for k, v in sizes.items() if v["shape"] == self.shape}

    def _resized(self, name: str, keys: Mapping[str, Any], source: str | None) -> Self:
        of_shape = ("size", "catalogue", *geometry.KEYS, *drawn.KEYS)
        cleared = {key: None for key in of_shape if key in keys_of(type(self))}
        if "r" not in keys and keys.get("shape") not in SHAPES[1:]:
            cleared["r"] = self.r  # type: ignore[assignment]
        if source or generic_size(name) == keys:
            return self.replace(**cleared | {"size": name, "catalogue": source})
        return self.replace(**cleared | {"title": self.title or name, **keys})

    def _mass(self) -> tuple[float, str]:
        return self._weight() * self._density() / 1e6, "kg/m"

    def _weight(self) -> float:
        inputs = self._inputs()
        profile, _ = bare_profile(
            Working(self._standard()),
            outline_of(Working(self._standard()), inputs),
            inputs.geometry.r,
            inputs.geometry.t_nom,
            True,
        )
        return self.t_nom * sum(piece.length for _, piece in profile.parts)

    def _conflicts(self) -> Iterator[tuple[str, str]]:
        yield from self._need_members("C, Z or other members")
        yield from super()._conflicts()
        if fault := self._misfit(self.t_nom):
            yield ("b" if fault[0] == "b_bottom" and self.b_bottom is None else fault[0]), fault[1]


class AnyShapeCase(SectionCase):
    """Any section that is folded from strip."""

    shape: Annotated[
        str,
        choice(
            geometry.SECTION,
            "Shape",
            [shape for shape in geometry.KEYS["shape"].choices if shape not in SHAPES],
            "A hat stands on its brims. The two built-up shapes take the sizes of one channel.",
        ),
    ]
    points: Annotated[tuple[tuple[float, ...], ...] | None, geometry.KEYS["points"]] = None
    layer: Annotated[str | None, drawn.KEYS["layer"]] = None
    drawing_unit: Annotated[str | None, drawn.KEYS["drawing_unit"]] = None
    midline: Annotated[bool, drawn.KEYS["midline"]] = False
    points_read: Annotated[str | None, drawn.KEYS["points_read"]] = None

    def __init__(self, /, **values: Any) -> None:
        super().__init__(**drawn.with_midline(values))

    @classmethod
    def _supplied(cls, given: Mapping[str, Any]) -> dict[str, Any]:
        return drawn.size_with_midline(super()._supplied(given), given)

    def _conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super()._conflicts()
        yield from drawn.unread_keys(self)

    def _inputs(self) -> Inputs:
        inputs = super()._inputs()
        if self.midline:  # it had its effect when the points were read
            _ = inputs.plain.midline
        return inputs

    def _conclude(self, working: Working) -> None:
        super()._conclude(working)
        for note in drawn.notes_on_points(self):
            working.note(note)

    def _input_lines(self, inputs: Inputs, used: set[str]) -> list[Input]:
        # The sheet has the account of the points as a note.
        return [line for line in super()._input_lines(inputs, used) if line.key != "points_read"]
