"""A joint to scale with its forces, and a bar for each way in which it can fail."""

import math

from cfs_nb._calc.drawing import Arrow, Band, Bars, Dimension, Drawing, Mark
from cfs_nb._calc.numbers import number_text
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._joints.group import Forces, Group
from cfs_nb._joints.modes import Modes
from cfs_nb._sections.shapes import label

_MOST_LABELS = 12


def draw_layout(working: Working, group: Group, forces: Forces, d: float) -> None:
    def drawing() -> Drawing:
        (left, right), (low, high) = (
            (min(values), max(values)) for values in zip(*group.points, strict=True)
        )
        e_1, e_2 = (group.distances.get(key, 3 * d) for key in ("e_1", "e_2"))
        box = (
            (left - 1.5 * max(e_1, e_2), low - e_2),
            (right + e_1, low - e_2),
            (right + e_1, high + e_2),
            (left - 1.5 * max(e_1, e_2), high + e_2),
        )
        size = max(box[1][0] - box[0][0], box[2][1] - box[1][1])
        circle = [(d / 2 * math.cos(i * math.pi / 8), d / 2 * math.sin(i * math.pi / 8)) for i in range(17)]
        bands = [
            Band(box, 0, "solid"),
            *(Band(tuple((x + dx, y + dy) for dx, dy in circle), 0, "solid") for x, y in group.points),
        ]
        lines = {"e_1": ((right, high + e_2), box[2]), "e_2": (box[2], (right + e_1, high))}
        if group.is_grid:
            lines |= (
                {"p_1": ((right, low - e_2), (right - group.distances["p_1"], low - e_2))}
                if group.rows > 1
                else {}
            )
            lines |= (
                {"p_2": ((right + e_1, low + group.distances["p_2"]), (right + e_1, low))}
                if group.n_across > 1
                else {}
            )
        dimensions = [
            Dimension(*ends, size * (0.14 if key == "p_2" else 0.05), label(group.distances[key]))
            for key, ends in lines.items()
            if key in group.distances
        ]
        scale = min(0.2 * size, 0.6 * (group.along("p") or size)) / (forces.shear or 1)
        loaded = [
            (point, force)
            for point, force in zip(group.points, forces.each, strict=True)
            if math.hypot(*force) > 1e-6
        ]
        arrows = [Arrow((x, y), (x + F_x * scale, y + F_y * scale)) for (x, y), (F_x, F_y) in loaded]
        marks = [
            Mark(point, number_text(math.hypot(*force) / 1e3))
            for point, force in loaded
            if len(loaded) <= _MOST_LABELS
        ]
        return Drawing(tuple(bands), tuple(dimensions), marks=tuple(marks), arrows=tuple(arrows))

    working.figure("The joint, in mm, with the shear force on each fastener, in kN", drawing, in_summary=True)


def draw_fillets(working: Working, inputs: Inputs) -> None:
    b, side, end = inputs.geometry.b, inputs.peek.L_w_s or 0, inputs.peek.L_w_e or 0
    length, weld = 1.2 * max(side, b), b / 25
    bands = [Band(((-length, 0), (0, 0), (0, b), (-length, b)), 0, "solid")]
    bands += [Band(((-side, y), (0, y)), weld, "solid") for y in (-weld / 2, b + weld / 2) if side]
    bands += [Band(((weld / 2, (b - end) / 2), (weld / 2, (b + end) / 2)), weld, "solid")] * bool(end)
    dimensions = [Dimension((-length, 0), (-length, b), b / 10, label(b))]
    dimensions += [Dimension((-side, b), (0, b), b / 7, label(inputs.required.L_w_s))] if side else []
    dimensions += (
        [Dimension((0, (b + end) / 2), (0, (b - end) / 2), b / 7, label(inputs.required.L_w_e))]
        if end
        else []
    )
    working.figure("The joint, in mm", lambda: Drawing(tuple(bands), tuple(dimensions)), in_summary=True)


def draw_modes(working: Working, modes: Modes, forces: Forces) -> None:
    rows = [
        (mode.name, mode.resistance / 1e3, force / 1e3)
        for own, force in ((modes.shear, forces.shear), (modes.tension, forces.tension))
        for mode in own
        if mode.resistance and mode.resistance > 0
    ]
    if rows:
        working.figure(
            "Resistance of one fastener in each mode, with a tick at the force on it",
            lambda: Bars(tuple(rows), "kN"),
        )
