"""Joints with a stainless ply: chapter 7 of the manual."""

import math

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.connection import formulae
from cfs_nb._designs.connection.fasteners import Fastener
from cfs_nb._designs.connection.group import Group
from cfs_nb._designs.connection.modes import (
    NO_TENSION,
    Mode,
    Modes,
    limit_distances,
    net_area,
    net_mode,
    width_of,
)
from cfs_nb._designs.connection.plies import Plies, Ply
from cfs_nb._designs.values import Inputs
from cfs_nb._measure import MM, N_PER_MM2, RATIO
from cfs_nb._sections.classed.formulae import lesser_force, plate_area
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import stainless as ss

_PARTS, _WELDS = f"{ss.MANUAL} 7.2.3", f"{ss.MANUAL} 7.4.2"
_THIN = 4  # mm
_FILLER = 510  # N/mm², the least of the austenitic consumables of Table 7.2
_LONG_WELD = 150  # throats


class StainlessFastener(Fastener):
    """Bolts have rules of their own. The others are as in carbon steel, but for pull-out."""

    def _limit(self) -> None:
        if self._kind != "bolt":
            return super()._limit()
        working, grade = self._working, self._inputs.raw("bolt_grade")
        gap = 1 if self._d < 16 else 2 if self._d < 27 else 3
        most = working.given("d_0_max", self._d + gap, MM, f"Largest hole: `d` + {gap} mm", _PARTS)
        working.limit("hole", ec3.hole_is_close, d_0=self._hole, d_max=most)
        self._least_ply(working, "least_thickness", self._plies.thin, 0.75)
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
        working.assume("The bolt resists corrosion at least as well as the plies. It is not countersunk.")

    def _bearing_source(self) -> str:
        return _PARTS if self._kind == "bolt" else super()._bearing_source()

    def _bolt_bearing(self, ply: Ply, name: str, f_ub: Value) -> Value | None:
        working, group = self._working, self._group
        if self._plies.grade_of(ply).kind.has_thin_sheet_joints:
            return super()._bolt_bearing(ply, name, f_ub)
        if not (e_1 := group.along("e")) or not (e_2 := group.across("e")):
            return None
        if (p_1 := group.along("p")) and p_1 - self._hole / 2 < e_1:
            e_1 = working.step(formulae.as_end_distance, p=p_1, d_0=self._hole)
        if (p_2 := group.across("p")) and p_2 / 2 < e_2:
            e_2 = working.given("e_2_p", p_2 / 2, MM, f"Half of `{p_2.name}`, as it is less", "Geometry")
        is_stiff = self._inputs.option("limit_deformation")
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

    def _net(self, inputs: Inputs, group: Group) -> Mode:
        """The lesser of tearing at the holes and yield away from them, which often governs."""
        working, plies = self._working, self._plies
        if self._kind != "bolt":
            return super()._net(inputs, group)
        if inputs.raw("angle_h"):
            mode = super()._net(inputs, group)
            if (net := mode.resistance) is None:
                return mode
            net = working.given("N_u_Rd", net, net.unit, "The same", "Above")
            A = working.step(formulae.angle_area, h=inputs["angle_h"], b=inputs["angle_b"], t=plies.head.t)
            gross = working.step(
                ss.N_Rd, "N_pl_Rd", A=A, f_y=plies.material.f_yb, gamma_M0=inputs["gamma_M0"]
            )
            return mode._replace(resistance=working.step(lesser_force, "F_n_Rd", F_1=net, F_2=gross))
        if (A_net := net_area(working, inputs, plies, group, self._hole)) is None:
            return net_mode(None, _PARTS)
        holes = inputs.option("holes")
        k = working.given("k_h", 1 if holes == "drilled" else 0.9, RATIO, f"For {holes} holes", _PARTS)
        net = working.step(ss.N_u_Rd, k=k, A_net=A_net, f_u=plies.weak.f_u, gamma_M2=self._gamma)
        if any(plies.grade_of(ply).kind.has_thin_sheet_joints for ply in (plies.head, plies.support)):
            working.text("One ply is of carbon steel, so its rule is applied too.")
            other = super()._net(inputs, group).resistance or 0
            net = min(net, working.given("N_u_Rd_c", other, net.unit, "By that rule", "Above"))
        width = width_of(working, inputs, group)
        assert width is not None
        gross = _yield_of_plies(working, inputs, plies, width)
        return net_mode(working.step(lesser_force, "F_n_Rd", F_1=net, F_2=gross), _PARTS)

    def _pull_out(self) -> list[Mode]:
        if self._kind == "screw" and self._plies.support_grade.kind.pull_out_needs_tests:
            return [self._tested("pull_out", "Pull-out", "o")._replace(reference=f"{ss.MANUAL} 7.3")]
        return super()._pull_out()


def _yield_of_plies(working: Working, inputs: Inputs, plies: Plies, width: Value) -> Value:
    t, least = min((plies.head.t, plies.material.f_yb), (plies.support.t, plies.support_f_yb), key=math.prod)
    f_y = working.given("f_y", least, N_PER_MM2, "Yield strength of the ply that yields first", "Its grade")
    A = working.step(plate_area, "A_g", "Gross area", b=width, t=t)
    return working.step(ss.N_Rd, "N_pl_Rd", A=A, f_y=f_y, gamma_M0=inputs["gamma_M0"])


def fillet_welds(working: Working, inputs: Inputs, plies: Plies, group: Group) -> Modes:
    working.heading("Fillet welds")
    working.assume("The force passes through the centroid of the welds, and the consumable suits both plies.")
    a = inputs.symbol(working, "throat", "a")
    if a > plies.thin:
        working.outside_scope("throat", "The throat is more than the thinner ply; give less", _WELDS)
    if inputs.raw("M_Ed") or inputs.raw("N_Ed") or (inputs.raw("L_w_s") or 0) > _LONG_WELD * a:
        reason = f"A moment on the welds, or a side fillet over {_LONG_WELD} throats long, is not covered"
        working.outside_scope("weld_direction", reason, _WELDS)
    f_u = min(plies.head.f_u, plies.support.f_u)
    if f_u > _FILLER and any(plies.grade_of(ply).is_cold_worked for ply in (plies.head, plies.support)):
        what = "Strength of an austenitic consumable, as the parent metal is cold worked"
        f_u = working.given("f_uw", _FILLER, N_PER_MM2, what, f"{ss.MANUAL} 7.4.4")
    lengths = {
        key: inputs[key]
        if key in inputs and working.decide(ss.fillet_is_long_enough, L_w=inputs[key], a=a)
        else working.given(f"{key}_0", 0, MM, "There is no such fillet that counts", _WELDS)
        for key in ("L_w_s", "L_w_e")
    }
    working.report(f_vw := working.step(ss.f_vw_d, f_u=f_u, gamma_M2=inputs["gamma_M2"]))
    resistance = working.step(ss.F_w_Rd, f_vw_d=f_vw, a=a, **lengths)
    modes = [
        Mode("fillet_welds", "Fillet welds", _WELDS, resistance),
        Mode("ply_yield", "Yield of the ply", _PARTS, _yield_of_plies(working, inputs, plies, inputs["b"])),
    ]
    if any(
        plies.grade_of(ply).kind.has_thin_sheet_joints and ply.t <= _THIN
        for ply in (plies.head, plies.support)
    ):
        reason = "A weld between stainless steel and a carbon steel ply of 4 mm or less is not covered"
        working.outside_scope("mixed_weld", reason, _WELDS)
    return Modes(modes, NO_TENSION)
