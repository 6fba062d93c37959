"""A joint's defaults, and the keys that cannot go together."""

from collections.abc import Iterator, Mapping
from typing import Any, ClassVar

from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._joints.by_metal import joints_of
from cfs_nb._joints.keys import FASTENER, MOST_FASTENERS, ConnectionKeys
from cfs_nb._joints.procedure import work
from cfs_nb._sections.keys.metal_case import usual_of
from cfs_nb._standards.grades import find_grade
from cfs_nb.codes.en1993_1_8 import STRESS_AREAS


class JointCase(ConnectionKeys):
    """A lap between two plies. It is the connection design, and the fixings of other designs."""

    _design: ClassVar[str] = "connection"
    _title: ClassVar[str] = "Connection to EN 1993-1-3"
    _first_group: ClassVar[str] = FASTENER
    _overrides: ClassVar[tuple[str, ...]] = ("f_yb", "f_u", "f_u_sup", "E")

    def _work(self, working: Working, inputs: Inputs) -> None:
        work(working, inputs)

    @classmethod
    def _usual(cls, given: Mapping[str, Any]) -> dict[str, Any]:
        """Each factor is the greater of those of the two plies."""
        own, other = super()._usual(given), usual_of(given.get("grade_sup"))
        return own | {k: max(x, own.get(k, x)) for k, x in other.items() if k.startswith("gamma")}

    def _derived_defaults(self) -> dict[str, Any]:
        d = self.d or 0
        clearance = {"rivet": 0.1, "bolt": 1 if d < 16 else 2}.get(self.fastener)
        return {
            "d_0": clearance and round(d + clearance, 6),
            "angle_b": self.angle_h,
            "a": self.L_cr and self.L_cr / 2,
        }

    def _conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super()._conflicts()
        if self.fastener == "bolt" and self.d not in STRESS_AREAS:
            yield "d", f"is not a size of bolt; give {', '.join(map(str, STRESS_AREAS))}"
        for key in ("d_0", "d_w"):
            if self.d and (getattr(self, key) or self.d) < self.d:
                yield key, f"is less than d = {self.d:g} mm; give more"
        if self.fastener == "arc_spot_weld" and (self.d_w or 0) <= 2 * self.sheets * self.t_nom:
            yield "d_w", "is missing or too small; give the visible diameter of the weld, in mm"
        if self.fastener == "fillet_weld":
            yield from self._fillet_conflicts()
        yield from self._metal_conflicts()
        yield from self._pattern_conflicts()
        yield from self._load_conflicts()

    def _metal_conflicts(self) -> Iterator[tuple[str, str]]:
        head, support = self._grade(), find_grade(self.grade_sup or self.grade)
        joints, kind = joints_of(head, support), support.kind
        if head.kind.covers_members and not kind.covers_members:
            yield (
                "grade_sup",
                f"{kind.standard.name} covers only a sheet of {kind.standard.metal} under the head; "
                "give another",
            )
        elif self.fastener not in (covered := (*joints.fasteners, *joints.welds)):
            yield "fastener", f"has no rule in this metal; give {' or '.join(covered)}"
        elif (key := joints.needs.get(self.fastener)) and not getattr(self, key):
            yield key, f"is missing; a {self.fastener.replace('_', ' ')} in this metal needs it, in mm"
        if self.grade_sup and not (support.f_u or self.f_u_sup):
            yield "f_u_sup", f"is missing; {support.name} has no strength in {support.source}, so give it"
        yield from (
            (key, "has no rule in this metal; leave it out") for key in joints.refuses if getattr(self, key)
        )

    def _fillet_conflicts(self) -> Iterator[tuple[str, str]]:
        if self.b is None:
            yield "b", "is missing; give the width of the connected part, in mm"
        elif (self.L_w_e or 0) > self.b:
            yield "L_w_e", f"is longer than the part is wide; give at most b = {self.b:g} mm"
        if not (self.L_w_s or self.L_w_e):
            yield "L_w_s", "is missing; give the length of the side fillets, or L_w_e for an end fillet"

    def _pattern_conflicts(self) -> Iterator[tuple[str, str]]:
        for count_key, key in (("n_1", "p_1"), ("n_2", "p_2")):
            if self.layout and (getattr(self, count_key) > 1 or getattr(self, key)):
                yield "layout", f"is given as well as {count_key} or {key}; give one pattern"
            elif getattr(self, count_key) > 1 and not getattr(self, key):
                yield key, f"is missing; give the spacing of the {getattr(self, count_key)} fasteners, in mm"
        if self.n_1 * self.n_2 > MOST_FASTENERS:
            yield "n_1", f"makes over {MOST_FASTENERS} fasteners; give fewer"
        if self.angle_h and (self.n_2 > 1 or self.layout):
            yield "angle_h", "is for one line of bolts; leave out n_2 and layout"
        if self.angle_h and (self.e_2 or 0) + (self.d or 0) / 2 + self.t_nom >= self.angle_h:
            yield "e_2", "puts the holes into the heel of the angle, or off the leg; give less"
        across = [y for _, y in self.layout] if self.layout else [0, (self.n_2 - 1) * (self.p_2 or 0)]
        if self.b and (least := max(across) - min(across) + 2 * (self.e_2 or 0)) > self.b + 1e-6:
            yield "b", f"is narrower than the pattern and its edge distances; give at least {least:g} mm"

    def _load_conflicts(self) -> Iterator[tuple[str, str]]:
        for key, others in (("F_v_Ed", ("V_Ed", "V_2_Ed", "M_Ed", "N_Ed")), ("F_t_Ed", ("T_Ed",))):
            if getattr(self, key) and (other := next((name for name in others if getattr(self, name)), None)):
                yield key, f"is given as well as {other}; give the force on each fastener or on the group"
        if self.M_Ed and self.fastener != "fillet_weld" and not self.layout and self.n_1 * self.n_2 == 1:
            yield "M_Ed", "cannot be carried by one fastener; give n_1, n_2 or layout"
        for key in ("chi", "A_eff", "W_eff", "L_cr"):
            if self.N_Ed and getattr(self, key) is None:
                yield key, "is missing; a splice in compression needs chi, A_eff, W_eff and L_cr"
        if self.a and self.L_cr and self.a > self.L_cr / 2:
            yield "a", "is over half of L_cr; give the distance to the nearer point"
