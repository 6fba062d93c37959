"""A pattern of fasteners, and the force on each by the elastic method."""

import math
from itertools import combinations, pairwise, product
from typing import NamedTuple

from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._joints import formulae
from cfs_nb._measure import KN, MM, MM2, RATIO
from cfs_nb._mechanics.pieces import Point, tidy
from cfs_nb.codes import en1993_1_3 as ec3


class Group(NamedTuple):
    points: list[Point]  # from their centroid
    n: Value
    n_across: Value  # in one cross-section
    distances: dict[str, Value]  # those of e_1, e_2, p_1 and p_2 that are known
    is_oblique: bool  # a force has a part across the joint
    is_grid: bool  # whole rows at even spacings, however they were typed
    width: Value | None = None  # of the plies; or of the other ply, if the first is an angle
    is_angle: bool = False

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
    moment: Value | None = None
    push: float = 0  # the part of each force along x that is a splice's compression


def group_of(working: Working, inputs: Inputs, d: float) -> Group:
    distances = {key: inputs[key] for key in ("e_1", "e_2", "p_1", "p_2") if inputs.raw(key)}
    if points := [(x, y) for x, y in inputs.fixings.layout or ()]:
        spacings = _grid_spacings(points)
        what = "The least distance between two fasteners" if spacings is None else "Spacing of the grid"
        if not (is_grid := spacings is not None):
            spacings = dict.fromkeys(("p_1", "p_2"), min(math.dist(*x) for x in combinations(points, 2)))
        distances |= {key: working.given(key, p, MM, what, "Geometry") for key, p in (spacings or {}).items()}
    else:
        is_grid = True
        along = [i * distances.get("p_1", 0) for i in range(inputs.fixings.n_1)]
        across = [i * distances.get("p_2", 0) for i in range(inputs.fixings.n_2)]
        points = list(product(along, across))
    x_c, y_c = (sum(values) / len(points) for values in zip(*points, strict=True))
    points = [(tidy(x - x_c, 1e3), tidy(y - y_c, 1e3)) for x, y in points]
    n = working.given("n_f", len(points), RATIO, "Number of fasteners", "Input")
    is_oblique = any(inputs.raw(key) for key in ("V_2_Ed", "M_Ed", "N_Ed"))
    group = Group(points, n, _in_one_section(working, points, is_grid, d), distances, is_oblique, is_grid)
    is_angle = bool(inputs.peek.angle_h)
    if inputs.peek.b:
        return group._replace(width=inputs.geometry.b, is_angle=is_angle)
    if is_angle:
        what = "Width of the other ply, taken as no more than the angle needs; give `b` if it is wider"
        least = max(inputs.required.angle_h, 2 * distances.get("e_2", 0))
        return group._replace(width=working.given("b_n", least, MM, what, "Assumed"), is_angle=True)
    return group._replace(width=_width(working, group))


def _grid_spacings(points: list[Point]) -> dict[str, float] | None:
    """None for a layout that is not a grid."""
    xs, ys = (sorted(set(values)) for values in zip(*points, strict=True))
    steps = [{round(b - a, 6) for a, b in pairwise(values)} for values in (xs, ys)]
    if len(xs) * len(ys) != len(points) or any(len(each) > 1 for each in steps):
        return None
    return {key: each.pop() for key, each in zip(("p_1", "p_2"), steps, strict=True) if each}


def _width(working: Working, group: Group) -> Value | None:
    if "e_2" not in group.distances:
        return None
    width = 2 * group.distances["e_2"] + group.extent(1)
    if group.is_grid and group.n_across == 1:  # with a spacing, it stands for one of a long row
        width = min(width, group.distances.get("p_2", width))
    return working.given(
        "b_n", width, MM, "Width that the fasteners and their edge distances take up", "Geometry"
    )


def turned(working: Working, group: Group, d: float) -> Group:
    """As a force along y sees it."""
    points = [(y, x) for x, y in group.points]
    distances = {f"{key[:2]}{3 - int(key[2])}": value for key, value in group.distances.items()}
    n_across = _in_one_section(working, points, group.is_grid, d)
    other = Group(points, group.n, n_across, distances, True, group.is_grid)
    return other._replace(width=_width(working, other))


def _in_one_section(working: Working, points: list[Point], is_grid: bool, d: float) -> Value:
    if is_grid:
        across = len({y for _, y in points})
    else:  # staggered fasteners act as one row if they are close along the joint
        across = max(sum(0 <= x - start <= 2 * d for x, _ in points) for start, _ in points)
    return working.given("n_c", across, RATIO, "Number in one cross-section", "Geometry")


def forces_on(working: Working, inputs: Inputs, group: Group) -> Forces:
    n, tension = group.n, inputs.loads.F_t_Ed
    if inputs.peek.T_Ed:
        tension = working.step(formulae.for_each, "F_t_Ed", F=inputs.loads.T_Ed, n=n)
    if not any(inputs.raw(key) for key in ("V_Ed", "V_2_Ed", "M_Ed", "N_Ed")):
        shear = inputs.loads.F_v_Ed
        along = (
            working.step(formulae.times, "V_tot_Ed", "Force on the whole group", k=n, F=shear)
            if n > 1
            else shear
        )
        return Forces(shear, tension, along, [(shear, 0)] * len(group.points))
    V_1, V_2, M = inputs.loads.V_Ed, inputs.loads.V_2_Ed, inputs.loads.M_Ed
    push = 0.0
    if inputs.peek.N_Ed:
        V_1, V_2, M = _with_splice(working, inputs, V_1, V_2, M)
        push = inputs.loads.N_Ed / n
    J = sum(x * x + y * y for x, y in group.points)
    if M and not J:
        working.outside_scope(
            "splice_moment", "One fastener cannot carry the moment in a splice", "EN 1993-1-3 8.2(2)"
        )
    if push and not group.is_grid:
        V_2, M = _worst_signs(working, group, V_1, V_2, M, J)
    each = _shares(group, V_1, V_2, M, J)
    if not (M and J):
        shear = working.step(formulae.equal_shear, V_1=V_1, V_2=V_2, n=n)
        return Forces(shear, tension, V_1, each, V_2, M, push)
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
        M,
        push,
    )


def _shares(group: Group, V_1: float, V_2: float, M: float, J: float) -> list[Point]:
    return [(V_1 / group.n - M * y / (J or 1), V_2 / group.n + M * x / (J or 1)) for x, y in group.points]


def _worst_signs(
    working: Working, group: Group, V_1: Value, V_2: Value, M: Value, J: float
) -> tuple[Value, Value]:
    """A member can buckle either way, and that matters to a pattern with no symmetry."""
    signs = max(
        product((1, -1), repeat=2),
        key=lambda k: round(max(math.hypot(*x) for x in _shares(group, V_1, k[0] * V_2, k[1] * M, J)), 6),
    )
    V_2, M = (
        x if sign > 0 else working.given(x.name, -x, x.unit, "Reversed, as that is the worse", "Above")
        for x, sign in zip((V_2, M), signs, strict=True)
    )
    return V_2, M


def _with_splice(
    working: Working, inputs: Inputs, V_1: Value, V_2: Value, M: Value
) -> tuple[Value, Value, Value]:
    working.assume(
        "The member buckles in the plane of this group, which takes all of its force into the effective "
        f"parts of the section ({working.cite('EN 1993-1-3 8.2')}). Any eccentricity is in `M_Ed`."
    )
    values = {key: inputs[key] for key in ("N_Ed", "chi", "W_eff", "A_eff")} | {"l": inputs.required.L_cr}
    moment, shear = (
        working.step(ec3.Delta_M_splice, a=inputs.required.a, **values),
        working.step(ec3.Delta_V_splice, **values),
    )
    working.report(moment, shear)
    return (
        working.step(formulae.greater_force, "V_1_tot", F_1=V_1, F_2=values["N_Ed"]),
        working.step(formulae.greater_force, "V_2_tot", F_1=V_2, F_2=shear),
        working.step(formulae.greater_moment, "M_tot", M_1=M, M_2=moment),
    )
