"""The notional widths of an outline's elements: EN 1993-1-3 5.1."""

import math
from collections.abc import Sequence

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import DEG, MM
from cfs_nb._mechanics import formulae
from cfs_nb._mechanics.midline import Chord, Strip
from cfs_nb._mechanics.runs import Run
from cfs_nb._sections.outline import Element, Outline
from cfs_nb._sections.profile import IntermediateStiffener, Panel, Plate
from cfs_nb.codes import en1993_1_3 as ec3


class Widths:
    """Each angle and each kind of corner is put on the sheet once, where it is first needed."""

    def __init__(
        self, working: Working, outline: Outline, strips: Sequence[Strip], r_m: Value | None, t_nom: float
    ) -> None:
        self._working, self._outline, self._strips, self._r_m, self._t_nom = (
            working,
            outline,
            strips,
            r_m,
            t_nom,
        )
        self._angles = {round(angle, 6): angle for angle in outline.angles}
        self._gaps: dict[tuple[float, float], Value] = {}

    def panel(self, run: Run, number: int, with_stiffeners: bool) -> Panel:
        first, last = run.strips[0], run.strips[-1]
        element = self._outline.elements.get((first, last + 1)) or self._measured(run, number)
        plate = self._plate(run.strips, element.name, element.tag, element.midline)
        developed = element.midline
        if run.stiffeners:
            length = sum(self._strips[i].length for i in run.strips)
            what = f"Developed width of {the(element.name)}"
            developed = self._working.given(f"s_d_{element.tag}", length, MM, what, "Geometry")
        turns = plate.strip.turns
        angles = self._angle(turns[0]) if turns[0] else None, self._angle(turns[1]) if turns[1] else None
        panel = Panel(plate, element.outside, developed, angles)
        if with_stiffeners and run.stiffeners:
            panel.stiffeners = self._stiffeners(run, element)
        panel.free_end = angles.index(None) if None in angles else None
        return panel

    def _measured(self, run: Run, number: int) -> Element:
        whole = chord_of(self._strips, run.strips)
        name, (start, end) = f"element {number}", (f"[{y:.5g}, {z:.5g}]" for y, z in whole.ends)
        what = f"Element {number}, from {start} to {end}"
        midline = self._working.given(f"b_m_{number}", whole.length, MM, what, "Geometry")
        # As for the named shapes: only a lip's size depends on the angle of its corner.
        half = 1.0 if all(whole.turns) else math.tan(abs(sum(whole.turns)) / 2) / 2
        size = round(whole.length + half * self._t_nom, 9)
        outside = self._working.given(f"b_o_{number}", size, MM, "Its outside size", "Geometry")
        return Element(name, str(number), outside, midline)

    def _stiffeners(self, run: Run, element: Element) -> list[IntermediateStiffener]:
        def part(i: int, name: str, tag: str) -> Plate:
            what = f"{name.capitalize()}, on the mid-line"
            length = self._working.given(f"b_m_{tag}", self._strips[i].length, MM, what, "Geometry")
            return self._plate(range(i, i + 1), name, tag, length)

        flats = [
            part(i, f"flat {n} of {the(element.name)}", f"{element.tag}_{n}")
            for n, i in enumerate(run.flats, 1)
        ]
        stiffeners = []
        for n, inner in enumerate(run.stiffeners):
            tag, name = f"{element.tag}_{'ab'[n]}", f"stiffener {'ab'[n]} of {the(element.name)}"
            folds = [part(i, f"part {k} of {name}", f"{tag}{k}") for k, i in enumerate(inner, 1)]
            before = sum(self._strips[i].length for i in range(run.strips[0], inner[0]))
            position = before + sum(fold.midline for fold in folds) / 2
            stiffeners.append(IntermediateStiffener(name, tag, flats[n], folds, flats[n + 1], position))
        return stiffeners

    def _plate(self, strips: range, name: str, tag: str, midline: Value) -> Plate:
        whole = chord_of(self._strips, strips)
        corners = zip((strips[0], strips[-1] + 1), whole.turns, strict=True)
        gaps = [self._gap(point, turn, self._r_m) for point, turn in corners if turn and self._r_m]
        symbol, what = f"b_p_{tag}", f"Notional flat width of {the(name)}"
        if len(gaps) == 2:
            b_p = self._working.step(
                ec3.b_p_internal, symbol, what, b_m=midline, g_r_1=gaps[0], g_r_2=gaps[1]
            )
        elif gaps:
            b_p = self._working.step(ec3.b_p_outstand, symbol, what, b_m=midline, g_r=gaps[0])
        else:
            b_p = self._working.given(symbol, midline, MM, what, "Sharp corners")
        return Plate(whole, name, tag, midline, b_p)

    def _angle(self, turn: float) -> Value:
        degrees = round(abs(math.degrees(turn)), 6)
        if degrees not in self._angles:
            name = "phi" if degrees == 90 else f"phi_{len(self._angles) + 1}"
            self._angles[degrees] = self._working.given(name, degrees, DEG, "Turn at a corner", "Geometry")
        return self._angles[degrees]

    def _gap(self, point: int, turn: float, r_m: Value) -> Value:
        phi, radius = self._angle(turn), self._outline.radii.get(point, r_m)
        if (phi, radius) not in self._gaps:
            tag = f"_{len(self._gaps) + 1}" if self._gaps else ""
            if radius is not r_m:
                r_m = self._working.given(f"r_m_{point + 1}", radius, MM, "This corner's own radius", "Input")
            self._gaps[phi, radius] = self._working.step(ec3.g_r, f"g_r{tag}", r_m=r_m, phi=phi)
            self._working.step(formulae.in_corner, f"b_r{tag}", r_m=r_m, phi=phi)
        return self._gaps[phi, radius]


def chord_of(strips: Sequence[Strip], run: range) -> Strip | Chord:
    return strips[run[0]] if len(run) == 1 else Chord([strips[i] for i in run])


def the(name: str) -> str:
    """A name as it reads in a sentence: "the web", but "element 3"."""
    return name if name.startswith(("element", "flat", "part", "stiffener")) else f"the {name}"
