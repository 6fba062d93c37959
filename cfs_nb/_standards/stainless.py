"""The rules of the Design Manual for Structural Stainless Steel."""

import re
from collections.abc import Callable, Mapping
from typing import Any

from cfs_nb._calc.items import Check, Limit, Step, Table, Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN_PER_M3, N_PER_MM2, RATIO
from cfs_nb._mechanics.formulae import bending_stress, lesser_stress
from cfs_nb._standards.editions.stainless_steel import STAINLESS_STEEL
from cfs_nb._standards.hardening import draw_stress_strain
from cfs_nb._standards.material import Material, Rules
from cfs_nb._standards.records import Buckling, Curve, InService, Strut
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import stainless as ss

# The manual's tables from EN 1993-1-4 list the other grades of Table 2.2.
_UNLISTED = ("1.4509", "1.4521", "1.4621")
# Options that the manual does not borrow from carbon steel: the reference that shows each, its name,
# the cure, and the manual's own rule.
_NOT_BORROWED = {
    "annex_d": ("EN 1993-1-3 Table D.1", "Annex D", "leave out `annex_d`", "5.4.1"),
    "finite_strip": (
        "EN 1993-1-3 5.5.1(7)",
        "Local buckling by finite strips",
        "set `finite_strip` to distortional",
        "5.4.1",
    ),
    "plastic_reserve": ("EN 1993-1-3 6.1.4.2", "Yield in tension", "leave out `plastic_reserve`", "5.7.4"),
}
_CP350, _CP500 = (ss.TABLE_2_3["1.4301", condition] for condition in ("CP350", "CP500"))
_CLAUSE_NUMBER = re.compile(r"(EN 1993-1-\d) (?:Tables? )?(\d+(?:\.\d+){0,2})")


class Stainless(Rules):
    standard = STAINLESS_STEEL
    strength = "f_yb", "Yield strength"
    constants_source = f"{ss.MANUAL} 2.3.1"
    has_classes = True
    covers_hollow_and_welded = True
    yields_in_tension = False
    has_own_interaction = True
    has_thin_sheet_joints = False
    pull_out_needs_tests = True
    sheet_material = "stainless"

    @property
    def number(self) -> str:
        return self.grade.name[:6]

    @property
    def family(self) -> str:
        return ss.FAMILIES[self.number]

    @property
    def annealed(self) -> tuple[float, float]:
        """The greatest f_y and f_u of Table 2.2: for the grade, or if it is not there, for its family."""
        is_tabled = self.number in ss.TABLE_2_2
        numbers = [self.number] if is_tabled else [x for x in ss.TABLE_2_2 if ss.FAMILIES[x] == self.family]
        rows = [row for number in numbers for row in ss.TABLE_2_2[number] if row]
        return max(row[0] for row in rows), max(row[1] for row in rows)

    def is_cold_worked(self, f_y: float) -> bool:
        """By the yield strength of a tabled grade alone, which is what the input model refuses on."""
        return self.number in ss.TABLE_2_2 and f_y > self.annealed[0]

    def needs_cold_work(self, f_y: float, f_u: float) -> bool:
        if self.number not in ss.TABLE_2_2 and self.family == "austenitic" and f_y >= _CP350[0]:
            return True
        return f_y > self.annealed[0] or f_u > self.annealed[1]

    def limit_cold_work(self, working: Working, id: str, **strengths: float) -> None:
        f_y, f_u = map(max, self.annealed, _CP500)
        most = {key: f_u if key.startswith("f_u") else f_y for key in strengths}
        if over := [f"`{key}` of at most {x:g} N/mm²" for key, x in most.items() if strengths[key] > x]:
            reason = (
                f"{self.number} with more cold work than CP500 must be designed by tests; give "
                f"{' and '.join(over)}"
            )
            working.outside_scope(id, reason, f"{ss.MANUAL} 2.3.1")

    @property
    def _is_listed(self) -> bool:
        return self.number in ss.TABLE_2_2 and self.number not in _UNLISTED

    def usual(self) -> dict[str, Any]:
        usual = super().usual()
        return (
            usual if self._is_listed else usual | {name: round(1.1 * usual[name], 6) for name in ss.FACTORS}
        )

    def remark(self, working: Working, t_nom: float, is_overridden: bool) -> None:
        working.assume(
            f"The {ss.MANUAL} is SCI P413, 4th edition, 2017. It differs in places from EN 1993-1-4. The "
            "metal stays below 60 °C."
        )
        if not self._is_listed:
            working.note(
                f"{self.number} is taken to be outside Table 2.1 of EN 1993-1-4, so the usual partial "
                "factors "
                f"are 10 % higher ({ss.MANUAL} 4.2)."
            )

    def epsilon(self, working: Working, f_yb: Value, E: Value) -> Value:
        return working.step(ss.epsilon, f_y=f_yb, E=E)

    def unit_weight(self, working: Working) -> Value:
        weight = self.grade.density / 100 * KN_PER_M3.scale
        return working.given("gamma", weight, KN_PER_M3, "Unit weight", f"{ss.MANUAL} Table 2.7")

    def average_yield(
        self, working: Working, material: Material, A_g: Value, bends: float, is_rolled: Callable[[], bool]
    ) -> Value:
        f_y = material.f_yb
        if f_y.name == "f_ya":  # by Annex B
            return f_y
        return working.given("f_ya", f_y, N_PER_MM2, "No gain from cold forming is counted", "Above")

    def describe(self, working: Working, material: Material) -> None:
        draw_stress_strain(working, material, self.family)

    def shear_strength(self, working: Working, material: Material, slenderness: Value, cleats: bool) -> Value:
        chi_w = working.step(ss.chi_w, lambda_bar_w=slenderness, eta=hardening_in_shear(working, material))
        factors = {"gamma_M0": material.gamma_M0, "gamma_M1": material.key("gamma_M1")}
        own = working.step(ss.f_bv, "f_bv" if cleats else "f_bv_1", chi_w=chi_w, f_y=material.f_yb, **factors)
        if cleats:
            return own
        what = "The same for carbon steel, as the manual's rule needs stiffeners at the supports"
        unstiffened = working.step(ec3.f_bv, "f_bv_2", what, lambda_bar_w=slenderness, f_yb=material.f_yb)
        return working.step(lesser_stress, "f_bv", f_1=own, f_2=unstiffened)

    def stiffness(self, working: Working, material: Material, name: str, state: InService) -> Value:
        sigma, I_eff = state.at_stress()
        sigma_ten = working.step(
            bending_stress, "sigma_ten_ser", "Stress in tension", M=state.M, W=state.W_ten
        )
        return self.secant_stiffness(working, material, name, I_eff, (sigma_ten, sigma))

    def secant_stiffness(
        self, working: Working, material: Material, name: str, I: Value, stresses: tuple[Value, Value]
    ) -> Value:
        what = f"Exponent of the stress-strain curve, {self.family}"
        n = working.given("n_RO", ss.TABLE_6_4[self.family], RATIO, what, f"{ss.MANUAL} Table 6.4")
        moduli = {
            f"E_S{i}": working.step(
                ss.secant_modulus, f"E_S{i}", E=material.E, sigma=x, f_y=material.f_yb, n=n
            )
            for i, x in enumerate(stresses, 1)
        }
        working.report(E_S := working.step(ss.E_S, **moduli))
        return working.step(ss.I_secant, name, I=I, E_S=E_S, E=material.E)

    def curves(self, working: Working, strut: Strut, chosen: str | None) -> dict[str, Curve]:
        if not strut.has_symmetry():
            reason = "Buckling of a member with no symmetry must be found by tests"
            working.outside_scope("symmetry", reason, f"{ss.MANUAL} 6.1")
        kind = "lipped channel" if strut.is_lipped_channel else "angle or channel"
        return self.curves_of(working, kind, kind, chosen)

    def curves_of(self, working: Working, about_y: str, about_z: str, table: str | None) -> dict[str, Curve]:
        table = table or "6.1"
        found = {}
        for mode, kind in (("y", about_y), ("z", about_z)):
            row = "CHS" if kind == "RHS" and self.family == "ferritic" else kind
            pair = (ss.TABLE_6_1 if table == "6.1" else ss.TABLE_6_2)[row]
            found[mode] = _curve(working, f"_{mode}", pair, f"About {mode}, as for {kind}", f"Table {table}")
        return found | {"T": _curve(working, "_T", ss.TORSIONAL_CURVE, "With twist", "6.3.4")}

    def plain_curve(self, working: Working, is_lipped: bool) -> Curve:
        kind = "lipped channel" if is_lipped else "angle or channel"
        return _curve(working, "", ss.TABLE_6_1[kind], f"As for {kind}", "Table 6.1")

    def compression_with_bending(
        self, working: Working, name: str, n: Value, slenderness: Value | None, m_y: Value, m_z: Value
    ) -> Value:
        assert slenderness is not None
        k = working.step(ss.k_open, "k_b", lambda_bar=slenderness, n=n)
        if not m_z:
            return working.step(ss.member_in_plane, name, n=n, k_y=k, m_y=m_y)
        return working.step(ss.member_biaxial, name, n=n, k_y=k, m_y=m_y, k_z=k, m_z=m_z)

    def beam_column(
        self, working: Working, tag: str, strut: Buckling, m: Mapping[str, Value], hollow: str | None = None
    ) -> Value:
        """`m` has the shares for y and z, and for LT if the member can twist. `hollow` is RHS or CHS."""
        rule, factors = ss.k_open, {}
        if hollow:
            what, source = f"For {self.family} {hollow}", f"{ss.MANUAL} Table 6.6"
            rule, row = ss.k_hollow, ss.TABLE_6_6[hollow, self.family]
            factors = {
                f"D_{i}": working.given(f"D_{i}", x, RATIO, what, source) for i, x in enumerate(row, 1)
            }
        k_y = working.step(rule, "k_y", lambda_bar=strut.lambda_y, n=strut.n_y, **factors)
        k_z = working.step(rule, "k_z", lambda_bar=strut.lambda_z, n=strut.n_z, **factors)
        working.report(k_y, k_z)
        about_y, about_z = {"n": strut.n, "k_y": k_y, "m_y": m["y"]}, {"k_z": k_z, "m_z": m["z"]}
        if m["z"]:
            eta = working.step(ss.member_biaxial, f"eta_b{tag}", **about_y, **about_z)
        else:
            eta = working.step(ss.member_in_plane, f"eta_b{tag}", **about_y)
        if "LT" not in m:
            return eta
        twisting = working.step(ss.member_twisting, f"eta_b_LT{tag}", n_1=strut.n_z, m_LT=m["LT"], **about_z)
        return max(eta, twisting)

    def conclude(self, working: Working) -> None:
        references = [
            item.clause.reference if isinstance(item, Step) else item.reference
            for item in working.items
            if isinstance(item, Step | Check | Limit)
        ]
        tables = [item.source for item in working.items if isinstance(item, Table)]
        for key, (reference, name, cure, own) in _NOT_BORROWED.items():
            if reference in references + tables:
                reason = f"{name} is for carbon steel, and not for stainless steel; {cure}"
                working.outside_scope(key, reason, f"{ss.MANUAL} {own}")
        borrowed: dict[str, set[str]] = {}
        for found in filter(None, map(_CLAUSE_NUMBER.match, references)):
            borrowed.setdefault(found[1], set()).add(
                found[0].removeprefix(found[1]).strip().replace("Tables", "Table")
            )
        listed = "; ".join(
            f"{standard} {', '.join(sorted(numbers, key=_in_order))}"
            for standard, numbers in sorted(borrowed.items())
        )
        if listed:
            working.note(f"These rules are borrowed from carbon steel: {listed}.")


def _in_order(number: str) -> tuple[bool, list[int]]:
    return number.startswith("Table"), [int(part) for part in number.split()[-1].split(".")]


def _curve(working: Working, tag: str, pair: tuple[float, float], what: str, source: str) -> Curve:
    source = f"{ss.MANUAL} {source}"
    return {
        "alpha": working.given(f"alpha_imp{tag}", pair[0], RATIO, f"{what}: imperfection factor", source),
        "lambda_bar_0": working.given(
            f"lambda_bar_0{tag}", pair[1], RATIO, "Its limiting slenderness", source
        ),
    }


def hardening_in_shear(working: Working, material: Material) -> Value:
    """The factor eta, which a National Annex may withhold from strong metal."""
    if (most := material.optional_key("eta_f_y_max")) and material.f_yb > most:
        what = f"No hardening in shear, as `{material.f_yb.name}` is over `eta_f_y_max`"
        return working.given("eta", 1, RATIO, what, f"{ss.MANUAL} 6.4.3")
    # It is stated afresh, as earlier lines call a utilisation eta.
    return working.given("eta", material.key("eta"), RATIO, "Factor for hardening in shear", "Above")


def stainless_rules(material: Material) -> Stainless:
    """For an option that a case accepts only with a stainless grade."""
    assert isinstance(material.rules, Stainless)
    return material.rules
