"""Joints with a stainless ply: chapter 7 of the manual."""

from collections.abc import Sequence

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._joints import formulae
from cfs_nb._joints.fasteners import Fastener
from cfs_nb._joints.group import Group
from cfs_nb._joints.modes import NO_TENSION, Mode, Modes, limit_distances
from cfs_nb._joints.net_sections import (
    angle_net_area,
    bolted_carbon_steel,
    net_mode,
    weakest_section,
)
from cfs_nb._joints.parts import gross_section
from cfs_nb._joints.plies import Plies, Ply
from cfs_nb._joints.tears import Chain
from cfs_nb._joints.welds import welded_strip
from cfs_nb._measure import MM, N_PER_MM2, RATIO
from cfs_nb._sections.classed.formulae import lesser_force
from cfs_nb._standards.stainless import Stainless
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import stainless as ss

_PARTS, _WELDS = f"{ss.MANUAL} 7.2.3", f"{ss.MANUAL} 7.4.2"
_COLD_WORK = f"{ss.MANUAL} 7.4.4"
_THIN = 4  # mm
_FILLER = 510  # N/mm², the least of the austenitic consumables of Table 7.2
_LONG_WELD = 150  # throats


class StainlessFastener(Fastener):
    """Bolts have rules of their own. The others are as in carbon steel, but for pull-out."""

    def modes(self, is_pulled: bool) -> Modes:
        return super().modes(is_pulled)._replace(has_yield=self._kind == "bolt")

    def _is_carbon(self, ply: Ply) -> bool:
        return self._plies.grade_of(ply).kind.has_thin_sheet_joints

    def _limit(self) -> None:
        if self._kind != "bolt":
            return super()._limit()
        working, grade = self._working, known(self._inputs.peek.bolt_grade)
        gap = 1 if self._d < 16 else 2 if self._d < 27 else 3
        most = working.given("d_0_max", self._d + gap, MM, f"Largest hole: `d` + {gap} mm", _PARTS)
        working.limit("hole", ec3.hole_is_close, d_0=self._hole, d_max=most)
        self._least_ply(working, "least_thickness", self._plies.thin, 0.75)
        if self._limit_thin_plies(list(filter(self._is_carbon, self._plies.both))):
            least = (1.2, *self._table.distances[1:])
            limit_distances(working, self._group, self._hole, least, self._table.source)
        else:
            limit_distances(working, self._group, self._hole, (1.2, 1.2, 2.2, 2.4), _PARTS)
        if edges := [x for key, x in self._group.distances.items() if key[0] == "e"]:
            working.limit("greatest_distance", ss.edge_is_near, e=max(edges), t=self._plies.thin)
        if "-" not in grade:
            reason = "A carbon steel bolt should not be used in stainless steel; give one such as A4-70"
            working.outside_scope("bolt_metal", reason, f"{ss.MANUAL} 7.1.1")
        if self._plies.head.t + self._plies.support.t > 5 * self._d:
            working.outside_scope(
                "grip", "A grip of over five diameters is not covered", f"{ss.MANUAL} 7.2.4"
            )
        working.assume("The bolt is not countersunk.")

    def _bearing_source(self) -> str:
        return _PARTS if self._kind == "bolt" else super()._bearing_source()

    def _bolt_bearing(self, ply: Ply, name: str, f_ub: Value) -> Value | None:
        working, group = self._working, self._group
        if self._is_carbon(ply):
            return super()._bolt_bearing(ply, name, f_ub)
        if not (e_1 := group.along("e")) or not (e_2 := group.across("e")):
            return None
        if (p_1 := group.along("p")) and p_1 - self._hole / 2 < e_1:
            e_1 = working.step(formulae.as_end_distance, p=p_1, d_0=self._hole)
        if (p_2 := group.across("p")) and p_2 / 2 < e_2:
            e_2 = working.given("e_2_p", p_2 / 2, MM, f"Half of `{p_2.name}`, as it is less", "Geometry")
        is_stiff = self._inputs.plain.limit_deformation
        if ply.t > _THIN and not is_stiff:
            alpha_b = working.step(ss.alpha_b_thick, e_1=e_1, d_0=self._hole)
            k_t = working.step(ss.k_t_thick, e_2=e_2, d_0=self._hole)
        else:
            alpha_b = working.step(ss.alpha_b_thin, e_1=e_1, d_0=self._hole)
            what = "As deformation matters" if is_stiff else "For a thin ply in single shear"
            k_t = working.given("k_t", 0.5 if is_stiff else 0.64, RATIO, what, _PARTS)
        return working.step(
            ss.F_b_Rd, name, alpha_b=alpha_b, k_t=k_t, d=self._d, gamma_M2=self._gamma, **ply._asdict()
        )

    def _sections(self, group: Group) -> list[Mode]:
        sections = super()._sections(group)
        return [*sections, *self._in_service(group)] if self._kind == "bolt" else sections

    def _bolted(self, group: Group, among: Sequence[Ply], name: str) -> Mode:
        """The lesser of tearing at the holes and yield away from them, which often governs."""
        working, inputs = self._working, self._inputs
        carbon = bolted_carbon_steel(group, self._hole, self._gamma, "N_u_Rd")

        def rule(draft: Working, ply: Ply, A_net: Value, chain: Chain) -> Value:
            if self._is_carbon(ply):
                return carbon(draft, ply, A_net, chain)
            holes = inputs.plain.holes
            k = draft.given("k_h", 1 if holes == "drilled" else 0.9, RATIO, f"For {holes} holes", _PARTS)
            return draft.step(ss.N_u_Rd, k=k, A_net=A_net, f_u=ply.f_u, gamma_M2=self._gamma)

        if (net := weakest_section(working, self._plies, group, self._hole, rule, among)) is None:
            return net_mode(None, _PARTS)
        gross = gross_section(working, inputs, self._plies, group, among)
        return net_mode(working.step(lesser_force, name, F_1=net, F_2=gross), _PARTS)

    def _angle(self, name: str = "F_n_Rd") -> Value | None:
        if (net := super()._angle("N_u_Rd")) is None:
            return None
        gross = gross_section(self._working, self._inputs, self._plies, self._group, [self._plies.head])
        return self._working.step(lesser_force, name, F_1=net, F_2=gross)

    def _in_service(self, group: Group) -> list[Mode]:
        working, inputs, plies = self._working, self._inputs, self._plies
        if group.width is None:
            return []

        def rule(draft: Working, ply: Ply, A_net: Value, _: object = None) -> Value:
            factors = {key: inputs[key] for key in ("gamma_F", "gamma_M_ser")}
            f_y = plies.yield_strength(draft, ply)
            return draft.step(ss.net_yield_in_service, A_net=A_net, f_y=f_y, **factors)

        trials = []
        for ply in plies.both:
            draft = self._working.draft()
            if self._is_carbon(ply):
                continue
            if group.is_angle and ply is plies.head:
                trials.append((rule(draft, ply, angle_net_area(draft, inputs, ply, self._hole)), draft))
            elif (found := weakest_section(draft, plies, group, self._hole, rule, [ply])) is not None:
                trials.append((found, draft))
        resistance, draft = min(trials, key=lambda trial: trial[0])
        working.extend(draft)
        name, source = "Yield of the net section in service", working.own(ss.net_yield_in_service).reference
        return [Mode("net_section_service", name, source, resistance)]

    def _pull_out(self) -> list[Mode]:
        if self._kind == "screw" and self._plies.support_grade.kind.pull_out_needs_tests:
            return [self._tested("pull_out", "Pull-out", "o")._replace(reference=f"{ss.MANUAL} 7.3")]
        return super()._pull_out()


def fillet_welds(working: Working, inputs: Inputs, plies: Plies, group: Group) -> Modes:
    working.heading("Fillet welds")
    working.assume("The force passes through the centroid of the welds, and the consumable suits both plies.")
    a = inputs.symbol(working, inputs.required.throat, "a")
    if a > plies.thin:
        working.outside_scope("throat", "The throat is more than the thinner ply; give less", _WELDS)
    if inputs.peek.M_Ed or inputs.peek.N_Ed or (inputs.peek.L_w_s or 0) > _LONG_WELD * a:
        reason = f"A moment on the welds, or a side fillet over {_LONG_WELD} throats long, is not covered"
        working.outside_scope("weld_direction", reason, _WELDS)
    strengths = {ply.f_u.name: _beside_weld(working, plies, ply) for ply in plies.both}
    f_u = min(strengths.values())
    if f_u > _FILLER and any(plies.grade_of(ply).is_cold_worked for ply in plies.both):
        what = "Strength of an austenitic consumable, as the parent metal is cold worked"
        f_u = working.given("f_uw", _FILLER, N_PER_MM2, what, _COLD_WORK)
    lengths = {
        key: inputs[key]
        if key in inputs and working.decide(ss.fillet_is_long_enough, L_w=inputs[key], a=a)
        else working.given(f"{key}_0", 0, MM, "There is no such fillet that counts", _WELDS)
        for key in ("L_w_s", "L_w_e")
    }
    working.report(f_vw := working.step(ss.f_vw_d, f_u=f_u, gamma_M2=inputs.factors.gamma_M2))
    resistance = working.step(ss.F_w_Rd, f_vw_d=f_vw, a=a, **lengths)
    t, weakest = min(((ply.t, strengths[ply.f_u.name]) for ply in plies.both), key=lambda x: x[0] * x[1])
    net = welded_strip(working, inputs, Ply(t, weakest))
    if any(
        plies.grade_of(ply).kind.has_thin_sheet_joints and ply.t <= _THIN
        for ply in (plies.head, plies.support)
    ):
        reason = "A weld between stainless steel and a carbon steel ply of 4 mm or less is not covered"
        working.outside_scope("mixed_weld", reason, _WELDS)
    return Modes([Mode("fillet_welds", "Fillet welds", _WELDS, resistance)], NO_TENSION, [net])


def _beside_weld(working: Working, plies: Plies, ply: Ply) -> Value:
    """The ultimate strength, less any that the heat takes back."""
    grade = plies.grade_of(ply)
    if not (grade.is_cold_worked and isinstance(rules := grade.rules, Stainless)):
        return ply.f_u
    what = f"Ultimate strength of {plies.name_of(ply)} beside the weld, where it is annealed"
    return working.given(f"{ply.f_u.name}_haz", min(ply.f_u, rules.annealed[1]), N_PER_MM2, what, _COLD_WORK)
