"""The keys of the purlin design."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import accumulate, pairwise
from typing import Annotated, Any, ClassVar, Self

from cfs_nb._actions.listed import listed_loads
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin.sheeting_keys import SheetedCase
from cfs_nb._errors import InputError, quoted
from cfs_nb._inputs.case import METHOD
from cfs_nb._inputs.keys import Key, choice, count, number, series, text
from cfs_nb._inputs.member_keys import BEARING, CLEATS, LAYOUT, LOAD_BEARING, LOAD_CLEATS, LOADS
from cfs_nb._inputs.typed_rows import rows_with_units
from cfs_nb._inputs.values import Inputs
from cfs_nb._joints.attached import FIXINGS, with_fastener
from cfs_nb._joints.keys import BOLT_GRADE, tested
from cfs_nb._measure import KN, KNM, MM, RATIO, M, read_number
from cfs_nb._members.run_keys import MOST_SPANS, RunCase
from cfs_nb._sections.keys.metal_case import GRADE

JOINTS = "Joints"


EXAMPLE = {
    "shape": "Z",
    "h": 200,
    "b": 65,
    "c": 20,
    "r": 3,
    "t_nom": 2.0,
    "grade": "S350GD+Z",
    "span": 5.5,
    "spacing": 1.5,
    "pitch": 6,
    "cleats": True,
    "g_k": 0.15,
    "q_k": 0.6,
    "w_up": 0.7,
    "C_D": 0.65,
}
_JOINTED = ("system", ("sleeved", "lapped"))
_TESTED = (
    "joint_stiffness",
    "lap_stiffness",
    "joint_M_Rd",
    "joint_M_Rd_up",
    "moment_rotation",
    "K_test",
    "K_test_up",
)
_CURVE_FORM = "give [rotation, moment] pairs in radians and kNm, with rotations that rise from 0 to at most 1"
_MOST_CURVE_POINTS = 100
_STEEP = 60  # degrees; beyond this it is a wall


def _joint_strength(label: str) -> Key:
    return number(
        JOINTS,
        label,
        KNM,
        0.01,
        1e3,
        "A design value, at the support.",
        when=_JOINTED,
        otherwise="calculated",
    )


def _cleat(key: Key, needed: bool = True) -> Key:
    return replace(key, group=FIXINGS, when=("cleat_bolt_grade", BOLT_GRADE.choices), needed=needed)


def _read_curve(given: Any) -> tuple[tuple[float, ...], ...]:
    rows = rows_with_units(given, (RATIO, KNM), _CURVE_FORM)
    if not 2 <= len(rows) <= _MOST_CURVE_POINTS:
        raise ValueError(f"is not 2 to {_MOST_CURVE_POINTS} points; {_CURVE_FORM}")
    for row in rows:
        if not isinstance(row, list | tuple) or len(row) != 2:
            raise ValueError(f"has {quoted(row)} for a point; {_CURVE_FORM}")
    curve = tuple((read_number(phi, RATIO), read_number(moment, KNM)) for phi, moment in rows)
    if curve[0][0] or curve[-1][0] > 1 or any(b[0] <= a[0] for a, b in pairwise(curve)):
        raise ValueError(f"has rotations out of order or range; {_CURVE_FORM}")
    if not all(0 <= moment <= 1e3 for _, moment in curve) or not any(moment for _, moment in curve):
        raise ValueError("has moments out of range; give 0 to 1000 kNm, not all 0")
    return curve


class Purlin(SheetedCase, RunCase):
    """A run of purlins or side rails under sheeting, to EN 1993-1-3 10.1."""

    _design: ClassVar[str] = "purlin"
    _title: ClassVar[str] = "Purlin to EN 1993-1-3"
    _sought: ClassVar[tuple[str, ...]] = ("span", "spacing", "q_k", "s_k", "w_down", "w_up")

    system: Annotated[str, choice(LAYOUT, "System", ["simple", "continuous", "sleeved", "lapped"])] = "simple"
    spacing: Annotated[float, number(LAYOUT, "Spacing", M, 0.1, 10, "Along the slope.")]
    sag_bars: Annotated[int, count(LAYOUT, "Anti-sag bars", 0, 4, "Equally spaced along each span.")] = 0
    end_t_nom: Annotated[
        float | None,
        number(
            LAYOUT,
            "Thickness in the end bays",
            MM,
            0.1,
            25,
            "The same outside sizes.",
            rare=True,
            otherwise="t_nom",
            when=("system", ("simple", "sleeved", "lapped")),
        ),
    ] = None
    slope_load: Annotated[
        str | None,
        choice(
            LAYOUT,
            "What carries the load down the slope",
            ["sheeting", "purlin"],
            rare=True,
            otherwise=f"purlin over {_STEEP}° or with sideways loads, else sheeting",
        ),
    ] = None

    lap: Annotated[
        float | tuple[float, ...] | None,
        series(
            number(
                JOINTS,
                "Reach of the lap or sleeve",
                M,
                0,
                5,
                "From the support to the end bolts, on each side. For each inner support in turn, "
                "write 0.9; 0.6.",
                when=_JOINTED,
                otherwise="0.1 of the span",
            ),
            MOST_SPANS,
        ),
    ] = None
    sleeve_t_nom: Annotated[
        float | None,
        number(
            JOINTS, "Thickness of the sleeves", MM, 0.1, 25, when=("system", ("sleeved",)), otherwise="t_nom"
        ),
    ] = None
    joint_stiffness: Annotated[
        float | None,
        number(
            JOINTS,
            "Tested stiffness of a sleeve",
            KNM,
            0,
            1e7,
            "Per radian of rotation between the two purlins.",
            when=("system", ("sleeved",)),
            otherwise="both 0 and rigid",
        ),
    ] = None
    lap_stiffness: Annotated[
        float | None,
        number(
            JOINTS,
            "Tested stiffness of a lap",
            RATIO,
            0.05,
            3,
            "Its EI over that of its lighter section.",
            when=("system", ("lapped",)),
            otherwise="both 0.5 and the sum",
        ),
    ] = None
    joint_M_Rd: Annotated[float | None, _joint_strength("Tested moment resistance")] = None
    joint_M_Rd_up: Annotated[float | None, _joint_strength("The same, under uplift")] = None
    moment_rotation: Annotated[
        tuple[tuple[float, ...], ...] | None,
        Key(
            "points",
            JOINTS,
            "Tested curve at the support (rad, kNm)",
            "For two spans: the plastic rotation and the design moment, one pair to a line.",
            _read_curve,
            when=("system", ("continuous",)),
            otherwise="elastic",
        ),
    ] = None

    cleats: Annotated[bool, CLEATS] = False
    s_s: Annotated[float | None, BEARING] = None
    s_s_load: Annotated[float, LOAD_BEARING] = 50.0
    load_cleats: Annotated[bool, LOAD_CLEATS] = False

    sheet_grade: Annotated[str | None, with_fastener(GRADE, label="Grade of the sheeting", needed=True)] = (
        None
    )
    cleat_bolt_grade: Annotated[
        str | None,
        replace(
            BOLT_GRADE,
            group=FIXINGS,
            label="Grade of the cleat bolts",
            when=None,
            needed=False,
            otherwise="not checked",
        ),
    ] = None
    cleat_d: Annotated[float | None, _cleat(number("", "Their diameter", MM, 6, 24))] = None
    cleat_bolts: Annotated[
        int, _cleat(count("", "Their number", 2, 8, "At one support, in pairs."), needed=False)
    ] = 2
    cleat_p: Annotated[float | None, _cleat(number("", "Their spacing up the web", MM, 10, 1000))] = None
    cleat_e: Annotated[
        float | None, _cleat(number("", "Their least distance to an end or edge", MM, 5, 500))
    ] = None
    cleat_t_nom: Annotated[float | None, _cleat(number("", "Thickness of the cleat", MM, 1, 40))] = None
    cleat_grade: Annotated[str | None, _cleat(replace(GRADE, label="Grade of the cleat"))] = None
    cleat_F_p_Rk: Annotated[float | None, _cleat(tested("Tested pull-through of one bolt"), needed=False)] = (
        None
    )
    cleat_source: Annotated[str | None, _cleat(text("", "Source of that value"), needed=False)] = None

    N_Ed: Annotated[
        float,
        number(
            LOADS,
            "Design axial force",
            KN,
            -1e3,
            1e3,
            "Already factored; compression is positive. It acts with every case.",
            rare=True,
        ),
    ] = 0.0

    method: Annotated[
        str,
        choice(
            METHOD,
            "Rules for the flanges",
            ["10.1.4", "annex_e"],
            "Annex E is simpler, within its limits.",
            rare=True,
        ),
    ] = "10.1.4"

    def _work(self, working: Working, inputs: Inputs) -> None:
        from cfs_nb._designs.purlin.procedure import work  # it loads numpy, which a refusal can do without

        work(working, inputs, self._lengths())

    def _resized(self, name: str, keys: Mapping[str, Any], source: str | None) -> Self:
        if from_tests := [key for key in _TESTED if getattr(self, key) is not None]:
            raise InputError(
                dict.fromkeys(
                    from_tests, "is from tests of one section, so no other size can use it; leave it out"
                )
            )
        heavier = {key: getattr(self, key) for key in ("end_t_nom", "sleeve_t_nom") if getattr(self, key)}
        resized = SheetedCase._resized(self.replace(**dict.fromkeys(heavier)), name, keys, source)
        return (
            resized.replace(**{key: max(t_nom, resized.t_nom) for key, t_nom in heavier.items()})
            if heavier
            else resized
        )

    def _weight(self) -> float:
        lengths = self._lengths()
        ends = (lengths[0] + lengths[-1]) / sum(lengths)
        return super()._weight() * (1 + ends * ((self.end_t_nom or self.t_nom) / self.t_nom - 1))

    def _derived_defaults(self) -> dict[str, Any]:
        is_pushed = self.pitch > _STEEP or any(load.sideways for load in listed_loads(self.loads))
        return super()._derived_defaults() | {"slope_load": "purlin" if is_pushed else "sheeting"}

    def _conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super()._conflicts()
        lengths = self._lengths()
        if any(load.sideways and load.kind == "moment" for load in listed_loads(self.loads)):
            yield (
                "loads",
                "has a sideways moment, which a purlin does not take; give its forces, or use a beam",
            )
        if self.system != "continuous" or self.moment_rotation:
            joints = [self.overhang_left + x for x in accumulate(lengths[:-1])]
            places = [load.x[0] for load in listed_loads(self.loads) if load.kind == "moment"]
            if on_joints := [x for x in places if any(abs(x - joint) < 5e-4 for joint in joints)]:
                yield (
                    "loads",
                    f"has a moment at {on_joints[0]:g} m, where two spans meet at a joint; move it 0.01 m "
                    "into the span that it acts on",
                )
        if self.moment_rotation and (len(lengths) != 2 or self.overhang_left or self.overhang_right):
            yield "moment_rotation", "is only for two spans with no overhang (10.1.3.2); leave it out"
        if self.fastener and self.sheet_t_nom is None:
            yield (
                "fastener",
                "needs the sheeting, for its thickness and the pitch of its ribs; give the sheet_ "
                "keys in place of C_D",
            )
        if self.cleat_bolt_grade and not self.cleats:
            yield "cleats", "must be true for a purlin with cleat bolts"
        if self.cleat_bolts % 2:
            yield "cleat_bolts", "is odd; give the number in pairs, one above the other"
        if self.cleat_p and self.h and self.cleat_p + 2 * (self.cleat_d or 0) > self.h:
            yield (
                "cleat_p",
                f"leaves no room for the bolts on the web; give at most h = {self.h:g} mm less 2 cleat_d",
            )
        yield from self._joint_conflicts(lengths)

    def _joint_conflicts(self, lengths: tuple[float, ...]) -> Iterator[tuple[str, str]]:
        laps = self.lap if isinstance(self.lap, tuple) else (self.lap or 0,) * (len(lengths) - 1)
        if len(laps) != len(lengths) - 1:
            yield (
                "lap",
                f"lists {len(laps)} values for {len(lengths) - 1} inner supports; give one, or one for each",
            )
        elif any(
            0 < lap < 0.05 or lap > 0.4 * min(pair) for lap, pair in zip(laps, pairwise(lengths), strict=True)
        ):
            yield "lap", "must be from 0.05 m to 0.4 of each span beside it; give the reach on one side, in m"
        if self.end_t_nom and len(lengths) < 3:
            yield "end_t_nom", "needs three spans or more; give t_nom instead"
        for key in ("end_t_nom", "sleeve_t_nom"):
            if (t_nom := getattr(self, key)) and t_nom < self.t_nom:
                yield key, f"{t_nom:g} mm is thinner than t_nom; give at least {self.t_nom:g} mm"
            elif t_nom and (fault := self._misfit(t_nom)):
                yield key, f"is too thick for the shape: {fault[0]} {fault[1]}"
