"""The rules of EN 1999-1-4."""

from collections.abc import Callable, Sequence

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN_PER_M3, MM
from cfs_nb._standards.editions.aluminium import ALUMINIUM
from cfs_nb._standards.material import Material, Rules, unprinted
from cfs_nb._standards.records import Anchorage, InService
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1999_1_4 as ec9


class Aluminium(Rules):
    standard = ALUMINIUM
    strength = "f_o", "Proof strength"
    section_factor = "gamma_M1"
    joint_factor = "gamma_M3"
    constants_source = "EN 1999-1-1 3.2.5"
    covers_members = False
    reduces_thickness = True
    yields_in_tension = False
    has_shear_lag = False  # 6.1.4.3(2), within the limit on the width of a flange
    anchorage = Anchorage(0.2, 220, 6, 250)
    least_tests = 4
    sheet_material = "aluminium"

    def remark(self, working: Working, t_nom: float, is_overridden: bool) -> None:
        working.unconfirmed.append(
            f"{self.standard.name}: several of its formulae could not be confirmed, and no published "
            "result was at hand to check against. Where there is doubt, the safe reading is taken"
        )
        if "7072" in self.grade.name:
            working.assume(
                "The cladding is at most 5 % of the thickness on each face; if not, give the core."
            )

    def epsilon(self, working: Working, f_yb: Value, E: Value) -> Value:
        return unprinted("epsilon")

    def core_thickness(
        self, working: Working, key: Callable[[str], Value], is_given: bool, f_yb: Value
    ) -> Value:
        t = key("t_nom")
        if is_given:
            t = working.step(ec3.t_cor, None, "Thickness of the metal", t_nom=t, t_coating=key("t_coating"))
        working.limit("core_thickness", ec9.thickness_in_range, t=t)
        working.limit("proof_strength", ec9.strength_in_range, f_o=f_yb)
        return t

    def limit_thickness(self, working: Working, id: str, t: Value, key: Callable[[str], Value]) -> None:
        working.limit(id, ec9.thickness_in_range, t=t)

    def limit_specimens(
        self, working: Working, material: Material, strengths: Sequence[Value], t_obs: Value, t_coating: Value
    ) -> None:
        values = {"f_min": min(strengths), "f_max": max(strengths), "f_o": material.f_yb}
        working.limit("specimens", ec9.specimens_are_close, t_obs=t_obs, t=material.t, **values)

    def unit_weight(self, working: Working) -> Value:
        return working.given(
            "gamma", 27 * KN_PER_M3.scale, KN_PER_M3, "Unit weight of aluminium", "EN 1991-1-1"
        )

    def beside_fold(self, working: Working, material: Material) -> Value:
        return working.given("s_12", 12 * material.t, MM, "12`t` of flat", f"{self.standard.name} 5.5.4.3(7)")

    def end_bearing(self, working: Working, s_s: float) -> Value:
        return working.step(
            ec9.l_a_category_1, s_s=working.given("s_s_1", s_s, MM, "Length of stiff bearing here", "Input")
        )

    def stiffness(self, working: Working, material: Material, name: str, state: InService) -> Value:
        strength = {"f_o": material.f_yb, "gamma_M1": material.gamma_M0}
        return working.step(
            ec9.I_eff_ser, name, I_gr=state.I_gr, I_eff=state.I_ultimate, sigma_gr=state.sigma_gr, **strength
        )

    def sheet_buckling(
        self, working: Working, material: Material, L_cr: Value, I: Value, A_g: Value, A_eff: Value
    ) -> tuple[Value, Value | None]:
        return working.step(ec9.chi, l=L_cr, I=I, A=A_g, f_o=material.f_yb, E=material.E), None
