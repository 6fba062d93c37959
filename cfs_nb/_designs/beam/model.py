"""The keys of the beam design."""

from collections.abc import Iterator
from itertools import accumulate
from typing import Annotated, Any, ClassVar

from cfs_nb._actions.keys import LoadedCase
from cfs_nb._actions.listed import listed_loads, load_faults
from cfs_nb._calc.working import Working
from cfs_nb._errors import quoted
from cfs_nb._inputs import member_keys as keys
from cfs_nb._inputs.case import METHOD
from cfs_nb._inputs.keys import Key, choice, count, flag, number
from cfs_nb._inputs.member_keys import CLEATS, LAYOUT, LOADS, area_load
from cfs_nb._inputs.typed_rows import rows_with_units
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KN_PER_M, KN_PER_M2, KNM_PER_M, RATIO, SLOPE, M, read_number
from cfs_nb._sections.keys.member_case import MemberCase
from cfs_nb.codes.en1991_1_1 import TABLE_6_2, TABLE_6_4, TABLE_6_10

RESTRAINT = "Lateral restraint"
MOST_SPANS, MOST_POINT_LOADS = 8, 20
EXAMPLE = {
    "shape": "C",
    "h": 202,
    "b": 70,
    "c": 20,
    "r": 3,
    "t_nom": 2.0,
    "grade": "S350GD+Z",
    "span": 4.5,
    "spacing": 0.6,
    "restraint": "top_flange",
    "cleats": True,
    "g_k": 0.6,
    "category": "A",
}
_AREA_LOADS = ("g_k", "g_k_services", "q_k", "category", "partitions", "s_k", "w_down", "w_up")
_LOAD_FORM = "give [x, G, Q] for each: metres from the left end, then the dead and imposed load in kN"


def _read_point_loads(given: Any) -> tuple[tuple[float, ...], ...] | None:
    rows = rows_with_units(given, (M, KN, KN), _LOAD_FORM)
    if len(rows) > MOST_POINT_LOADS:
        raise ValueError(f"has {len(rows)} loads; give at most {MOST_POINT_LOADS}")
    loads = []
    for row in rows:
        if not isinstance(row, list | tuple) or len(row) != 3:
            raise ValueError(f"has {quoted(row)} for a load; {_LOAD_FORM}")
        loads.append(tuple(read_number(value, unit) for value, unit in zip(row, (M, KN, KN), strict=True)))
        if min(loads[-1]) < 0 or max(loads[-1]) > 500:
            raise ValueError(f"has {quoted(row)} for a load; {_LOAD_FORM}, none negative or over 500")
    return tuple(loads) or None


def _end(side: str) -> Key:
    return choice(
        LAYOUT, f"{side} end", ["pinned", "fixed", "free"], "A free end makes that span a cantilever."
    )


def _line_load(label: str) -> Key:
    return number(LOADS, label, KN_PER_M, 0, 200, "Vertical, for each metre of the member.")


class Beam(LoadedCase, MemberCase):
    """A joist, lintel or rafter on one or more spans, to EN 1993-1-3."""

    _design: ClassVar[str] = "beam"
    _title: ClassVar[str] = "Beam to EN 1993-1-3"
    _sought: ClassVar[tuple[str, ...]] = ("span", "spacing", "q_k", "q_line")
    _overrides: ClassVar[tuple[str, ...]] = (*MemberCase._overrides, "M_cr")

    span: Annotated[float | tuple[float, ...], keys.span_key(0.2, MOST_SPANS, "Along the member.")]
    spans: Annotated[
        int | None, count(LAYOUT, "Number of equal spans", 1, MOST_SPANS, otherwise="as many as are given")
    ] = None
    left_end: Annotated[str, _end("Left")] = "pinned"
    right_end: Annotated[str, _end("Right")] = "pinned"
    spacing: Annotated[
        float | None, number(LAYOUT, "Loaded width", M, 0.1, 20, "Needed for loads per area.")
    ] = None
    pitch: Annotated[
        float, number(LAYOUT, "Slope of the member", SLOPE, 0, 75, "For a rafter. Or write 1:10, or 10 %.")
    ] = 0.0
    deflection_limit: Annotated[float, keys.DEFLECTION_LIMIT] = 250.0

    restraint: Annotated[
        str,
        choice(
            RESTRAINT,
            "Continuous restraint",
            ["none", "top_flange", "both_flanges"],
            "By a deck or boards that are fixed to the flange.",
        ),
    ] = "none"
    C_D: Annotated[
        float | None,
        number(
            RESTRAINT,
            "Rotational stiffness of the deck",
            KNM_PER_M,
            0.001,
            50,
            "Per radian. It holds the bottom flange where that is compressed.",
            when=("restraint", ("top_flange",)),
            otherwise="none",
        ),
    ] = None
    restraints: Annotated[
        int,
        count(
            RESTRAINT,
            "Restraints in each span",
            0,
            9,
            "Equally spaced. Each stops sideways movement and twist.",
        ),
    ] = 0
    restraints_at: Annotated[float | tuple[float, ...] | None, keys.restraints_at(RESTRAINT)] = None
    load_height: Annotated[
        str, choice(RESTRAINT, "Height of the loads", ["top", "shear_centre", "bottom"], rare=True)
    ] = "top"
    load_line: Annotated[str, keys.load_line(RESTRAINT)] = "flange"

    cleats: Annotated[bool, CLEATS] = False
    s_s: Annotated[float | None, keys.BEARING] = None
    s_s_load: Annotated[float, keys.LOAD_BEARING] = 50.0
    load_cleats: Annotated[bool, keys.LOAD_CLEATS] = False
    web_held: Annotated[bool | None, keys.WEB_HELD] = None

    g_k: Annotated[float, area_load("Dead load", "On the slope, without the member's own weight.")] = 0.0
    category: Annotated[
        str | None,
        choice(
            LOADS,
            "Category of use",
            [*TABLE_6_2, *TABLE_6_4, *TABLE_6_10],
            "It gives q_k and Q_k, from EN 1991-1-1. E is storage. H is a roof, "
            "whose load does not act with snow or wind.",
        ),
    ] = None
    q_k: Annotated[
        float | None,
        area_load("Imposed load", "On plan.", otherwise="from the category, or 0"),
    ] = None
    partitions: Annotated[
        float,
        number(
            LOADS,
            "Movable partitions",
            KN_PER_M2,
            0,
            5,
            "Added to q_k: 0.5, 0.8 or 1.2 for partitions of up to 1, 2 or 3 kN/m.",
        ),
    ] = 0.0
    Q_k: Annotated[
        float | None,
        number(
            LOADS,
            "Concentrated load",
            KN,
            0,
            200,
            "Anywhere, in place of the other variable loads.",
            otherwise="from the category, or 0",
        ),
    ] = None
    g_line: Annotated[float, _line_load("Dead line load")] = 0.0
    q_line: Annotated[float, _line_load("Imposed line load")] = 0.0
    point_loads: Annotated[
        tuple[tuple[float, ...], ...] | None,
        Key(
            "points",
            LOADS,
            "Point loads (x in m; G, Q in kN)",
            "One to a line: x from the left end, the dead load and the imposed load.",
            _read_point_loads,
            rare=True,
        ),
    ] = None
    g_k_services: Annotated[float, area_load("Services", "On the slope. It never relieves.", rare=True)] = 0.0
    s_k: Annotated[float, area_load("Snow", "On plan. It is multiplied by mu.", rare=True)] = 0.0
    mu: Annotated[float, number(LOADS, "Snow shape coefficient", RATIO, 0, 10, rare=True)] = 1.0
    w_down: Annotated[float, area_load("Wind pressure", "Normal to the surface.", rare=True)] = 0.0
    w_up: Annotated[
        float, area_load("Wind suction", "Normal to the surface, as a positive number.", rare=True)
    ] = 0.0
    self_weight: Annotated[bool, flag(LOADS, "Add the member's own weight", rare=True)] = True
    pattern_loading: Annotated[bool, flag(METHOD, "Pattern the imposed load", rare=True)] = True
    M_cr: Annotated[float | None, keys.CRITICAL_MOMENT] = None

    def _work(self, working: Working, inputs: Inputs) -> None:
        from cfs_nb._designs.beam.procedure import work  # it loads numpy, which a refusal can do without

        work(working, inputs, self._lengths(), self._restraints(), self._is_classed)

    def _lengths(self) -> tuple[float, ...]:
        return self.span if isinstance(self.span, tuple) else (self.span,) * (self.spans or 1)

    def _supports(self) -> list[float]:
        edges = list(accumulate(self._lengths(), initial=0.0))
        return edges[1 if self.left_end == "free" else 0 : -1 if self.right_end == "free" else None]

    def _restraints(self) -> int | list[float]:
        """Gives the places of the restraints, or else their number in each span."""
        if self.restraints_at is None:
            return self.restraints
        return keys.inner_places(self.restraints_at, sum(self._lengths()), self._supports())

    def _derived_defaults(self) -> dict[str, Any]:
        return super()._derived_defaults() | {"web_held": self.shape == "back_to_back"}

    def _conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super()._conflicts()
        lengths, ends = self._lengths(), (self.left_end, self.right_end)
        if self.spans and self.spans != len(lengths):
            yield "spans", f"is {self.spans}, but span lists {len(lengths)}; leave it out"
        if len(lengths) + 1 - ends.count("free") + ends.count("fixed") < 2:
            yield (
                "right_end" if ends[1] == "free" else "left_end",
                "leaves the beam free to fall; fix the other end, or add a span",
            )
        if self.restraints and self.restraints_at is not None:
            yield "restraints_at", "places the same restraints that restraints counts; give one of them"
        yield from keys.restraint_conflicts(self.restraints_at, sum(lengths), self._supports())
        yield from load_faults(self.loads, sum(lengths))
        has_area = any(load.kind == "area" for load in listed_loads(self.loads))
        if self.spacing is None and (has_area or any(getattr(self, key) for key in _AREA_LOADS)):
            yield "spacing", "is missing; give the loaded width in m, for the loads per area"
        if beyond := [x for x, _, _ in self.point_loads or () if x > sum(lengths) + 1e-9]:
            yield (
                "point_loads",
                f"has a load at {beyond[0]:g} m; give at most the beam's length, {sum(lengths):g} m",
            )
        if self.s_s is not None and self.s_s > 250 * min(lengths):
            yield "s_s", f"{self.s_s:g} mm is over a quarter of a span; give the length of stiff bearing"
