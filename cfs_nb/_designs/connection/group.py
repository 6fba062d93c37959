"""A pattern of fasteners, and the force on each by the elastic method."""

import math
from itertools import combinations, product
from typing import NamedTuple

from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.connection import formulae
from cfs_nb._designs.values import Inputs
from cfs_nb._measure import KN, MM, MM2, RATIO
from cfs_nb._mechanics.pieces import Point, tidy
from cfs_nb.codes import en1993_1_3 as ec3


class Group(NamedTuple):
    points: list[Point]  # from their centroid
    n: Value
    n_across: Value  # in one cross-section
    distances: dict[str, Value]  # those of e_1, e_2, p_1 and p_2 that are known
    is_oblique: bool  # a force has a part across the joint

    @property
    def rows(self) -> int:
        return round(self.n / self.n_across)

    @property
    def is_one_row(self) -> bool:
        """Across some direction that a force may have."""
        return self.rows == 1 or (self.is_oblique and self.n_across == 1)

    def longest_gap(self) -> float:
        """The longest step that is needed to get from one fastener to all the others."""
        gaps, longest = {point: math.dist(point, self.points[0]) for point in self.points}, 0.0
        while gaps:
            longest = max(longest, gaps.pop(reached := min(gaps, key=gaps.__getitem__)))
            gaps = {point: min(gap, math.dist(point, reached)) for point, gap in gaps.items()}
        return longest

    def extent(self, axis: int) -> float:
        return max(point[axis] for point in self.points) - min(point[axis] for point in self.points)

    def along(self, kind: str) -> Value | None:
        """The end distance (e) or the spacing (p) in the worst direction that a force may have."""
        keys = [f"{kind}_1", f"{kind}_2"][: 1 + self.is_oblique]
        known = [self.distances[key] for key in keys if key in self.distances]
        return min(known) if known and (kind == "p" or len(known) == len(keys)) else None

    def across(self, kind: str) -> Value | None:
        return self.along(kind) if self.is_oblique else self.distances.get(f"{kind}_2")


class Forces(NamedTuple):
    shear: Value  # on the fastener that has the most
    tension: Value
    along: Value  # on the whole group
    each: list[Point]  # the shear force on each fastener
    across: Value | None = None


def group_of(working: Working, inputs: Inputs, d: float) -> Group:
    distances = {key: inputs[key] for key in ("e_1", "e_2", "p_1", "p_2") if inputs.raw(key)}
    if points := inputs.option("layout"):
        closest = min(math.dist(*pair) for pair in combinations(points, 2))
        distances |= {
            key: working.given(key, closest, MM, "The least distance between two fasteners", "Geometry")
            for key in ("p_1", "p_2")
        }
    else:
        pitches = (distances.get(key, 0) for key in ("p_1", "p_2"))
        points = list(
            product(
                *(
                    [i * pitch for i in range(inputs.option(key))]
                    for key, pitch in zip(("n_1", "n_2"), pitches, strict=True)
                )
            )
        )
    x_c, y_c = (sum(values) / len(points) for values in zip(*points, strict=True))
    points = [(tidy(x - x_c, 1e3), tidy(y - y_c, 1e3)) for x, y in points]
    n = working.given("n_f", len(points), RATIO, "Number of fasteners", "Input")
    is_oblique = any(inputs.raw(key) for key in ("V_2_Ed", "M_Ed", "N_Ed"))
    return Group(points, n, _in_one_section(working, inputs, points, d), distances, is_oblique)


def turned(working: Working, inputs: Inputs, group: Group, d: float) -> Group:
    """As a force along y sees it."""
    points = [(y, x) for x, y in group.points]
    distances = {f"{key[:2]}{3 - int(key[2])}": value for key, value in group.distances.items()}
    return Group(points, group.n, _in_one_section(working, inputs, points, d), distances, True)


def _in_one_section(working: Working, inputs: Inputs, points: list[Point], d: float) -> Value:
    # Staggered holes are taken to lie in one section if they are close along the joint.
    near = 1e-6 if not inputs.raw("layout") else 2 * d
    across = max(sum(0 <= x - start <= near for x, _ in points) for start, _ in points)
    return working.given("n_c", across, RATIO, "Number in one cross-section", "Geometry")


def forces_on(working: Working, inputs: Inputs, group: Group) -> Forces:
    n, tension = group.n, inputs["F_t_Ed"]
    if inputs.raw("T_Ed"):
        tension = working.step(formulae.for_each, "F_t_Ed", F=inputs["T_Ed"], n=n)
    if not any(inputs.raw(key) for key in ("V_Ed", "V_2_Ed", "M_Ed", "N_Ed")):
        shear = inputs["F_v_Ed"]
        along = (
            working.step(formulae.times, "V_tot_Ed", "Force on the whole group", k=n, F=shear)
            if n > 1
            else shear
        )
        return Forces(shear, tension, along, [(shear, 0)] * len(group.points))
    V_1, V_2, M = inputs["V_Ed"], inputs["V_2_Ed"], inputs["M_Ed"]
    if inputs.raw("N_Ed"):
        V_1, V_2, M = _with_splice(working, inputs, V_1, V_2, M)
    J = sum(x * x + y * y for x, y in group.points)
    if M and not J:
        working.outside_scope(
            "splice_moment", "One fastener cannot carry the moment in a splice", "EN 1993-1-3 8.2(2)"
        )
    each = [(V_1 / n - M * y / (J or 1), V_2 / n + M * x / (J or 1)) for x, y in group.points]
    if not (M and J):
        return Forces(working.step(formulae.equal_shear, V_1=V_1, V_2=V_2, n=n), tension, V_1, each, V_2)
    working.assume(
        "The plies are rigid in their plane, so the fasteners share the moment in proportion to "
        "their distances."
    )
    rows: list[Row] = [
        (str(i), *point, *(tidy(x, 1e3) for x in force), math.hypot(*force))
        for i, (point, force) in enumerate(zip(group.points, each, strict=True), 1)
    ]
    columns = [
        Column("Fastener", is_symbol=False),
        Column("x", MM),
        Column("y", MM),
        *(Column(name, KN) for name in ("F_x", "F_y", "F_v")),
    ]
    working.table(
        "Each fastener, from the centroid of the group, and the force on it.",
        formulae.ELASTIC,
        columns,
        rows.copy,
        "fasteners",
    )
    worst = max(range(len(each)), key=lambda i: round(math.hypot(*each[i]), 6))
    place = {
        axis: working.given(axis, value, MM, f"Fastener {worst + 1}", "Table above")
        for axis, value in zip("xy", group.points[worst], strict=True)
    }
    sum_of_squares = working.given("J", J, MM2, "Sum of `x`² + `y`²", "Table above")
    return Forces(
        working.step(formulae.greatest_shear, V_1=V_1, V_2=V_2, M=M, n=n, J=sum_of_squares, **place),
        tension,
        V_1,
        each,
        V_2,
    )


def _with_splice(
    working: Working, inputs: Inputs, V_1: Value, V_2: Value, M: Value
) -> tuple[Value, Value, Value]:
    working.assume(
        "The member buckles in the plane of this group, which takes all of its force into the "
        "effective parts of the section "
        "(EN 1993-1-3 8.2). Any eccentricity is in `M_Ed`."
    )
    values = {key: inputs[key] for key in ("N_Ed", "chi", "W_eff", "A_eff")} | {"l": inputs["L_cr"]}
    moment, shear = (
        working.step(ec3.Delta_M_splice, a=inputs["a"], **values),
        working.step(ec3.Delta_V_splice, **values),
    )
    working.report(moment, shear)
    if "layout" in inputs:
        working.note(
            "In a splice every action is taken as positive. For a pattern that is not symmetrical, "
            "check its mirror image too."
        )
    return (
        working.step(formulae.greater_force, "V_1_tot", F_1=V_1, F_2=values["N_Ed"]),
        working.step(formulae.greater_force, "V_2_tot", F_1=V_2, F_2=shear),
        working.step(formulae.greater_moment, "M_tot", M_1=M, M_2=moment),
    )
