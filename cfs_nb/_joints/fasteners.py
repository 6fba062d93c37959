"""Rivets, screws, pins and bolts: EN 1993-1-3 Tables 8.1 to 8.4."""

from collections.abc import Sequence
from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._joints import formulae
from cfs_nb._joints.group import Forces, Group
from cfs_nb._joints.modes import Hole, Mode, Modes, limit_distances
from cfs_nb._joints.net_sections import (
    THICK,
    angle_section,
    bolted_carbon_steel,
    net_mode,
    plain_section,
    weakest_section,
)
from cfs_nb._joints.plies import Plies, Ply
from cfs_nb._measure import MM, MM2, N_PER_MM2, RATIO
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_8 as ec8
from cfs_nb.codes import stainless as ss


class _Table(NamedTuple):
    source: str
    diameters: tuple[float, float] | None
    distances: tuple[float, ...]  # the least e_1, e_2, p_1 and p_2, over the diameter
    reserve: float  # of the fastener in shear over the sheet


_TABLES = {
    "rivet": _Table("EN 1993-1-3 Table 8.1", (2.6, 6.4), (1.5, 1.5, 3, 3), 1.2),
    "screw": _Table("EN 1993-1-3 Table 8.2", (3, 8), (3, 1.5, 3, 3), 1.2),
    "pin": _Table("EN 1993-1-3 Table 8.3", (3.7, 6), (4.5, 4.5, 4.5, 4.5), 1.5),
    "bolt": _Table("EN 1993-1-3 Table 8.4", None, (1, 1.5, 3, 3), 1.2),
}
# The ultimate strength of each grade of bolt, and its source.
BOLTS = {grade: (f_ub, "EN 1993-1-8 Table 3.1") for grade, f_ub in ec8.TABLE_3_1.items()} | {
    f"{steel}-{level}": (f_ub, f"{ss.MANUAL} Table 2.6")
    for steel in ("A2", "A4", "A5", "A8", "D4", "D6")
    for level, f_ub in ss.TABLE_2_6.items()
    if level != "50" or steel in ("A2", "A4", "A5")
}
_PIN_SUPPORTS = ((3.7, 4), (4.5, 6), (6, 8))  # up to each diameter, the least support


class Fastener:
    def __init__(self, working: Working, inputs: Inputs, plies: Plies, group: Group) -> None:
        self._working, self._inputs, self._plies, self._group = working, inputs, plies, group
        self._kind, self._d = known(inputs.peek.fastener), inputs.geometry.d
        self._gamma = inputs[plies.material.rules.joint_factor]
        self._table, self._hole = _TABLES[self._kind], inputs.fixings.d_0 or self._d

    def modes(self, is_pulled: bool) -> Modes:
        self._working.heading("Range of validity")
        self._limit()
        self._working.heading("Resistance in shear")
        own = self._bolt() if self._kind == "bolt" else {}
        F_b_Rd = self._bearing(own)
        shear = [
            Mode("bearing", "Bearing", self._bearing_source(), F_b_Rd, "`e_1` and `e_2`"),
            self._own("fastener_shear", "Shear of the fastener", "v", own),
        ]
        sections = self._sections(self._group)
        self._working.heading("Resistance in tension")
        (self._working.extend if is_pulled else self._working.extend_for_reference)(self._limit_tension())
        tension = [
            self._pull_through(),
            *self._pull_out(),
            self._own("fastener_tension", "Tension of the fastener", "t", own),
        ]
        return Modes(shear, tension, sections, self._sections, Hole(self._hole))

    def limit_ductility(self, modes: Modes, forces: Forces) -> None:
        """One of each pair of conditions is enough."""
        working, found = (
            self._working,
            {mode.id: mode.resistance for mode in (*modes.shear, *modes.tension, modes.net) if mode},
        )
        if not self._inputs.plain.ductility_needed:
            working.note(
                "The ductility conditions are not applied. Show that other parts of the structure "
                "can deform enough."
            )
            return
        working.heading("Ductility")
        sheets = self._inputs.symbol(working, self._inputs.required.sheets, "n_s")
        if forces.shear and (F_v := found["fastener_shear"]):
            k = working.given(
                "k_duct", self._table.reserve, RATIO, "Reserve of the fastener in shear", self._table.source
            )
            pairs = [(F_v, k, self._summed(sheets, F_b))] if (F_b := found["bearing"]) else []
            pairs += [(self._summed(self._group.n, F_v), k, F_n)] if (F_n := found["net_section"]) else []
            self._either(
                "ductility_shear", "Reserve of the fastener in shear over tearing of the sheet", pairs
            )
        if forces.tension and (F_t := found["fastener_tension"]):
            one, F_p, F_o = (
                working.given("k_duct", 1, RATIO, "Reserve in tension", self._table.source),
                found["pull_through"],
                found.get("pull_out"),
            )
            strong = F_o if self._kind == "pin" else F_t
            pairs = [(strong, one, self._summed(sheets, F_p))] if F_p and strong else []
            pairs += [(F_t, one, F_o)] if F_o else []
            self._either("ductility_tension", "Reserve of the fastener in tension over the sheet", pairs)
            if F_o and F_p and F_o < F_p:
                working.note(
                    "The fastener pulls out before it pulls through, so its deformation capacity should "
                    f"come from tests ({working.cite('EN 1993-1-3 8.3(6)')})."
                )

    def check_service(self, forces: Forces) -> None:
        """A stainless bolt can yield long before it breaks."""
        working, inputs = self._working, self._inputs
        if self._kind != "bolt" or (grade := known(inputs.peek.bolt_grade)) in ec8.TABLE_3_1:
            return
        proof, source = ss.BOLT_PROOF_STRENGTHS[grade[-2:]], f"{ss.MANUAL} Table 2.6"
        f_y = working.given("f_pb", proof, N_PER_MM2, f"Proof strength of grade {grade}", source)
        loads = {"F_t_Ed": forces.tension, "F_v_Ed": forces.shear, "gamma_F": inputs.factors.gamma_F}
        sigma = working.step(ss.bolt_stress_in_service, A_s=self._stress_area, **loads)
        most = working.step(formulae.strength_in_service, f_y=f_y, gamma_M_ser=inputs.factors.gamma_M_ser)
        working.check("bolt_service", "Yield of the bolt in service", f"{ss.MANUAL} 7.2.1", sigma, most)

    def _bearing_source(self) -> str:
        is_thick = self._kind == "bolt" and self._plies.thin >= THICK
        return self._working.own(ec8.F_b_Rd_thick).reference if is_thick else self._table.source

    def _summed(self, n: Value, force: Value) -> Value:
        return (
            force
            if n == 1
            else self._working.step(formulae.times, f"Sigma_{force.name}", "All together", k=n, F=force)
        )

    def _either(self, id: str, what: str, pairs: list[tuple[Value, Value, Value]]) -> None:
        if pairs:
            F_1, k, F_2 = max(pairs, key=lambda pair: pair[0] / max(pair[2], 1e-9))
            self._working.limit(id, ec3.outlasts, what, F_1=F_1, k=k, F_2=F_2)

    def _limit(self) -> None:
        working, plies, table, kind = self._working, self._plies, self._table, self._kind
        if kind != "bolt":
            working.limit("joint_thickness", ec3.joint_is_thin, t=plies.thin)
            working.limit("sheet_strength", ec3.sheet_strength_in_range, f_u=plies.weak.f_u)
        elif self._limit_thin_plies(plies.both):
            working.limit("joint_thickness", ec3.joint_is_thin, t=plies.thin)
        if table.diameters:
            ends = {
                name: working.given(name, x, MM, "Of the table", table.source)
                for name, x in zip(("d_min", "d_max"), table.diameters, strict=True)
            }
            working.limit("diameter", ec3.diameter_in_range, d=self._d, **ends)
        if kind in ("rivet", "bolt"):
            gap = 0.1 if kind == "rivet" else 1 if self._d < 16 else 2
            what, source = f"Largest hole: `d` + {gap:g} mm", "EN 1993-1-3 8.3(12), (13)"
            most = working.given("d_0_max", round(self._d + gap, 9), MM, what, source)
            working.limit("hole", ec3.hole_is_close, d_0=self._hole, d_max=most)
        if kind == "bolt":
            self._least_ply(working, "least_thickness", plies.thin, 0.75)
        if kind == "pin":
            self._least_ply(
                working,
                "least_support",
                plies.support.t,
                next((t for d, t in _PIN_SUPPORTS if self._d <= d), 8),
            )
            if plies.head.t > plies.support.t:
                working.outside_scope(
                    "ply_order", "A pin must be driven through the thinner ply into the thicker", table.source
                )
        least = (1.2, *table.distances[1:]) if kind == "bolt" and plies.thick >= THICK else table.distances
        limit_distances(working, self._group, self._hole if kind == "bolt" else self._d, least, table.source)
        if kind in ("rivet", "screw") and plies.head.t > plies.support.t:
            working.note(
                "The thicker ply is under the head, which the table does not cover. Bearing is "
                "worked as for two plies of the lesser thickness."
            )

    def _limit_thin_plies(self, plies: Sequence[Ply]) -> bool:
        """Whether any of these bolted plies is worked by Table 8.4."""
        if thin := [ply for ply in plies if ply.t < THICK]:
            f_u = min(thin, key=lambda ply: ply.t * ply.f_u).f_u
            self._working.limit("sheet_strength", ec3.sheet_strength_in_range, f_u=f_u)
        return bool(thin)

    def _least_ply(self, working: Working, id: str, t: Value, least: float) -> None:
        working.limit(
            id,
            ec3.ply_is_thick_enough,
            t=t,
            t_min=working.given("t_min", least, MM, "Least thickness", self._table.source),
        )

    def _limit_tension(self) -> Working:
        draft = self._working.draft()
        if self._kind in ("screw", "pin"):
            draft.limit(
                "tension_sheet",
                ec3.sheet_in_range_for_tension,
                "Sheet thickness, for tension",
                t=self._plies.head.t,
            )
            strongest = max(
                ply.f_u for ply in (self._plies.head, self._plies.support)[: 1 + (self._kind == "screw")]
            )
            draft.limit(
                "tension_strength", ec3.sheet_strength_in_range, "Sheet strength, for tension", f_u=strongest
            )
            self._least_ply(
                draft, "tension_support", self._plies.support.t, 0.9 if self._kind == "screw" else 6
            )
        return draft

    def _bolt(self) -> dict[str, Value]:
        working, grade = self._working, self._inputs.fixings.bolt_grade
        f_ub, source = BOLTS[grade]
        strength = working.given("f_ub", f_ub, N_PER_MM2, f"Ultimate strength of grade {grade}", source)
        self._stress_area = working.given(
            "A_s", ec8.STRESS_AREAS[round(self._d)], MM2, f"Stress area of M{self._d:g}", "Coarse thread"
        )
        return {"f_ub": strength, "A_s": self._stress_area}

    def _bearing(self, bolt: dict[str, Value]) -> Value | None:
        working, plies, e_1 = self._working, self._plies, self._group.along("e")
        values = {"d": self._d, "t": plies.weak.t, "f_u": plies.weak.f_u, "gamma_M2": self._gamma}
        if self._kind == "pin":
            return working.step(ec3.F_b_Rd_pin, **values)
        if self._kind == "bolt":
            found = [
                self._bolt_bearing(ply, name, bolt["f_ub"])
                for ply, name in zip((plies.head, plies.support), ("F_b_Rd_1", "F_b_Rd_2"), strict=True)
            ]
            least = min(found) if None not in found else None  # type: ignore[type-var]
            return (
                None
                if least is None
                else working.given("F_b_Rd", least, least.unit, f"The lesser: `{least.name}`", "Above")
            )
        sizes = {"t": plies.thin, "t_1": plies.support.t, "d": self._d}
        if self._kind == "screw":
            return working.step(ec3.F_b_Rd_screw, alpha=working.step(ec3.alpha_screw, **sizes), **values)
        return (
            working.step(ec3.F_b_Rd_rivet, alpha=working.step(ec3.alpha_rivet, **sizes), e_1=e_1, **values)
            if e_1
            else None
        )

    def _bolt_bearing(self, ply: Ply, name: str, f_ub: Value) -> Value | None:
        working, group, values = (
            self._working,
            self._group,
            {"d": self._d, "gamma_M2": self._gamma, **ply._asdict()},
        )
        if not (e_1 := group.along("e")):
            return None
        if ply.t < THICK:
            return working.step(ec3.F_b_Rd_bolt, name, e_1=e_1, **values)
        if not (e_2 := group.across("e")):
            return None
        sizes, is_one_row = {"e_1": e_1, "e_2": e_2, "d_0": self._hole, "f_ub": f_ub}, group.is_one_row
        if group.along("p") or group.across("p"):
            far = working.given(
                "p_far",
                4 * self._hole,
                MM,
                "Stands for a spacing that is absent, and so of no effect",
                "Assumed",
            )
            spacings = {"p_1": group.along("p") or far, "p_2": group.across("p") or far}
            F_b = working.step(
                ec8.F_b_Rd_thick_in_group, name + "_0" * is_one_row, **sizes, **spacings, **values
            )
        else:
            F_b = working.step(ec8.F_b_Rd_thick, name + "_0" * is_one_row, **sizes, **values)
        return working.step(ec8.F_b_Rd_one_row, name, F_b_Rd=F_b, **values) if is_one_row else F_b

    def _sections(self, group: Group) -> list[Mode]:
        if self._kind != "bolt":
            found = plain_section(self._working, self._plies, group, self._hole, self._gamma)
            return [net_mode(found, self._table.source)]
        if not group.is_angle:
            return [self._bolted(group, self._plies.both, "F_n_Rd")]
        angle = Mode("net_section", "Angle held by one leg", "EN 1993-1-8 3.10.3", self._angle(), "`e_2`")
        other = self._bolted(group, [self._plies.support], "F_n_Rd_sup")
        return [angle, other._replace(id="net_section_support", name="Net section of the other ply")]

    def _bolted(self, group: Group, among: Sequence[Ply], name: str) -> Mode:
        rule = bolted_carbon_steel(group, self._hole, self._gamma, name)
        found = weakest_section(self._working, self._plies, group, self._hole, rule, among)
        is_thin = any(ply.t < THICK for ply in among)
        return net_mode(
            found, self._table.source if is_thin else self._working.own(ec8.N_u_Rd_thick).reference
        )

    def _angle(self, name: str = "F_n_Rd") -> Value | None:
        return angle_section(
            self._working, self._inputs, self._plies.head, self._group, self._hole, self._gamma, name
        )

    def _own(self, id: str, name: str, letter: str, bolt: dict[str, Value]) -> Mode:
        working, source = self._working, self._table.source
        if not bolt:
            return self._tested(id, name, letter)
        if (grade := known(self._inputs.peek.bolt_grade)) not in ec8.TABLE_3_1:
            rule = ss.F_t_Rd if letter == "t" else ss.F_v_Rd
            return Mode(
                id, name, working.own(rule).reference, working.step(rule, gamma_M2=self._gamma, **bolt)
            )
        if letter == "t":
            return Mode(id, name, source, working.step(ec3.F_t_Rd_bolt, gamma_M2=self._gamma, **bolt))
        alpha_v = working.given(
            "alpha_v",
            0.6 if grade in ("4.6", "5.6", "8.8") else 0.5,
            RATIO,
            f"For grade {grade}, with one shear plane",
            source,
        )
        return Mode(
            id, name, source, working.step(ec3.F_v_Rd_bolt, alpha_v=alpha_v, gamma_M2=self._gamma, **bolt)
        )

    def _tested(self, id: str, name: str, letter: str) -> Mode:
        key, resistance = f"F_{letter}_Rk", None
        if key in self._inputs:
            resistance = self._working.step(
                ec3.F_Rd_tested,
                f"F_{letter}_Rd",
                f"{name}, from tests",
                F_Rk=self._inputs[key],
                gamma_M2=self._gamma,
            )
            if not self._inputs.tests.test_source:
                self._working.note("No source is given for the tested resistances.")
        return Mode(id, name, self._table.source, resistance, f"`{key}`, from tests")

    def _pull_through(self) -> Mode:
        working, inputs, source = self._working, self._inputs, self._table.source
        if self._kind in ("rivet", "bolt"):
            return self._tested("pull_through", "Pull-through", "p")
        if not inputs.given.d_w:
            return Mode("pull_through", "Pull-through", source, None, "`d_w`")
        working.assume(
            "The washer is stiff enough not to deform or pull over the head, and the fastened flange "
            "is at most 150 mm wide."
        )
        is_windy, position = inputs.plain.wind, inputs.fixings.position
        factors = {
            "k_wind": working.given(
                "k_wind",
                0.5 if is_windy else 1,
                RATIO,
                "With wind" if is_windy else "Static load only",
                source,
            ),
            "k_pos": working.given(
                "k_pos",
                ec3.POSITION_FACTORS[position],
                RATIO,
                f"Place: {position.replace('_', ' ')}",
                "EN 1993-1-3 8.3(7)",
            ),
        }
        return Mode(
            "pull_through",
            "Pull-through",
            source,
            working.step(
                ec3.F_p_Rd,
                d_w=inputs.required.d_w,
                gamma_M2=self._gamma,
                **factors,
                **self._plies.head._asdict(),
            ),
        )

    def _pull_out(self) -> list[Mode]:
        if self._kind == "pin" or self._inputs.given.F_o_Rk:
            return [self._tested("pull_out", "Pull-out", "o")]
        if self._kind != "screw":
            return []
        values = {
            "d": self._d,
            "t_sup": self._plies.support.t,
            "f_u_sup": self._plies.support.f_u,
            "gamma_M2": self._gamma,
        }
        if self._inputs.given.thread_pitch:
            resistance = self._working.step(
                ec3.F_o_Rd,
                s=self._inputs.symbol(self._working, self._inputs.required.thread_pitch, "s_t"),
                **values,
            )
        else:
            resistance = self._working.step(ec3.F_o_Rd_any_pitch, **values)
        return [Mode("pull_out", "Pull-out", self._table.source, resistance)]
