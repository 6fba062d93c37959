"""Which way a column's elastic critical moment is found, and the moment diagrams that it is found for."""

import math
from collections.abc import Mapping
from functools import cached_property
from itertools import product
from typing import TYPE_CHECKING

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.column.lengths import restraint_places
from cfs_nb._designs.column.moments import is_applied, shape_of
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import MM, RATIO, M
from cfs_nb._mechanics import stability
from cfs_nb._members.critical_moment import Factors, ThinSection, as_given, by_elements
from cfs_nb._sections.resistance.members import Lengths

if TYPE_CHECKING:
    from cfs_nb._mechanics.held_span import HeldSpan, SpanLoads

_SIDES = {"compression_flange": 1, "shear_centre": 0, "tension_flange": -1}


class CriticalMoments:
    def __init__(
        self,
        inputs: Inputs,
        section: ThinSection,
        lengths: Lengths,
        shifts: Mapping[str, float],
        is_coupled: bool = False,
    ) -> None:
        """`shifts` has the moment about each axis from the shift of the centroid, if there is one.

        `is_coupled` says that the member is free and its axes are far from principal, as for a Z.
        """
        self._inputs, self.section, self._lengths = inputs, section, lengths
        self._shifts, self._is_coupled = shifts, is_coupled
        self._for_both_signs: dict[str, Value] = {}

    @cached_property
    def span(self) -> "HeldSpan":
        return self.section.span(self._inputs.restraints.L, restraint_places(self._inputs))

    def about(self, working: Working, axis: str, sign: int, tag: str) -> Value | None:
        """Works the critical moment of this sign, if such a moment can buckle the member."""
        if axis in self._for_both_signs:
            working.text(f"`{self._for_both_signs[axis].name}` holds for this sign too.")
            return self._for_both_signs[axis]
        if self._is_coupled and not is_applied(self._inputs, axis):
            return None
        found = as_given(working, self._inputs, tag) if axis == "y" else None
        if found is None and self._needs_elements(axis):
            found = self._by_elements(working, axis, tag)
        if found is None:
            return self.section.formula(working, axis, tag, self._factors(working, axis, sign))
        self._for_both_signs[axis] = found
        return found

    def diagrams(self, axes: str) -> list["SpanLoads"]:
        """Gives the loads that bend the member about these axes, with the end moments either way round."""
        from cfs_nb._mechanics.held_span import SpanLoads  # it loads numpy

        inputs, L = self._inputs, self._inputs.restraints.L
        ends = {axis: self._end_moments(axis) if axis in axes else [(0.0, 0.0)] for axis in "yz"}
        loads = SpanLoads()
        if "y" in axes and shape_of(inputs, "y") != "end_moments":
            shape, moment = inputs.loads.moment_shape, inputs.loads.M_y_Ed
            line = inputs.loads.w_Ed + (8 * moment / L**2 if shape == "uniform_load" else 0)
            central = 4 * moment / L if shape == "point_load" else 0.0
            side = _SIDES[inputs.loads.load_height]
            if moment * inputs.loads.w_Ed < 0:  # which flange is in tension is then open to doubt
                side = max(side, 0)
            heights = (self._height(side * load) for load in (line, central))
            loads = SpanLoads((0, 0), (0, 0), line, central, *heights)
        return [loads._replace(M_y=M_y, M_z=M_z) for M_y, M_z in product(ends["y"], ends["z"])]

    def _end_moments(self, axis: str) -> list[tuple[float, float]]:
        moment = float(self._inputs[f"M_{axis}_Ed"])
        if not moment or (axis == "y" and self._inputs.loads.moment_shape != "end_moments"):
            return [(0.0, 0.0)]
        other = moment * self._inputs.option(f"psi_{axis}")
        return list(dict.fromkeys([(moment, other), (other, moment)]))

    def _height(self, side: float) -> float:
        return self.section.top if side > 0 else self.section.bottom if side < 0 else 0.0

    def _unheld_length(self, axis: str) -> Value:
        return max(self._lengths.z if axis == "y" else self._lengths.y, self._lengths.T)

    def _needs_elements(self, axis: str) -> bool:
        if self._is_coupled:
            return True
        inputs, L = self._inputs, self._inputs.restraints.L
        if axis == "z" or self.section.slips or not is_applied(inputs, axis):
            return False
        if not (places := restraint_places(inputs)):
            return shape_of(inputs, axis) == "mixed" and self._unheld_length(axis) == L
        is_uniform = shape_of(inputs, axis) == "end_moments" and inputs.plain.psi_y == 1
        return not (is_uniform and math.isclose(self._lengths.T * (len(places) + 1), L))

    def _by_elements(self, working: Working, axis: str, tag: str) -> Value | None:
        inputs, span, cases, field = self._inputs, self.span, self.diagrams(axis), f"M_{axis}"
        if (length := self._unheld_length(axis)) > inputs.restraints.L:
            working.text(f"The moment is taken as uniform over `{length.name}`.")
            span, ends = self.section.span(length, ()), getattr(cases[0], field)
            cases = [cases[0]._replace(**{field: (end, end)}) for end in ends]  # type: ignore[arg-type]
        elif len(cases) > 1:
            working.text("The real moment diagram is used, with the greater end moment at the worse end.")
        else:
            working.text("The real moment diagram is used.")
        if shift := self._shifts.get(axis):
            working.text(
                "The diagram is taken with and without the shift of the centroid, whichever is worse."
            )
            cases += [
                case._replace(**{field: tuple(end + shift for end in getattr(case, field))})  # type: ignore[arg-type]
                for case in cases
            ]
        for what, load, height in (
            ("line", cases[0].line, cases[0].line_height),
            ("point", cases[0].central, cases[0].central_height),
        ):
            if load:
                working.given(
                    f"z_g_{what}", height, MM, f"The {what} load, above the shear centre", "Geometry"
                )
        if inputs.peek.noggings and not inputs.restraints.noggings_stop_twist:
            working.text("The noggings may hold only the flange in tension, so they are left out.")
        return by_elements(working, self.section, span, cases, axis, tag)

    def _factors(self, working: Working, axis: str, sign: int) -> Factors:
        inputs, lengths = self._inputs, self._lengths
        lateral = lengths.z if axis == "y" else lengths.y
        what = f"Length between restraints: the greater of `{lateral.name}` and `{lengths.T.name}`"
        L = working.given("L_LT", self._unheld_length(axis), M, what, "Above")
        shape, z_j = (
            shape_of(inputs, axis),
            sign * self.section.rigidity.get("z_j" if axis == "y" else "y_j", 0),
        )
        psi = inputs.option(f"psi_{axis}") if shape == "end_moments" and is_applied(inputs, axis) else 1
        why = "Factor for the shape of the moment"
        if shape == "end_moments":
            C_1, C_2 = (
                stability.END_MOMENT_FACTORS[min(x for x in stability.END_MOMENT_FACTORS if x >= psi)],
                0.0,
            )
            why += "" if psi == 1 else ", at the next tabulated ratio up"
        else:
            C_1, C_2 = stability.LOAD_FACTORS.get(shape, (1.0, stability.LOAD_FACTORS["point_load"][1]))
        # The factors are for a whole, pin-ended member that is symmetrical about the axis of bending.
        if inputs.restraints.L != L or z_j < 0 or (z_j and psi < 0) or self._shifts.get(axis):
            C_1, why = 1.0, "The moment is taken as uniform"
        return Factors(
            L,
            working.given("C_1", C_1, RATIO, why, stability.THEORY),
            working.given("C_2", C_2, RATIO, "Factor for the height of the load", stability.THEORY),
            self._load_height(working, sign, shape),
            z_j,
            is_uniform=shape == "end_moments" and psi == 1,
        )

    def _load_height(self, working: Working, sign: int, shape: str) -> Value:
        if shape == "end_moments":
            return working.given("z_g", 0, MM, "No transverse load", "Geometry")
        place = known(self._inputs.plain.load_height)
        if place == "tension_flange" and shape == "mixed":
            place = "shear_centre"  # the height would help only the part of the moment that the load causes
        what = f"Load at the {place.replace('_', ' ')}, from the shear centre"
        return working.given("z_g", sign * self._height(sign * _SIDES[place]) + 0.0, MM, what, "Geometry")
