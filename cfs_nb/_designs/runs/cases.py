"""Every arrangement of the loads, solved on every model of the run."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from cfs_nb._designs.runs.hinge import Hinge, Turned
from cfs_nb._designs.runs.loads import Combination
from cfs_nb._designs.runs.run import Model, Run
from cfs_nb._designs.shared.analysis import LoadCase, Solved, patterns_of, solve
from cfs_nb._mechanics.continuous_beam import Points
from cfs_nb._mechanics.hermite import Array, element_at

# Where the point load is tried in a span. In an end span, 0.42 and 0.58 give the greatest moments.
_FRACTIONS = (0.15, 0.25, 0.33, 0.42, 0.5, 0.58, 0.67, 0.75, 0.85)
_BESIDE = 1  # mm from a support, for the greatest shear


@dataclass(eq=False)
class Loaded:
    way: str
    model: Model
    loads: Array  # on each bay, towards the roof
    solved: Solved
    turned: Turned | None = None  # of a hinge over the support

    def cells(self, edges: Array) -> NDArray[np.intp]:
        """For each station, the length between these edges that it belongs to."""
        x = self.solved.x[::2]
        return np.array([element_at(edges, x, True), element_at(edges, x)]).T.ravel()

    @cached_property
    def elements(self) -> NDArray[np.intp]:
        return self.cells(self.model.layout.beam.nodes)

    @cached_property
    def bays(self) -> NDArray[np.intp]:
        return self.model.bays[self.elements]

    def moment_at(self, x: float) -> float:
        return float(self.solved.M[self.solved.x.searchsorted(x)])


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
            for model in models:
                case = LoadCase(
                    name + f"; {model.name}" * bool(model.name),
                    loads[model.bays].tolist(),
                    points,
                    bool(points),
                )
                layout, turned = (
                    hinge.yielded(model.layout, case)
                    if hinge and combination.way == "down"
                    else (model.layout, None)
                )
                found.append(Loaded(combination.way, model, loads, solve(layout, case), turned))
    return found


def _arrangements(
    run: Run, combination: Combination, places: Sequence[float]
) -> Iterator[tuple[str, Array, Points]]:
    name, spans = combination.name, [bay.span for bay in run.bays]
    loads = np.array(combination.loads)[spans]
    if combination.point:
        for x in sorted({*_places(run), *places}):
            yield f"{name} and `Q_k` at {x / 1e3:.5g} m", loads, ((x, combination.point),)
    elif combination.bare:
        for pattern in patterns_of(len(spans)):
            loaded = ", ".join(bay.name for bay, is_on in zip(run.bays, pattern, strict=True) if is_on)
            words = "" if all(pattern) else f"; imposed on {loaded.replace(', span', ',') or 'none'}"
            yield name + words, np.where(pattern, loads, np.array(combination.bare)[spans]), ()
    else:
        yield name, loads, ()


def _places(run: Run) -> Iterator[float]:
    for bay in run.bays:
        if bay.is_overhang:
            yield bay.end if bay.start else bay.start
        else:
            inside = (round(bay.start + share * bay.length, 6) for share in _FRACTIONS)
            yield from (bay.start + _BESIDE, *inside, bay.end - _BESIDE)
