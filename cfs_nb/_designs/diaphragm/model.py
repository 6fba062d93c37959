"""The keys of the diaphragm design."""

from collections.abc import Iterator
from typing import Annotated, Any, ClassVar

from cfs_nb._calc.working import Working
from cfs_nb._designs.diaphragm.procedure import work
from cfs_nb._inputs.keys import Key, choice, number
from cfs_nb._inputs.member_keys import LAYOUT, action
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KN_PER_M, MM, PERCENT, M
from cfs_nb._members.decks.keys import groove_faults, groove_keys, size
from cfs_nb._sections.keys.geometry_keys import KEYS, SECTION
from cfs_nb._sections.keys.metal_case import MetalCase

FIXINGS, OTHER_MODES = "Fasteners", "Other modes, from guidance or tests"

EXAMPLE = {
    "panel": "sheeting",
    "t_nom": 0.7,
    "grade": "S320GD+Z",
    "L": 12,
    "V_Ed": 25,
    "e_s": 400,
    "F_s_Rd": 1.1,
    "e_edge": 500,
    "F_edge_Rd": 2.2,
    "V_uplift_Rd": 60,
    "V_other_Rd": 55,
}

_TRAY = "panel", ("liner_tray",)
_WIDE = groove_keys("bottom", "wide", when=_TRAY)


def _spacing(label: str, help: str) -> Key:
    return number(FIXINGS, label, MM, 20, 3000, help)


def _tearing(label: str, help: str = "") -> Key:
    return number(
        FIXINGS,
        label,
        KN,
        0.01,
        200,
        f"A design value for one fastener: F_b_Rd of the connection design. {help}".strip(),
    )


def _mode(label: str, help: str, **more: Any) -> Key:
    return number(OTHER_MODES, label, KN, 0.1, 1e5, help, otherwise="not checked", **more)


class Diaphragm(MetalCase):
    """One panel of sheeting or liner trays in shear, to EN 1993-1-3 10.3."""

    _design: ClassVar[str] = "diaphragm"
    _title: ClassVar[str] = "Diaphragm to EN 1993-1-3"

    panel: Annotated[str, choice(SECTION, "Made of", ["sheeting", "liner_tray"])]
    t_nom: Annotated[float, KEYS["t_nom"]]
    b_u: Annotated[
        float | None,
        size("Wide flange", 150, 1200, "The width that one tray covers.", when=_TRAY, needed=True),
    ] = None
    grooves_bottom: Annotated[int, _WIDE["count"]] = 0
    groove_bottom_width: Annotated[float | None, _WIDE["width"]] = None
    groove_bottom_base: Annotated[float | None, _WIDE["base"]] = None
    groove_bottom_depth: Annotated[float | None, _WIDE["depth"]] = None

    L: Annotated[float, number(LAYOUT, "Length along the ribs", M, 0.5, 200)]
    b: Annotated[
        float | None, number(LAYOUT, "Width across the trays", M, 0.3, 200, when=_TRAY, needed=True)
    ] = None
    openings: Annotated[float, number(LAYOUT, "Openings", PERCENT, 0, 100, "Their share of the area.")] = 0.0
    V_Ed: Annotated[
        float,
        action("Shear force along the ribs", KN, 1e5, "The shear flow is this over L.", is_signed=False),
    ] = 0.0
    V_ser: Annotated[
        float | None,
        action("The same in service", KN, 1e5, "", is_signed=False, when=_TRAY, otherwise="V_Ed"),
    ] = None

    e_s: Annotated[float, _spacing("Spacing of the seam fasteners", "Along the ribs.")]
    F_s_Rd: Annotated[float | None, _tearing("Tearing strength in a seam")] = None
    e_u: Annotated[
        float | None,
        number(FIXINGS, "Seam fasteners to the wide flange", MM, 1, 400, when=_TRAY, needed=True),
    ] = None
    e_edge: Annotated[
        float | None,
        _spacing("Spacing of the edge fasteners", "Those that take the shear along the ribs into the frame."),
    ] = None
    F_edge_Rd: Annotated[float | None, _tearing("Tearing strength at an edge")] = None
    alpha_v: Annotated[
        float,
        number(
            FIXINGS,
            "Stiffness factor",
            KN_PER_M,
            100,
            5e4,
            "Of (10.24). More than 2000 needs tests.",
            when=_TRAY,
            rare=True,
        ),
    ] = 2000.0

    V_uplift_Rd: Annotated[
        float | None,
        _mode(
            "Sheet-to-purlin fasteners",
            "Or those at the ends of trays. The shear force at which they fail, with wind uplift.",
        ),
    ] = None
    V_other_Rd: Annotated[
        float | None,
        _mode("The least of the rest", "Such as shear buckling, end collapse and the edge members."),
    ] = None

    def _work(self, working: Working, inputs: Inputs) -> None:
        work(working, inputs)

    def _derived_defaults(self) -> dict[str, Any]:
        return {"V_ser": self.V_Ed}

    def _conflicts(self) -> Iterator[tuple[str, str]]:
        if self.panel == "liner_tray":
            yield from self._need_members("liner trays")
        yield from super()._conflicts()
        if self.b_u and self.b:
            yield from groove_faults(self._inputs(), "bottom", self.b_u - self.t_nom, 100)
            if 1e3 * self.b < 2 * self.b_u:
                yield "b", "is under two trays; give the width of the whole diaphragm, in m"
        if (self.V_ser or 0) > self.V_Ed:
            yield "V_ser", "is more than the design force; give V_Ed as well, with its load factors"
        if (self.e_edge is None) != (self.F_edge_Rd is None):
            yield (
                "F_edge_Rd" if self.e_edge else "e_edge",
                "is missing; the edge fasteners need both e_edge and F_edge_Rd",
            )
