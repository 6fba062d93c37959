"""Every arrangement of the loads, solved on every model of the run."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from cfs_nb._analysis.along import Along
from cfs_nb._analysis.analysis import LoadCase, Solved, patterns_of, solve
from cfs_nb._analysis.combinations import Combination
from cfs_nb._analysis.hinge import Hinge, Turned
from cfs_nb._analysis.models import Model
from cfs_nb._analysis.run import Run
from cfs_nb._mechanics.continuous_beam import Points, Response

# Where the point load is tried in a span. In an end span, 0.42 and 0.58 give the greatest moments.
_FRACTIONS = (0.15, 0.25, 0.33, 0.42, 0.5, 0.58, 0.67, 0.75, 0.85)
BESIDE = 1  # mm from a support, for the greatest shear


@dataclass(eq=False, slots=True)
class Loaded:
    way: str
    model: Model
    loads: list[float]  # on each bay, towards the roof
    solved: Solved
    along: Along
    factor: float  # that takes the loads of `along` to these
    turned: Turned | None = None  # of a hinge over the support
    is_arranged: bool = False  # it has a point load or a pattern, and goes with a case that has neither
    sagging: float = field(init=False)  # the greatest moment; not positive if there is none
    hogging: float = field(init=False)

    def __post_init__(self) -> None:
        least, most = self.along.extremes if self.factor > 0 else self.along.extremes[::-1]
        self.sagging, self.hogging = self.factor * most, -self.factor * least

    def moment_at(self, x: float) -> float:
        return float(self.solved.M[self.solved.x.searchsorted(x)])

    @property
    def reactions(self) -> list[float]:
        return [self.factor * each for each in self.along.reactions]


def solved_cases(
    run: Run,
    models: Sequence[Model],
    combinations: Sequence[Combination],
    hinge: Hinge | None,
    places: Sequence[float] = (),
) -> list[Loaded]:
    """`places` are more for the point load to be tried at."""
    found = []
    for combination in combinations:
        for name, loads, points in _arrangements(run, combination, places):
            is_arranged = bool(points or combination.overhung) or any(
                load != combination.loads[bay.span] for load, bay in zip(loads, run.bays, strict=True)
            )
            for model in models:
                line_loads = [loads[bay] for bay in model.bays.tolist()]
                case = LoadCase(name + f"; {model.name}" * bool(model.name), line_loads, points, bool(points))
                layout, turned = model.layout, None
                if hinge and combination.way == "down":
                    layout, turned = hinge.yielded(layout, case)
                if layout is model.layout and not points and loads[0] and len(set(loads)) == 1:
                    along, factor = _under_unit_load(model), float(loads[0])
                    solved = _scaled(along.solved, case, factor)
                else:
                    along, factor = Along(model, solved := solve(layout, case)), 1.0
                found.append(
                    Loaded(combination.way, model, loads, solved, along, factor, turned, is_arranged)
                )
    return found


@lru_cache(maxsize=64)
def _under_unit_load(model: Model) -> Along:
    """The beam is elastic, so this serves every load that is uniform."""
    return Along(model, solve(model.layout, LoadCase("", [1.0] * len(model.bays))))


def _scaled(unit: Solved, case: LoadCase, q: float) -> Solved:
    def respond() -> Response:
        beam, line_loads, _, moved, end_forces = unit.response
        return Response(beam, q * line_loads, (), q * moved, q * end_forces)

    return Solved(case, respond, unit.x, q * unit.M, q * unit.V)


def _arrangements(
    run: Run, combination: Combination, places: Sequence[float]
) -> Iterator[tuple[str, list[float], Points]]:
    name, spans = combination.name, [bay.span for bay in run.bays]
    loads = [combination.loads[span] for span in spans]
    if combination.point:
        for x in sorted({*point_places(run), *places}):
            yield f"{name} and `Q_k` at {x / 1e3:.5g} m", loads, ((x, combination.point),)
    elif combination.bare:
        for pattern in patterns_of(len(spans)):
            loaded = ", ".join(bay.name for bay, is_on in zip(run.bays, pattern, strict=True) if is_on)
            words = "" if all(pattern) else f"; imposed on {loaded.replace(', span', ',') or 'none'}"
            pairs = zip(spans, pattern, strict=True)
            yield (
                name + words,
                [(combination.loads if is_on else combination.bare)[i] for i, is_on in pairs],
                (),
            )
    elif combination.overhung:
        overhangs = [bay for bay in run.bays if bay.is_overhang]
        for chosen in dict.fromkeys([tuple(overhangs), *((bay,) for bay in overhangs)]):
            yield (
                f"{name}; imposed on {', '.join(bay.name for bay in chosen)}",
                [
                    (combination.overhung if bay in chosen else combination.loads)[bay.span]
                    for bay in run.bays
                ],
                (),
            )
    else:
        yield name, loads, ()


def point_places(run: Run) -> Iterator[float]:
    for bay in run.bays:
        if bay.is_overhang:
            yield bay.end if bay.start else bay.start
        else:
            inside = (round(bay.start + share * bay.length, 6) for share in _FRACTIONS)
            yield from (bay.start + BESIDE, *inside, bay.end - BESIDE)
