"""The keys of the spans and loads of a run."""

from collections.abc import Iterator
from typing import Annotated, ClassVar

from cfs_nb._actions.keys import LoadedCase
from cfs_nb._actions.listed import load_faults
from cfs_nb._inputs.keys import Key, count, flag, number, series
from cfs_nb._inputs.member_keys import DEFLECTION_LIMIT, LAYOUT, LOADS, area_load, span_key
from cfs_nb._joints.attached import FixedCase
from cfs_nb._measure import KN, RATIO, SLOPE, M

MOST_SPANS = 20
_BY_SPAN = ("s_k", "mu", "w_down", "w_up")


def _zoned(label: str, help: str) -> Key:
    return series(area_load(label, f"{help} For each span in turn, write 0.8; 1.2."), MOST_SPANS)


def _overhang(side: str) -> Key:
    return number(
        LAYOUT, f"Overhang at the {side}", M, 0, 5, "It has the loads of the span beside it.", rare=True
    )


class RunCase(LoadedCase, FixedCase):
    _sought: ClassVar[tuple[str, ...]] = ("span", "q_k", "s_k", "w_down", "w_up")

    span: Annotated[
        float | tuple[float, ...], span_key(0.3, MOST_SPANS, "Between the centres of the supports.")
    ]
    spans: Annotated[
        int | None, count(LAYOUT, "Number of equal spans", 1, MOST_SPANS, otherwise="as many as are given")
    ] = None
    pitch: Annotated[
        float, number(LAYOUT, "Roof pitch", SLOPE, 0, 90, "90 for a wall. Or write 1:10, or 10 %.")
    ] = 0.0
    deflection_limit: Annotated[float, DEFLECTION_LIMIT] = 200.0
    overhang_left: Annotated[float, _overhang("left")] = 0.0
    overhang_right: Annotated[float, _overhang("right")] = 0.0

    g_k: Annotated[float, area_load("Dead load", "On the slope, without the member's own weight.")] = 0.0
    g_k_services: Annotated[float, area_load("Services", "On the slope. It never relieves uplift.")] = 0.0
    q_k: Annotated[float, area_load("Imposed load", "On plan.")] = 0.0
    Q_k: Annotated[
        float, number(LOADS, "Point load", KN, 0, 50, "Vertical, anywhere, with the dead load alone.")
    ] = 0.0
    s_k: Annotated[float | tuple[float, ...], _zoned("Snow", "On plan. It is multiplied by mu.")] = 0.0
    mu: Annotated[
        float | tuple[float, ...],
        series(
            number(
                LOADS, "Snow shape coefficient", RATIO, 0, 10, "For drift, give each span in turn: 0.8; 2."
            ),
            MOST_SPANS,
        ),
    ] = 1.0
    w_down: Annotated[float | tuple[float, ...], _zoned("Wind pressure", "Normal to the surface.")] = 0.0
    w_up: Annotated[
        float | tuple[float, ...], _zoned("Wind suction", "Normal to the surface, as a positive number.")
    ] = 0.0
    self_weight: Annotated[bool, flag(LOADS, "Add the member's own weight")] = True
    pattern_loading: Annotated[bool, flag(LOADS, "Pattern the imposed load", rare=True)] = True

    def _lengths(self) -> tuple[float, ...]:
        return self.span if isinstance(self.span, tuple) else (self.span,) * (self.spans or 1)

    def _conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super()._conflicts()
        lengths = self._lengths()
        if self.spans and self.spans != len(lengths):
            yield "spans", f"is {self.spans}, but span lists {len(lengths)}; leave it out"
        if (s_s := getattr(self, "s_s", None)) and s_s > 250 * min(lengths):
            yield "s_s", f"{s_s:g} mm is over a quarter of a span; give the length of stiff bearing"
        yield from load_faults(self.loads, self.overhang_left + sum(lengths) + self.overhang_right)
        for key in _BY_SPAN:
            if isinstance(listed := getattr(self, key), tuple) and len(listed) != len(lengths):
                yield (
                    key,
                    f"lists {len(listed)} values for {len(lengths)} spans; give one, or one for each span",
                )
        for key in ("overhang_left", "overhang_right"):
            if 0 < getattr(self, key) < 0.05:
                yield key, "is too short to matter; give 0, or at least 0.05 m"
