"""Rivets and screws in aluminium sheeting: EN 1999-1-4 section 8."""

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._joints.fasteners import Fastener
from cfs_nb._joints.group import Forces
from cfs_nb._joints.modes import DISTANCES, Mode, Modes, distances_of
from cfs_nb._measure import MM, N_PER_MM2, RATIO, M, Unit
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1999_1_4 as ec9

_STANDARD = ec9.EN_1999_1_4
# The least e_1, e_2, p_1 and p_2, each in mm and in diameters.
_FIGURE_8_1 = ((20, 2), (10, 1.5), (30, 4), (20, 2))
_DIAMETERS = {"rivet": (2.6, 6.4), "screw": (5.5, 8)}
_SHALLOW = 25  # mm


class AluminiumFastener(Fastener):
    def _given(self, name: str, size: float, what: str, number: str = "", unit: Unit = RATIO) -> Value:
        return self._working.given(
            name, size, unit, what, f"{_STANDARD} {number}" if number else self._table.source
        )

    def limit_ductility(self, modes: Modes, forces: Forces) -> None:
        F_b, F_v = (mode.resistance for mode in modes.shear)
        if not (forces.shear and self._group.n > 1 and F_b and F_v):
            return
        if not self._inputs.plain.ductility_needed:
            self._working.note(
                f"The fasteners are taken to share the force equally, though {_STANDARD} 8.1(2) is "
                "not applied. "
                "Show that they can."
            )
        else:
            self._working.heading("Ductility")
            k = self._given(
                "k_duct", 1, "The fasteners share the force only if they do not shear first", "8.1(2)"
            )
            self._either(
                "ductility_shear",
                "Reserve of the fastener in shear over tearing of the sheet",
                [(F_v, k, F_b)],
            )

    def _limit(self) -> None:
        working, group = self._working, self._group
        least, most = _DIAMETERS[self._kind]
        ends = {
            "d_min": self._given("d_min", least, "Least", unit=MM),
            "d_max": self._given("d_max", most, "Greatest", unit=MM),
        }
        working.limit("diameter", ec3.diameter_in_range, d=self._d, **ends)
        if self._kind == "rivet":
            working.assume(f"The rivet's shank is of EN AW-5019 ({_STANDARD} 8.2.1).")
            largest = self._given(
                "d_0_max", round(self._d + 0.1, 9), "Largest hole: `d` + 0.1 mm", "8.1(10)", MM
            )
            working.limit("hole", ec3.hole_is_close, d_0=self._hole, d_max=largest)
        elif self._inputs.material.fastener_material in ("aluminium", "monel"):
            reason = "The rules are for screws of steel or stainless steel"
            working.outside_scope("screw_metal", reason, f"{_STANDARD} 8.3.2.1")
        else:
            working.assume(f"The screw is of steel or stainless steel ({_STANDARD} 8.3).")
        for (key, name), distance, (size, times) in zip(
            DISTANCES.items(), distances_of(group), _FIGURE_8_1, strict=True
        ):
            if distance:
                what = f"{times:g} times `d`, and at least {size} mm"
                e_min = self._given("e_min", max(size, round(times * self._d, 9)), what, "Figure 8.1", MM)
                working.limit(f"least_{key}", ec3.distance_is_enough, name, e=distance, e_min=e_min)

    def _limit_tension(self) -> Working:
        draft, is_screw = self._working.draft(), self._kind == "screw"
        if self._inputs.given.d_w:
            least = draft.given(
                "d_w_min", 14 if is_screw else 9.5, MM, "Least head or washer", self._table.source
            )
            draft.limit(
                "tension_sheet",
                ec9.pull_through_in_range,
                "Sheet and head, for pull-through",
                t=self._plies.head.t,
                d_w=self._inputs.required.d_w,
                d_w_min=least,
            )
        return draft

    def _bearing(self, bolt: dict[str, Value]) -> Value:
        plies = self._plies
        f_u_min = min(plies.head.f_u, plies.support.f_u)
        return self._working.step(
            ec9.F_b_Rd, t=plies.thin, t_sup=plies.support.t, d=self._d, f_u_min=f_u_min, gamma_M3=self._gamma
        )

    def _own(self, id: str, name: str, letter: str, bolt: dict[str, Value]) -> Mode:
        tested, inputs = self._tested(id, name, letter), self._inputs
        if tested.resistance or (self._kind == "screw" and not inputs.given.A_s):
            return tested._replace(needs=f"`A_s`, or {tested.needs}")
        if self._kind == "screw":
            rule, size = ec9.F_v_Rd_screw if letter == "v" else ec9.F_t_Rd_screw, {"A_s": inputs.required.A_s}
        else:
            rule, size = ec9.F_v_Rd_rivet if letter == "v" else ec9.F_t_Rd_rivet, {"d": self._d}
        return tested._replace(resistance=self._working.step(rule, gamma_M3=self._gamma, **size))

    def _pull_through(self) -> Mode:
        working, inputs, sheet = self._working, self._inputs, self._plies.head
        mode = self._tested("pull_through", "Pull-through", "p")
        if mode.resistance or not inputs.given.d_w:
            return mode._replace(needs="`d_w`")
        working.assume("The fastened flange is at most 150 mm wide, and any washer is at least 1 mm thick.")
        place = inputs.fixings.position
        alpha_E = self._given(
            "alpha_E", ec3.POSITION_FACTORS[place], f"Place: {place.replace('_', ' ')}", "8.1(6)"
        )
        values = {"alpha_E": alpha_E, "t": sheet.t, "gamma_M3": self._gamma}
        if self._kind == "rivet":
            return mode._replace(
                resistance=working.step(ec9.F_p_Rd_rivet, f_o=self._plies.material.f_yb, **values)
            )
        L = inputs.geometry.sheet_span or self._given(
            "L", 4500, "No span is given, so the worst", "Table 8.1", M
        )
        washer, is_deep = inputs.plain.washer, (inputs.plain.sheet_depth or 0) >= _SHALLOW
        depth = "at least" if is_deep else "under" if inputs.given.sheet_depth else "taken as under"
        factors = {
            "alpha_L": working.step(ec9.alpha_L, f_u=sheet.f_u, L=L),
            "alpha_M": self._given(
                "alpha_M", 1 if washer == "steel" else 0.8, f"Washer of {washer}", "Table 8.2"
            ),
            "k_h": self._given(
                "k_h", 1 if is_deep else 0.7, f"The profile is {depth} {_SHALLOW} mm deep", "8.3.3.1"
            ),
        }
        return mode._replace(
            resistance=working.step(
                ec9.F_p_Rd_screw, f_u=sheet.f_u, d_w=inputs.required.d_w, **factors, **values
            )
        )

    def _pull_out(self) -> list[Mode]:
        working, plies = self._working, self._plies
        mode, support = self._tested("pull_out", "Pull-out", "o"), plies.support_grade.kind.anchorage
        values, what = (
            {"t_sup": plies.support.t, "d": self._d, "gamma_M3": self._gamma},
            "The most that counts",
        )
        if mode.resistance:
            return [mode]
        if self._kind == "rivet":
            k = self._given(
                "k_o", support.rivet_factor, f"For a support of {plies.support_grade.kind.standard.metal}"
            )
            f_sup = working.given(
                "f_y_sup", plies.support_f_yb, N_PER_MM2, "Its yield or proof strength", "Its grade"
            )
            f_max = self._given("f_max", support.most_yield, what, unit=N_PER_MM2)
            return [
                mode._replace(
                    resistance=working.step(ec9.F_o_Rd_rivet, k=k, f_sup=f_sup, f_max=f_max, **values)
                )
            ]
        if not 6.25 <= self._d <= 6.5:
            return [mode._replace(needs=f"{mode.needs}, as (8.14) is for screws of 6.25 to 6.5 mm")]
        t_max = self._given("t_max", support.most_thickness, what, unit=MM)
        f_max = self._given("f_max", support.most_strength, what, unit=N_PER_MM2)
        resistance = working.step(
            ec9.F_o_Rd_screw, f_u_sup=plies.support.f_u, t_max=t_max, f_max=f_max, **values
        )
        return [mode._replace(resistance=resistance)]
