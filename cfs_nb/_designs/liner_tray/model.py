"""The keys of the liner tray design."""

from collections.abc import Iterator
from typing import Annotated, Any, ClassVar

from cfs_nb._calc.working import Working
from cfs_nb._inputs.keys import number
from cfs_nb._inputs.member_keys import LAYOUT
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import MM
from cfs_nb._members.decks.keys import (
    DeckCase,
    corner_faults,
    groove_faults,
    groove_keys,
    grooves_of,
    size,
)
from cfs_nb._sections.keys.geometry_keys import KEYS
from cfs_nb._sections.sheeting.outline import Trace, tray_trace

EXAMPLE = {
    "h": 130,
    "b_u": 600,
    "b_f": 40,
    "c": 10,
    "r": 2,
    "t_nom": 0.88,
    "grooves_bottom": 2,
    "groove_bottom_width": 40,
    "groove_bottom_base": 20,
    "groove_bottom_depth": 7,
    "grade": "S320GD+Z",
    "span": 5,
    "pitch": 90,
    "s_1": 500,
    "s_s": 100,
    "w_down": 0.6,
    "w_up": 0.5,
}

_WIDE = groove_keys("bottom", "wide")


class LinerTray(DeckCase):
    """Liner trays with their wide flange on the supports, to EN 1993-1-3 10.2."""

    _design: ClassVar[str] = "liner_tray"
    _title: ClassVar[str] = "Liner tray to EN 1993-1-3"

    h: Annotated[float, size("Depth", 30, 400, "Outside size.")]
    b_u: Annotated[
        float, size("Wide flange", 150, 1200, "Outside size, which is the width that one tray covers.")
    ]
    b_f: Annotated[float, size("Narrow flanges", 10, 150, "Outside size.")]
    c: Annotated[float, size("Lips", 0, 60, "Outside size; 0 for none.")]
    r: Annotated[float, KEYS["r"]]
    t_nom: Annotated[float, KEYS["t_nom"]]
    grooves_bottom: Annotated[int, _WIDE["count"]] = 0
    groove_bottom_width: Annotated[float | None, _WIDE["width"]] = None
    groove_bottom_base: Annotated[float | None, _WIDE["base"]] = None
    groove_bottom_depth: Annotated[float | None, _WIDE["depth"]] = None
    groove_bottom_spacing: Annotated[float | None, _WIDE["spacing"]] = None
    s_1: Annotated[
        float,
        number(
            LAYOUT,
            "Spacing of fasteners in the narrow flanges",
            MM,
            50,
            2000,
            "Along the tray. They join it to the outer sheeting.",
        ),
    ]

    def _work(self, working: Working, inputs: Inputs) -> None:
        from cfs_nb._designs.liner_tray.procedure import (
            work,  # it loads numpy, which a refusal can do without
        )

        work(working, inputs, self._trace(), self._lengths())

    def _derived_defaults(self) -> dict[str, Any]:
        return {"Q_k_width": self.b_u / 2e3}  # one web

    def _trace(self) -> Trace:
        t = self.t_nom
        b_f, c = (self.b_f - t, self.c - t / 2) if self.c else (self.b_f - t / 2, 0)
        return tray_trace(self.h - t, self.b_u - t, b_f, c, grooves_of(self._inputs(), "bottom"))

    def _conflicts(self) -> Iterator[tuple[str, str]]:
        yield from self._need_members("liner trays")
        yield from super()._conflicts()
        faults = list(groove_faults(self._inputs(), "bottom", self.b_u - self.t_nom, self.h))
        if 0 < self.c <= self.t_nom or self.c > self.h / 2:
            faults.append(("c", "must be over t_nom and at most half of h; change it, or give 0"))
        if not 2 * self.t_nom < self.b_f < self.b_u / 2:
            faults.append(("b_f", "must be over twice t_nom and under half of b_u; change it"))
        yield from faults or corner_faults(self._trace(), self.r, self.t_nom)
